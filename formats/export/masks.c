/* Masks: the ground's covers, its water, and what shaped it. */
#include "agents/forests/habitat.h"
#include "formats/export/writers.h"

/* They follow the covers. */
enum
{
  MASK_WATER = LW_COVERS,
  MASK_ROADS,
  MASK_BUILDINGS,
  MASK_FOREST,
  MASK_FLOW,
  MASK_SLOPE
};

#define WHITE_FLOW_BITS 27 /* 2^27 m², about 134 km², is white */
#define BLACK_FLOW_BITS 6

GStrv
lw_mask_names (void)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  g_strv_builder_addv (names, (const char **) lw_cover_names);
  g_strv_builder_add_many (names, "water", "roads", "buildings", "forest", "flow", "slope", NULL);
  return g_strv_builder_end (names);
}

typedef enum
{
  BUILDINGS,
  WAYS,
  PAVING /* the ways, but for their bridges */
} Claimant;

/* What stands on the ground has claimed it and levelled it; a tunnel has done neither. */
static double
share_claimed (const LwPlan *plan, const LwWindow *window, LwVec at, Claimant by)
{
  double spacing = lw_window_spacing (window), share = 0;
  g_autoptr (GPtrArray) near = lw_claims_near (plan->claims, lw_box_around (at, at, spacing / 2));
  LW_FOR_EACH (const LwClaim, claim, near)
    {
      gboolean is_way =
          claim->use == LW_USE_ROAD || claim->use == LW_USE_STREET || claim->use == LW_USE_SQUARE;
      if (by == BUILDINGS ? is_way || claim->earthwork != LW_EARTH_LEVEL
                          : !is_way || claim->earthwork == LW_EARTH_BURIED
                                || (by == PAVING && claim->earthwork == LW_EARTH_CUT))
        continue;
      double out = lw_claim_distance (claim, at) / spacing,
             across = claim->outline ? 1 : 2 * claim->radius / spacing;
      share = lw_max (share, lw_clamp (0.5 - out, 0, lw_min (across, 1)));
    }
  return share;
}

double
lw_paved_share (const LwPlan *plan, const LwWindow *window, LwVec at)
{
  return share_claimed (plan, window, at, PAVING);
}

static double
mask_at (const LwTask *task, const LwTile *tile, int col, int row)
{
  switch (task->mask)
    {
    case MASK_WATER:
      return lw_tile_is_wet (tile, lw_window_index (&tile->window, col, row));
    case MASK_ROADS:
    case MASK_BUILDINGS:
      return share_claimed (task->plan, &tile->window, lw_window_position (&tile->window, col, row),
                            task->mask == MASK_BUILDINGS ? BUILDINGS : WAYS);
    case MASK_FOREST:
      return lw_forest_share (task->plan, tile, col, row);
    case MASK_FLOW:
      return lw_grid_at (task->plan->streams->flow, lw_window_position (&tile->window, col, row));
    case MASK_SLOPE:
      return lw_atan2 (lw_length (lw_tile_slope (tile, col, row)), 1) / LW_DEGREE;
    default:
      return lw_cover_at (task->plan->land, tile, col, row).weights[task->mask];
    }
}

void
lw_sample_mask (const LwTask *task, LwWindow window, void *values)
{
  g_autoptr (LwTile) tile = lw_plan_tile (task->plan, lw_window_grow (window, 1));
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    ((float *) values)[lw_window_index (&window, col, window.rows - 1 - row)] =
        (float) mask_at (task, tile, col + 1, row + 1);
}

double
lw_mask_shade (int mask, double value)
{
  if (mask == MASK_FLOW)
    value = (lw_log2 (lw_max (value, 1)) - BLACK_FLOW_BITS) / (WHITE_FLOW_BITS - BLACK_FLOW_BITS);
  return lw_clamp (mask == MASK_SLOPE ? value / 90 : value, 0, 1);
}
