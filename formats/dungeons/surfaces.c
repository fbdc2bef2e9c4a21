#include "formats/dungeons/surfaces.h"

#define LIGHT ((LwVec){ -0.6, -0.8 }) /* the way to it, with y down */
#define BOULDER_SLOPE 0.13            /* tiles in from its edge */

/* The stone that a spot lies in, or is nearest to. */
typedef struct
{
  LwHash hash;
  double depth; /* in from its edge */
  LwVec out;    /* the way to that edge */
  int number;   /* of a boulder */
} Stone;

static guint32
shade (guint32 colour, double factor)
{
  guint32 times = (guint32) (256 * factor);
  return 0xff000000 | MIN ((colour >> 16 & 255) * times >> 8, 255) << 16
         | MIN ((colour >> 8 & 255) * times >> 8, 255) << 8
         | MIN ((colour & 255) * times >> 8, 255);
}

static guint32
mix (guint32 from, guint32 to, double share)
{
  return lw_blend (from, to, (guint32) (256 * share));
}

static guint32
with_alpha (guint32 colour, double alpha)
{
  return (colour & 0xffffff) | (guint32) (255 * alpha) << 24;
}

/* In -0.5..0.5, with so many bumps to a tile. */
static inline double
noise (const LwSpot *spot, int bumps)
{
  LwVec p = lw_scale (spot->wide, bumps);
  int col = (int) p.x, row = (int) p.y, repeat = bumps * spot->period;
  int next = col + 1 < repeat ? col + 1 : 0;
  const float *above = spot->bumps[row], *below = spot->bumps[row + 1 < repeat ? row + 1 : 0];
  double u = p.x - col, v = p.y - row;
  u *= u * (3 - 2 * u);
  v *= v * (3 - 2 * v);
  return lw_mix (lw_mix (above[col], above[next], u), lw_mix (below[col], below[next], u), v);
}

static double
grain (const LwSpot *spot)
{
  return 0.06 * noise (spot, 5) + 0.045 * noise (spot, LW_FINEST_NOISE);
}

/* How much of a pixel lies inside an edge that is `depth` behind it. */
static double
cover (const LwSpot *spot, double depth)
{
  return lw_clamp (0.5 + depth / spot->pixel, 0, 1);
}

static double
bevel (const Stone *stone, double width)
{
  return lw_dot (stone->out, LIGHT) * lw_ease (width, 0, stone->depth);
}

static Stone
block (LwVec at, LwBox box, double rounding, LwHash hash)
{
  LwVec from = lw_sub (at, lw_box_nearest (lw_box_grow (box, -rounding), at));
  return (Stone){ hash, rounding - lw_length (from), lw_unit (from) };
}

static guint32
dressed (const LwSpot *spot, const Stone *stone, guint32 cool, guint32 warm, guint32 mortar)
{
  LwVec own = lw_scatter (stone->hash);
  double rough = grain (spot);
  guint32 face =
      shade (mix (cool, warm, own.x + 0.5), 1 + 0.075 * own.y + rough + 0.15 * bevel (stone, 0.07));
  return mix (mortar, face, cover (spot, stone->depth - 0.016 + 0.15 * rough));
}

/* A tile is one slab, or is cut in two, three or four. */
static guint32
flagstones (const LwSpot *spot)
{
  LwBox box = { 0, 0, 1, 1 };
  LwHash hash = spot->hash;
  gboolean upright = hash >> 40 & 1;
  for (int cuts = 0; cuts < 2 && lw_random (hash, 0) < 0.55; cuts++, upright = !upright)
    {
      double cut = 0.36 + 0.28 * lw_random (hash, 1);
      gboolean beyond = (upright ? spot->at.x : spot->at.y) > cut;
      *(upright ? (beyond ? &box.x0 : &box.x1) : (beyond ? &box.y0 : &box.y1)) = cut;
      hash = lw_hash (hash, 2 + beyond);
    }
  Stone stone = block (spot->at, box, 0.08, hash);
  return dressed (spot, &stone, 0xd0c8b6, 0xd8caae, 0xffa1957f);
}

