/* TIFF: the first band of the first picture, in strips or tiles, of any type of number. */
#include "formats/heights/geotiff.h"

#define USUAL_BLOCK ((gsize) 16 << 20) /* bytes that a tile may take, however small its picture */
#define HIGHEST_ON_EARTH 9000          /* metres */

/* The library's view of the bytes, and what it has said of them. */
typedef struct
{
  const LwReading *reading;
  toff_t offset;
  gboolean cut_short; /* the library lets that pass where it only loses a tag */
  char *complaint;
} Stream;

typedef struct
{
  guint16 bits, format, bands; /* `bands` counts those that a block holds */
  guint32 cols, rows;          /* of a block, which is a strip or a tile */
  gsize row_bytes;
  double no_data;
} Layout;

static tmsize_t
take_bytes (thandle_t handle, void *to, tmsize_t wanted)
{
  Stream *stream = handle;
  gsize start = MIN (stream->offset, stream->reading->length);
  gsize count = MIN ((gsize) wanted, stream->reading->length - start);
  memcpy (to, stream->reading->bytes + start, count);
  stream->offset += count;
  stream->cut_short |= count < (gsize) wanted;
  return (tmsize_t) count;
}

static tmsize_t
refuse_bytes (thandle_t handle, void *from, tmsize_t count)
{
  return -1;
}
static toff_t
size_of (thandle_t handle)
{
  return ((const Stream *) handle)->reading->length;
}
static toff_t
seek (thandle_t handle, toff_t offset, int whence)
{
  Stream *stream = handle;
  return stream->offset = offset
                          + (whence == SEEK_CUR   ? stream->offset
                             : whence == SEEK_END ? size_of (handle)
                                                  : 0);
}
static int
leave_open (thandle_t handle)
{
  return 0;
}

G_GNUC_PRINTF (4, 0)
static int
keep_complaint (TIFF *file, void *data, const char *module, const char *format, va_list args)
{
  Stream *stream = data;
  g_autofree char *text = stream ? g_strdup_vprintf (format, args) : NULL;
  if (text)
    {
      g_free (stream->complaint);
      stream->complaint = g_utf8_make_valid (text, -1);
    }
  return TRUE;
}

static gboolean
fail_damaged (const Stream *stream, GError **error)
{
  if (stream->cut_short || !stream->complaint)
    return lw_fail (error, _ ("this TIFF is damaged or cut short"));
  return lw_fail (error, _ ("this TIFF is damaged or cut short: %s"), stream->complaint);
}

/* The library gives whole bytes in this machine's order. Other widths are packed, high bit first.
 */
static guint64
bits_at (const guint8 *row, gsize index, guint width)
{
  guint64 bits = 0;
  gsize size = width / 8;
  if (size * 8 == width && (size <= 4 || size == 8))
    for (gsize n = 0; n < size; n++)
      bits = bits << 8 | row[index * size + (G_BYTE_ORDER == G_BIG_ENDIAN ? n : size - 1 - n)];
  else
    for (gsize bit = index * width; bit < (index + 1) * width; bit++)
      bits = bits << 1 | (row[bit / 8] >> (7 - bit % 8) & 1);
  return bits;
}

static float
sample_at (const Layout *layout, const guint8 *row, gsize col)
{
  union
  {
    guint64 bits;
    double number;
  } wide = { bits_at (row, col * layout->bands, layout->bits) };
  union
  {
    guint32 bits;
    float number;
  } narrow = { (guint32) wide.bits };
  guint64 sign = (guint64) 1 << CLAMP (layout->bits - 1, 0, 63);
  double value = layout->format == SAMPLEFORMAT_INT ? (double) (gint64) ((wide.bits ^ sign) - sign)
                 : layout->format != SAMPLEFORMAT_IEEEFP ? (double) wide.bits
                 : layout->bits == 64                    ? wide.number
                 : layout->bits == 32                    ? narrow.number
                 : layout->bits == 24                    ? lw_small_float (wide.bits, 7, 16)
                                                         : lw_small_float (wide.bits, 5, 10);
  return lw_sample_of (value) == lw_sample_of (layout->no_data) ? NAN : lw_sample_of (value);
}

