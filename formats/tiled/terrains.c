/* Draws them. Along a tile's side every shape depends only on the two corners there, and on noise
 * that repeats with the tiles, so any two that may lie side by side meet without a step. */
#include "formats/tiled/terrains.h"

#include "agents/noise.h"
#include "formats/map/styles.h"

#define SIDE LW_TILE_SIDE
#define PIXEL (1.0 / SIDE)
#define MOST_TERRAINS 8

static const LwTerrain grounds[] = { { "Sand", 0xe0d2a4 },  { "Grass", 0x93ad62 },
                                     { "Scrub", 0x788f55 }, { "Marsh", 0x64896a },
                                     { "Earth", 0xb09a72 }, { "Rock", 0x9b958a },
                                     { "Snow", 0xecf0f4 },  { "Forest floor", 0x526c42 } };
static const LwTerrain fields[] = { { "Grain", 0xd3be72 },
                                    { "Greens", 0x7ba04e },
                                    { "Fallow", 0xa38a60 },
                                    { "Lawn", 0x9fba6b },
                                    { "Paving", 0xbdb5a0 } };
static const LwTerrain lights[] = {
  { "Sunny", 0xfff2b8 }, { "Dim", 0x8c96a8 }, { "Shaded", 0x56628a }, { "Dark", 0x1a2632 }
};
static const LwTerrain waters[] = { { "Stream", 0x5ba6c2 },
                                    { "Shallow water", 0x5dadc2 },
                                    { "Deep water", 0x3f8ab0 },
                                    { "Very deep water", 0x2d6b98 } };
static const LwTerrain roads[] = { { "Track", 0xd0b483 },
                                   { "Street", 0xd9d1bc },
                                   { "Road", 0xeadcb4 },
                                   { "Highway", 0x858484 },
                                   { "Bridge", 0xb59468 } };

/* How far a stream or a road is drawn from a corner that has it, in tiles. */
#define STREAM_REACH 0.2
static const double road_reaches[] = { 0, 0.22, 0.25, 0.34, 0.46, 0.36 };

/* One pixel of a tile. */
typedef struct
{
  int col, row;
  LwVec at; /* 0..1, with y down */
  LwCorners corners;
  double weights[MOST_TERRAINS + 1]; /* of each terrain, and of none */
  LwHash hash;                       /* the tile's */
} Spot;

static Spot
spot_at (int index, LwCorners corners, LwHash hash)
{
  int col = index % SIDE, row = index / SIDE;
  Spot spot = { col, row, { (col + 0.5) / SIDE, (row + 0.5) / SIDE }, corners, .hash = hash };
  for (int k = 0; k < 4; k++)
    spot.weights[corners.at[k]] +=
        (k & 1 ? spot.at.x : 1 - spot.at.x) * (k & 2 ? spot.at.y : 1 - spot.at.y);
  return spot;
}

static void
put (guint32 *pixels, const Spot *spot, LwColour colour, double alpha)
{
  colour = (LwColour){ lw_min (colour.r, 1), lw_min (colour.g, 1), lw_min (colour.b, 1) };
  pixels[spot->row * SIDE + spot->col] =
      (lw_pack (lw_dim (colour, alpha)) & 0xffffff) | (guint32) (255 * alpha + 0.5) << 24;
}

/* These give -1..1. */

static double
speck (LwHash seed, int col, int row)
{
  return lw_lattice (seed, col, row) / 2147483648.0 - 1;
}

static double
repeating (LwHash seed, LwVec at, int cells)
{
  int col = (int) (at.x * cells), row = (int) (at.y * cells), east = (col + 1) % cells,
      south = (row + 1) % cells;
  double x = lw_ease (0, 1, at.x * cells - col), y = lw_ease (0, 1, at.y * cells - row);
  return lw_mix (lw_mix (speck (seed, col, row), speck (seed, east, row), x),
                 lw_mix (speck (seed, col, south), speck (seed, east, south), x), y);
}

