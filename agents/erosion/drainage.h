/* Where the water on a grid goes. Every cell drains, cell by cell, to an outlet: water in a closed
 * hollow leaves over the lowest pass in its rim. */
#pragma once

#include "layers/geometry/grid.h"
#include "layers/geometry/hash.h"

typedef struct
{
  gsize count;
  int cols;
  double cell;
  guint8 *outlet;    /* set by the caller before routing; the grid's edge starts as outlets */
  guint32 *receiver; /* an outlet's is itself */
  guint32 *order;    /* every cell comes before its receiver */
  float *area;       /* m² that drain through each cell, after lw_drainage_gather() */
} LwDrainage;

LwDrainage *lw_drainage_new (const LwGrid *shape);
void lw_drainage_free (LwDrainage *drainage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwDrainage, lw_drainage_free)

/* Each cell picks a lower neighbour at random, favouring the steepest: always taking the steepest
 * would make valleys follow the grid's eight directions. */
void lw_drainage_route (LwDrainage *drainage, const LwGrid *height, LwHash seed, const LwJob *job);
/* `rain` scales what each cell adds; NULL for 1. */
void lw_drainage_gather (LwDrainage *drainage, const float *rain);

/* Metres from a cell to its receiver. */
static inline float
lw_drainage_run (const LwDrainage *drainage, guint32 cell)
{
  int apart = ABS ((int) drainage->receiver[cell] - (int) cell);
  return (float) (apart == 1 || apart == drainage->cols ? drainage->cell
                                                        : drainage->cell * G_SQRT2);
}

/* Makes the routed heights fall all the way: each hollow is mostly filled, keeping its shape so
 * that it leaves no level pan, and its rim is cut by the rest, at most `deepest_cut` metres. */
void lw_drainage_mend (const LwDrainage *drainage, LwGrid *height, double deepest_cut);
