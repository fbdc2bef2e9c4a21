/* Arenas. Walks are measured again here, on the finished heights and water, by a path finder that
 * shares nothing with the search. */
#include "agents/arenas/baseline.h"
#include "agents/forests/trees.h"
#include "agents/locks/baking.h"
#include "layers/geometry/heap.h"
#include "tests/core/fixtures.h"

#include <gio/gio.h>

#define SMALL "width='1024' height='1024' base='land' base-height='100'"
#define DRY SMALL " stream-density='0'"
#define SQUARE "points='300,300 680,300 680,680 300,680'"
#define ARENA(attributes, parts)                                                                   \
  "<arena id='a' effort='200' " attributes " " SQUARE ">" parts "</arena>"
#define TYPED                                                                                      \
  "<base x='350' y='490'/><base x='630' y='490'/>"                                                 \
  "<resource x='350' y='540'/><resource x='630' y='440'/>"                                         \
  "<resource type='gas' x='350' y='440'/><resource type='gas' x='630' y='540'/>"                   \
  "<rock points='490,400 485,430 492,460 488,490 494,520 490,550'/>"

static const LwJob one_thread = { 1 };

static const LwArena *
arena_of (const LwPlan *plan)
{
  return plan->arenas->pdata[0];
}

static LwVec
resource_at (const LwLayout *layout, guint n)
{
  return g_array_index (layout->resources, LwResource, n).at;
}

static LwHash
hash_layout (const LwLayout *layout)
{
  LwHash hash = 0;
  for (int player = 0; player < layout->players; player++)
    hash = lw_hash_point (hash, layout->bases[player].at);
  for (guint n = 0; n < layout->resources->len; n++)
    hash = lw_hash_point (hash, resource_at (layout, n));
  LW_FOR_EACH (const LwLine, spine, layout->rocks)
    for (guint i = 0; i < spine->len; i++)
      hash = lw_hash_point (hash, lw_points (spine)[i]);
  return hash;
}

static LwWorld *
with_default_stored (const LwPlan *plan)
{
  LwWorld *world = lw_world_copy (plan->world);
  lw_arena_store (lw_world_edit_feature (world, "a"), arena_of (plan)->layout);
  return world;
}

typedef struct
{
  LwTile *tile;
  gboolean *open;
  double *metres;
} Terrain;

static void
terrain_clear (Terrain *terrain)
{
  lw_tile_free (terrain->tile);
  g_free (terrain->open);
  g_free (terrain->metres);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Terrain, terrain_clear)

static Terrain
terrain_of (const LwPlan *plan, double spacing)
{
  const LwFeature *feature = arena_of (plan)->ground->feature;
  LwTile *tile =
      tile_over (plan, lw_box_grow (lw_line_box (feature->points), 2 * spacing), spacing);
  const LwWindow *window = &tile->window;
  Terrain terrain = { tile, g_new0 (gboolean, lw_window_count (window)),
                      g_new (double, lw_window_count (window)) };
  double steepest = tan (lw_get (&feature->settings, "max-slope") * LW_DEGREE);
  LwSpan inner = { 1, 1, window->cols - 2, window->rows - 2 };
  LW_FOR_SPAN (inner, col, row)
    {
      gsize i = lw_window_index (window, col, row);
      LwVec at = lw_window_position (window, col, row);
      const LwClaim *claim = lw_claims_spot (plan->claims, LW_USE_GARDEN, at, 0, 0).blocker;
      gboolean on_way = claim && (claim->use == LW_USE_ROAD || claim->use == LW_USE_STREET);
      terrain.open[i] = lw_line_holds (feature->points, at)
                        && (on_way
                            || (!lw_tile_is_wet (tile, i)
                                && lw_length (lw_tile_slope (tile, col, row)) <= steepest));
    }
  return terrain;
}

static gsize
sample_at (const Terrain *terrain, LwVec at)
{
  const LwWindow *window = &terrain->tile->window;
  LwVec off = lw_sub (at, lw_window_position (window, 0, 0));
  return lw_window_index (window, (int) lround (off.x / window->step.x),
                          (int) lround (off.y / window->step.y));
}