/* The same on all tiles at their sides, and each tile's own within. */
static double
waver (const Spot *spot, int terrain)
{
  double within = 16 * spot->at.x * (1 - spot->at.x) * spot->at.y * (1 - spot->at.y);
  return lw_mix (0.7 * repeating (terrain, spot->at, 4),
                 repeating (spot->hash + terrain, spot->at, 4), within);
}

/* The terrain that has the pixel. `next` is set to the runner-up, and `lead` to how far ahead. */
static int
owner_of (const Spot *spot, double ragged, int *next, double *lead)
{
  double best = -INFINITY, second = -INFINITY;
  int owner = *next = 0;
  for (int n = 0; n <= MOST_TERRAINS; n++)
    {
      double weight = spot->weights[n];
      if (weight == 0)
        continue;
      if (ragged > 0 && weight < 0.9)
        weight += ragged * lw_min (3 * weight, 1)
                  * (waver (spot, n) + 0.45 * speck (spot->hash + n, spot->col, spot->row));
      if (weight > second)
        *next = weight > best ? owner : n;
      second = lw_max (second, lw_min (weight, best));
      owner = weight > best ? n : owner;
      best = lw_max (best, weight);
    }
  *lead = best - second;
  return owner;
}

/* Small things lying about, at most one in each quarter of a tile. Gives 1 on a lit side, -1 in a
 * shadow, and else 0. `size` is their half-width and half-height, in pixels. */
static double
strewn (const Spot *spot, double chance, LwVec size)
{
  const int half = SIDE / 2;
  LwHash hash = lw_hash_cell (spot->hash, spot->col / half, spot->row / half);
  if (lw_random (hash, 0) > chance)
    return 0;
  LwVec from = {
    (spot->col % half + 0.5 - lw_mix (size.x, half - size.x, lw_random (hash, 1))) / size.x,
    (spot->row % half + 0.5 - lw_mix (size.y, half - size.y, lw_random (hash, 2))) / size.y
  };
  return lw_dot (from, from) > 1 ? 0 : 0.5 * from.x + from.y < 0.1 ? 1 : -1;
}

/* Ledges of rock, which give what strewn() does. */
static double
ledges (const Spot *spot)
{
  Spot sunward = *spot;
  sunward.at = (LwVec){ lw_max (spot->at.x - 0.7 * PIXEL, 0), lw_max (spot->at.y - PIXEL, 0) };
  return (waver (spot, 0) > 0.22) - (waver (&sunward, 0) > 0.22);
}

static LwColour
ground_colour (const Spot *spot, int terrain)
{
  /* How grainy it is, and what is strewn on it. */
  static const struct
  {
    double grain, chance;
    LwVec size;
    guint32 lit, shadow;
  } looks[] = {
    { 0.018, 0.22, { 2.6, 0.9 }, 0xe9ddb4, 0xd3c393 },
    { 0.03, 0.3, { 1.1, 1.4 }, 0xa3bb6e, 0x809c55 },
    { 0.04, 0.55, { 1.9, 1.7 }, 0x6f9050, 0x587243 },
    { 0.035, 0.5, { 2.8, 1.3 }, 0x557a5e, 0x79a5a2 },
    { 0.035, 0.3, { 1.2, 1.1 }, 0xc2af8a, 0x958060 },
    { 0.045, 0.1, { 2.2, 1.8 }, 0xaea89c, 0x827c73 },
    { 0.008, 0.25, { 3.0, 1.1 }, 0xfafcfe, 0xdce4ee },
    { 0.05, 0.5, { 1.6, 1.4 }, 0x5f7c49, 0x445c39 },
  };
  double thing = strewn (spot, looks[terrain - 1].chance, looks[terrain - 1].size);
  if (thing == 0 && terrain == LW_ROCK + 1)
    thing = ledges (spot);
  guint32 colour = thing > 0   ? looks[terrain - 1].lit
                   : thing < 0 ? looks[terrain - 1].shadow
                               : grounds[terrain - 1].colour;
  return lw_dim (lw_rgb (colour),
                 1
                     + looks[terrain - 1].grain
                           * (speck (spot->hash, spot->col, spot->row) + waver (spot, terrain)));
}

