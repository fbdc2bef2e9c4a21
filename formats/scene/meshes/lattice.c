#include "formats/scene/meshes/lattice.h"

#include "formats/scene/meshes/ways.h"

#define FINEST 2.0 /* metres between knots, at most, unless that would pass MOST_SPLIT */
#define MOST_SPLIT 16
#define BLOCK 4 /* cells along the side of what is sampled at once */

/* How far the mesh may be from the ground, in metres. */
#define BY_WAYS 0.07
#define BY_WATER 0.16
#define BY_BUILDINGS 0.3
#define VERGE 1.5 /* metres beside each of those */

int
lw_lattice_split (double spacing)
{
  int split = 1;
  while (split < MOST_SPLIT && spacing / split > FINEST)
    split *= 2;
  return split;
}

static LwKnot
knot_of (const LwTile *tile, int col, int row)
{
  gsize i = lw_window_index (&tile->window, col, row);
  LwVec slope = lw_tile_slope (tile, col, row);
  return (LwKnot){ tile->height[i],
                   tile->water[i],
                   tile->bank[i],
                   { (float) slope.x, (float) slope.y },
                   .river = isfinite (tile->breadth[i]) };
}

static LwKnot *
corner (const LwLattice *lattice, int col, int row)
{
  return lw_knot (lattice, (LwKnotAt){ col * lattice->split, row * lattice->split });
}

/* Tightens the tolerance of the cells that a claim touches. Returns whether there were any. */
static gboolean
watch_claim (const LwLattice *lattice, const LwClaim *claim, double tolerance, float *tolerances)
{
  const LwWindow *cells = &lattice->cells;
  double reach = lw_length (cells->step) / 2 + VERGE;
  LwSpan span = lw_window_span (cells, lw_box_grow (lw_claim_box (claim), 2 * reach));
  gboolean any = FALSE;
  LW_FOR_SPAN (span, col, row)
    {
      LwVec middle = lw_step (lw_window_position (cells, col, row), cells->step, 0.5);
      float *here = &tolerances[lw_window_index (cells, col, row)];
      if (lw_claim_distance (claim, middle) > reach
          || (claim->earthwork == LW_EARTH_BURIED
              && corner (lattice, col, row)->height
                     > claim->heights[0] + lw_bore_height (2 * claim->radius) + 3 * reach))
        continue;
      *here = MIN (*here, (float) tolerance);
      any = TRUE;
    }
  return any;
}

static void
watch_claims (LwLattice *lattice, const LwPlan *plan, LwBox box, float *tolerances)
{
  g_autoptr (GPtrArray) claims = lw_claims_near (plan->claims, box);
  LW_FOR_EACH (LwClaim, claim, claims)
    {
      if (claim->earthwork == LW_EARTH_NONE)
        continue;
      if (claim->earthwork != LW_EARTH_BURIED)
        watch_claim (lattice, claim, claim->outline ? BY_BUILDINGS : BY_WAYS, tolerances);
      else if (lw_window_spacing (&lattice->window) <= FINEST
               && watch_claim (lattice, claim, -1, tolerances))
        g_ptr_array_add (lattice->bores, claim);
    }
}

static void
watch_waters (const LwLattice *lattice, const LwPlan *plan, LwBox box, float *tolerances)
{
  const LwWaters *waters = plan->streams ? plan->streams->waters : plan->land->waters;
  g_autoptr (GArray) near = lw_buckets_find (waters->index, lw_box_grow (box, waters->widest));
  for (guint n = 0; n < near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n));
      const LwNode *node = &lw_nodes (lw_waters_reach (waters, segment.reach))[segment.node];
      watch_claim (lattice,
                   &(LwClaim){ .from = node[0].at, .to = node[1].at, .radius = node->width / 2 },
                   BY_WATER, tolerances);
    }
  LwSpan span = { 0, 0, lattice->cells.cols - 2, lattice->cells.rows - 2 };
  LW_FOR_SPAN (span, col, row)
    {
      double least = INFINITY, most = -INFINITY;
      for (int k = 0; k < 4; k++)
        {
          least = lw_min (least, corner (lattice, col + k % 2, row + k / 2)->bank);
          most = lw_max (most, corner (lattice, col + k % 2, row + k / 2)->bank);
        }
      float *here = &tolerances[lw_window_index (&lattice->cells, col, row)];
      if (least < VERGE && most > -VERGE)
        *here = MIN (*here, (float) BY_WATER);
    }
}

