/* Where trees grow, and that they are the same however they are asked for. */
#include "agents/forests/trees.h"
#include "formats/map/paint.h"
#include "tests/core/fixtures.h"

#define MEADOW "width='1024' height='1024' base='land' stream-density='0'"
#define SQUARE "points='100,100 900,100 900,900 100,900'"
#define EVERYWHERE "points='0,0 9000,0 9000,9000 0,9000'"
#define EACH_TREE(tree, trees)                                                                     \
  for (const LwTree *(tree) = (LwTree *) (void *) (trees)->data;                                   \
       (trees)->len && (tree) < &g_array_index (trees, LwTree, (trees)->len); (tree)++)

static guint
count_in (const LwPlan *plan, LwBox box, const char *source)
{
  g_autoptr (GArray) trees = lw_trees_within (plan, box);
  guint count = 0;
  EACH_TREE (tree, trees)
  count += !source || (tree->forest && g_str_equal (tree->forest->feature->id, source));
  return count;
}

/* Of the trees that are not within `except`, in any order. */
static LwHash
sum_of (const LwPlan *plan, LwBox box, const LwLine *except)
{
  g_autoptr (GArray) trees = lw_trees_within (plan, box);
  LwHash sum = 0;
  EACH_TREE (tree, trees)
  if (!except || !lw_line_holds (except, tree->at))
    sum += lw_hash_point (
        lw_hash_point (lw_hash_text (tree->hash, tree->plant->species->id), tree->at),
        (LwVec){ tree->scale, tree->ground });
  return sum;
}

static void
trunks_keep_apart_and_form_no_rows (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (MEADOW, "<forest density='1' " SQUARE
                       "/><forest type='conifer' points='500,0 1024,0 1024,1024 500,1024'/>");
  g_autoptr (GArray) trees = lw_trees_within (plan, (LwBox){ 350, 300, 750, 700 });
  g_assert_cmpuint (trees->len, >, 1500);
  EACH_TREE (tree, trees)
  for (const LwTree *other = (LwTree *) (void *) trees->data; other < tree; other++)
    g_assert_cmpfloat (lw_distance (tree->at, other->at), >=, LW_TRUNK_GAP);
  /* Rows of any spacing would show as a peak in the spectrum. */
  for (int tenths = 20; tenths <= 160; tenths++)
    {
      LwVec sum = { 0, 0 };
      EACH_TREE (tree, trees)
      sum = lw_add (sum, lw_heading (LW_TURN * tree->at.x * 10 / tenths));
      g_assert_cmpfloat (lw_length (sum) / trees->len, <, 0.1);
    }
}

static void
a_forest_changes_no_tree_outside_it (GRand *random)
{
  g_autoptr (LwWorld) world = world_of (MEADOW, "<forest id='a' " SQUARE "/>");
  g_autoptr (LwWorld) more = lw_world_copy (world);
  LwFeature *forest = random_feature (random, &lw_kind_forest, lw_world_box (world));
  lw_world_add_feature (more, 0, forest);
  g_autoptr (LwPlan) before = generate (world), after = generate (more);
  g_assert_cmpuint (sum_of (after, after->land->box, forest->points), ==,
                    sum_of (before, before->land->box, forest->points));
}

static void
trees_and_their_pixels_are_the_same_in_any_tiles (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (MEADOW, "<forest " SQUARE "/><river points='0,480 1024,520'/>");
  LwHash parts = sum_of (plan, (LwBox){ 300, 300, 433.3, 700 }, NULL)
                 + sum_of (plan, (LwBox){ 433.3, 300, 700, 512 }, NULL)
                 + sum_of (plan, (LwBox){ 433.3, 512, 700, 700 }, NULL);
  g_assert_cmpuint (parts, ==, sum_of (plan, (LwBox){ 300, 300, 700, 700 }, NULL));
  static const double steps[] = { 0.3, 2, 5, 8 };
  for (guint n = 0; n < G_N_ELEMENTS (steps); n++)
    {
      LwWindow whole = { { 300, 300 }, { steps[n], steps[n] }, 0, 0, 64, 64 },
               part = { whole.origin, whole.step, 23, 0, 9, 64 };
      g_autofree guint32 *all = lw_paint_map (plan, whole, LW_STYLE_NATURAL);
      g_autofree guint32 *some = lw_paint_map (plan, part, LW_STYLE_NATURAL);
      for (int row = 0; row < part.rows; row++)
        g_assert_cmpmem (all + row * whole.cols + part.col0, 4 * part.cols, some + row * part.cols,
                         4 * part.cols);
    }
}

static double
mean_green (const LwPlan *plan, int pixels, LwMapStyle style)
{
  LwWindow window = { { 340, 340 }, { 320.0 / pixels, 320.0 / pixels }, 0, 0, pixels, pixels };
  g_autofree guint32 *map = lw_paint_map (plan, window, style);
  double sum = 0;
  for (gsize i = 0; i < lw_window_count (&window); i++)
    sum += map[i] >> 8 & 255;
  return sum / pixels / pixels;
}

