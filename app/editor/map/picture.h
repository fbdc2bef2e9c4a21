/* The pixels of a picture to trace, at each halving of its size. Immutable, and may be loaded on a
 * worker. */
#pragma once

#include "app/editor/map/viewport.h"

#include <cairo.h>

typedef struct
{
  LwVec size;        /* in the file's pixels, the right way up */
  GPtrArray *levels; /* cairo's surfaces, largest first */
} LwPicture;

/* The error reads "file: cause". */
LwPicture *lw_picture_load (const char *path, GError **error);
LwPicture *lw_picture_ref (const LwPicture *picture);
void lw_picture_unref (LwPicture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPicture, lw_picture_unref)

/* A new array of the extensions that can be read, without their dots. */
GStrv lw_picture_extensions (void);
/* Stretches it over `box`. `cr` is in screen pixels. */
void lw_picture_draw (const LwPicture *picture, cairo_t *cr, const LwViewport *view, LwBox box,
                      double opacity);
