/* Measures a drawn forest, as it has grown. docs/metrics.md has the definitions. */
#pragma once

#include "agents/plan.h"

/* Each is in 0..1. */
typedef enum
{
  LW_FOREST_COVER,
  LW_FOREST_CLEARINGS,
  LW_FOREST_RAGGEDNESS,
  LW_FOREST_CONIFERS,
  LW_FOREST_DIVERSITY,
  LW_FOREST_HEIGHT,
  LW_FOREST_MEASURES
} LwForestMeasure;

/* The trees are counted in about `plots` squares of 16 m, spread evenly over it; or all of them, if
 * it has no more squares than that. */
void lw_measure_forest (const LwPlan *plan, const LwForest *forest, guint plots,
                        double measures[LW_FOREST_MEASURES]);
