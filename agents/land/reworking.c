#include "agents/land/reworking.h"

#include "agents/locks/lock.h"

#define FROM_MOUTH 260.0 /* metres within which a reroll leaves a river's mouth alone */
#define NARROWEST_SKIRT 70.0
#define SKIRT_SLOPE 0.28

/* Nothing, where the lock differs only by the rounding of its numbers: so locking a region changes
 * nothing, and neither does an edit far from it. */
static double
lacking (const LwGrid *baked, const LwGrid *live, int col, int row)
{
  double lack = lw_grid_at (baked, lw_grid_position (live, col, row))
                - live->v[lw_grid_index (live, col, row)];
  return lack - lw_clamp (lack, -LW_LOCK_LAND_STEP, LW_LOCK_LAND_STEP);
}

/* The world round the lock passes into what it was, over a width that suits the difference. */
static void
hold (const LwLock *lock, const LwGrid *baked, LwGrid *live, double slope)
{
  LwSpan span = lw_grid_span (live, lock->box);
  double most = 0;
  LW_FOR_SPAN (span, col, row)
    if (lw_lock_inside (lock, lw_grid_position (live, col, row)) > -LW_LOCK_MARGIN)
      most = lw_max (most, fabs (lacking (baked, live, col, row)));
  double skirt =
      lw_min (NARROWEST_SKIRT + 50 * floor (most / slope / 50), LW_LOCK_SKIRT - LW_LOCK_MARGIN);
  span = lw_grid_span (live, lw_box_clip (lw_box_grow (lock->box, skirt), lw_grid_box (baked)));
  LW_FOR_SPAN (span, col, row)
    {
      double out = -lw_lock_inside (lock, lw_grid_position (live, col, row)) - LW_LOCK_MARGIN;
      live->v[lw_grid_index (live, col, row)] +=
          (float) (lw_ease (skirt, 0, out) * lacking (baked, live, col, row));
    }
}

void
lw_hold_locked_land (LwLandwork *work)
{
  LwLand *land = work->land;
  LW_FOR_EACH (const LwLock, lock, work->run->locks)
    {
      hold (lock, lock->unwatered, land->height, SKIRT_SLOPE);
      hold (lock, lock->unwatered_shore, land->shore, 1);
    }
  land->unwatered = lw_grid_copy (land->height);
  land->unwatered_shore = lw_grid_copy (land->shore);
}

void
lw_hold_locked_heights (const LwRun *run, LwLand *land)
{
  LW_FOR_EACH (const LwLock, lock, run->locks)
    {
      hold (lock, lock->land, land->height, SKIRT_SLOPE);
      hold (lock, lock->shore, land->shore, 1);
    }
}

static void
blend (LwGrid *grid, const LwGrid *other, const LwGrid *weights)
{
  LwSpan span = lw_grid_span (grid, lw_grid_box (weights));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_grid_position (grid, col, row);
      float *value = &grid->v[lw_grid_index (grid, col, row)];
      *value = (float) lw_mix (*value, lw_grid_at (other, at), lw_grid_at (weights, at));
    }
}

void
lw_blend_reroll (const LwRun *run, LwLand *land, const LwLand *other, const LwReroll *reroll)
{
  g_autoptr (LwGrid) weights = lw_grid_new (
      lw_box_clip (lw_box_grow (reroll->box, run->cell), lw_grid_box (land->height)), run->cell);
  LW_FOR_CELLS (weights, i)
    {
      LwVec at = lw_grid_position_of (weights, i);
      double weight = lw_reroll_weight (reroll, at);
      LW_FOR_EACH (const LwReach, reach, land->waters->reaches)
        if (reach->end.kind == LW_END_SEA)
          weight *= lw_ease (0.4 * FROM_MOUTH, FROM_MOUTH, lw_distance (at, reach->end.at));
      weights->v[i] = (float) weight;
    }
  LwGrid *own[LW_LAND_GRIDS], *others[LW_LAND_GRIDS];
  lw_land_list_grids (land, own);
  lw_land_list_grids (other, others);
  for (int n = 0; n < LW_LAND_GRIDS; n++)
    if (own[n] && others[n])
      blend (own[n], others[n], weights);

  /* Where two lands mix, the valleys of one run into the ridges of the other. */
  g_autoptr (LwGrid) mixed = lw_grid_copy (land->height);
  LwLandwork work = { .run = run, .land = land };
  lw_drain_land (&work);
  lw_grid_free (work.flow);
  LW_FOR_CELLS (mixed, i)
    if (lw_reroll_weight (reroll, lw_grid_position_of (mixed, i)) == 0)
      land->height->v[i] = mixed->v[i];
}
