/* Distance fields: grids of the metres to a shape's edge, positive inside it. */
#pragma once

#include "layers/geometry/grid.h"
#include "layers/geometry/line.h"

/* Distances stop at ±`limit`. Stretches of the outline that run along the edge of `world`, or
 * beyond it, are no edge of the shape: it goes on past them. */
void lw_field_from_outline (LwGrid *field, const LwLine *outline, LwBox world, double limit);
/* The shape is all that lies within `radius` of the path. */
void lw_field_from_path (LwGrid *field, const LwLine *path, double radius, double limit);
/* Makes true distances of any values, keeping the line where they pass zero. */
void lw_field_remeasure (LwGrid *field, double limit);

/* The outlines (LwLine) of where the grid is positive: anticlockwise round the shapes, clockwise
 * round their holes. They close along the grid's edge. */
GPtrArray *lw_field_outlines (const LwGrid *field);
