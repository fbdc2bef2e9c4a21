#include "tests/core/fixtures.h"

#define RIVER "<river id='r' points='1500,2600 1500,100'/>"

static void
a_flattened_core_is_level_whatever_lies_under_it (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  LwFeature *stroke =
      random_feature (random, &lw_kind_stroke, lw_box_grow (lw_world_box (world), -300));
  lw_set (&stroke->settings, "tool", LW_FLATTEN);
  lw_set (&stroke->settings, "height", 37.5);
  lw_set (&stroke->settings, "strength", LW_AUTOMATIC);
  lw_set (&stroke->settings, "falloff", LW_AUTOMATIC);
  for (guint i = 0; i < stroke->points->len; i++)
    g_array_index (stroke->heights, double, i) = LW_AUTOMATIC;
  lw_world_add_feature (world, world->layers->len - 1, stroke);
  g_autoptr (LwPlan) plan = generate (world);
  for (int n = 0; n < 100; n++)
    {
      LwVec on_path = lw_line_at (stroke->points,
                                  g_rand_double (random) * lw_line_length (stroke->points, FALSE));
      g_assert_cmpfloat_with_epsilon (
          lw_plan_height_at (plan,
                             lw_step (on_path, lw_heading (n),
                                      g_rand_double (random) * lw_feature_radius (stroke) / 2)),
          37.5, 0.01);
    }
}

static void
raising_and_lowering_add_their_amounts_within_their_radius (void)
{
  const char *world = LAND_WORLD " stream-density='0'";
  g_autoptr (LwPlan) before = plan_of (world, " ");
  g_autoptr (LwPlan) after =
      plan_of (world, "<stroke amount='20' points='1000,1000 1300,1000 1000,1000'/><stroke "
                      "tool='lower' amount='7' points='2000,2000'/>");
  const double places[][3] = {
    { 1150, 1049, 20 }, { 1150, 1075, 10 }, { 1150, 1101, 0 }, { 2000, 2000, -7 }
  };
  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      LwVec at = { places[i][0], places[i][1] };
      g_assert_cmpfloat_with_epsilon (
          lw_plan_height_at (after, at) - lw_plan_height_at (before, at), places[i][2], 1e-3);
    }
}

static void
strokes_apply_in_order (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD, "<stroke id='z' tool='flatten' height='5' points='500,500'/><stroke "
                          "id='a' amount='3' points='500,500'/>"
                          "<stroke tool='flatten' radius='50' points='500,500 900,500'/>");
  g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, (LwVec){ 900, 500 }), 8, 1e-3);
}

static void
a_stroke_that_dams_a_river_stands_and_is_reported (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD, ISLAND RIVER
               "<stroke id='dam' tool='flatten' height='60' points='1200,1500 1800,1500'/>");
  const LwProblem *problem = find_problem (plan, "dam", "dams the river");
  g_assert_cmpstr (problem->features[1], ==, "r");
  g_assert_cmpfloat (highest_in (plan, lw_box_around (problem->at, problem->at, 30)), ==, 60);
}

static void
streams_go_round_a_mound (void)
{
  g_autoptr (LwPlan) before = plan_of (LAND_WORLD, " ");
  const LwReach *stream = lw_waters_reach (before->streams->waters, 0);
  LwVec mound = lw_nodes (stream)[stream->nodes->len / 2].at;
  g_autoptr (LwPlan) after =
      plan_of (LAND_WORLD, "<stroke radius='60' points='%.0f,%.0f'/>", mound.x, mound.y);
  g_assert_cmpint (lw_waters_river_near (after->streams->waters, mound, 25).kind, ==, LW_END_NONE);
  g_assert_cmpint (lw_waters_river_near (after->streams->waters, stream->end.at, 10).kind, ==,
                   LW_END_RIVER);
}

static void
the_sea_follows_the_brush (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD, ISLAND "<stroke tool='flatten' height='4' points='100,100'/><stroke "
                                 "tool='flatten' height='-3' points='1500,1500'/>");
  g_autoptr (LwTile) tile =
      lw_plan_tile (plan, (LwWindow){ { 100, 100 }, { 1400, 1400 }, 0, 0, 2, 2 });
  g_assert_false (lw_tile_is_wet (tile, 0));
  g_assert_true (lw_tile_is_wet (tile, 3));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/a-flattened-core-is-level-whatever-lies-under-it", 4, 100,
                a_flattened_core_is_level_whatever_lies_under_it);
  g_test_add_func ("/raising-and-lowering-add-their-amounts-within-their-radius",
                   raising_and_lowering_add_their_amounts_within_their_radius);
  g_test_add_func ("/strokes-apply-in-order", strokes_apply_in_order);
  g_test_add_func ("/a-stroke-that-dams-a-river-stands-and-is-reported",
                   a_stroke_that_dams_a_river_stands_and_is_reported);
  g_test_add_func ("/streams-go-round-a-mound", streams_go_round_a_mound);
  g_test_add_func ("/the-sea-follows-the-brush", the_sea_follows_the_brush);
  return g_test_run ();
}
