#include "agents/dungeons/digging/loops.h"

#include "agents/dungeons/dice.h"

#define TILES_A_LOOP 220 /* of the plan, when `loops` is 1 */
#define LONGEST_CUT 9    /* tiles of rock */
#define LEAST_SAVING 28  /* steps */
#define TRIES_A_LOOP 12
#define IDLE_LOOP 16 /* steps round */

int
lw_loops_wanted (const LwDungeon *plan, LwHash seed)
{
  double loops = lw_get (&plan->feature->settings, "loops");
  return (int) (loops * plan->columns * plan->rows / TILES_A_LOOP
                + lw_random (lw_hash_text (seed, "loops"), 0));
}

static gboolean
is_farther_than (const LwDungeon *plan, LwSquare a, LwSquare b, int limit)
{
  LwRect near = lw_rect_shared (lw_rect_round (a, limit), lw_rect_of_plan (plan));
  g_autofree guint8 *seen = g_malloc0 (lw_rect_area (near));
  g_autofree LwSquare *queue = g_new (LwSquare, lw_rect_area (near) + 1);
  int length = 1;
  queue[0] = a;
  for (int steps = 1, i = 0; steps <= limit; steps++)
    for (int end = length; i < end; i++)
      for (int heading = 0; heading < 4; heading++)
        {
          LwSquare next = lw_square_step (queue[i], heading, 1);
          int left = lw_squares_apart (next, b);
          if (left == 0)
            return FALSE;
          if (steps + left > limit || !lw_is_open (plan, next))
            continue;
          guint8 *mark = &seen[(next.y - near.y) * near.width + next.x - near.x];
          if (!*mark)
            queue[length++] = next;
          *mark = TRUE;
        }
  return TRUE;
}

gboolean
lw_is_short_cut (const LwDungeon *plan, LwSquare a, LwSquare b)
{
  int saving = MIN (LEAST_SAVING, (plan->columns + plan->rows) / 3);
  return is_farther_than (plan, a, b, 2 * lw_squares_apart (a, b) + saving);
}

void
lw_fill_idle_loops (LwDungeon *plan)
{
  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    {
      if (lw_dungeon_tile (plan, at) != LW_TILE_CORRIDOR || !lw_is_narrow (plan, at))
        continue;
      int heading = lw_is_open (plan, lw_square_step (at, 1, 1));
      LwSquare a = lw_square_step (at, heading, 1), b = lw_square_step (at, heading, -1);
      /* Each stretch of corridor is tried at its ends only. */
      if (lw_ways_from (plan, a) < 3 && lw_ways_from (plan, b) < 3)
        continue;
      lw_carve (plan, at, LW_TILE_SOLID);
      if (is_farther_than (plan, a, b, IDLE_LOOP))
        lw_carve (plan, at, LW_TILE_CORRIDOR);
      else
        {
          lw_fill_dead_end (plan, a, inland);
          lw_fill_dead_end (plan, b, inland);
        }
    }
}

/* How much rock lies between an open tile and the next in a straight line; 0 if that is no place
 * for a tunnel. */
static int
probe (const LwTunneller *tunneller, LwSquare from, int heading)
{
  const LwDungeon *plan = tunneller->plan;
  for (int length = 0; length <= LONGEST_CUT; length++)
    {
      LwSquare at = lw_square_step (from, heading, length + 1);
      if (lw_is_open (plan, at))
        return length;
      if (!lw_is_free (plan, at)
          || (!tunneller->is_rough
              && (lw_is_open (plan, lw_square_step (at, heading + 1, 1))
                  || lw_is_open (plan, lw_square_step (at, heading + 3, 1)))))
        break;
    }
  return 0;
}

gboolean
lw_dig_loop (LwTunneller *tunneller, LwSquare from, int heading)
{
  int length = probe (tunneller, from, heading);
  LwTunnel tunnel = { .to = lw_square_step (from, heading, length + 1) };
  return length && lw_is_short_cut (tunneller->plan, from, tunnel.to)
         && lw_tunnel_dig (tunneller, &from, 1, &tunnel, NULL);
}

void
lw_dig_loops (LwTunneller *tunneller, LwHash seed)
{
  LwDungeon *plan = tunneller->plan;
  int wanted = lw_loops_wanted (plan, seed);
  g_autoptr (LwHeap) places = lw_heap_new ();
  for (int i = 0; i < plan->columns * plan->rows && wanted; i++)
    for (int heading = 1; heading <= 2 && plan->tiles[i] != LW_TILE_SOLID; heading++)
      if (probe (tunneller, lw_square_of (plan, i), heading))
        lw_heap_push (places, lw_random (seed, 4 * i + heading), 4 * i + heading);

  guint place;
  for (int tries = wanted * TRIES_A_LOOP; wanted && tries && lw_heap_pop (places, NULL, &place);
       tries--)
    wanted -= lw_dig_loop (tunneller, lw_square_of (plan, place / 4), place % 4);
}
