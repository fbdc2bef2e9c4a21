#include "agents/dungeons/gates/blame.h"

#include "layers/each.h"
#include "layers/geometry/heap.h"

#include <glib/gi18n-lib.h>

#define MOST_SUSPECTS 6 /* painted tiles that are tried as the cause of a breach */

static gboolean
has_search (const LwDungeon *dungeon)
{
  return lw_get_int (&dungeon->feature->settings, "gates") > 0;
}

static LwOrigin
origin_at (const LwDungeon *dungeon, LwSquare at)
{
  return dungeon->origins[lw_dungeon_index (dungeon, at)];
}

/* Whether a design has rock there, which rubbing out paint would bring back. */
static gboolean
is_over_rock (const LwDungeon *dungeon, LwSquare at)
{
  return dungeon->designed && dungeon->designed[lw_dungeon_index (dungeon, at)] == LW_TILE_SOLID;
}

/* The index of the only tile or wall over a square, or -1: removing one of two would not help. */
static int
only_part_at (const LwDungeon *dungeon, LwSquare at)
{
  int found = -1;
  LW_FOR_EACH (const LwPart, part, dungeon->feature->parts)
    {
      gboolean is_wall = part->kind == &lw_part_wall;
      if (!is_wall && part->kind != &lw_part_tile)
        continue;
      int x = at.x - lw_get_int (&part->settings, "x");
      int y = at.y - lw_get_int (&part->settings, "y");
      if (x < 0 || y < 0 || x >= (is_wall ? lw_get_int (&part->settings, "width") : 1)
          || y >= (is_wall ? lw_get_int (&part->settings, "height") : 1))
        continue;
      if (found >= 0)
        return -1;
      found = (int) part_index;
    }
  return found;
}

static gboolean
offer_removal (const LwDungeon *dungeon, int index, LwFault *fault)
{
  if (index < 0)
    return FALSE;
  const LwPartKind *kind = ((const LwPart *) dungeon->feature->parts->pdata[index])->kind;
  fault->fix = (LwFix){ .label = kind == &lw_part_tile ? _ ("Remove the painted tile")
                                                       : _ ("Remove the wall"),
                        .kind = LW_FIX_REMOVE_PART,
                        .point = index };
  return TRUE;
}

void
lw_blame_search (const LwDungeon *dungeon, LwFault *fault)
{
  double seed = lw_get (&dungeon->feature->settings, "gate-seed");
  if (has_search (dungeon))
    fault->fix = (LwFix){ .label = _ ("Search again"),
                          .kind = LW_FIX_SET,
                          .param = "gate-seed",
                          .value = seed < LW_HIGHEST_SEED ? seed + 1 : 0 };
}

void
lw_blame_burial (const LwDungeon *dungeon, const LwProp *prop, LwFault *fault)
{
  LwOrigin origin = origin_at (dungeon, prop->at);
  if (origin == LW_FROM_PAINT && !is_over_rock (dungeon, prop->at)
      && offer_removal (dungeon, only_part_at (dungeon, prop->at), fault))
    return;
  /* A new search digs a way to what was placed. */
  if (origin != LW_FROM_LOCK)
    lw_blame_search (dungeon, fault);
}

/* How unlikely a tile is to be what blocks a way. Plain rock is dug through when the floor is
 * joined, unless a design holds the plan as it is. */
static double
cost_of_crossing (const LwDungeon *dungeon, LwSquare at, gboolean is_held)
{
  static const double costs[] = {
    [LW_FROM_FREE] = 1e3, [LW_FROM_SKETCH] = 4, [LW_FROM_PAINT] = 1, [LW_FROM_LOCK] = 1e5
  };
  LwOrigin origin = origin_at (dungeon, at);
  if (lw_dungeon_tile (dungeon, at) != LW_TILE_SOLID)
    return 0;
  if (origin == LW_FROM_PAINT && is_over_rock (dungeon, at))
    return costs[LW_FROM_FREE];
  if (at.x == 0 || at.y == 0 || at.x == dungeon->columns - 1 || at.y == dungeon->rows - 1)
    return origin == LW_FROM_PAINT ? costs[origin] : costs[LW_FROM_LOCK];
  return origin == LW_FROM_FREE && !is_held ? 1e-4 : costs[origin];
}

