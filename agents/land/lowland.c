/* The ground between the ranges. First a floor: broad swells from the seed alone, rising from the
 * shore. Once the ranges and the rivers stand on it, small valleys are cut down to it. */
#include "agents/erosion/erosion.h"
#include "agents/land/stages.h"
#include "agents/noise.h"

#define SWELL_CELL 64.0
#define SHORE_RAMP 1500.0  /* metres over which the floor climbs from the sea */
#define TRUNK_AREA 7e5     /* m² */
#define HILL_ROUNDING 42.0 /* metres */
#define USUAL_RELIEF 2.9

/* How strongly each ecotope is dissected: an erosion's uplift. */
static const double relief_of[LW_ECOTOPE_TYPES] = {
  [LW_PLAINS] = 0.8,   [LW_HILLS] = 16,    [LW_PLATEAU] = 1.0,  [LW_DESERT] = 0.3,
  [LW_WETLAND] = 0.04, [LW_TUNDRA] = 0.15, [LW_BADLANDS] = 0.8,
};

static double
swell_uplift (LwVec at, double value, gconstpointer data)
{
  const LwRun *run = data;
  return lw_max (1 + 0.8 * lw_fractal (run->seed + 21, at, 2600, 2), 0.2);
}

/* Being eroded, the swells drain; noise would leave a fifth of the land in hollows. */
static LwGrid *
make_swells (const LwRun *run, const LwFeature *none, GPtrArray *trails)
{
  double cell = SWELL_CELL * run->full_cell / LW_PLAN_CELL;
  g_autoptr (LwGrid) uplift =
      lw_grid_new (lw_box_grow (run->box, 4 * cell), run->rough ? 2 * cell : cell);
  lw_grid_map (uplift, &run->job, swell_uplift, run);
  LwErosion erosion = { .uplift = uplift,
                        .strength = 0.75,
                        .concavity = 0.35,
                        .hillslope_area = 2e4,
                        .talus = 0.1,
                        .coarsest_cell = 2 * cell,
                        .seed = run->seed + 22 };
  g_autoptr (LwGrid) swells = lw_erode (&erosion, &run->job);
  return lw_grid_blur (swells, cell);
}

typedef struct
{
  const LwLandwork *work;
  const LwGrid *swells, *inland;
  double base;
} Floor;

static double
floor_height (LwVec at, double value, gconstpointer data)
{
  const Floor *floor = data;
  double near = lw_grid_at (floor->work->old_shore, at);
  /* Blurring takes out the creases that a distance has, but must not move the shore. */
  double inland =
      lw_mix (near, lw_grid_smooth_at (floor->inland, at, NULL), 0.3 + 0.7 * lw_ease (0, 400, near))
      * lw_ease (0, 60, near);
  double ramp = lw_clamp (inland / SHORE_RAMP, 0, 1);
  return 0.5 + ramp * (2 - ramp) * (floor->base + lw_grid_smooth_at (floor->swells, at, NULL));
}

static double
copy_from (LwVec at, double value, gconstpointer grid)
{
  return lw_grid_at (grid, at);
}

void
lw_lay_lowland (LwLandwork *work)
{
  const LwRun *run = work->run;
  const LwPatch *swells = lw_run_patch (run, "swells", NULL, make_swells);
  if (!swells)
    return;
  g_autoptr (LwGrid) inland = lw_grid_blur (work->old_shore, 110);
  g_autoptr (LwGrid) coarse = lw_grid_like (work->old_shore);
  Floor floor = { work, swells->grid, inland, lw_run_base_height (run) };
  lw_grid_map (coarse, &run->job, floor_height, &floor);
  work->land->height = lw_grid_like (work->land->shore);
  lw_grid_map (work->land->height, &run->job, copy_from, coarse);
  work->highland = lw_grid_like (coarse);
  work->land->crags = lw_grid_like (coarse);
}

static double
lowland_uplift (LwVec at, double value, gconstpointer data)
{
  const LwLandwork *work = data;
  if (lw_grid_at (work->old_shore, at) <= 0)
    return 0;
  double uplift = USUAL_RELIEF * lw_exp2 (1.1 * lw_fractal (work->run->seed + 23, at, 2100, 2)),
         usual = uplift;
  for (int type = 0; type < LW_ECOTOPE_TYPES; type++)
    uplift += lw_land_ecotope (work->land, type, at) * (relief_of[type] - usual);
  uplift *= lw_exp2 (0.7 * lw_fractal (work->run->seed + 24, at, 420, 2));
  return lw_max (uplift * (1 - lw_grid_at (work->highland, at)), 0.01);
}

typedef struct
{
  const LwGrid *relief;
  LwHash seed;
} Relief;

static double
add_relief (LwVec at, double height, gconstpointer data)
{
  const Relief *relief = data;
  double cell = relief->relief->cell;
  if (lw_grid_at (relief->relief, at) == 0)
    return height;
  return height
         + lw_max (lw_grid_smooth_at (relief->relief,
                                      lw_warp (relief->seed, at, 5 * cell, 0.6 * cell), NULL),
                   0);
}

/* Deep soil rounds the tops of hills, while their streams keep the valleys cut. */
static void
round_hills (LwGrid *relief, const LwGrid *hills)
{
  g_autoptr (LwGrid) mean = lw_grid_blur (relief, HILL_ROUNDING);
  LW_FOR_CELLS (relief, i)
    {
      double change = lw_grid_at (mean, lw_grid_position_of (relief, i)) - relief->v[i];
      if (relief->v[i] > 0)
        relief->v[i] += (float) (hills->v[i] * lw_soft_min (change, 0.35 * change, 2));
    }
}

void
lw_dissect_lowland (LwLandwork *work)
{
  const LwRun *run = work->run;
  LwLand *land = work->land;
  if (land->imports && land->imports->whole)
    return;
  g_autoptr (LwGrid) floor = lw_grid_halve (land->height);
  g_autoptr (LwGrid) uplift = lw_grid_like (floor);
  g_autoptr (LwGrid) water = lw_waters_levels (land->waters, floor, 2.0);
  lw_grid_map (uplift, &run->job, lowland_uplift, work);
  LW_FOR_CELLS (uplift, i)
    if (!isnan (water->v[i]))
      uplift->v[i] = 0;

  LwErosion erosion = { .uplift = uplift,
                        .floor = floor,
                        .trunk_area = TRUNK_AREA,
                        .strength = 1,
                        .concavity = 0.45,
                        .hillslope_area = 2500,
                        .talus = 0.55,
                        .coarsest_cell = 8 * run->full_cell,
                        .seed = run->seed + 25 };
  g_autoptr (LwGrid) valleys = lw_erode (&erosion, &run->job);
  if (land->ecotopes[LW_HILLS])
    round_hills (valleys, land->ecotopes[LW_HILLS]);
  Relief relief = { valleys, run->seed + 26 };
  lw_grid_map (land->height, &run->job, add_relief, &relief);
}