/* The grid's own samples keep their heights, which are those of a heightmap of that size. */
static void
sample_block (const LwLattice *lattice, const LwPlan *plan, int col0, int row0,
              const float *tolerances)
{
  int split = lattice->split;
  LwWindow window = lattice->window;
  window.col0 += col0 * split;
  window.row0 += row0 * split;
  window.cols = MIN (BLOCK * split, window.cols - col0 * split);
  window.rows = MIN (BLOCK * split, window.rows - row0 * split);
  g_autoptr (LwTile) tile = lw_plan_tile (plan, lw_window_grow (window, 1));
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      LwKnot fine = knot_of (tile, col + 1, row + 1),
             *knot = lw_knot (lattice, (LwKnotAt){ col0 * split + col, row0 * split + row });
      if (col % split || row % split)
        *knot = fine;
      else if (isfinite (tolerances[lw_window_index (&lattice->cells, col0 + col / split,
                                                     row0 + row / split)]))
        memcpy (knot->slope, fine.slope, sizeof fine.slope);
    }
}

/* A cell that is halved may oblige its neighbours to be. */
static gboolean
is_needed (const LwLattice *lattice, int col0, int row0, const float *tolerances)
{
  LwSpan span = { MAX (col0 - 1, 0), MAX (row0 - 1, 0), MIN (col0 + BLOCK, lattice->cells.cols - 1),
                  MIN (row0 + BLOCK, lattice->cells.rows - 1) };
  LW_FOR_SPAN (span, col, row)
    if (isfinite (tolerances[lw_window_index (&lattice->cells, col, row)]))
      return TRUE;
  return FALSE;
}

/* Whether a cell is cut from south-west to north-east: that is, more nearly along the contour. */
static gboolean
rises (const LwLattice *lattice, int col, int row)
{
  return fabsf (corner (lattice, col, row)->height - corner (lattice, col + 1, row + 1)->height)
         <= fabsf (corner (lattice, col + 1, row)->height - corner (lattice, col, row + 1)->height);
}

static gboolean
is_used (const LwLattice *lattice, int col, int row)
{
  return col >= 0 && row >= 0 && col < lattice->window.cols && row < lattice->window.rows
         && lw_knot (lattice, (LwKnotAt){ col, row })->used;
}

/* A knot halves the line that runs `half` to either side of it. It is used if the ground strays
 * from that line, or if any of the four finer knots at `finer` and its quarter turns is used. */
static void
judge (const LwLattice *lattice, LwKnotAt at, LwKnotAt half, LwKnotAt finer,
       const float *tolerances)
{
  LwKnot *knot = lw_knot (lattice, at);
  double tolerance = tolerances[lw_window_index (&lattice->cells, at.col / lattice->split,
                                                 at.row / lattice->split)];
  double ends = lw_knot (lattice, (LwKnotAt){ at.col - half.col, at.row - half.row })->height
                + lw_knot (lattice, (LwKnotAt){ at.col + half.col, at.row + half.row })->height;
  knot->used = fabs (knot->height - ends / 2)
               > tolerance * lw_max (lw_window_spacing (&lattice->window) / FINEST, 1);
  for (int turn = 0; turn < 4; turn++, finer = (LwKnotAt){ -finer.row, finer.col })
    knot->used |= is_used (lattice, at.col + finer.col, at.row + finer.row);
}

