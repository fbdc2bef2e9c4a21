#include "formats/dungeons/textures.h"

#define REMEMBERED 6
#define BOULDER_SLOPE 0.13 /* tiles in from its edge */
#define FINEST_NOISE 16    /* bumps to a tile */
#define LATTICE (FINEST_NOISE * LW_PATCHES_ALONG)
#define FEWEST_SAMPLES 24             /* along a tile; smaller patches are averaged from more */
#define LIGHT ((LwVec){ -0.6, -0.8 }) /* the way to it, with y down */

struct LwTextures
{
  int side, period; /* in pixels, and in tiles */
  guint32 *patches[LW_TEXTURES][LW_PATCHES];
  LwVec boulders[LW_PATCHES][LW_BOULDERS];
  float bumps[LATTICE][LATTICE]; /* in -0.5..0.5 */
};

/* A place in a patch. Lengths are tiles. */
typedef struct
{
  LwVec at;   /* from the patch's corner */
  LwVec wide; /* from the first patch's */
  const LwTextures *textures;
  int patch;
  LwHash hash; /* the patch's own */
  double pixel;
} Spot;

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

/* Two numbers in -0.5..0.5 from one hash. */
static LwVec
scatter (LwHash hash)
{
  return (LwVec){ (double) (hash & 0xffff) / 0xffff - 0.5,
                  (double) (hash >> 16 & 0xffff) / 0xffff - 0.5 };
}

/* In -0.5..0.5, with so many bumps to a tile. */
static inline double
noise (const Spot *spot, int bumps)
{
  LwVec p = lw_scale (spot->wide, bumps);
  int col = (int) p.x, row = (int) p.y, repeat = bumps * spot->textures->period;
  int next = col + 1 < repeat ? col + 1 : 0;
  const float *above = spot->textures->bumps[row],
              *below = spot->textures->bumps[row + 1 < repeat ? row + 1 : 0];
  double u = p.x - col, v = p.y - row;
  u *= u * (3 - 2 * u);
  v *= v * (3 - 2 * v);
  return lw_mix (lw_mix (above[col], above[next], u), lw_mix (below[col], below[next], u), v);
}

static double
grain (const Spot *spot)
{
  return 0.06 * noise (spot, 5) + 0.045 * noise (spot, FINEST_NOISE);
}

/* How much of a pixel lies inside an edge that is `depth` behind it. */
static double
cover (const Spot *spot, double depth)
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
dressed (const Spot *spot, const Stone *stone, guint32 cool, guint32 warm, guint32 mortar)
{
  LwVec own = scatter (stone->hash);
  double rough = grain (spot);
  guint32 face =
      shade (mix (cool, warm, own.x + 0.5), 1 + 0.075 * own.y + rough + 0.15 * bevel (stone, 0.07));
  return mix (mortar, face, cover (spot, stone->depth - 0.016 + 0.15 * rough));
}

/* A tile is one slab, or is cut in two, three or four. */
static guint32
flagstones (const Spot *spot)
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
cobbles (const Spot *spot)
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
masonry (const Spot *spot)
{
  int col = spot->at.x > 0.5, row = spot->at.y > 0.5;
  Stone stone = block (spot->at, (LwBox){ col / 2.0, row / 2.0, (col + 1) / 2.0, (row + 1) / 2.0 },
                       0.1, lw_hash_cell (spot->hash, col, row));
  LwVec own = scatter (stone.hash);
  double rough = grain (spot);
  guint32 face = shade (mix (0x5f626e, 0x6b6869, own.x + 0.5),
                        1 + 0.2 * own.y + 2 * rough + 0.5 * bevel (&stone, 0.1));
  return mix (0xff24232a, face, cover (spot, stone.depth - 0.02 + 0.2 * rough));
}

