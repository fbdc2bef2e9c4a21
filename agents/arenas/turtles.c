#include "agents/arenas/turtles.h"

#include "agents/arenas/layout.h"

#define STRIDE 1.6 /* cells */
#define TURN (28 * LW_DEGREE)
#define GAP_STRIDES 4
#define PASS 6.5 /* cells between the spines of two turtles, which leaves a way between them */

static gboolean
takes_rock (const LwArenaGenome *genome, const LwArenaBoard *board, LwVec spot)
{
  int cell = lw_spot_cell (spot);
  if (!lw_arena_board_allows (board, LW_SITE_ROCK, cell))
    return FALSE;
  for (int player = 0; player < board->players; player++)
    if (lw_distance (spot, genome->bases[player]) < board->base_room + LW_ROCK_CELLS)
      return FALSE;
  for (int player = 0; player < board->players; player++)
    for (int type = 0; type < LW_RESOURCE_TYPES; type++)
      for (int rank = 0; rank < board->sources[type]; rank++)
        if (lw_distance (spot, genome->resources[player][type][rank])
            < LW_RESOURCE_CELLS + LW_ROCK_CELLS / 2)
          return FALSE;
  return TRUE;
}

static gboolean
is_near_rock (const GPtrArray *rocks, guint count, LwVec at, double metres)
{
  for (guint n = 0; n < count; n++)
    for (guint i = 0; i < ((const LwLine *) rocks->pdata[n])->len; i++)
      if (lw_distance (at, lw_points (rocks->pdata[n])[i]) < metres)
        return TRUE;
  return FALSE;
}

/* Its pen is also up wherever no rock may lie. */
void
lw_arena_run_turtle (const LwTurtleGenes *turtle, const LwArenaGenome *genome,
                     const LwArenaBoard *board, GPtrArray *rocks)
{
  g_autoptr (LwLine) spine = lw_line_new ();
  LwVec spot = turtle->start;
  double heading = turtle->heading, pass = PASS * lw_cell_size (board->ground);
  guint earlier = rocks->len;
  for (int step = 0, lifted = 0; step <= turtle->steps; step++)
    {
      LwHash luck = lw_hash (turtle->luck, (guint) step);
      if (spine->len >= LW_SHORTEST_SPINE && lw_random (luck, 0) < turtle->gap)
        lifted = GAP_STRIDES;
      LwVec at = lw_spot_place (board->ground, spot);
      if (lifted-- <= 0 && step < turtle->steps && takes_rock (genome, board, spot)
          && !is_near_rock (rocks, earlier, at, pass))
        lw_line_add (spine,
                     lw_arena_round ((LwVec){ round (at.x * 10) / 10, round (at.y * 10) / 10 }));
      else
        {
          if (spine->len >= LW_SHORTEST_SPINE)
            g_ptr_array_add (rocks, lw_line_copy (spine));
          g_array_set_size (spine, 0);
        }
      double turn = lw_random (luck, 1);
      heading += turn < turtle->left ? TURN : turn > 1 - turtle->right ? -TURN : 0;
      spot = lw_step (spot, lw_heading (heading), STRIDE);
    }
}
