/* Shared by the map's drawing and its input. */
#pragma once

#include "app/editor/map/map-view.h"
#include "app/editor/map/names.h"
#include "app/editor/map/tiles.h"
#include "app/editor/map/wash.h"
#include "app/editor/tools/tools.h"

struct _LwMapView
{
  GtkWidget parent;
  LwSession *session;
  LwTiles *tiles;
  LwNames *names;
  LwWash *wash;
  gconstpointer drawn; /* the plan last drawn; only ever compared */
  guint status_idle;
  LwMapStyle style;
  gboolean show_sketch, show_trails, show_names;
  int marked_pin;      /* or -1 */
  gint64 replay_start; /* microseconds, or 0 */

  LwComparison *comparison; /* or NULL */

  LwViewport view;
  gboolean fitted; /* the whole world stays in view until the designer pans or zooms */
  /* A zoom glides to `goal_scale`, keeping the place `pinned` under the pixel `pin`. */
  double goal_scale;
  LwVec pinned, pin;
  guint tick;
  gint64 last_tick;

  LwHand hand;
  const LwTool *tool; /* the one that `hand` belongs to */
  LwVec pointer;      /* in pixels */
  enum
  {
    LW_DRAG_NONE,
    LW_DRAG_TOOL,
    LW_DRAG_PAN
  } drag;
  gboolean space_held;
  double pinch;
};

void lw_map_view_add_input (LwMapView *self);
/* The plan whose problems have pins on the map, or NULL. */
const LwPlan *lw_map_view_pinned_plan (LwMapView *self);
/* Puts a place under a pixel at once. */
void lw_map_view_pin (LwMapView *self, LwVec place, LwVec pixel);
void lw_map_view_zoom_at (LwMapView *self, double factor, LwVec pixel);