static void
a_forest_is_as_dark_at_every_zoom (void)
{
  g_autoptr (LwPlan) plan = plan_of (MEADOW, "<forest " SQUARE "/>"), bare = plan_of (MEADOW, " ");
  double far = mean_green (plan, 40, LW_STYLE_NATURAL);
  g_assert_cmpfloat (far, <, mean_green (bare, 40, LW_STYLE_NATURAL) - 25);
  for (int pixels = 64; pixels < 400; pixels = pixels * 3 / 2)
    g_assert_cmpfloat_with_epsilon (mean_green (plan, pixels, LW_STYLE_NATURAL), far, 8);
  g_assert_cmpfloat (mean_green (plan, 160, LW_STYLE_TOPOGRAPHIC), <,
                     mean_green (bare, 160, LW_STYLE_TOPOGRAPHIC));
  g_assert_cmpfloat (mean_green (plan, 160, LW_STYLE_HEIGHT), ==,
                     mean_green (bare, 160, LW_STYLE_HEIGHT));
}

static void
trees_stand_on_dry_ground_and_clear_of_claims (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  g_autoptr (LwPlan) plan = generate (world);
  g_autoptr (GArray) trees = lw_trees_within (plan, plan->land->box);
  EACH_TREE (tree, trees)
  {
    g_autoptr (LwTile) tile = lw_plan_tile (plan, (LwWindow){ tree->at, { 2, 2 }, -1, -1, 3, 3 });
    for (gsize i = 0; i < lw_window_count (&tile->window); i++)
      g_assert_false (lw_tile_is_wet (tile, i));
    g_assert_cmpfloat (tree->ground, ==, lw_plan_height_at (plan, tree->at));
    g_assert_null (lw_claims_spot (plan->claims, LW_USE_TREE, tree->at, 1,
                                   tree->ground + lw_tree_height (tree))
                       .blocker);
  }
}

static void
trees_give_way_to_roads_and_duck_under_lines_of_sight (void)
{
  g_autoptr (LwPlan) plan = plan_of (MEADOW, "<forest density='1' " EVERYWHERE "/>");
  LwClaim road = { LW_USE_ROAD, "road", { 0, 300 }, { 1024, 300 }, 4 },
          low = { LW_USE_SIGHT, "low", { 0, 500 }, { 1024, 500 }, 2 };
  LwBox under_high = { 0, 695, 1024, 705 };
  guint before = count_in (plan, under_high, NULL);
  lw_claims_add (plan->claims, road);
  lw_claims_add (plan->claims, low);
  lw_claims_add (
      plan->claims,
      (LwClaim){ LW_USE_SIGHT, "high", { 0, 700 }, { 1024, 700 }, 2, .heights = { 900, 900 } });
  g_autoptr (GArray) trees = lw_trees_within (plan, plan->land->box);
  EACH_TREE (tree, trees)
  {
    g_assert_cmpfloat (lw_claim_distance (&road, tree->at), >, lw_tree_radius (tree) / 2);
    g_assert_cmpfloat (lw_claim_distance (&low, tree->at), >=, lw_tree_radius (tree));
  }
  g_assert_cmpuint (before, >, 50);
  g_assert_cmpuint (count_in (plan, under_high, NULL), ==, before);
}

static void
parks_have_great_trees_and_gardens_small_ones (void)
{
  g_autoptr (LwPlan) plan = plan_of (MEADOW, " ");
  for (LwUse use = LW_USE_PARK; use <= LW_USE_GARDEN; use++)
    {
      LwVec at = { 500, use == LW_USE_PARK ? 250 : 750 };
      lw_claims_add (plan->claims, (LwClaim){ use, "town", at, at, 150 });
      g_autoptr (GArray) trees = lw_trees_within (plan, lw_box_around (at, at, 100));
      g_assert_cmpuint (trees->len, >, 60);
      EACH_TREE (tree, trees)
      {
        g_assert_cmpint (tree->plant->group, ==, LW_GROUP_BROADLEAF);
        g_assert_true (use == LW_USE_PARK ? tree->scale > 0.6 : lw_tree_height (tree) < 11);
      }
    }
}

static void
species_follow_the_height_up_to_a_tree_line (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD " cooling='40'",
      "<mountains width='3000' peak='330' points='1000,1500 2000,1500'/><forest " EVERYWHERE "/>");
  g_autoptr (GArray) trees = lw_trees_within (plan, (LwBox){ 1000, 0, 2000, 3072 });
  double heights[LW_GROUPS] = { 0 }, counts[LW_GROUPS] = { 0 }, highest = 0;
  EACH_TREE (tree, trees)
  {
    heights[tree->plant->group] += tree->ground;
    counts[tree->plant->group]++;
    highest = tree->plant->group == LW_GROUP_SHRUB ? highest : lw_max (highest, tree->ground);
  }
  g_assert_cmpfloat (heights[LW_GROUP_CONIFER] / counts[LW_GROUP_CONIFER], >,
                     heights[LW_GROUP_BROADLEAF] / counts[LW_GROUP_BROADLEAF] + 10);
  g_assert_cmpfloat (highest, >, 200);
  g_autoptr (LwPlan) frozen = plan_of (MEADOW " temperature='1'", "<forest id='cold' " SQUARE "/>");
  g_assert_cmpuint (count_in (frozen, frozen->land->box, "cold"), ==, 0);
  g_assert_nonnull (find_problem (frozen, "cold", "no ground"));
}

