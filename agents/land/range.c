#include "agents/land/range.h"

#include "agents/erosion/erosion.h"
#include "agents/erosion/sediment.h"
#include "agents/land/mountains.h"
#include "agents/noise.h"

#define COARSE_CELLS_ACROSS 64
#define MOST_CELLS 3e6
#define MOST_ROUGH_CELLS 1e5
#define LEAST_UPLIFT 0.004
#define USUAL_WIDTH 3000.0
#define PEDESTAL 0.36 /* the share of a range's height that is its broad swell */

typedef struct
{
  LwRange range;
  double ruggedness, age;
  const LwGrid *source, *mean, *broad, *pedestal, *wedges;
} Massif;

/* Frays the agents' cones, and makes the rock harder in some places than in others. */
static double
settle_uplift (LwVec at, double value, gconstpointer data)
{
  const Massif *massif = data;
  LwHash seed = massif->range.seed;
  double width = massif->range.width;
  if (lw_grid_at (massif->mean, at) <= 0)
    return 0;
  double fraying = 0.06 * width * lw_ease (0.7, 0.1, lw_grid_at (massif->source, at));
  double uplift = lw_grid_at (massif->source, lw_warp (seed + 4, at, 0.2 * width, fraying));
  double hardness =
      1 + (0.15 + 0.5 * massif->ruggedness) * lw_fractal (seed + 5, at, 0.12 * width, 3);
  return lw_max (uplift * lw_max (hardness, 0.3) - LEAST_UPLIFT, 0);
}

/* Soil creep rounds the low and gentle ground, and with age reaches up to the crests. */
static double
weather (LwVec at, double value, gconstpointer data)
{
  const Massif *massif = data;
  LwHash seed = massif->range.seed;
  double cell = massif->source->cell;
  at = lw_warp (seed + 6, at, 5 * cell, 0.6 * cell);
  double sharp = lw_grid_at (massif->source, at), round = lw_grid_at (massif->mean, at);
  double soil_line =
      (0.15 + 1.1 * massif->age) * (1 + 0.7 * lw_noise (seed + 7, at, 0.25 * massif->range.width));
  double share = round / massif->range.rise, broad = lw_grid_smooth_at (massif->broad, at, NULL);
  double height = lw_mix (sharp, round,
                          lw_min (0.55 + 0.6 * massif->age, 1)
                              * lw_ease (soil_line + 0.25, soil_line - 0.45, share));
  height = lw_mix (height, broad, 0.5 * lw_ease (0.75 * soil_line + 0.05, -0.1, share));
  /* A range stands on a swell of its own, which lifts its valleys and runs out into the lowland. */
  double raised = lw_square (lw_grid_smooth_at (massif->wedges, at, NULL)) * massif->range.rise;
  return lw_mix (height, lw_mix (lw_grid_smooth_at (massif->pedestal, at, NULL), raised, 0.55),
                 PEDESTAL);
}

LwGrid *
lw_make_range (const LwRun *run, const LwFeature *mountains, GPtrArray *trails)
{
  Massif massif = { lw_range_of (run, mountains), lw_get (&mountains->settings, "ruggedness"),
                    lw_get (&mountains->settings, "age") };
  const LwRange *range = &massif.range;
  LwBox box = lw_box_clip (lw_range_reach (range), lw_box_grow (run->box, 0.8 * range->width));
  if (lw_box_is_empty (box))
    return lw_grid_new ((LwBox){ 0, 0, 0, 0 }, run->cell);
  double cell = run->cell, coarsest = run->full_cell;
  while ((box.x1 - box.x0) * (box.y1 - box.y0)
         > (run->rough ? MOST_ROUGH_CELLS : MOST_CELLS) * cell * cell)
    cell *= 2;
  while (coarsest * COARSE_CELLS_ACROSS < range->width)
    coarsest *= 2;

  g_autoptr (LwGrid) wedges = lw_grid_new (box, lw_max (coarsest / 2, cell));
  lw_raise_uplift (range, wedges, trails);
  g_autoptr (LwGrid) near = lw_grid_blur (wedges, 0.02 * range->width);
  g_autoptr (LwGrid) uplift = lw_grid_new (box, cell);
  massif.source = wedges;
  massif.mean = near;
  lw_grid_map (uplift, &run->job, settle_uplift, &massif);

  /* A larger range has larger spurs, not only more of them. */
  double grain = lw_clamp (lw_pow (range->width / USUAL_WIDTH, 0.8), 0.7, 6);
  LwErosion erosion = {
    .uplift = uplift,
    .strength = 50,

    .concavity = lw_mix (0.45, 0.57, massif.ruggedness),
    .hillslope_area = lw_mix (3200, 500, massif.ruggedness) * lw_square (grain),
    /* A range too narrow for its height has to be steeper than rock likes. */
    .talus = lw_max (lw_mix (0.75, 1.6, massif.ruggedness), 4.2 * range->rise / range->width),
    .summit = range->rise,
    .coarsest_cell = coarsest,
    .seed = range->seed,
  };
  g_autoptr (LwGrid) rock = lw_erode (&erosion, &run->job);
  if (lw_job_cancelled (&run->job))
    return g_steal_pointer (&rock);
  lw_lay_scree (rock, 10 * grain, &run->job);
  lw_lay_fans (rock, lw_min (range->rise, 900) * lw_mix (0.02, 0.055, massif.age), range->seed,
               &run->job);

  g_autoptr (LwGrid) rounded = lw_grid_blur (rock, grain * lw_mix (7, 24, massif.age));
  g_autoptr (LwGrid) broad = lw_grid_blur (rock, grain * lw_mix (30, 60, massif.age));
  g_autoptr (LwGrid) pedestal = lw_grid_blur (rock, 0.075 * range->width);
  massif.broad = broad;
  massif.wedges = near;
  massif.pedestal = pedestal;
  LwGrid *relief = lw_grid_like (rock);
  massif.source = rock;
  massif.mean = rounded;
  lw_grid_map (relief, &run->job, weather, &massif);
  float summit = MAX (lw_grid_highest (relief), 1e-3F);
  LW_FOR_CELLS (relief, i)
    relief->v[i] /= summit;
  return relief;
}
