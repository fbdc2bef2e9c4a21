#include "tests/core/fixtures.h"

#define OUTLINE "points='1100,1000 1950,1050 1900,1700 1150,1750'"

static const LwBuilding *
building_of (const LwTown *town, guint n)
{
  return &g_array_index (town->buildings, LwBuilding, n);
}

static double
to_nearest (const GPtrArray *streets, LwVec at, double *width)
{
  double nearest = INFINITY;
  LW_FOR_EACH (const LwStreet, street, streets)
    {
      double distance = lw_line_nearest (street->line, FALSE, at).distance;
      if (distance < nearest)
        {
          nearest = distance;
          *width = street->width;
        }
    }
  return nearest;
}

static gboolean
is_wet (const LwPlan *plan, LwVec at)
{
  g_autoptr (LwTile) tile = tile_over (plan, lw_box_around (at, at, 0), 1);
  return lw_tile_is_wet (tile, 0);
}

static void
assert_well_placed (const LwPlan *plan, const LwTown *town, guint n)
{
  const LwBuilding *building = building_of (town, n);
  g_autoptr (LwLine) outline = lw_building_outline (building);
  g_autoptr (GArray) near = lw_buckets_find (town->index, lw_line_box (outline));
  double width = 0;
  g_assert_cmpfloat (lw_line_area (outline), >, 40);
  g_assert_cmpfloat (to_nearest (town->streets, building->body.centre, &width), <, 25);
  for (guint i = 0; i < outline->len; i++)
    {
      LwVec corner = lw_points (outline)[i];
      double from_street = to_nearest (town->streets, corner, &width);
      g_assert_false (is_wet (plan, corner));
      g_assert_cmpfloat (from_street, >, width / 2);
      g_assert_true (
          lw_line_holds (lw_world_find (plan->world, town->source, NULL)->points, corner));
      for (guint m = 0; m < near->len; m++)
        if (g_array_index (near, guint, m) != n)
          g_assert_cmpfloat (
              lw_plot_distance (&building_of (town, g_array_index (near, guint, m))->body, corner),
              >, 0);
    }
}

static void
assert_connected (const LwTown *town)
{
  g_autoptr (GPtrArray) reached = g_ptr_array_new ();
  double width = 0;
  LW_FOR_EACH (LwStreet, street, town->streets)
    {
      if (reached->len > 0)
        g_assert_cmpfloat (to_nearest (reached, lw_points (street->line)[0], &width), <, 0.01);
      g_ptr_array_add (reached, street);
    }
}

static void
assert_bridged (const LwPlan *plan, const LwTown *town)
{
  double width = 0;
  LW_FOR_EACH (const LwStreet, street, town->streets)
    for (guint i = 0; i < street->line->len; i++)
      {
        LwVec at = lw_points (street->line)[i];
        g_autoptr (LwTile) tile = tile_over (plan, lw_box_around (at, at, 0), 1);
        if (!lw_tile_is_wet (tile, 0))
          continue;
        g_assert_cmpfloat (to_nearest (town->bridges, at, &width), <, 0.01);
        g_assert_cmpfloat (g_array_index (street->heights, double, i), >, tile->water[0]);
      }
}

static void
towns_are_sound_in_any_sketch (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  lw_world_add_feature (
      world, 0, random_feature (random, &lw_kind_city, lw_box_grow (lw_world_box (world), -700)));
  g_autoptr (LwPlan) plan = generate (world);
  LW_FOR_EACH (const LwTown, town, plan->towns)
    {
      g_assert_true (town->buildings->len > 0 || find_problem (plan, town->source, ""));
      for (guint n = 0; n < town->buildings->len; n += 1 + town->buildings->len / 150)
        assert_well_placed (plan, town, n);
      assert_connected (town);
      assert_bridged (plan, town);
    }
}

static void
every_style_builds_on_both_banks (void)
{
  for (const LwChoice *style = lw_kind_city.params[1].choices; style->name; style++)
    {
      g_autoptr (LwPlan) plan = plan_of (
          SEA_WORLD,
          ISLAND
          "<river id='r' width='24' points='1500,2600 1500,100'/><city id='c' style='%s' " OUTLINE
          "/>",
          style->name);
      const LwTown *town = plan->towns->pdata[0];
      guint west = 0, east = 0;
      for (guint n = 0; n < town->buildings->len; n++)
        {
          const LwBuilding *building = building_of (town, n);
          west += building->body.centre.x < 1380;
          east += building->body.centre.x > 1620;
          g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, building->body.centre),
                                          building->floor, 0.01);
        }
      g_assert_cmpuint (MIN (west, east), >, 50);
      assert_bridged (plan, town);
    }
}

static void
streets_keep_their_grade_on_a_hill (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (LAND_WORLD, "<ecotope type='hills' radius='1200' points='1500,1400'/><city id='c' "
                           "max-grade='0.1' " OUTLINE "/>");
  const LwTown *town = plan->towns->pdata[0];
  g_assert_cmpuint (town->buildings->len, >, 30);
  LW_FOR_EACH (const LwStreet, street, town->streets)
    {
      double climb = 0;
      for (guint i = 4; i < street->line->len; i += 4)
        climb += fabs (g_array_index (street->heights, double, i)
                       - g_array_index (street->heights, double, i - 4));
      g_assert_cmpfloat (climb / lw_line_length (street->line, FALSE), <, 0.11);
    }
}

static guint
count_buildings (double density)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD, ISLAND "<city id='c' density='%.1f' " OUTLINE "/>", density);
  return ((const LwTown *) plan->towns->pdata[0])->buildings->len;
}

static void
density_fills_a_town (void)
{
  g_assert_cmpuint (count_buildings (0.9), >, 2 * count_buildings (0.1));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/towns-are-sound-in-any-sketch", 6, 200, towns_are_sound_in_any_sketch);
  g_test_add_func ("/every-style-builds-on-both-banks", every_style_builds_on_both_banks);
  g_test_add_func ("/streets-keep-their-grade-on-a-hill", streets_keep_their_grade_on_a_hill);
  g_test_add_func ("/density-fills-a-town", density_fills_a_town);
  return g_test_run ();
}