static void
paint_ground (guint32 *pixels, const LwWangSet *set, LwCorners corners, LwHash hash)
{
  for (int i = 0; i < SIDE * SIDE; i++)
    {
      Spot spot = spot_at (i, corners, hash);
      int next = 0;
      double lead = 0;
      LwColour colour = ground_colour (&spot, owner_of (&spot, 0.26, &next, &lead));
      put (pixels, &spot,
           next
               ? lw_blend (colour, lw_rgb (grounds[next - 1].colour), 0.4 * lw_ease (0.35, 0, lead))
               : colour,
           1);
    }
}

static void
paint_field (guint32 *pixels, const LwWangSet *set, LwCorners corners, LwHash hash)
{
  for (int i = 0; i < SIDE * SIDE; i++)
    {
      Spot spot = spot_at (i, corners, hash);
      int next = 0;
      double lead = 0, grain = speck (hash, spot.col, spot.row);
      int terrain = owner_of (&spot, 0, &next, &lead);
      if (terrain == 0)
        continue;
      gboolean furrow = terrain == LW_TERRAIN_GREENS ? spot.col % 4 == 0
                        : terrain == LW_TERRAIN_PAVING
                            ? spot.row % 4 == 0 || (spot.col + spot.row / 4 * 2) % 4 == 0
                            : terrain != LW_TERRAIN_LAWN && spot.row % 4 == 0;
      LwColour colour =
          lw_dim (lw_rgb (fields[terrain - 1].colour),
                  1 + 0.025 * grain - (terrain == LW_TERRAIN_PAVING ? 0.04 : 0.1) * furrow);
      /* A crop has a hedge round it. */
      if (terrain < LW_TERRAIN_LAWN)
        colour =
            lw_blend (colour, lw_rgb (0x55743f), 0.75 * lw_ease (0.22, 0.06, lead + 0.05 * grain));
      put (pixels, &spot, colour, next == 0 ? lw_ease (-0.04, 0.08, lead) : 1);
    }
}

static void
paint_relief (guint32 *pixels, const LwWangSet *set, LwCorners corners, LwHash hash)
{
  for (int i = 0; i < SIDE * SIDE; i++)
    {
      Spot spot = spot_at (i, corners, hash);
      const double *weights = spot.weights;
      double light = 0.15 * weights[LW_TERRAIN_SUNNY] - 0.11 * weights[LW_TERRAIN_DIM]
                     - 0.24 * weights[LW_TERRAIN_SHADED] - 0.4 * weights[LW_TERRAIN_DARK];
      put (pixels, &spot,
           lw_rgb (lights[(light > 0 ? LW_TERRAIN_SUNNY : LW_TERRAIN_DARK) - 1].colour),
           fabs (light));
    }
}

/* How far the pixel is from the figure that joins the corners which have a terrain. It is measured
 * along the axes, since only then does a diagonal band keep its width from tile to tile. */
static double
from_figure (const Spot *spot)
{
  double nearest = INFINITY;
  const guint8 *at = spot->corners.at;
  for (int k = 0; k < 4; k++)
    {
      double x = k & 1 ? 1 - spot->at.x : spot->at.x, y = k & 2 ? 1 - spot->at.y : spot->at.y;
      if (!at[k])
        continue;
      nearest = lw_min (nearest, (at[k ^ 1] ? 0 : x) + (at[k ^ 2] ? 0 : y)
                                     + (at[k ^ 1] && at[k ^ 2] ? lw_max (x + y - 1, 0) : 0));
      if (at[k ^ 3])
        nearest = lw_min (nearest, fabs (x - y));
    }
  return nearest;
}

