#include "agents/dungeons/digging/byways.h"
#include "agents/dungeons/digging/weathering.h"
#include "agents/dungeons/intent/intent.h"
#include "agents/dungeons/intent/mending.h"
#include "agents/dungeons/methods/methods.h"

#define SMALLEST_PLAN 5 /* tiles along a side: a room and its walls */
#define LONGEST_LEAD 18 /* tiles from the region's edge to its new floor */
#define SMALLEST_ROOM 3

LwHash
lw_reroll_seed (const LwPart *reroll, LwHash seed)
{
  return lw_hash_number (lw_hash_text (seed, "reroll"), lw_get (&reroll->settings, "seed"));
}

/* Along one axis, of a room that the region takes one end off. */
static void
shorten (int *start, int *length, int from, int span)
{
  int end = *start + *length, least = MIN (*length, SMALLEST_ROOM);
  if (from > *start && from + span >= end)
    *length = MAX (from - *start, least);
  else if (from <= *start && from + span < end)
    {
      *length = MAX (end - from - span, least);
      *start = end - *length;
    }
}

/* Drops the rooms that lie in the region. One that reaches out of it stays a room: it keeps its
 * floor outside, and as much inside as makes a rectangle. */
static void
trim_rooms (LwDungeon *plan, LwRect region)
{
  gboolean is_pieced = lw_digging_method (plan->feature)->is_pieced;
  for (guint i = plan->rooms->len; i-- > 0;)
    {
      LwRect *room = &g_array_index (plan->rooms, LwRoom, i).rect;
      LwRect inside = lw_rect_shared (*room, region);
      if (lw_rect_covers (region, *room))
        g_array_remove_index (plan->rooms, i);
      else if (is_pieced || !lw_rect_area (inside))
        continue;
      else if (inside.height == room->height)
        shorten (&room->x, &room->width, region.x, region.width);
      else if (inside.width == room->width)
        shorten (&room->y, &room->height, region.y, region.height);
    }
}

/* A new plan of the same size, with new tiles and rooms in the region. */
static LwDungeon *
dig_afresh (const LwDungeon *plan, LwRect region, LwHash seed)
{
  const LwDiggingMethod *method = lw_digging_method (plan->feature);
  LwDungeon *fresh = lw_dungeon_new (plan->feature);
  if (method->blend)
    {
      memcpy (fresh->tiles, plan->tiles, (gsize) plan->columns * plan->rows);
      method->blend (fresh, region, seed);
      lw_dig_niches (fresh, lw_rect_grown (region, -1), seed);
      lw_weather_caves (fresh, region, seed);
    }
  else if (MIN (region.width, region.height) >= SMALLEST_PLAN)
    {
      g_autoptr (LwDungeon) small =
          lw_dig_by_method (plan->feature, region.width, region.height, seed);
      LW_FOR_SQUARES (at, region)
        lw_carve (fresh, at,
                  lw_dungeon_tile (small, (LwSquare){ at.x - region.x, at.y - region.y }));
      LW_FOR_ROOMS (room, small)
        {
          room->rect.x += region.x;
          room->rect.y += region.y;
          g_array_append_val (fresh->rooms, *room);
        }
    }
  return fresh;
}

static void
reroll (LwDungeon *plan, LwRect region, LwHash seed)
{
  g_autoptr (LwMending) mending = lw_mending_begin (plan, region, seed);
  g_autoptr (LwDungeon) fresh = dig_afresh (plan, region, seed);
  /* New corridors are cut short too, by the rooms that stay. */
  LW_FOR_SQUARES (at, region)
    if (lw_is_open (fresh, at))
      lw_carve (mending->before, at, LW_TILE_CORRIDOR);

  trim_rooms (plan, region);
  LW_FOR_ROOMS (room, plan)
    if (lw_rects_meet (lw_rect_grown (room->rect, 1), region))
      lw_make_way (fresh, room->rect);
  LW_FOR_SQUARES (at, region)
    if (!lw_room_at (plan, at))
      lw_carve (plan, at, lw_dungeon_tile (fresh, at));
  g_array_append_vals (plan->rooms, fresh->rooms->data, fresh->rooms->len);

  lw_mending_lead_into (mending, region, LONGEST_LEAD);
  lw_mending_finish (mending, TRUE);
}

void
lw_apply_rerolls (LwDungeon *plan, LwHash seed)
{
  LW_FOR_EACH (const LwPart, part, plan->feature->parts)
    if (lw_part_is_live (plan->feature, part, &lw_part_reroll)
        && lw_rects_meet (lw_part_rect (part), lw_rect_inland (plan)))
      reroll (plan, lw_rect_shared (lw_part_rect (part), lw_rect_of_plan (plan)),
              lw_reroll_seed (part, seed));
}
