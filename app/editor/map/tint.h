/* The overlay of the strokes, each in its tool's colour. It is painted on a worker, since there may
 * be thousands, and the last picture stays up meanwhile. */
#pragma once

#include "app/editor/map/viewport.h"
#include "layers/world.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwTint, lw_tint, LW, TINT, GObject)

/* It emits "painted" when it has a new picture to show. */
LwTint *lw_tint_new (void);
void lw_tint_clear (LwTint *self);
/* Draws what it has, and sets to work if that is of another world or view. */
void lw_tint_draw (LwTint *self, GtkSnapshot *snapshot, const LwWorld *world,
                   const LwViewport *view);
gboolean lw_tint_is_busy (LwTint *self);

/* As 0xRRGGBB. */
guint32 lw_tint_colour (const LwFeature *stroke);
