/* The pieces that the kit is built from, read from their rows of letters. */
#pragma once

#include "agents/dungeons/dungeon.h"

#define LW_LARGEST_PIECE 64 /* tiles along a side */

typedef struct
{
  LwSquare at;
  int heading; /* out of the piece */
} LwDoor;

typedef struct
{
  int width, height;    /* with its walls */
  guint8 *tiles;        /* LwTileType, row by row; its doors are left solid */
  GArray *doors;        /* LwDoor */
  gboolean is_corridor; /* it has corridor tiles and no plain floor */
  double weight;
  int part; /* the index of the part that it came from, or -1 */
} LwPiece;

/* NULL if the rows make no piece. The error goes on from the piece's name: "has no door". */
LwPiece *lw_piece_parse (const char *rows, GError **error);
void lw_piece_free (LwPiece *piece);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPiece, lw_piece_free)

/* Of LwPiece. It is never freed. */
const GPtrArray *lw_built_in_pieces (void);

/* Reads rows of LW_TILE_LETTERS, with white space between them, into a new array of LwTileType.
 * NULL if they are not a rectangle of those, with an error in the same form. */
guint8 *lw_tiles_parse (const char *rows, int *width, int *height, GError **error);
/* A new string, of a rectangle within the plan. */
char *lw_tiles_format (const LwDungeon *plan, LwRect rect);
