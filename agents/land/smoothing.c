/* Smoothing agents: they walk at random, and draw the ground that they pass toward the mean of its
 * neighbourhood. They tire quickly on steep rock, so soft country rounds off and crags stay sharp.
 */
#include "agents/land/stages.h"

#define SQUARE_CELLS 32 /* each agent is born in a square of this many plan cells a side */
#define STEP_CELLS 5
#define FOOTPRINT_CELLS 9
#define WEAR_PER_TOKEN 0.3

/* Wear is only added up, so the order in which the agents walk is nothing. */
static void
walk (const LwLandwork *work, LwAgent *agent, LwGrid *wear)
{
  double cell = work->run->full_cell, radius = FOOTPRINT_CELLS * cell;
  while (lw_agent_spend_token (agent))
    {
      LwSpan span = lw_grid_span (wear, lw_box_around (agent->position, agent->position, radius));
      LW_FOR_SPAN (span, col, row)
        wear->v[lw_grid_index (wear, col, row)] +=
            (float) (WEAR_PER_TOKEN
                     * lw_ease (radius, 0,
                                lw_distance (lw_grid_position (wear, col, row), agent->position)));
      agent->heading = lw_turn (agent->heading, lw_agent_random (agent, -1.2, 1.2));
      agent->position = lw_step (agent->position, agent->heading, STEP_CELLS * cell);
    }
}

typedef struct
{
  const LwLandwork *work;
  const LwGrid *wear, *mean;
} Wearing;

static double
wear_down (LwVec at, double height, gconstpointer data)
{
  const Wearing *wearing = data;
  double wear = lw_grid_at (wearing->wear, at);
  if (wear == 0)
    return height;
  double soft = lw_ease (0.35, 0, lw_grid_at (wearing->work->land->crags, at));
  return lw_mix (height, lw_grid_at (wearing->mean, at),
                 wear / (wear + 0.5) * lw_mix (0.06, 1, soft));
}

void
lw_smooth_land (LwLandwork *work)
{
  const LwRun *run = work->run;
  LwLand *land = work->land;
  if (land->imports && land->imports->whole)
    return;
  int tokens = lw_get_int (&run->world->settings, "smoothing-tokens");
  double square = SQUARE_CELLS * run->full_cell;
  g_autoptr (LwGrid) wear = lw_grid_new (run->box, 4 * run->full_cell);
  LwSpan squares = { (int) (run->box.x0 / square) - 1, (int) (run->box.y0 / square) - 1,
                     (int) (run->box.x1 / square) + 1, (int) (run->box.y1 / square) + 1 };
  LW_FOR_SPAN (squares, col, row)
    {
      LwVec born = lw_agent_birthplace (run->seed + 31, col, row, square);
      if (tokens == 0 || lw_grid_at (land->shore, born) < -square / 2)
        continue;
      LwAgent agent = lw_agent_start (LW_AGENT_SMOOTHING, lw_hash_cell (run->seed, col, row), born,
                                      tokens, land->trails);
      walk (work, &agent, wear);
    }
  g_autoptr (LwGrid) mean =
      lw_grid_blur (land->height, lw_get (&run->world->settings, "smoothing-radius"));
  Wearing wearing = { work, wear, mean };
  lw_grid_map (land->height, &run->job, wear_down, &wearing);
}
