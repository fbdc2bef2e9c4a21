/* The land keeps its own relief, and is moved by what it lacks of the stamp at the nearest place on
 * the rim. That is blurred more the farther out it is carried, so each spur of the stamp runs on a
 * little way and then melts into a broad slope, which is given valleys of its own. */
#include "agents/land/imports/skirt.h"

#include "agents/erosion/erosion.h"
#include "agents/noise.h"

#define BLURS 10
#define SKIRT_SLOPE 0.17 /* the mean, where the width is automatic */
#define NARROWEST 300.0  /* metres */
#define WIDEST 8000.0
#define WIDTH_STEP 100.0 /* so that a small change to the land does not move the whole skirt */
#define SHOULDER 0.36 /* of the width: the most that stays high, so that no crest runs straight */
#define FRAYING 0.35  /* and the most by which the foot draws in */
#define RUN_ON 220.0  /* metres over which the stamp's own slope dies away */
#define DROWNED 0.2   /* of its height, by which a skirt sinks in a sea that has no depth */
#define DISSECTION 160.0 /* an erosion's uplift, on a slope of 1 */

typedef struct
{
  double height; /* the stamp's */
  double lack;   /* by which the land is below it */
  double lean;   /* by which the stamp climbs outward faster than the land does */
} Rim;

typedef struct
{
  LwBox box;
  double step, width;
  int count;
  Rim *rims; /* `count` round the box, anticlockwise from its south-west corner, for each blur */
  LwHash seed;
  const LwImported *imported;
  const LwGrid *floor;
} Skirt;

static LwVec
rim_position (LwBox box, double along, LwVec *outward)
{
  static const LwVec ways[4] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  const LwVec starts[4] = {
    { box.x0, box.y0 }, { box.x1, box.y0 }, { box.x1, box.y1 }, { box.x0, box.y1 }
  };
  int side = 0;
  for (; side < 3 && along > lw_distance (starts[side], starts[side + 1]); side++)
    along -= lw_distance (starts[side], starts[side + 1]);
  *outward = ways[(side + 3) % 4];
  return lw_step (starts[side], ways[side], along);
}

/* Of the nearest place on the rim. */
static double
rim_along (LwBox box, LwVec at)
{
  double gaps[4] = { at.y - box.y0, box.x1 - at.x, box.y1 - at.y, at.x - box.x0 };
  double least = lw_min (lw_min (gaps[0], gaps[1]), lw_min (gaps[2], gaps[3]));
  if (least > 0)
    at = (LwVec){ least == gaps[1]   ? box.x1
                  : least == gaps[3] ? box.x0
                                     : at.x,
                  least == gaps[0]   ? box.y0
                  : least == gaps[2] ? box.y1
                                     : at.y };
  LwVec on = lw_box_nearest (box, at), size = { box.x1 - box.x0, box.y1 - box.y0 };
  double from_start = on.x - box.x0 + on.y - box.y0;
  return at.y <= box.y0 || at.x >= box.x1 ? from_start : 2 * (size.x + size.y) - from_start;
}

static Rim
mix_rims (Rim a, Rim b, double t)
{
  return (Rim){ lw_mix (a.height, b.height, t), lw_mix (a.lack, b.lack, t),
                lw_mix (a.lean, b.lean, t) };
}

static Rim *
rim_of (const Skirt *skirt, int blur, int index)
{
  return skirt->rims + (gsize) blur * skirt->count
         + (index % skirt->count + skirt->count) % skirt->count;
}

/* Returns the greatest lack within the world. */
static double
survey_rim (Skirt *skirt, const LwGrid *floor)
{
  const LwImported *imported = skirt->imported;
  double most = 0, rise = 0, stride = floor->cell;
  for (int n = 0; n < skirt->count; n++)
    {
      LwVec outward, at = rim_position (skirt->box, n * skirt->step, &outward);
      LwVec behind = lw_step (at, outward, -stride);
      double height = lw_imported_at (imported, at, &rise), lack = height - lw_grid_at (floor, at);
      double lean =
          (lack - lw_imported_at (imported, behind, &rise) + lw_grid_at (floor, behind)) / stride;
      *rim_of (skirt, 0, n) = (Rim){ height, lack, lw_clamp (lean, -1, 1) };
      most = lw_box_holds (lw_grid_box (floor), at) ? lw_max (most, fabs (lack)) : most;
    }
  for (int blur = 1; blur < BLURS; blur++)
    for (int n = 0, apart = 1 << (blur - 1); n < skirt->count; n++)
      *rim_of (skirt, blur, n) = mix_rims (*rim_of (skirt, blur - 1, n),
                                           mix_rims (*rim_of (skirt, blur - 1, n - apart),
                                                     *rim_of (skirt, blur - 1, n + apart), 0.5),
                                           0.5);
  return most;
}

