/* What the map's lines and shapes are drawn on, whether it becomes pixels, a PDF or an SVG. Paths
 * and pens are set in cairo, and every mark is made through these functions. Private to this
 * folder. */
#pragma once

#include "formats/map/styles.h"
#include "formats/map/svg.h"

typedef struct
{
  cairo_t *cr; /* in metres, with y north */
  const LwPlan *plan;
  LwBox box; /* whatever lies outside it cannot show */
  double spacing;
  gboolean natural; /* or else in the flat inks of a survey */
  LwSvg *svg;       /* takes the marks instead of cairo's surface; or NULL */
} LwCanvas;

/* Turns `cr` from the window's pixels to metres. `svg` may be NULL. */
LwCanvas lw_canvas_over (cairo_t *cr, LwSvg *svg, const LwPlan *plan, const LwWindow *window,
                         LwMapStyle style);

static inline void
lw_canvas_ink (const LwCanvas *canvas, LwColour colour, double alpha)
{
  cairo_set_source_rgba (canvas->cr, colour.r, colour.g, colour.b, alpha);
}

static inline void
lw_canvas_outline (const LwCanvas *canvas, const LwVec *points, guint count)
{
  cairo_new_sub_path (canvas->cr);
  for (guint i = 0; i < count; i++)
    cairo_line_to (canvas->cr, points[i].x, points[i].y);
  cairo_close_path (canvas->cr);
}

/* As cairo's. */
void lw_canvas_fill (const LwCanvas *canvas);
void lw_canvas_fill_preserve (const LwCanvas *canvas);
void lw_canvas_stroke (const LwCanvas *canvas);
/* Keeps the marks between these two inside the path. */
void lw_canvas_clip (const LwCanvas *canvas);
void lw_canvas_unclip (const LwCanvas *canvas);

/* Names the marks that follow, where the file has layers. */
void lw_canvas_layer (const LwCanvas *canvas, const char *id, const char *label);
/* For these two, `cr` is in the units of what is drawn. A picture is as wide as the page. */
void lw_canvas_picture (const LwCanvas *canvas, cairo_surface_t *picture, int top);
void lw_canvas_label (const LwCanvas *canvas, const LwLabel *label);
