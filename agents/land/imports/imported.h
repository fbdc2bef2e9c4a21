/* A heightmap as it lies in the world: its file's samples, in metres, at any point. */
#pragma once

#include "layers/feature.h"
#include "layers/geometry/grid.h"

typedef struct
{
  LwFeature *feature;
  const LwHeights *heights; /* the feature's */
  LwBox corners;            /* where its outermost samples lie */
  LwBox box;                /* the same, but going on for ever past any edge of the world */
  LwVec cell;
  double scale, offset;   /* make metres of a sample */
  double lowest, highest; /* metres, of its black and white */
  double detail;
  gboolean streams, seabed;
  LwGrid *shift; /* metres by which later heightmaps move it to meet them; or NULL */
} LwImported;

/* The feature must have heights, and corners that span an area. */
LwImported *lw_imported_new (const LwFeature *feature, LwBox world);
void lw_imported_free (LwImported *imported);

/* Passes through every sample, and repeats the outermost beyond them. A sea that the file holds
 * level at 0 has no slope to say where its shore is, so `rise` is the height with that sea sunk as
 * far as the land beside it stands: it crosses 0 on a smooth line between the samples. */
double lw_imported_at (const LwImported *imported, LwVec at, double *rise);
/* Of that rise. */
LwVec lw_imported_slope (const LwImported *imported, LwVec at);

static inline gboolean
lw_imported_encloses (const LwImported *imported, LwBox box)
{
  return lw_box_holds (imported->box, (LwVec){ box.x0, box.y0 })
         && lw_box_holds (imported->box, (LwVec){ box.x1, box.y1 });
}
/* Metres outside its box, or 0. */
static inline double
lw_imported_distance (const LwImported *imported, LwVec at)
{
  return lw_distance (at, lw_box_nearest (imported->box, at));
}
