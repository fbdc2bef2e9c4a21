#include "agents/cover/cover.h"

#include "agents/noise.h"

#define SUNNY_SIDE 2.6 /* °C more on a slope of 1 that faces south */

const char *const lw_cover_names[LW_COVERS + 1] = { "sand", "grass", "scrub", "marsh",
                                                    "dirt", "rock",  "snow",  NULL };

static double
mottle (LwHash seed, LwVec at, double spacing)
{
  double sum = 0, wavelength = 170, strength = 0.5;
  for (int octave = 0; wavelength > 0.8 && lw_resolved (wavelength, spacing) > 0; octave++)
    {
      sum += strength * lw_resolved (wavelength, spacing)
             * lw_noise (seed + (LwHash) octave, at, wavelength);
      wavelength *= 0.37;
      strength *= 0.8;
    }
  return sum;
}

/* Each cover in turn takes a share of what the earlier ones left. */
static void
take (LwCover *cover, LwCoverKind kind, double share)
{
  double taken = cover->weights[LW_GRASS] * lw_clamp (share, 0, 1);
  cover->weights[kind] += taken;
  cover->weights[LW_GRASS] -= taken;
}

static LwCover
natural_cover (const LwLand *land, const LwTile *tile, int col, int row)
{
  gsize i = lw_window_index (&tile->window, col, row);
  LwVec at = lw_window_position (&tile->window, col, row), slope = lw_tile_slope (tile, col, row);
  double steepness = lw_length (slope), height = tile->height[i],
         inland = lw_grid_at (land->shore, at);
  LwCover cover = { .weights[LW_GRASS] = 1, .temperature = land->temperature };
  if (lw_tile_is_wet (tile, i) && tile->bank[i] < -lw_window_spacing (&tile->window))
    {
      take (&cover, LW_ROCK, lw_ease (0.25, 0.6, steepness));
      take (&cover, inland < 0 ? LW_SAND : LW_DIRT, 1);
      return cover;
    }

  double noise = cover.mottle = mottle (land->seed + 181, at, lw_window_spacing (&tile->window));
  double exposure = cover.exposure = lw_grid_at (land->exposure, at),
         tundra = lw_land_ecotope (land, LW_TUNDRA, at);
  double desert = lw_land_ecotope (land, LW_DESERT, at),
         sun = slope.y / sqrt (1 + steepness * steepness);
  double wet = lw_grid_at (land->moisture, at);
  wet = cover.moisture = lw_clamp (wet * (1 - 0.2 * exposure - 0.22 * sun + 0.1 * noise)
                                       + 0.2 * wet * lw_ease (14, 0, tile->bank[i]),
                                   0, 1);
  double warmth = land->temperature - land->cooling * lw_max (height, 0) + SUNNY_SIDE * sun;
  warmth = cover.temperature = lw_mix (warmth, lw_min (warmth, 3.2), tundra);

  double cold = lw_ease (7.5, 0, warmth) * (1 - tundra), crags = lw_grid_at (land->crags, at);
  double sand = lw_grid_at (land->beach, at) * lw_ease (7, 3, height);
  take (&cover, LW_SNOW,
        lw_ease (0.7, -0.7, warmth + 1.4 * noise + 1.8 * exposure)
            * lw_ease (1.25, 0.75, steepness + 0.2 * noise));
  take (&cover, LW_ROCK,
        lw_ease (0.62, 0.92,
                 steepness + 0.16 * noise
                     + crags * (0.15 * exposure + 0.55 * lw_ease (0.6, 0.9, exposure))
                     + 0.4 * cold));
  take (&cover, LW_SAND,
        lw_ease (0.3, 0.55, sand + 0.13 * noise)
            + lw_ease (0.25, 0.95,
                       desert + 0.35 * noise * lw_ease (1, 0.8, desert) + 1.5 * desert * steepness)
                  * lw_ease (0.42, 0.2, wet));
  take (&cover, LW_ROCK,
        lw_ease (9, 2, inland + 6 * noise) * lw_ease (-6, -2, inland)
            * 0.85); /* the shore that waves keep bare */
  take (&cover, LW_MARSH,
        lw_ease (0.86, 0.97, wet + 0.1 * noise) * lw_ease (0.05, 0.015, steepness));
  take (&cover, LW_DIRT,
        lw_ease (0.24, 0.08, wet + 0.07 * noise)
            + 0.55 * lw_ease (0.42, 0.75, steepness + 0.2 * noise + 0.25 * cold)
                  * lw_ease (0.75, 0.3, wet));
  take (&cover, LW_SCRUB,
        lw_ease (0.15, 0.8,
                 1.2 * lw_min (steepness, 0.42) + 0.62 * noise
                     + 0.5 * lw_ease (0.6, 0.85, wet) * lw_ease (0.95, 0.88, wet)
                     + 0.9 * lw_ease (0.45, 0.15, wet) + 0.5 * tundra - 0.2 * exposure));
  return cover;
}

LwCover
lw_cover_at (const LwLand *land, const LwTile *tile, int col, int row)
{
  LwCover cover = natural_cover (land, tile, col, row);
  if (!tile->tints)
    return cover;
  const LwTint *tint = &tile->tints[lw_window_index (&tile->window, col, row)];
  double left = 1;
  for (int kind = 0; kind < LW_COVERS; kind++)
    left -= tint->covers[kind];
  for (int kind = 0; kind < LW_COVERS; kind++)
    cover.weights[kind] = lw_max (left, 0) * cover.weights[kind] + tint->covers[kind];
  cover.moisture = lw_mix (cover.moisture, tint->moisture, tint->baked);
  cover.temperature = lw_mix (cover.temperature, tint->temperature, tint->baked);
  cover.exposure = lw_mix (cover.exposure, tint->exposure, tint->baked);
  return cover;
}
