/* The files of a world's pictures, read on workers. It emits "changed" when one has been read, or
 * has failed to be, or is no longer wanted. */
#pragma once

#include "app/editor/map/picture.h"
#include "layers/world.h"

#include <gio/gio.h>
#include <glib-object.h>

G_DECLARE_FINAL_TYPE (LwPictures, lw_pictures, LW, PICTURES, GObject)

LwPictures *lw_pictures_new (void);
/* Starts to read those that are new, and forgets those that are gone. */
void lw_pictures_follow (LwPictures *self, const LwWorld *world);
/* For a file that has just been read. NULL has it read again. */
void lw_pictures_put (LwPictures *self, const char *path, const LwPicture *picture);
gboolean lw_pictures_are_busy (LwPictures *self);

/* Why the file of a picture or a heightmap cannot be used, or NULL. */
const char *lw_pictures_failure (LwPictures *self, const LwFeature *feature);
/* A new array of the pictures that have a failure. The world owns them. */
GPtrArray *lw_pictures_list_failed (LwPictures *self, const LwWorld *world);
/* Those of the visible layers. `cr` is in screen pixels. */
void lw_pictures_draw (LwPictures *self, cairo_t *cr, const LwViewport *view, const LwWorld *world);
