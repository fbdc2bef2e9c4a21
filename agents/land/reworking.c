#include "agents/land/reworking.h"

#include "agents/locks/lock.h"
#include "layers/geometry/field.h"

#define FROM_MOUTH 260.0 /* metres within which a reroll leaves a river's mouth alone */
#define BROAD_SKIRT 200.0
#define NARROW_SKIRT 110.0 /* once the valleys are cut, which a broad one would fill again */
#define SKIRT_SLOPE 0.06
#define UPHEAVAL 2.0 /* metres by which the land under a lock must differ to upset its streams */
#define BROAD_FORM 200.0 /* metres: the deviation of the blur that leaves only that */

/* Nothing, where the lock differs only by the rounding of its numbers: so locking a region changes
 * nothing, and neither does an edit far from it. */
static double
lacking (const LwGrid *baked, const LwGrid *live, int col, int row)
{
  double lack = lw_grid_at (baked, lw_grid_position (live, col, row))
                - live->v[lw_grid_index (live, col, row)];
  return lack - lw_clamp (lack, -LW_LOCK_LAND_STEP, LW_LOCK_LAND_STEP);
}

/* The world round the lock passes into what it was, over a width that suits the difference.
 * Returns the greatest of that. */
static double
hold (const LwLock *lock, const LwGrid *baked, LwGrid *live, double narrowest, double slope)
{
  LwSpan span = lw_grid_span (live, lock->box);
  double most = 0;
  LW_FOR_SPAN (span, col, row)
    if (lw_lock_inside (lock, lw_grid_position (live, col, row)) > -LW_LOCK_MARGIN)
      most = lw_max (most, fabs (lacking (baked, live, col, row)));
  double skirt =
      lw_min (narrowest + 50 * floor (most / slope / 50), LW_LOCK_SKIRT - LW_LOCK_MARGIN);
  span = lw_grid_span (live, lw_box_clip (lw_box_grow (lock->box, skirt), lw_grid_box (baked)));
  LW_FOR_SPAN (span, col, row)
    {
      double out = -lw_lock_inside (lock, lw_grid_position (live, col, row)) - LW_LOCK_MARGIN;
      live->v[lw_grid_index (live, col, row)] +=
          (float) (lw_ease (skirt, 0, out) * lacking (baked, live, col, row));
    }
  return most;
}

void
lw_hold_locked_land (LwLandwork *work)
{
  LwLand *land = work->land;
  LW_FOR_EACH (const LwLock, lock, work->run->locks)
    {
      work->upset |=
          hold (lock, lock->unwatered, land->height, BROAD_SKIRT, SKIRT_SLOPE) > UPHEAVAL;
      hold (lock, lock->unwatered_shore, land->shore, BROAD_SKIRT, 1);
    }
  land->unwatered = lw_grid_copy (land->height);
  land->unwatered_shore = lw_grid_copy (land->shore);
}

void
lw_hold_locked_heights (const LwRun *run, LwLand *land)
{
  LW_FOR_EACH (const LwLock, lock, run->locks)
    {
      hold (lock, lock->land, land->height, NARROW_SKIRT, 1);
      hold (lock, lock->shore, land->shore, NARROW_SKIRT / 3, INFINITY);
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

static double
above_imports (const LwLand *land, LwVec at)
{
  return lw_grid_at (land->height, at)
         - lw_max (lw_grid_at (land->imports->floor, at), LW_LOWEST_LAND);
}

/* On a heightmap and at its rim, only what is drawn there may differ. */
static double
heights_apart (const LwLand *land, const LwLand *other, LwVec at)
{
  double apart = lw_grid_at (other->height, at) - lw_grid_at (land->height, at);
  if (!land->imports || !other->imports)
    return apart;
  double kept = lw_grid_at (land->imports->kept, at);
  return kept > 0 ? lw_mix (above_imports (other, at) - above_imports (land, at), apart, 1 - kept)
                  : apart;
}

/* If the other land stands much higher or lower as a whole, the region's edge would show as a
 * scarp. So its broad form comes in over all the way to the middle, and only its valleys and spurs
 * within the feather.  By the water both lands have the same banks, and are simply mixed. */
static void
blend_heights (const LwLand *land, const LwLand *other, const LwGrid *weights,
               const LwReroll *reroll)
{
  LwGrid *height = land->height;
  g_autoptr (LwGrid) difference = lw_grid_new (
      lw_box_clip (lw_box_grow (reroll->box, 3 * BROAD_FORM), lw_grid_box (height)), height->cell);
  LW_FOR_CELLS (difference, i)
    difference->v[i] = (float) heights_apart (land, other, lw_grid_position_of (difference, i));
  g_autoptr (LwGrid) broad = lw_grid_blur (difference, BROAD_FORM);
  g_autoptr (LwGrid) dry = lw_waters_levels (land->waters, difference, 1);
  LW_FOR_CELLS (dry, i)
    dry->v[i] =
        isnan (dry->v[i]) && lw_grid_at (land->shore, lw_grid_position_of (dry, i)) > 0 ? 1 : -1;
  lw_field_remeasure (dry, 2 * BROAD_FORM);
  LW_FOR_CELLS (weights, i)
    {
      LwVec at = lw_grid_position_of (weights, i);
      double late = lw_ease (3.3 * reroll->feather, 0, lw_grid_at (reroll->inside, at))
                    * lw_ease (20, 2 * BROAD_FORM, lw_grid_at (dry, at));
      late *= land->imports ? 1 - lw_grid_at (land->imports->kept, at) : 1;
      double apart = lw_grid_at (difference, at);
      float *value = &height->v[lw_grid_nearest (height, at)];
      double mixed = *value + weights->v[i] * (apart - late * lw_grid_smooth_at (broad, at, NULL));
      if (weights->v[i] > 0)
        *value = (float) lw_max (mixed, 0.2 * lw_min (*value, *value + apart));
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
  blend_heights (land, other, weights, reroll);
  for (int n = 1; n < LW_LAND_GRIDS; n++)
    if (own[n] && others[n])
      blend (own[n], others[n], weights);

  /* Where two lands mix, the valleys of one run into the ridges of the other. */
  g_autoptr (LwGrid) mixed = lw_grid_copy (land->height);
  LwLandwork work = { .run = run, .land = land };
  lw_drain_land (&work);
  lw_grid_free (work.flow);
  LW_FOR_CELLS (mixed, i)
    land->height->v[i] = (float) lw_mix (
        mixed->v[i], land->height->v[i],
        lw_ease (0, 0.25, lw_reroll_weight (reroll, lw_grid_position_of (mixed, i))));
}
