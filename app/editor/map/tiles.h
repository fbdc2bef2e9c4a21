/* The map as textures, painted on worker threads at the zoom's own resolution. A tile is painted
 * again only when its fingerprint changes, and its old picture stays up meanwhile. */
#pragma once

#include "app/editor/map/viewport.h"
#include "formats/map/paint.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwTiles, lw_tiles, LW, TILES, GObject)

/* It emits "painted" when it has a new picture to show. */
LwTiles *lw_tiles_new (void);
void lw_tiles_clear (LwTiles *self);

/* Draws what it has, and sets to work on what it lacks. Whatever it was asked for before and has
 * not begun is forgotten. `density` is the screen's pixels for each logical one. */
void lw_tiles_draw (LwTiles *self, GtkSnapshot *snapshot, const LwPlan *plan, LwMapStyle style,
                    const LwViewport *view, int density);
gboolean lw_tiles_are_busy (LwTiles *self);