static void
walk_from (const Terrain *terrain, LwVec from, gboolean diagonally)
{
  const LwWindow *window = &terrain->tile->window;
  g_autoptr (LwHeap) heap = lw_heap_new ();
  for (gsize i = 0; i < lw_window_count (window); i++)
    terrain->metres[i] = INFINITY;
  guint here = (guint) sample_at (terrain, from);
  double metres = terrain->metres[here] = 0;
  do
    for (int k = 0; k < 9 && metres == terrain->metres[here] && terrain->open[here]; k++)
      {
        int east = k % 3 - 1, north = (k / 3 - 1) * window->cols, next = (int) here + east + north;
        double farther = metres + window->step.x * (east && north ? G_SQRT2 : 1);
        if (terrain->open[next] && terrain->open[next - east] && terrain->open[next - north]
            && (diagonally || !east || !north) && farther < terrain->metres[next])
          lw_heap_push (heap, terrain->metres[next] = farther, (guint) next);
      }
  while (lw_heap_pop (heap, &metres, &here));
}

/* Asserts that all is joined, and returns how far the walks to the nearest resources differ. */
static double
measure_again (const Terrain *terrain, const LwLayout *layout, gboolean diagonally)
{
  double least[2] = { INFINITY, INFINITY }, most[2] = { 0, 0 };
  for (int player = 0; player < layout->players; player++)
    {
      double nearest[2] = { INFINITY, INFINITY };
      walk_from (terrain, layout->bases[player].at, diagonally);
      for (guint n = 0; n < layout->resources->len; n++)
        {
          LwResourceType type = g_array_index (layout->resources, LwResource, n).type;
          double metres = terrain->metres[sample_at (terrain, resource_at (layout, n))];
          g_assert_cmpfloat (metres, <, INFINITY);
          nearest[type] = MIN (nearest[type], metres);
        }
      for (int type = 0; type < 2; type++)
        {
          least[type] = MIN (least[type], nearest[type]);
          most[type] = MAX (most[type], nearest[type]);
        }
    }
  return MAX (most[0] / least[0], most[1] / least[1]) - 1;
}

static LwPlan *
varied_plan (GRand *random, int players)
{
  static const char *const grounds[] = {
    "",
    "<ecotope type='hills' points='0,0 1536,0 1536,1536 0,1536'/>",
    "<ecotope type='plateau' points='700,0 1536,0 1536,1536 900,1536'/>",
    "<mountains width='600' peak='230' points='900,1400 1300,800'/>",
    "<river width='5' points='100,1500 760,800 1536,300'/><road points='400,200 1100,1400'/>",
    "<lake points='650,650 880,680 850,900 660,860'/><road points='0,500 1536,600'/>",
    "<city points='700,700 900,700 900,900 700,900'/>",
  };
  g_autofree char *attributes =
      g_strdup_printf ("width='1536' height='1536' base='land' base-height='100' seed='%d'",
                       g_rand_int_range (random, 0, 100000));
  g_autoptr (GString) points = g_string_new (NULL);
  double radius = g_rand_double_range (random, 300, g_getenv ("LANDWRIGHT_SOAK") ? 700 : 360);
  for (int k = 0, count = g_rand_int_range (random, 4, 9); k < count; k++)
    {
      LwVec at = lw_step ((LwVec){ 768, 768 }, lw_heading ((k + 0.4) * LW_TURN / count),
                          radius * g_rand_double_range (random, 0.8, 1.05));
      g_string_append_printf (points, "%.0f,%.0f ", at.x, at.y);
    }
  return plan_of (attributes, "%s<arena id='a' players='%d' %s points='%s'/>",
                  grounds[g_rand_int_range (random, 0, G_N_ELEMENTS (grounds))], players,
                  g_getenv ("LANDWRIGHT_SOAK") ? "" : "effort='600'", points->str);
}

