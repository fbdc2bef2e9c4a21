#include "formats/heights/reading.h"

#include "formats/heights/import.h"

#define EQUATOR_RADIUS 6378137.0 /* metres, of WGS 84 */
#define ECCENTRICITY_SQUARED 0.00669437999014
#define FINEST_CELL 1e-6 /* metres */
#define COARSEST_CELL 1e7
#define COARSEST_DEGREES 0.05 /* a larger cell with no unit is in metres */
#define FINEST_METRES 0.002   /* and a smaller one in degrees, even with an edge at 0 */

void
lw_note (GPtrArray *notes, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  if (notes)
    g_ptr_array_add (notes, g_strdup_vprintf (format, args));
  va_end (args);
}

double
lw_small_float (guint64 bits, int exponent_bits, int fraction_bits)
{
  int top = (1 << exponent_bits) - 1, exponent = (int) (bits >> fraction_bits) & top;
  double fraction = ldexp ((double) (bits & ((1U << fraction_bits) - 1)), -fraction_bits);
  double size = exponent == top ? (fraction > 0 ? NAN : INFINITY)
                                : ldexp (fraction + (exponent > 0), MAX (exponent, 1) - top / 2);
  return bits >> (exponent_bits + fraction_bits) ? -size : size;
}

gboolean
lw_check_size (const char *what, double size, GError **error)
{
  if (isnan (size))
    return lw_fail (error, _ ("%s is NaN, not a number"), what);
  if (isinf (size))
    return lw_fail (error, _ ("%s is infinite"), what);
  if (size < 0)
    return lw_fail (error, _ ("%s is negative: %g"), what, size);
  return size > 0 || lw_fail (error, _ ("%s is zero"), what);
}

gboolean
lw_reading_allocate (LwReading *reading, gint64 cols, gint64 rows, gsize bytes_each, GError **error)
{
  double across = (double) cols, down = (double) rows;
  if (!lw_check_size (_ ("the width"), across, error)
      || !lw_check_size (_ ("the height"), down, error))
    return FALSE;
  if (MIN (cols, rows) < 2)
    return lw_fail (error, _ ("it has %.0f by %.0f samples, and a heightmap needs at least 2 by 2"),
                    across, down);
  if (MAX (cols, rows) > LW_MOST_HEIGHTS_SIDE || across * down > (double) reading->most_samples)
    return lw_fail (error,
                    _ ("it has %.0f by %.0f samples, and the limit is %d a side and %.0f in all; "
                       "crop it or reduce it"),
                    across, down, LW_MOST_HEIGHTS_SIDE, (double) reading->most_samples);
  double megabytes = across * down * (double) bytes_each / (1 << 20);
  if (megabytes > LW_LARGEST_UNPACKED_MB)
    return lw_fail (error, _ ("it would unpack to %.0f MB, and the limit is %d MB; keep one band"),
                    megabytes, LW_LARGEST_UNPACKED_MB);
  LwHeights *heights = reading->heights;
  heights->cols = (int) cols;
  heights->rows = (int) rows;
  heights->v = g_try_new0 (float, lw_heights_count (heights));
  return heights->v
         || lw_fail (error, _ ("there is not enough memory for %.0f by %.0f samples"), across,
                     down);
}

gboolean
lw_reading_set_cell (LwReading *reading, LwVec metres, GError **error)
{
  if (!lw_check_size (_ ("the cell size"), metres.x, error)
      || !lw_check_size (_ ("the cell size"), metres.y, error))
    return FALSE;
  if (lw_min (metres.x, metres.y) < FINEST_CELL || lw_max (metres.x, metres.y) > COARSEST_CELL)
    return lw_fail (error, _ ("cells of %g by %g m cannot be those of a terrain"), metres.x,
                    metres.y);
  reading->heights->cell = metres;
  reading->heights->has_cell = TRUE;
  return TRUE;
}

gboolean
lw_reading_set_degrees (LwReading *reading, LwVec degrees, double latitude, GError **error)
{
  if (!lw_check_size (_ ("the cell size"), degrees.x, error)
      || !lw_check_size (_ ("the cell size"), degrees.y, error))
    return FALSE;
  if (!(fabs (latitude) < 90))
    return lw_fail (error, _ ("its middle is at latitude %g, which is not on Earth"), latitude);
  double flattened = 1 - ECCENTRICITY_SQUARED * lw_square (lw_sin (latitude * LW_DEGREE));
  double radius = EQUATOR_RADIUS / sqrt (flattened);
  LwVec cell = { degrees.x * LW_DEGREE * radius * lw_cos (latitude * LW_DEGREE),
                 degrees.y * LW_DEGREE * radius * (1 - ECCENTRICITY_SQUARED) / flattened };
  lw_note (reading->heights->notes,
           _ ("Its cells are in degrees, which at latitude %.2f° makes them %.2f by %.2f m."),
           latitude, cell.x, cell.y);
  return lw_reading_set_cell (reading, cell, error);
}

/* Degrees show as a tiny cell at a place that is on the globe. */
gboolean
lw_reading_set_unnamed (LwReading *reading, LwVec cell, double middle, GError **error)
{
  double half = reading->heights->rows * cell.y / 2;
  gboolean at_origin = fabs (fabs (middle) - half) <= cell.y;
  if (!(cell.y < (at_origin ? FINEST_METRES : COARSEST_DEGREES)
        && fabs (middle) + half <= 90 + cell.y))
    return lw_reading_set_cell (reading, cell, error);
  lw_note (reading->heights->notes,
           _ ("Its cell size of %g is taken as degrees, though the file does not say so."), cell.y);
  return lw_reading_set_degrees (reading, cell, middle, error);
}

LwHeights *
lw_heights_decode (const LwHeightsFormat *format, LwReading reading, GError **error)
{
  g_autoptr (LwHeights) heights = reading.heights = lw_heights_new ();
  reading.unit = 1;
  if (reading.length == 0)
    lw_fail (error, _ ("the file is empty"));
  else if (format->read (&reading, error) && lw_reading_finish (&reading, error))
    return g_steal_pointer (&heights);
  return NULL;
}
