#include "agents/locks/pack.h"

#include <gio/gio.h>

#define MILLIMETRES 1000
#define FARTHEST 2e6 /* no number is larger */
#define LARGEST ((guint) LW_LARGEST_LOCK_MB << 20)
#define LONGEST_LIST 20000000
#define WIDEST_GRID 40000

/* Seven bits to a byte, with the sign in the lowest bit. */
static gint64
pack_whole (LwPack *pack, gint64 value)
{
  guint64 bits = value < 0 ? ~((guint64) value << 1) : (guint64) value << 1;
  if (!pack->reading)
    {
      for (; bits > 127; bits >>= 7)
        g_byte_array_append (pack->bytes, &(guint8){ (guint8) (bits | 128) }, 1);
      g_byte_array_append (pack->bytes, &(guint8){ (guint8) bits }, 1);
      return value;
    }
  bits = 0;
  for (int shift = 0; shift < 49 && pack->at < pack->bytes->len; shift += 7)
    {
      guint8 byte = pack->bytes->data[pack->at++];
      bits |= (guint64) (byte & 127) << shift;
      if (byte < 128)
        return bits & 1 ? -(gint64) (bits >> 1) - 1 : (gint64) (bits >> 1);
    }
  pack->failed = TRUE;
  return 0;
}

void
lw_pack_int (LwPack *pack, int *value, int lowest, int highest)
{
  gint64 whole = pack_whole (pack, *value);
  pack->failed |= whole < lowest || whole > highest;
  *value = (int) CLAMP (whole, lowest, highest);
}

guint
lw_pack_count (LwPack *pack, guint count, guint fewest)
{
  gint64 whole = pack_whole (pack, count);
  pack->failed |= whole > LONGEST_LIST;
  pack->failed |=
      pack->reading && (whole < fewest || whole > (gint64) (pack->bytes->len - pack->at));
  return pack->failed ? fewest : (guint) whole;
}

static gint64
in_parts (double value, double parts)
{
  return (gint64) round (lw_clamp (value, -FARTHEST, FARTHEST) * parts);
}

void
lw_pack_number (LwPack *pack, double *value, double near, double parts)
{
  gint64 base = in_parts (near, parts),
         whole = base + pack_whole (pack, pack->reading ? 0 : in_parts (*value, parts) - base);
  if (pack->reading)
    *value = lw_clamp ((double) whole / parts, -FARTHEST, FARTHEST);
}

void
lw_pack_point (LwPack *pack, LwVec *point, LwVec near)
{
  lw_pack_number (pack, &point->x, near.x, MILLIMETRES);
  lw_pack_number (pack, &point->y, near.y, MILLIMETRES);
}

void
lw_pack_hash (LwPack *pack, guint64 *hash)
{
  guint64 high = (guint64) pack_whole (pack, (gint64) (*hash >> 32)),
          low = (guint64) pack_whole (pack, (gint64) (*hash & G_MAXUINT32));
  *hash = high << 32 | low;
}

void
lw_pack_text (LwPack *pack, char **text)
{
  guint length = lw_pack_count (pack, *text ? (guint) strlen (*text) : 0, 0);
  if (length == 0)
    return;
  if (!pack->reading)
    {
      g_byte_array_append (pack->bytes, (const guint8 *) *text, length);
      return;
    }
  *text = g_utf8_make_valid ((const char *) pack->bytes->data + pack->at, length);
  pack->at += length;
}

void
lw_pack_line (LwPack *pack, LwLine *line, guint fewest)
{
  g_array_set_size (line, lw_pack_count (pack, line->len, fewest));
  for (guint i = 0; i < line->len; i++)
    lw_pack_point (pack, &lw_points (line)[i], i > 0 ? lw_points (line)[i - 1] : (LwVec){ 0, 0 });
}

