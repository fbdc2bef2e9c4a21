#include "agents/locks/overlay.h"

#define EDGE 0.5 /* metres outside the outline that are as locked as the inside */

static double
curve (const double p[4], double t)
{
  return p[1]
         + 0.5 * t
               * (p[2] - p[0]
                  + t
                        * (2 * p[0] - 5 * p[1] + 4 * p[2] - p[3]
                           + t * (3 * (p[1] - p[2]) + p[3] - p[0])));
}

/* Catmull and Rom's spline: through the samples, and with no crease between them. */
static double
through_samples (const LwGrid *grid, LwVec at)
{
  double x = at.x / grid->cell - grid->col0, y = at.y / grid->cell - grid->row0, rows[4];
  int col = lw_floor (x), row = lw_floor (y);
  for (int j = 0; j < 4; j++)
    {
      double p[4];
      for (int i = 0; i < 4; i++)
        p[i] = lw_grid_get (grid, col + i - 1, row + j - 1);
      rows[j] = curve (p, x - col);
    }
  return curve (rows, y - row);
}

/* Relief too fine for the spacing is left out, just as it was before the lock. */
static double
height_at (const LwLock *lock, LwVec at, double spacing)
{
  double height = through_samples (lock->height, at), finer = 0, cell = lock->height->cell;
  for (int level = 0; level < LW_LOCK_LEVELS && spacing > cell; level++)
    {
      if (spacing < 4 * cell || level + 1 == LW_LOCK_LEVELS)
        finer =
            lw_mix (finer, lw_grid_at (lock->coarser[level], at), lw_min (spacing / cell - 1, 1));
      cell *= 2;
    }
  return height + finer;
}

static void
read_sample (const LwLock *lock, LwVec at, LwTile *tile, gsize i)
{
  gsize nearest = lw_grid_nearest (lock->water, at);
  LwTint *tint = &tile->tints[i];
  tile->height[i] = (float) height_at (lock, at, lw_window_spacing (&tile->window));
  tile->bank[i] = (float) (lw_grid_at (lock->bank, at) + LW_BANK_REACH);
  tile->water[i] = lock->bank->v[MIN (nearest, lw_grid_count (lock->bank) - 1)] < 0
                       ? lock->water->v[nearest]
                       : NAN;
  tile->breadth[i] = lock->breadth->v[lw_grid_nearest (lock->breadth, at)];
  tile->breadth[i] = tile->breadth[i] > 0 ? tile->breadth[i] : INFINITY;
  float sum = 0;
  for (int kind = 0; kind < LW_COVERS; kind++)
    {
      tint->covers[kind] = (float) lw_grid_at (lock->covers[kind], at);
      sum += tint->covers[kind];
    }
  tint->covers[LW_GRASS] += MAX (1 - sum, 0);
  for (int kind = 0; kind < LW_COVERS; kind++)
    tint->covers[kind] /= MAX (sum, 1);
}

static void
mix_sample (const LwLock *lock, LwVec at, const LwTile *baked, gsize from, LwTile *tile, gsize i)
{
  double inside = lw_lock_inside (lock, at);
  float weight = (float) lw_ease (-LW_LOCK_MARGIN, -EDGE, inside);
  if (weight == 0)
    return;
  LwTint *tint = &tile->tints[i];
  tile->height[i] = weight * baked->height[from] + (1 - weight) * tile->height[i];
  for (int kind = 0; kind < LW_COVERS; kind++)
    tint->covers[kind] =
        weight * baked->tints[from].covers[kind] + (1 - weight) * tint->covers[kind];
  tint->baked = MAX (tint->baked, weight);
  tint->moisture = (float) lw_grid_at (lock->moisture, at);
  tint->temperature = (float) lw_grid_at (lock->temperature, at);
  tint->exposure = (float) lw_grid_at (lock->exposure, at);
  if (inside < -EDGE)
    return;
  tint->locked = TRUE;
  tint->stocking = (float) lw_grid_at (lock->stocking, at);
  tint->forest = (float) lw_grid_at (lock->forest, at);
  tint->planted = baked->tints[from].planted;
  tint->felled = baked->tints[from].felled;
  tile->water[i] = baked->water[from];
  tile->bank[i] = baked->bank[from];
  tile->breadth[i] = baked->breadth[from];
}

void
lw_lock_overlay (const LwLock *lock, const LwStrokes *strokes, LwTile *tile)
{
  LwWindow part = tile->window;
  LwSpan span = lw_window_span (&part, lw_box_clip (lock->box, lw_grid_box (lock->height)));
  if (span.col1 < span.col0)
    return;
  part = (LwWindow){ part.origin,
                     part.step,
                     part.col0 + span.col0,
                     part.row0 + span.row0,
                     span.col1 - span.col0 + 1,
                     span.row1 - span.row0 + 1 };
  g_autoptr (LwTile) baked = lw_tile_new (part);
  LwSpan all = lw_window_all (&part);
  lw_tile_need_tints (baked);
  lw_tile_need_tints (tile);
  LW_FOR_SPAN (all, col, row)
    read_sample (lock, lw_window_position (&part, col, row), baked,
                 lw_window_index (&part, col, row));
  lw_strokes_apply (strokes, lock->edits, baked);
  LW_FOR_SPAN (all, col, row)
    if (lw_box_holds (lw_grid_box (lock->height), lw_window_position (&part, col, row)))
      mix_sample (lock, lw_window_position (&part, col, row), baked,
                  lw_window_index (&part, col, row), tile,
                  lw_window_index (&tile->window, span.col0 + col, span.row0 + row));
}
