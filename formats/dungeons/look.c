/* Shores, shadows and the walls of caves all come from *fields*: a mask's bits, interpolated
 * between the middles of the tiles. Neighbours agree about those along their shared edge. */
#include "formats/dungeons/look.h"

#define UNMOVED ((LwVec){ 0, 0 })
#define SHADOW_SHIFT ((LwVec){ 0.09, 0.12 }) /* tiles */
#define SHADOW_COLOUR 0xff2a2433
#define SHADOW_DEPTH 150 /* of 256 */
#define SURF_COLOUR 0xffc4e4e4
#define DAMP_COLOUR 0xff6f6654
#define BOULDER_COLOUR 0xffbfb0a2 /* in full light */
#define SMALLEST_BOULDERS 10      /* pixels a tile; below that a cave's wall is one band */
#define SMALLEST_CURVES 6         /* of a wash; below that it fills whole tiles */
#define BAND_COLOUR 0xff655c57
#define WALL_FOOT 0.46F /* a boulder stands where the rock's field is above this */

/* The mask of the four tiles that meet at a corner. Corners are numbered row by row. */
static guint
corner_mask (int n)
{
  return (LW_AROUND (-1, -1) | LW_AROUND (0, -1) | LW_AROUND (-1, 0) | LW_ITSELF)
         << (n % 2 + n / 2 * 3);
}

guint8 *
lw_dungeon_find_built (const LwDungeon *dungeon)
{
  gsize count = (gsize) dungeon->columns * dungeon->rows;
  gboolean is_cave = lw_get_int (&dungeon->feature->settings, "method") == LW_CAVES;
  guint8 *built = memset (g_malloc (count), !is_cave, count);
  for (guint n = 0; is_cave && n < dungeon->rooms->len; n++)
    {
      const LwRoom *room = &g_array_index (dungeon->rooms, LwRoom, n);
      LwRect r = room->rect;
      for (int y = r.y; y < r.y + r.height; y++)
        for (int x = r.x; x < r.x + r.width; x++)
          if (lw_dungeon_holds (dungeon, (LwSquare){ x, y }))
            built[y * dungeon->columns + x] = TRUE;
    }
  return built;
}

LwTileLook
lw_look_at (const LwDungeon *dungeon, const guint8 *built, LwSquare at)
{
  LwTileLook look = { .type = lw_dungeon_tile (dungeon, at),
                      .choice = lw_hash_cell (0, at.x, at.y) % LW_PATCHES,
                      .place =
                          at.y % LW_PATCHES_ALONG * LW_PATCHES_ALONG + at.x % LW_PATCHES_ALONG };
  guint rubble = 0;
  int upright = 0; /* how much more wall there is to the north and south than at its sides */
  for (int dy = -1; dy <= 1; dy++)
    for (int dx = -1; dx <= 1; dx++)
      {
        LwSquare next = { at.x + dx, at.y + dy };
        LwTileType type = lw_dungeon_tile (dungeon, next);
        if (type == LW_TILE_SOLID)
          look.rock |= LW_AROUND (dx, dy);
        else if (built[lw_dungeon_index (dungeon, next)])
          look.built |= LW_AROUND (dx, dy);
        if (type == LW_TILE_WATER)
          look.water |= LW_AROUND (dx, dy);
        if (type == LW_TILE_RUBBLE)
          rubble |= LW_AROUND (dx, dy);
        upright += (ABS (dy) - ABS (dx)) * (2 * (type == LW_TILE_SOLID) + (type == LW_TILE_DOOR));
      }
  for (int n = 0; rubble && n < 4; n++)
    look.scree |= (__builtin_popcount (rubble & corner_mask (n)) > 1) << n;
  look.turned = look.type == LW_TILE_DOOR && upright > 0;
  return look;
}

/* A quarter of a tile, between its middle and one corner. What is painted there depends on the four
 * tiles that meet at that corner, and within it every field is bilinear. */
typedef struct
{
  const LwTileLook *look;
  LwTextures *textures;
  int side, x0, y0, x1, y1; /* pixels */
  guint corner;             /* the mask of those four */
  guint32 *pixels;
  gsize stride;
} Quarter;

/* A field along a row of pixels is `first` + x * `step`. */
typedef struct
{
  float first, step;
} Row;