/* Each sample is its difference from the plane through three that came before it. */
static void
pack_samples (LwPack *pack, LwGrid *grid, double parts)
{
  g_autofree gint64 *rows = g_new0 (gint64, 2 * ((gsize) grid->cols + 1));
  for (int row = 0; row < grid->rows && !pack->failed; row++)
    {
      gint64 *here = rows + (gsize) (row % 2) * (grid->cols + 1),
             *below = rows + (gsize) (1 - row % 2) * (grid->cols + 1);
      for (int col = 0; col < grid->cols; col++)
        {
          float *value = &grid->v[lw_grid_index (grid, col, row)];
          gint64 guess = here[col] + below[col + 1] - below[col];
          gint64 whole =
              guess + pack_whole (pack, pack->reading ? 0 : in_parts (*value, parts) - guess);
          here[col + 1] = CLAMP (whole, -G_MAXINT32, G_MAXINT32);
          *value = (float) ((double) here[col + 1] / parts);
        }
    }
}

void
lw_pack_grid (LwPack *pack, LwGrid **grid, double parts)
{
  LwGrid shape = *grid ? **grid : (LwGrid){ 0 };
  int cell = (int) shape.cell;
  lw_pack_int (pack, &cell, 1, 65536);
  lw_pack_int (pack, &shape.col0, -(int) FARTHEST / cell, (int) FARTHEST / cell);
  lw_pack_int (pack, &shape.row0, -(int) FARTHEST / cell, (int) FARTHEST / cell);
  lw_pack_int (pack, &shape.cols, 2, WIDEST_GRID);
  lw_pack_int (pack, &shape.rows, 2, WIDEST_GRID);
  shape.cell = cell;
  pack->failed |= pack->reading && lw_grid_count (&shape) > pack->bytes->len - pack->at;
  if (pack->failed)
    return;
  if (pack->reading)
    *grid = lw_grid_like (&shape);
  if (*grid)
    pack_samples (pack, *grid, parts);
}

static GByteArray *
convert (GConverter *converter, const guint8 *bytes, gsize length)
{
  g_autoptr (GByteArray) result = g_byte_array_new ();
  guint8 piece[65536];
  for (GConverterResult state = G_CONVERTER_CONVERTED; state != G_CONVERTER_FINISHED;)
    {
      gsize read = 0, written = 0;
      state = g_converter_convert (converter, bytes, length, piece, sizeof piece,
                                   G_CONVERTER_INPUT_AT_END, &read, &written, NULL);
      if (state == G_CONVERTER_ERROR || result->len > LARGEST)
        return NULL;
      g_byte_array_append (result, piece, (guint) written);
      bytes += read;
      length -= read;
    }
  return g_steal_pointer (&result);
}

char *
lw_pack_encode (const GByteArray *bytes)
{
  g_autoptr (GZlibCompressor) compressor = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, 6);
  g_autoptr (GByteArray) small =
      bytes->len <= LARGEST ? convert (G_CONVERTER (compressor), bytes->data, bytes->len) : NULL;
  return small ? g_base64_encode (small->data, small->len) : NULL;
}

/* A gzip stream ends with the length of what it holds. One that lies is stopped as it passes. */
static gboolean
claims_too_much (const guint8 *small, gsize length)
{
  guint32 claimed = 0;
  const gsize best_ratio = 1032; /* of deflate; a claim beyond it comes of damage */
  if (length < sizeof claimed)
    return FALSE;
  memcpy (&claimed, small + length - sizeof claimed, sizeof claimed);
  return GUINT32_FROM_LE (claimed) > LARGEST && GUINT32_FROM_LE (claimed) / best_ratio <= length;
}

gboolean
lw_pack_is_too_large (const char *base64)
{
  gsize length = 0;
  g_autofree guint8 *small = g_base64_decode (base64, &length);
  return claims_too_much (small, length);
}

GByteArray *
lw_pack_decode (const char *base64)
{
  g_autoptr (GZlibDecompressor) decompressor =
      g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  gsize length = 0;
  g_autofree guint8 *small = g_base64_decode (base64, &length);
  return length > 0 && !claims_too_much (small, length)
             ? convert (G_CONVERTER (decompressor), small, length)
             : NULL;
}