static void
density_sets_how_many_and_open_land_has_few (void)
{
  guint fewer = 0;
  for (int tenths = 0; tenths <= 9; tenths += 3)
    {
      g_autoptr (LwPlan) plan = plan_of (MEADOW, "<forest density='0.%d' " EVERYWHERE "/>", tenths);
      guint count = count_in (plan, plan->land->box, NULL);
      g_assert_cmpuint (count, >, fewer + fewer / 4);
      g_assert_true (tenths > 0 || count < 2000);
      fewer = count;
    }
}

static void
the_upper_forest_has_the_ground (void)
{
  g_autoptr (LwWorld) world =
      world_from_text ("<world " MEADOW "><layer><forest id='z' " EVERYWHERE "/></layer>"
                       "<layer><forest id='b' type='conifer' " EVERYWHERE
                       "/><forest id='a' " EVERYWHERE "/></layer></world>");
  g_autoptr (LwPlan) plan = generate (world);
  g_autoptr (GArray) trees = lw_trees_within (plan, (LwBox){ 400, 400, 600, 600 });
  g_assert_cmpuint (trees->len, >, 200);
  EACH_TREE (tree, trees)
  g_assert_true (!tree->forest
                 || (g_str_equal (tree->forest->feature->id, "b")
                     && tree->plant->group != LW_GROUP_BROADLEAF));
}

static void
awkward_outlines_grow_or_are_reported (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD, ISLAND "<forest id='eight' points='600,600 1400,1400 1400,600 600,1400'/>"
                                 "<forest id='belt' points='500,1600 2600,2600 2600,2625 "
                                 "500,1625'/><forest id='line' points='900,500 1000,500 1100,500'/>"
                                 "<forest id='away' points='4000,1000 5000,1000 "
                                 "5000,2000'/><forest id='wet' points='10,10 120,10 120,120'/>");
  g_assert_cmpuint (count_in (plan, (LwBox){ 600, 600, 1000, 1400 }, "eight"), >, 500);
  g_assert_cmpuint (count_in (plan, (LwBox){ 1000, 600, 1400, 1400 }, "eight"), >, 500);
  g_assert_cmpuint (count_in (plan, (LwBox){ 500, 1600, 2600, 2625 }, "belt"), >, 200);
  g_assert_nonnull (find_problem (plan, "line", "too narrow"));
  g_assert_nonnull (find_problem (plan, "wet", "no ground"));
  g_autoptr (LwWorld) fixed =
      lw_fix_apply (&find_problem (plan, "away", "outside")->fixes[0], plan->world);
  g_autoptr (LwPlan) moved = generate (fixed);
  g_assert_cmpuint (count_in (moved, (LwBox){ 2000, 1000, 3072, 2000 }, "away"), >, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trunks-keep-apart-and-form-no-rows", trunks_keep_apart_and_form_no_rows);
  g_test_add_func ("/trees-and-their-pixels-are-the-same-in-any-tiles",
                   trees_and_their_pixels_are_the_same_in_any_tiles);
  g_test_add_func ("/a-forest-is-as-dark-at-every-zoom", a_forest_is_as_dark_at_every_zoom);
  g_test_add_func ("/trees-give-way-to-roads-and-duck-under-lines-of-sight",
                   trees_give_way_to_roads_and_duck_under_lines_of_sight);
  g_test_add_func ("/parks-have-great-trees-and-gardens-small-ones",
                   parks_have_great_trees_and_gardens_small_ones);
  g_test_add_func ("/species-follow-the-height-up-to-a-tree-line",
                   species_follow_the_height_up_to_a_tree_line);
  g_test_add_func ("/density-sets-how-many-and-open-land-has-few",
                   density_sets_how_many_and_open_land_has_few);
  g_test_add_func ("/the-upper-forest-has-the-ground", the_upper_forest_has_the_ground);
  g_test_add_func ("/awkward-outlines-grow-or-are-reported", awkward_outlines_grow_or_are_reported);
  add_property ("/a-forest-changes-no-tree-outside-it", 3, 100,
                a_forest_changes_no_tree_outside_it);
  add_property ("/trees-stand-on-dry-ground-and-clear-of-claims", 2, 60,
                trees_stand_on_dry_ground_and_clear_of_claims);
  return g_test_run ();
}
