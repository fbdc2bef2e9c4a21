/* Mountain agents: they walk the sketched ridge and lay down the uplift that erosion carves. */
#pragma once

#include "agents/run.h"

/* A range's parameters, with the automatic ones settled. */
typedef struct
{
  const LwFeature *feature;
  LwHash seed;
  double peak; /* above sea level */
  double rise; /* above the world's base */
  double width;
} LwRange;

LwRange lw_range_of (const LwRun *run, const LwFeature *mountains);
/* All that the agents can touch. */
LwBox lw_range_reach (const LwRange *range);
/* Raises `uplift`, to about 1 along the crest. */
void lw_raise_uplift (const LwRange *range, LwGrid *uplift, GPtrArray *trails);