/* The cells of a Voronoi diagram, with their corners worn off. */
static Stone
boulder (const Spot *spot)
{
  const int across = LW_BOULDERS_ALONG + 2;
  LwVec p = lw_scale (spot->at, LW_BOULDERS_ALONG), to[9];
  int first = (int) p.y * across + (int) p.x, own = 0;
  double squares[9];
  for (int n = 0; n < 9; n++)
    {
      to[n] =
          lw_sub (spot->textures->boulders[spot->patch][first + n / 3 * across + n % 3], spot->at);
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
  LwVec middle = spot->textures->boulders[spot->patch][stone.number];
  stone.hash = lw_hash_cell (0, (int) (64 * (middle.x + 1)) % 64, (int) (64 * (middle.y + 1)) % 64);
  return stone;
}

static guint32
boulders (const Spot *spot)
{
  Stone stone = boulder (spot);
  double light = 0.58 + 0.14 * scatter (stone.hash).x + 0.2 * lw_dot (stone.out, LIGHT);
  light = (light + 1.2 * grain (spot)) * lw_mix (0.3, 1, cover (spot, stone.depth - 0.016));
  return with_alpha ((guint32) stone.number << 16 | (guint32) (256 * lw_clamp (light, 0, 1)),
                     cover (spot, stone.depth + 0.012));
}

/* Lays angular chips with their shadows over a colour, all well inside the tile. */
static guint32
chips (const Spot *spot, guint32 under, int count, double largest, guint32 colour)
{
  for (int n = 0; n < count; n++)
    {
      LwHash hash = lw_hash (spot->hash, n + count);
      LwVec own = scatter (hash >> 32);
      double radius = largest * (0.4 + 0.6 * lw_square ((n + 1.0) / count));
      LwVec from =
          lw_sub (spot->at, lw_step ((LwVec){ 0.48, 0.48 }, scatter (hash), 0.98 - 2.3 * radius));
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
rubble (const Spot *spot)
{
  double dust = 0.4 * lw_ease (0.55, 0.15, lw_distance (spot->at, (LwVec){ 0.5, 0.5 }));
  return chips (spot, with_alpha (0x7d715f, dust), 13, 0.17, 0x9a9387);
}

static guint32
earth (const Spot *spot)
{
  guint32 soil = mix (0xc4b69b, 0xd0c4ab, 0.5 + 0.5 * noise (spot, 1) + 0.5 * noise (spot, 2));
  return chips (spot, shade (soil, 1 + grain (spot)), (int) (spot->hash % 6) - 2, 0.04, 0xbdb3a1);
}

static guint32
bedrock (const Spot *spot)
{
  return shade (0x25242b, 1 + 0.07 * noise (spot, 2) + 1.5 * grain (spot));
}

static guint32
water (const Spot *spot)
{
  double swell = noise (spot, 2), ripple = fabs (noise (spot, 3) + 0.5 * swell);
  double glint = spot->textures->period > 1 ? 0.3 : 0.08; /* the same on every tile is a wallpaper */
  guint32 colour =
      mix (shade (0x5a9fb8, 1 + glint / 3 * swell), 0xa9d8e2, glint * lw_ease (0.07, 0, ripple));
  return with_alpha (colour, 0.5 + 0.7 * swell + 0.3 * noise (spot, 5));
}

/* Planks on a sill, between two posts. `at.x` runs along the wall. */
static guint32
door (const Spot *spot, LwVec at)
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
door_across (const Spot *spot)
{
  return door (spot, spot->at);
}
static guint32
door_down (const Spot *spot)
{
  return door (spot, (LwVec){ spot->at.y, spot->at.x });
}

static guint32 *
make_patch (const LwTextures *textures, LwTexture texture, int patch)
{
  static guint32 (*const surfaces[LW_TEXTURES]) (const Spot *) = {
    flagstones, cobbles, masonry, rubble, door_across, door_down, earth, bedrock, water, boulders
  };
  int side = textures->side, period = textures->period;
  /* The numbers of boulders cannot be averaged. */
  int samples = texture == LW_TEXTURE_BOULDERS ? 1 : (FEWEST_SAMPLES + side - 1) / side;
  Spot spot = { .textures = textures,
                .patch = patch,
                .hash = lw_hash (texture, patch),
                .pixel = 1.0 / side / samples };
  LwVec corner = { patch % period, patch / LW_PATCHES_ALONG % period };
  guint32 *pixels = g_new0 (guint32, (gsize) side * side);
  for (int y = 0; y < side; y++)
    for (int x = 0; x < side; x++)
      {
        guint32 even = 0, odd = 0; /* the sums of two channels each */
        for (int j = 0; j < samples; j++)
          for (int i = 0; i < samples; i++)
            {
              spot.at =
                  lw_scale ((LwVec){ x * samples + i + 0.5, y * samples + j + 0.5 }, spot.pixel);
              spot.wide = lw_add (corner, spot.at);
              guint32 colour = surfaces[texture](&spot);
              even += colour & 0xff00ff;
              odd += colour >> 8 & 0xff00ff;
            }
        guint32 count = MAX (samples * samples, 1);
        pixels[y * side + x] = count == 1
                                   ? even | odd << 8
                                   : (even & 0xffff) / count | (odd & 0xffff) / count << 8
                                         | (even >> 16) / count << 16 | (odd >> 16) / count << 24;
      }
  return pixels;
}

const guint32 *
lw_textures_patch (LwTextures *textures, LwTexture texture, int patch)
{
  guint32 **place = &textures->patches[texture][patch];
  if (!g_atomic_pointer_get (place))
    {
      guint32 *pixels = make_patch (textures, texture, patch);
      if (!g_atomic_pointer_compare_and_exchange (place, NULL, pixels))
        g_free (pixels); /* another thread was quicker */
    }
  return g_atomic_pointer_get (place);
}

LwVec
lw_textures_boulder (const LwTextures *textures, int patch, int boulder)
{
  return textures->boulders[patch][boulder];
}

int
lw_textures_side (const LwTextures *textures)
{
  return textures->side;
}

static void
clear (gpointer data)
{
  LwTextures *textures = data;
  for (int texture = 0; texture < LW_TEXTURES; texture++)
    for (int patch = 0; patch < LW_PATCHES; patch++)
      g_free (textures->patches[texture][patch]);
}

void
lw_textures_unref (LwTextures *textures)
{
  g_atomic_rc_box_release_full (textures, clear);
}

static LwTextures *
textures_new (int side, int period)
{
  const int along = LW_BOULDERS_ALONG, repeat = along * period;
  LwTextures *textures = g_atomic_rc_box_new0 (LwTextures);
  textures->side = side;
  textures->period = period;
  for (int n = 0; n < LATTICE * LATTICE; n++)
    textures->bumps[n / LATTICE][n % LATTICE] = (float) (lw_random (1, n) - 0.5);
  for (int patch = 0; patch < LW_PATCHES; patch++)
    for (int n = 0; n < LW_BOULDERS; n++)
      {
        int col = n % (along + 2) - 1, row = n / (along + 2) - 1;
        LwHash hash = lw_hash_cell (2, (patch % period * along + col + repeat) % repeat,
                                    (patch / LW_PATCHES_ALONG * along + row + repeat) % repeat);
        textures->boulders[patch][n] =
            lw_scale (lw_step ((LwVec){ col + 0.5, row + 0.5 }, scatter (hash), 0.85), 1.0 / along);
      }
  return textures;
}

LwTextures *
lw_textures_get (int side, gboolean interchangeable)
{
  static GMutex mutex;
  static GQueue recent; /* the last used comes first */
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&mutex);
  int period = interchangeable ? 1 : LW_PATCHES_ALONG;
  LwTextures *found = NULL;
  for (GList *link = recent.head; link && !found; link = link->next)
    {
      LwTextures *known = link->data;
      found = known->side == side && known->period == period ? known : NULL;
    }
  g_queue_remove (&recent, found);
  g_queue_push_head (&recent, found ? found : textures_new (side, period));
  if (recent.length > REMEMBERED)
    lw_textures_unref (g_queue_pop_tail (&recent));
  return g_atomic_rc_box_acquire (recent.head->data);
}
