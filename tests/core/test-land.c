#include "agents/cover/cover.h"
#include "tests/core/fixtures.h"

static void
the_land_is_where_it_was_drawn (GRand *random)
{
  double radius = g_rand_double_range (random, 200, 1500);
  gboolean inverted = g_rand_boolean (random);
  g_autoptr (LwWorld) world = world_of (
      inverted ? "width='4096' height='4096' base='land'" : "width='4096' height='4096'", "");
  LwFeature *coast = lw_feature_new (&lw_kind_coast);
  guint count = (guint) g_rand_int_range (random, 4, 14);
  for (guint i = 0; i < count; i++)
    lw_feature_insert_point (coast, i,
                             lw_step ((LwVec){ 2048, 2048 }, lw_heading (i * LW_TURN / count),
                                      radius * g_rand_double_range (random, 0.7, 1.25)),
                             LW_AUTOMATIC);
  lw_world_add_feature (world, 0, coast);
  g_autoptr (LwPlan) plan = generate (world);
  g_autoptr (LwTile) tile =
      tile_over (plan, lw_box_grow (lw_line_box (coast->points), radius / 3), radius / 80);
  LwSpan all = lw_window_all (&tile->window);
  double both = 0, either = 0;
  LW_FOR_SPAN (all, col, row)
    {
      gboolean made = (tile->height[lw_window_index (&tile->window, col, row)] > 0) != inverted;
      gboolean drawn = lw_line_holds (coast->points, lw_window_position (&tile->window, col, row));
      both += made && drawn;
      either += made || drawn;
    }
  g_assert_cmpfloat (both / either, >=, 0.9);
}

static void
a_summit_has_its_peak (GRand *random)
{
  double peak = g_rand_double_range (random, 160, 900), x = g_rand_double_range (random, 600, 2400);
  double width = peak * g_rand_double_range (random, 3, 7), age = g_rand_double (random);
  gboolean island = g_rand_boolean (random);
  g_autoptr (LwPlan) plan =
      plan_of (island ? SEA_WORLD : LAND_WORLD,
               "%s<mountains peak='%.0f' width='%.0f' age='%.1f' points='1500,1500 %.0f,2400'/>",
               island ? ISLAND : "", peak, width, age, x);
  g_assert_cmpfloat_with_epsilon (highest_in (plan, plan->land->box) / peak, 1, 0.1);
}

static void
a_height_on_the_ridge_makes_a_saddle (GRand *random)
{
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD,
      "<mountains seed='%d' width='1600' peak='450' points='500,1500 1500,1600,260 2600,1500'/>",
      g_rand_int_range (random, 0, 9999));
  g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, (LwVec){ 1500, 1600 }), 260, 12);
  g_assert_cmpfloat (highest_in (plan, (LwBox){ 1490, 800, 1510, 2400 }), <, 310);
  g_assert_cmpfloat (highest_in (plan, (LwBox){ 300, 1200, 1200, 1900 }), >, 340);
  g_assert_cmpfloat (highest_in (plan, (LwBox){ 1800, 1200, 2800, 1900 }), >, 340);
}

static void
what_cannot_be_made_is_reported (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      SEA_WORLD, "<mountains id='m' width='800' points='1500,1500'/><mountains id='far' "
                 "points='90000,0'/><coast id='speck' roughness='0' points='9,9 12,9 10,12'/>");
  g_assert_nonnull (find_problem (plan, "speck", "too small"));
  g_assert_cmpint (find_problem (plan, "m", "no land")->level, ==, LW_CONFLICT);
  g_assert_nonnull (find_problem (plan, "far", "no land"));
}

typedef struct
{
  double roughness, slope, rise, covers[LW_COVERS], wet, moisture;
} Survey;

static Survey
survey (const LwPlan *plan, LwBox box)
{
  g_autoptr (LwTile) tile = tile_over (plan, box, 8);
  LwSpan inner = { 1, 1, tile->window.cols - 2, tile->window.rows - 2 };
  Survey found = { .roughness = roughness_in (plan, box, 8) };
  double share = 1.0 / (inner.col1 * inner.row1);
  LW_FOR_SPAN (inner, col, row)
    {
      gsize i = lw_window_index (&tile->window, col, row);
      LwCover cover = lw_cover_at (plan->land, tile, col, row);
      double sum = 0;
      for (int kind = 0; kind < LW_COVERS; kind++)
        {
          g_assert_cmpfloat (cover.weights[kind], >=, 0);
          sum += cover.weights[kind];
          found.covers[kind] += share * cover.weights[kind];
        }
      g_assert_cmpfloat_with_epsilon (sum, 1, 1e-9);
      found.slope += share * lw_length (lw_tile_slope (tile, col, row));
      found.rise += share * (tile->height[i] - 100);
      found.wet += share * lw_tile_is_wet (tile, i);
      found.moisture += share * cover.moisture;
    }
  return found;
}

