/* The names over the map. They are laid out for the whole world at the view's scale, on a worker,
 * so that panning moves none of them. The old ones stay up meanwhile. */
#pragma once

#include "agents/plan.h"
#include "app/editor/map/viewport.h"

#include <cairo.h>
#include <gio/gio.h>

G_DECLARE_FINAL_TYPE (LwNames, lw_names, LW, NAMES, GObject)

/* It emits "placed" when it has a new layout to show. */
LwNames *lw_names_new (void);
void lw_names_clear (LwNames *self);

/* Sets to work, unless it has this layout already or is busy with another. */
void lw_names_request (LwNames *self, const LwPlan *plan, double scale);
/* `density` is the screen's pixels for each logical one. */
void lw_names_draw (LwNames *self, cairo_t *cr, const LwViewport *view, int density);
gboolean lw_names_are_busy (LwNames *self);