static Rim
rim_at (const Skirt *skirt, double along, double spread)
{
  double place = along / skirt->step,
         blur = lw_min (lw_log2 (1 + spread / skirt->step), BLURS - 1.001);
  int n = lw_floor (place), k = (int) blur;
  return mix_rims (mix_rims (*rim_of (skirt, k, n), *rim_of (skirt, k, n + 1), place - n),
                   mix_rims (*rim_of (skirt, k + 1, n), *rim_of (skirt, k + 1, n + 1), place - n),
                   blur - k);
}

/* 1 at the rim, and 0 beyond the skirt's frayed edge. */
static double
share_at (const Skirt *skirt, LwVec at)
{
  double out = lw_distance (at, lw_box_nearest (skirt->box, at)) / skirt->width;
  if (out == 0 || out >= 1)
    return out == 0;
  double wavelength = lw_clamp (0.8 * skirt->width, 300, 1400);
  double bulge = lw_ease (-0.55, 0.55, lw_fractal (skirt->seed, at, wavelength, 3));
  double crest = SHOULDER * bulge, foot = 1 - FRAYING * (1 - bulge);
  /* Steep above and gentle below, as real mountains meet a plain. */
  double t = lw_clamp ((out - crest) / (foot - crest), 0, 1);
  return lw_ease (1, 0, t * (1.4 - 0.4 * t));
}

static Rim
rim_for (const Skirt *skirt, LwVec at, double *out)
{
  *out = lw_distance (at, lw_box_nearest (skirt->box, at));
  double stray = 0.45 * lw_min (*out, 400) * lw_fractal (skirt->seed + 1, at, 420, 3);
  return rim_at (skirt, rim_along (skirt->box, at) + stray, 1.1 * *out);
}

static double
lift_at (const Skirt *skirt, Rim rim, double out, double share)
{
  return share * (rim.lack + rim.lean * out * lw_square (1 - lw_min (out / RUN_ON, 1)));
}

/* The stamp, and the skirt without its valleys. */
static double
plain_at (LwVec at, double value, gconstpointer data)
{
  const Skirt *skirt = data;
  double share = share_at (skirt, at), out = 0, rise = 0;
  if (lw_box_holds (skirt->box, at))
    return lw_imported_at (skirt->imported, at, &rise);
  Rim rim = share > 0 ? rim_for (skirt, at, &out) : (Rim){ 0 };
  return lw_grid_at (skirt->floor, at) + lift_at (skirt, rim, out, share);
}

/* It goes on a way into the stamp, or the rim would be a ditch that all the valleys ran down to. */
static double
uplift_at (LwVec at, double height, gconstpointer data)
{
  const Skirt *skirt = data;
  double share = share_at (skirt, at), out = lw_distance (at, lw_box_nearest (skirt->box, at));
  if (share == 0 || lw_box_holds (lw_box_grow (skirt->box, -2 * RUN_ON), at))
    return 0;
  double lack = rim_at (skirt, rim_along (skirt->box, at), RUN_ON + out).lack;
  return DISSECTION * lw_min (fabs (lack) / skirt->width + 0.02, 0.3) * lw_ease (0, 0.3, share)
         * lw_mix (0.1, 1, lw_ease (-10, 25, height))
         * lw_exp2 (0.6 * lw_fractal (skirt->seed + 2, at, 600, 2));
}

