/* Which part of a dungeon a widget shows. A tile is always a whole number of pixels, and begins at
 * one, so that its edges are crisp. */
#pragma once

#include "agents/dungeons/dungeon.h"

#include <cairo.h>

typedef struct
{
  LwVec centre; /* in tiles */
  int zoom;     /* logical pixels a tile */
  LwVec size;   /* in those pixels */
} LwCamera;

static inline LwVec
lw_camera_to_screen (const LwCamera *camera, LwVec place)
{
  return (LwVec){
    round (camera->size.x / 2 - camera->centre.x * camera->zoom) + place.x * camera->zoom,
    round (camera->size.y / 2 - camera->centre.y * camera->zoom) + place.y * camera->zoom
  };
}

static inline LwVec
lw_camera_to_plan (const LwCamera *camera, LwVec pixel)
{
  return lw_scale (lw_sub (pixel, lw_camera_to_screen (camera, (LwVec){ 0 })), 1.0 / camera->zoom);
}

static inline LwSquare
lw_camera_square (const LwCamera *camera, LwVec pixel)
{
  LwVec place = lw_camera_to_plan (camera, pixel);
  return (LwSquare){ (int) floor (place.x), (int) floor (place.y) };
}

/* The pixels of some tiles. */
static inline LwBox
lw_camera_box (const LwCamera *camera, LwRect rect)
{
  LwVec corner = lw_camera_to_screen (camera, (LwVec){ rect.x, rect.y });
  return (LwBox){ corner.x, corner.y, corner.x + rect.width * camera->zoom,
                  corner.y + rect.height * camera->zoom };
}

/* Makes a tile the unit of a context that is in pixels. */
static inline void
lw_camera_apply (const LwCamera *camera, cairo_t *cr)
{
  LwVec origin = lw_camera_to_screen (camera, (LwVec){ 0 });
  cairo_translate (cr, origin.x, origin.y);
  cairo_scale (cr, camera->zoom, camera->zoom);
}

static inline LwVec
lw_square_middle (LwSquare at)
{
  return (LwVec){ at.x + 0.5, at.y + 0.5 };
}
