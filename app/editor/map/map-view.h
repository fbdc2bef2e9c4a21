/* The map: it pans and zooms, shows the sketch, and hands the pointer to the tool. */
#pragma once

#include "app/editor/session.h"
#include "formats/map/paint.h"
#include "formats/world/differences.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwMapView, lw_map_view, LW, MAP_VIEW, GtkWidget)

/* It emits "status" when its pointer moves, and when it starts or stops painting; and "pin",
 * with the index of a problem, when that problem's pin is clicked. */
void lw_map_view_attach (LwMapView *self, LwSession *session);

/* Above 1 goes closer. */
void lw_map_view_zoom (LwMapView *self, double factor);
void lw_map_view_fit (LwMapView *self);
void lw_map_view_go_to (LwMapView *self, LwVec place);
/* Goes there, and comes close enough to see it well. */
void lw_map_view_visit (LwMapView *self, LwVec place);
/* Goes there, and as close as shows all of it with some of what is round it. */
void lw_map_view_frame (LwMapView *self, LwBox box);
/* NULL for none. */
void lw_map_view_show_differences (LwMapView *self, const LwComparison *comparison);
/* Makes a problem's pin stand out; -1 for none. */
void lw_map_view_mark_pin (LwMapView *self, int index);

/* The part of the world, or of what lies beyond it, that is in view. */
LwBox lw_map_view_get_box (LwMapView *self);
/* Whether a place is in the upper half of the view. */
gboolean lw_map_view_shows_high (LwMapView *self, LwVec place);

void lw_map_view_set_style (LwMapView *self, LwMapStyle style);
LwMapStyle lw_map_view_get_style (LwMapView *self);
void lw_map_view_show_sketch (LwMapView *self, gboolean show);
void lw_map_view_show_names (LwMapView *self, gboolean show);
/* With `replay`, they grow as the agents walked them. */
void lw_map_view_show_trails (LwMapView *self, gboolean show, gboolean replay);

/* Takes back the last point of a shape that is being drawn. FALSE if there is none. */
gboolean lw_map_view_take_back_point (LwMapView *self);
/* Whether the tool holds points of a shape that is not finished. */
gboolean lw_map_view_is_drawing (LwMapView *self);
/* Finishes a shape that is being drawn, if it has points enough. FALSE if its layer refuses it. */
gboolean lw_map_view_put_down_tool (LwMapView *self);
/* FALSE if the pointer is not over the world. */
gboolean lw_map_view_get_pointer (LwMapView *self, LwVec *at);
gboolean lw_map_view_is_busy (LwMapView *self);
