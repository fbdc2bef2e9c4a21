/* The surfaces of a dungeon, worked out for one size of tile. Each is a few square patches of a
 * tile's size, made when they are first asked for. Any thread may use them. */
#pragma once

#include "layers/geometry/hash.h"

#define LW_PATCHES_ALONG 4
#define LW_PATCHES (LW_PATCHES_ALONG * LW_PATCHES_ALONG)
#define LW_BOULDERS_ALONG 3 /* a tile */

typedef enum
{
  /* Any patch of these fits beside any other. Their pixels are 0xAARRGGBB, not premultiplied. */
  LW_TEXTURE_FLAGSTONES,
  LW_TEXTURE_COBBLES,
  LW_TEXTURE_MASONRY,
  LW_TEXTURE_RUBBLE,
  LW_TEXTURE_DOOR_ACROSS, /* in a wall that runs east and west */
  LW_TEXTURE_DOOR_DOWN,
  /* These run on from one patch to the next, row by row. */
  LW_TEXTURE_EARTH,
  LW_TEXTURE_BEDROCK,
  LW_TEXTURE_SCREE,    /* round the corners of tiles, to join their rubble into one heap */
  LW_TEXTURE_WATER,    /* its alpha is noise, for the shore to wander by */
  LW_TEXTURE_BOULDERS, /* alpha, the number of the boulder, and two bytes of brightness */
  LW_TEXTURES
} LwTexture;

typedef struct LwTextures LwTextures;

/* `side` is in pixels. If they are `interchangeable`, all patches fit beside each other, as a
 * tileset needs, at the cost of a pattern that repeats. The last few are remembered. */
LwTextures *lw_textures_get (int side, gboolean interchangeable);
void lw_textures_unref (LwTextures *textures);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTextures, lw_textures_unref)

int lw_textures_side (const LwTextures *textures);
/* Top row first. The textures own it. */
const guint32 *lw_textures_patch (LwTextures *textures, LwTexture texture, int patch);

/* The boulders that reach into a patch are numbered row by row, from one outside its corner. */
#define LW_BOULDERS ((LW_BOULDERS_ALONG + 2) * (LW_BOULDERS_ALONG + 2))
/* In tiles from the patch's top left corner. */
LwVec lw_textures_boulder (const LwTextures *textures, int patch, int boulder);

/* Of all four channels. `share` is of `to`, in 0..256. */
static inline guint32
lw_blend (guint32 from, guint32 to, guint32 share)
{
  guint32 even = (from & 0xff00ff) * (256 - share) + (to & 0xff00ff) * share;
  guint32 odd = (from >> 8 & 0xff00ff) * (256 - share) + (to >> 8 & 0xff00ff) * share;
  return (even >> 8 & 0xff00ff) | (odd & 0xff00ff00);
}