/* `x` and `y` are tiles from the middle of the tile, in -1..1. */
static float
field (guint mask, float x, float y)
{
  guint next = y < 0 ? mask << 3 : mask >> 3, beside = x < 0 ? LW_AROUND (-1, 0) : LW_AROUND (1, 0);
  float u = fabsf (x), v = fabsf (y);
  return ((mask & LW_ITSELF ? 1 - u : 0) + (mask & beside ? u : 0)) * (1 - v)
         + ((next & LW_ITSELF ? 1 - u : 0) + (next & beside ? u : 0)) * v;
}

/* Of a field that is moved by `shift`. It bends at its own middle, which the pixels must not span.
 */
static inline Row
field_row (const Quarter *q, guint mask, int y, LwVec shift)
{
  float pixel = 1 / (float) q->side, down = ((float) y + 0.5F) * pixel - 0.5F - (float) shift.y;
  float way = ((float) q->x0 + 0.5F) * pixel - 0.5F > (float) shift.x ? 1 : -1;
  float middle = field (mask, 0, down);
  float slope = (field (mask, way, down) - middle) * way;
  return (Row){ middle + slope * (pixel / 2 - 0.5F - (float) shift.x), slope * pixel };
}

static inline float
along (Row row, int x)
{
  return row.first + (float) x * row.step;
}

/* Eases from 0 to 256. */
static inline guint32
ramp (float from, float to, float value)
{
  float t = (value - from) * (1 / (to - from));
  t = 0.5F + (fabsf (t) - fabsf (t - 1)) / 2; /* clamps, and can be vectorised */
  return (guint32) (int) (256.5F * t * t * (3 - 2 * t));
}

static Quarter
quarter_of (Quarter whole, int n)
{
  int cuts[] = { 0, whole.side / 2, whole.side }, i = n % 2, j = n / 2;
  whole.x0 = cuts[i];
  whole.x1 = cuts[i + 1];
  whole.y0 = cuts[j];
  whole.y1 = cuts[j + 1];
  whole.corner = corner_mask (n);
  return whole;
}

static const guint32 *
patch (const Quarter *q, LwTexture texture)
{
  return lw_textures_patch (q->textures, texture,
                            texture < LW_TEXTURE_EARTH ? q->look->choice : q->look->place);
}

static void
lay (const Quarter *q, LwTexture texture)
{
  const guint32 *from = patch (q, texture);
  for (gsize y = q->y0; y < (gsize) q->y1; y++)
    memcpy (q->pixels + y * q->stride + q->x0, from + y * q->side + q->x0,
            (q->x1 - q->x0) * sizeof *from);
}

static void
lay_over (Quarter q, LwTexture texture)
{
  const guint32 *from = patch (&q, texture);
  for (int y = q.y0; y < q.y1; y++)
    for (int x = q.x0; x < q.x1; x++)
      {
        guint32 *pixel = &q.pixels[y * q.stride + x], over = from[y * q.side + x];
        *pixel = lw_blend (*pixel, over | 0xff000000, (over >> 24) + (over >> 31));
      }
}

/* Below 0 on dry ground. Rock is neither wet nor dry, so water runs right up to a wall. */
static inline float
water_depth (Row wet, Row open, int x, guint32 surface)
{
  return along (wet, x) / (along (open, x) + 1e-4F) - 0.34F
         - 0.24F / 255 * (float) (int) (surface >> 24);
}

static void
flood (Quarter q)
{
  const guint32 *water = patch (&q, LW_TEXTURE_WATER);
  float soft = 0.6F / (float) q.side;
  for (int y = q.y0; y < q.y1; y++)
    {
      Row wet = field_row (&q, q.look->water, y, UNMOVED),
          open = field_row (&q, ~q.look->rock, y, UNMOVED);
      for (int x = q.x0; x < q.x1; x++)
        {
          guint32 *pixel = &q.pixels[y * q.stride + x], surface = water[y * q.side + x];
          float depth = water_depth (wet, open, x, surface);
          guint32 bed = lw_blend (*pixel, DAMP_COLOUR, ramp (-0.18F, 0.1F, depth) / 2);
          surface = lw_blend (SURF_COLOUR, surface | 0xff000000,
                              (2 * ramp (0, 0.09F, depth) + ramp (0, 0.4F, depth)) * 85 >> 8);
          *pixel = lw_blend (bed, surface, ramp (-soft, soft, depth) * 13 / 16);
        }
    }
}

