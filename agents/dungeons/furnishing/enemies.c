/* Enemies are scattered over the floor, and guard the goal and the side areas. */
#include "agents/dungeons/furnishing/furnishing.h"

#define THICKEST 0.07    /* a tile of open floor, when `enemies` is 1 */
#define IN_CORRIDORS 0.4 /* as thick as that */
#define GUARD_STEPS 2    /* before the goal */

typedef struct
{
  LwFurnishing *furnishing;
  int hardest, safe_distance;
} Muster;

static void
post (const Muster *muster, LwSquare at, int bonus)
{
  LwFurnishing *furnishing = muster->furnishing;
  const LwRoom *room = lw_furnishing_room (furnishing, at);
  /* The start's room is safe too, unless the level is little else. */
  if (lw_furnishing_steps (furnishing, at) <= muster->safe_distance
      || (room && lw_rect_has (room->rect, furnishing->start)
          && !lw_rect_has (room->rect, furnishing->goal)))
    return;
  int level = lw_furnishing_level (furnishing, at, muster->hardest) + bonus;
  lw_furnishing_put (furnishing,
                     (LwProp){ LW_PROP_ENEMY, at, .level = MIN (level, muster->hardest) });
}

static LwSquare
towards_start (const LwFurnishing *furnishing, LwSquare at)
{
  for (int heading = 0; heading < 4; heading++)
    {
      LwSquare next = lw_square_step (at, heading, 1);
      if (lw_is_open (furnishing->plan, next)
          && lw_furnishing_steps (furnishing, next) < lw_furnishing_steps (furnishing, at))
        return next;
    }
  return at;
}

/* Whether no tile round it has a lower chance, which keeps enemies from standing side by side. */
static gboolean
stands_out (const LwFurnishing *furnishing, LwSquare at, double chance)
{
  LwRect near = lw_rect_shared (lw_rect_round (at, 1), lw_rect_of_plan (furnishing->plan));
  LW_FOR_SQUARES (other, near)
    if (lw_furnishing_chance (furnishing, other, LW_FOR_ENEMIES) < chance)
      return FALSE;
  return TRUE;
}

void
lw_place_enemies (LwFurnishing *furnishing)
{
  const LwDungeon *plan = furnishing->plan;
  double thickness = THICKEST * lw_get (furnishing->settings, "enemies");
  Muster muster = { furnishing, lw_get_int (furnishing->settings, "hardest-enemy"),
                    lw_get_int (furnishing->settings, "safe-distance") };
  if (thickness <= 0)
    return;

  LwSquare guard = furnishing->goal;
  for (int i = 0; i < GUARD_STEPS; i++)
    guard = towards_start (furnishing, guard);
  post (&muster,
        lw_dungeon_tile (plan, guard) == LW_TILE_DOOR ? towards_start (furnishing, guard) : guard,
        muster.hardest);
  LW_FOR_ROOMS (room, plan)
    if (room->is_side)
      post (&muster, lw_furnishing_heart (furnishing, room), 1);

  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    {
      if (!lw_is_open (plan, at))
        continue;
      double chance = lw_furnishing_chance (furnishing, at, LW_FOR_ENEMIES);
      if (chance < thickness * (lw_dungeon_tile (plan, at) == LW_TILE_CORRIDOR ? IN_CORRIDORS : 1)
          && lw_ways_from (plan, at) > 1 && stands_out (furnishing, at, chance))
        post (&muster, at, 0);
    }
}
