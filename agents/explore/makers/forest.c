/* A forest on its real ground, whose trees are counted in plots. */
#include "agents/explore/measures/forest.h"

#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/sited.h"
#include "agents/explore/makers/worlds.h"

#define PLOTS 250

static LwWorld *
stock (char **id)
{
  LwWorld *world = lw_stock_country ();
  lw_stock_add (world, &lw_kind_forest, "forest",
                (const double[]){ 550, 650, 1250, 550, 1500, 1050, 1150, 1500, 600, 1350, NAN });
  *id = g_strdup ("forest");
  return world;
}

static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  g_autoptr (LwPlan) plan = lw_sited_plan (subject, recipe, job);
  if (!plan)
    return FALSE;
  LW_FOR_EACH (const LwForest, forest, plan->woods->forests)
    if (g_str_equal (forest->feature->id, subject->id))
      lw_measure_forest (plan, forest, PLOTS, metrics);
  return TRUE;
}

static const LwKnob knobs[] = { { "type" }, { "density", 0.05, 1 }, { 0 } };

/* In the order of LwForestMeasure. */
static const LwMetric metrics[] = {
  { "cover", N_ ("Cover"), N_ ("The share of its outline that is under the crowns of trees") },
  { "clearings", N_ ("Clearings"), N_ ("How much of its heart is open ground; 1 is a half") },
  { "raggedness", N_ ("Raggedness"),
    N_ ("The length of its edges, with its clearings’; 0.5 is twice its outline’s") },
  { "conifer-share", N_ ("Conifer share"), N_ ("The share of its trees that are conifers") },
  { "diversity", N_ ("Diversity"),
    N_ ("The chance that two of its trees are of different species") },
  { "height", N_ ("Height"), N_ ("The mean height of its canopy, from 8 m to 24 m") },
  { 0 },
};
G_STATIC_ASSERT (G_N_ELEMENTS (metrics) == LW_FOREST_MEASURES + 1);

const LwMaker lw_maker_forest = {
  .name = "forest",
  .label = N_ ("Forest"),
  .help = N_ ("A forest’s trees and clearings, on its real ground"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_forest,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.025,
  .measure = measure,
  .stock = stock,
  .prepare = lw_sited_prepare,
  .free_prepared = lw_sited_free,
};