/* From the finest up: the middles of the squares' sides, and then those of the squares. */
static void
choose_knots (const LwLattice *lattice, const float *tolerances)
{
  int cols = lattice->window.cols, rows = lattice->window.rows;
  for (int half = 1; half < lattice->split; half *= 2)
    {
      int side = 2 * half;
      for (int row = 0; row < rows; row += half)
        for (int col = row % side ? 0 : half; col < cols; col += side)
          judge (lattice, (LwKnotAt){ col, row },
                 row % side ? (LwKnotAt){ 0, half } : (LwKnotAt){ half, 0 },
                 (LwKnotAt){ half / 2, half / 2 }, tolerances);
      for (int row = half; row < rows; row += side)
        for (int col = half; col < cols; col += side)
          {
            gboolean rising = side == lattice->split ? rises (lattice, col / side, row / side)
                                                     : (col / side + row / side) % 2 == 0;
            judge (lattice, (LwKnotAt){ col, row }, (LwKnotAt){ half, rising ? half : -half },
                   (LwKnotAt){ half, 0 }, tolerances);
          }
    }
}

static void
refine (LwLattice *lattice, const LwPlan *plan)
{
  const LwWindow *cells = &lattice->cells;
  LwBox box = lw_box_grow (lw_window_box (cells), lw_window_spacing (cells) + VERGE);
  g_autofree float *tolerances = g_new0 (float, lw_window_count (cells));
  for (gsize i = 0; i < lw_window_count (cells); i++)
    tolerances[i] = INFINITY;
  watch_claims (lattice, plan, box, tolerances);
  watch_waters (lattice, plan, box, tolerances);
  gboolean any = FALSE;
  for (int row = 0; row < cells->rows; row += BLOCK)
    for (int col = 0; col < cells->cols; col += BLOCK)
      if (is_needed (lattice, col, row, tolerances))
        {
          sample_block (lattice, plan, col, row, tolerances);
          any = TRUE;
        }
  if (any)
    choose_knots (lattice, tolerances);
}

LwLattice *
lw_lattice_new (const LwPlan *plan, LwWindow piece)
{
  LwLattice *lattice = g_new0 (LwLattice, 1);
  LwWindow cells = lattice->cells = lw_window_grow (piece, 1);
  int split = lattice->split = lw_lattice_split (lw_window_spacing (&piece));
  lattice->window = (LwWindow){
    cells.origin,       lw_scale (cells.step, 1.0 / split), cells.col0 * split,
    cells.row0 * split, (cells.cols - 1) * split + 1,       (cells.rows - 1) * split + 1
  };
  lattice->knots = g_new0 (LwKnot, lw_window_count (&lattice->window));
  lattice->bores = g_ptr_array_new ();
  g_autoptr (LwTile) tile = lw_plan_tile (plan, lw_window_grow (cells, 1));
  LwSpan all = lw_window_all (&cells);
  LW_FOR_SPAN (all, col, row)
    *corner (lattice, col, row) = knot_of (tile, col + 1, row + 1);
  refine (lattice, plan);
  return lattice;
}

void
lw_lattice_free (LwLattice *lattice)
{
  g_ptr_array_unref (lattice->bores);
  g_free (lattice->knots);
  g_free (lattice);
}

/* Its longest side runs from `a` to `b`. */
/* NOLINTBEGIN(misc-no-recursion): it goes twice as deep as `split` has halvings */
static void
cut (const LwLattice *lattice, LwKnotAt a, LwKnotAt b, LwKnotAt apex, LwTriangleFunc take,
     gpointer data)
{
  LwKnotAt middle = { (a.col + b.col) / 2, (a.row + b.row) / 2 };
  if ((a.col + b.col) % 2 || (a.row + b.row) % 2 || !lw_knot (lattice, middle)->used)
    take ((LwKnotAt[]){ a, b, apex }, data);
  else
    {
      cut (lattice, apex, a, middle, take, data);
      cut (lattice, b, apex, middle, take, data);
    }
}
/* NOLINTEND(misc-no-recursion) */

void
lw_lattice_cut (const LwLattice *lattice, int col, int row, LwTriangleFunc take, gpointer data)
{
  int west = col * lattice->split, east = west + lattice->split;
  int south = row * lattice->split, north = south + lattice->split;
  const LwKnotAt round[] = { { west, south }, { east, south }, { east, north }, { west, north } };
  int first = rises (lattice, col, row) ? 0 : 1;
  cut (lattice, round[first + 2], round[first], round[first + 1], take, data);
  cut (lattice, round[first], round[first + 2], round[(first + 3) % 4], take, data);
}
