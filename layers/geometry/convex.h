/* Small convex polygons, passed by value: lots, fields and the parts of buildings. */
#pragma once

#include "layers/geometry/line.h"

#define LW_CONVEX_CORNERS 12

/* Anticlockwise. With no corners it is empty. */
typedef struct
{
  int count;
  LwVec p[LW_CONVEX_CORNERS + 1];
} LwConvex;

/* `along` is a unit vector. */
LwConvex lw_convex_rectangle (LwVec centre, LwVec along, double length, double depth);
double lw_convex_area (const LwConvex *shape);
LwVec lw_convex_middle (const LwConvex *shape);
LwBox lw_convex_box (const LwConvex *shape);
/* Metres from the nearest side; negative outside. */
double lw_convex_inside (const LwConvex *shape, LwVec at);
/* Its least and greatest reach in a direction, as x and y. */
LwVec lw_convex_extent (const LwConvex *shape, LwVec direction);
/* A new outline. */
LwLine *lw_convex_outline (const LwConvex *shape);

/* Each of these gives a part of the shape, and so never makes it touch anything new. */

/* The part on the side of `through` that `inward` points to. */
LwConvex lw_convex_clip (const LwConvex *shape, LwVec through, LwVec inward);
LwConvex lw_convex_inset (const LwConvex *shape, double margin);
/* Without the corners that add less than `least` m². */
LwConvex lw_convex_tidy (const LwConvex *shape, double least);
/* The largest part that one straight cut leaves clear of the obstacle. */
LwConvex lw_convex_avoid (const LwConvex *shape, const LwConvex *obstacle);
