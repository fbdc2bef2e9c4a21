/* Regions that have a seed of their own, for some or all of the layers. */
#pragma once

#include "agents/marks.h"
#include "agents/run.h"

/* The reroll's switches, in the order declared. */
typedef enum
{
  LW_REROLL_LANDSCAPE,
  LW_REROLL_VEGETATION,
  LW_REROLL_ROADS,
  LW_REROLL_STREETS,
  LW_REROLL_BUILDINGS,
  LW_REROLL_LAYERS
} LwRerollLayer;

extern const char *const lw_reroll_layers[LW_REROLL_LAYERS];

typedef struct
{
  const LwFeature *feature;
  LwHash seed;
  guint layers; /* a bit for each */
  LwBox box;
  LwGrid *inside; /* metres within its outline */
  double feather; /* metres inside, over which it takes over from what is round it */
} LwReroll;

/* A new array of those that reach into the world, bottom first. They borrow its features. */
GPtrArray *lw_rerolls_new (const LwRun *run);
/* Marks their ground, and reports those outside the world. */
void lw_rerolls_mark (const LwRun *run, const GPtrArray *rerolls, LwMarks *marks,
                      GPtrArray *problems);

/* 0 at its outline and beyond, and 1 well inside. */
double lw_reroll_weight (const LwReroll *reroll, LwVec at);
/* The seed, mixed with that of each reroll of the layer that holds the point. */
LwHash lw_rerolled_seed (const GPtrArray *rerolls, LwRerollLayer layer, LwHash seed, LwVec at);
/* As lw_fractal(), but passing into another noise in each reroll of the layer. */
double lw_rerolled_fractal (const GPtrArray *rerolls, LwRerollLayer layer, LwHash seed, LwVec at,
                            double wavelength, int octaves);
