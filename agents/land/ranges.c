/* Stands each range's patch on the lowland, at the heights that the designer asked for. */
#include "agents/land/mountains.h"
#include "agents/land/range.h"
#include "agents/land/stages.h"
#include "agents/offers.h"

#define SUMMIT_TOLERANCE 0.1
#define PEAK_STEP 50.0   /* metres; a peak that is offered is a round one, and clears the ground */
#define MOST_STRETCH 2.5 /* of a range whose own summit is lost to the sea or the world's edge */
#define HIGHLAND_RISE 110.0 /* metres of a range's own relief at which the lowland's has gone */

typedef struct
{
  LwRange range;
  const LwLandwork *work;
  const LwGrid *relief;
} Standing;

/* A range sinks toward the sea, but not all the way: what is left at the shore is cliff. */
static double
share_on_land (LwVec at, double value, gconstpointer data)
{
  const Standing *standing = data;
  double ramp = lw_clamp (lw_grid_at (standing->work->old_shore, at)
                              / lw_min (0.25 * standing->range.width, 800),
                          -0.25, 1);
  return lw_max (lw_grid_at (standing->relief, at), 0) * lw_ease (-0.25, 1, ramp);
}

static float
highest_on_land (const LwLand *land, const LwGrid *grid, LwBox box)
{
  LwSpan span = lw_grid_span (grid, box);
  float highest = 0;
  LW_FOR_SPAN (span, col, row)
    if (lw_grid_get (grid, col, row) > highest
        && lw_grid_at (land->shore, lw_grid_position (grid, col, row)) > 2 * grid->cell)
      highest = lw_grid_get (grid, col, row);
  return highest;
}

/* The crest may have strayed from the point, so it is brought down all the way across the range. */
static void
lower_crest (const LwRange *range, guint index, const LwGrid *floor, LwGrid *rise)
{
  const LwLine *ridge = range->feature->points;
  LwVec point = lw_points (ridge)[index], along = lw_line_direction (ridge, index);
  LwSpan span = lw_grid_span (rise, lw_box_around (point, point, 0.5 * range->width));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_grid_position (rise, col, row), offset = lw_sub (at, point);
      float *value = &rise->v[lw_grid_index (rise, col, row)];
      double over = *value + lw_grid_at (floor, at) - lw_feature_height (range->feature, index);
      double weight = lw_ease (0.5, 0.3, fabs (lw_cross (along, offset)) / range->width)
                      * lw_ease (0.2, 0, fabs (lw_dot (along, offset)) / range->width);
      if (over > 0)
        *value = (float) lw_max (*value - 0.85 * weight * over, 0);
    }
}

/* Scales the rise round each point with a fixed height until the ground there has it. */
static void
hold_heights (const LwRange *range, const LwGrid *floor, LwGrid *rise)
{
  const LwFeature *feature = range->feature;
  double radius = 0.3 * range->width;
  for (guint i = 0; i < feature->points->len; i++)
    if (!isnan (lw_feature_height (feature, i)))
      lower_crest (range, i, floor, rise);
  for (guint n = 0; n < 4 * feature->points->len; n++)
    {
      guint i = n % feature->points->len;
      LwVec point = lw_points (feature->points)[i];
      double wanted = lw_feature_height (feature, i) - lw_grid_at (floor, point),
             has = lw_grid_at (rise, point);
      if (isnan (wanted) || has < 1 || !lw_box_holds (lw_grid_box (rise), point))
        continue;
      LwSpan span = lw_grid_span (rise, lw_box_around (point, point, radius));
      LW_FOR_SPAN (span, col, row)
        {
          double weight =
              lw_ease (radius, 0, lw_distance (lw_grid_position (rise, col, row), point));
          float *value = &rise->v[lw_grid_index (rise, col, row)];
          double ceiling = lw_max (*value, range->peak - lw_grid_at (floor, point));
          if (wanted > has)
            ceiling = lw_min (
                ceiling,
                lw_max (*value, wanted
                                    + 0.5
                                          * fabs (lw_dot (
                                              lw_line_direction (feature->points, i),
                                              lw_sub (lw_grid_position (rise, col, row), point)))));
          *value = (float) lw_min (*value * lw_mix (1, lw_max (wanted, 0) / has, weight), ceiling);
        }
    }
}

/* The rise is a share of what the floor lacks of the peak. So the summit has its height whatever
 * it stands on, and a change to the floor under one end does not rescale the other. */