static void
paint_water (guint32 *pixels, const LwWangSet *set, LwCorners corners, LwHash hash)
{
  for (int i = 0; i < SIDE * SIDE; i++)
    {
      Spot spot = spot_at (i, corners, hash);
      const double *weights = spot.weights;
      double broad = 1 - weights[LW_TERRAIN_STREAM] / lw_max (1 - weights[0], 1e-9);
      double inside = lw_mix (STREAM_REACH, 0.5, broad) - from_figure (&spot)
                      + lw_mix (0.07, 0.13, broad) * waver (&spot, 0);
      if (inside < -1.5 * PIXEL)
        continue;
      double depth =
          weights[LW_TERRAIN_DEEP] + 2 * weights[LW_TERRAIN_DEEPEST] + 0.16 * waver (&spot, 1);
      LwColour colour = lw_blend (lw_rgb (waters[1].colour), lw_rgb (waters[2].colour),
                                  lw_ease (0.2, 0.8, depth));
      colour = lw_blend (colour, lw_rgb (waters[3].colour), lw_ease (1.2, 1.8, depth));
      colour = lw_dim (colour, 1 + 0.01 * speck (hash, spot.col / 2, spot.row)
                                   + 0.09 * lw_max (strewn (&spot, 0.12, (LwVec){ 3, 0.9 }), -0.4));
      colour = lw_blend (colour, lw_rgb (0xd8efe8),
                         0.6 * broad * lw_ease (2.6 * PIXEL, 0.6 * PIXEL, inside));
      /* The bank is a dark line that the ground shows through. */
      double wet = lw_ease (-0.5 * PIXEL, 0.5 * PIXEL, inside);
      put (pixels, &spot, lw_blend (lw_rgb (0x30402c), colour, wet),
           lw_mix (0.32 * lw_ease (-1.5 * PIXEL, -0.7 * PIXEL, inside), 1, wet));
    }
}

static void
paint_road (guint32 *pixels, const LwWangSet *set, LwCorners corners, LwHash hash)
{
  for (int i = 0; i < SIDE * SIDE; i++)
    {
      Spot spot = spot_at (i, corners, hash);
      double reach = 0, lead = 0, built = lw_max (1 - spot.weights[0], 1e-9);
      int next = 0;
      for (int n = 1; n <= set->count; n++)
        reach += road_reaches[n] * spot.weights[n] / built;
      double inside = reach - from_figure (&spot);
      if (inside < -0.5 * PIXEL)
        continue;
      spot.weights[0] = 0;
      int terrain = owner_of (&spot, 0, &next, &lead);
      gboolean bridge = terrain == LW_TERRAIN_BRIDGE;
      LwColour colour = lw_dim (
          lw_rgb (roads[terrain - 1].colour),
          1 + (terrain == LW_TERRAIN_TRACK ? 0.05 : 0.025) * speck (hash, spot.col, spot.row));
      colour =
          lw_blend (colour, lw_rgb (bridge || terrain == LW_TERRAIN_HIGHWAY ? 0x453f38 : 0x7d7256),
                    (terrain == LW_TERRAIN_TRACK ? 0.5 : 0.9)
                        * lw_ease ((bridge ? 2.2 : 1.4) * PIXEL, 0.6 * PIXEL, inside));
      put (pixels, &spot, colour, lw_ease (-0.5 * PIXEL, 0.5 * PIXEL, inside));
    }
}

const LwWangSet lw_terrain_sets[LW_SETS] = {
  { "Ground", grounds, G_N_ELEMENTS (grounds), FALSE, 16, paint_ground },
  { "Fields", fields, G_N_ELEMENTS (fields), TRUE, 2, paint_field },
  { "Relief", lights, G_N_ELEMENTS (lights), TRUE, 0, paint_relief },
  { "Water", waters, G_N_ELEMENTS (waters), TRUE, 8, paint_water },
  { "Ways", roads, G_N_ELEMENTS (roads), TRUE, 2, paint_road },
};
