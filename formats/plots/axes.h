/* The frame of a plot: two titled axes with ticks at round numbers, and a grid. It knows nothing of
 * what is plotted. */
#pragma once

#include "layers/geometry/vec.h"

#include <pango/pangocairo.h>

/* What a plot is drawn with. Light ink is taken to be for a dark background. */
typedef struct
{
  PangoContext *context; /* borrowed; its font is the plot's */
  double red, green, blue, alpha;
} LwPen;

typedef struct
{
  const char *title; /* borrowed */
  double low, high, step;
} LwAxis;

typedef struct
{
  LwAxis x, y;
  LwBox area; /* pixels, inside the axes */
} LwAxes;

/* Holds the values from `low` to `high` with a little room to spare, and has about that many ticks.
 */
LwAxis lw_axis_fit (const char *title, double low, double high, int ticks);
/* The same with none to spare. `low` is less than `high`. */
LwAxis lw_axis_span (const char *title, double low, double high, int ticks);
/* Leaves room within `room` for the ticks' numbers and the titles. */
LwAxes lw_axes_lay_out (const LwPen *pen, LwAxis x, LwAxis y, LwBox room);
void lw_axes_draw (const LwAxes *axes, const LwPen *pen, cairo_t *cr);
LwVec lw_axes_pixel (const LwAxes *axes, LwVec value);
LwVec lw_axes_value (const LwAxes *axes, LwVec pixel);

/* For a plot's own marks and legend. The pen's colour: */
void lw_plot_ink (const LwPen *pen, cairo_t *cr, double alpha);
/* A new layout of plain text, in the size of the ticks' numbers. `size` is set to its pixels. */
PangoLayout *lw_plot_text (const LwPen *pen, const char *text, LwVec *size);
