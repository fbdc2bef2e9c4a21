/* Where eroded rock comes to rest. Each changes relief that stands on a level plain at 0. */
#pragma once

#include "layers/geometry/grid.h"
#include "layers/geometry/hash.h"

/* Floors the larger valleys with gravel, up to about `depth` metres, which spreads as a fan where
 * a valley opens. */
void lw_lay_fans (LwGrid *relief, double depth, LwHash seed, const LwJob *job);
/* Banks scree against the foot of steep faces, about `reach` metres out. */
void lw_lay_scree (LwGrid *relief, double reach, const LwJob *job);
