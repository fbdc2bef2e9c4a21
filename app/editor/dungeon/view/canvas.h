/* The picture of a plan in a widget. It is painted on a worker, a little beyond what is in view,
 * and the last one stays up, moved and scaled, until the next is ready. */
#pragma once

#include "app/editor/dungeon/view/camera.h"

#include <gtk/gtk.h>

typedef struct LwCanvas LwCanvas;

LwCanvas *lw_canvas_new (GtkWidget *widget);
void lw_canvas_free (LwCanvas *self);
/* Forgets its pictures, which are of another dungeon. */
void lw_canvas_clear (LwCanvas *self);
/* `cr` is in the widget's pixels. */
void lw_canvas_draw (LwCanvas *self, cairo_t *cr, const LwCamera *camera, const LwDungeon *plan,
                     gboolean stages);

/* Paints some tiles and their objects at once. A tile is the unit of `cr`. */
void lw_canvas_paint (cairo_t *cr, const LwDungeon *plan, LwRect rect, gboolean stages);
/* The same as a new texture, with so many `pixels` to a tile. Any thread may call it. */
GdkTexture *lw_canvas_texture (const LwDungeon *plan, LwRect rect, double pixels, gboolean stages);
