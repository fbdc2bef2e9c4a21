/* Relief too small for the plan. `slope` is the plan's there. */
#pragma once

#include "agents/detail/ground.h"

/* Metres to add: gullies that run down the slope, crags where it is steep, and a little unevenness.
 */
double lw_fine_relief (const LwLand *land, LwVec at, LwVec slope, double spacing);
/* The height with the dunes, frost cracks and pools of the ecotopes there, scaled by `strength`. */
double lw_ecotope_relief (const LwLand *land, LwVec at, double height, LwVec slope, double spacing,
                          double strength, LwStillWater *water);
