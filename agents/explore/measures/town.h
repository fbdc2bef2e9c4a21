/* Measures a town. docs/metrics.md has the definitions. */
#pragma once

#include "agents/towns/town.h"

/* Each is in 0..1. */
typedef enum
{
  LW_TOWN_BUILT,
  LW_TOWN_STREETS,
  LW_TOWN_CROSSROADS,
  LW_TOWN_DEAD_ENDS,
  LW_TOWN_REGULARITY,
  LW_TOWN_HEIGHT,
  LW_TOWN_GREEN,
  LW_TOWN_STEEPNESS,
  LW_TOWN_MEASURES
} LwTownMeasure;

/* `area` is the m² that it could have covered. `claims` tell where its streets meet roads. */
void lw_measure_town (const LwTown *town, double area, const LwClaims *claims,
                      double measures[LW_TOWN_MEASURES]);
