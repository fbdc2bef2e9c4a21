/* Beach agents: each starts where the shore is low, and walks along it, flattening the ground and
 * leaving sand, until its tokens are spent or the shore gets too high. */
#include "agents/land/stages.h"
#include "agents/noise.h"

#define SQUARE 170.0 /* metres: an agent is born in each square that the shore runs through */
#define STEP 22.0
#define BEACH_SLOPE 0.035
#define BACKSHORE 4.5 /* widths of the beach over which the ground comes down to it */

typedef struct
{
  LwLand *land;
  const LwGrid *outline;
  LwGrid *widths;
  double width, limit;
} Beaches;

static LwVec
onto_shore (const LwGrid *shore, LwVec at, LwVec *inland)
{
  double distance = lw_grid_smooth_at (shore, at, inland);
  *inland = lw_unit (*inland);
  return lw_step (at, *inland, -distance);
}

/* Marks how wide the beach is to be, on the shore here and on the ground behind it. */
static void
spread_sand (LwGrid *widths, LwVec centre, double width)
{
  double radius = BACKSHORE * width + widths->cell;
  LwSpan span = lw_grid_span (widths, lw_box_around (centre, centre, radius));
  LW_FOR_SPAN (span, col, row)
    {
      float *value = &widths->v[lw_grid_index (widths, col, row)];
      *value = (float) lw_max (
          *value,
          width * lw_ease (radius, 0, lw_distance (lw_grid_position (widths, col, row), centre)));
    }
}

static void
walk (const Beaches *beaches, LwAgent *agent)
{
  LwLand *land = beaches->land;
  double way = lw_agent_chance (agent, 0.5) ? STEP : -STEP;
  for (;;)
    {
      LwVec inland;
      agent->position = onto_shore (land->shore, agent->position, &inland);
      /* Sand gathers in bays, where the shore lies inland of its own blurred line. */
      double shelter = lw_ease (-25, 20, lw_grid_at (beaches->outline, agent->position));
      double behind = lw_grid_at (land->height, lw_step (agent->position, inland, 30));
      if (behind > beaches->limit * lw_mix (0.4, 1.3, shelter) || !lw_agent_spend_token (agent))
        return;
      double width = beaches->width * lw_mix (0.35, 1, shelter)
                     * (1 + 0.5 * lw_noise (land->seed + 41, agent->position, 400));
      spread_sand (beaches->widths, agent->position, width);
      agent->position = lw_step (agent->position, lw_left (inland), way);
    }
}

/* The beach's width at the shore nearest to a point, so that it tapers into a crescent. */
static double
width_before (const Beaches *beaches, LwVec at, double inland)
{
  if (lw_grid_at (beaches->widths, at) == 0)
    return 0;
  return lw_grid_at (
      beaches->widths,
      lw_step (at, lw_unit (lw_grid_slope (beaches->land->shore, at)), -0.75 * inland));
}

static double
sand_share (LwVec at, double value, gconstpointer data)
{
  const Beaches *beaches = data;
  double inland = lw_grid_at (beaches->land->shore, at), width = width_before (beaches, at, inland);
  return width > 0 ? lw_ease (1.6 * width + 8, 0.2 * width, inland) * lw_ease (0, 12, width)
                         * lw_ease (0, 6, lw_grid_at (beaches->widths, at))
                   : 0;
}

static double
flatten (LwVec at, double height, gconstpointer data)
{
  const Beaches *beaches = data;
  double inland = lw_max (lw_grid_at (beaches->land->shore, at), 0),
         width = lw_grid_at (beaches->widths, at);
  double weight = lw_ease (0, 0.6 * beaches->width, width)
                  * lw_ease (4 * beaches->limit + 1, beaches->limit, height)
                  * lw_ease (BACKSHORE * beaches->width, 0, inland);
  return lw_mix (height, lw_min (height, 0.6 + BEACH_SLOPE * inland), weight);
}

void
lw_lay_beaches (LwLandwork *work)
{
  const LwRun *run = work->run;
  const LwSettings *settings = &run->world->settings;
  LwLand *land = work->land;
  g_autoptr (LwGrid) outline = lw_grid_blur (land->shore, 120);
  g_autoptr (LwGrid) widths = lw_grid_like (land->crags);
  Beaches beaches = { land, outline, widths, lw_get (settings, "beach-width"),
                      lw_get (settings, "beach-limit") };
  land->beach = lw_grid_like (land->crags);
  LwSpan squares = { (int) (run->box.x0 / SQUARE), (int) (run->box.y0 / SQUARE),
                     (int) (run->box.x1 / SQUARE), (int) (run->box.y1 / SQUARE) };
  LW_FOR_SPAN (squares, col, row)
    {
      LwVec born = lw_agent_birthplace (run->seed + 42, col, row, SQUARE);
      if (fabs (lw_grid_at (land->shore, born)) > SQUARE / 2)
        continue;
      LwAgent agent = lw_agent_start (LW_AGENT_BEACH, lw_hash_cell (run->seed, col, row), born,
                                      lw_get_int (settings, "beach-tokens"), land->trails);
      walk (&beaches, &agent);
    }
  lw_grid_map (land->beach, &run->job, sand_share, &beaches);
  lw_grid_map (land->height, &run->job, flatten, &beaches);
}
