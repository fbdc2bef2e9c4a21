/* The land keeps its own relief, and is moved by what it lacks of the stamp at the nearest place on
 * the rim. That is blurred more the farther out it is carried, so each spur of the stamp runs on a
 * little way and then melts into a broad slope, which is given valleys of its own. */
#include "agents/land/imports/skirt.h"

#include "agents/erosion/erosion.h"
#include "agents/noise.h"

#define BLURS 10
#define SKIRT_SLOPE 0.17 /* the mean, where the width is automatic */
#define NARROWEST 200.0  /* metres */
#define WIDEST 8000.0
#define WIDTH_STEP 100.0 /* so that a small change to the land does not move the whole skirt */
#define FRAYING 0.3      /* of the width */
#define RUN_ON 260.0     /* metres over which the stamp's own slope dies away */
#define DISSECTION 70.0  /* an erosion's uplift, on a slope of 1 */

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

/* For a point outside the box. */
static double
rim_along (LwBox box, LwVec at)
{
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
survey_rim (Skirt *skirt, const LwImported *imported, const LwGrid *floor)
{
  double most = 0, rise = 0, stride = floor->cell;
  for (int n = 0; n < skirt->count; n++)
    {
      LwVec outward, at = rim_position (skirt->box, n * skirt->step, &outward);
      LwVec behind = lw_step (at, outward, -stride);
      double height = lw_imported_at (imported, at, &rise), lack = height - lw_grid_at (floor, at);
      double lean =
          (lack - lw_imported_at (imported, behind, &rise) + lw_grid_at (floor, behind)) / stride;
      *rim_of (skirt, 0, n) = (Rim){ height, lack, lw_clamp (lean, -1, 1) };
      most = lw_box_holds (lw_box_grow (lw_grid_box (floor), WIDEST / 2), at)
                 ? lw_max (most, fabs (lack))
                 : most;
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
  double fray = lw_clamp (0.5 + 0.6 * lw_fractal (skirt->seed, at, 1.1 * skirt->width, 3), 0, 1);
  double t = lw_min (out / (1 - FRAYING * fray), 1);
  /* Steep above and gentle below, as real mountains meet a plain. */
  return lw_ease (1, 0, t) * (1 - 0.75 * t * (2 - t) * lw_ease (0, 0.2, t));
}

static Rim
rim_for (const Skirt *skirt, LwVec at, double *out)
{
  *out = lw_distance (at, lw_box_nearest (skirt->box, at));
  double stray = 0.45 * lw_min (*out, 400) * lw_fractal (skirt->seed + 1, at, 420, 3);
  return rim_at (skirt, rim_along (skirt->box, at) + stray, 1.1 * *out);
}

static double
lift_at (LwVec at, double value, gconstpointer data)
{
  const Skirt *skirt = data;
  double share = share_at (skirt, at), out = 0;
  if (share == 0 || lw_box_holds (skirt->box, at))
    return 0;
  Rim rim = rim_for (skirt, at, &out);
  return share * (rim.lack + rim.lean * out * lw_square (1 - lw_min (out / RUN_ON, 1)));
}

typedef struct
{
  const Skirt *skirt;
  const LwGrid *lift, *floor, *valleys, *mean;
} Shaping;

static double
uplift_at (LwVec at, double value, gconstpointer data)
{
  const Shaping *shaping = data;
  const Skirt *skirt = shaping->skirt;
  double share = share_at (skirt, at), out = 0;
  if (share == 0 || lw_box_holds (skirt->box, at))
    return 0;
  double steepness = fabs (rim_for (skirt, at, &out).lack) / skirt->width;
  return DISSECTION * 2 * lw_min (steepness, 0.3) * lw_ease (0, 0.3, share)
         * lw_exp2 (0.6 * lw_fractal (skirt->seed + 2, at, 600, 2));
}

static double
lifted_floor (LwVec at, double value, gconstpointer data)
{
  const Shaping *shaping = data;
  return lw_grid_at (shaping->floor, at) + lw_grid_at (shaping->lift, at);
}

static LwGrid *
cut_valleys (const LwRun *run, const Shaping *shaping)
{
  g_autoptr (LwGrid) uplift = lw_grid_new (lw_grid_box (shaping->lift), 2 * run->cell);
  g_autoptr (LwGrid) floor = lw_grid_like (uplift);
  lw_grid_map (uplift, &run->job, uplift_at, shaping);
  lw_grid_map (floor, &run->job, lifted_floor, shaping);
  LwErosion erosion = { .uplift = uplift,
                        .floor = floor,
                        .trunk_area = 7e5,
                        .strength = 1,
                        .concavity = 0.45,
                        .hillslope_area = 2500,
                        .talus = 0.55,
                        .coarsest_cell = 8 * run->full_cell,
                        .seed = shaping->skirt->seed + 3 };
  return lw_erode (&erosion, &run->job);
}

/* Between two lands there is no sea, and between two seas no land. */
static double
shaped_at (const Shaping *shaping, LwVec at, double before)
{
  const Skirt *skirt = shaping->skirt;
  double out = 0, stamp = rim_for (skirt, at, &out).height;
  LwVec warped =
      lw_warp (skirt->seed + 4, at, 5 * shaping->valleys->cell, 0.6 * shaping->valleys->cell);
  double relief = lw_grid_smooth_at (shaping->valleys, warped, NULL)
                  - lw_grid_smooth_at (shaping->mean, at, NULL);
  double height =
      before + lw_grid_at (shaping->lift, at)
      + relief * lw_ease (0, 0.1, share_at (skirt, at)) * lw_ease (0, 0.5 * RUN_ON, out);
  double low = lw_min (before, stamp), high = lw_max (before, stamp);
  return lw_clamp (height, low * (low > 0 ? 0.3 : 8), high * (high > 0 ? 8 : 0.3));
}

void
lw_lay_skirt (const LwRun *run, const LwImported *imported, LwGrid *floor, LwGrid *near)
{
  /* A reroll's seed must not come into it: the land that it makes has to meet the same stamp. */
  Skirt skirt = { lw_box_clip (imported->box, lw_box_grow (run->box, 2 * WIDEST)),
                  .seed = lw_feature_seed (imported->feature, 0) };
  skirt.box = lw_box_clip (skirt.box, lw_box_grow (imported->corners, WIDEST));
  double round = 2 * (skirt.box.x1 - skirt.box.x0 + skirt.box.y1 - skirt.box.y0);
  skirt.count = MAX (lw_ceil (round / run->cell), 4);
  skirt.step = round / skirt.count;
  g_autofree Rim *rims = skirt.rims = g_new0 (Rim, (gsize) BLURS * skirt.count);
  double most = survey_rim (&skirt, imported, floor);
  skirt.width = lw_get (&imported->feature->settings, "blend");
  if (isnan (skirt.width))
    skirt.width = lw_min (NARROWEST + WIDTH_STEP * ceil (most / SKIRT_SLOPE / WIDTH_STEP), WIDEST);
  skirt.width = lw_max (skirt.width, 2 * run->cell);

  g_autoptr (LwGrid) lift = lw_grid_new (
      lw_box_clip (lw_box_grow (skirt.box, skirt.width), lw_grid_box (floor)), run->cell);
  lw_grid_map (lift, &run->job, lift_at, &skirt);
  Shaping shaping = { &skirt, lift, floor };
  g_autoptr (LwGrid) valleys = cut_valleys (run, &shaping);
  g_autoptr (LwGrid) mean = lw_grid_blur (valleys, 20 * run->full_cell);
  shaping.valleys = valleys;
  shaping.mean = mean;
  LwSpan span = lw_grid_span (floor, lw_grid_box (lift));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_grid_position (floor, col, row);
      gsize i = lw_grid_index (floor, col, row);
      double share = share_at (&skirt, at);
      if (share > 0 && !lw_box_holds (skirt.box, at))
        floor->v[i] = (float) shaped_at (&shaping, at, floor->v[i]);
      near->v[i] = (float) lw_max (near->v[i], share);
    }
}
