/* Measures the ground of a plan, be it rough or finished. What coarse cells hide is allowed for, so
 * that both give about the same figures. docs/metrics.md has the definitions. */
#pragma once

#include "agents/plan.h"

/* Each is in 0..1. */
typedef enum
{
  LW_GROUND_LAND,
  LW_GROUND_COAST,
  LW_GROUND_BEACHES,
  LW_GROUND_RUGGEDNESS,
  LW_GROUND_RELIEF,
  LW_GROUND_BUILDABLE,
  LW_GROUND_WALKABLE,
  LW_GROUND_RIVERS,
  LW_GROUND_MOISTURE,
  LW_GROUND_SNOW,
  LW_GROUND_MEASURES
} LwGroundMeasure;

/* `area` has the shape of the plan's heights, and is positive where it is to be measured. */
void lw_measure_ground (const LwPlan *plan, const LwGrid *area,
                        double measures[LW_GROUND_MEASURES]);
