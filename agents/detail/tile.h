/* A block of samples of the finished world, at any resolution. Row 0 is the southmost. */
#pragma once

#include "layers/geometry/grid.h"
#include "layers/kinds/kinds.h"

/* Part of a lattice. Samples are placed by their number in the whole lattice, so they have the
 * same positions, to the bit, however it is cut into tiles. */
typedef struct
{
  LwVec origin, step;
  int col0, row0, cols, rows;
} LwWindow;

/* What brushes and locks say of a sample, apart from its height. */
typedef struct
{
  float covers[LW_COVERS]; /* what they lack of 1 is left to nature */
  float planted, felled;   /* 0..1 */
  LwForestType trees;      /* that are planted */
  float baked;             /* 0..1: how far a lock's climate, which follows, takes over */
  float moisture, temperature, exposure;
  gboolean locked;        /* no generator may change its ground or its trees */
  float stocking, forest; /* of those trees, as seen from afar */
} LwTint;

typedef struct
{
  LwWindow window;
  float *height;  /* of the ground, the beds of all waters included */
  float *water;   /* the level of the nearest water, where there is some near; else NaN */
  float *bank;    /* metres from that water's edge, negative within it; at most LW_BANK_REACH */
  float *breadth; /* of that water, if it is a river; else infinite */
  float *guard;   /* 0..1: how far a hand edit forbids generators to change the ground */
  LwTint *tints;  /* NULL while all would be zero */
} LwTile;

static inline LwVec
lw_window_position (const LwWindow *window, int col, int row)
{
  return (LwVec){ window->origin.x + (window->col0 + col) * window->step.x,
                  window->origin.y + (window->row0 + row) * window->step.y };
}
static inline gsize
lw_window_index (const LwWindow *window, int col, int row)
{
  return (gsize) row * window->cols + col;
}
static inline gsize
lw_window_count (const LwWindow *window)
{
  return (gsize) window->cols * window->rows;
}
static inline double
lw_window_spacing (const LwWindow *window)
{
  return lw_max (window->step.x, window->step.y);
}
static inline LwSpan
lw_window_all (const LwWindow *window)
{
  return (LwSpan){ 0, 0, window->cols - 1, window->rows - 1 };
}

LwWindow lw_window_of_grid (const LwGrid *grid);
/* With `border` more samples on every side. */
LwWindow lw_window_grow (LwWindow window, int border);
/* At most `count` of its rows, from `first`. */
LwWindow lw_window_rows (LwWindow window, int first, int count);
LwBox lw_window_box (const LwWindow *window);
/* The samples inside `box`, and perhaps one more on each side. */
LwSpan lw_window_span (const LwWindow *window, LwBox box);

LwTile *lw_tile_new (LwWindow window);
void lw_tile_need_tints (LwTile *tile);
void lw_tile_free (LwTile *tile);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTile, lw_tile_free)

static inline gboolean
lw_tile_is_wet (const LwTile *tile, gsize i)
{
  return tile->bank[i] < 0 && tile->height[i] <= tile->water[i];
}
/* For a sample that is not on the tile's border. */
LwVec lw_tile_slope (const LwTile *tile, int col, int row);
