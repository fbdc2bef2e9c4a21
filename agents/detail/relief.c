#include "agents/detail/relief.h"

#include "agents/noise.h"

#define WIDEST_GULLY 26.0 /* metres */
#define FINEST_GULLY 2.5
#define GULLY_DEPTH 0.05 /* of its width, on a slope of 1 */
#define WIDEST_BUMP 19.0
#define FINEST_BUMP 0.7

#define DUNE_SPACING 135.0
#define DUNE_HEIGHT 15.0
#define WATER_TABLE 0.3 /* metres under the ground of a wetland */

/* Each octave runs down the slope that the last one left, so small gullies branch off large ones.
 */
static double
gullies (LwHash seed, LwVec at, LwVec slope, double spacing, double depth)
{
  double sum = 0, wavelength = WIDEST_GULLY;
  for (int octave = 0; wavelength > FINEST_GULLY && lw_resolved (wavelength, spacing) > 0; octave++)
    {
      LwVec across = lw_left (lw_unit (slope));
      double rise = 0, strength = depth * lw_resolved (wavelength, spacing);
      sum +=
          strength * wavelength * lw_ridges (seed + (LwHash) octave, at, wavelength, across, &rise);
      slope = lw_step (slope, across, 0.8 * LW_TURN * strength * rise);
      wavelength *= 0.46;
      depth *= 0.72;
    }
  return sum;
}

double
lw_fine_relief (const LwLand *land, LwVec at, LwVec slope, double spacing)
{
  if (lw_resolved (WIDEST_GULLY, spacing) == 0)
    return 0;
  double steepness = lw_length (slope), crags = lw_grid_at (land->crags, at), sum = 0;
  /* Ridges are bare and broken; hollows are buried in what fell from them. */
  double bare = lw_ease (-0.75, 0.35, lw_grid_at (land->exposure, at));
  if (steepness > 0.015)
    {
      double patchy = lw_clamp (0.75 + 0.8 * lw_noise (land->seed + 121, at, 140), 0.1, 1.4);
      double depth = GULLY_DEPTH * lw_min (steepness + 0.06, 0.9) * lw_ease (0.015, 0.1, steepness)
                     * lw_mix (0.55, 1.15, crags) * lw_mix (0.45, 1, bare) * patchy;
      sum += gullies (land->seed + 122, at, slope, spacing, depth);
    }

  double rock = crags * bare * lw_ease (0.3, 0.8, steepness),
         soil = 0.005 + 0.02 * lw_min (steepness, 0.5), wavelength = WIDEST_BUMP;
  for (int octave = 0; wavelength > FINEST_BUMP && lw_resolved (wavelength, spacing) > 0; octave++)
    {
      double noise = lw_noise (land->seed + 130 + (LwHash) octave, at, wavelength);
      sum += wavelength * lw_resolved (wavelength, spacing)
             * (soil * noise + 0.11 * rock * (0.3 - fabs (noise)));
      wavelength *= 0.45;
    }
  return sum;
}

/* One field of dunes: a long back to the wind, a sharp crest, and a slip face in the lee. */
static double
dune_field (LwHash seed, LwVec at, LwVec wind, double spacing)
{
  const double crest = 0.78;
  double phase = lw_dot (at, wind) / spacing + 1.1 * lw_noise (seed, at, 4.5 * spacing)
                 + 0.26 * lw_noise (seed + 1, at, 1.1 * spacing);
  double t = phase - lw_floor (phase);
  double profile = t < crest
                       ? lw_ease (0, 1.25 * crest, t) / lw_ease (0, 1.25, 1)
                       : lw_square ((1 - t) / (1 - crest)) * 0.4 + (1 - t) / (1 - crest) * 0.6;
  return profile * lw_ease (-0.55, 0.6, lw_noise (seed + 2, at, 2.3 * spacing));
}

