#include "agents/dungeons/intent/intent.h"
#include "agents/dungeons/intent/mending.h"

static void
paint (LwDungeon *plan, const LwPart *part)
{
  int index = lw_dungeon_index (plan, lw_part_square (part));
  plan->tiles[index] = lw_get_int (&part->settings, "type");
  plan->origins[index] = LW_FROM_PAINT;
}

/* No tunnel digs the border, so floor in a corner of the plan needs help. */
static void
reach_corners (LwDungeon *plan)
{
  for (int i = 0; i < 4; i++)
    {
      LwSquare corner = { i % 2 * (plan->columns - 1), i / 2 * (plan->rows - 1) };
      for (int heading = 0; heading < 4; heading++)
        {
          LwSquare next = lw_square_step (corner, heading, 1);
          if (lw_is_open (plan, corner) && !lw_ways_from (plan, corner)
              && lw_dungeon_holds (plan, next)
              && plan->origins[lw_dungeon_index (plan, next)] == LW_FROM_FREE)
            plan->tiles[lw_dungeon_index (plan, next)] = LW_TILE_CORRIDOR;
        }
    }
}

/* A start or a goal that stands deep in the rock gets a room. */
static void
dig_out (LwDungeon *plan, LwSquare at, LwPropKind kind)
{
  for (int reach = 2; reach > 0 && kind <= LW_PROP_GOAL; reach--)
    {
      LwRect room = lw_rect_shared (lw_rect_round (at, reach), lw_rect_inland (plan));
      LwRect walls = lw_rect_grown (room, 1);
      if (lw_rect_has (room, at) && lw_is_all_rock (plan, walls) && !lw_room_meeting (plan, walls))
        lw_carve_room (plan, room);
    }
  plan->tiles[lw_dungeon_index (plan, at)] = LW_TILE_FLOOR;
}

/* `is_claimed` has a byte for each tile. */
static void
place (LwDungeon *plan, guint index, guint8 *is_claimed)
{
  const LwPart *part = plan->feature->parts->pdata[index];
  const LwSettings *settings = &part->settings;
  LwProp prop = { .kind = lw_get_int (settings, "kind"),
                  .at = lw_part_square (part),
                  .part = index };
  int tile = lw_dungeon_index (plan, prop.at);
  if (prop.kind == LW_PROP_NOTHING)
    return;
  const char *fault =
      is_claimed[tile] ? _ ("is left out, because a later object stands on its tile")
      : prop.kind <= LW_PROP_GOAL && lw_dungeon_find_prop (plan, prop.kind)
          ? _ ("is left out, because a later one is placed and a level has only one")
      : !lw_is_open (plan, prop.at) && plan->origins[tile] != LW_FROM_FREE
          ? _ ("is left out, because it stands in a wall or in painted rock")
          : NULL;
  if (fault)
    {
      lw_blame_part (plan, TRUE, index, fault);
      return;
    }

  if (prop.kind == LW_PROP_CHEST || prop.kind == LW_PROP_ENEMY)
    prop.level = lw_get_int (settings, "level");
  if (prop.kind == LW_PROP_GATE || prop.kind == LW_PROP_KEY)
    {
      prop.lock = lw_get_int (settings, "lock");
      prop.barrier = lw_get_int (settings, "barrier");
    }
  if (prop.kind == LW_PROP_DECORATION)
    prop.decor = lw_get_int (settings, "decor");
  if (!lw_is_open (plan, prop.at))
    dig_out (plan, prop.at, prop.kind);
  plan->origins[tile] = MAX (plan->origins[tile], LW_FROM_SKETCH);
  is_claimed[tile] = TRUE;
  g_array_prepend_val (plan->props, prop);
}

void
lw_apply_edits (LwDungeon *plan, LwHash seed)
{
  const LwFeature *feature = plan->feature;
  if (!lw_feature_find_part (feature, &lw_part_tile)
      && !lw_feature_find_part (feature, &lw_part_place))
    return;
  g_autoptr (LwMending) mending = lw_mending_begin (plan, lw_rect_of_plan (plan), seed);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (lw_part_is_live (feature, part, &lw_part_tile)
        && lw_dungeon_holds (plan, lw_part_square (part)))
      paint (plan, part);

  g_autofree guint8 *is_claimed = g_malloc0 ((gsize) plan->columns * plan->rows);
  for (guint i = feature->parts->len; i-- > 0;)
    if (lw_part_is_live (feature, feature->parts->pdata[i], &lw_part_place)
        && lw_dungeon_holds (plan, lw_part_square (feature->parts->pdata[i])))
      place (plan, i, is_claimed);
  reach_corners (plan);
  if (memcmp (plan->tiles, mending->before->tiles, (gsize) plan->columns * plan->rows) != 0)
    lw_mending_finish (mending, FALSE);
}
