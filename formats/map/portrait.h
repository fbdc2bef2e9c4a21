/* Pictures of one species by itself. They are slow enough to belong on a worker. */
#pragma once

#include "agents/trees/model.h"

#include <cairo.h>

typedef struct
{
  const LwModel *model; /* without a fault */
  int variant;
  guint32 colour;
  int width, height; /* pixels */
} LwPortrait;

/* Its mesh on a patch of ground. `turn` is about its trunk and `tilt` up from the horizon, in
 * radians. Both return a new image. */
cairo_surface_t *lw_portrait_in_the_round (const LwPortrait *portrait, double turn, double tilt);
/* As the map draws it. */
cairo_surface_t *lw_portrait_from_above (const LwPortrait *portrait);
