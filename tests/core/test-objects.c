#include "agents/edits/objects.h"
#include "layers/history.h"
#include "tests/core/changes.h"

#define SMALL "width='2048' height='2048' base='land' base-height='100'"
#define RANGE "<mountains id='range' width='700' peak='190' points='300,1800 700,1800'/>"
#define TOWN "<city id='town' points='700,700 1300,700 1300,1200 700,1200'/>"
#define WOOD "<forest points='1350,600 1900,600 1900,1300 1350,1300'/>"
#define ROAD "<road id='road' points='100,950 1950,950'/>"

static const LwBuilding *
find_building (const LwPlan *plan, const char *object)
{
  for (guint n = 0; n < plan->placed->buildings->len; n++)
    if (g_str_equal (g_array_index (plan->placed->buildings, LwBuilding, n).object, object))
      return &g_array_index (plan->placed->buildings, LwBuilding, n);
  g_assert_not_reached ();
}

/* How many generated things reach into the outline. */
static guint
count_intruders (const LwPlan *plan, const LwLine *outline, gboolean with_roads)
{
  const LwClaim place = { .outline = outline };
  g_autoptr (GArray) trees = lw_trees_within (plan, lw_line_box (outline));
  g_autoptr (GPtrArray) near = lw_claims_near (plan->claims, lw_line_box (outline));
  guint count = 0;
  for (guint n = 0; n < trees->len; n++)
    count += !g_array_index (trees, LwTree, n).object
             && lw_line_holds (outline, g_array_index (trees, LwTree, n).at);
  LW_FOR_EACH (const LwClaim, claim, near)
    count += (claim->use == LW_USE_STREET || claim->use == LW_USE_FIELD
              || (with_roads && claim->use == LW_USE_ROAD))
             && lw_claim_touches (claim, outline, 0);
  LW_FOR_EACH (const LwTown, town, plan->towns)
    for (guint n = 0; n < town->buildings->len; n++)
      count += (guint) lw_claim_touches (&place,
                                         g_array_index (town->buildings, LwBuilding, n).outline, 0);
  return count;
}

static void
placed_objects_stay_and_all_else_gives_way (GRand *random)
{
  LwVec house = { g_rand_int_range (random, 750, 1800), g_rand_int_range (random, 930, 970) },
        tree = { g_rand_int_range (random, 750, 1800), g_rand_int_range (random, 750, 850) };
  g_autofree char *features = g_strdup_printf (
      RANGE TOWN WOOD ROAD
      "<object id='hall' kind='building' width='30' depth='22' angle='25' points='%.0f,%.0f'/>"
      "<object id='oak' kind='tree' species='oak' points='%.0f,%.0f'/><clear id='yard' "
      "points='900,1020 1600,1020 1600,1120 900,1120'/>",
      house.x, house.y, tree.x, tree.y);
  g_autoptr (LwWorld) world = world_of (SMALL, features);
  for (Change change = 0; change < CHANGES; change++)
    {
      g_autoptr (LwPlan) plan = plan_after (world, change, (LwVec){ 1200, 1000 });
      const LwBuilding *hall = find_building (plan, "hall");
      g_autoptr (GArray) trees = lw_trees_within (plan, lw_box_around (tree, tree, 1.5));
      g_autoptr (LwLine) trunk = outline_of_box (lw_box_around (tree, tree, 0.8));
      g_assert_cmpfloat (lw_distance (lw_convex_middle (&hall->body), house), <, 1e-3);
      for (guint i = 0; i < 4; i++)
        g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, lw_points (hall->outline)[i]),
                                        hall->floor, 0.02);
      g_assert_cmpuint (count_intruders (plan, hall->outline, TRUE), ==, 0);
      g_assert_cmpuint (trees->len, ==, 1);
      g_assert_cmpstr (g_array_index (trees, LwTree, 0).object, ==, "oak");
      g_assert_cmpfloat (g_array_index (trees, LwTree, 0).ground, ==,
                         lw_plan_height_at (plan, tree));
      g_assert_cmpuint (count_intruders (plan, trunk, TRUE), ==, 0);
      g_assert_cmpuint (count_intruders (plan, lw_world_find (world, "yard", NULL)->points, FALSE),
                        ==, 0);
      g_assert_null (find_problem (plan, "hall", ""));
    }
}