static double
dunes (const LwLand *land, LwVec at, double spacing)
{
  LwHash seed = land->seed + 140;
  double large =
      lw_max (dune_field (seed, at, land->wind, DUNE_SPACING),
              0.8 * dune_field (seed + 3, at, lw_turn (land->wind, 0.22), 0.83 * DUNE_SPACING));
  double small = dune_field (seed + 6, at, lw_turn (land->wind, -0.35), DUNE_SPACING / 5)
                 * lw_resolved (DUNE_SPACING / 8, spacing);
  return DUNE_HEIGHT * (large * (0.85 + 0.4 * lw_noise (seed + 9, at, 900)) + 0.08 * small);
}

/* Metres to the nearest crack of ground that frost has split into polygons. */
static double
frost_crack (LwHash seed, LwVec at, double size)
{
  LwVec p = lw_scale (at, 1 / size);
  double nearest = 9, second = 9;
  for (int k = 0; k < 9; k++)
    {
      int col = lw_floor (p.x) + k % 3 - 1, row = lw_floor (p.y) + k / 3 - 1;
      guint32 bits = lw_lattice (seed, col, row);
      double distance =
          lw_distance (p, (LwVec){ col + (bits & 0xffff) / 65536.0, row + (bits >> 16) / 65536.0 });
      second = lw_min (second, lw_max (nearest, distance));
      nearest = lw_min (nearest, distance);
    }
  return (second - nearest) * size / 2;
}

/* Thaw ponds, and the frost polygons between them. */
static double
tundra (const LwLand *land, LwVec at, double spacing, double *pond)
{
  LwHash seed = land->seed + 150;
  double cracks = lw_resolved (5, spacing) * lw_ease (-0.3, 0.3, lw_noise (seed, at, 260));
  *pond = lw_fractal (seed + 1, at, 120, 2) - 0.22;
  return cracks > 0 ? -0.3 * cracks * lw_ease (1.8, 0, frost_crack (seed + 2, at, 16)) : 0;
}

/* Open pools, and the creeks that wind between them. */
static double
wetland_pool (const LwLand *land, LwVec at)
{
  LwHash seed = land->seed + 160;
  LwVec winding = lw_warp (seed, at, 60, 24);
  double creek = 0.2 - 3.2 * fabs (lw_noise (seed + 1, winding, 310));
  return lw_max (lw_fractal (seed + 2, at, 115, 5) - 0.2 + 0.25 * lw_noise (seed + 3, at, 520),
                 creek);
}

double
lw_ecotope_relief (const LwLand *land, LwVec at, double height, LwVec slope, double spacing,
                   double strength, LwStillWater *water)
{
  double desert = lw_land_ecotope (land, LW_DESERT, at),
         frozen = lw_land_ecotope (land, LW_TUNDRA, at),
         sodden = lw_land_ecotope (land, LW_WETLAND, at);
  if (desert + frozen + sodden == 0)
    return height;
  double gentle = strength * lw_ease (0.25, 0.06, lw_length (slope)), table = height - WATER_TABLE,
         pool = -1;
  if (desert > 0)
    height += desert * gentle * lw_ease (0.3, 0.03, lw_grid_at (land->moisture, at))
              * dunes (land, at, spacing);
  if (frozen > 0)
    {
      height += frozen * gentle * tundra (land, at, spacing, &pool);
      pool -= 1 - frozen;
    }
  if (sodden > 0)
    pool = lw_max (pool, wetland_pool (land, at) - 0.9 * (1 - sodden));

  /* Water cannot lie on a slope. */
  pool -= 1 - strength * lw_ease (0.035, 0.012, lw_length (slope));
  if (pool < -0.15)
    return height;
  if (-40 * pool < water->bank)
    *water = (LwStillWater){ table, -40 * pool };
  return pool > 0 ? table - 1e-3 - lw_min (4 * pool, 1.2 + pool)
                  : lw_mix (height, table, lw_square (1 + pool / 0.15));
}