/* A new grid of the floor within `box`, with spurs above it and valleys below. */
static LwGrid *
cut_valleys (const LwRun *run, const Skirt *skirt, LwBox box)
{
  g_autoptr (LwGrid) plain = lw_grid_new (box, 2 * run->cell);
  lw_grid_map (plain, &run->job, plain_at, skirt);
  g_autoptr (LwGrid) uplift = lw_grid_copy (plain);
  lw_grid_map (uplift, &run->job, uplift_at, skirt);
  LwErosion erosion = { .uplift = uplift,
                        .floor = plain,
                        .trunk_area = 7e5,
                        .strength = 1,
                        .concavity = 0.45,
                        .hillslope_area = 2500,
                        .talus = 0.55,
                        .coarsest_cell = 8 * run->full_cell,
                        .seed = skirt->seed + 3 };
  g_autoptr (LwGrid) relief = lw_erode (&erosion, &run->job);
  g_autoptr (LwGrid) mean = lw_grid_blur (relief, 20 * run->full_cell);
  LwGrid *cut = lw_grid_new (box, run->cell);
  LW_FOR_CELLS (cut, i)
    {
      LwVec at = lw_grid_position_of (cut, i),
            warped = lw_warp (skirt->seed + 4, at, 5 * relief->cell, 0.6 * relief->cell);
      cut->v[i] = skirt->floor->v[lw_grid_nearest (skirt->floor, at)]
                  + (float) (lw_ease (0, 0.1, share_at (skirt, at))
                             * (lw_grid_smooth_at (relief, warped, NULL)
                                - lw_grid_smooth_at (mean, at, NULL)));
    }
  return cut;
}

static double
shaped_at (const Skirt *skirt, LwVec at, double share, double before, double cut)
{
  double out = 0;
  Rim rim = rim_for (skirt, at, &out);
  double gain = cut - before + lift_at (skirt, rim, out, share);
  /* In a sea with no depth, all of the skirt would be land, out to its smooth foot. */
  double drowned = DROWNED * lw_max (rim.lack, 0) * (1 - share) * lw_ease (4, 0, before)
                   * lw_ease (-12, -1, before);
  gain -= lw_clamp (gain, 0, drowned);
  /* Between two lands there is no sea, and between two seas no land. */
  double low = lw_min (before, rim.height), high = lw_max (before, rim.height);
  return lw_clamp (before + gain, low * (low > 0 ? 0.3 : 8), high * (high > 0 ? 8 : 0.3));
}

void
lw_lay_skirt (const LwRun *run, const LwImported *imported, LwGrid *floor, LwGrid *near)
{
  /* A reroll's seed must not come into it: the land that it makes has to meet the same stamp. */
  Skirt skirt = { lw_box_clip (imported->box, lw_box_grow (run->box, 2 * RUN_ON + 4 * run->cell)),
                  .seed = lw_feature_seed (imported->feature, 0), .imported = imported,
                  .floor = floor };
  double round = 2 * (skirt.box.x1 - skirt.box.x0 + skirt.box.y1 - skirt.box.y0);
  skirt.count = MAX (lw_ceil (round / run->cell), 4);
  skirt.step = round / skirt.count;
  g_autofree Rim *rims = skirt.rims = g_new0 (Rim, (gsize) BLURS * skirt.count);
  double most = survey_rim (&skirt, floor);
  skirt.width = lw_get (&imported->feature->settings, "blend");
  if (isnan (skirt.width))
    skirt.width = lw_min (NARROWEST + WIDTH_STEP * ceil (most / SKIRT_SLOPE / WIDTH_STEP), WIDEST);
  skirt.width = lw_max (skirt.width, 2 * run->cell);

  LwBox box = lw_box_clip (lw_box_grow (skirt.box, skirt.width), lw_grid_box (floor));
  g_autoptr (LwGrid) cut = cut_valleys (run, &skirt, box);
  survey_rim (&skirt, cut);
  LwSpan span = lw_grid_span (floor, box);
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_grid_position (floor, col, row);
      gsize i = lw_grid_index (floor, col, row);
      double share = share_at (&skirt, at);
      if (share > 0 && !lw_box_holds (skirt.box, at))
        floor->v[i] =
            (float) shaped_at (&skirt, at, share, floor->v[i], cut->v[lw_grid_nearest (cut, at)]);
      near->v[i] = (float) lw_max (near->v[i], share);
    }
}