static void
check_connected_and_fair (GRand *random, int players)
{
  g_autoptr (LwPlan) plan = varied_plan (random, players);
  const LwLayout *layout = arena_of (plan)->layout;
  LW_FOR_EACH (const LwProblem, problem, plan->problems)
    g_test_message ("%s: %s", problem->features[0], problem->message);
  g_assert_nonnull (layout);
  g_assert_cmpint (layout->players, ==, players);
  g_assert_cmpuint (layout->resources->len, ==, 5 * layout->players);
  g_assert_null (find_problem (plan, "a", "reached"));
  g_auto (Terrain) terrain = terrain_of (plan, 1.7);
  double four = measure_again (&terrain, layout, FALSE),
         eight = measure_again (&terrain, layout, TRUE);
  g_test_message ("unfairness %.3f %.3f %.3f", lw_layout_unfairness (layout), four, eight);
  g_assert_cmpfloat (MAX (lw_layout_unfairness (layout), MAX (four, eight)), <, 0.1);
}

static void
two_players (GRand *random)
{
  check_connected_and_fair (random, 2);
}
static void
three_players (GRand *random)
{
  check_connected_and_fair (random, 3);
}
static void
four_players (GRand *random)
{
  check_connected_and_fair (random, 4);
}

static gboolean
is_beaten (const LwFront *front, const double *aims, const LwLayout *but)
{
  LW_FOR_EACH (const LwLayout, layout, front->layouts)
    {
      int aim = 0;
      while (aim < LW_AIMS && layout->aims[aim] >= aims[aim])
        aim++;
      if (aim == LW_AIMS && layout != but)
        return TRUE;
    }
  return FALSE;
}

static double
volume_by_darts (const LwFront *front, GRand *random)
{
  const int darts = 20000;
  int hits = 0;
  for (int n = 0; n < darts; n++)
    {
      double dart[LW_AIMS];
      for (int aim = 0; aim < LW_AIMS; aim++)
        dart[aim] = g_rand_double (random);
      hits += is_beaten (front, dart, NULL);
    }
  return (double) hits / darts;
}

static void
front_beats_random_search (GRand *random)
{
  g_autoptr (LwPlan) plan = varied_plan (random, g_rand_int_range (random, 2, 5));
  const LwArenaGround *ground = arena_of (plan)->ground;
  g_autoptr (LwFront) evolved = lw_arena_search (ground, 1, &one_thread, NULL);
  g_autoptr (LwFront) sampled = lw_arena_search_randomly (ground, 1, &one_thread);
  double volume = volume_by_darts (evolved, random);
  g_test_message ("hypervolume %.4f %.4f", lw_front_hypervolume (evolved),
                  lw_front_hypervolume (sampled));
  g_assert_cmpfloat (volume, >, volume_by_darts (sampled, random));
  g_assert_cmpfloat_with_epsilon (lw_front_hypervolume (evolved), volume, 0.01);
  g_assert_cmpuint (evolved->layouts->len, >=, 10);
  LW_FOR_EACH (const LwLayout, layout, evolved->layouts)
    {
      g_assert_true (layout->connected);
      g_assert_false (is_beaten (evolved, layout->aims, layout));
      for (int aim = 0; aim < LW_AIMS; aim++)
        g_assert_true (layout->aims[aim] >= 0 && layout->aims[aim] <= 1);
    }
}

static void
stop_halfway (double done, double score, gpointer data)
{
  g_assert_false (g_cancellable_is_cancelled (data));
  if (done >= 0.5)
    g_cancellable_cancel (data);
}

