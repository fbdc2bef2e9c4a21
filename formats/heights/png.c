/* PNG, of any depth and type of colour. Gamma is ignored, since these are not colours. */
#include "formats/heights/reading.h"

#include <png.h>

#define DEFLATE_BEST 1040 /* times smaller than what it holds */

typedef struct
{
  LwReading *reading;
  gsize offset;
  GError **error;
  guint8 *line;
  gboolean coloured;
} Png;

static void
give_up (png_structp file, const char *message)
{
  const Png *png = png_get_error_ptr (file);
  lw_fail (png->error, _ ("this PNG is damaged: %s"), message);
  png_longjmp (file, 1);
}

static void
keep_quiet (png_structp file, const char *message)
{
}

static void
take_bytes (png_structp file, png_bytep to, size_t count)
{
  Png *png = png_get_io_ptr (file);
  if (count > png->reading->length - png->offset)
    png_error (file, _ ("it is cut short"));
  memcpy (to, png->reading->bytes + png->offset, count);
  png->offset += count;
}

/* The mean of its colours. What is wholly clear is a void. */
static float
shade_of (Png *png, const guint8 *pixel, int channels, int size)
{
  int values[4] = { 0 };
  for (int n = 0; n < channels; n++, pixel += size)
    values[n] = size == 2 ? pixel[0] << 8 | pixel[1] : pixel[0];
  if (channels % 2 == 0 && values[channels - 1] == 0)
    return NAN;
  if (channels < 3)
    return (float) values[0];
  png->coloured |= values[0] != values[1] || values[1] != values[2];
  return (float) (values[0] + values[1] + values[2]) / 3;
}

/* An interlaced file is seven small pictures, whose pixels are put in their places here. */
static void
read_pass (Png *png, png_structp file, png_infop info, int pass)
{
  const LwHeights *heights = png->reading->heights;
  int channels = png_get_channels (file, info), size = png_get_bit_depth (file, info) / 8;
  gboolean whole = pass < 0;
  int col0 = whole ? 0 : PNG_PASS_START_COL (pass), across = whole ? 1 : PNG_PASS_COL_OFFSET (pass);
  int row0 = whole ? 0 : PNG_PASS_START_ROW (pass), down = whole ? 1 : PNG_PASS_ROW_OFFSET (pass);
  for (int row = row0; row < heights->rows && col0 < heights->cols; row += down)
    {
      png_read_row (file, png->line, NULL);
      const guint8 *pixel = png->line;
      for (int col = col0; col < heights->cols; col += across, pixel += channels * size)
        lw_reading_row (png->reading, (gsize) row)[col] = shade_of (png, pixel, channels, size);
    }
}

static gboolean
decode (Png *png, png_structp file, png_infop info)
{
  LwReading *reading = png->reading;
  if (setjmp (png_jmpbuf (file)))
    return FALSE;
  png_set_read_fn (file, png, take_bytes);
  png_set_user_limits (file, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
  png_set_keep_unknown_chunks (file, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
  png_read_info (file, info);
  gint64 cols = png_get_image_width (file, info), rows = png_get_image_height (file, info);
  int depth = png_get_bit_depth (file, info);
  if (!lw_reading_allocate (reading, cols, rows,
                            (gsize) (png_get_channels (file, info) * depth + 7) / 8, png->error))
    return FALSE;
  if ((gsize) (cols * rows * depth / 8) / DEFLATE_BEST > reading->length)
    png_error (file, _ ("it is cut short"));
  png_set_expand (file);
  png_read_update_info (file, info);
  png->line = g_malloc (png_get_rowbytes (file, info));
  if (png_get_interlace_type (file, info) == PNG_INTERLACE_NONE)
    read_pass (png, file, info, -1);
  else
    for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
      read_pass (png, file, info, pass);
  png_read_end (file, NULL);
  reading->stepped = depth <= 8;
  reading->white = depth <= 8 ? G_MAXUINT8 : G_MAXUINT16;
  return TRUE;
}

static gboolean
is_png (const guint8 *bytes, gsize length)
{
  return length >= 8 && png_sig_cmp (bytes, 0, 8) == 0;
}

static gboolean
read_png (LwReading *reading, GError **error)
{
  Png png = { .reading = reading, .error = error };
  png_structp file = png_create_read_struct (PNG_LIBPNG_VER_STRING, &png, give_up, keep_quiet);
  png_infop info = png_create_info_struct (file);
  gboolean read = decode (&png, file, info);
  png_destroy_read_struct (&file, &info, NULL);
  g_free (png.line);
  if (png.coloured)
    lw_note (reading->heights->notes, _ ("It is in colour, so its brightness is taken as height."));
  return read;
}

const LwHeightsFormat lw_heights_png = { { "png" }, is_png, read_png, TRUE };
