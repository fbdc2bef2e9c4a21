/* An arena. A sample is the default choice of a short search on its real ground, and adopting it
 * stores that very layout, which a full search would not find again. */
#include "agents/explore/makers/levels.h"
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/sited.h"
#include "agents/explore/makers/worlds.h"

#define EFFORT 200 /* layouts tried */

static LwWorld *
stock (char **id)
{
  LwWorld *world = lw_stock_country ();
  lw_stock_add (world, &lw_kind_arena, "arena",
                (const double[]){ 600, 600, 1300, 600, 1300, 1300, 600, 1300, NAN });
  *id = g_strdup ("arena");
  return world;
}

LwArenaGround *
lw_arena_sample_ground (const LwSubject *subject, const LwRecipe *recipe)
{
  const LwSited *sited = subject->prepared;
  g_autoptr (LwFeature) feature = lw_recipe_feature (subject, recipe);
  lw_set (&feature->settings, "effort", EFFORT);
  return lw_arena_ground_with (lw_plan_arena (sited->plan, subject->id)->ground, feature);
}

LwLayout *
lw_arena_sample (const LwSubject *subject, const LwArenaGround *ground, const LwJob *job)
{
  g_autoptr (LwFront) front =
      lw_arena_search (ground, lw_run_start (subject->world, FALSE, job, NULL).seed, job, NULL);
  return front && front->layouts->len > 0 ? lw_layout_ref (front->layouts->pdata[front->choice])
                                          : NULL;
}

static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  g_autoptr (LwArenaGround) ground = lw_arena_sample_ground (subject, recipe);
  g_autoptr (LwLayout) layout = lw_arena_sample (subject, ground, job);
  if (layout)
    memcpy (metrics, layout->aims, sizeof layout->aims);
  return layout != NULL;
}

/* Until the ground is prepared there is no sample, and only the settings are adopted. */
static void
adopt (const LwSubject *subject, const LwRecipe *recipe, LwWorld *world)
{
  if (!subject->prepared)
    return;
  g_autoptr (LwArenaGround) ground = lw_arena_sample_ground (subject, recipe);
  g_autoptr (LwLayout) layout = lw_arena_sample (subject, ground, &(LwJob){ 0 });
  if (layout)
    lw_arena_store (lw_world_edit_feature (world, subject->id), layout);
}

static const LwKnob knobs[] = {
  { "players", .on_request = TRUE }, { "minerals", 1, 5 }, { "gas", 1, 4 }, { "rocks" }, { 0 }
};

const LwMaker lw_maker_arena = {
  .name = "arena",
  .label = N_ ("Arena"),
  .help = N_ ("A battlefield from a short search, measured by the search’s aims"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_arena,
  .knobs = knobs,
  .metrics = lw_aims,
  .cost = 0.05,
  .measure = measure,
  .stock = stock,
  .prepare = lw_sited_prepare,
  .free_prepared = lw_sited_free,
  .adopt = adopt,
};
