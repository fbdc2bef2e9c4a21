/* Draws a subject's ranges, one over the other, with axes and a legend: for a window or a file. */
#pragma once

#include "agents/explore/histogram.h"
#include "formats/output.h"
#include "formats/plots/axes.h"

typedef struct
{
  const LwMaker *maker;
  guint x, y; /* the indexes of the metrics, which are the histograms' too */
  /* Over seeds, and over random parameters. Either or both may be NULL. */
  const LwHistogram *expressive, *randomised;
  gboolean close_up; /* the axes span just the bins that have samples, and not 0 to 1 */

  /* Marks, each NULL for none. */
  const LwBin *pointed; /* is ringed */
  const LwVec *target;  /* its x or y may be NAN, and it is then a line */
  const LwVec *best;    /* the means that tuning has got to */
} LwRangePlot;

/* The axes of the plot when it and its legend fill `room`, in pixels. */
LwAxes lw_range_plot_lay_out (const LwRangePlot *plot, const LwPen *pen, LwBox room);
/* It paints no background. */
void lw_range_plot_draw (const LwRangePlot *plot, const LwPen *pen, LwBox room, cairo_t *cr);

/* FALSE outside the axes. */
gboolean lw_range_plot_bin_at (const LwAxes *axes, LwVec pixel, LwBin *bin);
/* The sample that is shown at a pixel, or within a few of it. Returns the histogram whose example
 * it is, which is the expressive one where they overlap; or NULL. */
const LwHistogram *lw_range_plot_pick (const LwRangePlot *plot, const LwAxes *axes, LwVec pixel,
                                       LwBin *bin);

/* As a PNG, under a title. The caller commits the output. */
gboolean lw_range_plot_write (const LwRangePlot *plot, const char *title, gboolean dark,
                              LwOutput *output, GError **error);
