/* Each round routes the water, then builds the heights from the outlets upward at the slopes that
 * the law asks for, and mixes some of them into the old. The solve goes from coarse to fine. */
#include "agents/erosion/erosion.h"

#include "agents/erosion/drainage.h"
#include "agents/noise.h"

#define MOST_LEVELS 8
#define MIX 0.3F
#define TRUNK_SLOPE 0.0012
#define RELIEF_FADE 1100.0 /* metres over which relief on a floor is forgotten, going uphill */
#define TRUNK_FADE 120.0
#define CELLS_PER_TASK 32768

typedef struct
{
  const LwErosion *erosion;
  LwGrid *uplift, *floor, *talus, *height;
  LwDrainage *drainage;
  double strength;
  float *built;
} Level;

/* Any outlet under a coarse cell makes it one, at that outlet's height, so no river is lost. */
static void
coarsen (const Level *fine, Level *coarse)
{
  coarse->uplift = lw_grid_halve (fine->uplift);
  if (!fine->floor)
    return;
  coarse->floor = lw_grid_halve (fine->floor);
  LW_FOR_CELLS (fine->uplift, i)
    if (fine->uplift->v[i] <= 0)
      {
        gsize under = lw_grid_nearest (coarse->uplift, lw_grid_position_of (fine->uplift, i));
        coarse->uplift->v[under] = 0;
        coarse->floor->v[under] = MIN (coarse->floor->v[under], fine->floor->v[i]);
      }
}

/* Rock is not all alike: some holds a steeper face. */
static double
vary_talus (LwVec at, double value, gconstpointer data)
{
  const LwErosion *erosion = data;
  return erosion->talus
         * (1 + 0.3 * lw_fractal (erosion->seed + 1, at, 9 * erosion->coarsest_cell, 2));
}

typedef struct
{
  const LwGrid *relief;
  LwHash seed;
} Refining;

/* Warping by about a cell hides the coarser grid. */
static double
refine (LwVec at, double value, gconstpointer data)
{
  const Refining *refining = data;
  double cell = refining->relief->cell;
  return lw_grid_at (refining->relief, lw_warp (refining->seed, at, 3.5 * cell, 0.7 * cell));
}

static double
first_guess (LwVec at, double value, gconstpointer data)
{
  const Level *level = data;
  const LwErosion *erosion = level->erosion;
  double cell = level->uplift->cell, uplift = lw_max (lw_grid_at (level->uplift, at), 0);
  double rough = lw_fractal (erosion->seed + 2, at, 7 * cell, 3);
  if (erosion->summit > 0)
    return erosion->summit * uplift * (1 + 0.3 * rough);
  return erosion->strength * uplift * lw_pow (cell * cell, -erosion->concavity) * cell
         * (1.5 + 1.5 * rough);
}

/* Leaves in `built` how far each cell should stand above its receiver. */
static void
find_rises (int task, gpointer data)
{
  const Level *level = data;
  const LwErosion *erosion = level->erosion;
  const LwDrainage *drainage = level->drainage;
  guint32 end = (guint32) MIN (drainage->count, (gsize) (task + 1) * CELLS_PER_TASK);
  for (guint32 i = (guint32) task * CELLS_PER_TASK; i < end; i++)
    {
      if (drainage->outlet[i])
        continue;
      double slope = level->strength * level->uplift->v[i]
                     * lw_pow (drainage->area[i] + erosion->hillslope_area, -erosion->concavity);
      slope /= sqrt (1 + lw_square (slope / level->talus->v[i]));
      if (level->floor)
        slope = TRUNK_SLOPE
                + slope * lw_ease (erosion->trunk_area, erosion->trunk_area / 4, drainage->area[i]);
      level->built[i] = (float) slope * lw_drainage_run (drainage, i);
    }
}

/* What a cell builds on: its receiver, or its own floor and some of its receiver's relief. */
static float
footing (const Level *level, guint32 i, guint32 below)
{
  const float *floor = level->floor->v, *built = level->built;
  double trunk = lw_min (level->drainage->area[i] / level->erosion->trunk_area, 1);
  double fade = level->drainage->cell * lw_mix (1 / RELIEF_FADE, 1 / TRUNK_FADE, trunk * trunk);
  double relief =
      (built[below] - floor[below]) * (1 - fade) - 0.3 * lw_max (floor[i] - floor[below], 0);
  return (float) lw_max (floor[i] + lw_max (relief, 0) - TRUNK_SLOPE * level->drainage->cell,
                         built[below]);
}

