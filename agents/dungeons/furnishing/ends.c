/* The start and the goal. The start goes by where the floor is and not by how it is joined, so that
 * it stays put while the designer edits. */
#include "agents/dungeons/digging/pockets.h"
#include "agents/dungeons/furnishing/furnishing.h"

/* A start is moved if it is nearer to a given goal than this share of the longest walk. It was
 * chosen with a locked goal in the first place, which is then no reason to move it. */
#define FAR_ENOUGH 0.7
#define FAR_ENOUGH_IF_LOCKED 0.3

/* How well a tile suits an end of the level, in 0..1. */
static double
fitness (const LwFurnishing *furnishing, LwSquare at)
{
  const LwDungeon *plan = furnishing->plan;
  const LwRoom *room = lw_furnishing_room (furnishing, at);
  LwTileType type = lw_dungeon_tile (plan, at);
  if (plan->origins[lw_dungeon_index (plan, at)] == LW_FROM_LOCK)
    return 0.001;
  if (room && room->is_side)
    return 0.01;
  if (type == LW_TILE_WATER || type == LW_TILE_DOOR)
    return 0.6;
  if (room)
    return lw_squares_apart (at, lw_furnishing_heart (furnishing, room)) == 0 ? 1 : 0.72;
  return lw_ways_from (plan, at) == 4 && lw_count_open (plan, lw_rect_round (at, 1)) == 9 ? 0.9
                                                                                          : 0.7;
}

/* The fittest tile of the largest pocket near one of the plan's corners. */
static LwSquare
choose_start (const LwFurnishing *furnishing, const LwPockets *pockets, int pocket)
{
  const LwDungeon *plan = furnishing->plan;
  int which = (int) (lw_random (furnishing->seed, 0) * 4), size = plan->columns + plan->rows;
  LwSquare corner = { which % 2 * (plan->columns - 1), which / 2 * (plan->rows - 1) }, best = { 0 };
  double most = -1;
  for (int i = 0; i < plan->columns * plan->rows; i++)
    {
      if (pockets->of[i] != pocket)
        continue;
      LwSquare at = lw_square_of (plan, i);
      double nearness = 1.5 * size - lw_squares_apart (at, corner);
      if (nearness > most && nearness * fitness (furnishing, at) > most)
        {
          most = nearness * fitness (furnishing, at);
          best = at;
        }
    }
  return best;
}

/* The fittest tile at about `wanted` of the `steps` that have been measured. */
static LwSquare
choose_far (const LwFurnishing *furnishing, double wanted)
{
  const LwDungeon *plan = furnishing->plan;
  LwSquare best = { 0 };
  double most = -1;
  for (int i = 0; i < plan->columns * plan->rows; i++)
    {
      double steps = furnishing->steps[i];
      double score = steps > wanted ? wanted * wanted / steps : steps;
      if (steps >= 0 && score > most
          && (score *= fitness (furnishing, lw_square_of (plan, i))) > most)
        {
          most = score;
          best = lw_square_of (plan, i);
        }
    }
  return best;
}

/* Puts an end on the vacant tile nearest to `at`, or failing that on any that is not taken.
 * This spoils `steps`. */
static gboolean
settle (LwFurnishing *furnishing, LwPropKind kind, LwSquare *at)
{
  LwDungeon *plan = furnishing->plan;
  int best = lw_dungeon_index (plan, *at), least = G_MAXINT, count = plan->columns * plan->rows;
  if (furnishing->tenancies[best] != LW_VACANT)
    {
      lw_measure_walks (plan, *at, furnishing->steps);
      for (int i = 0; i < count; i++)
        {
          int cost = (furnishing->steps[i] < 0 ? 2 * count : furnishing->steps[i])
                     + (furnishing->tenancies[i] == LW_LOCKED) * count
                     + (plan->tiles[i] == LW_TILE_WATER || plan->tiles[i] == LW_TILE_DOOR) * 4;
          if (plan->tiles[i] != LW_TILE_SOLID && furnishing->tenancies[i] != LW_TAKEN
              && cost < least)
            {
              least = cost;
              best = i;
            }
        }
      if (least == G_MAXINT)
        return FALSE;
    }
  LwProp prop = { .kind = kind, .at = *at = lw_square_of (plan, best), .part = -1 };
  furnishing->tenancies[best] = LW_TAKEN;
  g_array_append_val (plan->props, prop);
  return TRUE;
}

static gboolean
place_start (LwFurnishing *furnishing, const LwProp *goal, double share)
{
  const LwDungeon *plan = furnishing->plan;
  g_autoptr (LwPockets) pockets = lw_pockets_find (plan);
  if (!pockets->count)
    return FALSE;
  furnishing->start = choose_start (furnishing, pockets, pockets->largest);
  /* A goal that is walled in is not to be mended by walling the start in with it. */
  if (goal && pockets->of[lw_dungeon_index (plan, goal->at)] == pockets->largest)
    {
      double wanted = share * lw_measure_walks (plan, goal->at, furnishing->steps);
      gboolean is_locked = plan->origins[lw_dungeon_index (plan, goal->at)] == LW_FROM_LOCK;
      if (lw_furnishing_steps (furnishing, furnishing->start)
          < wanted * (is_locked ? FAR_ENOUGH_IF_LOCKED : FAR_ENOUGH))
        furnishing->start = choose_far (furnishing, wanted);
    }
  return settle (furnishing, LW_PROP_START, &furnishing->start);
}

gboolean
lw_place_ends (LwFurnishing *furnishing)
{
  const LwDungeon *plan = furnishing->plan;
  double share = lw_get (furnishing->settings, "goal-distance");
  const LwProp *start = lw_dungeon_find_prop (plan, LW_PROP_START);
  if (start)
    furnishing->start = start->at;
  else if (!place_start (furnishing, lw_dungeon_find_prop (plan, LW_PROP_GOAL), share))
    return FALSE;

  const LwProp *goal = lw_dungeon_find_prop (plan, LW_PROP_GOAL);
  if (goal)
    furnishing->goal = goal->at;
  else
    {
      int longest = lw_measure_walks (plan, furnishing->start, furnishing->steps);
      furnishing->goal = choose_far (furnishing, share * longest);
      if (!settle (furnishing, LW_PROP_GOAL, &furnishing->goal))
        return FALSE;
    }
  lw_measure_walks (plan, furnishing->start, furnishing->steps);
  return TRUE;
}
