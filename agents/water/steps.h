/* The steps that lay the drawn lakes and rivers, in order. Private to this folder. */
#pragma once

#include "agents/land/stages.h"

/* Gives each lake its shore, and a first level. */
void lw_place_lakes (LwLandwork *work);
/* Lays each drawn river as far as other water, and gives every lake an outlet. */
void lw_place_rivers (LwLandwork *work);
/* Gives a drawn river's reaches, from `first_reach` on, the ground that they must stay under. */
void lw_cap_levels (const LwLandwork *work, const LwLine *sketch, double sketch_along,
                    guint first_reach);
/* Settles the levels of all, so that no water rises on its way down. */
void lw_settle_levels (LwLandwork *work);
/* Shapes the plan's ground to the water: valleys, gorges, lake basins and estuaries. */
void lw_shape_valleys (LwLandwork *work);

/* How far up from its end a reach is tidal, in metres. */
double lw_estuary_length (const LwReach *reach);

/* The line that a river agent takes. */
typedef struct
{
  double width, meander, corridor;
  LwHash seed;
} LwCourse;

/* A new line with points at most LW_RIVER_STEP apart, and the same ends as `sketch`. It seeks the
 * low ground within the corridor, and meanders where that is flat. */
LwLine *lw_course_follow (const LwCourse *course, const LwLine *sketch, const LwGrid *ground);

/* The easiest way from the end of `so_far` to other water, as a new line. It keeps off `so_far`,
 * off lakes above it, and off any water that feeds the lake `from_lake`. NULL if there is none. */
LwLine *lw_way_to_water (const LwLand *land, const LwGrid *ground, const LwLine *so_far,
                         int from_lake);
