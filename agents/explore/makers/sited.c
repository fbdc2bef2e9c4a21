#include "agents/explore/makers/sited.h"

#include "agents/explore/makers/worlds.h"
#include "layers/error.h"

#define FIELDS_REACH 1500.0 /* metres from a town */
#define SURVEY_CELL 4.0
#define SURVEY_SAMPLES 20000

/* Its place among the last stages of the pipeline, or 0. Nothing depends on a later one. */
static int
lateness_of (const LwKind *kind)
{
  return kind == &lw_kind_city ? 1 : kind == &lw_kind_arena ? 2 : kind == &lw_kind_forest ? 3 : 0;
}

static gboolean
bears_on (const LwFeature *feature, gconstpointer data)
{
  const LwFeature *subject = data;
  int lateness = lateness_of (feature->kind);
  double reach =
      feature->kind == &lw_kind_city && subject->kind != feature->kind ? FIELDS_REACH : 0;
  return lateness == 0
         || (lateness <= lateness_of (subject->kind)
             && lw_boxes_touch (lw_box_grow (lw_line_box (feature->points), reach + LW_BANK_REACH),
                                lw_line_box (subject->points)));
}

static double
dry_area (const LwPlan *plan, const LwLine *outline, const LwJob *job)
{
  LwBox box = lw_box_clip (lw_line_box (outline), plan->land->box);
  g_autoptr (LwSurvey) survey = lw_survey_new (plan, job, box, SURVEY_CELL, SURVEY_SAMPLES);
  double area = 0;
  LW_FOR_CELLS (survey->bank, i)
    if (survey->bank->v[i] > 0 && lw_line_holds (outline, lw_grid_position_of (survey->bank, i)))
      area += lw_square (survey->bank->cell);
  return area;
}

gpointer
lw_sited_prepare (const LwSubject *subject, const LwJob *job, GError **error)
{
  const LwFeature *feature = lw_subject_feature (subject);
  if (!lw_subject_check_inside (subject, lw_line_box (feature->points), error))
    return NULL;
  g_autoptr (LwWorld) world = lw_subject_adopt (subject, &subject->recipe, subject->world);
  LwSited *sited = g_new0 (LwSited, 1);
  sited->world = lw_world_narrowed (world, bears_on, feature);
  sited->cache = lw_cache_new (G_MAXSIZE);
  /* Only the ground of an arena is wanted, and not its search. */
  if (feature->kind == &lw_kind_arena)
    lw_set (&lw_world_edit_feature (sited->world, feature->id)->settings, "effort", 0);
  sited->plan = lw_generate (sited->world, FALSE, job, sited->cache);
  if (sited->plan && lw_feature_is_outline (feature))
    sited->dry = dry_area (sited->plan, feature->points, job);
  if (sited->plan && (sited->dry > 0 || !lw_feature_is_outline (feature)))
    return sited;
  if (sited->plan)
    lw_fail (error, _ ("“%s” has no dry land within its outline; move it onto some"),
             lw_feature_title (feature));
  lw_sited_free (sited);
  return NULL;
}

void
lw_sited_free (gpointer prepared)
{
  LwSited *sited = prepared;
  g_clear_pointer (&sited->plan, lw_plan_unref);
  lw_cache_free (sited->cache);
  lw_world_unref (sited->world);
  g_free (sited);
}

LwPlan *
lw_sited_plan (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job)
{
  const LwSited *sited = subject->prepared;
  g_autoptr (LwWorld) world = lw_subject_adopt (subject, recipe, sited->world);
  g_autoptr (LwCache) cache = lw_cache_new_over (sited->cache);
  return lw_generate (world, FALSE, job, cache);
}
