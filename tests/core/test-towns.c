#include "tests/core/ways.h"

#define OUTLINE "points='1100,1000 1950,1050 1900,1700 1150,1750'"
#define PARK "points='1300,1200 1500,1200 1500,1400 1300,1400'"

static const LwTown *
town_of (const LwPlan *plan)
{
  return plan->towns->pdata[0];
}

static const LwBuilding *
building_of (const LwTown *town, guint n)
{
  return &g_array_index (town->buildings, LwBuilding, n);
}

/* Of one type, or of any for -1. */
static guint
count_within (const LwTown *town, LwBox box, int type)
{
  guint count = 0;
  for (guint n = 0; n < town->buildings->len; n++)
    count += lw_box_holds (box, lw_convex_middle (&building_of (town, n)->body))
             && (type < 0 || (int) building_of (town, n)->type == type);
  return count;
}

static double
volume_within (const LwTown *town, LwBox box)
{
  double volume = 0;
  for (guint n = 0; n < town->buildings->len; n++)
    if (lw_box_holds (box, lw_convex_middle (&building_of (town, n)->body)))
      volume += lw_line_area (building_of (town, n)->outline) * building_of (town, n)->height;
  return volume;
}

static const LwDistrict *
district_of (const LwTown *town, LwDistrictType type)
{
  LW_FOR_EACH (const LwDistrict, district, town->districts)
    if (district->type == type)
      return district;
  return NULL;
}

static void
assert_well_placed (const LwPlan *plan, const LwTown *town, const LwBuilding *building)
{
  LwVec middle = lw_convex_middle (&building->body),
        door = lw_step (middle, building->facing,
                        lw_convex_extent (&building->body, building->facing).y
                            - lw_dot (middle, building->facing));
  gboolean faces = FALSE;
  for (int metres = 0; metres < 20; metres++)
    {
      const LwClaim *ahead = lw_claims_spot (plan->claims, LW_USE_FIELD,
                                             lw_step (door, building->facing, metres), 3, 0)
                                 .blocker;
      faces |= ahead && ahead->use <= LW_USE_SQUARE;
    }
  g_assert_true (faces);
  for (guint i = 0; i < building->outline->len; i++)
    {
      LwVec corner = lw_points (building->outline)[i];
      LwProbe ground = lw_probe (plan, lw_between (corner, middle, 0.02));
      g_assert_cmpfloat (ground.bank, >, 0);
      g_assert_cmpfloat_with_epsilon (ground.height, building->floor,
                                      ground.guard > 0 ? 1.5 : 0.15);
      const LwClaim *under = lw_claims_spot (plan->claims, LW_USE_GARDEN, corner, 0.5, 0).blocker;
      /* It may share an edge with a cleared area, which takes its garden. */
      g_assert_true (!under || under->use > LW_USE_STREET
                     || (under->use == LW_USE_EDIT && lw_claim_distance (under, corner) > -0.06));
      g_assert_true (
          lw_line_holds (lw_world_find (plan->world, town->source, NULL)->points, corner));
    }
}

static void
buildings_face_their_street_on_level_ground (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  lw_world_add_feature (
      world, 0, random_feature (random, &lw_kind_city, lw_box_grow (lw_world_box (world), -700)));
  g_autoptr (LwPlan) plan = generate (world);
  LW_FOR_EACH (const LwTown, town, plan->towns)
    {
      g_assert_true (town->buildings->len > 0 || find_problem (plan, town->source, ""));
      for (guint n = 0; n < town->buildings->len; n += 1 + town->buildings->len / 150)
        assert_well_placed (plan, town, building_of (town, n));
    }
}

static void
every_style_builds_on_both_banks (void)
{
  for (const LwChoice *style = lw_kind_city.params[1].choices; style->name; style++)
    {
      g_autoptr (LwPlan) plan = plan_of (
          PLAIN_WORLD,
          PLAIN "<river width='20' meander='0' points='1500,3072 1500,0'/><city style='%s' " OUTLINE
                "/>",
          style->name);
      g_assert_cmpuint (count_within (town_of (plan), (LwBox){ 0, 0, 1450, 3000 }, -1), >, 80);
      g_assert_cmpuint (count_within (town_of (plan), (LwBox){ 1550, 0, 3000, 3000 }, -1), >, 80);
    }
}

/* The share of the streets' length that runs within 12° of an axis, or of a spoke or a ring. */
static double
regularity (const char *style, gboolean radial)
{
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD,
               PLAIN "<city style='%s' points='1100,1000 2000,1000 2000,1700 1100,1700'/>", style);
  double all = 0, regular = 0;
  LW_FOR_EACH (const LwWay, street, town_of (plan)->streets)
    for (guint i = 0; i < street->line->len; i++)
      {
        LwVec axis = radial ? lw_unit (lw_sub (lw_points (street->line)[i], town_of (plan)->centre))
                            : (LwVec){ 1, 0 },
              way = lw_line_direction (street->line, i);
        all++;
        regular += lw_min (fabs (lw_dot (axis, way)), fabs (lw_cross (axis, way)))
                   < lw_sin (12 * LW_DEGREE);
      }
  return regular / all;
}

static void
each_style_has_its_pattern (void)
{
  g_assert_cmpfloat (regularity ("grid", FALSE), >, 0.9);
  g_assert_cmpfloat (regularity ("radial", TRUE), >, 0.9);
  g_assert_cmpfloat (regularity ("organic", FALSE), <, 0.6);
}

