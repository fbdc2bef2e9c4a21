#include "agents/detail/ground.h"

#include "agents/detail/relief.h"
#include "agents/noise.h"

#define SHORE_ZONE 240.0 /* metres each side of the shore in which it shapes the ground */
#define LAKE_ZONE 40.0
#define CLIFF_SLOPE 1.7
#define SAND_SLOPE 0.07

/* Rocky shores are ragged at every scale; waves smooth the sandy ones. It does not depend on the
 * spacing, so the shore is in the same place in every export. */
static double
metres_inland (const LwLand *land, LwVec at, double *sand)
{
  double inland = lw_grid_at (land->shore, at);
  if (fabs (inland) >= SHORE_ZONE)
    return inland;
  *sand = lw_min (1.6 * lw_grid_at (land->beach, at), 1);
  double near = lw_ease (90, 45, fabs (inland));
  if (near == 0)
    return inland;
  double ragged = 4.2 * lw_fractal (land->seed + 111, at, 27, 3)
                  + 0.55 * lw_fractal (land->seed + 112, at, 3.1, 2);
  return lw_mix (
      inland, lw_grid_smooth_at (land->shore, at, NULL) + lw_mix (1, 0.16, *sand) * ragged, near);
}

/* Rises at `slope` from the water's edge, and is out of the way by the end of the zone. */
static double
cut_back (double height, double distance, double slope, double zone)
{
  double face = slope * distance / (1 - distance / zone);
  return lw_soft_min (height, face, 0.6 * lw_min (height, face) + 1e-9);
}

static double
sea_floor (const LwLand *land, LwVec at, double out, double sand)
{
  double depth = lw_max (lw_grid_smooth_at (land->seabed, at, NULL), 0.5);
  if (out >= SHORE_ZONE)
    return -depth;
  sand *= lw_ease (120, 0, out);
  double reefs =
      1 + 0.55 * (1 - sand) * lw_ease (110, 10, out) * lw_fractal (land->seed + 113, at, 21, 3);
  return -cut_back (depth, out, lw_mix (0.075, 0.028, sand), SHORE_ZONE) * lw_max (reefs, 0.1)
         - 1e-3;
}

static double
meet_lake (const LwLand *land, const LwLake *lake, LwVec at, double height, LwStillWater *water)
{
  double inside = lw_lake_inside (lake, at);
  if (inside <= -LAKE_ZONE)
    return height;
  inside += 1.3 * lw_fractal (land->seed + 114, at, 15, 3);
  if (-inside < water->bank)
    *water = (LwStillWater){ lake->level, -inside };
  if (inside > 0)
    {
      double shallows = 1 - lw_min (inside / lake->girth, 1);
      double bars =
          1
          + 0.45 * shallows
                * lw_fractal (land->seed + 115, at, lw_clamp (lake->girth / 2, 20, 200), 3);
      return lake->level - 1e-3
             - lake->depth * lw_mix (1 - shallows * shallows, lw_ease (1, 0, shallows), 0.6) * bars;
    }
  double out = lw_min (-inside, LAKE_ZONE - 1e-3), rim = lw_min (0.06 * out, 0.35),
         above = height - lake->level;
  above = lw_mix (above, lw_max (above, rim), lw_ease (LAKE_ZONE - 2, LAKE_ZONE / 2, out));
  return lake->level + (above > 0 ? cut_back (above, out, 0.3, LAKE_ZONE) : above);
}

double
lw_ground_at (const LwLand *land, LwVec at, double spacing, LwStillWater *water)
{
  LwStillWater unwanted;
  double sand = 0, inland = metres_inland (land, at, &sand);
  water = water ? water : &unwanted;
  *water = (LwStillWater){ inland < LW_BANK_REACH ? 0 : NAN,
                           lw_clamp (inland, -LW_BANK_REACH, LW_BANK_REACH) };
  if (inland <= 0)
    return sea_floor (land, at, -inland, sand);

  LwVec slope;
  double height = lw_grid_smooth_at (land->spline, at, &slope);
  double calm = (1 - 0.9 * sand) * lw_ease (-20, 90, inland);
  height += calm * lw_fine_relief (land, at, slope, spacing);
  height = lw_max (
      lw_ecotope_relief (land, at, height, slope, spacing, lw_ease (30, 200, inland), water), 0.12);
  if (inland < SHORE_ZONE)
    height =
        cut_back (height, inland, lw_mix (CLIFF_SLOPE, SAND_SLOPE, sand * lw_ease (12, 4, height)),
                  SHORE_ZONE);
  LW_FOR_EACH (const LwLake, lake, land->waters->lakes)
    height = meet_lake (land, lake, at, height, water);
  return height;
}
