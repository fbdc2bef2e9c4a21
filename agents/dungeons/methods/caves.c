/* Caves: what the automaton leaves, with the least pockets filled and the rest joined by winding
 * passages, which are worn wider until they look like the caves. */
#include "agents/dungeons/digging/loops.h"
#include "agents/dungeons/digging/pockets.h"
#include "agents/dungeons/methods/automaton.h"
#include "agents/dungeons/methods/methods.h"

#define SMALLEST_CAVE 10 /* tiles */
#define FAIR_SHARE                                                                                 \
  0.17 /* of the tiles are floor by a wall; by chance, a small plan often gets far fewer */
#define ATTEMPTS 6

static int
count_edges (const LwDungeon *plan, LwRect rect)
{
  int count = 0;
  LW_FOR_SQUARES (at, rect)
    count += lw_is_open (plan, at) && lw_ways_from (plan, at) < 4;
  return count;
}

/* The first of a few runs that winds enough, or else the one that winds most. */
static void
blend (LwDungeon *plan, LwRect rect, LwHash seed)
{
  LwAutomaton automaton = lw_automaton_read (&plan->feature->settings);
  rect = lw_rect_shared (rect, lw_rect_inland (plan));
  int best = 0, most = -1;
  for (int attempt = 0; attempt <= ATTEMPTS && most < FAIR_SHARE * lw_rect_area (rect); attempt++)
    {
      lw_automaton_run (&automaton, lw_hash (seed, attempt < ATTEMPTS ? attempt : best),
                        plan->tiles, plan->columns, plan->rows, rect);
      int edges = count_edges (plan, rect);
      best = edges > most ? attempt : best;
      most = MAX (most, edges);
    }
  lw_fill_scraps (plan, SMALLEST_CAVE, rect);
}

/* Widens what has been dug since `before`, and rounds off the rock that this leaves jutting. */
static void
wear_passages (LwDungeon *plan, const guint8 *before, LwHash seed)
{
  g_autoptr (GArray) dug = g_array_new (FALSE, FALSE, sizeof (LwSquare));
  for (int i = 0; i < plan->columns * plan->rows; i++)
    if (plan->tiles[i] != before[i])
      g_array_append_vals (dug, (LwSquare[]){ lw_square_of (plan, i) }, 1);

  for (guint i = 0; i < dug->len; i++)
    for (int heading = 0; heading < 4; heading++)
      {
        LwSquare at = lw_square_step (g_array_index (dug, LwSquare, i), heading, 1);
        if (lw_drift_at (seed, at, 2) < 0.55)
          lw_carve (plan, at, LW_TILE_FLOOR);
      }
  for (guint i = 0; i < dug->len; i++)
    {
      LwRect near = lw_rect_round (g_array_index (dug, LwSquare, i), 1);
      LW_FOR_SQUARES (at, near)
        if (lw_ways_from (plan, at) >= 3)
          lw_carve (plan, at, LW_TILE_FLOOR);
    }
}

static void
dig (LwDungeon *plan, LwHash seed)
{
  blend (plan, lw_rect_of_plan (plan), seed);
  g_autofree guint8 *before = g_memdup2 (plan->tiles, (gsize) plan->columns * plan->rows);
  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, TRUE, seed);
  lw_join_pockets (tunneller);
  lw_dig_loops (tunneller, seed);
  wear_passages (plan, before, lw_hash_text (seed, "wear"));
}

const LwDiggingMethod lw_method_caves = { .dig = dig, .blend = blend, .is_rough = TRUE };
