/* Woods from afar, where a tree is smaller than a pixel. */
#include "agents/forests/habitat.h"
#include "agents/noise.h"
#include "formats/map/trees.h"

#define CLOSING 3.4 /* how fast the canopy closes as more places are taken */

#define FAINTEST 0.012 /* the stocking of lone trees, which from afar would only be a stain */

#define SELF_SHADE 0.85 /* what its own shadows leave of the leaves' colour */
#define FLOOR_COLOUR 0x46573a

static LwColour
leaf_colour (const LwWoods *woods, const LwStand *stand, const LwHabitat *habitat, LwVec at)
{
  guint groups = stand->forest ? stand->forest->groups : LW_TREE_GROUPS;
  LwColour mean = lw_rgb (FLOOR_COLOUR);
  double total = 0;
  LW_FOR_EACH (const LwPlant, plant, woods->plants)
    if (groups >> plant->group & 1)
      {
        double weight = lw_plant_weight (plant, stand->forest, habitat, at);
        total += weight;
        mean = lw_blend (mean, lw_rgb (plant->colour), weight / total);
      }
  return mean;
}

/* Lumps a few pixels wide, whatever the zoom, in about -1..1. */
static double
lumps (LwHash seed, LwVec at, double spacing)
{
  return 0.7 * lw_noise (seed, at, 1.45 * spacing) + 0.45 * lw_noise (seed + 1, at, 3.1 * spacing);
}

LwColour
lw_with_canopy (const LwPixel *pixel, const LwCover *cover, LwColour ground)
{
  const LwWoods *woods = pixel->plan->woods;
  LwHabitat habitat = lw_habitat_at (pixel->plan, pixel->tile, pixel->col, pixel->row, cover);
  if (habitat.soil == 0 && !pixel->tile->tints)
    return ground;
  LwStand stand = lw_stand_at (woods, &habitat, pixel->at);
  double stocking =
      lw_stocking_at (pixel->plan, pixel->tile, pixel->col, pixel->row, &habitat, &stand)
      - FAINTEST;
  if (stocking <= 0)
    return ground;
  double closed = 1 - lw_exp2 (-CLOSING * stocking * lw_square (habitat.vigour) / G_LN2);
  LwColour floor = lw_blend (ground, lw_rgb (FLOOR_COLOUR), 0.6 * closed * closed);
  double near = lw_crowns_shown (pixel->spacing);
  if (near == 1 || pixel->bare)
    return floor;

  /* The same lumps a little toward the sun tell their lit sides from their shaded ones. */
  const LwVec toward_sun = { -0.62, 0.5 };
  double lump = lumps (woods->seed + 11, pixel->at, pixel->spacing);
  double relief =
      lump
      - lumps (woods->seed + 11, lw_step (pixel->at, toward_sun, pixel->spacing), pixel->spacing);
  double grain = lw_clamp (LW_HABITAT_CELL / pixel->spacing, 0.3, 1);
  double covered = lw_clamp (closed + 2.6 * grain * lump * closed * (1 - closed), 0, 1);
  LwColour leaves = lw_dim (leaf_colour (woods, &stand, &habitat, pixel->at),
                            SELF_SHADE * (1 + grain * (0.22 * relief + 0.14 * lump)));
  /* The crowns that are fading in hide what they lie over, so this stays until they are strong. */
  return lw_blend (floor, leaves, covered * (1 - near * near));
}

LwColour
lw_with_woodland_tint (const LwPixel *pixel, LwColour paper)
{
  if (pixel->water >= 1)
    return paper;
  LwCover cover = lw_cover_at (pixel->land, pixel->tile, pixel->col, pixel->row);
  LwHabitat habitat = lw_habitat_at (pixel->plan, pixel->tile, pixel->col, pixel->row, &cover);
  LwStand stand = lw_stand_at (pixel->plan->woods, &habitat, pixel->at);
  double edge = lw_min (0.012 * pixel->spacing, 0.08) + 0.005;
  return lw_blend (paper, lw_rgb (LW_WOODLAND_TINT),
                   0.85
                       * lw_ease (0.17 - edge, 0.17 + edge,
                                  lw_stocking_at (pixel->plan, pixel->tile, pixel->col, pixel->row,
                                                  &habitat, &stand)));
}