/* Three courses, whose joints do not meet. */
static guint32
cobbles (const LwSpot *spot)
{
  int row = (int) (spot->at.y * 3);
  double shift = row == 1 ? 0.5 : 0, col = floor (spot->at.x * 3 + shift);
  LwBox box = { lw_max ((col - shift) / 3, 0), row / 3.0, lw_min ((col + 1 - shift) / 3, 1),
                (row + 1) / 3.0 };
  Stone stone = block (spot->at, box, 0.08, lw_hash_cell (spot->hash, (int) col, row));
  return dressed (spot, &stone, 0xb3ada0, 0xbdb19b, 0xff958b79);
}

/* A block to each quarter of the tile, so that a wall can turn any corner. */
static guint32
masonry (const LwSpot *spot)
{
  int col = spot->at.x > 0.5, row = spot->at.y > 0.5;
  Stone stone = block (spot->at, (LwBox){ col / 2.0, row / 2.0, (col + 1) / 2.0, (row + 1) / 2.0 },
                       0.1, lw_hash_cell (spot->hash, col, row));
  LwVec own = lw_scatter (stone.hash);
  double rough = grain (spot);
  guint32 face = shade (mix (0x5f626e, 0x6b6869, own.x + 0.5),
                        1 + 0.2 * own.y + 2 * rough + 0.5 * bevel (&stone, 0.1));
  return mix (0xff24232a, face, cover (spot, stone.depth - 0.02 + 0.2 * rough));
}

/* The cells of a Voronoi diagram, with their corners worn off. */
static Stone
boulder (const LwSpot *spot)
{
  const int across = LW_BOULDERS_ALONG + 2;
  LwVec p = lw_scale (spot->at, LW_BOULDERS_ALONG), to[9];
  int first = (int) p.y * across + (int) p.x, own = 0;
  double squares[9];
  for (int n = 0; n < 9; n++)
    {
      to[n] = lw_sub (spot->boulders[first + n / 3 * across + n % 3], spot->at);
      squares[n] = lw_dot (to[n], to[n]);
      own = squares[n] < squares[own] ? n : own;
    }
  Stone stone = { .depth = 1, .number = first + own / 3 * across + own % 3 };
  for (int n = 0; n < 9; n++)
    {
      LwVec apart = lw_sub (to[n], to[own]);
      double nearer = (squares[n] - squares[own]) / 2;
      if (lw_square (nearer) >= lw_square (BOULDER_SLOPE) * lw_dot (apart, apart))
        continue;
      double inverse = 1 / lw_length (apart), depth = nearer * inverse;
      stone.out = lw_step (stone.out, apart, inverse * lw_ease (BOULDER_SLOPE, 0, depth));
      stone.depth = lw_soft_min (stone.depth, depth, 0.055);
    }
  /* Its place within its own tile is the same from every patch that it reaches into. */
  LwVec middle = spot->boulders[stone.number];
  stone.hash = lw_hash_cell (0, (int) (64 * (middle.x + 1)) % 64, (int) (64 * (middle.y + 1)) % 64);
  return stone;
}

static guint32
boulders (const LwSpot *spot)
{
  Stone stone = boulder (spot);
  double light = 0.58 + 0.14 * lw_scatter (stone.hash).x + 0.2 * lw_dot (stone.out, LIGHT);
  light = (light + 1.2 * grain (spot)) * lw_mix (0.3, 1, cover (spot, stone.depth - 0.016));
  return with_alpha ((guint32) stone.number << 16 | (guint32) (256 * lw_clamp (light, 0, 1)),
                     cover (spot, stone.depth + 0.012));
}

