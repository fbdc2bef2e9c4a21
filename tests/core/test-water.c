#include "layers/geometry/field.h"
#include "tests/core/fixtures.h"

#define MOUNTAIN "<mountains id='m' width='1200' peak='260' points='900,2300 2200,2300'/>"
#define NO_STREAMS " stream-density='0'"

static const LwNode *
last_node (const LwReach *reach)
{
  return &lw_nodes (reach)[reach->nodes->len - 1];
}

static void
assert_descends_in_its_bed (const LwPlan *plan, const LwReach *reach)
{
  const LwNode *nodes = lw_nodes (reach);
  for (guint i = 0; i < reach->nodes->len; i++)
    {
      g_assert_true (isfinite (nodes[i].level));
      g_assert_cmpfloat (nodes[i].level, <=, nodes[i > 0 ? i - 1 : 0].level);
      if (i % 4 == 0)
        g_assert_cmpfloat (lw_plan_height_at (plan, nodes[i].at), <, nodes[i].level);
      if (i > 1 && i + 2 < reach->nodes->len)
        g_assert_cmpint (lw_waters_lake_at (plan->land->waters, nodes[i].at, 0), ==, -1);
    }
}

static void
assert_ends_in_water (const LwPlan *plan, const LwReach *reach)
{
  const LwWaters *waters = plan->streams->waters;
  const LwNode *mouth = last_node (reach);
  LwEnd end = reach->end;
  g_assert_cmpint (end.kind, !=, LW_END_NONE);
  if (end.kind == LW_END_SEA)
    g_assert_cmpfloat (lw_grid_at (plan->land->shore, mouth->at), <, 1);
  if (end.kind == LW_END_EDGE)
    g_assert_false (lw_box_holds (lw_box_grow (plan->land->box, -0.01), mouth->at));
  if (end.kind == LW_END_LAKE)
    g_assert_cmpfloat (lw_lake_inside (lw_waters_lake (waters, end.index), mouth->at), >, 0);
  if (end.kind == LW_END_RIVER)
    {
      g_autoptr (LwLine) trunk = lw_reach_line (lw_waters_reach (waters, end.index));
      g_assert_cmpfloat (lw_line_nearest (trunk, FALSE, mouth->at).distance, <, 1e-6);
    }
  if (end.kind != LW_END_EDGE)
    g_assert_cmpfloat_with_epsilon (mouth->level, lw_waters_level_at (waters, end), 1e-6);
}

static void
assert_none_cross (const LwWaters *waters)
{
  for (guint n = 0; n < waters->segments->len; n++)
    {
      LwSegment own = g_array_index (waters->segments, LwSegment, n);
      const LwNode *a = &lw_nodes (lw_waters_reach (waters, own.reach))[own.node];
      g_autoptr (GArray) near =
          lw_buckets_find (waters->index, lw_box_around (a[0].at, a[1].at, 0));
      for (guint m = 0; m < near->len; m++)
        {
          LwSegment other =
              g_array_index (waters->segments, LwSegment, g_array_index (near, guint, m));
          const LwNode *b = &lw_nodes (lw_waters_reach (waters, other.reach))[other.node];
          double t;
          /* Shortened a little, since a tributary does touch its trunk. */
          if (other.reach != own.reach)
            g_assert_false (lw_segments_cross (
                lw_between (a[0].at, a[1].at, 1e-3), lw_between (a[0].at, a[1].at, 0.999),
                lw_between (b[0].at, b[1].at, 1e-3), lw_between (b[0].at, b[1].at, 0.999), &t));
        }
    }
}

static gboolean
is_by_outlet (const LwWaters *waters, guint lake, LwVec at)
{
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    {
      if (reach->from_lake != (int) lake)
        continue;
      g_autoptr (LwLine) line = lw_reach_line (reach);
      if (lw_line_nearest (line, FALSE, at).distance < lw_nodes (reach)->width + 12)
        return TRUE;
    }
  return FALSE;
}

static void
assert_holds_its_water (const LwPlan *plan, guint index)
{
  const LwWaters *waters = plan->streams->waters;
  const LwLake *lake = lw_waters_lake (waters, index);
  LW_FOR_CELLS (lake->field, i)
    {
      LwVec at = lw_grid_position_of (lake->field, i);
      double inside = lw_lake_inside (lake, at);
      if (inside > 4 && i % 7 == 0)
        g_assert_cmpfloat (lw_plan_height_at (plan, at), <, lake->level);
      /* An inflow's bed is below the lake too, but is full of its own water. */
      if (inside > -3 || inside < -9 || lw_waters_river_near (waters, at, 1).kind
          || is_by_outlet (waters, index, at))
        continue;
      g_assert_cmpfloat (lw_plan_height_at (plan, at), >=, lake->level - 1e-3);
    }
}

