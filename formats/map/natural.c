/* The natural style: the colours of the ground's cover, in warm sun and cool shade. */
#include "agents/cover/cover.h"
#include "agents/noise.h"
#include "formats/map/trees.h"

static const LwStop grass[] = { { 0.15, 0xc6b887 }, { 0.36, 0xb3b07a }, { 0.52, 0x98a56a },
                                { 0.7, 0x77955a },  { 0.95, 0x5a824f }, { INFINITY } };
static const LwStop scrub[] = {
  { 0.1, 0xab9b72 }, { 0.33, 0x8c8c5e }, { 0.55, 0x62794d }, { 0.85, 0x446745 }, { INFINITY }
};
static const LwStop sea[] = { { 0, 0xa3d0c4 },  { 0.9, 0x74bbbb }, { 3.5, 0x4f9fb0 },
                              { 11, 0x3a83a3 }, { 30, 0x2c6890 },  { 75, 0x224f77 },
                              { INFINITY } };
static const LwStop fresh[] = {
  { 0, 0x84b6b4 }, { 0.8, 0x62a6c0 }, { 3, 0x478fb2 }, { 14, 0x2f6a92 }, { INFINITY }
};

/* Dry country shows the beds of its rock as bands of colour. */
static LwColour
bedrock (const LwPixel *pixel, const LwCover *cover, guint32 plain)
{
  double arid = lw_land_ecotope (pixel->land, LW_BADLANDS, pixel->at)
                + 0.8 * lw_land_ecotope (pixel->land, LW_PLATEAU, pixel->at)
                + lw_land_ecotope (pixel->land, LW_DESERT, pixel->at);
  if (arid == 0)
    return lw_rgb (plain);
  double bed = lw_fractal (pixel->land->seed + 191,
                           (LwVec){ pixel->height + 1.5 * cover->mottle, 0 }, 13, 2);
  return lw_blend (lw_rgb (plain),
                   lw_blend (lw_rgb (0xb08468), lw_rgb (0xd2c0a0), lw_ease (-0.7, 0.5, bed)),
                   lw_min (arid, 1));
}

void
lw_cover_colours (const LwPixel *pixel, const LwCover *cover, LwColour colours[LW_COVERS])
{
  double alpine = lw_ease (9.5, 2.5, cover->temperature),
         desert = lw_land_ecotope (pixel->land, LW_DESERT, pixel->at);
  colours[LW_SAND] = lw_blend (lw_rgb (0xdfd2ab), lw_rgb (0xd9b986), desert);
  colours[LW_GRASS] = lw_blend (lw_ramp (grass, cover->moisture), lw_rgb (0xa6a67c), 0.75 * alpine);
  colours[LW_SCRUB] = lw_blend (lw_ramp (scrub, cover->moisture), lw_rgb (0x867c5e), 0.75 * alpine);
  colours[LW_MARSH] =
      lw_blend (lw_rgb (0x5d8258), lw_rgb (0x8a9560), lw_ease (-0.5, 0.6, cover->mottle));
  colours[LW_DIRT] = bedrock (pixel, cover, 0xab9a78);
  colours[LW_ROCK] = bedrock (pixel, cover, 0x9b958a);
  colours[LW_SNOW] = lw_rgb (0xe9edf1);
}

static LwColour
ground (const LwPixel *pixel)
{
  LwCover cover = lw_cover_at (pixel->land, pixel->tile, pixel->col, pixel->row);
  LwColour colours[LW_COVERS];
  lw_cover_colours (pixel, &cover, colours);
  LwColour sum = { 0, 0, 0 };
  for (int kind = 0; kind < LW_COVERS; kind++)
    sum = (LwColour){ sum.r + cover.weights[kind] * colours[kind].r,
                      sum.g + cover.weights[kind] * colours[kind].g,
                      sum.b + cover.weights[kind] * colours[kind].b };

  double grain =
      1 + 0.05 * cover.mottle * (1 - cover.weights[LW_SNOW] - 0.8 * cover.weights[LW_SAND]);
  double wet_edge = pixel->river ? 1 : lw_mix (0.86, 1, lw_ease (0, 5, pixel->bank));
  sum = lw_with_canopy (pixel, &cover, lw_dim (sum, grain * wet_edge));
  if (pixel->bare)
    return sum;
  /* The sky lights a ridge from all round, and a valley only from above. */
  return lw_in_sun (sum, pixel->sun, 1 + 0.2 * cover.exposure);
}

LwColour
lw_natural_water (LwWater water, double spacing)
{
  if (water.level <= LW_SEA_LEVEL_PLAY && !water.river)
    return lw_ramp (sea, water.depth);
  LwColour colour = lw_ramp (fresh, water.depth + (water.river ? lw_min (0.15 * spacing, 1.5) : 0));
  /* A river at sea level takes the sea's colour, so that they meet without a line. */
  return lw_blend (lw_ramp (sea, water.depth), colour, lw_ease (0, 1.5, water.level));
}

static LwColour
water (const LwPixel *pixel)
{
  double level = pixel->height + pixel->depth;
  LwColour colour =
      lw_natural_water ((LwWater){ pixel->depth, level, pixel->river }, pixel->spacing);
  if (level > LW_SEA_LEVEL_PLAY || pixel->river)
    return colour;
  colour = lw_dim (colour, 1 + 0.12 * (pixel->sun - 1) * lw_ease (25, 0, pixel->depth));
  if (pixel->bank < -14)
    return colour;
  double surf =
      lw_ease (-7, -0.5, pixel->bank + 4 * lw_fractal (pixel->land->seed + 192, pixel->at, 16, 3));
  return lw_blend (colour, lw_rgb (LW_SURF_COLOUR), 0.42 * surf * lw_ease (-14, -8, pixel->bank));
}

LwColour
lw_style_natural (const LwPixel *pixel)
{
  if (pixel->water >= 1)
    return water (pixel);
  return pixel->water > 0 ? lw_blend (ground (pixel), water (pixel), pixel->water) : ground (pixel);
}
