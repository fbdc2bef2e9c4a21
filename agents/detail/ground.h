/* The natural ground in detail, before hand edits and river beds: a function of the land and a
 * position. `spacing` is the metres between samples; relief too fine for it is left out. */
#pragma once

#include "agents/land/land.h"

/* The still water nearest to a point. */
typedef struct
{
  double level; /* NaN if none is near */
  double bank;  /* metres from its edge; negative within it */
} LwStillWater;

/* The depth to paint a sea with. A heightmap's is often level with its surface, and is shown with
 * the depth that a drawn coast would have there. */
double lw_seeming_depth (const LwLand *land, LwVec at, double depth);

/* `water` may be NULL. */
double lw_ground_at (const LwLand *land, LwVec at, double spacing, LwStillWater *water);
