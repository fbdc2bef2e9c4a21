/* Bare samples with no header: 16-bit shades, or as the JSON beside them or the name says, 8-bit
 * shades or 32-bit floats. */
#include "formats/heights/reading.h"

static double
sample_at (const guint8 *bytes, gsize size, gboolean big)
{
  union
  {
    guint32 bits;
    float number;
  } sample = { 0 };
  for (gsize n = 0; n < size; n++)
    sample.bits = sample.bits << 8 | bytes[big ? n : size - 1 - n];
  return size == 4 ? (double) sample.number : (double) sample.bits;
}

/* Read the wrong way round, the bytes that change most become those that count most. */
static gboolean
is_big_endian (const LwReading *reading, gsize size)
{
  double roughness[2] = { 0, 0 };
  for (gsize at = size; at + size <= reading->length; at += size)
    {
      const guint8 *here = reading->bytes + at, *before = here - size;
      for (int big = 0; big < 2; big++)
        {
          gsize first = big ? 0 : size - 1, second = big ? 1 : size - 2;
          roughness[big] +=
              abs (256 * (here[first] - before[first]) + here[second] - before[second]);
        }
    }
  return roughness[1] < roughness[0];
}

/* The side of the square that it would make, or 0. */
static gint64
square_side (gsize length, gsize size)
{
  gsize side = (gsize) (sqrt ((double) length / (double) size) + 0.5);
  return side * side * size == length ? (gint64) side : 0;
}

static gboolean
find_shape (LwReading *reading, gsize *size, GError **error)
{
  const LwSidecar told = reading->sidecar ? *reading->sidecar : (LwSidecar){ 0 };
  g_autofree char *name = g_ascii_strdown (reading->name, -1);
  if (told.bits && told.bits != 8 && told.bits != 16 && told.bits != 32)
    return lw_fail (error, _ ("the JSON beside it gives bbp as %d, and only 8, 16 and 32 are read"),
                    (int) told.bits);
  *size = told.bits                         ? (gsize) told.bits / 8
          : g_str_has_suffix (name, ".r32") ? 4
          : g_str_has_suffix (name, ".r8")  ? 1
                                            : 2;
  if (told.cols && told.rows)
    {
      double needed = (double) told.cols * (double) told.rows * (double) *size;
      if (needed != (double) reading->length)
        return lw_fail (error,
                        _ ("it has %.0f bytes, but the %d by %d samples of the JSON beside it "
                           "need %.0f; it may be cut short"),
                        (double) reading->length, (int) told.cols, (int) told.rows, needed);
      return lw_reading_allocate (reading, told.cols, told.rows, *size, error);
    }
  gint64 side = square_side (reading->length, *size);
  if (!side)
    return lw_fail (error,
                    _ ("its %.0f bytes are not a square of %d-bit samples. If it is not cut "
                       "short, give its width, height and bbp in a JSON file of the same name"),
                    (double) reading->length, 8 * (int) *size);
  lw_note (reading->heights->notes,
           _ ("By its length, it is taken as %d by %d samples of %d bits."), (int) side, (int) side,
           8 * (int) *size);
  return lw_reading_allocate (reading, side, side, *size, error);
}

static gboolean
read_raw (LwReading *reading, GError **error)
{
  gsize size = 0;
  if (!find_shape (reading, &size, error))
    return FALSE;
  gboolean big = size > 1 && is_big_endian (reading, size);
  if (big)
    lw_note (reading->heights->notes, _ ("It is read as big-endian, which gives smoother ground."));
  const guint8 *from = reading->bytes;
  for (int row = 0; row < reading->heights->rows; row++)
    for (int col = 0; col < reading->heights->cols; col++, from += size)
      lw_reading_row (reading, (gsize) row)[col] = (float) sample_at (from, size, big);
  reading->stepped = size == 1;
  reading->white = size == 1 ? G_MAXUINT8 : size == 2 ? G_MAXUINT16 : 0;
  return TRUE;
}

const LwHeightsFormat lw_heights_raw = { { "r16", "raw", "r32", "r8" }, NULL, read_raw, TRUE };
