/* Random sequences of all the commands, on worlds small enough to run hundreds of them. */
#include "agents/edits/adopting.h"
#include "agents/locks/baking.h"
#include "agents/roads/connect.h"
#include "layers/history.h"
#include "layers/snapshot.h"
#include "tests/core/changes.h"

#define SIDE 320
#define STEPS 6

static const char *const start = "<world width='320' height='320' base='land' ><layer><river "
                                 "width='5' points='40,0 90,320'/><road points='0,150 320,190'/>"
                                 "<city id='town' points='120,90 280,90 280,250 120,250'/><forest "
                                 "points='0,200 130,220 130,320 0,320'/></layer>"
                                 "<layer kind='edits'><stroke follows='town' radius='20' "
                                 "amount='3' points='250,110'/></layer></world>";

static LwVec
somewhere (GRand *random)
{
  double x = g_rand_int_range (random, 20, SIDE - 20);
  return (LwVec){ x, g_rand_int_range (random, 20, SIDE - 20) };
}

static LwWorld *
with_features (const LwWorld *world, const GPtrArray *features)
{
  LwWorld *copy = lw_world_copy (world);
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      if (feature->id && lw_world_find (copy, feature->id, NULL))
        lw_world_remove_feature (copy, feature->id);
      lw_world_add_feature (copy, copy->layers->len - 1, lw_feature_copy (feature));
    }
  return copy;
}

/* Pins, moves or deletes whatever it finds. */
static LwWorld *
adopt_something (GRand *random, const LwPlan *plan)
{
  g_autoptr (LwPick) pick = NULL;
  for (int n = 0; n < 20 && !pick; n++)
    pick = lw_pick_at (plan, somewhere (random), 1);
  if (!pick)
    return NULL;
  g_autoptr (LwFeature) as = g_rand_boolean (random) ? lw_feature_copy (pick->feature) : NULL;
  if (as && g_rand_boolean (random))
    lw_feature_shift (as, (LwVec){ 15, -8 });
  g_autoptr (GPtrArray) features = lw_adopt (pick, as);
  return with_features (plan->world, features);
}

static LwWorld *
lock_somewhere (GRand *random, const LwPlan *plan)
{
  LwVec at = somewhere (random);
  g_autoptr (LwLine) outline = outline_of_box (lw_box_around (at, at, 35));
  double cell = 0;
  return world_with (plan->world, lw_lock_bake (plan, outline, &(LwJob){ 1 }, &cell, NULL));
}

/* NULL if the command has nothing to work on. */
static LwWorld *
run_command (GRand *random, const LwPlan *plan)
{
  const LwWorld *world = plan->world;
  g_autoptr (GPtrArray) roads = NULL;
  switch (g_rand_int_range (random, 0, 14))
    {
    case 0:
    case 1:
      return adopt_something (random, plan);
    case 2:
      return lock_somewhere (random, plan);
    case 3:
      return lw_snapshot_take (world, "A & <b>", 1700000000);
    case 4:
      return world->snapshots->len == 0 ? NULL
             : g_rand_boolean (random)  ? lw_snapshot_restore (world, 0)
                                        : lw_snapshot_delete (world, 0);
    case 5:
      return lw_fix_apply (&(LwFix){ "", LW_FIX_SHIFT, "town", .to = { -20, 12 } }, world);
    case 6:
      LW_FOR_EACH (const LwProblem, problem, plan->problems)
        if (problem->fixes[0].label)
          return lw_fix_apply (&problem->fixes[0], world);
      roads = lw_connect_towns (plan, &(LwJob){ 1 });
      return with_features (world, roads);
    default:
      return random_edit (random, world);
    }
}

/* Saving and loading is part of the comparison, so this is of the text and the world together. */
static LwHash
state_of (const LwPlan *plan)
{
  g_autofree char *text = lw_world_format (plan->world);
  g_autoptr (GArray) trees =
      lw_trees_within (plan, lw_box_around ((LwVec){ 60, 180 }, (LwVec){ 180, 260 }, 0));
  LwHash hash = lw_hash_text (digest (plan), text);
  for (guint n = 0; n < trees->len; n++)
    hash = lw_hash_point (hash, g_array_index (trees, LwTree, n).at);
  return hash;
}

static void
undo_redo_reload_and_a_fresh_start_agree (GRand *random)
{
  static LwCache *cache; /* shared, so that each sequence also meets what the others left in it */
  const LwJob job = { 1 };
  g_autoptr (LwWorld) first = world_from_text (start);
  g_autoptr (LwHistory) history = lw_history_new (first);
  LwHash states[STEPS + 1];
  guint count = 0;
  cache = cache ? cache : lw_cache_new ((gsize) 32 << 20);
  for (int step = 0;; step++)
    {
      g_autoptr (LwPlan) plan = lw_generate (lw_history_world (history), FALSE, &job, cache);
      states[count] = state_of (plan);
      if (step == STEPS)
        break;
      LwWorld *next = run_command (random, plan);
      if (next)
        lw_history_commit (history, "Command", NULL, next);
      count += next != NULL;
    }

  g_autofree char *saved = lw_world_format (lw_history_world (history));
  g_autoptr (LwWorld) reloaded = world_from_text (saved);
  g_autoptr (LwPlan) fresh = lw_generate (reloaded, FALSE, &(LwJob){ 2 }, NULL);
  g_assert_cmpuint (state_of (fresh), ==, states[count]);
  for (int turn = 0; turn < 2; turn++)
    {
      for (int steps = g_rand_int_range (random, 1, STEPS); steps > 0; steps--)
        count += turn ? (guint) lw_history_redo (history) : -(guint) lw_history_undo (history);
      g_autoptr (LwPlan) plan = lw_generate (lw_history_world (history), FALSE, &job, cache);
      g_assert_cmpuint (state_of (plan), ==, states[count]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/undo-redo-reload-and-a-fresh-start-agree", 100, 3000,
                undo_redo_reload_and_a_fresh_start_agree);
  return g_test_run ();
}
