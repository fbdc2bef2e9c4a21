/* Measures one tree. docs/metrics.md has the definitions. */
#pragma once

#include "agents/trees/skeleton.h"

/* Each is in 0..1. */
typedef enum
{
  LW_TREE_HEIGHT,
  LW_TREE_SLENDERNESS,
  LW_TREE_SYMMETRY,
  LW_TREE_BRANCHING,
  LW_TREE_LIGHT,
  LW_TREE_FULLNESS,
  LW_TREE_TRUNK,
  LW_TREE_MEASURES
} LwTreeMeasure;

/* `size` is its species' height, in metres. */
void lw_measure_tree (const LwSkeleton *skeleton, double size, double measures[LW_TREE_MEASURES]);
