/* Chests go to dead ends: tiles with one way out, and rooms with one exit. */
#include "agents/dungeons/furnishing/furnishing.h"

#define APART 5      /* tiles between two of them */
#define RICHEST 3    /* level, on the way */
#define SIDE_BONUS 2 /* levels */

typedef struct
{
  LwSquare at;
  double chance; /* the lower, the likelier; below 0 in a side area */
} DeadEnd;

/* Against the wall opposite its exit, or as nearly as its shape allows. */
static LwSquare
back_of (const LwDungeon *plan, LwRect room, LwSquare exit)
{
  LwSquare centre = lw_rect_centre (room), best = centre;
  gboolean is_at_side = exit.x < room.x || exit.x >= room.x + room.width;
  int most = G_MININT;
  LW_FOR_SQUARES (at, room)
    {
      int score = is_at_side ? 4 * ABS (at.x - exit.x) - ABS (at.y - centre.y)
                             : 4 * ABS (at.y - exit.y) - ABS (at.x - centre.x);
      if (lw_is_open (plan, at) && score > most)
        {
          most = score;
          best = at;
        }
    }
  return best;
}

static gboolean
is_by_paint (const LwDungeon *plan, LwSquare at)
{
  LwRect near = lw_rect_shared (lw_rect_round (at, 1), lw_rect_of_plan (plan));
  LW_FOR_SQUARES (each, near)
    if (plan->origins[lw_dungeon_index (plan, each)] == LW_FROM_PAINT)
      return TRUE;
  return FALSE;
}

static GArray *
find_dead_ends (const LwFurnishing *furnishing)
{
  const LwDungeon *plan = furnishing->plan;
  GArray *ends = g_array_new (FALSE, FALSE, sizeof (DeadEnd));
  LwSquare exit;
  LW_FOR_ROOMS (room, plan)
    if (lw_count_exits (plan, room->rect, &exit) == 1
        && !lw_rect_has (room->rect, furnishing->start)
        && !lw_rect_has (room->rect, furnishing->goal))
      {
        DeadEnd end = { back_of (plan, room->rect, exit) };
        end.chance = lw_furnishing_chance (furnishing, end.at, LW_FOR_CHESTS) - room->is_side;
        g_array_append_val (ends, end);
      }

  /* What the designer paints is not second-guessed. */
  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    if (lw_is_open (plan, at) && !lw_furnishing_room (furnishing, at)
        && lw_ways_from (plan, at) == 1 && !is_by_paint (plan, at)
        && lw_squares_apart (at, furnishing->goal) > 0
        && lw_squares_apart (at, furnishing->start) > 2)
      g_array_append_vals (
          ends, (DeadEnd[]){ { at, lw_furnishing_chance (furnishing, at, LW_FOR_CHESTS) } }, 1);
  return ends;
}

void
lw_place_chests (LwFurnishing *furnishing)
{
  double share = lw_get (furnishing->settings, "chests");
  g_autoptr (GArray) found = find_dead_ends (furnishing);
  const DeadEnd *ends = (const DeadEnd *) found->data;
  for (guint i = 0; i < found->len && share > 0; i++)
    {
      /* The likeliest of all has one, whatever the share. */
      gboolean is_likeliest = TRUE, is_crowded = FALSE, is_side = ends[i].chance < 0;
      for (guint j = 0; j < found->len && !is_crowded; j++)
        if (ends[j].chance < ends[i].chance)
          {
            is_likeliest = FALSE;
            is_crowded = !is_side && lw_squares_apart (ends[i].at, ends[j].at) < APART;
          }
      if (!is_crowded && (is_likeliest || ends[i].chance < share)
          && lw_furnishing_steps (furnishing, ends[i].at) >= 0)
        lw_furnishing_put (furnishing,
                           (LwProp){ LW_PROP_CHEST, ends[i].at,
                                     .level = lw_furnishing_level (furnishing, ends[i].at, RICHEST)
                                              + is_side * SIDE_BONUS });
    }
}
