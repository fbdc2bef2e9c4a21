/* The frame of a plot: two titled axes with ticks at round numbers, and a grid. It is drawn in the
 * font and colour of a widget, and knows nothing of what is plotted. */
#pragma once

#include "layers/geometry/vec.h"

#include <gtk/gtk.h>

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
/* Leaves room within `room` for the ticks' numbers and the titles. */
LwAxes lw_axes_lay_out (GtkWidget *widget, LwAxis x, LwAxis y, LwBox room);
void lw_axes_draw (const LwAxes *axes, GtkWidget *widget, cairo_t *cr);
LwVec lw_axes_pixel (const LwAxes *axes, LwVec value);

/* For a plot's own marks and legend. The widget's colour: */
void lw_plot_ink (GtkWidget *widget, cairo_t *cr, double alpha);
/* A new layout of plain text, in the size of the ticks' numbers. `size` is set to its pixels. */
PangoLayout *lw_plot_text (GtkWidget *widget, const char *text, LwVec *size);
