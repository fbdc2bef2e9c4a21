#include "agents/forests/trees.h"
#include "tests/core/ways.h"

#define HILL "<mountains width='1200' peak='230' points='1500,1500'/>"
#define SQUARE "points='1100,1100 1900,1100 1900,1900 1100,1900'"
#define VIEW "<constraint id='view' eye='3' points='600,1450 2400,1550'/>"

static double
view_height (const LwPlan *plan, LwVec at)
{
  const LwVec from = { 600, 1450 }, to = { 2400, 1550 };
  return 3
         + lw_mix (lw_plan_height_at (plan, from), lw_plan_height_at (plan, to),
                   lw_project (at, from, to));
}

static void
a_hill_gives_way_to_a_view (void)
{
  g_autoptr (LwPlan) bare = plan_of (LAND_WORLD, HILL);
  g_autoptr (LwPlan) plan = plan_of (LAND_WORLD, HILL VIEW);
  g_assert_cmpfloat (lw_plan_height_at (bare, (LwVec){ 1500, 1500 }), >,
                     view_height (bare, (LwVec){ 1500, 1500 }) + 50);
  for (int n = 0; n <= 900; n++)
    {
      LwVec at = { 600 + 2 * n, 1450 + n / 9.0 };
      g_assert_cmpfloat (lw_plan_height_at (plan, at), <, view_height (plan, at));
    }
  g_assert_cmpfloat (lw_plan_height_at (plan, (LwVec){ 600, 1450 }), ==,
                     lw_plan_height_at (bare, (LwVec){ 600, 1450 }));
  g_autoptr (LwPlan) fixed = plan_after_fix (plan, find_problem (plan, "view", "lowered"));
  g_assert_null (find_problem (fixed, "view", ""));
}

/* Those of them that stand in the view. */
static guint
count_obstacles (const LwPlan *plan)
{
  const LwVec from = { 600, 1450 }, to = { 2400, 1550 };
  const LwTown *town = plan->towns->pdata[0];
  g_autoptr (GArray) trees = lw_trees_within (plan, lw_box_around (from, to, 10));
  guint count = 0;
  for (guint n = 0; n < trees->len; n++)
    {
      const LwTree *tree = &g_array_index (trees, LwTree, n);
      count += lw_segment_distance (tree->at, from, to) < 5
               && tree->ground + tree->scale * tree->plant->height > view_height (plan, tree->at);
    }
  for (guint n = 0; n < town->buildings->len; n++)
    {
      const LwBuilding *building = &g_array_index (town->buildings, LwBuilding, n);
      LwVec middle = lw_convex_middle (&building->body),
            under = lw_between (from, to, lw_project (middle, from, to));
      count += 1000
               * (lw_line_holds (building->outline, under)
                  && building->floor + building->height > view_height (plan, under));
    }
  return count;
}

static void
trees_and_houses_give_way_to_a_view (void)
{
  const char *things = PLAIN "<city density='1' " SQUARE
                             "/><forest points='1950,1100 2600,1100 2600,1900 1950,1900'/>";
  g_autoptr (LwPlan) blocked = plan_of (PLAIN_WORLD, "%s", things);
  g_autoptr (LwPlan) clear = plan_of (PLAIN_WORLD, "%s" VIEW, things);
  g_assert_cmpuint (count_obstacles (blocked) / 1000, >, 3);
  g_assert_cmpuint (count_obstacles (blocked) % 1000, >, 10);
  g_assert_cmpuint (count_obstacles (clear), ==, 0);
}

static void
a_stroke_in_the_view_stands_and_is_named (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      PLAIN_WORLD, VIEW "<stroke id='mound' tool='flatten' height='160' points='1500,1500'/>");
  g_assert_cmpfloat (lw_plan_height_at (plan, (LwVec){ 1500, 1500 }), ==, 160);
  g_autoptr (LwPlan) fixed = plan_after_fix (plan, find_problem (plan, "mound", "view is blocked"));
  g_assert_cmpuint (lw_problems_count (fixed->problems, LW_CONFLICT), ==, 0);
}

