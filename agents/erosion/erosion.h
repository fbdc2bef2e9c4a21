/* The relief that running water leaves on rising ground: the steady state of the stream-power law,
 * in which a channel's slope is `strength * uplift * area^-concavity`, but never past the talus. */
#pragma once

#include "layers/geometry/grid.h"
#include "layers/geometry/hash.h"

typedef struct
{
  /* The result has this grid's shape. Water leaves where it is 0 or less, and at its edge. */
  const LwGrid *uplift;
  /* Ground of the same shape that the relief stands on, or NULL for a level plain. On it, streams
   * that drain more than `trunk_area` m² keep to the floor. They hem in each set of side valleys,
   * so that a change among some does not spread to the rest. */
  const LwGrid *floor;
  double trunk_area;
  double strength;
  double concavity;
  double hillslope_area; /* m² at which slopes give way to channels; more gives broader ridges */
  double talus;          /* the steepest slope, as a rise over a run */
  double summit;         /* if above 0, strength is adjusted until the relief is this high */
  double coarsest_cell;  /* where the solve starts: the main valleys are settled there */
  LwHash seed;
} LwErosion;

/* A new grid of heights above the floor. It is unfinished if the job is cancelled. */
LwGrid *lw_erode (const LwErosion *erosion, const LwJob *job);