static void
raise_range (LwLandwork *work, const LwFeature *mountains, LwGrid *rises)
{
  LwLand *land = work->land;
  const LwPatch *patch = lw_run_patch (work->run, "range", mountains, lw_make_range);
  if (!patch)
    return;
  Standing standing = { lw_range_of (work->run, mountains), work, patch->grid };
  LwBox box = lw_box_clip (lw_grid_box (patch->grid), lw_grid_box (rises));
  if (lw_box_is_empty (box))
    return;
  g_autoptr (LwGrid) rise = lw_grid_new (box, rises->cell);
  lw_grid_map (rise, &work->run->job, share_on_land, &standing);
  double stretch = lw_min (1 / lw_max (highest_on_land (land, rise, box), 1e-3), MOST_STRETCH);
  LW_FOR_CELLS (rise, i)
    {
      LwVec at = lw_grid_position_of (rise, i);
      /* Foothills lap against a plateau; they do not stand on it. */
      double mesa = work->mesas ? lw_max (lw_grid_at (work->mesas, at), 0) : 0;
      double lack = lw_max (standing.range.peak - lw_grid_at (land->height, at) + mesa, 0);
      rise->v[i] = (float) lw_soft_max (lw_min (rise->v[i] * stretch, 1) * lack - mesa, 0,
                                        0.3 * mesa + 1e-30);
    }
  hold_heights (&standing.range, land->height, rise);

  LwSpan span = lw_grid_span (rises, box);
  LW_FOR_SPAN (span, col, row)
    {
      float *value = &rises->v[lw_grid_index (rises, col, row)];
      *value = (float) lw_max (*value, lw_grid_at (rise, lw_grid_position (rises, col, row)));
    }
  g_autoptr (LwGrid) mean = lw_grid_blur (rise, 60);
  double crags = (0.3 + 0.7 * lw_get (&mountains->settings, "ruggedness"))
                 * (1.25 - lw_get (&mountains->settings, "age"));
  span = lw_grid_span (work->highland, box);
  LW_FOR_SPAN (span, col, row)
    {
      gsize i = lw_grid_index (work->highland, col, row);
      double weight = lw_ease (0, HIGHLAND_RISE,
                               lw_grid_at (mean, lw_grid_position (work->highland, col, row)));
      work->highland->v[i] = (float) lw_max (work->highland->v[i], weight);
      land->crags->v[i] = (float) lw_max (land->crags->v[i], lw_min (weight * crags, 1));
    }
  lw_trails_extend (land->trails, patch->trails);
}

void
lw_raise_ranges (LwLandwork *work)
{
  LwGrid *height = work->land->height;
  g_autoptr (GPtrArray) ranges = lw_world_collect (work->run->world, &lw_kind_mountains);
  LwGrid *rises = work->rises = lw_grid_like (height);
  LW_FOR_EACH (const LwFeature, mountains, ranges)
    raise_range (work, mountains, rises);
  LW_FOR_CELLS (height, i)
    height->v[i] += rises->v[i];
}

static void
check_range (const LwLand *land, const LwRange *range)
{
  const LwFeature *feature = range->feature;
  double summit = highest_on_land (land, land->height,
                                   lw_box_grow (lw_line_box (feature->points), range->width / 3));
  LwVec middle = lw_feature_middle (feature);
  double ground = lw_grid_at (land->height, middle);
  if (summit == 0)
    {
      lw_problems_add (
          land->problems, LW_CONFLICT, feature->id, NULL, middle,
          _ ("These mountains have no land to stand on. Draw a coast round them, or move them."));
      lw_offer_deletion (land->problems, feature->id);
    }
  else if (summit < (1 - SUMMIT_TOLERANCE) * range->peak)
    lw_problems_add (land->problems, LW_CONFLICT, feature->id, NULL, middle,
                     _ ("The summit reaches %.0f m of the %.0f m asked for, because water or the "
                        "world's edge is in the way. Move the ridge clear of it."),
                     summit, range->peak);
  else if (ground > (1 + SUMMIT_TOLERANCE) * range->peak)
    {
      double peak = PEAK_STEP * (ceil (ground / PEAK_STEP) + 1);
      lw_problems_add (
          land->problems, LW_CONFLICT, feature->id, NULL, middle,
          _ ("The ground here is already higher than the peak of %.0f m. Raise the peak."),
          range->peak);
      lw_offer_setting (land->problems, feature->id, "peak", peak, _ ("Raise the Peak to %.0f m"),
                        peak);
    }

  gboolean drowned = FALSE;
  for (guint i = 0; i < feature->points->len && summit > 0; i++)
    {
      LwVec point = lw_points (feature->points)[i];
      if (!drowned && lw_grid_at (land->shore, point) < 0)
        {
          drowned = TRUE;
          lw_problems_add (land->problems, LW_NOTE, feature->id, NULL, point,
                           _ ("The ridge runs into the sea, and ends in cliffs at the shore."));
        }
      else if (fabs (lw_grid_at (land->height, point) - lw_feature_height (feature, i))
               > SUMMIT_TOLERANCE * range->rise)
        {
          lw_problems_add (land->problems, LW_CONFLICT, feature->id, NULL, point,
                           _ ("The ridge is at %.0f m here, not the %.0f m asked for. Other "
                              "features set the height of this ground."),
                           lw_grid_at (land->height, point), lw_feature_height (feature, i));
          lw_offer_free_height (land->problems, feature, i);
        }
    }
}

void
lw_check_summits (LwLandwork *work)
{
  g_autoptr (GPtrArray) ranges = lw_world_collect (work->run->world, &lw_kind_mountains);
  LW_FOR_EACH (const LwFeature, mountains, ranges)
    {
      LwRange range = lw_range_of (work->run, mountains);
      check_range (work->land, &range);
    }
}
