#include "agents/dungeons/intent/intent.h"
#include "agents/dungeons/intent/mending.h"

#define SMALLEST_ROOM 3 /* tiles along a side */

static void
stamp (LwDungeon *plan, LwRect rect, LwTileType type)
{
  LW_FOR_SQUARES (at, rect)
    {
      plan->tiles[lw_dungeon_index (plan, at)] = type;
      plan->origins[lw_dungeon_index (plan, at)] = LW_FROM_SKETCH;
    }
}

/* Generated rooms shrink to the floor that a wall leaves them, and go if that is a sliver. */
static void
raise_wall (LwDungeon *plan, LwRect wall)
{
  stamp (plan, wall, LW_TILE_SOLID);
  for (guint i = plan->rooms->len; i-- > 0;)
    {
      LwRoom *room = &g_array_index (plan->rooms, LwRoom, i);
      if (room->part >= 0 || !lw_rects_meet (room->rect, wall))
        continue;
      LwSquare first = { plan->columns, plan->rows }, last = { -1, -1 };
      LW_FOR_SQUARES (at, room->rect)
        if (lw_is_open (plan, at))
          {
            first = (LwSquare){ MIN (first.x, at.x), MIN (first.y, at.y) };
            last = (LwSquare){ MAX (last.x, at.x), MAX (last.y, at.y) };
          }
      if (MIN (last.x - first.x, last.y - first.y) + 1 >= SMALLEST_ROOM)
        room->rect = lw_rect_spanning (first, last);
      else
        lw_cut_room (plan, i, room->rect);
    }
}

static void
draw_room (LwDungeon *plan, LwRect rect, guint part)
{
  if (!lw_rect_area (rect))
    return;
  lw_make_way (plan, rect);
  lw_carve_room (plan, rect)->part = part;
  stamp (plan, rect, LW_TILE_FLOOR);
}

void
lw_apply_sketch (LwDungeon *plan, LwHash seed)
{
  const LwFeature *feature = plan->feature;
  if (!lw_get_int (&feature->settings, "use-sketch")
      || !(lw_feature_find_part (feature, &lw_part_room)
           || lw_feature_find_part (feature, &lw_part_wall)))
    return;
  LwRect whole = lw_rect_of_plan (plan);
  g_autoptr (LwMending) mending = lw_mending_begin (plan, whole, seed);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (part->kind == &lw_part_room)
      draw_room (plan, lw_rect_shared (lw_part_rect (part), lw_rect_inland (plan)), part_index);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (part->kind == &lw_part_wall)
      raise_wall (plan, lw_rect_shared (lw_part_rect (part), whole));

  LW_FOR_ROOMS (room, plan)
    if (room->part >= 0)
      lw_mending_lead_into (mending, room->rect, 1);
  lw_mending_finish (mending, TRUE);
}

/* Whether the designer has had a hand in it. */
static gboolean
is_wanted (const LwDungeon *plan, const LwPockets *pockets, int pocket)
{
  for (int i = pockets->starts[pocket]; i < pockets->starts[pocket + 1]; i++)
    if (!lw_is_free (plan, pockets->squares[i]))
      return TRUE;
  return FALSE;
}

/* The pocket of a placed start, unless a placed goal is in another; otherwise the largest. */
static int
main_pocket (const LwDungeon *plan, const LwPockets *pockets)
{
  const LwProp *start = lw_dungeon_find_prop (plan, LW_PROP_START);
  const LwProp *goal = lw_dungeon_find_prop (plan, LW_PROP_GOAL);
  if (!start)
    return pockets->largest;
  int pocket = pockets->of[lw_dungeon_index (plan, start->at)];
  gboolean is_a_level =
      goal ? pockets->of[lw_dungeon_index (plan, goal->at)] == pocket
           : 8 * lw_pocket_size (pockets, pocket) > lw_pocket_size (pockets, pockets->largest);
  return is_a_level ? pocket : pockets->largest;
}

/* Whether paint is what shuts it in. The designer is then told, and may well paint on. */
static gboolean
is_painted_in (const LwDungeon *plan, const LwPockets *pockets, int pocket)
{
  g_autofree guint8 *seen = g_malloc0 ((gsize) plan->columns * plan->rows);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (LwSquare));
  g_array_append_val (queue, pockets->squares[pockets->starts[pocket]]);
  for (guint i = 0; i < queue->len; i++)
    for (int heading = 0; heading < 4; heading++)
      {
        LwSquare next = lw_square_step (g_array_index (queue, LwSquare, i), heading, 1);
        int index = lw_dungeon_index (plan, next);
        if (plan->origins[index] == LW_FROM_PAINT)
          return TRUE;
        if (lw_is_free (plan, next) && !seen[index])
          g_array_append_val (queue, next);
        seen[index] = TRUE;
      }
  return FALSE;
}

void
lw_fill_sealed_floor (LwDungeon *plan)
{
  g_autoptr (LwPockets) pockets = lw_pockets_find (plan);
  int kept = pockets->count > 1 ? main_pocket (plan, pockets) : 0, filled = 0;
  LwSquare at = { 0 };
  for (int pocket = 0; pocket < pockets->count; pocket++)
    if (pocket != kept && !is_wanted (plan, pockets, pocket)
        && !is_painted_in (plan, pockets, pocket))
      for (int i = pockets->starts[pocket]; i < pockets->starts[pocket + 1]; i++, filled++)
        lw_carve (plan, at = pockets->squares[i], LW_TILE_SOLID);
  if (!filled)
    return;

  for (guint i = plan->rooms->len; i-- > 0;)
    if (!lw_count_open (plan, g_array_index (plan->rooms, LwRoom, i).rect))
      g_array_remove_index (plan->rooms, i);
  lw_dungeon_add_fault (plan, FALSE, at,
                        _ ("Walls or locks shut off a part of the plan, so it is left as rock"));
}
