/* Known shapes give the metrics that are worked out here by hand. */
#include "agents/explore/measures/dungeon.h"
#include "agents/explore/measures/ground.h"
#include "agents/explore/measures/town.h"
#include "agents/explore/measures/tree.h"
#include "tests/core/fixtures.h"

#define assert_near(a, b) g_assert_cmpfloat_with_epsilon (a, b, 1e-6)

static double
against (double value, double usual)
{
  return value * value / (value * value + usual * usual);
}

/* A ring with a blind corridor off it, and a room at the goal. */
static void
test_dungeon (void)
{
  static const char *const rows[] = {
    "########################", "#S.....................#", "#.#######.##########...#",
    "#.#######.##########..G#", "#.#######.##############", "#.........##############",
    "#.######################", "#..........#############", "########################",
  };
  g_autoptr (LwFeature) feature = lw_feature_new (&lw_kind_dungeon);
  g_autoptr (LwDungeon) dungeon = lw_dungeon_new_sized (feature, 24, G_N_ELEMENTS (rows));
  for (int i = 0; i < dungeon->columns * dungeon->rows; i++)
    {
      LwSquare at = { i % 24, i / 24 };
      char letter = rows[at.y][at.x];
      LwProp prop = { letter == 'S' ? LW_PROP_START : LW_PROP_GOAL, at };
      dungeon->tiles[i] = letter == '#' ? LW_TILE_SOLID : LW_TILE_FLOOR;
      if (g_ascii_isupper (letter))
        g_array_append_val (dungeon->props, prop);
    }
  double got[LW_DUNGEON_MEASURES];
  lw_measure_dungeon (dungeon, got);
  const double floor = 22 + 5 + 5 + 2 + 9 + 1 + 10;
  assert_near (got[LW_DUNGEON_FLOOR], floor / (0.8 * 24 * 9));
  assert_near (got[LW_DUNGEON_OPENNESS], 1 / floor);
  assert_near (got[LW_DUNGEON_ROOMS], 9 / floor);
  assert_near (got[LW_DUNGEON_LENGTH], against (23, 24 + 9));
  assert_near (got[LW_DUNGEON_LOOPS], against (1, 4 * floor / 1000));
  assert_near (got[LW_DUNGEON_DEAD_ENDS], against (1, 4 * floor / 1000));
  /* The ring adds 8 steps to the way, and so two steps into the blind corridor add 12. */
  assert_near (got[LW_DUNGEON_LINEARITY], (floor - 9) / floor);
  assert_near (got[LW_DUNGEON_DANGER], 0);
}

static void
add_street (LwTown *town, LwVec from, LwVec through, LwVec to, double grade)
{
  LwWay *way = lw_way_new ("town", LW_WAY_LANE, LW_AUTOMATIC, LW_AUTOMATIC);
  const LwVec points[] = { from, through, to };
  g_array_append_vals (way->line, points, 3);
  g_array_set_size (way->heights, 3);
  for (int i = 0; i < 3; i++)
    lw_way_heights (way)[i] = grade * lw_distance (from, points[i]);
  g_ptr_array_add (town->streets, way);
}

static LwLine *
square (double x, double y, double side)
{
  LwConvex shape = lw_convex_rectangle ((LwVec){ x, y }, (LwVec){ 1, 0 }, side, side);
  return lw_convex_outline (&shape);
}

