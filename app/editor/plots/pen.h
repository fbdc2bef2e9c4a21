/* Plots are drawn in the font and colour of their widget. */
#pragma once

#include "formats/plots/axes.h"

#include <gtk/gtk.h>

/* It lasts for one drawing or laying out. */
LwPen lw_pen_of (GtkWidget *widget);