static gboolean
check_numbers (TIFF *file, const Layout *layout, GError **error)
{
  guint16 compression = 0, colours = 0;
  TIFFGetFieldDefaulted (file, TIFFTAG_COMPRESSION, &compression);
  TIFFGetField (file, TIFFTAG_PHOTOMETRIC, &colours);
  if (!TIFFIsCODECConfigured (compression))
    return lw_fail (error, _ ("its compression, number %d, cannot be read; save it with deflate"),
                    compression);
  if (colours == PHOTOMETRIC_YCBCR)
    return lw_fail (error, _ ("it is a colour photograph, and holds no heights"));
  if (layout->format > SAMPLEFORMAT_VOID)
    return lw_fail (error, _ ("its samples are complex numbers, not heights"));
  int bits = layout->bits;
  return (layout->format == SAMPLEFORMAT_IEEEFP
              ? bits == 16 || bits == 24 || bits == 32 || bits == 64
              : bits >= 1 && bits <= 64)
         || lw_fail (error, _ ("samples of %d bits cannot be read"), bits);
}

static gboolean
find_layout (TIFF *file, LwReading *reading, Layout *layout, GError **error)
{
  guint32 cols = 0, rows = 0;
  guint16 planes = 0;
  TIFFGetField (file, TIFFTAG_IMAGEWIDTH, &cols);
  TIFFGetField (file, TIFFTAG_IMAGELENGTH, &rows);
  *layout = (Layout){ .cols = cols, .no_data = lw_geotiff_no_data (file) };
  TIFFGetFieldDefaulted (file, TIFFTAG_BITSPERSAMPLE, &layout->bits);
  TIFFGetFieldDefaulted (file, TIFFTAG_SAMPLEFORMAT, &layout->format);
  TIFFGetFieldDefaulted (file, TIFFTAG_SAMPLESPERPIXEL, &layout->bands);
  TIFFGetFieldDefaulted (file, TIFFTAG_PLANARCONFIG, &planes);
  TIFFGetFieldDefaulted (file, TIFFIsTiled (file) ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP,
                         &layout->rows);
  if (TIFFIsTiled (file))
    TIFFGetField (file, TIFFTAG_TILEWIDTH, &layout->cols);
  else
    layout->rows = MIN (layout->rows, rows);
  if (layout->bands > 1)
    lw_note (reading->heights->notes, _ ("It has %d bands, of which the first is taken."),
             layout->bands);
  layout->bands = planes == PLANARCONFIG_SEPARATE ? 1 : layout->bands;
  layout->row_bytes = ((gsize) layout->cols * layout->bands * layout->bits + 7) / 8;
  gsize each = ((gsize) layout->bands * layout->bits + 7) / 8;
  if (!check_numbers (file, layout, error)
      || !lw_reading_allocate (reading, cols, rows, each, error))
    return FALSE;
  double block = (double) layout->row_bytes * layout->rows;
  double blocks =
      ceil ((double) cols / MAX (layout->cols, 1)) * ceil ((double) rows / MAX (layout->rows, 1));
  return (block > 0 && block * blocks <= USUAL_BLOCK + 4.0 * cols * rows * (double) each)
         || lw_fail (error, _ ("its tiles of %u by %u samples do not suit its size"), layout->cols,
                     layout->rows);
}

