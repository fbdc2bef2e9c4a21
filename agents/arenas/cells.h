/* An arena's grid: where its cells lie, and walks over them. A cell is an index, row by row. */
#pragma once

#include "agents/arenas/arena.h"

#define LW_NO_CELL 0 /* a corner, which is always outside */

/* NOLINTBEGIN(bugprone-macro-parentheses): it declares the name that it is given */
#define LW_FOR_ARENA(cell) for (int cell = 0; (cell) < LW_ARENA_CELLS; (cell)++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* In metres. */
static inline double
lw_cell_size (const LwArenaGround *ground)
{
  return (ground->box.x1 - ground->box.x0) / LW_ARENA_SIDE;
}

static inline int
lw_cell_of (int col, int row)
{
  return row * LW_ARENA_SIDE + col;
}

/* A *spot* is a place in columns and rows. The middle of a cell is at whole numbers. */
static inline LwVec
lw_cell_spot (int cell)
{
  int row = cell / LW_ARENA_SIDE;
  return (LwVec){ cell % LW_ARENA_SIDE, row };
}

static inline LwVec
lw_spot_at (const LwArenaGround *ground, LwVec at)
{
  double size = lw_cell_size (ground);
  return (LwVec){ (at.x - ground->box.x0) / size - 0.5, (ground->box.y1 - at.y) / size - 0.5 };
}

static inline LwVec
lw_spot_place (const LwArenaGround *ground, LwVec spot)
{
  double size = lw_cell_size (ground);
  return (LwVec){ ground->box.x0 + (spot.x + 0.5) * size, ground->box.y1 - (spot.y + 0.5) * size };
}

/* A spot beyond the grid gives a cell on its rim. */
static inline int
lw_spot_cell (LwVec spot)
{
  return lw_cell_of ((int) lw_clamp (spot.x + 0.5, 0, LW_ARENA_SIDE - 1),
                     (int) lw_clamp (spot.y + 0.5, 0, LW_ARENA_SIDE - 1));
}

static inline gboolean
lw_arena_holds (const LwArenaGround *ground, LwVec at)
{
  return lw_box_holds (ground->box, at) && lw_line_holds (ground->feature->points, at);
}

/* The cells whose middles are in a box of spots. */
LwSpan lw_cells_within (LwBox spots);
/* The open cell from which one walks to a place: its own, or one close by; or LW_NO_CELL. */
int lw_cells_door (const guint8 *cells, LwVec spot);
/* Whether the straight line between two spots passes only open cells without those `traits`. */
gboolean lw_cells_in_view (const guint8 *cells, const LwArenaGround *ground, LwCellTraits traits,
                           LwVec from, LwVec to);

/* The shortest walks from one cell, in eight directions, cutting no corner. */
typedef struct
{
  guint16 costs[LW_ARENA_CELLS]; /* 0 for a cell that is not open */
} LwWalks;

#define LW_STRAIGHT_COST 12
#define LW_UNREACHED G_MAXUINT16

void lw_walks_find (LwWalks *walks, const guint8 *cells, int from);
/* The next cell on the way back from one that was reached; LW_NO_CELL at the start. */
int lw_walks_back (const LwWalks *walks, int cell);

static inline gboolean
lw_walks_reach (const LwWalks *walks, int cell)
{
  return walks->costs[cell] != 0 && walks->costs[cell] != LW_UNREACHED;
}

/* In cells; infinite if it is not reached. */
static inline double
lw_walks_length (const LwWalks *walks, int cell)
{
  return lw_walks_reach (walks, cell) ? (walks->costs[cell] - 1.0) / LW_STRAIGHT_COST : INFINITY;
}
