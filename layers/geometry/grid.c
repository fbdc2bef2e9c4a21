#include "layers/geometry/grid.h"

#define WIDEST_BLUR_CELLS 3
#define BLUR_REACH 3 /* deviations */
#define ROWS_PER_TASK 16

LwGrid *
lw_grid_like (const LwGrid *grid)
{
  LwGrid *result = g_memdup2 (grid, sizeof *grid);
  result->v = g_new0 (float, lw_grid_count (grid));
  return result;
}

LwGrid *
lw_grid_new (LwBox box, double cell)
{
  LwGrid shape = { .col0 = lw_floor (box.x0 / cell),
                   .row0 = lw_floor (box.y0 / cell),
                   .cell = cell };
  shape.cols = MAX (2, lw_ceil (box.x1 / cell) - shape.col0 + 1);
  shape.rows = MAX (2, lw_ceil (box.y1 / cell) - shape.row0 + 1);
  return lw_grid_like (&shape);
}

LwGrid *
lw_grid_copy (const LwGrid *grid)
{
  LwGrid *result = g_memdup2 (grid, sizeof *grid);
  result->v = g_memdup2 (grid->v, lw_grid_count (grid) * sizeof (float));
  return result;
}

void
lw_grid_free (LwGrid *grid)
{
  if (grid)
    g_free (grid->v);
  g_free (grid);
}

static inline void
spline_weights (double t, double value[4], double slope[4])
{
  double u = 1 - t;
  value[0] = u * u * u * (1 / 6.);
  value[1] = 2 / 3. + t * t * (t / 2 - 1);
  value[2] = 2 / 3. + u * u * (u / 2 - 1);
  value[3] = t * t * t * (1 / 6.);
  slope[0] = -u * u / 2;
  slope[1] = t * (1.5 * t - 2);
  slope[2] = u * (2 - 1.5 * u);
  slope[3] = t * t / 2;
}

double
lw_grid_smooth_at (const LwGrid *grid, LwVec at, LwVec *slope)
{
  double x = lw_clamp (at.x / grid->cell - grid->col0, -2, grid->cols + 1);
  double y = lw_clamp (at.y / grid->cell - grid->row0, -2, grid->rows + 1);
  int col = lw_floor (x), row = lw_floor (y);
  gboolean inside = col >= 1 && row >= 1 && col + 2 < grid->cols && row + 2 < grid->rows;
  double wx[4], wy[4], dx[4], dy[4], value = 0;
  LwVec rise = { 0, 0 };
  spline_weights (x - col, wx, dx);
  spline_weights (y - row, wy, dy);
  for (int j = 0; j < 4; j++)
    {
      float edge[4];
      const float *v = inside ? grid->v + lw_grid_index (grid, col - 1, row - 1 + j) : edge;
      for (int i = 0; i < 4 && !inside; i++)
        edge[i] = lw_grid_get (grid, col - 1 + i, row - 1 + j);
      double across = v[0] * wx[0] + v[1] * wx[1] + v[2] * wx[2] + v[3] * wx[3];
      value += across * wy[j];
      rise.x += (v[0] * dx[0] + v[1] * dx[1] + v[2] * dx[2] + v[3] * dx[3]) * wy[j];
      rise.y += across * dy[j];
    }
  if (slope)
    *slope = lw_scale (rise, 1 / grid->cell);
  return value;
}

LwVec
lw_grid_slope (const LwGrid *grid, LwVec at)
{
  LwVec slope;
  lw_grid_smooth_at (grid, at, &slope);
  return slope;
}

LwBox
lw_grid_box (const LwGrid *grid)
{
  return lw_box_around (lw_grid_position (grid, 0, 0),
                        lw_grid_position (grid, grid->cols - 1, grid->rows - 1), 0);
}

LwSpan
lw_grid_span (const LwGrid *grid, LwBox box)
{
  box = lw_box_clip (box, lw_grid_box (grid));
  if (lw_box_is_empty (box))
    return (LwSpan){ 0, 0, -1, -1 };
  return (LwSpan){ lw_ceil (box.x0 / grid->cell) - grid->col0,
                   lw_ceil (box.y0 / grid->cell) - grid->row0,
                   lw_floor (box.x1 / grid->cell) - grid->col0,
                   lw_floor (box.y1 / grid->cell) - grid->row0 };
}