/* GDAL leaves out a block that holds no data, or only zeros. */
static gboolean
read_block (TIFF *file, LwReading *reading, const Layout *layout, guint8 *block, guint32 col0,
            guint32 row0)
{
  guint32 cols = MIN (layout->cols, reading->heights->cols - col0),
          rows = MIN (layout->rows, reading->heights->rows - row0);
  gboolean tiled = TIFFIsTiled (file);
  guint32 number =
      tiled ? TIFFComputeTile (file, col0, row0, 0, 0) : TIFFComputeStrip (file, row0, 0);
  tmsize_t size = (tmsize_t) (layout->row_bytes * (tiled ? layout->rows : rows));
  int lost = FALSE;
  gboolean absent = TIFFGetStrileByteCountWithErr (file, number, &lost) == 0 && !lost;
  if (!absent
      && (tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip) (file, number, block, size) != size)
    return FALSE;
  for (gsize row = 0; row < rows; row++)
    for (gsize col = 0; col < cols; col++)
      lw_reading_row (reading, row0 + row)[col0 + col] =
          absent ? (isnan (layout->no_data) && layout->format != SAMPLEFORMAT_IEEEFP ? 0 : NAN)
                 : sample_at (layout, block + row * layout->row_bytes, col);
  return TRUE;
}

/* Whole numbers with no place on a map are a picture, unless they could well be metres. */
static void
judge_shades (LwReading *reading, const Layout *layout)
{
  LwHeights *heights = reading->heights;
  reading->stepped = layout->bits <= 8;
  if (heights->has_cell || reading->unit != 1 || reading->datum != 0)
    return;
  gboolean shades = layout->bits <= 8;
  for (gsize i = 0; i < lw_heights_count (heights) && !shades; i++)
    shades = heights->v[i] > HIGHEST_ON_EARTH;
  if (shades && layout->format == SAMPLEFORMAT_UINT && layout->bits <= 16)
    reading->white = (1 << layout->bits) - 1;
  else if (layout->format != SAMPLEFORMAT_IEEEFP)
    lw_note (heights->notes, _ ("It has no place on a map, but its values are taken as metres."));
}

static gboolean
decode (TIFF *file, const Stream *stream, LwReading *reading, GError **error)
{
  Layout layout;
  if (!file || stream->cut_short)
    return fail_damaged (stream, error);
  if (!find_layout (file, reading, &layout, error))
    return FALSE;
  g_autofree guint8 *block = g_try_malloc0 (layout.row_bytes * layout.rows);
  if (!block)
    return lw_fail (error, _ ("there is not enough memory to unpack it"));
  for (gint64 row = 0; row < reading->heights->rows; row += layout.rows)
    for (gint64 col = 0; col < reading->heights->cols; col += layout.cols)
      if (!read_block (file, reading, &layout, block, (guint32) col, (guint32) row)
          || stream->cut_short)
        return fail_damaged (stream, error);
  if (!lw_geotiff_place (file, reading, error))
    return FALSE;
  judge_shades (reading, &layout);
  return TRUE;
}

static gboolean
read_tiff (LwReading *reading, GError **error)
{
  Stream stream = { reading };
  TIFFOpenOptions *options = TIFFOpenOptionsAlloc ();
  TIFFOpenOptionsSetErrorHandlerExtR (options, keep_complaint, &stream);
  TIFFOpenOptionsSetWarningHandlerExtR (options, keep_complaint, NULL);
  TIFFOpenOptionsSetMaxSingleMemAlloc (options, (tmsize_t) (4 * USUAL_BLOCK + 2 * reading->length));
  TIFF *file = TIFFClientOpenExt ("TIFF", "rm", &stream, take_bytes, refuse_bytes, seek, leave_open,
                                  size_of, NULL, NULL, options);
  TIFFOpenOptionsFree (options);
  gboolean read = decode (file, &stream, reading, error);
  if (file)
    TIFFClose (file);
  g_free (stream.complaint);
  return read;
}

static gboolean
is_tiff (const guint8 *bytes, gsize length)
{
  static const char signs[][4] = { "II*", "MM\0*", "II+", "MM\0+" };
  for (guint n = 0; n < G_N_ELEMENTS (signs) && length >= 4; n++)
    if (memcmp (bytes, signs[n], 4) == 0)
      return TRUE;
  return FALSE;
}

const LwHeightsFormat lw_heights_tiff = { { "tif", "tiff" }, is_tiff, read_tiff };
