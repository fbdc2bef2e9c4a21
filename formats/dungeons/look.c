/* Shores, shadows and the walls of caves all come from *fields*: a mask's bits, interpolated
 * between the middles of the tiles. Neighbours agree about those along their shared edge. */
#include "formats/dungeons/look.h"

#define SHADOW_SHIFT ((LwVec){ 0.09, 0.12 }) /* tiles */
#define SHADOW_COLOUR 0xff2a2433
#define SHADOW_DEPTH 0.55F
#define SURF_COLOUR 0xffc4e4e4
#define DAMP_COLOUR 0xff6f6654
#define BOULDER_COLOUR 0xffbfb0a2 /* in full light */
#define SMALLEST_BOULDERS 10      /* pixels a tile; below that a cave's wall is one band */
#define BAND_COLOUR 0xff655c57
#define WALL_FOOT 0.46F /* a boulder stands where the rock's field is above this */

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
      for (int y = r.y; room->part >= 0 && y < r.y + r.height; y++)
        for (int x = r.x; x < r.x + r.width; x++)
          if (lw_dungeon_holds (dungeon, (LwSquare){ x, y }))
            built[y * dungeon->columns + x] = TRUE;
    }
  return built;
}

LwLook
lw_look_at (const LwDungeon *dungeon, const guint8 *built, LwSquare at)
{
  LwLook look = { .type = lw_dungeon_tile (dungeon, at),
                  .choice = lw_hash_cell (0, at.x, at.y) % LW_PATCHES,
                  .place = at.y % LW_PATCHES_ALONG * LW_PATCHES_ALONG + at.x % LW_PATCHES_ALONG };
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
        upright += (ABS (dy) - ABS (dx)) * (2 * (type == LW_TILE_SOLID) + (type == LW_TILE_DOOR));
      }
  look.turned = look.type == LW_TILE_DOOR && upright > 0;
  return look;
}

/* A field along a row of pixels: its value in the middle column, and its slope on either side. */
typedef struct
{
  float middle, west, east;
} Row;

/* `x` and `y` are tiles from the middle of the tile, in -1..1. */
static Row
field_row (guint mask, float y)
{
  guint own = mask >> 3, other = y < 0 ? mask : mask >> 6;
  float at[3];
  for (int i = 0; i < 3; i++)
    at[i] = (float) (own >> i & 1) * (1 - fabsf (y)) + (float) (other >> i & 1) * fabsf (y);
  return (Row){ at[1], at[1] - at[0], at[2] - at[1] };
}

static inline float
field (Row row, float x)
{
  return row.middle + x * (x < 0 ? row.west : row.east);
}

/* In 0..256. */
static inline guint32
ramp (float from, float to, float value)
{
  float t = (value - from) * (1 / (to - from));
  t = t > 0 ? t : 0;
  t = t < 1 ? t : 1;
  return (guint32) (int) (256 * t * t * (3 - 2 * t));
}

/* The pixels of a quarter of a tile, where one corner decides between masonry and boulders. */
typedef struct
{
  const LwLook *look;
  LwTextures *textures;
  int side, x0, y0, x1, y1;
  guint corner; /* the mask of the four tiles that meet there */
  guint32 *pixels;
  gsize stride;
} Quarter;

static Quarter
quarter_of (const LwLook *look, LwTextures *textures, int n, guint32 *pixels, gsize stride)
{
  int side = lw_textures_side (textures), cuts[] = { 0, side / 2, side }, i = n % 2, j = n / 2;
  return (Quarter){ look,    textures,    side,        cuts[i],
                    cuts[j], cuts[i + 1], cuts[j + 1], 0x1bU << (i + 3 * j),
                    pixels,  stride };
}

