#include "agents/land/scarps.h"

#include "agents/erosion/erosion.h"
#include "agents/erosion/sediment.h"
#include "agents/noise.h"

typedef struct
{
  const LwGrid *shape, *relief;
  LwHash seed;
  double height, apron;
} Block;

/* Hard beds stand as cliffs and soft ones as ledges. Keeps 0 and 1, and never falls. */
static double
stratify (double share, double beds, double strength)
{
  return share - strength * lw_sin (share * beds * LW_TURN) / (beds * LW_TURN);
}

static double
plateau_uplift (LwVec at, double value, gconstpointer data)
{
  const Block *block = data;
  double inside = lw_grid_at (block->shape, at)
                  + 0.35 * block->apron * lw_fractal (block->seed + 1, at, 1.3 * block->apron, 3);
  return lw_square (lw_clamp (1 + inside / block->apron, 0, 1.6));
}

/* The caprock cuts the eroded block off level, above a cliff and a skirt of talus. */
static double
cap (LwVec at, double value, gconstpointer data)
{
  const Block *block = data;
  double cell = block->relief->cell;
  double share = lw_grid_at (block->relief, lw_warp (block->seed + 2, at, 5 * cell, 0.6 * cell))
                 / block->height;
  return 0.66 * lw_soft_min (stratify (share, 4, 0.35), 1.1, 0.2) / 1.1
         + 0.34 * lw_ease (0.8, 1.02, share);
}

static double
badland_uplift (LwVec at, double value, gconstpointer data)
{
  const Block *block = data;
  double hardness = lw_exp2 (1.3 * lw_fractal (block->seed + 1, at, 520, 2));
  return hardness
         * lw_square (lw_ease (-block->apron, 1.2 * block->apron, lw_grid_at (block->shape, at)));
}

static double
band (LwVec at, double value, gconstpointer data)
{
  const Block *block = data;
  double cell = block->relief->cell;
  double share = lw_grid_at (block->relief, lw_warp (block->seed + 2, at, 5 * cell, 0.5 * cell))
                 / block->height;
  return lw_soft_min (stratify (share, 3, 0.5), 1 + 0.06 * share, 0.12);
}

static LwGrid *
carve (const LwRun *run, const LwFeature *ecotope, double apron, LwErosion erosion,
       LwGridFunc raise, LwGridFunc finish)
{
  const LwPatch *shape = lw_ecotope_shape (run, ecotope);
  if (!shape)
    return lw_grid_new (run->box, run->box.x1);
  Block block = { shape->grid, NULL, lw_feature_seed (ecotope, run->seed),
                  lw_ecotope_height (ecotope), apron };
  g_autoptr (LwGrid) uplift = lw_grid_new (lw_grid_box (shape->grid), run->cell);
  lw_grid_map (uplift, &run->job, raise, &block);
  erosion.uplift = uplift;
  erosion.seed = block.seed;
  erosion.coarsest_cell = 4 * run->full_cell;
  g_autoptr (LwGrid) relief = lw_erode (&erosion, &run->job);
  lw_lay_fans (relief, 3, block.seed, &run->job);
  block.relief = relief;
  lw_grid_map (uplift, &run->job, finish, &block);
  return g_steal_pointer (&uplift);
}

LwGrid *
lw_make_plateau (const LwRun *run, const LwFeature *ecotope, GPtrArray *trails)
{
  double height = lw_ecotope_height (ecotope),
         apron = lw_clamp (2.8 * height, 40, 0.75 * LW_WIDEST_SCARP);
  LwErosion erosion = { .strength = 190 * height / apron,
                        .concavity = 0.42,
                        .hillslope_area = 500,
                        .talus = lw_max (0.85, 2 * height / apron) };
  return carve (run, ecotope, apron, erosion, plateau_uplift, cap);
}

LwGrid *
lw_make_badlands (const LwRun *run, const LwFeature *ecotope, GPtrArray *trails)
{
  LwErosion erosion = { .strength = 5.5 * lw_ecotope_height (ecotope),
                        .concavity = 0.78,
                        .hillslope_area = 250,
                        .talus = 0.95 };
  return carve (run, ecotope, 220, erosion, badland_uplift, band);
}
