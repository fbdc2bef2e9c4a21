#include "agents/explore/measures/forest.h"

#include "agents/explore/measures/scales.h"
#include "agents/forests/habitat.h"
#include "agents/forests/trees.h"

#define PLOT 16.0          /* metres a side */
#define SAMPLES 3000.0     /* over its box, of where it is wooded */
#define MOST_CLEARINGS 0.5 /* of its heart */
#define USUAL_EDGE 2.0     /* times the outline's length */
#define LOWEST_TREES 8.0   /* metres */
#define TALLEST_TREES 24.0

typedef struct
{
  double ground, crowns, volume; /* m², m² and m³ */
  double trees, conifers;
  double *of_species;
} Tally;

static void
count_plot (const LwPlan *plan, LwVec corner, Tally *tally)
{
  g_autoptr (GArray) trees =
      lw_trees_within (plan, (LwBox){ corner.x, corner.y, corner.x + PLOT, corner.y + PLOT });
  tally->ground += PLOT * PLOT;
  for (guint n = 0; n < trees->len; n++)
    {
      const LwTree *tree = &g_array_index (trees, LwTree, n);
      guint species = 0;
      if (tree->plant->group == LW_GROUP_SHRUB
          || !g_ptr_array_find (plan->woods->plants, tree->plant, &species))
        continue;
      double crown = G_PI * lw_square (lw_tree_radius (tree));
      tally->crowns += crown;
      tally->volume += crown * lw_tree_height (tree);
      tally->trees++;
      tally->conifers += tree->plant->group == LW_GROUP_CONIFER;
      tally->of_species[species]++;
    }
}

static void
measure_trees (const LwPlan *plan, const LwForest *forest, guint plots, double *measures)
{
  double area = 0;
  LW_FOR_CELLS (forest->inside, i)
    area += forest->inside->v[i] > 0 ? lw_square (forest->inside->cell) : 0;
  double apart = lw_max (sqrt (area / plots), PLOT);
  g_autofree double *of_species = g_new0 (double, plan->woods->plants->len + 1);
  Tally tally = { .of_species = of_species };
  LwBox box = forest->box;
  LwSpan span = { 0, 0, (int) ((box.x1 - box.x0) / apart), (int) ((box.y1 - box.y0) / apart) };
  LW_FOR_SPAN (span, col, row)
    {
      LwVec middle = { box.x0 + (col + 0.5) * apart, box.y0 + (row + 0.5) * apart };
      if (lw_box_holds (box, middle) && lw_grid_at (forest->inside, middle) > 0)
        count_plot (plan, (LwVec){ middle.x - PLOT / 2, middle.y - PLOT / 2 }, &tally);
    }

  double alike = 0;
  for (guint n = 0; n < plan->woods->plants->len; n++)
    alike += lw_square (of_species[n]);
  /* Crowns that fell at random would leave e^-x of the ground open. */
  measures[LW_FOREST_COVER] =
      tally.trees > 0 ? lw_share (1 - lw_exp2 (-tally.crowns / tally.ground / G_LN2), 1) : 0;
  measures[LW_FOREST_CONIFERS] = lw_share (tally.conifers, tally.trees);
  measures[LW_FOREST_DIVERSITY] =
      lw_share (lw_square (tally.trees) - alike, lw_square (tally.trees));
  measures[LW_FOREST_HEIGHT] = lw_share (tally.volume - LOWEST_TREES * tally.crowns,
                                         (TALLEST_TREES - LOWEST_TREES) * tally.crowns);
}

static void
measure_shape (const LwPlan *plan, const LwForest *forest, double *measures)
{
  LwBox box = forest->box;
  double cell = lw_max (sqrt ((box.x1 - box.x0) * (box.y1 - box.y0) / SAMPLES), LW_HABITAT_CELL);
  g_autoptr (LwGrid) wooded = lw_grid_new (lw_box_grow (box, cell), cell);
  g_autoptr (LwGrid) drawn = lw_grid_like (wooded);
  g_autoptr (LwTile) tile = lw_plan_tile (plan, lw_window_grow (lw_window_of_grid (wooded), 1));
  LwSpan span = { 0, 0, wooded->cols - 1, wooded->rows - 1 };
  double heart = 0, open = 0, edge = 0, outline = 0;
  LW_FOR_SPAN (span, col, row)
    {
      gsize i = lw_grid_index (wooded, col, row);
      LwVec at = lw_grid_position (wooded, col, row);
      double inside = lw_box_holds (box, at) ? lw_grid_at (forest->inside, at) : 0;
      gboolean is_wooded = inside > 0 && lw_forest_share (plan, tile, col + 1, row + 1) > 0.5;
      drawn->v[i] = inside > 0 ? 1 : 0;
      wooded->v[i] = is_wooded ? 1 : 0;
      heart += inside > forest->fringe;
      open += inside > forest->fringe && !is_wooded;
      for (int way = 0; way < 2; way++)
        {
          edge += wooded->v[i] != lw_grid_get (wooded, col - way, row - 1 + way);
          outline += drawn->v[i] != lw_grid_get (drawn, col - way, row - 1 + way);
        }
    }
  measures[LW_FOREST_CLEARINGS] = lw_share (open, MOST_CLEARINGS * heart);
  measures[LW_FOREST_RAGGEDNESS] = lw_against (edge, USUAL_EDGE * outline);
}

void
lw_measure_forest (const LwPlan *plan, const LwForest *forest, guint plots,
                   double measures[LW_FOREST_MEASURES])
{
  measure_trees (plan, forest, plots, measures);
  measure_shape (plan, forest, measures);
}