static void
darken (Quarter q)
{
  for (int y = q.y0; y < q.y1; y++)
    {
      Row rock = field_row (&q, q.look->rock, y, SHADOW_SHIFT);
      guint32 *row = q.pixels + y * q.stride;
      for (int x = q.x0; x < q.x1; x++)
        row[x] = lw_blend (row[x], SHADOW_COLOUR,
                           ramp (0.14F, 0.8F, along (rock, x)) * SHADOW_DEPTH >> 8);
    }
}

static void
cast_shadow (Quarter q)
{
  Quarter east = q;
  east.x0 = q.x1 = CLAMP (lw_floor ((0.5 + SHADOW_SHIFT.x) * q.side + 0.5), q.x0, q.x1);
  if (q.x0 < q.x1)
    darken (q);
  if (east.x0 < east.x1)
    darken (east);
}

/* Floors that touch only at their corners must not seem to be joined. Returns how much rock to add
 * between them. */
static float
plug (guint rock, float x, float y)
{
  guint next = y < 0 ? rock << 3 : rock >> 3, beside = x < 0 ? LW_AROUND (-1, 0) : LW_AROUND (1, 0);
  gboolean own = (rock & LW_ITSELF) != 0;
  gboolean crossed = own != ((rock & beside) != 0) && own != ((next & LW_ITSELF) != 0)
                     && own == ((next & beside) != 0);
  return crossed ? 3.5F * fabsf (x * y) * (1 - fabsf (x)) * (1 - fabsf (y)) : 0;
}

/* Each is there whole or not at all, and they fade with their depth in the rock. */
static void
find_boulders (const Quarter *whole, guint32 strengths[LW_BOULDERS])
{
  for (int n = 0; n < LW_BOULDERS; n++)
    {
      LwVec at = lw_textures_boulder (whole->textures, whole->look->place, n);
      float x = (float) at.x - 0.5F, y = (float) at.y - 0.5F;
      float rock = field (whole->look->rock, x, y) + plug (whole->look->rock, x, y);
      strengths[n] = rock > WALL_FOOT && rock < 0.98F ? ramp (1.04F, 0.66F, rock) : 0;
    }
}

/* What lies behind the boulders; or stands for them, if it has a `band`. */
static void
raise_rock (Quarter q, guint32 band)
{
  const guint32 *bedrock = patch (&q, LW_TEXTURE_BEDROCK);
  float soft = band ? 0.6F / (float) q.side : 0.06F;
  float foot =
      (band ? 0.5F : 0.56F) - plug (q.look->rock, q.x0 ? 0.5F : -0.5F, q.y0 ? 0.5F : -0.5F) / 3;
  for (int y = q.y0; y < q.y1; y++)
    {
      Row rock = field_row (&q, q.look->rock, y, UNMOVED);
      guint32 *row = q.pixels + y * q.stride;
      for (int x = q.x0; x < q.x1; x++)
        row[x] = lw_blend (
            row[x],
            lw_blend (bedrock[y * q.side + x], BAND_COLOUR, ramp (1, 0.7F, along (rock, x)) * band),
            ramp (foot - soft, foot + soft, along (rock, x)));
    }
}

static void
lay_boulders (Quarter q, const guint32 strengths[LW_BOULDERS])
{
  const guint32 *stones = patch (&q, LW_TEXTURE_BOULDERS);
  for (int y = q.y0; y < q.y1; y++)
    for (int x = q.x0; x < q.x1; x++)
      {
        guint32 stone = stones[y * q.side + x], strength = strengths[stone >> 16 & 255];
        guint32 *pixel = &q.pixels[y * q.stride + x];
        if (strength)
          *pixel = lw_blend (*pixel, lw_blend (0xff000000, BOULDER_COLOUR, stone & 0xffff),
                             strength * ((stone >> 24) + (stone >> 31)) >> 8);
      }
}

static LwTexture
ground (const LwTileLook *look)
{
  if (!(look->built & LW_ITSELF))
    return look->rock == LW_ALL_AROUND ? LW_TEXTURE_BEDROCK : LW_TEXTURE_EARTH;
  return look->type == LW_TILE_CORRIDOR || look->type == LW_TILE_DOOR ? LW_TEXTURE_COBBLES
                                                                      : LW_TEXTURE_FLAGSTONES;
}