static void
search_repeats_and_keeps_pins (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (DRY, ARENA ("players='3'", "<base player='2' x='401.5' y='612.25'/>"));
  const LwArenaGround *ground = arena_of (plan)->ground;
  g_autoptr (LwFront) one = lw_arena_search (ground, 5, &one_thread, NULL);
  g_autoptr (LwFront) many = lw_arena_search (ground, 5, &(LwJob){ 3 }, NULL);
  g_assert_cmpuint (one->layouts->len, ==, many->layouts->len);
  g_assert_cmpuint (one->layouts->len, >, 1);
  LW_FOR_EACH (const LwLayout, layout, one->layouts)
    {
      g_assert_cmpuint (hash_layout (layout), ==, hash_layout (many->layouts->pdata[layout_index]));
      g_assert_true (layout->bases[1].pinned && !layout->bases[0].pinned);
      g_assert_cmpfloat (lw_distance (layout->bases[1].at, (LwVec){ 401.5, 612.25 }), ==, 0);
    }
  g_assert_cmpfloat (lw_layout_unfairness (arena_of (plan)->layout), <, 0.1);
  g_autoptr (GCancellable) stop = g_cancellable_new ();
  g_assert_null (
      lw_arena_search (ground, 5, &(LwJob){ 1, stop }, &(LwProgress){ stop_halfway, stop }));
}

static void
stored_layout_is_not_searched (void)
{
  g_autoptr (LwPlan) searched = plan_of (DRY, ARENA ("", ""));
  g_autoptr (LwPlan) draft = lw_generate (searched->world, TRUE, &one_thread, NULL);
  g_assert_false (arena_of (searched)->is_stored);
  g_assert_null (arena_of (draft)->layout);

  g_autoptr (LwWorld) stored = with_default_stored (searched);
  g_autofree char *text = lw_world_format (stored);
  g_autoptr (LwWorld) world = world_from_text (text);
  g_autoptr (LwPlan) plan = generate (world);
  const LwLayout *layout = arena_of (searched)->layout;
  g_assert_true (arena_of (plan)->is_stored);
  g_assert_cmpmem (arena_of (plan)->layout->aims, sizeof layout->aims, layout->aims,
                   sizeof layout->aims);
  g_assert_cmpuint (digest (plan), ==, digest (searched));
  g_assert_cmpuint (lw_arena_search_key (arena_of (plan)->ground, 1), ==,
                    lw_arena_search_key (arena_of (searched)->ground, 1));

  g_autoptr (LwWorld) reseeded = lw_world_copy (world);
  lw_set (&reseeded->settings, "seed", 99);
  g_autoptr (LwPlan) other = lw_generate (reseeded, TRUE, &one_thread, NULL);
  g_assert_cmpuint (hash_layout (arena_of (other)->layout), ==, hash_layout (layout));

  g_autoptr (LwWorld) grown = lw_world_copy (world);
  LwFeature *feature = lw_world_edit_feature (grown, "a");
  lw_arena_move_base (feature, 1, (LwVec){ 600, 400 });
  lw_set (&feature->settings, "players", 3);
  g_autoptr (LwPlan) again = generate (grown);
  g_assert_false (arena_of (again)->is_stored);
  g_assert_cmpint (arena_of (again)->layout->players, ==, 3);
  g_assert_cmpfloat (lw_distance (arena_of (again)->layout->bases[1].at, (LwVec){ 600, 400 }), ==,
                     0);
}

static void
layout_goes_along_with_its_outline (void)
{
  g_autoptr (LwWorld) world =
      world_of (DRY, ARENA ("", "<layout within='200,290,580,670'/>" TYPED));
  const LwFeature *feature = lw_world_find (world, "a", NULL);
  g_autoptr (LwLine) spine = lw_part_spine_get (lw_feature_find_part (feature, &lw_part_rock));
  g_assert_cmpfloat (
      lw_distance (lw_part_place_get (feature->parts->pdata[1]), (LwVec){ 450, 500 }), ==, 0);
  g_assert_cmpfloat (lw_distance (lw_points (spine)[0], (LwVec){ 590, 410 }), ==, 0);
  g_assert_null (lw_arena_follow_outline (feature));

  g_autoptr (LwFeature) reshaped = lw_feature_copy (feature);
  lw_points (reshaped->points)[0].x -= 50;
  g_autoptr (LwFeature) followed = lw_arena_follow_outline (reshaped);
  g_assert_cmpuint (lw_feature_hash (followed), ==, lw_feature_hash (reshaped));
}

