#include "formats/map/sheet/overprint.h"

/* On a larger sheet the lettering is larger, but by less than the sheet, so it has more names. */
#define USUAL_SIDE 1025.0 /* pixels */
#define MOST_ZOOM 3

LwOverprint *
lw_overprint_new (const LwTask *task)
{
  /* A sample is the middle of its pixel. */
  const LwExport *export = task->export;
  LwBox box = lw_window_box (&task->whole);
  LwVec half = lw_scale (task->whole.step, 0.5);
  LwSheet sheet = { { box.x0 - half.x, box.y0 - half.y, box.x1 + half.x, box.y1 + half.y },
                    task->whole.step };
  LwOverprint *overprint = g_new0 (LwOverprint, 1);
  double side = sqrt ((double) task->whole.cols * task->whole.rows);
  double zoom = overprint->zoom = lw_clamp (round (4 * sqrt (side / USUAL_SIDE)) / 4, 1, MOST_ZOOM);
  LwSheet zoomed = { sheet.box, lw_scale (sheet.step, zoom) };
  overprint->names = export->no_names ? g_ptr_array_new () : lw_labels_place (task->plan, zoomed);
  if (export->no_legend)
    return overprint;

  const char *title = export->no_names ? "" : lw_get_text (&task->plan->world->settings, "name");
  overprint->legend =
      lw_legend_new (task->plan, &sheet, export->style, zoom, title, overprint->names);
  if (task->tiles_done == 0 && !(overprint->legend && lw_legend_has_signs (overprint->legend)))
    g_ptr_array_add (task->notes,
                     g_strdup (overprint->legend
                                   ? _ ("the map has room for a scale bar, but not for a legend")
                                   : _ ("the map has no room for a legend or a scale bar")));
  LwBox taken =
      overprint->legend ? lw_box_zoom (lw_legend_box (overprint->legend), 1 / zoom) : LW_NO_BOX;
  gboolean hides = FALSE;
  LW_FOR_EACH (const LwLabel, name, overprint->names)
    hides |= lw_boxes_touch (name->box, taken);
  if (hides)
    {
      g_ptr_array_unref (overprint->names);
      overprint->names = lw_labels_place_round (task->plan, zoomed, taken);
    }
  return overprint;
}

void
lw_overprint_free (LwOverprint *overprint)
{
  g_ptr_array_unref (overprint->names);
  g_clear_pointer (&overprint->legend, lw_legend_free);
  g_free (overprint);
}

LwBox
lw_sheet_part (const LwTask *task, const LwWindow *window)
{
  int top = task->whole.rows - window->row0 - window->rows;
  return (LwBox){ window->col0, top, window->col0 + window->cols, top + window->rows };
}

void
lw_overprint_paint (const LwOverprint *overprint, LwBox part, cairo_t *cr, LwSvg *svg)
{
  LwCanvas canvas = { cr, .svg = svg };
  cairo_save (cr);
  cairo_translate (cr, -part.x0, -part.y0);
  lw_canvas_layer (&canvas, "names", _ ("Names"));
  cairo_save (cr);
  cairo_scale (cr, overprint->zoom, overprint->zoom);
  LW_FOR_EACH (const LwLabel, name, overprint->names)
    if (lw_boxes_touch (lw_box_zoom (lw_box_grow (name->box, 1), overprint->zoom), part))
      lw_canvas_label (&canvas, name);
  cairo_restore (cr);
  lw_canvas_layer (&canvas, "legend", _ ("Legend"));
  if (overprint->legend && lw_boxes_touch (lw_legend_box (overprint->legend), part))
    lw_legend_paint (overprint->legend, cr, svg);
  cairo_restore (cr);
}
