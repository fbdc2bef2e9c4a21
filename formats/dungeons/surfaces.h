/* The colour of each of a dungeon's textures at one spot. */
#pragma once

#include "formats/dungeons/textures.h"

#define LW_FINEST_NOISE 16 /* bumps to a tile */
#define LW_NOISE_SIDE (LW_FINEST_NOISE * LW_PATCHES_ALONG)

/* A place in a patch. Lengths are tiles. */
typedef struct
{
  LwVec at;   /* from the patch's corner */
  LwVec wide; /* from the first patch's */
  int period; /* after which the textures that run on repeat */
  double pixel;
  LwHash hash;                         /* the patch's own */
  const LwVec *boulders;               /* the middles of the patch's */
  const float (*bumps)[LW_NOISE_SIDE]; /* of noise, in -0.5..0.5 */
} LwSpot;

guint32 lw_surface_colour (LwTexture texture, const LwSpot *spot);

/* Two numbers in -0.5..0.5 from one hash. */
static inline LwVec
lw_scatter (LwHash hash)
{
  return (LwVec){ (double) (hash & 0xffff) / 0xffff - 0.5,
                  (double) (hash >> 16 & 0xffff) / 0xffff - 0.5 };
}