static void
changed_ground_is_reported (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (DRY, "<river width='1' points='560,1024 560,0'/>" ARENA ("", TYPED));
  const LwProblem *problem = find_problem (plan, "a", "cannot be reached");
  g_assert_true (arena_of (plan)->is_stored);
  g_assert_false (arena_of (plan)->layout->connected);
  g_assert_cmpint (problem->level, ==, LW_CONFLICT);
  g_assert_cmpstr (problem->fixes[0].label, ==, "Search Again");
  g_autoptr (LwWorld) fixed = lw_fix_apply (&problem->fixes[0], plan->world);
  g_autoptr (LwPlan) again = generate (fixed);
  g_assert_true (arena_of (again)->layout->connected);
  g_assert_cmpuint (lw_problems_count (again->problems, LW_CONFLICT), ==, 0);

  g_autoptr (LwPlan) bridged = plan_of (
      DRY, "<river width='1' points='560,1024 560,0'/><road points='200,600 800,660'/>" ARENA (
               "", TYPED));
  g_assert_true (arena_of (bridged)->layout->connected);
  g_assert_null (find_problem (bridged, "a", "cannot be reached"));
}

#define WOOD "<forest density='1' points='100,100 900,100 900,900 100,900'/>"

static void
rocks_bar_the_way_and_bases_are_level (void)
{
  g_autoptr (LwPlan) plan = plan_of (DRY, WOOD ARENA ("", TYPED));
  g_autoptr (LwPlan) bare = plan_of (DRY, WOOD);
  const LwLayout *layout = arena_of (plan)->layout;
  g_auto (Terrain) terrain = terrain_of (plan, 1.5);
  walk_from (&terrain, (LwVec){ 450, 475 }, TRUE);
  g_assert_cmpfloat (terrain.metres[sample_at (&terrain, (LwVec){ 530, 475 })], >, 160);
  g_assert_cmpfloat (terrain.metres[sample_at (&terrain, (LwVec){ 530, 475 })], <, 260);
  LwVec rock = { 492, 460 }, base = layout->bases[0].at;
  g_assert_cmpfloat (lw_plan_height_at (plan, rock), >, lw_plan_height_at (bare, rock) + 3);
  for (int k = 0; k < 8; k++)
    g_assert_cmpfloat_with_epsilon (
        lw_plan_height_at (plan, lw_step (base, lw_heading (k), layout->base_radius)),
        lw_plan_height_at (plan, base), 0.001);
  g_assert_cmpfloat (lw_plan_height_at (plan, (LwVec){ 250, 490 }), ==,
                     lw_plan_height_at (bare, (LwVec){ 250, 490 }));

  const LwVec places[] = { rock, base, resource_at (layout, 0) };
  guint felled = 0;
  for (guint n = 0; n < G_N_ELEMENTS (places); n++)
    {
      LwBox box = lw_box_around (places[n], places[n], n == 1 ? 11 : 4);
      g_autoptr (GArray) trees = lw_trees_within (plan, box);
      g_autoptr (GArray) before = lw_trees_within (bare, box);
      g_assert_cmpuint (trees->len, ==, 0);
      felled += before->len;
    }
  g_assert_cmpuint (felled, >, 0);
}

#define STRONGER                                                                                   \
  "<road points='200,430 800,430'/><stroke tool='flatten' radius='20' height='112' "               \
  "points='494,520'/>"

static void
rocks_give_way (void)
{
  g_autoptr (LwPlan) plan = plan_of (DRY, STRONGER ARENA ("", TYPED));
  g_autoptr (LwPlan) bare = plan_of (DRY, STRONGER);
  const LwLine *road = ((const LwRoad *) plan->roads->pdata[0])->way->line;
  for (guint i = 0; i < road->len; i++)
    g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, lw_points (road)[i]),
                                    lw_plan_height_at (bare, lw_points (road)[i]), 0.001);
  g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, (LwVec){ 494, 520 }), 112, 0.001);
  g_assert_nonnull (memchr (arena_of (plan)->layout->cells, LW_CELL_ROCK, LW_ARENA_CELLS));
}