static void
pinning_or_deleting_a_house_changes_no_other (GRand *random)
{
  g_autoptr (LwWorld) world = world_of (SMALL, RANGE TOWN ROAD);
  g_autoptr (LwPlan) plan = generate (world);
  const GArray *buildings = ((const LwTown *) plan->towns->pdata[0])->buildings;
  const LwBuilding *house =
      &g_array_index (buildings, LwBuilding, g_rand_int_range (random, 0, (int) buildings->len));
  LwFeature *object = lw_object_from_building (house), *clear = lw_feature_new (&lw_kind_clear);
  g_autoptr (LwWorld) with_pin = world_with (world, object);
  g_autoptr (LwPlan) pinned = generate (with_pin);
  const LwLine *outline = find_building (pinned, object->id)->outline;
  LwBox round = lw_box_grow (lw_line_box (outline), 8);
  g_assert_cmpuint (outline->len, ==, house->outline->len);
  for (guint i = 0; i < outline->len; i++)
    {
      g_assert_cmpfloat (lw_distance (lw_points (outline)[i], lw_points (house->outline)[i]), <,
                         0.01);
      lw_feature_insert_point (clear, i, lw_points (house->outline)[i], LW_AUTOMATIC);
    }
  g_assert_cmpuint (((const LwTown *) pinned->towns->pdata[0])->buildings->len, ==,
                    buildings->len - 1);
  g_assert_cmpuint (
      count_differences (list_objects (plan, round, FALSE), list_objects (pinned, round, FALSE)),
      ==, 0);

  lw_set (&clear->settings, "of", LW_CLEAR_BUILDINGS);
  g_autoptr (LwWorld) with_clear = world_with (world, clear);
  g_autoptr (LwPlan) deleted = generate (with_clear);
  g_assert_cmpuint (count_differences (list_objects (plan, LW_NO_BOX, FALSE),
                                       list_objects (deleted, LW_NO_BOX, FALSE)),
                    ==, 1);
  g_autoptr (LwPlan) reseeded = plan_after (with_clear, NEW_SEED, (LwVec){ 0, 0 });
  const GArray *others = ((const LwTown *) reseeded->towns->pdata[0])->buildings;
  for (guint n = 0; n < others->len; n++)
    g_assert_false (lw_claim_touches (&(LwClaim){ .outline = clear->points },
                                      g_array_index (others, LwBuilding, n).outline, 0));
}

static void
a_house_in_a_lake_stays_and_has_a_choice_of_fixes (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SMALL, "<lake id='lake' points='800,800 1200,800 1200,1200 800,1200'/><object "
                      "id='house' kind='building' points='1000,950'/>");
  const LwProblem *problem = find_problem (plan, "lake", "stands in the water");
  g_assert_nonnull (find_building (plan, "house"));
  for (guint n = 0; n < 2; n++)
    {
      g_autoptr (LwWorld) world = lw_fix_apply (&problem->fixes[n], plan->world);
      g_autoptr (LwPlan) fixed = generate (world);
      g_assert_cmpuint (lw_problems_count (fixed->problems, LW_CONFLICT), ==, 0);
      g_assert_cmpuint (fixed->placed->buildings->len, ==, n == 0);
    }
}

static void
a_stream_goes_round_a_house_or_can_be_cleared (void)
{
  g_autoptr (LwPlan) plan = plan_of (SMALL " stream-density='1'", RANGE);
  const LwReach *stream = lw_waters_reach (plan->streams->waters, 0);
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    stream = reach->nodes->len > stream->nodes->len ? reach : stream;
  LwVec at = lw_nodes (stream)[stream->nodes->len / 2].at;
  at = (LwVec){ round (at.x), round (at.y) };
  g_autoptr (LwPlan) built =
      plan_of (SMALL " stream-density='1'",
               RANGE "<object id='mill' kind='building' points='%.0f,%.0f'/>", at.x, at.y);
  g_autoptr (LwPlan) cleared = plan_of (
      SMALL " stream-density='1'",
      RANGE "<clear of='stream' points='%.0f,%.0f %.0f,%.0f %.0f,%.0f %.0f,%.0f'/>", at.x - 50,
      at.y - 50, at.x + 50, at.y - 50, at.x + 50, at.y + 50, at.x - 50, at.y + 50);
  g_assert_cmpfloat (lw_probe (plan, at).bank, <, 1);
  g_assert_cmpfloat (lw_probe (built, at).bank, >, 4);
  g_assert_null (find_problem (built, "mill", ""));
  g_assert_cmpfloat (lw_probe (cleared, at).bank, ==, LW_BANK_REACH);
}

static void
a_road_crosses_elsewhere_when_its_bridge_is_cleared (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SMALL, ROAD "<river meander='0' points='1000,2048 1000,0'/><clear of='bridge' "
                           "points='800,750 1200,750 1200,1150 800,1150'/>");
  const LwWay *way = way_of (plan, "road");
  g_assert_cmpuint (count_stretches (way, LW_ON_BRIDGE), >, 0);
  for (guint i = 0; i < way->line->len; i++)
    g_assert_false (lw_stations (way)[i].carriage == LW_ON_BRIDGE
                    && lw_box_holds ((LwBox){ 805, 755, 1195, 1145 }, lw_points (way->line)[i]));
}