static void
a_hill_town_has_gentle_streets_and_steps (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD,
      "<mountains width='1100' peak='230' points='1500,1400'/><city max-grade='0.12' " OUTLINE
      "/>");
  double climb[2] = { 0, 0 }, length[2] = { 0, 0 };
  g_assert_cmpuint (town_of (plan)->buildings->len, >, 400);
  LW_FOR_EACH (const LwWay, street, town_of (plan)->streets)
    {
      length[street->class == LW_WAY_STEPS] += lw_line_length (street->line, FALSE);
      for (guint i = 1; i < street->line->len; i++)
        climb[street->class == LW_WAY_STEPS] +=
            fabs (lw_way_heights (street)[i] - lw_way_heights (street)[i - 1]);
    }
  g_assert_cmpfloat (climb[0] / length[0], <, 0.08);
  g_assert_cmpfloat (climb[1] / length[1], >, 0.15);
  g_assert_cmpfloat (length[0], >, 2 * length[1]);
}

static void
density_fills_a_town_and_falls_toward_its_edge (void)
{
  g_autoptr (LwPlan) full = plan_of (PLAIN_WORLD, PLAIN "<city density='0.9' " OUTLINE "/>");
  g_autoptr (LwPlan) sparse = plan_of (PLAIN_WORLD, PLAIN "<city density='0.1' " OUTLINE "/>");
  LwVec centre = town_of (full)->centre;
  g_assert_cmpuint (town_of (full)->buildings->len, >, 2 * town_of (sparse)->buildings->len);
  g_assert_cmpfloat (
      volume_within (town_of (full),
                     (LwBox){ centre.x - 50, centre.y - 200, centre.x + 50, centre.y + 200 }),
      >, 3 * volume_within (town_of (full), (LwBox){ 1130, centre.y - 200, 1230, centre.y + 200 }));
}

static void
a_city_has_districts_and_a_hamlet_only_houses (void)
{
  g_autoptr (LwPlan) port =
      plan_of (SEA_WORLD, ISLAND "<city points='1000,200 2100,200 2100,1200 1000,1200'/>");
  g_autoptr (LwPlan) hamlet = plan_of (
      PLAIN_WORLD, PLAIN "<city density='0.3' points='1400,1400 1620,1400 1620,1600 1400,1600'/>");
  for (LwDistrictType type = LW_CENTRE; type < LW_PARK; type++)
    {
      g_assert_nonnull (district_of (town_of (port), type));
      g_assert_true ((district_of (town_of (hamlet), type) != NULL) == (type == LW_HOUSING));
    }
  g_assert_cmpuint (town_of (port)->piers->len, >, 0);
  g_assert_cmpuint (count_within (town_of (port), port->land->box, LW_CHURCH), ==, 1);
  g_assert_cmpint (g_array_index (town_of (port)->parcels, LwParcel, 0).use, ==, LW_USE_SQUARE);
  g_assert_cmpuint (town_of (hamlet)->buildings->len, >, 8);
  g_assert_cmpuint (town_of (hamlet)->buildings->len, <, 60);
  g_assert_cmpuint (((const LwFarmland *) hamlet->farmlands->pdata[0])->fields->len, >, 10);
}

static void
a_town_adapts_to_what_is_drawn_in_it (void)
{
  const LwBox park = { 1301, 1201, 1499, 1399 }, works = { 1610, 1410, 1840, 1640 };
  g_autoptr (LwPlan) plain = plan_of (PLAIN_WORLD, PLAIN "<city " OUTLINE "/>");
  g_autoptr (LwPlan) plan =
      plan_of (PLAIN_WORLD, PLAIN
               "<city " OUTLINE "/><district id='park' " PARK
               "/><district type='industry' points='1600,1400 1850,1400 1850,1650 1600,1650'/>"
               "<street id='avenue' width='14' points='1200,1120 1850,1180'/>");
  const LwTown *town = town_of (plan);
  guint branches = 0;
  g_assert_cmpuint (count_within (town_of (plain), park, -1), >, 40);
  g_assert_cmpuint (count_within (town, park, -1), ==, 0);
  g_assert_cmpfloat (count_within (town, works, LW_WORKS), >, 0.8 * count_within (town, works, -1));
  LW_FOR_EACH (const LwWay, street, town->streets)
    for (guint i = 0; i < street->line->len; i++)
      {
        LwVec at = lw_points (street->line)[i];
        g_assert_false (lw_box_holds (park, at));
        branches += distance_to (way_of (plan, "avenue"), at.x, at.y) < 0.1;
      }
  g_assert_cmpuint (branches, >=, 5);
  g_assert_cmpuint (lw_problems_count (plan->problems, LW_CONFLICT), ==, 0);
}

static void
a_district_outside_any_town_is_reported (void)
{
  g_autoptr (LwPlan) plan = plan_of (PLAIN_WORLD, "<district id='park' " PARK "/>");
  g_autoptr (LwPlan) fixed =
      plan_after_fix (plan, find_problem (plan, "park", "no ground in any town"));
  g_assert_cmpuint (fixed->problems->len, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/buildings-face-their-street-on-level-ground", 5, 200,
                buildings_face_their_street_on_level_ground);
  g_test_add_func ("/every-style-builds-on-both-banks", every_style_builds_on_both_banks);
  g_test_add_func ("/each-style-has-its-pattern", each_style_has_its_pattern);
  g_test_add_func ("/a-hill-town-has-gentle-streets-and-steps",
                   a_hill_town_has_gentle_streets_and_steps);
  g_test_add_func ("/density-fills-a-town-and-falls-toward-its-edge",
                   density_fills_a_town_and_falls_toward_its_edge);
  g_test_add_func ("/a-city-has-districts-and-a-hamlet-only-houses",
                   a_city_has_districts_and_a_hamlet_only_houses);
  g_test_add_func ("/a-town-adapts-to-what-is-drawn-in-it", a_town_adapts_to_what_is_drawn_in_it);
  g_test_add_func ("/a-district-outside-any-town-is-reported",
                   a_district_outside_any_town_is_reported);
  return g_test_run ();
}
