#include "agents/forests/habitat.h"

#include "agents/noise.h"

#define TREE_LINE 2.6  /* °C, below which no tree grows */
#define FULL_WOOD 4.8  /* °C, above which the cold thins nothing */
#define SHRUB_LINE 0.8 /* °C */

/* Shares of the places for a plant, on open land. */
#define LONE_TREES 0.0035
#define COPSE_TREES 0.75
#define RIVERSIDE_TREES 0.4
#define SCRUB_SHRUBS 0.05
#define DRY_SHRUBS 0.014
/* What these count for from afar, against a forest's trees. */
#define SHRUB_COVER 0.3
#define PARK_COVER 0.3
#define GARDEN_COVER 0.05

/* Wavelengths, in metres. */
#define COPSE_SIZE 310.0
#define CLEARING_SIZE 270.0
#define STAND_SIZE 290.0
#define GROVE_SIZE 38.0

#define DEEPEST_BAY 1.6 /* in a forest's edge, as a share of its fringe */
#define MIXING                                                                                     \
  9.0 /* doublings of a conifer's weight in the heart of a mixed forest's stand of them */

/* How far from its best a species is at half its weight. */
#define WARMTH_TOLERANCE 5.0
#define MOISTURE_TOLERANCE 0.26
#define STAND_PURITY                                                                               \
  2.6 /* doublings of a species' weight, from the edge of its stand to the heart */

/* Copses keep to hollows and banks, which are damp and no use for grazing. */
static double
wild_trees (const LwWoods *woods, const LwHabitat *habitat, LwVec at, double bank, double mottle)
{
  double lie = 0.55 * (habitat->moisture - 0.6) - 0.12 * habitat->exposure
               + 0.5 * lw_min (habitat->slope, 0.25);
  double copse =
      lw_rerolled_fractal (woods->rerolls, LW_REROLL_VEGETATION, woods->seed + 1, at, COPSE_SIZE, 1)
      + lie + 0.42 * mottle;
  double riverside =
      bank < 20 ? lw_ease (20, 7, bank)
                      * lw_ease (-0.15, 0.5, lw_noise (woods->seed + 2, at, 170) + 0.5 * mottle)
                : 0;
  return lw_ease (0.18, 0.42, habitat->moisture)
         * (LONE_TREES * (0.3 + 9 * lw_ease (0.2, 0.9, copse))
            + COPSE_TREES * lw_ease (0.76, 0.92, copse) + RIVERSIDE_TREES * riverside);
}

LwHabitat
lw_habitat_at (const LwPlan *plan, const LwTile *tile, int col, int row, const LwCover *cover)
{
  gsize i = lw_window_index (&tile->window, col, row);
  const double *weights = cover->weights;
  LwHabitat habitat = { cover->temperature, cover->moisture,
                        lw_length (lw_tile_slope (tile, col, row)), cover->exposure };
  double ground = lw_ease (0.45, 0.12, weights[LW_SAND] + weights[LW_ROCK] + weights[LW_SNOW]);
  /* The wind on a ridge brings the tree line down. */
  double warmth = cover->temperature + 0.9 * cover->mottle - 0.7 * cover->exposure;
  habitat.vigour = lw_mix (0.5, 1, lw_ease (TREE_LINE, FULL_WOOD + 2, warmth))
                   * lw_mix (0.7, 1, lw_ease (0.05, 0.45, cover->moisture));
  if (ground == 0 || lw_tile_is_wet (tile, i))
    return habitat;
  LwVec at = lw_window_position (&tile->window, col, row);
  habitat.soil = ground * lw_ease (TREE_LINE, FULL_WOOD, warmth) * (1 - 0.6 * weights[LW_MARSH]);
  gboolean by_fresh_water = isfinite (tile->breadth[i]) || tile->water[i] > 0;
  habitat.trees = habitat.soil
                  * wild_trees (plan->woods, &habitat, at,
                                by_fresh_water ? tile->bank[i] : INFINITY, cover->mottle);
  habitat.shrubs =
      ground * lw_ease (SHRUB_LINE, TREE_LINE, warmth)
      * (SCRUB_SHRUBS * weights[LW_SCRUB] * lw_mix (0.14, 1, lw_ease (0.1, 0.7, cover->mottle))
         + DRY_SHRUBS * weights[LW_DIRT]);
  return habitat;
}

LwHabitat
lw_habitat_between (const LwHabitat *a, const LwHabitat *b, double t)
{
  return (LwHabitat){ lw_mix (a->warmth, b->warmth, t), lw_mix (a->moisture, b->moisture, t),
                      lw_mix (a->slope, b->slope, t),   lw_mix (a->exposure, b->exposure, t),
                      lw_mix (a->soil, b->soil, t),     lw_mix (a->vigour, b->vigour, t),
                      lw_mix (a->trees, b->trees, t),   lw_mix (a->shrubs, b->shrubs, t) };
}

/* The edge only ever falls short of the outline, so that nothing outside a forest is changed by it.
 * It reaches furthest along valleys, and trails off in stragglers. */
static double
within_edge (const LwForest *forest, const LwHabitat *habitat, LwVec at)
{
  double inside = lw_grid_at (forest->inside, at) - forest->inside->cell / 2,
         fringe = forest->fringe;
  if (inside <= 0 || inside >= DEEPEST_BAY * fringe)
    return inside > 0;
  double bays =
      0.33 + 0.8 * lw_noise (forest->seed + 4, at, 2.4 * fringe) + 0.3 * habitat->exposure;
  double frayed = 0.16 + 0.42 * lw_fractal (forest->seed + 1, at, 0.8 * fringe, 4);
  double shortfall = lw_soft_max (lw_soft_max (bays, 0, 0.4) + frayed, 0.03, 0.12);
  double past = inside / fringe - lw_min (shortfall, DEEPEST_BAY - 0.1);
  return lw_mix (lw_ease (-0.45, 0, past) * lw_ease (0, 0.2, inside / fringe),
                 lw_ease (-0.04, 0.1, past), 0.88);
}