static void
run_round (Level *level, LwHash seed, const LwJob *job)
{
  LwDrainage *drainage = level->drainage;
  float *built = level->built, highest = 0;
  lw_drainage_route (drainage, level->height, seed, job);
  lw_drainage_gather (drainage, NULL);
  lw_job_for (job, (int) (drainage->count / CELLS_PER_TASK) + 1, find_rises, level);
  for (gsize n = drainage->count; n-- > 0;)
    {
      guint32 i = drainage->order[n], below = drainage->receiver[i];
      if (below == i)
        built[i] = level->floor ? level->floor->v[i] : 0;
      else
        built[i] += level->floor ? footing (level, i, below) : built[below];
    }
  LW_FOR_CELLS (level->height, i)
    {
      level->height->v[i] += MIX * (built[i] - level->height->v[i]);
      highest = MAX (highest, built[i]);
    }
  if (level->erosion->summit > 0 && highest > 0)
    level->strength *= lw_clamp (level->erosion->summit / highest, 0.5, 1.5);
}

/* Takes the relief of the level before, or NULL, and returns this one's. */
static LwGrid *
solve_level (Level *level, LwGrid *coarser, int rounds, const LwJob *job)
{
  const LwErosion *erosion = level->erosion;
  LwHash seed = lw_hash_number (erosion->seed, level->uplift->cell);
  g_autoptr (LwDrainage) drainage = level->drainage = lw_drainage_new (level->uplift);
  g_autoptr (LwGrid) talus = level->talus = lw_grid_like (level->uplift);
  g_autofree float *built = level->built = g_new0 (float, drainage->count);
  LwGrid *height = level->height = lw_grid_like (level->uplift);
  Refining refining = { coarser, seed };

  lw_grid_map (talus, job, vary_talus, erosion);
  if (coarser)
    lw_grid_map (height, job, refine, &refining);
  else
    lw_grid_map (height, job, first_guess, level);
  lw_grid_free (coarser);
  LW_FOR_CELLS (height, i)
    {
      drainage->outlet[i] |= level->uplift->v[i] <= 0;
      height->v[i] =
          (drainage->outlet[i] ? 0 : height->v[i]) + (level->floor ? level->floor->v[i] : 0);
    }

  for (int round = 0; round < rounds && !lw_job_cancelled (job); round++)
    run_round (level, seed, job);
  if (level->floor)
    LW_FOR_CELLS (height, i)
      height->v[i] -= level->floor->v[i];
  return height;
}

LwGrid *
lw_erode (const LwErosion *erosion, const LwJob *job)
{
  static const int rounds[MOST_LEVELS] = { 30, 16, 9, 6, 5, 4, 4, 4 };
  /* Each round lets a change spread by another valley, so on a floor they are few. */
  static const int rounds_on_floor[MOST_LEVELS] = { 6, 6, 5, 4, 4, 4, 4, 4 };
  Level levels[MOST_LEVELS] = { { .uplift = lw_grid_copy (erosion->uplift),
                                  .floor =
                                      erosion->floor ? lw_grid_copy (erosion->floor) : NULL } };
  int count = 1;
  while (count < MOST_LEVELS && erosion->uplift->cell * (1 << (count - 1)) < erosion->coarsest_cell)
    {
      coarsen (&levels[count - 1], &levels[count]);
      count++;
    }

  LwGrid *relief = NULL;
  double strength = erosion->strength;
  for (int n = 0; n < count; n++)
    {
      Level *level = &levels[count - 1 - n];
      level->erosion = erosion;
      level->strength = strength;
      relief = solve_level (level, relief, erosion->floor ? rounds_on_floor[n] : rounds[n], job);
      strength = level->strength;
      lw_grid_free (level->uplift);
      lw_grid_free (level->floor);
    }
  return relief;
}
