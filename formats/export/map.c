/* The exported map: the painted ground, with the names over it. */
#include "formats/export/writers.h"
#include "formats/map/labels/labels.h"

GPtrArray *
lw_place_map_names (const LwTask *task)
{
  /* A sample is the middle of its pixel. */
  LwBox box = lw_window_box (&task->whole);
  LwVec half = lw_scale (task->window.step, 0.5);
  if (task->export->no_names)
    return g_ptr_array_new ();
  return lw_labels_place (
      task->plan, (LwSheet){ { box.x0 - half.x, box.y0 - half.y, box.x1 + half.x, box.y1 + half.y },
                             task->window.step });
}

void
lw_sample_map (const LwTask *task, LwWindow window, void *values)
{
  g_autofree guint32 *pixels = lw_paint_map (task->plan, window, task->export->style);
  const GPtrArray *labels = task->data;
  int top = task->whole.rows - window.row0 - window.rows;
  LwBox tile = { window.col0, top, window.col0 + window.cols, top + window.rows };
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_RGB24, window.cols, window.rows, window.cols * 4);
  cairo_t *cr = cairo_create (surface);
  cairo_translate (cr, -tile.x0, -tile.y0);
  LW_FOR_EACH (const LwLabel, label, labels)
    if (lw_boxes_touch (lw_box_grow (label->box, 1), tile))
      lw_label_paint (label, cr);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  memcpy (values, pixels, lw_window_count (&window) * sizeof *pixels);
}

gboolean
lw_write_map_png (LwTask *task, GError **error)
{
  g_autoptr (GPtrArray) labels = lw_place_map_names (task);
  task->data = labels;
  return lw_write_rgb_png (task, error);
}