float
lw_grid_highest (const LwGrid *grid)
{
  float highest = -INFINITY;
  LW_FOR_CELLS (grid, i)
    highest = MAX (highest, grid->v[i]);
  return highest;
}

void
lw_grid_set_all (LwGrid *grid, float value)
{
  LW_FOR_CELLS (grid, i)
    grid->v[i] = value;
}

typedef struct
{
  LwGrid *grid;
  LwGridFunc func;
  gconstpointer data;
} Mapping;

static void
map_rows (int task, gpointer data)
{
  const Mapping *mapping = data;
  LwGrid *grid = mapping->grid;
  LwSpan span = { 0, task * ROWS_PER_TASK, grid->cols - 1,
                  MIN ((task + 1) * ROWS_PER_TASK, grid->rows) - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      float *value = &grid->v[lw_grid_index (grid, col, row)];
      *value = (float) mapping->func (lw_grid_position (grid, col, row), *value, mapping->data);
    }
}

void
lw_grid_map (LwGrid *grid, const LwJob *job, LwGridFunc func, gconstpointer data)
{
  Mapping mapping = { grid, func, data };
  lw_job_for (job, (grid->rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, map_rows, &mapping);
}

LwGrid *
lw_grid_halve (const LwGrid *grid)
{
  LwGrid *half = lw_grid_new (lw_grid_box (grid), 2 * grid->cell);
  LwSpan span = { 0, 0, half->cols - 1, half->rows - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      int c = 2 * (half->col0 + col) - grid->col0, r = 2 * (half->row0 + row) - grid->row0;
      float sum = 0;
      for (int j = -1; j <= 1; j++)
        sum += (j ? 1.F : 2.F)
               * (lw_grid_get (grid, c - 1, r + j) + 2 * lw_grid_get (grid, c, r + j)
                  + lw_grid_get (grid, c + 1, r + j));
      half->v[lw_grid_index (half, col, row)] = sum / 16;
    }
  return half;
}

LwGrid *
lw_grid_coarsen (const LwGrid *grid, double cell)
{
  LwGrid *result = grid->cell < cell ? lw_grid_halve (grid) : lw_grid_copy (grid);
  while (result->cell < cell)
    {
      g_autoptr (LwGrid) finer = result;
      result = lw_grid_halve (finer);
    }
  return result;
}

LwGrid *
lw_grid_blur (const LwGrid *grid, double deviation)
{
  LwGrid *result = lw_grid_coarsen (grid, deviation / WIDEST_BLUR_CELLS);
  g_autoptr (LwGrid) half_done = lw_grid_like (result);
  int cols = result->cols, reach = lw_ceil (BLUR_REACH * deviation / result->cell);
  float weights[2 * BLUR_REACH * WIDEST_BLUR_CELLS + 3] = { 0 }, total = 0;
  for (int k = -reach; k <= reach; k++)
    {
      weights[k + reach] =
          (float) lw_exp2 (-lw_square (k * result->cell / deviation) / (2 * G_LN2));
      total += weights[k + reach];
    }

  for (int row = 0; row < result->rows; row++)
    for (int k = -reach; k <= reach; k++)
      {
        const float *from =
            result->v + lw_grid_index (result, 0, CLAMP (row + k, 0, result->rows - 1));
        float *to = half_done->v + lw_grid_index (result, 0, row),
              weight = weights[k + reach] / total;
        for (int col = 0; col < cols; col++)
          to[col] += from[col] * weight;
      }

  g_autofree float *padded = g_new0 (float, cols + 2 * reach);
  lw_grid_set_all (result, 0);
  for (int row = 0; row < result->rows; row++)
    {
      float *to = result->v + lw_grid_index (result, 0, row);
      for (int col = -reach; col < cols + reach; col++)
        padded[col + reach] = lw_grid_get (half_done, col, row);
      for (int k = 0; k <= 2 * reach; k++)
        {
          float weight = weights[k] / total;
          for (int col = 0; col < cols; col++)
            to[col] += padded[col + k] * weight;
        }
    }
  return result;
}
