#include "agents/roads/connect.h"
#include "tests/core/ways.h"

#define HILL "<mountains width='1500' peak='330' points='1500,2000'/>"
#define RIDGE "<mountains width='1300' peak='330' points='-300,1500 3400,1500'/>"
#define RIVER(width) "<river id='river' width='" #width "' meander='0' points='1500,3072 1500,0'/>"

static double
tightest_bend (const LwWay *way)
{
  const LwVec *p = lw_points (way->line);
  double tightest = INFINITY;
  for (guint i = 1; i + 1 < way->line->len; i++)
    {
      LwVec in = lw_sub (p[i], p[i - 1]), out = lw_sub (p[i + 1], p[i]);
      tightest = lw_min (tightest, (lw_length (in) + lw_length (out)) / 2
                                       / (lw_distance (lw_unit (in), lw_unit (out)) + 1e-9));
    }
  return tightest;
}

static void
every_class_climbs_within_its_grade_and_its_bends (GRand *random)
{
  for (LwWayClass class = LW_WAY_HIGHWAY; class <= LW_WAY_TRACK; class ++)
    {
      const LwWayRules *rules = &lw_way_rules[class];
      int x = g_rand_int_range (random, 900, 2100);
      g_autoptr (LwPlan) plan =
          plan_of (LAND_WORLD, HILL "<road id='r' class='%s' points='300,400 %d,800 1500,%d'/>",
                   rules->name, x, class == LW_WAY_HIGHWAY ? 1500 : 1950);
      const LwWay *way = way_of (plan, "r");
      g_autoptr (LwLine) line = lw_line_copy (way->line);
      g_assert_cmpfloat (grade_of (way), <=, rules->grade);
      g_assert_cmpfloat (tightest_bend (way), >, 0.9 * rules->radius);
      g_assert_cmpfloat (distance_to (way, x, 800), <, 15);
      g_assert_cmpfloat (lw_points (line)[0].x, ==, 300);
      g_assert_cmpfloat (lw_line_last (line).x, ==, 1500);
      g_assert_false (lw_line_untangle (line));
      g_assert_cmpuint (lw_problems_count (plan->problems, LW_CONFLICT), ==, 0);
    }
}

static void
a_steep_climb_winds_and_is_cut_into_the_hill (void)
{
  g_autoptr (LwPlan) bare = plan_of (PLAIN_WORLD, HILL);
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD, HILL "<road id='r' points='1500,1300 1500,1980'/>");
  const LwWay *way = way_of (plan, "r");
  double cut = 0, filled = 0;
  g_assert_cmpfloat (lw_line_length (way->line, FALSE), >, 2 * 680);
  g_assert_nonnull (find_problem (plan, "r", "winds"));
  for (guint i = 1; i + 1 < way->line->len; i++)
    for (int side = -1; side <= 1 && lw_stations (way)[i].carriage == LW_ON_GROUND
                        && lw_stations (way)[i - 1].carriage == LW_ON_GROUND;
         side++)
      {
        LwVec at = lw_step (lw_points (way->line)[i], lw_left (lw_line_direction (way->line, i)),
                            side * way->width / 2);
        double ground = lw_plan_height_at (plan, at);
        g_assert_cmpfloat_with_epsilon (ground, lw_way_heights (way)[i], 0.15);
        cut = lw_max (cut, lw_plan_height_at (bare, at) - ground);
        filled = lw_max (filled, ground - lw_plan_height_at (bare, at));
      }
  g_assert_cmpfloat (cut, >, 2);
  g_assert_cmpfloat (filled, >, 2);
}

