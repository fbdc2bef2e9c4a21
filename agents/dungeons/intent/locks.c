#include "agents/dungeons/intent/baked.h"
#include "agents/dungeons/intent/intent.h"
#include "agents/dungeons/intent/mending.h"

/* Whether a generated room can stay as it is under a lock. */
static gboolean
is_kept (const LwDungeon *plan, const LwRoom *room, const LwBakedTiles *baked)
{
  for (guint i = 0; i < baked->rooms->len; i++)
    {
      LwRect other = g_array_index (baked->rooms, LwRoom, i).rect;
      if (lw_rects_meet (other, room->rect))
        return memcmp (&other, &room->rect, sizeof other) == 0;
    }
  LwRect under = lw_rect_shared (room->rect, baked->rect);
  LW_FOR_SQUARES (at, under)
    if (lw_is_free (plan, at) && lw_is_open (plan, at)
        && lw_baked_tile (baked, at) == LW_TILE_SOLID)
      return FALSE;
  return TRUE;
}

/* Whether it is there already, or a drawn room is in its way. */
static gboolean
is_occupied (const LwDungeon *plan, LwRect rect)
{
  LW_FOR_ROOMS (room, plan)
    if (room->part >= 0 ? lw_rects_meet (room->rect, lw_rect_grown (rect, 1))
                        : memcmp (&room->rect, &rect, sizeof rect) == 0)
      return TRUE;
  return FALSE;
}

/* A room that the lock's edge cuts through is made whole again, or it would be left a sliver. */
static void
lay_rooms (LwDungeon *plan, const LwBakedTiles *baked)
{
  for (guint i = plan->rooms->len; i-- > 0;)
    {
      const LwRoom *room = &g_array_index (plan->rooms, LwRoom, i);
      if (room->part < 0 && !is_kept (plan, room, baked))
        lw_cut_room (plan, i, lw_rect_grown (baked->rect, 1));
    }
  for (guint i = 0; i < baked->rooms->len; i++)
    {
      LwRoom room = g_array_index (baked->rooms, LwRoom, i);
      room.rect = lw_rect_shared (room.rect, lw_rect_inland (plan));
      if (!lw_rect_area (room.rect) || is_occupied (plan, room.rect))
        continue;
      lw_make_way (plan, room.rect);
      lw_carve_room (plan, room.rect)->is_side = room.is_side;
    }
}

/* Returns whether any rock became floor, or floor rock. */
static gboolean
lay_tiles (LwDungeon *plan, const LwDungeon *before, const LwBakedTiles *baked)
{
  gboolean differs = FALSE;
  LwRect rect = lw_rect_shared (baked->rect, lw_rect_inland (plan));
  LW_FOR_SQUARES (at, rect)
    {
      int index = lw_dungeon_index (plan, at);
      LwTileType type = lw_baked_tile (baked, at);
      if (plan->origins[index] == LW_FROM_PAINT
          || (type == LW_TILE_SOLID && plan->origins[index] != LW_FROM_FREE
              && lw_dungeon_prop_at (before, at)))
        continue;
      differs |= (type != LW_TILE_SOLID) != lw_is_open (before, at);
      plan->tiles[index] = type;
      plan->origins[index] = LW_FROM_LOCK;
    }
  return differs;
}

static gboolean
is_kept_empty (const LwFeature *feature, LwSquare at)
{
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (lw_part_is_live (feature, part, &lw_part_place)
        && lw_squares_apart (lw_part_square (part), at) == 0)
      return TRUE;
  return FALSE;
}

/* Placed objects go before a lock's own, and a later lock's before an earlier one's. */
static void
lay_props (LwDungeon *plan, const LwBakedTiles *baked, guint part, guint placed)
{
  gboolean has_end[LW_PROP_GOAL + 1] = { FALSE };
  for (guint i = 0; i < baked->props->len; i++)
    if (g_array_index (baked->props, LwProp, i).kind <= LW_PROP_GOAL)
      has_end[g_array_index (baked->props, LwProp, i).kind] = TRUE;
  for (guint i = plan->props->len; i-- > placed;)
    {
      const LwProp *old = &g_array_index (plan->props, LwProp, i);
      if (lw_rect_has (baked->rect, old->at) || (old->kind <= LW_PROP_GOAL && has_end[old->kind]))
        g_array_remove_index (plan->props, i);
    }

  for (guint i = 0; i < baked->props->len; i++)
    {
      LwProp prop = g_array_index (baked->props, LwProp, i);
      prop.part = part;
      if (lw_is_open (plan, prop.at) && !lw_dungeon_prop_at (plan, prop.at)
          && !is_kept_empty (plan->feature, prop.at)
          && !(prop.kind <= LW_PROP_GOAL && lw_dungeon_find_prop (plan, prop.kind)))
        g_array_append_val (plan->props, prop);
    }
}

/* The corridors that left it when it was baked lead somewhere again. */
static void
lead_out (LwMending *mending, LwRect rect)
{
  const LwDungeon *plan = mending->plan;
  LwRect inside = lw_rect_grown (rect, -1);
  LW_FOR_SQUARES (at, rect)
    {
      LwTileType type = lw_dungeon_tile (plan, at);
      if ((type == LW_TILE_CORRIDOR || type == LW_TILE_DOOR) && !lw_rect_has (inside, at)
          && lw_ways_from (plan, at) <= 1)
        lw_mending_lead_out (mending, at, rect);
    }
}

void
lw_apply_locks (LwDungeon *plan, LwHash seed)
{
  if (!lw_feature_find_part (plan->feature, &lw_part_lock))
    return;
  g_autoptr (LwMending) mending = lw_mending_begin (plan, lw_rect_of_plan (plan), seed);
  g_autoptr (GArray) changed = g_array_new (FALSE, FALSE, sizeof (LwRect));
  guint placed = plan->props->len;
  LW_FOR_EACH (const LwPart, part, plan->feature->parts)
    {
      if (!lw_part_is_live (plan->feature, part, &lw_part_lock))
        continue;
      g_autoptr (GError) error = NULL;
      g_autoptr (LwBakedTiles) baked = lw_baked_tiles_read (part, &error);
      if (!baked)
        {
          lw_blame_part (plan, TRUE, part_index, error->message);
          continue;
        }
      lay_rooms (plan, baked);
      if (lay_tiles (plan, mending->before, baked))
        g_array_append_val (changed, baked->rect);
      lay_props (plan, baked, part_index, placed);
    }

  for (guint i = 0; i < changed->len; i++)
    lead_out (mending, g_array_index (changed, LwRect, i));
  if (memcmp (plan->tiles, mending->before->tiles, (gsize) plan->columns * plan->rows) != 0)
    lw_mending_finish (mending, TRUE);
}