/* Lays angular chips with their shadows over a colour, all well inside the tile. */
static guint32
chips (const LwSpot *spot, guint32 under, int count, double largest, guint32 colour)
{
  for (int n = 0; n < count; n++)
    {
      LwHash hash = lw_hash (spot->hash, n + count);
      LwVec own = lw_scatter (hash >> 32);
      double radius = largest * (0.4 + 0.6 * lw_square ((n + 1.0) / count));
      LwVec from = lw_sub (spot->at,
                           lw_step ((LwVec){ 0.48, 0.48 }, lw_scatter (hash), 0.98 - 2.3 * radius));
      if (lw_dot (from, from) > lw_square (2.2 * radius))
        continue;
      Stone stone = { .depth = 1 };
      double shadow = 1;
      for (int side = 0; side < 5; side++)
        {
          LwVec out = lw_heading (LW_TURN * (own.x + (side + 0.5 * lw_random (hash, side)) / 5));
          double depth = 0.85 * radius - lw_dot (from, out);
          stone = depth < stone.depth ? (Stone){ hash, depth, out } : stone;
          shadow = lw_min (shadow, depth - 0.3 * radius * lw_dot (out, LIGHT));
        }
      guint32 face = shade (colour, 1 + 0.25 * own.y + 0.35 * bevel (&stone, 0.9 * radius));
      under = mix (under, 0xff3a332c, 0.45 * cover (spot, shadow + 0.008));
      under = mix (under, face, cover (spot, stone.depth));
    }
  return under;
}

static guint32
rubble (const LwSpot *spot)
{
  return chips (spot, 0x7d715f, 11, 0.17, 0x9a9387);
}

static guint32
scree (const LwSpot *spot)
{
  LwSpot corner = *spot;
  int col = (int) (spot->wide.x + 0.5), row = (int) (spot->wide.y + 0.5);
  corner.at = lw_sub (spot->wide, (LwVec){ col - 0.5, row - 0.5 });
  corner.hash = lw_hash_cell (1, col % spot->period, row % spot->period);
  return chips (&corner, 0x7d715f, 12, 0.1, 0xa29a8c);
}

static guint32
earth (const LwSpot *spot)
{
  guint32 soil = mix (0xc4b69b, 0xd0c4ab, 0.5 + 0.5 * noise (spot, 1) + 0.5 * noise (spot, 2));
  return chips (spot, shade (soil, 1 + grain (spot)), (int) (spot->hash % 6) - 2, 0.04, 0xbdb3a1);
}

static guint32
bedrock (const LwSpot *spot)
{
  return shade (0x25242b, 1 + 0.07 * noise (spot, 2) + 1.5 * grain (spot));
}

static guint32
water (const LwSpot *spot)
{
  double swell = noise (spot, 2), ripple = fabs (noise (spot, 3) + 0.5 * swell);
  double glint = spot->period > 1 ? 0.3 : 0.08; /* the same on every tile is a wallpaper */
  guint32 colour =
      mix (shade (0x5a9fb8, 1 + glint / 3 * swell), 0xa9d8e2, glint * lw_ease (0.07, 0, ripple));
  return with_alpha (colour, 0.5 + 0.7 * swell + 0.3 * noise (spot, 5));
}

/* Planks on a sill, between two posts. `at.x` runs along the wall. */
static guint32
door (const LwSpot *spot, LwVec at)
{
  double off = fabs (at.y - 0.5), in = 0.5 - fabs (at.x - 0.5);
  double joint = fabs (at.x * 7 - floor (at.x * 7 + 0.5)) / 7;
  guint32 wood =
      shade (0xa8703a, (1 + 2 * grain (spot)) * lw_mix (0.7, 1, cover (spot, joint - 0.01)));
  guint32 colour = with_alpha (0x2a2118, 0.35 * lw_ease (0.3, 0.1, fabs (at.y - 0.55)));
  colour = mix (colour, 0xff3b2614, cover (spot, 0.15 - off));
  colour = mix (colour, wood, cover (spot, 0.115 - off));
  colour = mix (colour, 0xff24232a, cover (spot, lw_min (0.15 - in, 0.25 - off)));
  return mix (colour, shade (0x85858c, 1 + 2 * grain (spot)),
              cover (spot, lw_min (0.12 - in, 0.22 - off)));
}
static guint32
door_across (const LwSpot *spot)
{
  return door (spot, spot->at);
}
static guint32
door_down (const LwSpot *spot)
{
  return door (spot, (LwVec){ spot->at.y, spot->at.x });
}

guint32
lw_surface_colour (LwTexture texture, const LwSpot *spot)
{
  static guint32 (*const surfaces[LW_TEXTURES]) (
      const LwSpot *) = { flagstones, cobbles, masonry, rubble, door_across, door_down,
                          earth,      bedrock, scree,   water,  boulders };
  return surfaces[texture](spot);
}