/* Leaves in `steps` the cell before each on the likeliest way from `target` to the start, and
 * returns the last cell of that way. It ends where the start's own floor is met. */
static int
find_way_through_rock (const LwDungeon *dungeon, LwBoard *board, int target)
{
  g_autoptr (LwHeap) heap = lw_heap_new ();
  g_autofree int *before = g_new0 (int, board->count);
  gboolean is_held = has_search (dungeon);
  guint cell = target;
  double cost;
  lw_board_spread (board, board->start, LW_ALL_LOCKS);
  before[target] = target;
  lw_heap_push (heap, 0, target);
  while (lw_heap_pop (heap, &cost, &cell) && board->steps[cell] == LW_FAR)
    for (int side = 0; side < 4; side++)
      {
        int beside = (int) cell + board->sides[side];
        LwSquare at = lw_board_square (board, beside);
        if (before[beside] || !lw_dungeon_holds (dungeon, at))
          continue;
        before[beside] = (int) cell;
        lw_heap_push (heap, cost + cost_of_crossing (dungeon, at, is_held), beside);
      }
  g_free (board->steps);
  board->steps = g_steal_pointer (&before);
  return (int) cell;
}

void
lw_blame_cut (LwDungeon *dungeon, LwBoard *board, int target, gboolean is_conflict,
              const char *what)
{
  static const char *const causes[] = {
    [LW_FROM_FREE] = N_ ("no passage leads there"),
    [LW_FROM_SKETCH] = N_ ("a drawn wall is in the way"),
    [LW_FROM_PAINT] = N_ ("painted rock is in the way"),
    [LW_FROM_LOCK] = N_ ("the rock of a locked region is in the way"),
  };
  LwSquare place = lw_board_square (board, target);
  LwOrigin cause = LW_FROM_FREE;
  int part = -1;
  gboolean one_part = TRUE;
  for (int cell = find_way_through_rock (dungeon, board, target); cell != target;
       cell = board->steps[cell])
    {
      LwSquare at = lw_board_square (board, cell);
      if (board->tiles[cell] != LW_TILE_SOLID)
        continue;
      if (origin_at (dungeon, at) == LW_FROM_FREE
          || (origin_at (dungeon, at) == LW_FROM_PAINT && is_over_rock (dungeon, at)))
        one_part &= !has_search (dungeon);
      else if (cause == LW_FROM_FREE)
        {
          cause = origin_at (dungeon, at);
          place = at;
          part = only_part_at (dungeon, at);
        }
      else
        one_part = one_part && part == only_part_at (dungeon, at);
    }
  /* Translators: what is wrong, and then its cause. */
  LwFault *fault =
      lw_dungeon_add_fault (dungeon, is_conflict, place, _ ("%s: %s"), what, _ (causes[cause]));
  if (!one_part || cause == LW_FROM_LOCK || !offer_removal (dungeon, part, fault))
    lw_blame_search (dungeon, fault);
}

void
lw_blame_breach (const LwDungeon *dungeon, LwBoard *board, int target, int lock, LwFault *fault)
{
  guint others = ~(1U << lock);
  int tried = 0;
  lw_board_spread (board, board->start, lw_board_play (board, others));
  for (int cell = lw_board_step_back (board, target); cell && tried < MOST_SUSPECTS;
       cell = lw_board_step_back (board, cell))
    {
      LwSquare at = lw_board_square (board, cell);
      if (origin_at (dungeon, at) != LW_FROM_PAINT || !is_over_rock (dungeon, at)
          || cell == board->start)
        continue;
      tried++;
      guint8 tile = board->tiles[cell];
      board->tiles[cell] = LW_TILE_SOLID;
      lw_board_play (board, others);
      gboolean is_shut = !lw_board_reached (board, target);
      lw_board_play (board, LW_ALL_LOCKS);
      board->tiles[cell] = tile;
      if (is_shut && lw_board_reached (board, target)
          && offer_removal (dungeon, only_part_at (dungeon, at), fault))
        {
          fault->at = at;
          return;
        }
    }
  lw_blame_search (dungeon, fault);
}
