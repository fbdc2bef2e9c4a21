/* Paints what people made, over the ground. Private to this folder. */
#pragma once

#include "formats/map/styles.h"

typedef struct
{
  cairo_t *cr; /* in metres, with y north */
  const LwPlan *plan;
  LwBox box; /* whatever lies outside it cannot show */
  double spacing;
  gboolean natural; /* or else in the flat inks of a survey */
} LwCanvas;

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

/* In this order. */
void lw_paint_parcels (const LwCanvas *canvas);
void lw_paint_ways (const LwCanvas *canvas);
void lw_paint_buildings (const LwCanvas *canvas);
