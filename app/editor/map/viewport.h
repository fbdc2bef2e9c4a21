/* Which part of the world a widget shows. Screen positions are logical pixels from its top left. */
#pragma once

#include "layers/geometry/vec.h"

typedef struct
{
  LwVec centre;
  double scale; /* metres a pixel */
  LwVec size;   /* in pixels */
} LwViewport;

static inline LwVec
lw_viewport_to_world (const LwViewport *view, LwVec screen)
{
  return (LwVec){ view->centre.x + (screen.x - view->size.x / 2) * view->scale,
                  view->centre.y - (screen.y - view->size.y / 2) * view->scale };
}

static inline LwVec
lw_viewport_to_screen (const LwViewport *view, LwVec world)
{
  return (LwVec){ view->size.x / 2 + (world.x - view->centre.x) / view->scale,
                  view->size.y / 2 - (world.y - view->centre.y) / view->scale };
}

static inline LwBox
lw_viewport_box (const LwViewport *view)
{
  return lw_box_around (lw_viewport_to_world (view, (LwVec){ 0, 0 }),
                        lw_viewport_to_world (view, view->size), 0);
}

/* Moves the view so that a place in the world lies under a pixel. */
static inline void
lw_viewport_pin (LwViewport *view, LwVec world, LwVec screen)
{
  view->centre = lw_add (view->centre, lw_sub (world, lw_viewport_to_world (view, screen)));
}

/* The scale at which all of `box` shows, with a little room. */
static inline double
lw_viewport_scale_for (const LwViewport *view, LwBox box)
{
  return 1.04
         * lw_max ((box.x1 - box.x0) / lw_max (view->size.x, 1),
                   (box.y1 - box.y0) / lw_max (view->size.y, 1));
}