static void
a_bridge_is_square_to_its_river (GRand *random)
{
  int slant = g_rand_int_range (random, -900, 900);
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD, PLAIN RIVER (30) "<road id='r' points='800,%d 2200,%d'/>", 1300 - slant,
               1300 + slant);
  const LwWay *way = way_of (plan, "r");
  g_autoptr (LwLine) river = lw_reach_line (lw_waters_reach (plan->land->waters, 0));
  g_assert_cmpuint (count_stretches (way, LW_ON_BRIDGE), ==, 1);
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
    {
      guint middle = (stretch.first + stretch.last) / 2;
      if (stretch.carriage != LW_ON_BRIDGE)
        continue;
      LwProbe below = lw_probe (plan, lw_points (way->line)[middle]);
      LwVec flow = lw_line_direction (
          river, lw_line_nearest (river, FALSE, lw_points (way->line)[middle]).segment);
      g_assert_cmpfloat (fabs (lw_dot (flow, lw_line_direction (way->line, middle))), <,
                         lw_sin (20 * LW_DEGREE));
      g_assert_cmpfloat (lw_way_heights (way)[middle], >=, below.water + 1.9);
      g_assert_cmpfloat (below.height, <, below.water);
    }
}

static void
only_a_track_fords_and_only_a_small_stream (void)
{
  const char *roads = "<road id='t' class='track' points='1100,900 1900,900'/><road id='m' "
                      "points='1100,1900 1900,1900'/>";
  g_autoptr (LwPlan) small = plan_of (PLAIN_WORLD, PLAIN RIVER (3) "%s", roads);
  g_autoptr (LwPlan) large = plan_of (PLAIN_WORLD, PLAIN RIVER (20) "%s", roads);
  g_assert_cmpuint (count_stretches (way_of (small, "t"), LW_IN_FORD), ==, 1);
  g_assert_cmpuint (count_stretches (way_of (small, "m"), LW_ON_BRIDGE), ==, 1);
  g_assert_cmpuint (count_stretches (way_of (large, "t"), LW_ON_BRIDGE), ==, 1);
}

static void
only_a_highway_tunnels_and_it_leaves_the_hill_alone (void)
{
  g_autoptr (LwPlan) bare = plan_of (PLAIN_WORLD, RIDGE);
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD, RIDGE "<road id='h' class='highway' points='800,600 800,2400'/><road "
                                  "id='m' points='2400,600 2400,2400'/>");
  const LwWay *way = way_of (plan, "h");
  double deepest = 0;
  g_assert_cmpuint (count_stretches (way_of (plan, "m"), LW_IN_TUNNEL), ==, 0);
  for (guint i = 0; i < way->line->len; i++)
    {
      double above = lw_plan_height_at (plan, lw_points (way->line)[i]),
             depth = above - lw_way_heights (way)[i];
      deepest = lw_max (deepest, depth);
      if (depth > 35)
        g_assert_cmpfloat (above, ==, lw_plan_height_at (bare, lw_points (way->line)[i]));
    }
  g_assert_cmpfloat (deepest, >, 35);
  g_assert_cmpfloat (grade_of (way), <=, 0.06);
  g_assert_nonnull (find_problem (plan, "h", "tunnel"));
}

static void
roads_that_run_together_merge (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD, "<road id='a' points='200,1500 2900,1500'/><road id='b' class='track' "
                            "points='200,1620 2900,1400'/>");
  const LwWay *first = way_of (plan, "a"), *second = way_of (plan, "b");
  guint on = 0, beside = 0;
  for (guint i = 0; i < second->line->len; i++)
    {
      LwNearest nearest = lw_line_nearest (first->line, FALSE, lw_points (second->line)[i]);
      on += nearest.distance < 0.1;
      beside += nearest.distance >= 0.1 && nearest.distance < 15;
      if (nearest.distance < 0.1)
        g_assert_cmpfloat_with_epsilon (lw_way_heights (second)[i],
                                        lw_way_heights (first)[nearest.segment], 0.31);
    }
  g_assert_cmpuint (on, >, second->line->len / 3);
  g_assert_cmpuint (beside, <, on / 5);
}

static void
a_road_that_ends_on_a_sketch_meets_that_road (void)
{
  for (int turn = 0; turn < 2; turn++)
    {
      g_autoptr (LwPlan) plan =
          plan_of (LAND_WORLD,
                   "<road id='through' class='%s' points='300,1500 2800,1500'/><road id='side' "
                   "points='1400,400 1400,1495'/>",
                   turn ? "track" : "highway");
      LwVec end = lw_line_last (way_of (plan, "side")->line);
      g_assert_cmpfloat (distance_to (way_of (plan, "through"), end.x, end.y), <, 1);
    }
}

