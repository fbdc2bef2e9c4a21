/* Makes heights of what a reader decoded: finds and fills voids, and settles what the numbers mean.
 */
#include "formats/heights/reading.h"

#define HIGHEST 1e5      /* metres; a sample beyond it is no height */
#define MARKER_GAP 1000  /* between a marker of voids and the nearest real height */
#define HUGE_MARKER 1e30 /* and beyond */
#define USUAL_CELL 8.0   /* metres, where the file gives none */
#define USUAL_SLOPE 0.2  /* the mean of a picture's, where it gives no range */
#define SHADE_SLACK 0.01 /* by which filtering may take a picture outside 0..1 */
#define HIGHEST_GUESS 9000.0

typedef struct
{
  float lowest, highest;
} Extremes;

/* Of the samples other than voids and `except`. */
static Extremes
find_extremes (const LwHeights *heights, float except)
{
  Extremes found = { INFINITY, -INFINITY };
  for (gsize i = 0; i < lw_heights_count (heights); i++)
    if (heights->v[i] != except)
      {
        found.lowest = heights->v[i] < found.lowest ? heights->v[i] : found.lowest;
        found.highest = heights->v[i] > found.highest ? heights->v[i] : found.highest;
      }
  return found;
}

/* Only a usual marker, and only if it stands far from all the other samples. */
static gboolean
take_as_void (LwHeights *heights, float value)
{
  static const float markers[] = { -9999, -32767, -32768, -99999, -999999, 32767, 65535 };
  gboolean usual = isfinite (value) && fabsf (value) >= HUGE_MARKER;
  for (guint n = 0; n < G_N_ELEMENTS (markers); n++)
    usual |= value == markers[n];
  if (!usual)
    return FALSE;
  Extremes rest = find_extremes (heights, value);
  gboolean twin = (value == -32768 && rest.lowest == -32767);
  if (!twin && value > rest.lowest - MARKER_GAP && value < rest.highest + MARKER_GAP
      && fabsf (value) < HUGE_MARKER)
    return FALSE;
  for (gsize i = 0; i < lw_heights_count (heights); i++)
    heights->v[i] = heights->v[i] == value ? NAN : heights->v[i];
  lw_note (heights->notes,
           _ ("The value %g is taken to mean no data, though the file does not say so."), value);
  return TRUE;
}

static gboolean
mend_voids (LwReading *reading, GError **error)
{
  LwHeights *heights = reading->heights;
  for (int turn = 0; turn < 2 && reading->white == 0; turn++)
    {
      Extremes all = find_extremes (heights, NAN);
      gboolean low = take_as_void (heights, all.lowest), high = take_as_void (heights, all.highest);
      if (!low && !high)
        break;
    }
  gsize voids = 0, count = lw_heights_count (heights);
  for (gsize i = 0; i < count; i++)
    {
      voids += isnan (heights->v[i]) != 0;
      if (fabsf (heights->v[i]) >= HUGE_MARKER)
        return lw_fail (error,
                        isinf (heights->v[i])
                            ? _ ("the sample in row %d, column %d is infinite")
                            : _ ("the sample in row %d, column %d is too large to be a height"),
                        heights->rows - (int) (i / heights->cols), (int) (i % heights->cols) + 1);
    }
  if (voids == count)
    return lw_fail (error, _ ("it has no heights: every sample is NaN or marked as no data"));
  if (voids > 0)
    {
      lw_fill_voids (heights);
      lw_note (heights->notes,
               _ ("Samples with no data, %.0f of %.0f, are filled smoothly from those round them."),
               (double) voids, (double) count);
    }
  return TRUE;
}

double
lw_round_relief (double metres)
{
  metres = lw_clamp (metres, 1, HIGHEST_GUESS);
  double step = metres < 20 ? 1 : metres < 200 ? 10 : metres < 2000 ? 50 : 500;
  return step * round (metres / step);
}

/* The height of white that would give it the slopes of hill country. Level ground is left out. */
static double
guess_relief (const LwHeights *heights)
{
  double sum = 0, count = 0;
  for (int row = 1; row < heights->rows; row++)
    for (int col = 1; col < heights->cols; col++)
      {
        const float *here = heights->v + (gsize) row * heights->cols + col;
        double rise = lw_length ((LwVec){ (here[0] - here[-1]) / heights->cell.x,
                                          (here[0] - here[-heights->cols]) / heights->cell.y });
        sum += rise;
        count += rise > 0;
      }
  return lw_round_relief (sum > 0 ? USUAL_SLOPE * (heights->white - heights->black) * count / sum
                                  : 0);
}

static gboolean
heed_sidecar (LwReading *reading, GError **error)
{
  const LwSidecar *sidecar = reading->sidecar;
  LwHeights *heights = reading->heights;
  if ((sidecar->cols && sidecar->cols != heights->cols)
      || (sidecar->rows && sidecar->rows != heights->rows))
    {
      lw_note (heights->notes, _ ("The JSON file beside it is for another size, and is not used."));
      return TRUE;
    }
  if (reading->white > 0 && !isnan (sidecar->lowest))
    {
      heights->lowest = sidecar->lowest;
      heights->highest = sidecar->highest;
      heights->has_range = TRUE;
    }
  return sidecar->cell.x == 0 || lw_reading_set_cell (reading, sidecar->cell, error);
}

static void
convert_lengths (LwReading *reading)
{
  LwHeights *heights = reading->heights;
  Extremes all = find_extremes (heights, NAN);
  double lowest = all.lowest * reading->unit + reading->datum,
         highest = all.highest * reading->unit + reading->datum;
  if (!(lw_max (fabs (lowest), fabs (highest)) <= HIGHEST))
    {
      lw_note (heights->notes, _ ("Its values run from %g to %g, which cannot be metres."), lowest,
               highest);
      heights->black = all.lowest;
      heights->white = all.highest;
      return;
    }
  if (!reading->stepped && lowest < highest && lowest >= -SHADE_SLACK && highest <= 1 + SHADE_SLACK)
    {
      lw_note (heights->notes, _ ("Its values all lie in 0..1, so they are taken as shades from "
                                  "black to white, and not as metres."));
      reading->white = 1;
    }
  if (reading->unit != 1 || reading->datum != 0)
    for (gsize i = 0; i < lw_heights_count (heights); i++)
      heights->v[i] = (float) (heights->v[i] * reading->unit + reading->datum);
  if (reading->white > 0)
    return;
  heights->black = heights->lowest = (float) lw_min (lowest, highest);
  heights->white = heights->highest = (float) lw_max (lowest, highest);
  heights->has_range = TRUE;
}

gboolean
lw_reading_finish (LwReading *reading, GError **error)
{
  LwHeights *heights = reading->heights;
  if (!mend_voids (reading, error))
    return FALSE;
  if (reading->stepped)
    {
      lw_smooth_steps (heights);
      lw_note (heights->notes, _ ("It has only 8 bits a sample, so its steps are smoothed."));
    }
  if (reading->white == 0)
    convert_lengths (reading);
  if (reading->white > 0)
    heights->white = reading->white;
  if (reading->sidecar && !heed_sidecar (reading, error))
    return FALSE;
  if (!heights->has_cell)
    heights->cell = (LwVec){ USUAL_CELL, USUAL_CELL };
  if (!heights->has_range)
    heights->highest = guess_relief (heights);
  lw_heights_seal (heights);
  return TRUE;
}