static void
lock_keeps_a_stored_layout_whole (void)
{
  g_autoptr (LwPlan) plan = plan_of (DRY, ARENA ("", TYPED));
  const LwVec corners[] = { { 320, 380 }, { 560, 380 }, { 560, 470 }, { 320, 470 } };
  g_autoptr (LwLine) outline = g_array_append_vals (lw_line_new (), corners, 4);
  g_autoptr (LwWorld) world = lw_world_copy (plan->world);
  double cell = 0;
  lw_world_add_feature (world, 0, lw_lock_bake (plan, outline, &one_thread, &cell, NULL));
  g_autoptr (LwPlan) locked = generate (world);
  g_assert_null (find_problem (locked, "a", ""));
  g_auto (Terrain) terrain = terrain_of (locked, 1.5);
  walk_from (&terrain, (LwVec){ 450, 475 }, TRUE);
  g_assert_cmpfloat (terrain.metres[sample_at (&terrain, (LwVec){ 530, 475 })], >, 160);
}

static void
what_cannot_be_done_is_a_conflict (void)
{
  static const struct
  {
    const char *world, *features, *words;
  } cases[] = {
    { DRY, "<arena id='a' points='300,300 320,300 310,320'/>", "too small" },
    { DRY, "<arena id='a' points='3000,300 3400,300 3100,720'/>", "outside the world" },
    { DRY, "<arena id='a' effort='100' points='300,300 600,600 900,900'/>", "no room" },
    { "width='4200' height='256'", "<arena id='a' points='0,0 4200,0 4200,256'/>", "too large" },
    { "width='1024' height='1024'", ARENA ("", ""), "100% water" },
    { DRY, ARENA ("", "<base x='50' y='50'/>"), "player 1: it is outside" },
    { DRY, ARENA ("", TYPED "<base x='490' y='620'/>"), "more bases than players" },
    { DRY, ARENA ("", TYPED "<rock points='1,2 three'/>"), "not a list" },
  };
  g_autoptr (LwCache) cache = lw_cache_new (G_MAXSIZE);
  for (guint n = 0; n < G_N_ELEMENTS (cases); n++)
    {
      g_autoptr (LwWorld) world = world_of (cases[n].world, cases[n].features);
      g_autoptr (LwPlan) plan = lw_generate (world, FALSE, &one_thread, cache);
      const LwProblem *problem = find_problem (plan, "a", cases[n].words);
      g_test_message ("%s", cases[n].words);
      g_assert_nonnull (problem);
      g_assert_cmpint (problem->level, ==, LW_CONFLICT);
      g_assert_nonnull (problem->fixes[0].label);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/arenas/connected-and-fair/two", 1, 14, two_players);
  add_property ("/arenas/connected-and-fair/three", 1, 14, three_players);
  add_property ("/arenas/connected-and-fair/four", 1, 14, four_players);
  add_property ("/arenas/front-beats-random-search", 1, 6, front_beats_random_search);
  g_test_add_func ("/arenas/search-repeats-and-keeps-pins", search_repeats_and_keeps_pins);
  g_test_add_func ("/arenas/stored-layout-is-not-searched", stored_layout_is_not_searched);
  g_test_add_func ("/arenas/layout-goes-along-with-its-outline",
                   layout_goes_along_with_its_outline);
  g_test_add_func ("/arenas/changed-ground-is-reported", changed_ground_is_reported);
  g_test_add_func ("/arenas/rocks-bar-the-way-and-bases-are-level",
                   rocks_bar_the_way_and_bases_are_level);
  g_test_add_func ("/arenas/rocks-give-way", rocks_give_way);
  g_test_add_func ("/arenas/lock-keeps-a-stored-layout-whole", lock_keeps_a_stored_layout_whole);
  g_test_add_func ("/arenas/what-cannot-be-done-is-a-conflict", what_cannot_be_done_is_a_conflict);
  return g_test_run ();
}