static inline float
from_middle (const Quarter *q, int pixel)
{
  return ((float) pixel + 0.5F) * (1 / (float) q->side) - 0.5F;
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

/* Rock counts neither as wet nor as dry, so water runs right up to a wall. */
static void
flood (Quarter q)
{
  const guint32 *water = patch (&q, LW_TEXTURE_WATER);
  float soft = 0.6F / (float) q.side;
  for (int y = q.y0; y < q.y1; y++)
    {
      Row wet = field_row (q.look->water, from_middle (&q, y));
      Row open = field_row (~q.look->rock, from_middle (&q, y));
      for (int x = q.x0; x < q.x1; x++)
        {
          guint32 *pixel = &q.pixels[y * q.stride + x], surface = water[y * q.side + x];
          float depth =
              field (wet, from_middle (&q, x)) / (field (open, from_middle (&q, x)) + 1e-4F) - 0.36F
              - 0.2F / 255 * (float) (int) (surface >> 24);
          guint32 bed = lw_blend (*pixel, DAMP_COLOUR, ramp (-0.16F, 0.1F, depth) / 2);
          surface = lw_blend (SURF_COLOUR, surface | 0xff000000,
                              (2 * ramp (0, 0.09F, depth) + ramp (0, 0.4F, depth)) * 85 >> 8);
          *pixel = lw_blend (bed, surface, ramp (-soft, soft, depth) * 13 / 16);
        }
    }
}

static void
cast_shadow (Quarter q)
{
  for (int y = q.y0; y < q.y1; y++)
    {
      Row rock = field_row (q.look->rock, from_middle (&q, y) - (float) SHADOW_SHIFT.y);
      for (int x = q.x0; x < q.x1; x++)
        {
          guint32 *pixel = &q.pixels[y * q.stride + x];
          guint32 dark =
              ramp (0.14F, 0.8F, field (rock, from_middle (&q, x) - (float) SHADOW_SHIFT.x));
          *pixel = lw_blend (*pixel, SHADOW_COLOUR, dark * (guint32) (256 * SHADOW_DEPTH) >> 8);
        }
    }
}

/* Floors that touch only at their corners must not seem to be joined. */
static float
rock_at (guint rock, Row row, float x, float y)
{
  guint across = x < 0 ? LW_AROUND (-1, 0) : LW_AROUND (1, 0);
  guint own = (rock & LW_ITSELF) != 0, beside = (rock & across) != 0;
  guint next = y < 0 ? rock << 3 : rock >> 3;
  gboolean pinched =
      own != beside && own != ((next & LW_ITSELF) != 0) && own == ((next & across) != 0);
  return field (row, x) + (pinched ? 3.5F * fabsf (x * y) * (1 - fabsf (x)) * (1 - fabsf (y)) : 0);
}

/* Each is there whole or not at all, and they fade with their depth in the rock. */
typedef struct
{
  guint32 strength[LW_BOULDERS]; /* 0..256 */
  gboolean is_known;
} Boulders;

static void
find_boulders (Boulders *boulders, const Quarter *q)
{
  for (int n = 0; !boulders->is_known && n < LW_BOULDERS; n++)
    {
      LwVec at = lw_textures_boulder (q->textures, q->look->place, n);
      float x = (float) at.x - 0.5F, y = (float) at.y - 0.5F;
      float rock = rock_at (q->look->rock, field_row (q->look->rock, y), x, y);
      boulders->strength[n] = rock > WALL_FOOT ? ramp (1.04F, 0.66F, rock) * (rock < 0.98F) : 0;
    }
  boulders->is_known = TRUE;
}

static void
raise_cave_wall (Quarter q, Boulders *boulders)
{
  gboolean detailed = q.side >= SMALLEST_BOULDERS;
  const guint32 *bedrock = patch (&q, LW_TEXTURE_BEDROCK);
  const guint32 *stones = detailed ? patch (&q, LW_TEXTURE_BOULDERS) : NULL;
  float soft = 0.6F / (float) q.side;
  if (detailed)
    find_boulders (boulders, &q);
  for (int y = q.y0; y < q.y1; y++)
    {
      Row row = field_row (q.look->rock, from_middle (&q, y));
      for (int x = q.x0; x < q.x1; x++)
        {
          guint32 *pixel = &q.pixels[y * q.stride + x], wall = bedrock[y * q.side + x];
          float rock = rock_at (q.look->rock, row, from_middle (&q, x), from_middle (&q, y));
          if (!stones)
            {
              wall = lw_blend (wall, BAND_COLOUR, ramp (1, 0.7F, rock));
              *pixel = lw_blend (*pixel, wall, ramp (0.5F - soft, 0.5F + soft, rock));
              continue;
            }
          guint32 stone = stones[y * q.side + x], strength = boulders->strength[stone >> 16 & 255];
          guint32 face = lw_blend (0xff000000, BOULDER_COLOUR, stone & 0xffff);
          *pixel = lw_blend (lw_blend (*pixel, wall, ramp (0.5F, 0.62F, rock)), face,
                             strength * ((stone >> 24) + (stone >> 31)) >> 8);
        }
    }
}

static void
paint_quarter (const Quarter *q, Boulders *boulders)
{
  const LwLook *look = q->look;
  gboolean is_built = (look->built & q->corner) != 0;
  if (look->type == LW_TILE_SOLID && is_built)
    {
      lay (q, LW_TEXTURE_MASONRY);
      return;
    }
  lay (q, look->rock == LW_ALL_AROUND                                    ? LW_TEXTURE_BEDROCK
          : !(look->built & LW_ITSELF)                                   ? LW_TEXTURE_EARTH
          : look->type == LW_TILE_CORRIDOR || look->type == LW_TILE_DOOR ? LW_TEXTURE_COBBLES
                                                                         : LW_TEXTURE_FLAGSTONES);
  if (look->rock == LW_ALL_AROUND)
    return;
  if (look->water & q->corner)
    flood (*q);
  if (look->type == LW_TILE_RUBBLE)
    lay_over (*q, LW_TEXTURE_RUBBLE);
  if (look->rock)
    cast_shadow (*q);
  if (look->rock && !is_built)
    {
      if (look->type == LW_TILE_SOLID && look->built && !(~look->rock & q->corner))
        lay (q, LW_TEXTURE_BEDROCK);
      else
        raise_cave_wall (*q, boulders);
    }
  if (look->type == LW_TILE_DOOR)
    lay_over (*q, look->turned ? LW_TEXTURE_DOOR_DOWN : LW_TEXTURE_DOOR_ACROSS);
}

void
lw_look_paint (const LwLook *look, LwTextures *textures, guint32 *pixels, gsize stride)
{
  Boulders boulders = { 0 };
  for (int n = 0; n < 4; n++)
    {
      Quarter quarter = quarter_of (look, textures, n, pixels, stride);
      paint_quarter (&quarter, &boulders);
    }
}

void
lw_look_wash (const LwLook *look, LwTextures *textures, guint32 colour, guint32 *pixels,
              gsize stride)
{
  for (int n = 0; n < 4; n++)
    {
      Quarter q = quarter_of (look, textures, n, pixels, stride);
      gboolean is_square = look->built & q.corner;
      guint rock = !is_square ? look->rock : look->rock & LW_ITSELF ? LW_ALL_AROUND : 0;
      for (int y = q.y0; y < q.y1; y++)
        {
          Row row = field_row (rock, from_middle (&q, y));
          for (int x = q.x0; x < q.x1; x++)
            pixels[y * stride + x] =
                lw_blend (colour, 0, ramp (0.35F, 0.6F, field (row, from_middle (&q, x))));
        }
    }
}
