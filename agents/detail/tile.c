#include "agents/detail/tile.h"

LwWindow
lw_window_of_grid (const LwGrid *grid)
{
  return (LwWindow){ { 0, 0 },  { grid->cell, grid->cell }, grid->col0, grid->row0, grid->cols,
                     grid->rows };
}

LwWindow
lw_window_grow (LwWindow window, int border)
{
  return (LwWindow){ window.origin,
                     window.step,
                     window.col0 - border,
                     window.row0 - border,
                     window.cols + 2 * border,
                     window.rows + 2 * border };
}

LwWindow
lw_window_rows (LwWindow window, int first, int count)
{
  window.row0 += first;
  window.rows = MIN (count, window.rows - first);
  return window;
}

LwBox
lw_window_box (const LwWindow *window)
{
  return lw_box_around (lw_window_position (window, 0, 0),
                        lw_window_position (window, window->cols - 1, window->rows - 1), 0);
}

LwSpan
lw_window_span (const LwWindow *window, LwBox box)
{
  LwBox own = lw_window_box (window);
  box = lw_box_clip (box, own);
  if (lw_box_is_empty (box))
    return (LwSpan){ 0, 0, -1, -1 };
  return (LwSpan){ (int) ((box.x0 - own.x0) / window->step.x),
                   (int) ((box.y0 - own.y0) / window->step.y),
                   MIN (lw_ceil ((box.x1 - own.x0) / window->step.x), window->cols - 1),
                   MIN (lw_ceil ((box.y1 - own.y0) / window->step.y), window->rows - 1) };
}

LwTile *
lw_tile_new (LwWindow window)
{
  gsize count = lw_window_count (&window);
  float *all = g_new0 (float, 5 * count);
  LwTile tile = { window, all, all + count, all + 2 * count, all + 3 * count, all + 4 * count };
  return g_memdup2 (&tile, sizeof tile);
}

void
lw_tile_need_tints (LwTile *tile)
{
  if (!tile->tints)
    tile->tints = g_new0 (LwTint, lw_window_count (&tile->window));
}

void
lw_tile_free (LwTile *tile)
{
  g_free (tile->tints);
  g_free (tile->height);
  g_free (tile);
}

LwVec
lw_tile_slope (const LwTile *tile, int col, int row)
{
  const LwWindow *window = &tile->window;
  const float *here = tile->height + lw_window_index (window, col, row);
  return (LwVec){ (here[1] - here[-1]) / (2 * window->step.x),
                  (here[window->cols] - here[-window->cols]) / (2 * window->step.y) };
}
