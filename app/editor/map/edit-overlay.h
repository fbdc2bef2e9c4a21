/* How objects, regions and generated things are marked on the map. `cr` is in screen pixels. */
#pragma once

#include "agents/edits/picking.h"
#include "app/editor/map/viewport.h"

#include <cairo.h>

#define LW_MARKER_PIXELS 17 /* from a marker's point to the middle of its head */

typedef enum
{
  LW_LOOK_PLAIN,
  LW_LOOK_HOVERED,
  LW_LOOK_SELECTED
} LwLook;

void lw_overlay_object (cairo_t *cr, const LwViewport *view, const LwFeature *object, LwLook look);
void lw_overlay_entrance (cairo_t *cr, const LwViewport *view, const LwFeature *dungeon,
                          LwLook look);
/* The outline of a clear, a reroll or a lock. */
void lw_overlay_region (cairo_t *cr, const LwViewport *view, const LwFeature *region, LwLook look);
void lw_overlay_pick (cairo_t *cr, const LwViewport *view, const LwPick *pick, LwLook look);
