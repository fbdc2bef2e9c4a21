/* Rerolls and locks. */
#include "agents/locks/baking.h"
#include "agents/locks/pack.h"
#include "agents/locks/waters.h"
#include "tests/core/changes.h"

#define COUNTRY "width='2560' height='2560' base='land' base-height='100' stream-density='0.9'"
#define RANGE "<mountains id='range' width='1000' peak='260' points='400,2100 1000,2150'/>"
#define RIVER "<river id='river' width='14' points='1900,2560 1400,1400 1500,0'/>"
#define ROAD "<road id='road' points='100,1200 2500,1300'/>"
#define TOWN "<city id='town' points='700,900 1300,900 1300,1500 700,1500'/>"
#define WOOD "<forest id='wood' points='1550,800 2200,800 2200,1700 1550,1700'/>"
#define MOUND "<stroke id='mound' radius='40' amount='6' points='1620,1050'/>"

static LwBox
random_region (GRand *random)
{
  double x = g_rand_int_range (random, 850, 1200), y = g_rand_int_range (random, 850, 1000);
  return (LwBox){ x, y, x + 640, y + 520 };
}

static LwFeature *
reroll_of (LwBox box, int only)
{
  LwFeature *reroll = lw_feature_new (&lw_kind_reroll);
  g_autoptr (LwLine) outline = outline_of_box (box);
  for (guint i = 0; i < 4; i++)
    lw_feature_insert_point (reroll, i, lw_points (outline)[i], LW_AUTOMATIC);
  for (int layer = 0; layer < LW_REROLL_LAYERS; layer++)
    lw_set (&reroll->settings, lw_reroll_layers[layer], only < 0 || layer == only);
  return reroll;
}

static void
a_reroll_changes_its_region_and_little_else (GRand *random)
{
  double x = g_rand_int_range (random, 200, 1400), y = g_rand_int_range (random, 1300, 1600);
  LwBox box = { x, y, x + 800, y + 800 };
  g_autoptr (LwWorld) world = world_of (COUNTRY, RANGE RIVER ROAD);
  g_autoptr (LwWorld) changed = world_with (world, reroll_of (box, -1));
  g_autoptr (LwPlan) before = generate (world);
  g_autoptr (LwPlan) after = generate (changed);
  g_assert_cmpfloat (share_changed (before, after, box, TRUE, 8, 0.25), >, 0.6);
  g_assert_cmpfloat (share_changed (before, after, box, FALSE, 8, 0.25), <, 0.01);
  g_assert_cmpfloat (kink_at_edges (after, box), <, kink_at_edges (before, box) + 0.02);
}

static void
a_reroll_of_one_layer_leaves_the_others (void)
{
  const LwBox wood = { 1650, 900, 2100, 1150 }, quarter = { 720, 920, 1050, 1480 };
  g_autoptr (LwWorld) world = world_of (COUNTRY, ROAD TOWN WOOD);
  g_autoptr (LwPlan) before = generate (world);
  for (int layer = LW_REROLL_VEGETATION; layer < LW_REROLL_LAYERS;
       layer += 1 + (layer == LW_REROLL_VEGETATION))
    {
      LwBox box = layer == LW_REROLL_VEGETATION ? wood : quarter,
            round = lw_box_grow (box, layer == LW_REROLL_VEGETATION ? 12 : 170);
      g_autoptr (LwWorld) changed = world_with (world, reroll_of (box, layer));
      g_autoptr (LwPlan) after = generate (changed);
      g_autoptr (GHashTable) within = list_objects (before, box, TRUE);
      g_autoptr (GHashTable) beyond = list_objects (before, round, FALSE);
      g_assert_true (before->land->key == after->land->key);
      g_assert_cmpuint (
          count_differences (g_hash_table_ref (within), list_objects (after, box, TRUE)), >,
          g_hash_table_size (within) / 2);
      g_assert_cmpuint (
          count_differences (g_hash_table_ref (beyond), list_objects (after, round, FALSE)), <=,
          layer == LW_REROLL_VEGETATION ? 0 : g_hash_table_size (beyond) / 100);
    }
}

static LwWorld *
lock_region (const LwPlan *plan, LwBox box)
{
  g_autoptr (LwLine) outline = outline_of_box (box);
  double cell = 0;
  LwFeature *lock = lw_lock_bake (plan, outline, &(LwJob){ 0 }, &cell, NULL);
  lock->id = g_strdup ("lock");
  g_assert_cmpfloat (cell, ==, 1);
  return world_with (plan->world, lock);
}

