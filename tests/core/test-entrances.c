/* Dungeons in the world: their ground, their paths, and what is stored of searches. */
#include "agents/arenas/arena.h"
#include "agents/built.h"
#include "agents/edits/adopting.h"
#include "agents/forests/trees.h"
#include "agents/play/entrances.h"
#include "agents/play/storing.h"
#include "layers/history.h"
#include "tests/core/fixtures.h"

#define SMALL "width='1536' height='1536' base='land' base-height='100'"
#define ROADS                                                                                      \
  "<road id='south' points='100,300 1400,300'/><road id='north' points='100,1400 1400,1400'/>"
#define DUNGEON "<dungeon id='crypt' columns='24' rows='24' "

static const LwWay *
way_of (const LwPlan *plan, const char *id)
{
  return lw_way_built_for (plan, lw_world_find (plan->world, id, NULL));
}

static void
check_path_joins_the_nearest_road (GRand *random)
{
  LwVec at = { g_rand_int_range (random, 300, 1200), g_rand_int_range (random, 450, 650) };
  g_autofree char *world = g_strdup_printf (SMALL " seed='%d'", g_rand_int_range (random, 0, 9999));
  g_autoptr (LwPlan) plan = plan_of (
      world, ROADS "<forest points='0,0 1536,0 1536,900 0,900'/>" DUNGEON "points='%.0f,%.0f'/>",
      at.x, at.y);
  const LwWay *path = way_of (plan, "crypt"), *road = way_of (plan, "south");
  g_assert_null (find_problem (plan, "crypt", ""));
  g_assert_nonnull (path);
  g_assert_cmpfloat (lw_distance (lw_points (path->line)[0], at), <, 0.5);
  g_assert_cmpfloat (lw_line_nearest (road->line, FALSE, lw_line_last (path->line)).distance, <, 1);
  g_assert_cmpfloat (lw_line_length (path->line, FALSE), <,
                     2 * lw_line_nearest (road->line, FALSE, at).distance + 50);
  g_assert_cmpfloat_with_epsilon (lw_way_heights (path)[0], lw_plan_height_at (plan, at), 0.2);
  g_autoptr (GArray) trees = lw_trees_within (plan, lw_box_around (at, at, 60));
  g_assert_cmpuint (trees->len, >, 0);
  for (guint n = 0; n < trees->len; n++)
    g_assert_cmpfloat (lw_distance (g_array_index (trees, LwTree, n).at, at), >, LW_FORECOURT);
}

static void
test_a_town_and_a_road_give_way (void)
{
  LwVec at = { 700, 310 };
  g_autoptr (LwPlan) plan = plan_of (
      SMALL, ROADS "<city points='450,100 950,100 950,600 450,600'/>" DUNGEON "points='700,310'/>");
  const LwTown *town = plan->towns->pdata[0];
  g_assert_null (find_problem (plan, "crypt", ""));
  g_assert_cmpfloat (lw_line_nearest (way_of (plan, "south")->line, FALSE, at).distance, >,
                     LW_FORECOURT);
  g_assert_cmpuint (town->buildings->len, >, 30);
  for (guint n = 0; n < town->buildings->len; n++)
    g_assert_cmpfloat (
        lw_line_nearest (g_array_index (town->buildings, LwBuilding, n).outline, TRUE, at).distance,
        >, LW_FORECOURT - 0.1);
}

static void
test_what_cannot_be_done_is_said (void)
{
  g_autoptr (LwPlan) lonely = plan_of (SMALL, DUNGEON "points='700,700'/>");
  g_assert_cmpint (find_problem (lonely, "crypt", "no road")->level, ==, LW_NOTE);
  g_autoptr (LwPlan) content = plan_of (SMALL, DUNGEON "path='false' points='700,700'/>");
  g_assert_null (find_problem (content, "crypt", ""));

  g_autoptr (LwPlan) drowned =
      plan_of (SMALL, ROADS "<lake points='500,600 900,600 900,1000 500,1000'/>" DUNGEON
                            "points='700,800'/>");
  const LwProblem *problem = find_problem (drowned, "crypt", "under water");
  g_assert_cmpint (problem->level, ==, LW_CONFLICT);
  g_assert_null (way_of (drowned, "crypt"));
  g_autoptr (LwWorld) moved = lw_fix_apply (&problem->fixes[0], drowned->world);
  g_autoptr (LwPlan) saved = generate (moved);
  g_assert_null (find_problem (saved, "crypt", ""));
  g_assert_nonnull (way_of (saved, "crypt"));

  g_autoptr (LwPlan) marooned = plan_of (
      "width='2048' height='1024'",
      "<coast points='100,100 700,100 700,900 100,900'/><road points='300,250 400,750'/>"
      "<coast points='1400,200 1900,200 1900,800 1400,800'/>" DUNGEON "points='1650,500'/>");
  g_assert_nonnull (find_problem (marooned, "crypt", "on foot"));
  g_assert_null (way_of (marooned, "crypt"));
}

static void
test_an_unwinnable_level_is_a_conflict_of_the_world (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SMALL, DUNGEON "path='false' points='700,700'><wall x='12' width='1' height='24'/>"
                              "<place kind='start' x='4' y='9'/><place kind='goal' x='19' y='9'/>"
                              "</dungeon>");
  g_assert_cmpint (find_problem (plan, "crypt", "goal")->level, ==, LW_CONFLICT);
}

static void
test_storing_searches_changes_nothing_and_is_no_step (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      SMALL, ROADS "<dungeon id='crypt' columns='32' rows='32' gates='2' points='700,500'/>"
                   "<arena id='field' points='400,700 1000,700 1000,1250 400,1250'/>");
  g_autoptr (LwHistory) history = lw_history_new (plan->world);
  lw_history_amend (history, lw_store_searches (plan, plan->world));
  g_assert_false (lw_history_is_modified (history));
  g_assert_cmpuint (lw_history_length (history), ==, 1);

  g_autoptr (LwPlan) again = generate (lw_history_world (history));
  g_assert_null (lw_store_searches (again, again->world));
  g_assert_cmpuint (digest (again), ==, digest (plan));
  const LwDungeon *before = ((const LwEntrance *) plan->entrances->pdata[0])->dungeon,
                  *after = ((const LwEntrance *) again->entrances->pdata[0])->dungeon;
  g_assert_cmpmem (before->tiles, 32 * 32, after->tiles, 32 * 32);

  /* Neither moving an entrance, nor naming it, nor doing without its path searches again. */
  g_autoptr (LwWorld) world = lw_world_copy (again->world);
  LwFeature *crypt = lw_world_edit_feature (world, "crypt");
  lw_feature_shift (crypt, (LwVec){ 90, 0 });
  lw_set (&crypt->settings, "path", FALSE);
  lw_set_text (&crypt->settings, "name", "Crypt");
  g_autoptr (LwPlan) moved = generate (world);
  g_assert_null (lw_store_searches (moved, world));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/entrances/path-joins-the-nearest-road", 2, 60, check_path_joins_the_nearest_road);
  g_test_add_func ("/entrances/a-town-and-a-road-give-way", test_a_town_and_a_road_give_way);
  g_test_add_func ("/entrances/what-cannot-be-done-is-said", test_what_cannot_be_done_is_said);
  g_test_add_func ("/entrances/an-unwinnable-level-is-a-conflict-of-the-world",
                   test_an_unwinnable_level_is_a_conflict_of_the_world);
  g_test_add_func ("/entrances/storing-searches-changes-nothing-and-is-no-step",
                   test_storing_searches_changes_nothing_and_is_no_step);
  return g_test_run ();
}
