/* SRTM: a square degree of big-endian 16-bit metres. Only the name says where on Earth it is. */
#include "formats/heights/reading.h"

#define VOID (-32768)

/* Of the south edge, from a name such as N44W072; or NaN. */
static double
latitude_in (const char *name)
{
  g_autoptr (GRegex) pattern = g_regex_new ("([NS])([0-8][0-9]|90)_?[EW][01][0-9][0-9]",
                                            G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int start = 0;
  if (!g_regex_match (pattern, name, 0, &match) || !g_match_info_fetch_pos (match, 0, &start, NULL))
    return NAN;
  int degrees = 10 * (name[start + 1] - '0') + name[start + 2] - '0';
  return g_ascii_toupper (name[start]) == 'S' ? -degrees : degrees;
}

static gboolean
read_hgt (LwReading *reading, GError **error)
{
  /* Far north, the finer tiles have half as many columns. */
  gboolean narrow = reading->length == (gsize) 2 * 1801 * 3601;
  gint64 rows = narrow ? 3601 : (gint64) (sqrt ((double) reading->length / 2) + 0.5),
         cols = narrow ? 1801 : rows;
  /* A file cut short may be square by chance, but a real one has whole samples to the minute. */
  if ((gsize) (2 * cols * rows) != reading->length || (rows - 1) % 60 != 0)
    return lw_fail (error,
                    _ ("its %.0f bytes are not those of an SRTM tile, such as 1201 or 3601 "
                       "samples square; it may be cut short"),
                    (double) reading->length);
  if (!lw_reading_allocate (reading, cols, rows, 2, error))
    return FALSE;
  const guint8 *from = reading->bytes;
  for (gsize row = 0; row < (gsize) rows; row++)
    for (gint64 col = 0; col < cols; col++, from += 2)
      {
        gint16 value = (gint16) (from[0] << 8 | from[1]);
        lw_reading_row (reading, row)[col] = value == VOID ? NAN : (float) value;
      }
  double south = latitude_in (reading->name);
  if (isnan (south))
    lw_note (reading->heights->notes,
             _ ("Its name is not like N44W072.hgt, so it is taken to lie on the equator."));
  return lw_reading_set_degrees (reading,
                                 (LwVec){ 1.0 / (double) (cols - 1), 1.0 / (double) (rows - 1) },
                                 isnan (south) ? 0 : south + 0.5, error);
}

const LwHeightsFormat lw_heights_hgt = { { "hgt" }, NULL, read_hgt };
