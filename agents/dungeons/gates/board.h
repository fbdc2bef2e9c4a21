/* A plan as a player meets it. Its cells are the tiles with a rim of rock round them, so that every
 * tile has eight neighbours. A set of locks has bit n for lock n. */
#pragma once

#include "agents/dungeons/dungeon.h"

#define LW_ALL_LOCKS (~0U)
#define LW_FAR G_MAXINT /* the distance to what cannot be reached */

typedef struct
{
  int stride, count;
  int sides[4];      /* what to add to a cell to go north, east, south and west */
  guint8 *tiles;     /* LwTileType */
  guint8 *gates;     /* the lock of a cell's gate, or 0 */
  guint8 *keys;      /* and of its key */
  int start, goal;   /* 0, which is rock, if there is none */
  guint8 *stages;    /* from the last lw_board_play() */
  int *steps;        /* from the last lw_board_spread() */
  int *queue, ended; /* the cells that the last of either reached, in order, and how many */
} LwBoard;

LwBoard *lw_board_new (const LwDungeon *dungeon);
void lw_board_free (LwBoard *board);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwBoard, lw_board_free)

static inline int
lw_board_cell (const LwBoard *board, LwSquare at)
{
  return (at.y + 1) * board->stride + at.x + 1;
}
static inline LwSquare
lw_board_square (const LwBoard *board, int cell)
{
  return (LwSquare){ cell % board->stride - 1, cell / board->stride - 1 };
}

/* Explores from the start, and picks up the keys of `allowed` only. Returns those that it found. */
guint lw_board_play (LwBoard *board, guint allowed);
static inline gboolean
lw_board_reached (const LwBoard *board, int cell)
{
  return board->stages[cell] != LW_NO_STAGE;
}

/* Measures walks from a cell, through the gates of `held`. */
void lw_board_spread (LwBoard *board, int from, guint held);
/* The next cell on the way back to where that began; 0 there. */
int lw_board_step_back (const LwBoard *board, int cell);

/* A new array of how far each cell is from rock, in half tiles. */
guint8 *lw_board_measure_clearance (const LwBoard *board);