static void
a_flat_area_stays_flat_under_roads_and_towns (GRand *random)
{
  int x = g_rand_int_range (random, 900, 1700), y = g_rand_int_range (random, 900, 1700);
  double grade = g_rand_int_range (random, 0, 6) / 100.0;
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD,
      HILL
      "<road points='%d,700 %d,2400'/><city " SQUARE
      "/><constraint id='flat' type='flat' max-grade='%.2f' points='%d,%d %d,%d %d,%d %d,%d'/>",
      x + 100, x + 150, grade, x, y, x + 300, y, x + 300, y + 200, x, y + 200);
  g_autoptr (LwTile) tile = tile_over (plan, (LwBox){ x - 2, y - 2, x + 302, y + 202 }, 2);
  LwSpan inner = { 1, 1, tile->window.cols - 2, tile->window.rows - 2 };
  LW_FOR_SPAN (inner, col, row)
    g_assert_cmpfloat (lw_length (lw_tile_slope (tile, col, row)), <=, grade + 1e-4);
  g_assert_null (find_problem (plan, "flat", "cannot be made flat"));
}

static void
a_river_through_a_flat_area_stays_and_is_named (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD,
               "<river id='river' points='1500,3072 1500,0'/><constraint type='flat' " SQUARE "/>");
  const LwReach *reach = lw_waters_reach (plan->land->waters, 0);
  for (guint i = 0; i < reach->nodes->len; i++)
    g_assert_cmpfloat (lw_plan_height_at (plan, lw_nodes (reach)[i].at), <,
                       lw_nodes (reach)[i].level);
  g_assert_nonnull (find_problem (plan, "river", "cannot be made flat"));
}

static void
a_route_can_be_walked_on_the_finished_ground (GRand *random)
{
  int x = g_rand_int_range (random, 700, 2300);
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD,
      HILL "<city " SQUARE "/><forest " SQUARE
           "/><constraint id='walk' type='route' max-grade='0.12' points='%d,800 1500,1520'/>",
      x);
  const LwWay *way = way_of (plan, "walk");
  const LwVec *p = lw_points (way->line);
  g_assert_cmpfloat (distance_to (way, 1500, 1520), <, 0.01);
  for (guint i = 1; i + 2 < way->line->len; i++)
    {
      const LwClaim *other = lw_claims_spot (plan->claims, LW_USE_TREE, p[i], 1, 0).blocker;
      g_assert_cmpint (other->use, ==, LW_USE_ROAD);
      if (lw_stations (way)[i - 1].carriage + lw_stations (way)[i].carriage
              + lw_stations (way)[i + 1].carriage
          == LW_ON_GROUND)
        g_assert_cmpfloat (
            fabs (lw_plan_height_at (plan, p[i + 1]) - lw_plan_height_at (plan, p[i])), <=,
            0.12 * lw_distance (p[i], p[i + 1]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/a-flat-area-stays-flat-under-roads-and-towns", 2, 30,
                a_flat_area_stays_flat_under_roads_and_towns);
  add_property ("/a-route-can-be-walked-on-the-finished-ground", 2, 30,
                a_route_can_be_walked_on_the_finished_ground);
  g_test_add_func ("/a-hill-gives-way-to-a-view", a_hill_gives_way_to_a_view);
  g_test_add_func ("/trees-and-houses-give-way-to-a-view", trees_and_houses_give_way_to_a_view);
  g_test_add_func ("/a-stroke-in-the-view-stands-and-is-named",
                   a_stroke_in_the_view_stands_and_is_named);
  g_test_add_func ("/a-river-through-a-flat-area-stays-and-is-named",
                   a_river_through_a_flat_area_stays_and_is_named);
  return g_test_run ();
}
