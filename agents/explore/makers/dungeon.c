/* A dungeon, made in full. */
#include "agents/explore/measures/dungeon.h"

#include "agents/explore/makers/levels.h"
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/worlds.h"

#define SECONDS_PER_TILE 4e-7
#define SECONDS_PER_GATE 0.025

static LwWorld *
stock (char **id)
{
  LwWorld *world = lw_stock_world (1024, LW_BASE_LAND);
  lw_stock_add (world, &lw_kind_dungeon, "dungeon", (const double[]){ 512, 512, NAN });
  *id = g_strdup ("dungeon");
  return world;
}

static void
fit (LwSubject *subject)
{
  const LwSettings *settings = &subject->recipe.settings;
  subject->cost = SECONDS_PER_TILE * lw_get (settings, "columns") * lw_get (settings, "rows")
                  + SECONDS_PER_GATE * lw_get (settings, "gates");
}

LwDungeon *
lw_dungeon_sample (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job)
{
  g_autoptr (LwFeature) feature = lw_recipe_feature (subject, recipe);
  return lw_dungeon_make (feature, lw_run_start (subject->world, FALSE, job, NULL).seed, job, NULL);
}

static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  g_autoptr (LwDungeon) dungeon = lw_dungeon_sample (subject, recipe, job);
  if (dungeon)
    lw_measure_dungeon (dungeon, metrics);
  return dungeon != NULL;
}

static const LwKnob knobs[] = {
  { "method" },
  { "smallest-room", 3, 8 },
  { "largest-room", 6, 20 },
  { "room-gap", 1, 6 },
  { "evenness" },
  { "coverage" },
  { "turn-rise", 0, 0.3 },
  { "room-rise", 0, 0.1 },
  { "longest-corridor", 3, 20 },
  { "room-chance" },
  { "initial-chance", 0.4, 0.6 },
  { "iterations", 1, 8 },
  { "birth-limit", 3, 6, .on_request = TRUE },
  { "death-limit", 2, 5, .on_request = TRUE },
  { "corridors" },
  { "caps" },
  { "loops" },
  { "side-areas", 0, 8 },
  { "chests" },
  { "enemies" },
  { "goal-distance", 0.3, 1 },
  { "columns", 32, 128, .on_request = TRUE },
  { "rows", 32, 128, .on_request = TRUE },
  { 0 },
};

/* In the order of LwDungeonMeasure. */
static const LwMetric metrics[] = {
  { "openness", N_ ("Openness"), N_ ("The share of its floor that touches no rock") },
  { "linearity", N_ ("Linearity"),
    N_ ("The share of its floor that is on or beside the shortest way to the goal") },
  { "dead-ends", N_ ("Dead ends"),
    N_ ("How many side ways lead no farther; 0.5 is 4 in 1,000 tiles of floor") },
  { "loops", N_ ("Loops"),
    N_ ("How many ways lead round in a ring; 0.5 is 4 in 1,000 tiles of floor") },
  { "length", N_ ("Length of the way"),
    N_ ("The steps that it takes to win; 0.5 is its columns and rows together") },
  { "room-share", N_ ("Room share"),
    N_ ("The share of its floor that is at least three tiles wide") },
  { "floor-share", N_ ("Floor share"), N_ ("How much of the plan is dug; 1 is 80%") },
  { "danger", N_ ("Danger"),
    N_ ("Its enemies’ levels, summed; 0.5 is 90 in 1,000 tiles of floor") },
  { "treasure", N_ ("Treasure"), N_ ("How many chests it has; 0.5 is 7 in 1,000 tiles of floor") },
  { 0 },
};
G_STATIC_ASSERT (G_N_ELEMENTS (metrics) == LW_DUNGEON_MEASURES + 1);

const LwMaker lw_maker_dungeon = {
  .name = "dungeon",
  .label = N_ ("Dungeon"),
  .help = N_ ("A dungeon, dug and furnished round what was drawn in it"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_dungeon,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.003,
  .measure = measure,
  .stock = stock,
  .fit = fit,
};
