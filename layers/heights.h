/* The samples of a heightmap's file. Once read they never change, so threads and snapshots share
 * them. */
#pragma once

#include "layers/geometry/hash.h"

typedef struct
{
  int cols, rows;    /* at least 2 each */
  float *v;          /* all finite; row 0 is the southmost */
  LwVec cell;        /* metres between samples */
  gboolean has_cell; /* the file gave that; otherwise it is a guess */

  /* The samples `black` and `white` stand for `lowest` and `highest` metres, unless a feature says
   * otherwise. In a file of metres both pairs are its extremes. */
  double black, white, lowest, highest;
  gboolean has_range; /* the file gave those metres; otherwise they are a guess */

  GPtrArray *notes; /* sentences: what was guessed or mended, other than the cell and the range */
  LwHash hash;      /* of the samples and what they stand for */
} LwHeights;

/* With no samples yet. */
LwHeights *lw_heights_new (void);
LwHeights *lw_heights_ref (const LwHeights *heights);
void lw_heights_unref (LwHeights *heights);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwHeights, lw_heights_unref)

static inline gsize
lw_heights_count (const LwHeights *heights)
{
  return (gsize) heights->cols * heights->rows;
}
/* Metres from the first sample to the last. */
static inline LwVec
lw_heights_extent (const LwHeights *heights)
{
  return (LwVec){ (heights->cols - 1) * heights->cell.x, (heights->rows - 1) * heights->cell.y };
}
/* Sets the hash, once all else is final. */
void lw_heights_seal (LwHeights *heights);
