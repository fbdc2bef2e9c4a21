#include "agents/land/imports/imported.h"

#define AT_EDGE 0.01   /* metres within which a side counts as the world's own */
#define ON_SAMPLE 1e-9 /* cells; nearer than this is only the rounding of a position */
#define FOR_EVER (8 * LW_FARTHEST_POINT)

static double
given_or (const LwSettings *settings, const char *name, double otherwise)
{
  return isnan (lw_get (settings, name)) ? otherwise : lw_get (settings, name);
}

LwImported *
lw_imported_new (const LwFeature *feature, LwBox world)
{
  const LwSettings *settings = &feature->settings;
  const LwHeights *heights = feature->source->heights;
  LwBox corners = lw_line_box (feature->points);
  double lowest = given_or (settings, "min", heights->lowest),
         highest = given_or (settings, "max", heights->highest);
  double scale =
      heights->white > heights->black ? (highest - lowest) / (heights->white - heights->black) : 0;
  LwImported imported = {
    .feature = lw_feature_ref (feature),
    .heights = heights,
    .corners = corners,
    .box = { corners.x0 <= world.x0 + AT_EDGE ? -FOR_EVER : corners.x0,
             corners.y0 <= world.y0 + AT_EDGE ? -FOR_EVER : corners.y0,
             corners.x1 >= world.x1 - AT_EDGE ? FOR_EVER : corners.x1,
             corners.y1 >= world.y1 - AT_EDGE ? FOR_EVER : corners.y1 },
    .cell = { (corners.x1 - corners.x0) / (heights->cols - 1),
              (corners.y1 - corners.y0) / (heights->rows - 1) },
    .scale = scale,
    .offset = lowest - heights->black * scale + lw_get (settings, "lift"),
    .lowest = lw_min (lowest, highest) + lw_get (settings, "lift"),
    .highest = lw_max (lowest, highest) + lw_get (settings, "lift"),
    .detail = lw_get (settings, "detail"),
    .streams = lw_get_int (settings, "streams"),
    .seabed = lw_get_int (settings, "seabed"),
  };
  return g_memdup2 (&imported, sizeof imported);
}

void
lw_imported_free (LwImported *imported)
{
  lw_feature_unref (imported->feature);
  lw_grid_free (imported->shift);
  g_free (imported);
}

static inline double
sample (const LwImported *imported, int col, int row)
{
  const LwHeights *heights = imported->heights;
  return heights->v[(gsize) CLAMP (row, 0, heights->rows - 1) * heights->cols
                    + CLAMP (col, 0, heights->cols - 1)]
             * imported->scale
         + imported->offset;
}

/* For a sample at 0: the mean of the land round it, negated. */
static double
sunken (const LwImported *imported, int col, int row)
{
  double sum = 0, count = 0;
  for (int k = 0; k < 9; k++)
    {
      double beside = sample (imported, col + k % 3 - 1, row + k / 3 - 1);
      sum += lw_max (beside, 0);
      count += beside > 0;
    }
  return count > 0 ? -sum / count : 0;
}

/* Catmull and Rom's, but held back near sea level, so that a cliff rings no islands into a level
 * sea.
 */
static inline double
tangent (const double v[3])
{
  double crossing = lw_max (lw_min (lw_max (v[0], v[2]), -lw_min (v[0], v[2])), 0);
  double most = 3 * (fabs (v[1]) + crossing);
  return lw_clamp ((v[2] - v[0]) / 2, -most, most);
}

static inline double
curve (const double v[4], double t)
{
  double step = v[2] - v[1], from = tangent (v), to = tangent (v + 1);
  return v[1] + t * (from + t * (3 * step - 2 * from - to + t * (from + to - 2 * step)));
}

/* Past the file's edge, the slope goes on. */
static inline double
edge_curve (const double v[4], int first, int count, double t)
{
  return curve ((double[]){ first < 0 ? 2 * v[1] - v[2] : v[0], v[1], v[2],
                            first + 3 >= count ? 2 * v[2] - v[1] : v[3] },
                t);
}

static inline double
surface (const LwHeights *heights, const double v[16], int col, int row, LwVec t)
{
  double across[4];
  for (gsize k = 0; k < 4; k++)
    across[k] = edge_curve (v + 4 * k, col, heights->cols, t.x);
  return edge_curve (across, row, heights->rows, t.y);
}

static inline int
locate (double cells, int count, double *t)
{
  cells = lw_clamp (cells, 0, count - 1);
  int index = (int) (cells + ON_SAMPLE);
  *t = cells - index > ON_SAMPLE ? cells - index : 0;
  return index;
}

double
lw_imported_at (const LwImported *imported, LwVec at, double *rise)
{
  LwVec t;
  int col = locate ((at.x - imported->corners.x0) / imported->cell.x, imported->heights->cols, &t.x)
            - 1,
      row = locate ((at.y - imported->corners.y0) / imported->cell.y, imported->heights->rows, &t.y)
            - 1;
  double v[16];
  gboolean level_sea = FALSE, land = FALSE;
  for (int k = 0; k < 16; k++)
    {
      v[k] = sample (imported, col + k % 4, row + k / 4);
      level_sea |= v[k] == 0;
      land |= v[k] > 0;
    }
  double height = *rise = surface (imported->heights, v, col, row, t);
  if (!level_sea || !land)
    return height;
  for (int k = 0; k < 16; k++)
    v[k] = v[k] == 0 ? sunken (imported, col + k % 4, row + k / 4) : v[k];
  *rise = surface (imported->heights, v, col, row, t);
  return *rise > 0 ? *rise : lw_min (height, 0);
}

LwVec
lw_imported_slope (const LwImported *imported, LwVec at)
{
  LwVec step = lw_scale (imported->cell, 0.25);
  double east, west, north, south;
  lw_imported_at (imported, (LwVec){ at.x + step.x, at.y }, &east);
  lw_imported_at (imported, (LwVec){ at.x - step.x, at.y }, &west);
  lw_imported_at (imported, (LwVec){ at.x, at.y + step.y }, &north);
  lw_imported_at (imported, (LwVec){ at.x, at.y - step.y }, &south);
  return (LwVec){ (east - west) / (2 * step.x), (north - south) / (2 * step.y) };
}
