/* A grid of samples over part of the world. Row 0 is the southmost.
 *
 * Samples lie on multiples of `cell`, so grids of one cell size line up wherever they are. No
 * operation here carries rounding from one side of a grid to the other: a local change stays local
 * to the bit. */
#pragma once

#include "layers/geometry/job.h"
#include "layers/geometry/vec.h"

typedef struct
{
  int cols, rows;
  int col0, row0; /* of the first sample, counted from the world's origin */
  double cell;    /* metres */
  float *v;
} LwGrid;

/* Columns and rows, both ends included. */
typedef struct
{
  int col0, row0, col1, row1;
} LwSpan;

/* NOLINTBEGIN(bugprone-macro-parentheses): these declare the names that they are given */
#define LW_FOR_SPAN(span, col, row)                                                                \
  for (int row = (span).row0; (row) <= (span).row1; (row)++)                                       \
    for (int col = (span).col0; (col) <= (span).col1; (col)++)
#define LW_FOR_CELLS(grid, i)                                                                      \
  for (gsize i = 0, i##_end = lw_grid_count (grid); (i) < i##_end; (i)++)

/* NOLINTEND(bugprone-macro-parentheses) */

/* Covers all of `box`. New grids are zero. */
LwGrid *lw_grid_new (LwBox box, double cell);
LwGrid *lw_grid_like (const LwGrid *grid);
LwGrid *lw_grid_copy (const LwGrid *grid);
void lw_grid_free (LwGrid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwGrid, lw_grid_free)

static inline gsize
lw_grid_count (const LwGrid *grid)
{
  return (gsize) grid->cols * grid->rows;
}
static inline gsize
lw_grid_index (const LwGrid *grid, int col, int row)
{
  return (gsize) row * grid->cols + col;
}
static inline LwVec
lw_grid_position (const LwGrid *grid, int col, int row)
{
  return (LwVec){ (grid->col0 + col) * grid->cell, (grid->row0 + row) * grid->cell };
}
static inline LwVec
lw_grid_position_of (const LwGrid *grid, gsize index)
{
  return lw_grid_position (grid, (int) (index % grid->cols), (int) (index / grid->cols));
}

/* Beyond its edges a grid repeats its outermost samples. */
static inline float
lw_grid_get (const LwGrid *grid, int col, int row)
{
  return grid
      ->v[lw_grid_index (grid, CLAMP (col, 0, grid->cols - 1), CLAMP (row, 0, grid->rows - 1))];
}

static inline gsize
lw_grid_nearest (const LwGrid *grid, LwVec at)
{
  return lw_grid_index (grid,
                        (int) lw_clamp (at.x / grid->cell - grid->col0 + 0.5, 0, grid->cols - 1),
                        (int) lw_clamp (at.y / grid->cell - grid->row0 + 0.5, 0, grid->rows - 1));
}

/* Bilinear. */
static inline double
lw_grid_at (const LwGrid *grid, LwVec at)
{
  double x = lw_clamp (at.x / grid->cell - grid->col0, 0, grid->cols - 1);
  double y = lw_clamp (at.y / grid->cell - grid->row0, 0, grid->rows - 1);
  int col = MIN ((int) x, grid->cols - 2), row = MIN ((int) y, grid->rows - 2);
  const float *south = grid->v + lw_grid_index (grid, col, row), *north = south + grid->cols;
  return lw_mix (lw_mix (south[0], south[1], x - col), lw_mix (north[0], north[1], x - col),
                 y - row);
}

/* A cubic B-spline: slightly blurred, but with no crease along the grid. `slope` may be NULL. */
double lw_grid_smooth_at (const LwGrid *grid, LwVec at, LwVec *slope);
LwVec lw_grid_slope (const LwGrid *grid, LwVec at);

LwBox lw_grid_box (const LwGrid *grid);
/* The samples inside `box`. */
LwSpan lw_grid_span (const LwGrid *grid, LwBox box);
float lw_grid_highest (const LwGrid *grid);
void lw_grid_set_all (LwGrid *grid, float value);

/* Replaces each sample by what `func` makes of it, in parallel. */
typedef double (*LwGridFunc) (LwVec at, double value, gconstpointer data);
void lw_grid_map (LwGrid *grid, const LwJob *job, LwGridFunc func, gconstpointer data);

/* These return a new grid. */
LwGrid *lw_grid_halve (const LwGrid *grid);
/* Halved until its cell is at least `cell`. */
LwGrid *lw_grid_coarsen (const LwGrid *grid, double cell);
/* Gaussian, with a deviation in metres. A wide blur comes back on a coarser grid. */
LwGrid *lw_grid_blur (const LwGrid *grid, double deviation);
