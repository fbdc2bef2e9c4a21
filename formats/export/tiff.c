/* GeoTIFF: 32-bit floats, placed in the world's own metres. */
#include "formats/export/writers.h"

#include <tiffio.h>
#include <unistd.h>

#define TAG_PIXEL_SCALE 33550
#define TAG_TIE_POINT 33922
#define TAG_GEO_KEYS 34735
#define ROWS_PER_STRIP 32
#define BIG_FROM 9e8 /* samples, from which a classic TIFF's 4 GB may not be enough */

typedef struct
{
  TIFF *file;
  float *line;
  guint32 row;
  gsize stride; /* floats to a row */
} Tiff;

static int
keep_quiet (TIFF *file, void *data, const char *module, const char *format, va_list args)
{
  return TRUE;
}

static void
place (TIFF *file, const LwWindow *window)
{
  static const TIFFFieldInfo fields[] = {
    { TAG_PIXEL_SCALE, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_DOUBLE, FIELD_CUSTOM, TRUE, TRUE,
      (char *) "ModelPixelScale" },
    { TAG_TIE_POINT, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_DOUBLE, FIELD_CUSTOM, TRUE, TRUE,
      (char *) "ModelTiepoint" },
    { TAG_GEO_KEYS, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_SHORT, FIELD_CUSTOM, TRUE, TRUE,
      (char *) "GeoKeyDirectory" },
  };
  /* After the header: the samples are points (key 1025), and the unit is the metre (key 3076). */
  static const guint16 keys[] = { 1, 1, 0, 2, 1025, 0, 1, 2, 3076, 0, 1, 9001 };
  LwBox box = lw_window_box (window);
  const double scale[] = { window->step.x, window->step.y, 0 },
               tie[] = { 0, 0, 0, box.x0, box.y1, 0 };
  TIFFMergeFieldInfo (file, fields, G_N_ELEMENTS (fields));
  TIFFSetField (file, TAG_PIXEL_SCALE, (int) G_N_ELEMENTS (scale), scale);
  TIFFSetField (file, TAG_TIE_POINT, (int) G_N_ELEMENTS (tie), tie);
  TIFFSetField (file, TAG_GEO_KEYS, (int) G_N_ELEMENTS (keys), keys);
}

static void
describe (TIFF *file, const LwWindow *window, int channels)
{
  TIFFSetField (file, TIFFTAG_IMAGEWIDTH, window->cols);
  TIFFSetField (file, TIFFTAG_IMAGELENGTH, window->rows);
  TIFFSetField (file, TIFFTAG_SAMPLESPERPIXEL, channels);
  TIFFSetField (file, TIFFTAG_BITSPERSAMPLE, 32);
  TIFFSetField (file, TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_IEEEFP);
  TIFFSetField (file, TIFFTAG_PHOTOMETRIC,
                channels == 1 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB);
  TIFFSetField (file, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
  TIFFSetField (file, TIFFTAG_ROWSPERSTRIP, ROWS_PER_STRIP);
  TIFFSetField (file, TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
  TIFFSetField (file, TIFFTAG_PREDICTOR, PREDICTOR_FLOATINGPOINT);
  TIFFSetField (file, TIFFTAG_ZIPQUALITY, 1);
  place (file, window);
}

/* The predictor changes the line that it is given, hence the copy. */
static gboolean
write_row (const void *row, gpointer data)
{
  Tiff *tiff = data;
  memcpy (tiff->line, row, tiff->stride * sizeof (float));
  return TIFFWriteScanline (tiff->file, tiff->line, tiff->row++, 0) == 1;
}

gboolean
lw_write_tiff (LwTask *task, GError **error)
{
  TIFFOpenOptions *options = TIFFOpenOptionsAlloc ();
  TIFFOpenOptionsSetErrorHandlerExtR (options, keep_quiet, NULL);
  TIFF *file = TIFFFdOpenExt (
      fileno (task->output->stream), task->output->path,
      (double) lw_window_count (&task->window) * task->channels > BIG_FROM ? "wl8" : "wl", options);
  TIFFOpenOptionsFree (options);
  if (!file)
    return lw_output_fail (task->output, error);

  gsize stride = (gsize) task->window.cols * task->channels;
  g_autofree float *line = g_new0 (float, stride);
  Tiff tiff = { file, line, 0, stride };
  describe (file, &task->window, task->channels);
  gboolean written = lw_for_each_row (task, write_row, &tiff, error)
                     && (TIFFFlush (file) || lw_output_fail (task->output, error));
  TIFFCleanup (file); /* which, unlike TIFFClose(), leaves the descriptor to its owner */
  return written;
}