/* A cross of streets, one arm of which ends on a third; and a house in a garden. */
static void
test_town (void)
{
  LwBox box = { 0, 0, 200, 200 };
  g_autoptr (LwClaims) claims = lw_claims_new (box);
  LwTown *town = lw_town_new ("town", box);
  add_street (town, (LwVec){ 0, 100 }, (LwVec){ 100, 100 }, (LwVec){ 200, 100 }, 0.09);
  add_street (town, (LwVec){ 100, 0 }, (LwVec){ 100, 100 }, (LwVec){ 100, 200 }, 0);
  add_street (town, (LwVec){ 0, 200 }, (LwVec){ 100, 200 }, (LwVec){ 200, 200 }, 0);
  lw_town_add_building (town, (LwBuilding){ square (50, 50, 30), .height = 8 });
  lw_town_add_parcel (town, (LwParcel){ LW_USE_GARDEN, square (50, 50, 80) });
  double got[LW_TOWN_MEASURES];
  lw_measure_town (town, 40000, claims, got);
  lw_town_unref (town);
  assert_near (got[LW_TOWN_BUILT], 900 / (0.3 * 40000));
  assert_near (got[LW_TOWN_STREETS], 0.6 / 0.04 / 30);
  assert_near (got[LW_TOWN_CROSSROADS], 0.5);
  assert_near (got[LW_TOWN_DEAD_ENDS], 1); /* five ends to two junctions */
  assert_near (got[LW_TOWN_REGULARITY], 1);
  assert_near (got[LW_TOWN_HEIGHT], 0.4);
  assert_near (got[LW_TOWN_GREEN], (6400 - 900) / (0.7 * 40000));
  assert_near (got[LW_TOWN_STEEPNESS], 0.03 / 0.12);
}

static void
measure_rules (const char *rules, double got[LW_TREE_MEASURES])
{
  g_autoptr (LwModel) model = lw_model_new (rules, 2);
  g_assert_null (model->fault);
  lw_measure_tree (model->skeletons[0], 20, got);
}

static void
test_tree (void)
{
  double got[LW_TREE_MEASURES];
  /* 8 high and 4 wide, with a leaf to each side, half-way up. */
  measure_rules ("start -> F(4) [ pitch(90) F leaf ] [ pitch(-90) F leaf ] F(4)", got);
  assert_near (got[LW_TREE_HEIGHT], 0.5);
  assert_near (got[LW_TREE_SLENDERNESS], 0.8);
  assert_near (got[LW_TREE_SYMMETRY], 1);
  assert_near (got[LW_TREE_BRANCHING], 2.0 / 202);
  assert_near (got[LW_TREE_LIGHT], 1);
  g_assert_cmpfloat_with_epsilon (got[LW_TREE_TRUNK], 0.5, 0.02);

  /* Two leaves in one place share their light, and nothing matches them. */
  measure_rules ("start -> F(4) [ pitch(90) F leaf leaf ] F(4)", got);
  assert_near (got[LW_TREE_SYMMETRY], 0);
  assert_near (got[LW_TREE_LIGHT], 0.5 / 0.7);
}

/* Four strips from west to east: sea, a plain, and ramps of 30% and 60%. */
static void
test_ground (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      "width='792' height='256' base='land' stream-density='0' temperature='0.84'", "%s", "");
  LwLand *land = plan->land;
  g_autoptr (LwGrid) area = lw_grid_like (land->height);
  lw_grid_set_all (area, 1);
  LW_FOR_CELLS (area, i)
    {
      double x = lw_grid_position_of (area, i).x;
      land->shore->v[i] = (float) (x - 196);
      land->height->v[i] = (float) (0.3 * lw_max (x - 396, 0) + 0.3 * lw_max (x - 596, 0));
    }
  double got[LW_GROUND_MEASURES];
  lw_measure_ground (plan, area, got);
  assert_near (got[LW_GROUND_LAND], (792.0 - 196) / 792);
  assert_near (got[LW_GROUND_COAST], 0);
  assert_near (got[LW_GROUND_RIVERS], 0);
  assert_near (got[LW_GROUND_RELIEF], 177.6 / 477.6);
  assert_near (got[LW_GROUND_SNOW],
               (792.0 - 596) / (792 - 196)); /* above 60 m, at 14 °C a kilometre */
  g_assert_cmpfloat_with_epsilon (got[LW_GROUND_BUILDABLE], 1.0 / 3, 0.015);
  g_assert_cmpfloat_with_epsilon (got[LW_GROUND_WALKABLE], 2.0 / 3, 0.015);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/measures/dungeon", test_dungeon);
  g_test_add_func ("/measures/town", test_town);
  g_test_add_func ("/measures/tree", test_tree);
  g_test_add_func ("/measures/ground", test_ground);
  return g_test_run ();
}
