#include "agents/detail/ground.h"

#include "agents/detail/relief.h"
#include "agents/noise.h"

#define SHORE_ZONE 240.0 /* metres each side of the shore in which it shapes the ground */
#define LAKE_ZONE 40.0
#define CLIFF_SLOPE 1.7
#define SAND_SLOPE 0.07
#define SEAM_CELLS 3
#define MOST_SEAMS 3
#define RANGE_DETAIL                                                                               \
  40.0 /* metres added to a heightmap, at which the ground has all its fine relief */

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
shelf_depth (const LwLand *land, LwVec at)
{
  return lw_max (lw_grid_smooth_at (land->seabed, at, NULL), 0.5);
}

static double
sea_floor (const LwLand *land, LwVec at, double depth, double out, double sand)
{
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

static LwStillWater
sea_at (double inland)
{
  return (LwStillWater){ inland < LW_BANK_REACH ? 0 : NAN,
                         lw_clamp (inland, -LW_BANK_REACH, LW_BANK_REACH) };
}

/* A heightmap's skirt goes on under the sea. */
static double
skirted_floor (const LwLand *land, LwVec at, double out, double sand)
{
  const LwImports *imports = land->imports;
  double depth = shelf_depth (land, at), near = imports ? lw_grid_at (imports->near, at) : 0;
  if (!imports || near == 0)
    return sea_floor (land, at, depth, out, sand);
  double skirt = lw_max (-lw_grid_smooth_at (imports->floor, at, NULL), 0.01);
  return lw_mix (sea_floor (land, at, lw_mix (depth, skirt, lw_ease (0, 0.5, near)), out, sand),
                 -lw_min (skirt, CLIFF_SLOPE * out + 1e-3),
                 lw_grid_at (imports->kept, at) * lw_ease (0, 0.5, near));
}

static double
generated_ground (const LwLand *land, LwVec at, double spacing, LwStillWater *water)
{
  double sand = 0, inland = metres_inland (land, at, &sand);
  *water = sea_at (inland);
  if (inland <= 0)
    return skirted_floor (land, at, -inland, sand);
  sand *= land->imports ? 1 - lw_grid_at (land->imports->kept, at) : 1;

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
  return height;
}

/* The plan's shore is only as fine as its cells, so close to it the ground's own slope tells how
 * far the water is. */
static double
imported_inland (const LwLand *land, const LwImported *imported, LwVec at, double rise)
{
  double planned = lw_grid_at (land->shore, at), cell = land->shore->cell;
  planned = rise > 0 ? lw_max (planned, 0.1) : lw_min (planned, -0.1);
  double close = lw_ease (2 * cell, cell / 2, fabs (planned)), most = fabs (planned) + cell;
  if (close == 0)
    return planned;
  double measured =
      rise == 0 ? -most : rise / lw_max (lw_length (lw_imported_slope (imported, at)), 1e-6);
  return lw_mix (planned, lw_clamp (measured, -most, most), close);
}

/* The file's own height, to the bit, wherever nothing has been drawn or asked for. */
static double
imported_ground (const LwLand *land, const LwImported *imported, LwVec at, double spacing,
                 LwStillWater *water)
{
  double rise = 0, height = lw_imported_at (imported, at, &rise);
  double shift = imported->shift ? lw_grid_smooth_at (imported->shift, at, NULL) : 0;
  height += shift;
  double inland = imported_inland (land, imported, at, shift != 0 ? height : rise);
  *water = sea_at (inland);
  if (height <= 0)
    return imported->seabed ? lw_min (
               height, sea_floor (land, at, shelf_depth (land, at), lw_max (-inland, 1e-3), 0))
                            : height;

  double added = lw_grid_smooth_at (land->sketched, at, NULL), lowest = lw_min (height, 0.12);
  double detail = lw_max (imported->detail, lw_ease (0, RANGE_DETAIL, added + fabs (shift)));
  if (added > 0 && inland < SHORE_ZONE)
    added = cut_back (added, lw_max (inland, 1e-3), CLIFF_SLOPE, SHORE_ZONE);
  height += added;
  LwVec slope = lw_grid_slope (land->spline, at);
  if (detail > 0)
    height += detail * lw_ease (0, 60, inland) * lw_fine_relief (land, at, slope, spacing);
  return lw_max (
      lw_ecotope_relief (land, at, height, slope, spacing, lw_ease (30, 200, inland), water),
      lowest);
}

/* From the first `count` heightmaps, and the generated land under them. Just outside each, the
 * ground is moved by what it still lacks at the rim, which the plan was too coarse to give it.
 * `seams` bounds the work where many rims lie together. */
/* NOLINTBEGIN(misc-no-recursion): each call has fewer heightmaps and fewer seams */
static double
layered_ground (const LwLand *land, guint count, int seams, LwVec at, double spacing,
                LwStillWater *water)
{
  while (count-- > 0)
    {
      const LwImported *imported = land->imports->list->pdata[count];
      double out = lw_imported_distance (imported, at), seam = SEAM_CELLS * land->height->cell;
      if (out == 0)
        return imported_ground (land, imported, at, spacing, water);
      if (out >= seam || seams == 0)
        continue;
      LwVec rim = lw_box_nearest (imported->box, at);
      LwVec behind = lw_between (rim, at, -1 / (1 + out / land->height->cell));
      LwStillWater own, under;
      /* Mirroring the lack behind the rim carries the slope across it too. */
      double lack = -imported_ground (land, imported, behind, spacing, &own);
      lack += layered_ground (land, count, seams - 1, behind, spacing, &under);
      lack += 2 * imported_ground (land, imported, rim, spacing, &own);
      lack -= 2 * layered_ground (land, count, seams - 1, rim, spacing, &under);
      double share = lw_ease (seam, 0, out),
             height = layered_ground (land, count, seams - 1, at, spacing, water) + share * lack;
      if (!(water->level > 0))
        *water = sea_at (water->bank + share * (own.bank - under.bank));
      return water->bank < 0 && water->level == 0 ? lw_min (height, 0) : height;
    }
  return generated_ground (land, at, spacing, water);
}
/* NOLINTEND(misc-no-recursion) */

double
lw_seeming_depth (const LwLand *land, LwVec at, double depth)
{
  const LwImports *imports = land->imports;
  double near = imports && imports->level_sea ? lw_grid_at (imports->near, at) : 0;
  if (near == 0)
    return depth;
  double out = lw_max (-lw_grid_at (land->shore, at), 1e-3);
  return lw_max (depth,
                 -lw_ease (0, 0.02, near) * sea_floor (land, at, shelf_depth (land, at), out, 0));
}

double
lw_ground_at (const LwLand *land, LwVec at, double spacing, LwStillWater *water)
{
  LwStillWater unwanted;
  water = water ? water : &unwanted;
  double height = layered_ground (land, land->imports ? land->imports->list->len : 0, MOST_SEAMS,
                                  at, spacing, water);
  if (height <= 0)
    return height;
  LW_FOR_EACH (const LwLake, lake, land->waters->lakes)
    height = meet_lake (land, lake, at, height, water);
  return height;
}