static void
each_ecotope_has_its_own_ground (void)
{
  const LwChoice *types = lw_kind_ecotope.params[1].choices;
  Survey of[LW_ECOTOPE_TYPES];
  for (int type = 0; type < LW_ECOTOPE_TYPES; type++)
    {
      g_autoptr (LwPlan) plan = plan_of (
          LAND_WORLD, "<ecotope id='e' type='%s' points='500,500 2600,500 2600,2600 500,2600'/>",
          types[type].name);
      of[type] = survey (plan, (LwBox){ 900, 900, 2200, 2200 });
    }
  g_assert_cmpfloat (of[LW_PLAINS].slope, <, 0.04);
  g_assert_cmpfloat (of[LW_HILLS].slope, >, 0.12);
  g_assert_cmpfloat (of[LW_PLATEAU].rise, >, of[LW_PLAINS].rise + 70);
  g_assert_cmpfloat (of[LW_PLATEAU].slope, <, 0.08);
  g_assert_cmpfloat (of[LW_DESERT].covers[LW_SAND], >, 0.8);
  g_assert_cmpfloat (of[LW_DESERT].slope, >, 0.07);
  g_assert_cmpfloat (of[LW_WETLAND].wet, >, 0.15);
  g_assert_cmpfloat (of[LW_WETLAND].covers[LW_MARSH], >, 0.3);
  g_assert_cmpfloat (of[LW_TUNDRA].wet, >, 0.01);
  g_assert_cmpfloat (of[LW_TUNDRA].slope, >, 1.5 * of[LW_PLAINS].slope);
  g_assert_cmpfloat (of[LW_BADLANDS].roughness, >, 3 * of[LW_HILLS].roughness);
}

static void
the_lee_is_dry_and_the_top_is_cold (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (LAND_WORLD " wind='0' temperature='7'",
               "<mountains width='2000' peak='700' points='1500,0 1500,3072'/>");
  Survey windward = survey (plan, (LwBox){ 300, 500, 1000, 2500 }),
         lee = survey (plan, (LwBox){ 2000, 500, 2700, 2500 }),
         top = survey (plan, (LwBox){ 1350, 500, 1650, 2500 });
  g_assert_cmpfloat (windward.moisture, >, 1.4 * lee.moisture);
  g_assert_cmpfloat (top.covers[LW_SNOW], >, 0.05 + windward.covers[LW_SNOW]);
  g_assert_cmpfloat (top.covers[LW_SNOW] + top.covers[LW_ROCK], >, 0.8);
}

static void
every_height_is_finite_at_the_limits (void)
{
  static const char *const cases[][2] = {
    { "width='64' height='64'", "<coast points='-9,-9 90,-9 40,90'/><mountains width='50' "
                                "peak='9000' points='30,30 30,30'/><river points='1,1 1,1'/><lake "
                                "points='1,1 1,1 1,1'/><city points='0,0 64,0 64,64'/>" },
    { "width='9000' height='64' base='land' base-height='0'",
      "<river width='500' corridor='0' points='-1000000,30 1000000,30'/><ecotope type='plateau' "
      "height='2000' radius='1' points='900,30'/>" },
    { "width='900' height='900' base='land' base-height='6000'",
      "<mountains width='40000' peak='1' points='450,450'/><lake level='0' depth='1000' "
      "points='-900,-900 2000,-900 2000,2000 -900,2000'/><stroke radius='10000' amount='5000' "
      "points='0,0'/>" },
    { "width='900' height='900'",
      "<coast points='-1000000,-1000000 1000000,-1000000 0,1000000'/><ecotope type='badlands' "
      "height='-500' points='0,0 900,900 0,900 900,0'/><city points='5000,0 6000,0 6000,9'/>" },
  };
  for (guint n = 0; n < G_N_ELEMENTS (cases); n++)
    {
      g_autoptr (LwPlan) plan = plan_of (cases[n][0], "%s", cases[n][1]);
      g_autoptr (LwTile) tile = tile_over (plan, lw_box_grow (plan->land->box, 100), 5);
      for (gsize i = 0; i < lw_window_count (&tile->window); i++)
        g_assert_true (isfinite (tile->height[i]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/the-land-is-where-it-was-drawn", 5, 200, the_land_is_where_it_was_drawn);
  add_property ("/a-summit-has-its-peak", 3, 100, a_summit_has_its_peak);
  add_property ("/a-height-on-the-ridge-makes-a-saddle", 2, 40,
                a_height_on_the_ridge_makes_a_saddle);
  g_test_add_func ("/what-cannot-be-made-is-reported", what_cannot_be_made_is_reported);
  g_test_add_func ("/each-ecotope-has-its-own-ground", each_ecotope_has_its_own_ground);
  g_test_add_func ("/the-lee-is-dry-and-the-top-is-cold", the_lee_is_dry_and_the_top_is_cold);
  g_test_add_func ("/every-height-is-finite-at-the-limits", every_height_is_finite_at_the_limits);
  return g_test_run ();
}
