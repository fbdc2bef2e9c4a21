/* A flat area keeps the broad lie of its ground, pressed down until it is within the grade. */
#include "agents/constraints/constraints.h"
#include "agents/plan.h"
#include "layers/geometry/field.h"

#define USUAL_GRADE 0.02
#define SPARE 0.85 /* of the grade is used */
#define MARGIN 8.0 /* metres beyond the outline that are flat too, for coarse exports */
#define WIDEST_SKIRT 320.0
#define MOST_SAMPLES 4e4

static LwBox
box_of (const LwRun *run, const LwFeature *feature, double margin)
{
  return lw_box_clip (lw_box_grow (lw_line_box (feature->points), margin),
                      lw_box_grow (run->box, 16));
}

LwFlat *
lw_flat_new (const LwRun *run, const LwPlan *plan, const LwFeature *feature)
{
  if (!lw_boxes_touch (lw_line_box (feature->points), run->box))
    return NULL;
  g_autoptr (LwSurvey) survey = lw_survey_new (
      plan, &run->job, box_of (run, feature, WIDEST_SKIRT + 2 * MARGIN), 4, MOST_SAMPLES);
  g_autoptr (LwGrid) inside = lw_grid_like (survey->height);
  lw_field_from_outline (inside, feature->points, run->box, 2 * WIDEST_SKIRT);
  g_autoptr (LwGrid) broad =
      lw_grid_blur (survey->height, lw_clamp (0.4 * lw_grid_highest (inside), 16, 200));
  double grade = lw_get (&feature->settings, "max-grade"), sum = 0, weight = 0, steepest = 1e-6,
         moved = 0, lowest = INFINITY;
  grade = isnan (grade) ? USUAL_GRADE : grade;
  LW_FOR_CELLS (inside, i)
    {
      if (inside->v[i] < -MARGIN - inside->cell)
        continue;
      LwVec slope;
      lowest = lw_min (lowest, lw_grid_smooth_at (broad, lw_grid_position_of (inside, i), &slope));
      steepest = lw_max (steepest, lw_length (slope));
      /* It meets a hand edit at that edit's level. */
      double say = survey->bank->v[i] > 0 ? 1 + 1000 * survey->guard->v[i] : 0;
      sum += say * survey->height->v[i];
      weight += say;
    }
  if (weight == 0)
    return NULL;

  LwFlat flat = { feature, grade, lw_grid_like (inside), g_steal_pointer (&inside) };
  double share = lw_min (SPARE * grade / steepest, 1), level = sum / weight;
  level += lw_max (0.5 - lw_mix (level, lowest, share), 0);
  LW_FOR_CELLS (flat.height, i)
    {
      double height = level
                      + share
                            * (lw_grid_smooth_at (broad, lw_grid_position_of (flat.height, i), NULL)
                               - sum / weight);
      flat.height->v[i] = (float) height;
      if (fabsf (flat.inside->v[i]) < 2 * flat.inside->cell && survey->bank->v[i] > 0)
        moved = lw_max (moved, fabs (height - survey->height->v[i]));
    }
  flat.skirt = lw_min (25 + 4 * moved, WIDEST_SKIRT);
  return g_memdup2 (&flat, sizeof flat);
}

void
lw_flat_free (LwFlat *flat)
{
  lw_grid_free (flat->height);
  lw_grid_free (flat->inside);
  g_free (flat);
}

void
lw_flat_shape (const LwFlat *flat, LwTile *tile)
{
  const LwWindow *window = &tile->window;
  LwBox box = lw_grid_box (flat->inside);
  LwSpan span = lw_window_span (window, box);
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_window_position (window, col, row);
      gsize i = lw_window_index (window, col, row);
      double out = -lw_grid_at (flat->inside, at) - MARGIN;
      if (out >= flat->skirt || !lw_box_holds (box, at))
        continue;
      double height = lw_max (lw_grid_smooth_at (flat->height, at, NULL), 0.3);
      lw_constrain_sample (tile, i,
                           lw_mix (tile->height[i], height, lw_ease (flat->skirt, 0, out)));
      /* Without water to go by, it is the streams that ask, and they keep off the skirt too. */
      tile->guard[i] = (float) lw_max (
          tile->guard[i], tile->bank ? lw_ease (4, 0, out) * lw_ease (1, 9, tile->bank[i])
                                     : out < 0.7 * flat->skirt);
    }
}

void
lw_flat_check (const LwFlat *flat, const LwRun *run, const LwPlan *plan)
{
  const LwFeature *feature = flat->feature;
  g_autoptr (LwSurvey) survey =
      lw_survey_new (plan, &run->job, box_of (run, feature, 8), 2, MOST_SAMPLES);
  double steepest = 0, all = 0, steep = 0;
  LwVec worst = { 0, 0 };
  LW_FOR_CELLS (survey->height, i)
    {
      LwVec at = lw_grid_position_of (survey->height, i);
      if (lw_grid_at (flat->inside, at) < 0 || !lw_box_holds (run->box, at))
        continue;
      double slope = survey->bank->v[i] < 0 ? 1 : lw_length (lw_grid_slope (survey->height, at));
      all++;
      steep += slope > flat->grade + 1e-3;
      worst = slope > steepest ? at : worst;
      steepest = lw_max (steepest, slope);
    }
  if (steep > 0)
    lw_problems_add (plan->problems, LW_CONFLICT, feature->id,
                     lw_plan_holder (plan, worst, feature->id), worst,
                     _ ("%.0f%% of this area cannot be made flat, because water, a hand edit or "
                        "another constraint has the ground."),
                     ceil (100 * steep / all));
}
