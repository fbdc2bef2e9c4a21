/* The points of one piece of terrain. Private to this folder.
 *
 * A grid of 8 m would bury a lane and miss a stream. So beside ways, buildings and shores its cells
 * are halved, and halved again, wherever that brings them nearer to the true ground. Whether a
 * point is used depends only on what lies within a cell of it, so pieces made apart meet exactly.
 */
#pragma once

#include "agents/plan.h"
#include "formats/scene/meshes/mesh.h"

typedef struct
{
  float height, water, bank; /* as a tile's */
  float slope[2];
  guint8 used, river;
} LwKnot;

typedef struct
{
  int split;       /* knots to a cell's side: a power of two */
  LwWindow cells;  /* the grid's samples, with a border of one cell round the piece */
  LwWindow window; /* the knots, over the same ground */
  LwKnot *knots;
  GPtrArray *bores; /* LwClaim: the pieces of tunnel that come near the surface */
} LwLattice;

/* A knot's column and row. */
typedef struct
{
  int col, row;
} LwKnotAt;

/* For a grid of this spacing. */
int lw_lattice_split (double spacing);
LwLattice *lw_lattice_new (const LwPlan *plan, LwWindow piece);
void lw_lattice_free (LwLattice *lattice);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLattice, lw_lattice_free)

static inline gsize
lw_knot_index (const LwLattice *lattice, LwKnotAt at)
{
  return lw_window_index (&lattice->window, at.col, at.row);
}
static inline LwKnot *
lw_knot (const LwLattice *lattice, LwKnotAt at)
{
  return &lattice->knots[lw_knot_index (lattice, at)];
}
static inline LwVec
lw_knot_position (const LwLattice *lattice, LwKnotAt at)
{
  return lw_window_position (&lattice->window, at.col, at.row);
}

/* The piece's own cells, each known by the sample at its south-west corner. */
static inline LwSpan
lw_lattice_own (const LwLattice *lattice)
{
  return (LwSpan){ 1, 1, lattice->cells.cols - 3, lattice->cells.rows - 3 };
}

/* Hands on a cell's triangles, each as three corners that run anticlockwise. */
typedef void (*LwTriangleFunc) (const LwKnotAt *corners, gpointer data);
void lw_lattice_cut (const LwLattice *lattice, int col, int row, LwTriangleFunc take,
                     gpointer data);

void lw_mesh_water (LwMesh *mesh, const LwLattice *lattice);
