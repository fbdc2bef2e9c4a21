/* Generated things can be picked, and then pinned, moved or deleted for good. */
#include "agents/edits/adopting.h"
#include "agents/forests/trees.h"
#include "tests/core/fixtures.h"

#define CLOSE_UP 0.3 /* metres a pixel */
#define FLAT_WORLD "width='2048' height='2048' base='land' base-height='40'"
#define PLAINS "<ecotope id='plains' type='plains' points='-99,-99 2200,-99 2200,2200 -99,2200'/>"
#define TOWN "<city id='town' points='300,300 1000,300 1000,1000 300,1000'/>"
#define FOREST "<forest id='wood' points='1400,300 1800,300 1800,700 1400,700'/>"
#define CROSSING                                                                                   \
  "<river id='river' width='24' points='100,1600 2100,1600'/>"                                     \
  "<road id='road' points='1300,1100 1300,1300 1300,1950'/>"

static LwPlan *plan;

static const LwTown *
town_of (const LwPlan *of)
{
  return of->towns->pdata[0];
}

static LwPick *
pick_of_kind (const LwPlan *from, LwVec at, LwPickKind kind)
{
  g_autoptr (LwPick) pick = lw_pick_at (from, at, CLOSE_UP);
  return pick && pick->kind == kind ? g_steal_pointer (&pick) : NULL;
}

static LwPlan *
adopted (const LwPick *pick, const LwFeature *as)
{
  g_autoptr (LwWorld) world = lw_world_copy (plan->world);
  g_autoptr (GPtrArray) features = lw_adopt (pick, as);
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      if (feature->id && lw_world_find (world, feature->id, NULL))
        lw_world_remove_feature (world, feature->id);
      lw_world_add_feature (world, 0, lw_feature_copy (feature));
    }
  return generate (world);
}

static guint
count_buildings (const LwPlan *of)
{
  guint count = 0;
  LW_FOR_EACH (const LwTown, town, of->built)
    count += town->buildings->len;
  return count;
}

static const LwBuilding *
building_at (const LwPlan *of, LwVec at)
{
  LW_FOR_EACH (const LwTown, town, of->built)
    for (guint n = 0; n < town->buildings->len; n++)
      if (lw_line_holds (g_array_index (town->buildings, LwBuilding, n).outline, at))
        return &g_array_index (town->buildings, LwBuilding, n);
  return NULL;
}

static void
test_building (void)
{
  const GArray *buildings = town_of (plan)->buildings;
  for (guint n = 0; n < buildings->len; n += buildings->len / 2 + 1)
    {
      LwVec at = lw_convex_middle (&g_array_index (buildings, LwBuilding, n).body);
      g_autoptr (LwPick) pick = pick_of_kind (plan, at, LW_PICK_BUILDING);
      g_assert_cmpstr (lw_get_text (&pick->feature->settings, "follows"), ==, "town");
      g_assert_null (lw_pick_at (plan, at, 2 * LW_COARSEST_PICK));

      g_autoptr (LwPlan) pinned = adopted (pick, pick->feature);
      g_assert_cmpuint (count_buildings (pinned), ==, count_buildings (plan));
      g_assert_nonnull (building_at (pinned, at)->object);
      g_assert_null (pick_of_kind (pinned, at, LW_PICK_BUILDING));

      g_autoptr (LwFeature) away = lw_feature_copy (pick->feature);
      lw_feature_shift (away, (LwVec){ 1000, 0 });
      lw_feature_turn (away, -400);
      g_autoptr (LwPlan) moved = adopted (pick, away);
      g_assert_cmpuint (count_buildings (moved), ==, count_buildings (plan));
      g_assert_null (building_at (moved, at));
      g_assert_cmpfloat_with_epsilon (
          lw_dot (building_at (moved, lw_points (away->points)[0])->facing,
                  lw_turn (building_at (plan, at)->facing, -40 * LW_DEGREE)),
          1, 1e-4);
    }
}

static void
test_tree (void)
{
  const LwBox box = { 1550, 450, 1650, 550 };
  g_autoptr (GArray) trees = lw_trees_within (plan, box);
  LwVec at = g_array_index (trees, LwTree, trees->len / 2).at;
  g_autoptr (LwPick) pick = pick_of_kind (plan, at, LW_PICK_TREE);
  g_assert_cmpstr (lw_get_text (&pick->feature->settings, "follows"), ==, "wood");

  g_autoptr (LwPlan) deleted = adopted (pick, NULL);
  g_autoptr (GArray) left = lw_trees_within (deleted, box);
  g_autoptr (GArray) there = lw_trees_within (deleted, lw_box_around (at, at, 1));
  g_assert_cmpuint (left->len, ==, trees->len - 1);
  g_assert_cmpuint (there->len, ==, 0);
}

static double
length_of_streets (const LwPlan *of)
{
  double length = 0;
  LW_FOR_EACH (const LwWay, way, town_of (of)->streets)
    length += lw_line_length (way->line, FALSE);
  return length;
}

