/* What the readers of heightmaps share. A reader only decodes: it fills in the samples and says
 * what the file says of them. finishing.c makes metres of that. Errors have only the cause. */
#pragma once

#include "layers/error.h"
#include "layers/heights.h"

#include <glib/gi18n-lib.h>

/* The JSON beside a file. What it leaves out is 0, or NaN for the range. */
typedef struct
{
  gint64 cols, rows, bits;
  double lowest, highest;
  LwVec cell;
} LwSidecar;

typedef struct
{
  const guint8 *bytes;
  gsize length;
  const char *name;         /* the file's, without its folder */
  const LwSidecar *sidecar; /* or NULL */
  gsize most_samples;

  /* Set by the reader. A void is NaN. */
  LwHeights *heights;
  double white;     /* the brightest value, if samples are shades and not lengths; else 0 */
  gboolean stepped; /* they are whole numbers of 8 bits or fewer */
  double unit;      /* metres in one of theirs, and… */
  double datum;     /* …the metres of their zero */
} LwReading;

typedef struct
{
  const char *extensions[5];
  /* Whether the bytes begin as its files do. NULL if they have no sign. */
  gboolean (*is_signed) (const guint8 *bytes, gsize length);
  gboolean (*read) (LwReading *reading, GError **error);
  gboolean takes_sidecar;
} LwHeightsFormat;

extern const LwHeightsFormat lw_heights_ascii, lw_heights_exr, lw_heights_hgt, lw_heights_png,
    lw_heights_raw, lw_heights_tiff;

/* Decodes and finishes. The caller sets the fields of `reading` down to `most_samples`. */
LwHeights *lw_heights_decode (const LwHeightsFormat *format, LwReading reading, GError **error);
gboolean lw_reading_finish (LwReading *reading, GError **error);

/* Checks the size against the limits, and makes room. `bytes_each` is what the file takes for a
 * sample, with all its bands, once unpacked. */
gboolean lw_reading_allocate (LwReading *reading, gint64 cols, gint64 rows, gsize bytes_each,
                              GError **error);
/* Files begin with their northmost row. */
static inline float *
lw_reading_row (const LwReading *reading, gsize from_top)
{
  const LwHeights *heights = reading->heights;
  return heights->v + (heights->rows - 1 - from_top) * heights->cols;
}
/* What is beyond a float becomes infinite. */
static inline float
lw_sample_of (double value)
{
  return fabs (value) > G_MAXFLOAT ? (value > 0 ? INFINITY : -INFINITY) : (float) value;
}
/* A float of 16 or 24 bits. */
double lw_small_float (guint64 bits, int exponent_bits, int fraction_bits);
/* Refuses, under the name `what`, a size that is not a number, infinite, negative or zero. */
gboolean lw_check_size (const char *what, double size, GError **error);
gboolean lw_reading_set_cell (LwReading *reading, LwVec metres, GError **error);
/* `latitude` is that of the middle. */
gboolean lw_reading_set_degrees (LwReading *reading, LwVec degrees, double latitude,
                                 GError **error);
/* For a cell with no unit, which may be metres or degrees. `middle` is the y there. */
gboolean lw_reading_set_unnamed (LwReading *reading, LwVec cell, double middle, GError **error);
/* Does nothing if `notes` is NULL. */
void lw_note (GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* A guessed height, as a round number. */
double lw_round_relief (double metres);

gboolean lw_sidecar_parse (const char *bytes, gsize length, LwSidecar *sidecar, GError **error);

/* Gives each NaN the height of a membrane stretched over its void. Some sample must be known. */
void lw_fill_voids (LwHeights *heights);
/* Smooths the terraces of whole numbers, moving no sample by as much as half a step. */
void lw_smooth_steps (LwHeights *heights);
