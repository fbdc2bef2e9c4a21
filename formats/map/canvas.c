#include "formats/map/canvas.h"

LwCanvas
lw_canvas_over (cairo_t *cr, LwSvg *svg, const LwPlan *plan, const LwWindow *window,
                LwMapStyle style)
{
  LwBox box = lw_window_box (window);
  double spacing = lw_window_spacing (window);
  cairo_translate (cr, 0.5, 0.5);
  cairo_scale (cr, 1 / window->step.x, -1 / window->step.y);
  cairo_translate (cr, -box.x0, -box.y1);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  return (LwCanvas){
    cr, plan, lw_box_grow (box, 30 + 4 * spacing), spacing, style == LW_STYLE_NATURAL, svg
  };
}

void
lw_canvas_fill_preserve (const LwCanvas *canvas)
{
  if (canvas->svg)
    lw_svg_fill (canvas->svg, canvas->cr);
  else
    cairo_fill_preserve (canvas->cr);
}

void
lw_canvas_fill (const LwCanvas *canvas)
{
  lw_canvas_fill_preserve (canvas);
  cairo_new_path (canvas->cr);
}

void
lw_canvas_stroke (const LwCanvas *canvas)
{
  if (canvas->svg)
    lw_svg_stroke (canvas->svg, canvas->cr);
  else
    cairo_stroke_preserve (canvas->cr);
  cairo_new_path (canvas->cr);
}

void
lw_canvas_clip (const LwCanvas *canvas)
{
  cairo_save (canvas->cr);
  if (canvas->svg)
    lw_svg_clip (canvas->svg, canvas->cr);
  else
    cairo_clip_preserve (canvas->cr);
  cairo_new_path (canvas->cr);
}

void
lw_canvas_unclip (const LwCanvas *canvas)
{
  if (canvas->svg)
    lw_svg_unclip (canvas->svg);
  cairo_restore (canvas->cr);
}

void
lw_canvas_layer (const LwCanvas *canvas, const char *id, const char *label)
{
  if (canvas->svg)
    lw_svg_layer (canvas->svg, id, label);
}

void
lw_canvas_picture (const LwCanvas *canvas, cairo_surface_t *picture, int top)
{
  if (canvas->svg)
    {
      lw_svg_picture (canvas->svg, picture, top);
      return;
    }
  cairo_set_source_surface (canvas->cr, picture, 0, top);
  cairo_paint (canvas->cr);
}

void
lw_canvas_label (const LwCanvas *canvas, const LwLabel *label)
{
  if (canvas->svg)
    lw_svg_label (canvas->svg, label, canvas->cr);
  else
    lw_label_paint (label, canvas->cr);
}