static void
a_change_stays_between_two_waypoints (void)
{
  const char *road = "<road id='r' points='200,600 1400,1400 2900,1300'/>";
  g_autoptr (LwPlan) before = plan_of (PLAIN_WORLD, "%s", road);
  g_autoptr (LwPlan) after =
      plan_of (PLAIN_WORLD, "%s<stroke radius='200' amount='60' points='2400,1330'/>", road);
  const LwWay *old = way_of (before, "r"), *now = way_of (after, "r");
  guint leg = lw_line_nearest (old->line, FALSE, (LwVec){ 1400, 1400 }).segment;
  g_assert_cmpmem (old->line->data, leg * sizeof (LwVec), now->line->data, leg * sizeof (LwVec));
  g_assert_cmpmem (old->heights->data, (leg - 40) * sizeof (double), now->heights->data,
                   (leg - 40) * sizeof (double));
  g_assert_cmpfloat (distance_to (now, 2400, 1330), >, 100);
}

static void
a_stroke_stands_and_the_road_says_so (void)
{
  const char *mound =
      "<stroke id='mound' tool='flatten' radius='60' height='190' points='1500,1500'/>";
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD, "%s<road id='r' points='1200,1500 1500,1500'/>", mound);
  g_autoptr (LwTile) core = tile_over (plan, (LwBox){ 1480, 1480, 1520, 1520 }, 1);
  for (gsize i = 0; i < lw_window_count (&core->window); i++)
    g_assert_cmpfloat (core->height[i], ==, 190);
  g_assert_true (grade_of (way_of (plan, "r")) <= 0.1
                 || find_problem (plan, "r", "should be at most"));
}

static void
a_grade_that_cannot_be_kept_is_reported_with_a_fix (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD, HILL "<road id='r' max-grade='0.01' points='1500,1500 1500,2000'/>");
  g_autoptr (LwPlan) fixed =
      plan_after_fix (plan, find_problem (plan, "r", "should be at most 1.0%"));
  g_assert_cmpuint (lw_problems_count (fixed->problems, LW_CONFLICT), ==, 0);
}

static void
a_waypoint_in_water_moves_ashore_unless_it_has_a_height (void)
{
  const char *lake = "<lake level='100' points='1200,1200 1800,1200 1800,1800 1200,1800'/>";
  g_autoptr (LwPlan) moved =
      plan_of (PLAIN_WORLD, "%s<road id='r' points='700,1500 1500,1700 2300,1500'/>", lake);
  g_autoptr (LwPlan) fixed = plan_after_fix (moved, find_problem (moved, "r", "lies in the water"));
  g_autoptr (LwPlan) given =
      plan_of (PLAIN_WORLD, "%s<road id='r' points='700,1500 1500,1700,108 2300,1500'/>", lake);
  const LwWay *way = way_of (given, "r");
  guint at = lw_line_nearest (way->line, FALSE, (LwVec){ 1500, 1700 }).segment;
  g_assert_cmpfloat (distance_to (way_of (moved, "r"), 1500, 1700), >, 50);
  g_assert_null (find_problem (fixed, "r", "lies in the water"));
  g_assert_cmpint (lw_stations (way)[at].carriage, ==, LW_ON_BRIDGE);
  g_assert_cmpfloat_with_epsilon (lw_way_heights (way)[at], 108, 0.31);
}

static LwPlan *
connect_towns (const LwPlan *plan, guint *added)
{
  g_autoptr (GPtrArray) roads = lw_connect_towns (plan, &(LwJob){ 0 });
  g_autoptr (LwWorld) world = lw_world_copy (plan->world);
  LW_FOR_EACH (LwFeature, road, roads)
    lw_world_add_feature (world, 0, lw_feature_ref (road));
  *added = roads->len;
  return generate (world);
}