LwStand
lw_stand_at (const LwWoods *woods, const LwHabitat *habitat, LwVec at)
{
  LwStand stand = { 0 };
  double above = 0, strongest = 0;
  for (int n = (int) woods->forests->len - 1; n >= 0 && above < 1 && habitat->soil > 0; n--)
    {
      const LwForest *forest = woods->forests->pdata[n];
      /* One below shows through only at the fringes of those above it. */
      double share =
          lw_box_holds (forest->box, at) ? (1 - above) * within_edge (forest, habitat, at) : 0;
      if (share == 0)
        continue;
      double open = lw_rerolled_fractal (woods->rerolls, LW_REROLL_VEGETATION, forest->seed + 2, at,
                                         CLEARING_SIZE, 4)
                    + 0.15 * habitat->exposure;
      double glade = lw_mix (0.2, 0.66, forest->density);
      /* A copse has no room for a clearing. */
      double presence = share * habitat->soil
                        * (1
                           - 0.97 * lw_ease (glade - 0.08, glade + 0.08, open)
                                 * lw_ease (25, 70, forest->fringe));
      /* Crowns overlap, so the canopy closes well before every place is taken. */
      double stocking = forest->density * lw_mix (0.45, 1.15, forest->density) * (1 - 0.5 * open);
      stand.presence += presence;
      stand.stocking += presence * lw_min (stocking, 1);
      stand.forest = share > strongest ? forest : stand.forest;
      strongest = lw_max (strongest, share);
      above += share;
    }
  return stand;
}

static LwSpot
spot_at (const LwPlan *plan, const LwTile *tile, int col, int row, double radius)
{
  return lw_claims_spot (
      plan->claims, LW_USE_TREE, lw_window_position (&tile->window, col, row), radius,
      tile->height[lw_window_index (&tile->window, col, row)] + plan->woods->reach / 2);
}

static const LwTint *
tint_at (const LwTile *tile, int col, int row)
{
  static const LwTint none = { 0 };
  return tile->tints ? &tile->tints[lw_window_index (&tile->window, col, row)] : &none;
}

static double
brushed (const LwTile *tile, int col, int row, double natural)
{
  const LwTint *tint = tint_at (tile, col, row);
  return lw_mix (natural * (1 - tint->felled), 1,
                 tint->planted * !lw_tile_is_wet (tile, lw_window_index (&tile->window, col, row)));
}

double
lw_forest_share (const LwPlan *plan, const LwTile *tile, int col, int row)
{
  const LwTint *tint = tint_at (tile, col, row);
  LwCover cover = lw_cover_at (plan->land, tile, col, row);
  LwHabitat habitat = lw_habitat_at (plan, tile, col, row, &cover);
  LwStand stand = lw_stand_at (plan->woods, &habitat, lw_window_position (&tile->window, col, row));
  double share = brushed (tile, col, row,
                          tint->locked         ? tint->forest
                          : stand.stocking > 0 ? stand.presence
                                               : 0);
  LwSpot spot = share > 0 ? spot_at (plan, tile, col, row, 0) : (LwSpot){ 0 };
  return spot.blocker || spot.host ? 0 : share;
}

double
lw_stocking_at (const LwPlan *plan, const LwTile *tile, int col, int row, const LwHabitat *habitat,
                const LwStand *stand)
{
  const LwTint *tint = tint_at (tile, col, row);
  LwSpot spot = spot_at (plan, tile, col, row, lw_window_spacing (&tile->window) / 3);
  double natural =
      stand->stocking + (1 - stand->presence) * (habitat->trees + SHRUB_COVER * habitat->shrubs);
  if (spot.host)
    natural =
        habitat->soil
        * (spot.host->use == LW_USE_PARK
               ? PARK_COVER
                     * lw_park_stocking (plan->woods, lw_window_position (&tile->window, col, row))
               : GARDEN_COVER);
  return spot.blocker ? 0 : brushed (tile, col, row, tint->locked ? tint->stocking : natural);
}

double
lw_park_stocking (const LwWoods *woods, LwVec at)
{
  return lw_mix (0.24, 0.8, lw_ease (-0.2, 0.3, lw_noise (woods->seed + 3, at, GROVE_SIZE)));
}

double
lw_plant_weight (const LwPlant *plant, const LwForest *forest, const LwHabitat *habitat, LwVec at)
{
  double misfit = (1 + lw_square ((habitat->warmth - plant->warmth) / WARMTH_TOLERANCE))
                  * (1 + lw_square ((habitat->moisture - plant->moisture) / MOISTURE_TOLERANCE))
                  * (1 + lw_square (lw_square (habitat->slope / plant->slope)));
  double stand = lw_noise (plant->seed + (forest ? forest->seed : 0), at, STAND_SIZE);
  double fit = plant->abundance / misfit, doublings = 2 * STAND_PURITY * stand;
  /* A designer who asks for a mixed forest wants to see both, whichever the climate favours. The
   * conifers take the ridges and the heights. */
  if (forest && forest->groups == LW_TREE_GROUPS && plant->group == LW_GROUP_CONIFER)
    doublings +=
        MIXING
        * (0.15 + lw_fractal (forest->seed + 5, at, STAND_SIZE, 2) + 0.5 * habitat->exposure
           + 0.4 * lw_ease (2 * FULL_WOOD, FULL_WOOD, habitat->warmth));
  return fit * fit * fit * lw_exp2 (doublings);
}
