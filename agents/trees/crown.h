/* A tree's mesh seen from above: the map's symbol. It holds slopes instead of light, so that each
 * tree can be turned its own way and still be lit from the north-west. */
#pragma once

#include "agents/trees/skeleton.h"

#define LW_CROWN_SIDE 128 /* texels, at the finest level */
#define LW_CROWN_LEVELS 6 /* each half as fine as the last */

/* All are multiplied by `cover`, so that they can be averaged. */
typedef struct
{
  float cover;
  float top;         /* as a share of the tree's height */
  float open;        /* how much of the sky it sees: about 1 at the top, less within */
  float east, north; /* of its normal */
  float bark;
} LwTexel;

typedef struct
{
  double radius; /* from its middle to its sides, in the skeleton's units */
  LwTexel *levels[LW_CROWN_LEVELS];
} LwCrown;

LwCrown *lw_crown_new (const LwSkeleton *skeleton);
void lw_crown_free (LwCrown *crown);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwCrown, lw_crown_free)

/* The level to use where the crown's radius is this many pixels. */
int lw_crown_level (double pixels);
/* Bilinear. `at` is in -1..1 across the crown; beyond that there is nothing. */
LwTexel lw_crown_at (const LwCrown *crown, int level, LwVec at);