/* Whether roads lead from one place to the other. */
static gboolean
roads_lead (const LwPlan *plan, LwVec from, LwVec to)
{
  g_autoptr (GPtrArray) reached = g_ptr_array_new ();
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    if (distance_to (road->way, from.x, from.y) < 10)
      g_ptr_array_add (reached, road->way);
  LW_FOR_EACH (const LwWay, way, reached)
    {
      if (distance_to (way, to.x, to.y) < 10)
        return TRUE;
      LW_FOR_EACH (const LwRoad, road, plan->roads)
        for (guint i = 0; i < road->way->line->len && !g_ptr_array_find (reached, road->way, NULL);
             i++)
          if (distance_to (way, lw_points (road->way->line)[i].x, lw_points (road->way->line)[i].y)
              < 2)
            g_ptr_array_add (reached, road->way);
    }
  return FALSE;
}

static void
connecting_joins_every_town_once (GRand *random)
{
  g_autoptr (GString) towns = g_string_new (RIVER (20) "<road points='300,300 900,1400'/>");
  for (int n = 0; n < 4; n++)
    {
      int x = 300 + n % 2 * 1500 + g_rand_int_range (random, 0, 600),
          y = 300 + n / 2 * 1500 + g_rand_int_range (random, 0, 600);
      g_string_append_printf (towns, "<city points='%d,%d %d,%d %d,%d %d,%d'/>", x, y, x + 260, y,
                              x + 260, y + 260, x, y + 260);
    }
  guint added = 0;
  g_autoptr (LwPlan) apart = plan_of (LAND_WORLD, "%s", towns->str);
  g_autoptr (LwPlan) joined = connect_towns (apart, &added);
  g_assert_cmpuint (added, >=, 3);
  const LwLine *drawn = ((const LwRoad *) apart->roads->pdata[0])->way->line,
               *after = ((const LwRoad *) joined->roads->pdata[0])->way->line;
  g_assert_cmpmem (drawn->data, drawn->len * sizeof (LwVec), after->data,
                   after->len * sizeof (LwVec));
  LW_FOR_EACH (const LwTown, town, joined->towns)
    g_assert_true (
        roads_lead (joined, town->centre, ((const LwTown *) joined->towns->pdata[0])->centre));
  lw_plan_unref (connect_towns (joined, &added));
  g_assert_cmpuint (added, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/every-class-climbs-within-its-grade-and-its-bends", 1, 30,
                every_class_climbs_within_its_grade_and_its_bends);
  add_property ("/a-bridge-is-square-to-its-river", 3, 40, a_bridge_is_square_to_its_river);
  add_property ("/connecting-joins-every-town-once", 1, 30, connecting_joins_every_town_once);
  g_test_add_func ("/a-steep-climb-winds-and-is-cut-into-the-hill",
                   a_steep_climb_winds_and_is_cut_into_the_hill);
  g_test_add_func ("/only-a-track-fords-and-only-a-small-stream",
                   only_a_track_fords_and_only_a_small_stream);
  g_test_add_func ("/only-a-highway-tunnels-and-it-leaves-the-hill-alone",
                   only_a_highway_tunnels_and_it_leaves_the_hill_alone);
  g_test_add_func ("/roads-that-run-together-merge", roads_that_run_together_merge);
  g_test_add_func ("/a-road-that-ends-on-a-sketch-meets-that-road",
                   a_road_that_ends_on_a_sketch_meets_that_road);
  g_test_add_func ("/a-change-stays-between-two-waypoints", a_change_stays_between_two_waypoints);
  g_test_add_func ("/a-stroke-stands-and-the-road-says-so", a_stroke_stands_and_the_road_says_so);
  g_test_add_func ("/a-grade-that-cannot-be-kept-is-reported-with-a-fix",
                   a_grade_that_cannot_be_kept_is_reported_with_a_fix);
  g_test_add_func ("/a-waypoint-in-water-moves-ashore-unless-it-has-a-height",
                   a_waypoint_in_water_moves_ashore_unless_it_has_a_height);
  return g_test_run ();
}
