/* A road, routed and graded in full over its real ground. */
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/sited.h"
#include "agents/explore/makers/worlds.h"
#include "agents/explore/measures/scales.h"

#define LEAST_SECONDS 0.01
#define SECONDS_PER_KM 0.03
#define MOST_DETOUR 0.5 /* of its length */
#define STEEPEST 0.12
#define USUAL_DEPTH 0.3 /* metres of cut or fill */
#define PROBE_EVERY 8   /* points */

static LwWorld *
stock (char **id)
{
  LwWorld *world = lw_stock_country ();
  lw_stock_add (world, &lw_kind_road, "road", (const double[]){ 1000, 800, 1700, 1500, NAN });
  *id = g_strdup ("road");
  return world;
}

static void
fit (LwSubject *subject)
{
  subject->cost =
      LEAST_SECONDS
      + SECONDS_PER_KM * lw_line_length (lw_subject_feature (subject)->points, FALSE) / 1000;
}

static void
measure_way (const LwPlan *plan, const LwWay *way, const LwLine *waypoints, double *metrics)
{
  double length = lw_line_length (way->line, FALSE), climb = 0, depth = 0, probes = 0;
  for (guint i = 1; i < way->line->len; i++)
    climb += fabs (lw_way_heights (way)[i] - lw_way_heights (way)[i - 1]);
  for (guint i = 0; i < way->line->len; i += PROBE_EVERY)
    {
      probes++;
      g_autoptr (LwTile) ground = lw_plan_sculpted_tile (
          plan, (LwWindow){ lw_points (way->line)[i], { 1, 1 }, 0, 0, 1, 1 });
      depth += fabs (lw_way_heights (way)[i] - ground->height[0]);
    }
  metrics[0] = lw_share (length - lw_line_length (waypoints, FALSE), MOST_DETOUR * length);
  metrics[1] = lw_share (climb, STEEPEST * length);
  metrics[2] = lw_against (depth, USUAL_DEPTH * probes);
}

static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  g_autoptr (LwPlan) plan = lw_sited_plan (subject, recipe, job);
  if (!plan)
    return FALSE;
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    if (g_str_equal (road->source, subject->id) && !road->orphan && road->way->line->len > 1)
      {
        measure_way (plan, road->way, lw_subject_feature (subject)->points, metrics);
        return TRUE;
      }
  return FALSE;
}

static const LwKnob knobs[] = { { "class" }, { "max-grade", 0.03, 0.25 }, { 0 } };

static const LwMetric metrics[] = {
  { "detour", N_ ("Detour"),
    N_ ("How much longer it is than its waypoints’ line; 1 is twice as long") },
  { "steepness", N_ ("Steepness"), N_ ("Its mean grade; 1 is 12%") },
  { "earthworks", N_ ("Earthworks"),
    N_ ("How far it lies above or below the natural ground; 0.5 is 30 cm") },
  { 0 },
};

const LwMaker lw_maker_road = {
  .name = "road",
  .label = N_ ("Road"),
  .help = N_ ("The way that a road finds over its real ground"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_road,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.07,
  .measure = measure,
  .stock = stock,
  .fit = fit,
  .prepare = lw_sited_prepare,
  .free_prepared = lw_sited_free,
};
