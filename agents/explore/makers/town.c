/* A town, built in full on its real ground. */
#include "agents/explore/measures/town.h"

#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/sited.h"
#include "agents/explore/makers/worlds.h"

#define LEAST_SECONDS 0.01
#define SECONDS_PER_KM2 0.13

static LwWorld *
stock (char **id)
{
  LwWorld *world = lw_stock_country ();
  lw_stock_add (world, &lw_kind_road, "road",
                (const double[]){ 300, 800, 950, 980, 1500, 1100, NAN });
  lw_stock_add (world, &lw_kind_city, "town",
                (const double[]){ 720, 780, 1150, 750, 1260, 1030, 1050, 1240, 730, 1160, NAN });
  *id = g_strdup ("town");
  return world;
}

static void
fit (LwSubject *subject)
{
  LwBox box = lw_box_clip (lw_line_box (lw_subject_feature (subject)->points),
                           lw_world_box (subject->world));
  subject->cost =
      LEAST_SECONDS + SECONDS_PER_KM2 * fabs ((box.x1 - box.x0) * (box.y1 - box.y0)) / 1e6;
}

static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  const LwSited *sited = subject->prepared;
  g_autoptr (LwPlan) plan = lw_sited_plan (subject, recipe, job);
  if (!plan)
    return FALSE;
  LW_FOR_EACH (const LwTown, town, plan->towns)
    if (g_str_equal (town->source, subject->id))
      lw_measure_town (town, sited->dry, plan->claims, metrics);
  return TRUE;
}

static const LwKnob knobs[] = { { "style" }, { "density" }, { "max-grade", 0.03, 0.3 }, { 0 } };

/* In the order of LwTownMeasure. */
static const LwMetric metrics[] = {
  { "built-share", N_ ("Built share"), N_ ("How much of its land is under roofs; 1 is 30%") },
  { "street-density", N_ ("Street density"),
    N_ ("The length of its streets; 1 is 30 km in a square kilometre") },
  { "crossroads", N_ ("Crossroads"),
    N_ ("The share of its junctions where four ways or more meet") },
  { "dead-ends", N_ ("Dead ends"), N_ ("How many there are; 1 is two for each junction") },
  { "regularity", N_ ("Regularity"),
    N_ ("How well its streets keep to the directions of one grid") },
  { "height", N_ ("Height"), N_ ("The mean height of its roofs, from 4 m to 14 m") },
  { "green-share", N_ ("Green share"),
    N_ ("How much of its land is park or open garden; 1 is 70%") },
  { "steepness", N_ ("Steepness"), N_ ("The mean grade of its streets; 1 is 12%") },
  { 0 },
};
G_STATIC_ASSERT (G_N_ELEMENTS (metrics) == LW_TOWN_MEASURES + 1);

const LwMaker lw_maker_town = {
  .name = "town",
  .label = N_ ("Town"),
  .help = N_ ("A town’s streets and buildings, on its real ground"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_city,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.06,
  .measure = measure,
  .stock = stock,
  .fit = fit,
  .prepare = lw_sited_prepare,
  .free_prepared = lw_sited_free,
};
