/* Measures dungeons and arenas for bench.py. Each line is a name, a value and a unit. */
#include "agents/arenas/baseline.h"
#include "agents/dungeons/gates/search.h"
#include "tests/core/fixtures.h"

#define PLAIN_SEEDS 101
#define GATED_SEEDS 9
#define ARENA_SEEDS 5

static int
ascending (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
print_median (const char *name, const char *detail, double *values, int count, const char *unit)
{
  qsort (values, (size_t) count, sizeof *values, ascending);
  g_print ("%s%s\t%g\t%s\n", name, detail, values[count / 2], unit);
}

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

static void
time_dungeons (const char *name, LwFeature *feature, int seeds)
{
  for (const LwChoice *method = lw_settings_find (&feature->settings, "method")->choices;
       method->name; method++)
    {
      g_autofree double *seconds = g_new (double, seeds);
      lw_set (&feature->settings, "method",
              (double) (method - lw_settings_find (&feature->settings, "method")->choices));
      for (int seed = 0; seed < seeds; seed++)
        {
          gint64 start = g_get_monotonic_time ();
          lw_dungeon_unref (lw_dungeon_make (feature, (LwHash) seed, &(LwJob){ 0 }, NULL));
          seconds[seed] = seconds_since (start);
        }
      print_median (name, method->name, seconds, seeds, "s");
    }
}

static void
score_gates (const char *name, LwFeature *feature, LwGateStrategy strategy)
{
  double scores[GATED_SEEDS];
  for (int seed = 0; seed < GATED_SEEDS; seed++)
    {
      lw_set (&feature->settings, "method", seed % LW_DUNGEON_METHODS);
      g_autoptr (LwGateResult) result = lw_gates_search (
          feature, (LwHash) seed, &(LwGateOptions){ strategy }, &(LwJob){ 0 }, NULL);
      scores[seed] = result->score;
    }
  print_median ("three gates' score, ", name, scores, GATED_SEEDS, "of 1");
}

static void
measure_arenas (int players)
{
  g_autofree char *name = g_strdup_printf ("arena for %d, ", players);
  g_autoptr (LwPlan) plan =
      plan_of (LAND_WORLD,
               "<ecotope type='hills' points='0,1500 3072,1500 3072,3072 0,3072'/>"
               "<lake points='1500,1300 1700,1300 1700,1500 1500,1500'/>"
               "<arena players='%d' points='1000,900 2000,900 2000,1900 1000,1900'/>",
               players);
  const LwArenaGround *ground = ((const LwArena *) plan->arenas->pdata[0])->ground;
  double seconds[ARENA_SEEDS], evolved[ARENA_SEEDS], random[ARENA_SEEDS];
  for (int seed = 0; seed < ARENA_SEEDS; seed++)
    {
      gint64 start = g_get_monotonic_time ();
      g_autoptr (LwFront) front = lw_arena_search (ground, (LwHash) seed, &(LwJob){ 0 }, NULL);
      seconds[seed] = seconds_since (start);
      g_autoptr (LwFront) baseline =
          lw_arena_search_randomly (ground, (LwHash) seed, &(LwJob){ 0 });
      evolved[seed] = lw_front_hypervolume (front);
      random[seed] = lw_front_hypervolume (baseline);
    }
  print_median (name, "its front", seconds, ARENA_SEEDS, "s");
  print_median (name, "hypervolume by evolution", evolved, ARENA_SEEDS, "of 1");
  print_median (name, "hypervolume at random", random, ARENA_SEEDS, "of 1");
}

int
main (void)
{
  g_autoptr (LwFeature) dungeon = lw_feature_new (&lw_kind_dungeon);
  dungeon->id = g_strdup ("bench");
  time_dungeons ("64 by 64 dungeon, ", dungeon, PLAIN_SEEDS);
  lw_set (&dungeon->settings, "gates", 3);
  time_dungeons ("the same with three gates, ", dungeon, GATED_SEEDS);
  score_gates ("by coevolution", dungeon, LW_GATES_BY_COEVOLUTION);
  score_gates ("at random", dungeon, LW_GATES_AT_RANDOM);
  for (int players = 2; players <= LW_MOST_PLAYERS; players += 2)
    measure_arenas (players);
  return 0;
}