static void
a_retyped_district_keeps_its_streets (void)
{
  const LwBox district = { 750, 1000, 1000, 1180 };
  g_autoptr (LwPlan) before = plan_of (SMALL, TOWN ROAD);
  g_autoptr (LwPlan) after = plan_of (
      SMALL, TOWN ROAD
      "<district type='industry' leads='false' points='750,1000 1000,1000 1000,1180 750,1180'/>");
  const LwTown *old = before->towns->pdata[0], *now = after->towns->pdata[0];
  g_assert_cmpuint (old->streets->len, ==, now->streets->len);
  LW_FOR_EACH (const LwWay, street, old->streets)
    g_assert_cmpfloat (
        lw_line_length (street->line, FALSE), ==,
        lw_line_length (((const LwWay *) now->streets->pdata[street_index])->line, FALSE));
  g_assert_cmpuint (count_differences (list_objects (before, district, TRUE),
                                       list_objects (after, district, TRUE)),
                    >, 40);
}

static LwVec
first_point (const LwWorld *world, const char *id)
{
  return lw_points (lw_world_find (world, id, NULL)->points)[0];
}

static void
edits_follow_a_feature_that_is_moved_whole (void)
{
  g_autoptr (LwWorld) world = world_of (
      SMALL, TOWN "<stroke id='mound' follows='town' points='800,800'/><object id='keep' "
                  "follows='mound' points='810,800'/><object id='free' points='900,900'/>");
  g_autoptr (LwHistory) history = lw_history_new (world);
  lw_history_commit (
      history, "Move", NULL,
      lw_fix_apply (&(LwFix){ "", LW_FIX_SHIFT, "town", .to = { 300, -50 } }, world));
  g_assert_cmpfloat (
      lw_distance (first_point (lw_history_world (history), "mound"), (LwVec){ 1100, 750 }), ==, 0);
  g_assert_cmpfloat (
      lw_distance (first_point (lw_history_world (history), "keep"), (LwVec){ 1110, 750 }), ==, 0);
  g_assert_cmpfloat (first_point (lw_history_world (history), "free").x, ==, 900);
  lw_history_commit (history, "Reshape", NULL,
                     lw_fix_apply (&(LwFix){ "", LW_FIX_MOVE_POINT, "town", .to = { 500, 500 } },
                                   lw_history_world (history)));
  g_autofree char *saved = lw_world_format (lw_history_world (history));
  g_autoptr (LwWorld) reloaded = world_from_text (saved);
  g_assert_cmpfloat (first_point (reloaded, "mound").x, ==, 1100);
}

static void
edits_follow_a_feature_that_was_moved_in_the_file (void)
{
  g_autoptr (LwWorld) world =
      world_of (SMALL, TOWN "<stroke id='mound' follows='town' anchor='900,1000' "
                            "points='800,800'/><object id='lost' follows='gone' points='5,5'/>");
  g_autoptr (LwPlan) plan = generate (world);
  g_assert_cmpfloat (lw_distance (first_point (world, "mound"), (LwVec){ 900, 750 }), ==, 0);
  g_assert_cmpstr (lw_get_text (&lw_world_find (world, "mound", NULL)->settings, "anchor"), ==,
                   "1000,950");
  g_assert_nonnull (find_problem (plan, "lost", "“gone”"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/placed-objects-stay-and-all-else-gives-way", 2, 40,
                placed_objects_stay_and_all_else_gives_way);
  add_property ("/pinning-or-deleting-a-house-changes-no-other", 1, 40,
                pinning_or_deleting_a_house_changes_no_other);
  g_test_add_func ("/a-house-in-a-lake-stays-and-has-a-choice-of-fixes",
                   a_house_in_a_lake_stays_and_has_a_choice_of_fixes);
  g_test_add_func ("/a-stream-goes-round-a-house-or-can-be-cleared",
                   a_stream_goes_round_a_house_or_can_be_cleared);
  g_test_add_func ("/a-road-crosses-elsewhere-when-its-bridge-is-cleared",
                   a_road_crosses_elsewhere_when_its_bridge_is_cleared);
  g_test_add_func ("/a-retyped-district-keeps-its-streets", a_retyped_district_keeps_its_streets);
  g_test_add_func ("/edits-follow-a-feature-that-is-moved-whole",
                   edits_follow_a_feature_that_is_moved_whole);
  g_test_add_func ("/edits-follow-a-feature-that-was-moved-in-the-file",
                   edits_follow_a_feature_that_was_moved_in_the_file);
  return g_test_run ();
}