static void
assert_water_behaves (const LwPlan *plan)
{
  const LwWaters *waters = plan->streams->waters;
  g_autoptr (LwTile) tile = tile_over (plan, plan->land->box, 13);
  for (gsize i = 0; i < lw_window_count (&tile->window); i++)
    g_assert_true (isfinite (tile->height[i]));
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    {
      assert_descends_in_its_bed (plan, reach);
      assert_ends_in_water (plan, reach);
    }
  assert_none_cross (waters);
  for (guint lake = 0; lake < waters->lakes->len; lake++)
    assert_holds_its_water (plan, lake);
}

static void
water_behaves_in_any_sketch (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  /* A stroke may dam a river, and stands. */
  g_autoptr (GPtrArray) strokes = lw_world_collect (world, &lw_kind_stroke);
  g_autoptr (LwWorld) natural = lw_world_copy (world);
  LW_FOR_EACH (const LwFeature, stroke, strokes)
    lw_world_remove_feature (natural, stroke->id);
  g_autoptr (LwPlan) plan = generate (natural);
  assert_water_behaves (plan);

  g_autoptr (GPtrArray) rivers = lw_world_collect (world, &lw_kind_river);
  LW_FOR_EACH (const LwFeature, river, rivers)
    {
      gboolean laid = FALSE;
      LW_FOR_EACH (const LwReach, reach, plan->land->waters->reaches)
        laid |= g_str_equal (reach->source, river->id);
      g_assert_true (laid || find_problem (plan, river->id, ""));
    }
}

static const LwReach *
last_reach_of (const LwPlan *plan, const char *id)
{
  const LwReach *found = NULL;
  LW_FOR_EACH (const LwReach, reach, plan->land->waters->reaches)
    if (g_str_equal (reach->source, id))
      found = reach;
  g_assert_nonnull (found);
  return found;
}

static void
the_awkward_cases_are_resolved_or_reported (void)
{
  g_autoptr (LwWorld) world = load_fixture ("tests/worlds/awkward.landwright");
  g_autoptr (LwPlan) plan = generate (world);
  assert_water_behaves (plan);
  g_assert_cmpint (last_reach_of (plan, "drawn-from-the-sea")->end.kind, ==, LW_END_SEA);
  g_assert_cmpfloat (lw_plan_height_at (plan, (LwVec){ 5990, 2900 }), >, 0);
  g_assert_nonnull (last_reach_of (plan, "on-a-slope"));
  g_assert_cmpfloat (highest_in (plan, (LwBox){ 289, 5689, 321, 5721 }), >, 0); /* tiny */
  g_assert_nonnull (find_problem (plan, "runs-into-the-sea", "cliffs"));
  g_assert_nonnull (find_problem (plan, "crosses-another", "cannot cross"));
  g_assert_nonnull (find_problem (plan, "over-the-ridge", "gorge"));
  g_assert_nonnull (find_problem (plan, "ends-on-dry-land", "carried on"));
  g_assert_cmpfloat_with_epsilon (highest_in (plan, (LwBox){ 1100, 4100, 1900, 4900 }), 380, 38);
}

static void
a_river_keeps_to_its_corridor_and_widens (GRand *random)
{
  gboolean backwards = g_rand_boolean (random);
  g_autoptr (LwPlan) plan = plan_of (
      SEA_WORLD NO_STREAMS,
      ISLAND MOUNTAIN "<river id='r' seed='%d' width='20' corridor='200' meander='1' points='%s'/>",
      g_rand_int_range (random, 0, 9999),
      backwards ? "1500,100 1700,1200 1400,2000" : "1400,2000 1700,1200 1500,100");
  const LwReach *reach = last_reach_of (plan, "r");
  g_assert_cmpint (reach->end.kind, ==, LW_END_SEA);
  g_assert_cmpfloat (lw_nodes (reach)->at.y, >, 1900);
  g_assert_cmpfloat (last_node (reach)->width, >, 3 * lw_nodes (reach)->width);
  for (guint i = 0; i < reach->nodes->len; i++)
    g_assert_cmpfloat (lw_line_nearest (lw_world_find (plan->world, "r", NULL)->points, FALSE,
                                        lw_nodes (reach)[i].at)
                           .distance,
                       <=, 100);
}

