/* The course that a drawn river takes. */
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/rough.h"
#include "agents/explore/makers/worlds.h"
#include "agents/explore/measures/scales.h"

#define MOST_DETOUR 0.6     /* of its length */
#define USUAL_STRAYING 60.0 /* metres */

static LwWorld *
stock (char **id)
{
  LwWorld *world = lw_stock_world (3072, LW_BASE_LAND);
  lw_stock_add (world, &lw_kind_river, "river",
                (const double[]){ 2400, 2300, 1700, 1900, 1200, 1100, 0, 700, NAN });
  *id = g_strdup ("river");
  return world;
}

/* FALSE if none of the river was laid. */
static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  g_autoptr (LwPlan) plan = lw_rough_plan (subject, recipe, FALSE, job);
  if (!plan)
    return FALSE;
  const LwLine *sketch = lw_subject_feature (subject)->points;
  double length = 0, progress = 0, strayed = 0;
  LW_FOR_EACH (const LwReach, reach, plan->land->waters->reaches)
    for (guint i = 1; g_strcmp0 (reach->source, subject->id) == 0 && i < reach->nodes->len; i++)
      {
        LwVec from = lw_nodes (reach)[i - 1].at, to = lw_nodes (reach)[i].at;
        LwNearest start = lw_line_nearest (sketch, FALSE, from),
                  end = lw_line_nearest (sketch, FALSE, to);
        /* Past the end of the sketch it only finds its way on to other water. */
        if (start.along == end.along || end.segment + 1 >= sketch->len)
          continue;
        LwVec way =
            lw_unit (lw_sub (lw_points (sketch)[end.segment + 1], lw_points (sketch)[end.segment]));
        length += lw_distance (from, to);
        progress += fabs (lw_dot (way, lw_sub (to, from)));
        strayed += lw_distance (from, to) * end.distance;
      }
  metrics[0] = lw_share (length - progress, MOST_DETOUR * length);
  metrics[1] = lw_against (strayed, USUAL_STRAYING * length);
  return length > 0;
}

static const LwKnob knobs[] = {
  { "meander" }, { "corridor", 40, 600 }, { "width", 4, 60, .on_request = TRUE }, { 0 }
};

static const LwMetric metrics[] = {
  { "sinuosity", N_ ("Sinuosity"),
    N_ ("How much of its length goes across the drawn line, and not along it") },
  { "straying", N_ ("Straying"), N_ ("Its mean distance from the drawn line; 0.5 is 60 m") },
  { 0 },
};

const LwMaker lw_maker_river = {
  .name = "river",
  .label = N_ ("River"),
  .help = N_ ("The course that a drawn river takes"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_river,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.015,
  .measure = measure,
  .stock = stock,
  .fit = lw_rough_fit,
  .prepare = lw_rough_prepare,
  .free_prepared = lw_rough_free,
};
