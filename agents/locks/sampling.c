#include "agents/locks/sampling.h"

#include "agents/forests/habitat.h"
#include "agents/locks/packing.h"

#define MOST_SAMPLES 4.5e6
#define LONGEST_SIDE 30000
#define ROWS_PER_TASK 32

typedef struct Sampling Sampling;
struct Sampling
{
  const LwPlan *plan;
  const LwJob *job;
  LwLock *lock;
  LwGrid *shape;
  void (*take) (const Sampling *sampling, const LwTile *tile, int col, int row, gsize index);
};

/* Samples well outside the lock stay 0, which packs to nothing. */
static void
sample_rows (int task, gpointer data)
{
  const Sampling *sampling = data;
  LwWindow window =
      lw_window_rows (lw_window_of_grid (sampling->shape), task * ROWS_PER_TASK, ROWS_PER_TASK);
  if (lw_job_cancelled (sampling->job))
    return;
  g_autoptr (LwTile) tile = lw_plan_tile (sampling->plan, lw_window_grow (window, 1));
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    if (lw_lock_inside (sampling->lock, lw_window_position (&window, col, row))
        > -LW_LOCK_MARGIN - 4 * sampling->shape->cell)
      sampling->take (sampling, tile, col + 1, row + 1,
                      lw_grid_index (sampling->shape, col, task * ROWS_PER_TASK + row));
}

static void
sample (Sampling sampling, LwGrid *shape,
        void (*take) (const Sampling *, const LwTile *, int, int, gsize))
{
  sampling.shape = shape;
  sampling.take = take;
  lw_job_for (sampling.job, (shape->rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, sample_rows,
              &sampling);
}

static void
take_ground (const Sampling *sampling, const LwTile *tile, int col, int row, gsize index)
{
  LwLock *lock = sampling->lock;
  gsize i = lw_window_index (&tile->window, col, row);
  gboolean near = !isnan (tile->water[i]) && tile->bank[i] < LW_BANK_REACH;
  lock->height->v[index] = roundf (tile->height[i] * LW_LOCK_HEIGHT_PARTS) / LW_LOCK_HEIGHT_PARTS;
  lock->water->v[index] = near ? tile->water[i] : 0;
  lock->bank->v[index] = near ? tile->bank[i] - (float) LW_BANK_REACH : 0;
  lock->breadth->v[index] = near && isfinite (tile->breadth[i]) ? tile->breadth[i] : 0;
}

static void
take_difference (const Sampling *sampling, const LwTile *tile, int col, int row, gsize index)
{
  LwVec at = lw_window_position (&tile->window, col, row);
  if (lw_lock_inside (sampling->lock, at) > -LW_LOCK_MARGIN
      && lw_box_holds (lw_grid_box (sampling->lock->height), at))
    sampling->shape->v[index] = tile->height[lw_window_index (&tile->window, col, row)]
                                - (float) lw_grid_at (sampling->lock->height, at);
}

static void
take_cover (const Sampling *sampling, const LwTile *tile, int col, int row, gsize index)
{
  LwCover cover = lw_cover_at (sampling->plan->land, tile, col, row);
  /* Grass is what the others leave. */
  for (int kind = 0; kind < LW_COVERS; kind++)
    sampling->lock->covers[kind]->v[index] = kind == LW_GRASS ? 0 : (float) cover.weights[kind];
}

static void
take_climate (const Sampling *sampling, const LwTile *tile, int col, int row, gsize index)
{
  const LwPlan *plan = sampling->plan;
  LwLock *lock = sampling->lock;
  LwCover cover = lw_cover_at (plan->land, tile, col, row);
  LwHabitat habitat = lw_habitat_at (plan, tile, col, row, &cover);
  LwStand stand = lw_stand_at (plan->woods, &habitat, lw_window_position (&tile->window, col, row));
  lock->moisture->v[index] = (float) cover.moisture;
  lock->temperature->v[index] = (float) cover.temperature;
  lock->exposure->v[index] = (float) cover.exposure;
  lock->stocking->v[index] = (float) lw_stocking_at (plan, tile, col, row, &habitat, &stand);
  lock->forest->v[index] = (float) lw_forest_share (plan, tile, col, row);
}

static LwGrid *
crop (const LwGrid *grid, LwBox box)
{
  LwGrid *part = lw_grid_new (lw_box_clip (box, lw_grid_box (grid)), grid->cell);
  LW_FOR_CELLS (part, i)
    part->v[i] = (float) lw_grid_at (grid, lw_grid_position_of (part, i));
  return part;
}

void
lw_sample_for_lock (const LwPlan *plan, const LwJob *job, LwLock *lock)
{
  const LwLand *land = plan->land;
  Sampling sampling = { plan, job, lock };
  LwBox box = lw_box_clip (lock->box, lw_box_grow (land->box, LW_LOCK_MARGIN)),
        skirt = lw_box_grow (lock->box, LW_LOCK_SKIRT);
  double cell = 1;
  while ((box.x1 - box.x0) * (box.y1 - box.y0) > MOST_SAMPLES * cell * cell
         || lw_max (box.x1 - box.x0, box.y1 - box.y0) > LONGEST_SIDE * cell)
    cell *= 2;
  box = lw_box_grow (box, 2 * cell);

  LwGrid **fine[] = { &lock->height, &lock->water, &lock->bank, &lock->breadth };
  LwGrid **coarse[] = { &lock->moisture, &lock->temperature, &lock->exposure, &lock->stocking,
                        &lock->forest };
  for (guint n = 0; n < G_N_ELEMENTS (fine); n++)
    *fine[n] = lw_grid_new (box, cell);
  for (guint n = 0; n < G_N_ELEMENTS (coarse); n++)
    *coarse[n] = lw_grid_new (box, 4 * cell);
  for (int kind = 0; kind < LW_COVERS; kind++)
    lock->covers[kind] = lw_grid_new (box, 2 * cell);
  sample (sampling, lock->height, take_ground);
  sample (sampling, lock->covers[0], take_cover);
  sample (sampling, lock->moisture, take_climate);
  for (int level = 0; level < LW_LOCK_LEVELS; level++)
    {
      lock->coarser[level] = lw_grid_new (box, cell * (2 << level));
      sample (sampling, lock->coarser[level], take_difference);
    }
  lock->unwatered = crop (land->unwatered, skirt);
  lock->unwatered_shore = crop (land->unwatered_shore, skirt);
  lock->land = crop (land->height, skirt);
  lock->shore = crop (land->shore, skirt);
}
