/* The overlay of the strokes, each in its tool's colour. It is painted on a worker, since there may
 * be thousands, and the last picture stays up meanwhile. */
#pragma once

#include "app/editor/map/viewport.h"
#include "layers/world.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwWash, lw_wash, LW, WASH, GObject)

/* It emits "painted" when it has a new picture to show. */
LwWash *lw_wash_new (void);
void lw_wash_clear (LwWash *self);
/* Draws what it has, and sets to work if that is of another world or view. */
void lw_wash_draw (LwWash *self, GtkSnapshot *snapshot, const LwWorld *world,
                   const LwViewport *view);
gboolean lw_wash_is_busy (LwWash *self);

/* As 0xRRGGBB. */
guint32 lw_wash_colour (const LwFeature *stroke);
