/* Plots a front's maps by two of their aims. Its signals:
 *
 *   "pointed"  the pointer or the arrow keys have come to another map, or to none
 *   "chosen"   the map pointed at is to be adopted
 */
#pragma once

#include "agents/arenas/arena.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwFrontPlot, lw_front_plot, LW, FRONT_PLOT, GtkDrawingArea)

/* Either may be NULL. `adopted` need not be one of the front's. */
void lw_front_plot_show (LwFrontPlot *self, const LwFront *front, const LwLayout *adopted);
void lw_front_plot_set_aims (LwFrontPlot *self, LwAim across, LwAim up);
/* Its index in the front, or -1. */
int lw_front_plot_pointed (LwFrontPlot *self);