/* `boulders` is NULL where there are none. */
static void
paint_walls (const Quarter *q, const guint32 *boulders)
{
  gboolean is_built = (q->look->built & q->corner) != 0;
  gboolean is_buried = (q->look->rock & q->corner) == q->corner;
  if (is_buried || (is_built && q->look->rock & LW_ITSELF))
    lay (q, is_buried ? LW_TEXTURE_BEDROCK : LW_TEXTURE_MASONRY);
  else
    cast_shadow (*q);
  if (!is_built && !is_buried)
    raise_rock (*q, q->side < SMALLEST_BOULDERS);
  if (!is_built && boulders)
    lay_boulders (*q, boulders);
}

void
lw_look_paint (const LwTileLook *look, LwTextures *textures, guint32 *pixels, gsize stride)
{
  int side = lw_textures_side (textures);
  Quarter whole = { look, textures, side, 0, 0, side, side, .pixels = pixels, .stride = stride };
  guint32 boulders[LW_BOULDERS];
  gboolean has_boulders =
      side >= SMALLEST_BOULDERS && look->rock && (look->rock | look->built) != LW_ALL_AROUND;
  if (has_boulders)
    find_boulders (&whole, boulders);
  if (look->type != LW_TILE_SOLID || (look->rock | look->built) != LW_ALL_AROUND || !look->built)
    lay (&whole, ground (look));
  for (int n = 0; look->scree >> n; n++)
    if (look->scree >> n & 1)
      lay_over (quarter_of (whole, n), LW_TEXTURE_SCREE);
  if (look->type == LW_TILE_RUBBLE)
    lay_over (whole, LW_TEXTURE_RUBBLE);
  for (int n = 0; n < 4 && (look->rock || look->water) && look->rock != LW_ALL_AROUND; n++)
    {
      Quarter quarter = quarter_of (whole, n);
      if (look->water & quarter.corner)
        flood (quarter);
      if (look->rock & quarter.corner)
        paint_walls (&quarter, has_boulders ? boulders : NULL);
    }
  if (look->type == LW_TILE_DOOR)
    lay_over (whole, look->turned ? LW_TEXTURE_DOOR_DOWN : LW_TEXTURE_DOOR_ACROSS);
}

/* Water takes on less of it, so that it still looks like water. */
static void
wash (Quarter q, guint32 colour)
{
  const LwTileLook *look = q.look;
  gboolean is_square =
      q.corner == LW_ALL_AROUND || (look->built & q.corner) || !(look->rock & q.corner);
  guint32 flat = is_square && look->rock & LW_ITSELF ? 0 : colour;
  const guint32 *water = look->water & q.corner ? patch (&q, LW_TEXTURE_WATER) : NULL;
  for (int y = q.y0; y < q.y1; y++)
    {
      guint32 *row = q.pixels + y * q.stride;
      for (int x = q.x0; x < q.x1; x++)
        row[x] = flat;
      if (is_square && !water)
        continue;
      Row open = field_row (&q, ~look->rock, y, UNMOVED),
          wet = field_row (&q, look->water, y, UNMOVED);
      for (int x = q.x0; !is_square && x < q.x1; x++)
        row[x] = lw_blend (0, colour, ramp (0.4F, 0.65F, along (open, x)));
      for (int x = q.x0; water && x < q.x1; x++)
        row[x] = lw_blend (row[x], 0,
                           ramp (-0.04F, 0.04F, water_depth (wet, open, x, water[y * q.side + x]))
                               * 3 / 4);
    }
}

void
lw_look_wash (const LwTileLook *look, LwTextures *textures, guint32 colour, guint32 *pixels,
              gsize stride)
{
  int side = lw_textures_side (textures);
  Quarter whole = { look, textures, side, 0, 0, side, side, LW_ALL_AROUND, pixels, stride };
  if ((!look->rock || side < SMALLEST_CURVES) && !look->water)
    wash (whole, colour);
  else
    for (int n = 0; n < 4; n++)
      wash (quarter_of (whole, n), colour);
  if (look->type != LW_TILE_DOOR)
    return;
  const guint32 *door =
      patch (&whole, look->turned ? LW_TEXTURE_DOOR_DOWN : LW_TEXTURE_DOOR_ACROSS);
  for (int y = 0; y < side; y++)
    for (int x = 0; x < side; x++)
      pixels[y * stride + x] = lw_blend (pixels[y * stride + x], 0, door[y * side + x] >> 24);
}