static void
assert_unchanged (const LwPlan *before, const LwPlan *after, LwBox box)
{
  g_assert_cmpfloat (share_changed (before, after, box, TRUE, 1, 0.02), ==, 0);
  g_assert_cmpuint (
      count_differences (list_objects (before, box, TRUE), list_objects (after, box, TRUE)), ==, 0);
}

/* The road and the river are unbroken lines, so that they have the baked parts is enough. */
static void
assert_all_meets (const LwPlan *plan)
{
  const LwLock *lock = plan->locks->pdata[0];
  LW_FOR_EACH (const LwReach, stretch, lock->reaches)
    g_assert_true (lw_waters_have_stretch (
        stretch->source ? plan->land->waters : plan->streams->waters, stretch));
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    for (guint i = 1; i < reach->nodes->len; i++)
      g_assert_cmpfloat (lw_distance (lw_nodes (reach)[i - 1].at, lw_nodes (reach)[i].at), <, 40);
  g_assert_cmpuint (plan->roads->len, ==, 1);
  g_assert_cmpuint (lock->roads->len, >, 0);
  const LwWay *way = way_of (plan, "road");
  for (guint i = 1; i + 1 < way->line->len; i++)
    {
      g_assert_cmpfloat (lw_distance (lw_points (way->line)[i - 1], lw_points (way->line)[i]), <,
                         2 * LW_WAY_STEP);
      if (lw_stations (way)[i - 1].carriage == LW_ON_GROUND
          && lw_stations (way)[i].carriage == LW_ON_GROUND)
        g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, lw_points (way->line)[i]),
                                        lw_way_heights (way)[i], 0.2);
    }
  g_assert_null (find_problem (plan, "lock", ""));
}

static void
a_lock_holds_its_ground_and_its_objects (GRand *random)
{
  LwBox box = random_region (random);
  g_autoptr (LwWorld) world = world_of (COUNTRY, RANGE RIVER ROAD TOWN WOOD MOUND);
  g_autoptr (LwPlan) before = generate (world);
  g_autoptr (LwWorld) locked = lock_region (before, box);
  for (Change change = 0; change < CHANGES; change++)
    {
      g_autoptr (LwPlan) after = plan_after (locked, change, (LwVec){ box.x0, box.y1 });
      assert_unchanged (before, after, box);
      assert_all_meets (after);
      g_assert_cmpfloat (kink_at_edges (after, box), <, kink_at_edges (before, box) + 0.02);
      double outside = share_changed (before, after, box, FALSE, 8, 0.25);
      g_assert_true (change == RELOADED ? outside < 0.001 : outside > 0.05);
    }
}

static void
a_coarse_export_of_a_lock_is_as_it_was (void)
{
  const LwBox box = { 512, 1792, 1024, 2304 };
  g_autoptr (LwPlan) before = plan_of (COUNTRY, RANGE);
  g_autoptr (LwWorld) locked = lock_region (before, box);
  g_autoptr (LwPlan) after = plan_after (locked, NEW_SEED, (LwVec){ 0, 0 });
  for (int spacing = 2; spacing <= 32; spacing *= 2)
    g_assert_cmpfloat (share_changed (before, after, box, TRUE, spacing, 0.025), ==, 0);
  lw_world_remove_feature (locked, "lock");
  g_autoptr (LwPlan) unlocked = generate (locked);
  g_assert_cmpuint (digest (unlocked), ==, digest (before));
}