static void
test_street (void)
{
  const LwWay *way = town_of (plan)->streets->pdata[0];
  LwVec at = lw_line_at (way->line, lw_line_length (way->line, FALSE) / 2);
  g_autoptr (LwPick) pick = pick_of_kind (plan, at, LW_PICK_STREET);
  double length = lw_line_length (pick->shape, FALSE);
  LwVec middle = lw_line_at (pick->shape, length / 2);
  g_assert_cmpfloat (length, <, lw_line_length (way->line, FALSE) / 2);

  g_autoptr (LwPlan) deleted = adopted (pick, NULL);
  g_assert_null (pick_of_kind (deleted, middle, LW_PICK_STREET));
  g_assert_cmpfloat_with_epsilon (length_of_streets (deleted), length_of_streets (plan) - length,
                                  5);

  g_autoptr (LwPlan) pinned = adopted (pick, pick->feature);
  const LwRoad *own = pinned->roads->pdata[pinned->roads->len - 1];
  g_assert_cmpfloat (lw_line_nearest (own->way->line, FALSE, middle).distance, <, 1.5);
  g_assert_cmpfloat_with_epsilon (length_of_streets (pinned), length_of_streets (deleted), 5);
}

/* The middle of the road's longest. */
static LwVec
bridge_in (const LwPlan *of)
{
  const LwWay *way = ((const LwRoad *) of->roads->pdata[0])->way;
  LwStretch longest = { 0 };
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
    if (stretch.carriage == LW_ON_BRIDGE
        && stretch.last - stretch.first > longest.last - longest.first)
      longest = stretch;
  return lw_points (way->line)[(longest.first + longest.last) / 2];
}

static void
test_bridge (void)
{
  g_autoptr (LwPick) pick = pick_of_kind (plan, bridge_in (plan), LW_PICK_BRIDGE);
  g_autoptr (LwPlan) pinned = adopted (pick, pick->feature);
  const LwFeature *road = lw_world_find (pinned->world, "road", NULL);
  g_assert_cmpuint (digest (pinned), ==, digest (plan));
  g_assert_cmpuint (road->points->len, ==, 5);
  g_assert_true (isnan (lw_feature_height (road, 1)) && lw_feature_height (road, 2) > 0);

  g_autoptr (LwPick) held = lw_adopted_bridge (pick, pick->feature, road);
  g_autoptr (GPtrArray) undone = lw_adopt (held, NULL);
  g_assert_cmpuint (((const LwFeature *) undone->pdata[1])->points->len, ==, 3);

  g_autoptr (LwPick) again = pick_of_kind (pinned, bridge_in (pinned), LW_PICK_BRIDGE);
  g_autoptr (GPtrArray) twice = lw_adopt (again, again->feature);
  g_assert_cmpuint (((const LwFeature *) twice->pdata[0])->points->len, ==, 5);

  g_autoptr (LwPlan) deleted = adopted (pick, NULL);
  g_assert_cmpfloat (lw_distance (bridge_in (deleted), bridge_in (plan)), >, 20);
}

static void
test_stream (void)
{
  const LwReach *longest = NULL;
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    if (!reach->source && (!longest || reach->nodes->len > longest->nodes->len))
      longest = reach;
  g_assert (longest);
  LwVec at = lw_nodes (longest)[longest->nodes->len / 2].at;
  g_autoptr (LwPick) pick = pick_of_kind (plan, at, LW_PICK_STREAM);

  g_autoptr (LwPlan) deleted = adopted (pick, NULL);
  g_assert_cmpint (lw_waters_river_near (deleted->streams->waters, at, 5).kind, ==, LW_END_NONE);

  g_autoptr (LwPlan) pinned = adopted (pick, pick->feature);
  LwEnd river = lw_waters_river_near (pinned->streams->waters, at, 8);
  g_assert_cmpint (river.kind, ==, LW_END_RIVER);
  g_assert_true (lw_waters_reach (pinned->streams->waters, river.index)->drawn);
}

/* Housing lies round the centre, which must not be retyped with it. */
static void
test_district (void)
{
  g_autoptr (LwPick) pick = NULL;
  for (int x = 320; x < 1000 && !pick; x += 7)
    {
      pick = pick_of_kind (plan, (LwVec){ x, town_of (plan)->centre.y }, LW_PICK_DISTRICT);
      if (pick && lw_get_int (&pick->feature->settings, "type") != LW_HOUSING)
        g_clear_pointer (&pick, lw_pick_unref);
    }
  g_assert (pick);
  g_assert_false (lw_line_holds (pick->feature->points, town_of (plan)->centre));

  g_autoptr (LwFeature) works = lw_feature_copy (pick->feature);
  lw_set (&works->settings, "type", LW_INDUSTRY);
  g_autoptr (LwPlan) retyped = adopted (pick, works);
  g_assert_cmpfloat_with_epsilon (length_of_streets (retyped), length_of_streets (plan), 1);
  g_assert_cmpuint (count_buildings (retyped), <, count_buildings (plan));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  plan = plan_of (FLAT_WORLD, PLAINS TOWN FOREST CROSSING);
  g_test_add_func ("/adopting/a-building-is-pinned-or-moved-alone", test_building);
  g_test_add_func ("/adopting/a-tree-is-deleted-alone", test_tree);
  g_test_add_func ("/adopting/a-street-ends-at-its-junctions", test_street);
  g_test_add_func ("/adopting/a-bridge-becomes-waypoints", test_bridge);
  g_test_add_func ("/adopting/a-stream-becomes-a-river", test_stream);
  g_test_add_func ("/adopting/a-district-is-retyped-without-its-holes", test_district);
  int status = g_test_run ();
  lw_plan_unref (plan);
  return status;
}
