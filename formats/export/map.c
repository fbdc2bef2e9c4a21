/* The map as a PNG: the painted ground, with the names and the legend over it. */
#include "formats/export/writers.h"
#include "formats/map/sheet/overprint.h"

static void
paint_part (const LwTask *task, const LwWindow *window, LwWindow part, guint32 *values)
{
  if (part.cols < 1 || part.rows < 1)
    return;
  g_autofree guint32 *pixels = lw_paint_map (task->plan, part, task->export->style);
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_RGB24, part.cols, part.rows, part.cols * 4);
  cairo_t *cr = cairo_create (surface);
  lw_overprint_paint (task->data, lw_sheet_part (task, &part), cr, NULL);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  int top = window->row0 + window->rows - part.row0 - part.rows;
  for (int row = 0; row < part.rows; row++)
    memcpy (values + lw_window_index (window, part.col0 - window->col0, top + row),
            pixels + lw_window_index (&part, 0, row), part.cols * sizeof *pixels);
}

/* Cairo's antialiasing varies a little with the bounds of what it paints on. So the rows and
 * columns that tiles share are painted by themselves, in the same pieces for both. */
void
lw_sample_map (const LwTask *task, LwWindow window, void *values)
{
  const LwWindow *tile = &task->window;
  int edge = task->tiles > 1;
  int east = window.col0 + window.cols, north = window.row0 + window.rows;
  int cols[] = { window.col0, MAX (window.col0, tile->col0 + edge),
                 MIN (east, tile->col0 + tile->cols - edge), east };
  int rows[] = { window.row0, MAX (window.row0, tile->row0 + edge),
                 MIN (north, tile->row0 + tile->rows - edge), north };
  for (int j = 0; j < 3; j++)
    for (int i = 0; i < 3; i++)
      paint_part (task, &window,
                  (LwWindow){ window.origin, window.step, cols[i], rows[j], cols[i + 1] - cols[i],
                              rows[j + 1] - rows[j] },
                  values);
}

gboolean
lw_write_map_png (LwTask *task, GError **error)
{
  g_autoptr (LwOverprint) overprint = lw_overprint_new (task);
  task->data = overprint;
  return lw_write_rgb_png (task, error);
}