static void
a_lock_outlasts_its_features_and_yields_only_to_the_hand (void)
{
  const LwBox box = { 1100, 950, 1750, 1450 };
  g_autoptr (LwPlan) before = plan_of (COUNTRY, RIVER ROAD TOWN WOOD MOUND);
  g_autoptr (LwWorld) locked = lock_region (before, box);
  g_autoptr (LwWorld) others =
      world_of (COUNTRY, "<ecotope type='badlands' points='900,900 1900,900 1900,1600 "
                         "900,1600'/><road id='new' points='1400,300 1400,2200'/>");
  g_autoptr (LwWorld) bare =
      world_with (others, lw_feature_ref (lw_world_find (locked, "lock", NULL)));
  g_autoptr (LwPlan) alone = generate (bare);
  assert_unchanged (before, alone, box);
  g_assert_cmpuint (alone->roads->len, ==, 2);
  g_assert_null (find_problem (alone, "lock", ""));

  g_autoptr (LwWorld) hand =
      world_of (COUNTRY, "<stroke id='more' radius='40' amount='3' points='1620,1050'/><clear "
                         "id='gap' points='1100,1000 1700,1000 1700,1100 1100,1100'/>");
  g_autoptr (LwWorld) raised =
      world_with (locked, lw_feature_ref (lw_world_find (hand, "more", NULL)));
  g_autoptr (LwWorld) cleared =
      world_with (raised, lw_feature_ref (lw_world_find (hand, "gap", NULL)));
  g_autoptr (LwPlan) edited = generate (cleared);
  g_autoptr (GHashTable) old = list_objects (before, (LwBox){ 1101, 1001, 1699, 1099 }, TRUE),
                         now = list_objects (edited, (LwBox){ 1101, 1001, 1699, 1099 }, TRUE);
  g_assert_cmpfloat_with_epsilon (lw_plan_height_at (edited, (LwVec){ 1620, 1050 }),
                                  lw_plan_height_at (before, (LwVec){ 1620, 1050 }) + 3, 0.01);
  g_assert_cmpuint (g_hash_table_size (old), >, 30);
  g_assert_cmpuint (g_hash_table_size (now), ==, 0);
}

static void
a_road_into_a_lock_is_reported (void)
{
  g_autoptr (LwPlan) before = plan_of (COUNTRY, " ");
  g_autoptr (LwWorld) locked = lock_region (before, (LwBox){ 1000, 1000, 1200, 1200 });
  g_autoptr (LwWorld) road = world_of (COUNTRY, "<road id='r' points='500,1100 1100,1100'/>");
  g_autoptr (LwWorld) both = world_with (locked, lw_feature_ref (lw_world_find (road, "r", NULL)));
  g_autoptr (LwPlan) plan = generate (both);
  g_autoptr (LwPlan) fixed =
      plan_after_fix (plan, find_problem (plan, "lock", "enters a locked region"));
  g_assert_cmpuint (fixed->locks->len + fixed->problems->len, ==, 0);
}

/* The checksum catches damage to the text, so here it is the bytes under it that are spoilt. */
static void
a_damaged_lock_is_reported_or_harmless (GRand *random)
{
  g_autoptr (LwPlan) before = plan_of ("width='400' height='400' base='land'",
                                       "<city points='100,100 300,100 300,300 100,300'/><road "
                                       "points='0,200 400,200'/><river points='60,0 60,400'/>");
  g_autoptr (LwWorld) locked = lock_region (before, (LwBox){ 40, 150, 220, 250 });
  const char *text = lw_world_find (locked, "lock", NULL)->baked;
  for (int n = 0; n < 12; n++)
    {
      g_autoptr (GByteArray) bytes = lw_pack_decode (text);
      guint place = n % 2 ? (guint) g_rand_int_range (random, 0, 60)
                          : bytes->len - (guint) g_rand_int_range (random, 1, 3000);
      bytes->data[place] = (guint8) g_rand_int (random);
      g_autofree char *spoilt =
          n > 0 ? lw_pack_encode (bytes) : g_strndup (text, strlen (text) / 2);
      g_autoptr (LwWorld) world = lw_world_copy (locked);
      lw_feature_set_baked (lw_world_edit_feature (world, "lock"), spoilt);
      g_autoptr (LwPlan) plan = generate (world);
      g_assert_true (n > 0 || plan->locks->len == 0);
      g_assert_true (plan->locks->len == 1 ? digest (plan) != 0
                                           : find_problem (plan, "lock", "damaged") != NULL);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/a-reroll-changes-its-region-and-little-else", 2, 30,
                a_reroll_changes_its_region_and_little_else);
  add_property ("/a-lock-holds-its-ground-and-its-objects", 1, 30,
                a_lock_holds_its_ground_and_its_objects);
  add_property ("/a-damaged-lock-is-reported-or-harmless", 1, 60,
                a_damaged_lock_is_reported_or_harmless);
  g_test_add_func ("/a-reroll-of-one-layer-leaves-the-others",
                   a_reroll_of_one_layer_leaves_the_others);
  g_test_add_func ("/a-coarse-export-of-a-lock-is-as-it-was",
                   a_coarse_export_of_a_lock_is_as_it_was);
  g_test_add_func ("/a-lock-outlasts-its-features-and-yields-only-to-the-hand",
                   a_lock_outlasts_its_features_and_yields_only_to_the_hand);
  g_test_add_func ("/a-road-into-a-lock-is-reported", a_road_into_a_lock_is_reported);
  return g_test_run ();
}
