/* How one tile looks, which depends on itself and its eight neighbours alone. So the editor, the
 * picture and Tiled's tileset all show the same art. */
#pragma once

#include "agents/dungeons/dungeon.h"
#include "formats/dungeons/textures.h"

#define LW_LARGEST_TILE 128 /* pixels */

/* A mask has a bit for each of nine tiles, row by row. */
#define LW_AROUND(dx, dy) (1 << (3 * ((dy) + 1) + (dx) + 1))
#define LW_ITSELF LW_AROUND (0, 0)
#define LW_ALL_AROUND 0x1ff

typedef struct
{
  guint16 rock, water;
  guint16 built; /* open tiles with masonry round them, and not a cave's boulders */
  guint8 type;   /* LwTileType */
  guint8 scree;  /* a bit for each corner, row by row, where two tiles of rubble meet */
  guint8 turned; /* a doorway in a wall that runs north and south */
  guint8 choice; /* the patch of the textures that are picked at random */
  guint8 place;  /* and of those that run on */
  guint8 spare;  /* so that it has no padding, and can be compared as bytes */
} LwTileLook;

/* A new array with a byte for each tile: whether it is built. */
guint8 *lw_dungeon_find_built (const LwDungeon *dungeon);
LwTileLook lw_look_at (const LwDungeon *dungeon, const guint8 *built, LwSquare at);

/* Both fill a square of cairo's ARGB32, whose rows are `stride` pixels apart. */
void lw_look_paint (const LwTileLook *look, LwTextures *textures, guint32 *pixels, gsize stride);
/* With a premultiplied colour where there is floor, and with nothing elsewhere. */
void lw_look_wash (const LwTileLook *look, LwTextures *textures, guint32 colour, guint32 *pixels,
                   gsize stride);
