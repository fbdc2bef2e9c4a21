/* The world is a pure function of the document, and every change has a reach. */
#include "formats/map/paint.h"
#include "layers/history.h"
#include "tests/core/fixtures.h"

#include <gio/gio.h>

#define RANGE "<mountains id='ridge' width='1100' peak='250' points='900,2200 2100,2300'/>"
#define TOWN "<city id='town' points='600,600 1000,600 1000,1000 600,1000'/>"

static const LwJob two_threads = { 2 };

/* Wherever the fingerprints agree, the editor keeps its old pixels. */
static void
assert_fingerprints_are_honest (const LwPlan *before, const LwPlan *after)
{
  LwSpan tiles = { 0, 0, 7, 7 };
  LW_FOR_SPAN (tiles, col, row)
    {
      LwWindow window = { { 0, 0 }, { 9, 9 }, 40 * col, 40 * row, 40, 40 };
      if (lw_map_fingerprint (before, window, LW_STYLE_NATURAL)
          != lw_map_fingerprint (after, window, LW_STYLE_NATURAL))
        continue;
      g_autofree guint32 *old_pixels = lw_paint_map (before, window, LW_STYLE_NATURAL);
      g_autofree guint32 *new_pixels = lw_paint_map (after, window, LW_STYLE_NATURAL);
      g_assert_cmpmem (old_pixels, lw_window_count (&window) * 4, new_pixels,
                       lw_window_count (&window) * 4);
    }
}

static void
edits_and_undos_end_where_a_fresh_start_does (GRand *random)
{
  g_autoptr (LwWorld) first = random_world (random);
  g_autoptr (LwHistory) history = lw_history_new (first);
  g_autoptr (LwCache) cache = lw_cache_new ((gsize) 8 << 20);
  g_autoptr (LwPlan) plan = lw_generate (first, FALSE, &two_threads, cache);
  for (int step = 0; step < 7; step++)
    {
      int command = g_rand_int_range (random, 0, 6);
      if (command == 0)
        lw_history_undo (history);
      else if (command == 1)
        lw_history_redo (history);
      else
        lw_history_commit (history, "Edit", NULL, random_edit (random, lw_history_world (history)));
      if (command == 2)
        lw_plan_unref (lw_generate (lw_history_world (history), TRUE, &two_threads, cache));
      g_autoptr (LwPlan) before = plan;
      plan = lw_generate (lw_history_world (history), FALSE, &two_threads, cache);
      assert_fingerprints_are_honest (before, plan);
    }
  g_autofree char *saved = lw_world_format (lw_history_world (history));
  g_autoptr (LwWorld) reloaded = world_from_text (saved);
  g_autoptr (LwPlan) fresh = lw_generate (reloaded, FALSE, &(LwJob){ 1 }, NULL);
  g_assert_cmpuint (digest (plan), ==, digest (fresh));
}

typedef struct
{
  GCancellable *cancellable;
  gulong microseconds;
} Fuse;

static gpointer
burn (gpointer data)
{
  const Fuse *fuse = data;
  g_usleep (fuse->microseconds);
  g_cancellable_cancel (fuse->cancellable);
  return NULL;
}

/* Wherever the cancellation happens to land, the outcome must be the same. */
static void
cancelled_work_leaves_nothing_half_made (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  g_autoptr (LwCache) cache = lw_cache_new (G_MAXSIZE);
  for (gulong wait = 1000; wait < 200000; wait *= 3)
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      Fuse fuse = { cancellable, wait };
      GThread *thread = g_thread_new (NULL, burn, &fuse);
      LwPlan *plan = lw_generate (world, FALSE, &(LwJob){ 2, cancellable }, cache);
      g_thread_join (thread);
      g_clear_pointer (&plan, lw_plan_unref);
      g_assert_null (lw_generate (world, FALSE, &(LwJob){ 2, cancellable }, cache));
    }
  g_autoptr (LwPlan) resumed = lw_generate (world, FALSE, &two_threads, cache);
  g_autoptr (LwPlan) fresh = generate (world);
  g_assert_cmpuint (digest (resumed), ==, digest (fresh));
}

static void
tiles_of_any_size_agree (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  g_autoptr (LwPlan) plan = generate (world);
  g_autoptr (LwTile) whole = tile_over (plan, plan->land->box, 7.3);
  for (int n = 0; n < 300; n++)
    {
      LwWindow part = whole->window;
      part.col0 = g_rand_int_range (random, 0, part.cols - 3);
      part.row0 = g_rand_int_range (random, 0, part.rows - 3);
      part.cols = part.rows = 3;
      g_autoptr (LwTile) tile = lw_plan_tile (plan, part);
      LwSpan all = lw_window_all (&part);
      LW_FOR_SPAN (all, col, row)
        g_assert_cmpfloat (
            tile->height[3 * row + col], ==,
            whole->height[lw_window_index (&whole->window, part.col0 + col, part.row0 + row)]);
    }
}

static guint
count_made (const char *features, LwCache *cache)
{
  g_autoptr (LwWorld) world = world_of (SEA_WORLD, features);
  guint before = lw_cache_count_made (cache);
  lw_plan_unref (lw_generate (world, FALSE, &two_threads, cache));
  return lw_cache_count_made (cache) - before;
}

static void
only_what_an_edit_reaches_is_made_again (void)
{
  g_autoptr (LwCache) cache = lw_cache_new (G_MAXSIZE);
  /* The coast, the range, the swells, the land, the streams, the town and its fields. */
  g_assert_cmpuint (count_made (ISLAND RANGE TOWN, cache), ==, 7);
  /* The streams. */
  g_assert_cmpuint (count_made (ISLAND RANGE TOWN "<stroke radius='30' points='2400,900'/>", cache),
                    ==, 1);
  /* The new town, and its fields. */
  g_assert_cmpuint (
      count_made (ISLAND RANGE TOWN "<city points='2000,600 2400,600 2400,1000'/>", cache), ==, 2);
  /* The land and the streams, but neither the coast nor the range. */
  g_assert_cmpuint (count_made (ISLAND RANGE "<lake points='2000,600 2400,600 2400,1000'/>", cache),
                    ==, 2);
  g_assert_cmpuint (count_made (TOWN RANGE ISLAND, cache), ==, 0);
}

static void
only_a_disabled_layer_changes_the_world (void)
{
  g_autoptr (LwWorld) world = world_of (SEA_WORLD, ISLAND);
  g_autoptr (LwPlan) plain = generate (world);
  g_autoptr (LwWorld) hidden =
      world_from_text ("<world " SEA_WORLD "><layer name='x' visible='false' locked='true'>" ISLAND
                       "</layer><layer enabled='false'>" RANGE "</layer></world>");
  g_autoptr (LwPlan) same = generate (hidden);
  g_assert_cmpuint (digest (same), ==, digest (plain));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/edits-and-undos-end-where-a-fresh-start-does", 2, 150,
                edits_and_undos_end_where_a_fresh_start_does);
  add_property ("/cancelled-work-leaves-nothing-half-made", 2, 40,
                cancelled_work_leaves_nothing_half_made);
  add_property ("/tiles-of-any-size-agree", 2, 60, tiles_of_any_size_agree);
  g_test_add_func ("/only-what-an-edit-reaches-is-made-again",
                   only_what_an_edit_reaches_is_made_again);
  g_test_add_func ("/only-a-disabled-layer-changes-the-world",
                   only_a_disabled_layer_changes_the_world);
  return g_test_run ();
}