static void
a_tributary_joins_wherever_its_trunk_is_moved (GRand *random)
{
  int x = g_rand_int_range (random, 1250, 1750);
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD NO_STREAMS,
               ISLAND MOUNTAIN "<river id='trunk' width='20' points='%d,2000 %d,100'/><river "
                               "id='beck' width='8' points='2200,1900 1500,1200'/>",
               x, x);
  const LwReach *beck = last_reach_of (plan, "beck");
  g_assert_cmpint (beck->end.kind, ==, LW_END_RIVER);
  g_assert_true (lw_waters_reach (plan->land->waters, beck->end.index)
                 == last_reach_of (plan, "trunk"));
  assert_water_behaves (plan);
}

static void
a_river_stops_at_a_lake_and_leaves_at_its_level (void)
{
  g_autoptr (LwPlan) plan = plan_of (SEA_WORLD NO_STREAMS, ISLAND MOUNTAIN
                                     "<lake id='l' level='9' points='1200,1000 1800,1000 1800,1400 "
                                     "1200,1400'/><river id='r' points='1500,2000 1500,100'/>");
  const LwWaters *waters = plan->land->waters;
  g_assert_cmpuint (waters->reaches->len, ==, 2);
  g_assert_cmpfloat (last_node (lw_waters_reach (waters, 0))->level, ==, 9);
  g_assert_cmpfloat (lw_nodes (lw_waters_reach (waters, 1))->level, ==, 9);
  g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, (LwVec){ 1500, 1200 }), 9 - 12, 1.5);
}

static void
a_height_on_a_river_is_kept_or_reported (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD NO_STREAMS, ISLAND MOUNTAIN
               "<river id='r' points='1500,2000,60 1500,1500,8 1500,1000,12 1500,100'/>");
  g_assert_cmpfloat (lw_nodes (last_reach_of (plan, "r"))->level, ==, 60);
  g_assert_cmpint (find_problem (plan, "r", "cannot flow uphill")->level, ==, LW_CONFLICT);
}

static void
a_river_is_not_carried_on_uphill_or_round_a_loop (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD NO_STREAMS, ISLAND
               "<lake level='90' points='1900,1200 2300,1200 2300,1600 1900,1600'/><river id='r' "
               "points='1500,2000 1600,1500'/>"
               "<river id='knot' points='600,2400 1100,1800 700,1700 1000,2300 1000,3000'/>");
  g_assert_cmpfloat (lw_nodes (last_reach_of (plan, "r"))->level, <, 60);
  g_assert_nonnull (find_problem (plan, "knot", "cross itself"));
}

static void
a_wide_estuary_leaves_the_coast_beside_it (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      SEA_WORLD NO_STREAMS, ISLAND "<river width='200' corridor='0' points='600,1500 3000,1500'/>");
  for (int x = 1500; x < 2500; x += 50)
    g_assert_cmpfloat (lw_plan_height_at (plan, (LwVec){ x, 1900 }), >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/water-behaves-in-any-sketch", 6, 600, water_behaves_in_any_sketch);
  add_property ("/a-river-keeps-to-its-corridor-and-widens", 3, 60,
                a_river_keeps_to_its_corridor_and_widens);
  add_property ("/a-tributary-joins-wherever-its-trunk-is-moved", 3, 60,
                a_tributary_joins_wherever_its_trunk_is_moved);
  g_test_add_func ("/the-awkward-cases-are-resolved-or-reported",
                   the_awkward_cases_are_resolved_or_reported);
  g_test_add_func ("/a-river-stops-at-a-lake-and-leaves-at-its-level",
                   a_river_stops_at_a_lake_and_leaves_at_its_level);
  g_test_add_func ("/a-height-on-a-river-is-kept-or-reported",
                   a_height_on_a_river_is_kept_or_reported);
  g_test_add_func ("/a-river-is-not-carried-on-uphill-or-round-a-loop",
                   a_river_is_not_carried_on_uphill_or_round_a_loop);
  g_test_add_func ("/a-wide-estuary-leaves-the-coast-beside-it",
                   a_wide_estuary_leaves_the_coast_beside_it);
  return g_test_run ();
}
