/* Danesh's example: the bare automaton on a small grid, with nothing repaired. */
#pragma once

#include "agents/explore/maker.h"

#define LW_CAVE_SIDE 50

typedef enum
{
  LW_CAVE_CONNECTEDNESS,
  LW_CAVE_DENSITY,
  LW_CAVE_OPENNESS,
  LW_CAVE_JAGGEDNESS,
  LW_CAVE_WALL_DISTRIBUTION,
  LW_CAVE_METRICS
} LwCaveMetric;

/* No larger than LW_CAVE_SIDE either way. All round it is rock. */
typedef struct
{
  int columns, rows;
  guint64 floor[LW_CAVE_SIDE]; /* bit X of row Y is set where that tile is empty */
} LwCave;

void lw_cave_grow (LwCave *cave, const LwRecipe *recipe);
void lw_cave_measure (const LwCave *cave, double metrics[LW_CAVE_METRICS]);
