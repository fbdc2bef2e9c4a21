/* Pictures of one place in several worlds, made one after another on a worker. */
#pragma once

#include "formats/map/paint.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwPreviews, lw_previews, LW, PREVIEWS, GObject)

/* It emits "painted", with the index of a world and a GdkTexture. It has a cache of its own, so the
 * map's generator never waits for it. */
LwPreviews *lw_previews_new (void);
/* Drops any earlier request. The pictures are square, `side` pixels across, and show all of `box`.
 */
void lw_previews_request (LwPreviews *self, GPtrArray *worlds, LwBox box, int side,
                          LwMapStyle style);
void lw_previews_cancel (LwPreviews *self);
