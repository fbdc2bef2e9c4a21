#include "formats/heights/import.h"
#include "formats/world/draft.h"
#include "formats/world/sources.h"
#include "layers/snapshot.h"
#include "tests/core/fixtures.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define SMALL "width='1024' height='1024' base='land' base-height='60' stream-density='1'"
#define WHOLE "<heightmap id='h' src='dems/a.asc' points='0,0 1024,1024' %s/>"
#define STAMP "<heightmap id='s' src='dems/a.asc' points='400,380 656,636' blend='250' %s/>"
#define SAMPLES 33

/* A valley that falls to a level sea in the east. */
static double
sample_of (int col, int row)
{
  return lw_max (round (3.0 * (28 - col) + 1.5 * abs (row - 14) * (col < 28)
                        + 3 * lw_sin (col + 0.3 * row * row) * (col < 24)),
                 0);
}

static void
write_grid (const char *path, double lift)
{
  g_autoptr (GString) text = g_string_new ("ncols 33 nrows 33 cellsize 32");
  for (int row = SAMPLES; row-- > 0;)
    for (int col = 0; col < SAMPLES; col++)
      g_string_append_printf (text, " %.0f", sample_of (col, row) + lift);
  g_assert_true (g_file_set_contents (path, text->str, -1, NULL));
}

/* NOLINTBEGIN(misc-no-recursion): the tests make few folders */
static void
remove_all (const char *path)
{
  g_autoptr (GDir) dir =
      g_file_test (path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open (path, 0, NULL);
  for (const char *name; dir && (name = g_dir_read_name (dir));)
    {
      g_autofree char *inner = g_build_filename (path, name, NULL);
      remove_all (inner);
    }
  g_remove (path);
}
/* NOLINTEND(misc-no-recursion) */

static void
in_scratch (gconstpointer test)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_assert_cmpint (g_chdir (folder), ==, 0);
  g_mkdir_with_parents ("other/deep", 0700);
  g_mkdir ("dems", 0700);
  write_grid ("dems/a.asc", 0);
  (*(void (*const *) (void)) test) ();
  g_assert_cmpint (g_chdir ("/"), ==, 0);
  remove_all (folder);
}

G_GNUC_PRINTF (1, 2)
static LwWorld *
linked (const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_autofree char *features = g_strdup_vprintf (format, args);
  va_end (args);
  g_autoptr (LwWorld) world = world_of (SMALL, features);
  return lw_sources_link (world, "w");
}

/* Takes the world. */
static LwPlan *
plan_from (LwWorld *world)
{
  g_autoptr (LwWorld) own = world;
  return generate (own);
}

/* How many of the file's samples the plan has exactly, with the heightmap in `box`. */
static int
count_exact (const LwPlan *plan, LwBox box, double lift)
{
  g_autoptr (LwTile) tile = lw_plan_tile (
      plan, (LwWindow){ { box.x0, box.y0 },
                        { (box.x1 - box.x0) / (SAMPLES - 1), (box.y1 - box.y0) / (SAMPLES - 1) },
                        0,
                        0,
                        SAMPLES,
                        SAMPLES });
  int exact = 0;
  for (int i = 0; i < SAMPLES * SAMPLES; i++)
    exact += tile->height[i] == sample_of (i % SAMPLES, i / SAMPLES) + lift;
  return exact;
}

static const LwBox all = { 0, 0, 1024, 1024 }, stamp = { 400, 380, 656, 636 };

static void
heights_are_kept_until_more_is_asked_for (void)
{
  g_autoptr (LwPlan) plain = plan_from (linked (WHOLE, ""));
  g_assert_cmpint (count_exact (plain, all, 0), ==, SAMPLES * SAMPLES);
  g_assert_cmpuint (plain->streams->waters->reaches->len + plain->problems->len, ==, 0);
  g_autoptr (LwTile) sea = tile_over (plain, (LwBox){ 900, 0, 1024, 1024 }, 5);
  for (gsize i = 0; i < lw_window_count (&sea->window); i++)
    g_assert_true (sea->height[i] == 0 && lw_tile_is_wet (sea, i));

  const LwBox hill = { 100, 700, 300, 900 };
  g_autoptr (LwPlan) rough = plan_from (linked (WHOLE, "detail='1'"));
  g_assert_cmpfloat (roughness_in (rough, hill, 1), >, 2 * roughness_in (plain, hill, 1));
  g_autoptr (LwPlan) wet = plan_from (linked (WHOLE, "streams='true' seabed='true'"));
  g_assert_cmpuint (wet->streams->waters->reaches->len, >, 0);
  g_assert_cmpfloat (lw_plan_height_at (wet, (LwVec){ 1020, 100 }), <, -1);
}

static void
check_no_step (const LwPlan *plan)
{
  const double gap = 0.01;
  for (int n = 0; n <= 4 * 64; n++)
    {
      LwVec middle = lw_box_centre (stamp), way = lw_heading (n * LW_TURN / (4 * 64));
      LwVec rim = lw_box_nearest (stamp, lw_step (middle, way, 200));
      g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, lw_step (rim, way, gap)),
                                      lw_plan_height_at (plan, lw_step (rim, way, -gap)), 5 * gap);
    }
  g_autoptr (LwTile) line = tile_over (plan, (LwBox){ 0, 500, 1024, 500 }, 1);
  for (int col = 1; col < line->window.cols; col++)
    g_assert_cmpfloat_with_epsilon (line->height[col], line->height[col - 1], 3);
}

static void
a_stamp_is_exact_and_meets_what_is_round_it (void)
{
  g_autoptr (LwPlan) on_land = plan_from (linked (STAMP, "lift='90'"));
  g_assert_cmpint (count_exact (on_land, stamp, 90), ==, SAMPLES * SAMPLES);
  check_no_step (on_land);

  g_autoptr (LwPlan) on_another = plan_from (linked (WHOLE STAMP, "", "lift='-5'"));
  g_assert_cmpint (count_exact (on_another, stamp, -5), ==, SAMPLES * SAMPLES);
  g_assert_cmpfloat (lw_plan_height_at (on_another, (LwVec){ 32, 992 }), ==, sample_of (1, 31));
  check_no_step (on_another);
}

static void
a_sketch_works_on_it_and_changes_only_its_own_ground (void)
{
  g_autoptr (LwPlan) plan = plan_from (
      linked (WHOLE "<mountains id='m' width='300' peak='220' points='150,850 400,880'/>"
                    "<river id='r' width='6' points='500,450 1000,450'/>"
                    "<lake id='l' points='560,700 680,700 680,800 560,800'/>"
                    "<stroke id='up' tool='raise' amount='9' radius='30' points='128,64'/>",
              ""));
  g_assert_cmpuint (lw_problems_count (plan->problems, LW_CONFLICT), ==, 0);
  g_assert_cmpfloat_with_epsilon (highest_in (plan, all), 220, 22);
  g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, (LwVec){ 128, 64 }),
                                  sample_of (4, 2) + 9, 1e-3);
  g_assert_cmpfloat (lw_plan_height_at (plan, (LwVec){ 32, 128 }), ==, sample_of (1, 4));
  g_assert_cmpfloat (lw_plan_height_at (plan, (LwVec){ 620, 750 }), <,
                     lw_waters_lake (plan->land->waters, 0)->level);
  const LwReach *river = lw_waters_reach (plan->land->waters, 0);
  g_assert_cmpint (river->end.kind, ==, LW_END_SEA);
  for (guint i = 0; i < river->nodes->len; i++)
    g_assert_cmpfloat (lw_plan_height_at (plan, lw_nodes (river)[i].at), <,
                       lw_nodes (river)[i].level);
}

static void
a_stamp_on_a_pedestal_can_be_lowered (void)
{
  g_autoptr (LwPlan) high = plan_from (linked (STAMP, "lift='900'"));
  g_autoptr (LwPlan) fixed =
      plan_from (lw_fix_apply (find_problem (high, "s", "above the land")->fixes, high->world));
  g_assert_null (find_problem (fixed, "s", "above the land"));
  g_assert_cmpfloat_with_epsilon (lw_plan_height_at (fixed, (LwVec){ 650, 500 }), 70, 20);
}

static void
a_reroll_leaves_it_alone (void)
{
  g_autoptr (LwPlan) plan =
      plan_from (linked (STAMP "<reroll seed='5' points='0,0 900,0 900,900 0,900'/>", "lift='20'"));
  g_assert_cmpint (count_exact (plan, stamp, 20), ==, SAMPLES * SAMPLES);
  check_no_step (plan);
}

static void
a_missing_file_is_a_conflict_until_it_is_back (void)
{
  g_remove ("dems/a.asc");
  g_autoptr (LwCache) cache = lw_cache_new (G_MAXSIZE);
  g_autoptr (LwWorld) lost = linked (WHOLE, "");
  g_autoptr (LwPlan) without = lw_generate (lost, FALSE, &(LwJob){ 0 }, cache);
  g_assert_cmpint (find_problem (without, "h", "a.asc: cannot be read")->level, ==, LW_CONFLICT);
  for (int lift = 0; lift < 2; lift++)
    {
      write_grid ("dems/a.asc", lift);
      g_autoptr (LwWorld) found = lw_sources_reload (lost);
      g_autoptr (LwWorld) again = lw_sources_reload (found);
      g_assert_true (again == found);
      g_autoptr (LwPlan) plan = lw_generate (found, FALSE, &(LwJob){ 0 }, cache);
      g_assert_cmpint (count_exact (plan, all, lift), ==, SAMPLES * SAMPLES);
    }
}

static void
check_src (const LwWorld *world, const char *id, const char *src)
{
  const LwFeature *feature = lw_world_find (world, id, NULL);
  g_assert_cmpstr (lw_get_text (&feature->settings, "src"), ==, src);
  g_assert_true (lw_is_same_file (lw_feature_path (feature), "dems/a.asc"));
  g_assert_true (feature->kind != &lw_kind_heightmap || feature->source->heights);
}

static LwWorld *
saved_as (const LwWorld *world, const char *path)
{
  g_assert_true (lw_world_save (world, path, NULL));
  return lw_world_load (path, NULL, NULL);
}

static void
src_follows_a_world_to_another_folder (void)
{
  g_autofree char *absolute = g_canonicalize_filename ("dems/a.asc", NULL);
  g_autoptr (LwWorld) first = linked ("<heightmap id='h' src='dems\\a.asc' points='0,0 9,9'/>"
                                      "<picture id='p' src='dems/a.asc' points='0,0 "
                                      "9,9'/><heightmap id='abs' src='%s' points='0,0 9,9'/>",
                                      absolute);
  g_autoptr (LwWorld) world = lw_snapshot_take (first, "then", 1);
  g_autoptr (LwWorld) here = saved_as (world, "w");
  check_src (here, "h", "dems\\a.asc");

  g_assert_cmpint (symlink ("other/deep", "short"), ==, 0);
  g_autoptr (LwWorld) moved = saved_as (here, "short/w");
  check_src (moved, "h", "../../dems/a.asc");
  check_src (moved, "p", "../../dems/a.asc");
  check_src (moved, "abs", absolute);
  check_src (lw_world_snapshot (moved, 0)->world, "h", "../../dems/a.asc");
  g_assert_false (lw_world_snapshot (moved, 0)->altered);
  g_assert_cmpuint (lw_feature_hash (lw_world_find (moved, "h", NULL)), ==,
                    lw_feature_hash (lw_world_find (here, "h", NULL)));

  g_autoptr (LwWorld) foreign =
      world_of (SMALL, "<heightmap id='h' src='C:\\Maps\\a.asc' points='0,0 9,9'/>");
  g_autoptr (LwWorld) beside = lw_sources_link (foreign, "dems/w");
  check_src (beside, "h", "C:\\Maps\\a.asc");
}

static void
src_survives_a_draft (void)
{
  g_autoptr (LwHeights) heights = lw_heights_load ("dems/a.asc", NULL);
  const char *const homes[] = { NULL, "other/w" };
  for (guint n = 0; n < G_N_ELEMENTS (homes); n++)
    {
      g_autoptr (LwWorld) world =
          lw_import_world (heights, "dems/a.asc", homes[n], NULL, NULL, NULL);
      LwDraft *draft = lw_draft_new ("drafts", homes[n], (LwStamp){ 0 }, NULL);
      g_assert_true (lw_draft_write (draft, world, "A", NULL));
      lw_draft_release (draft);
      g_autoptr (GPtrArray) found = lw_drafts_find ("drafts", NULL);
      g_autoptr (LwWorld) recovered = lw_draft_load (found->pdata[0], NULL, NULL);
      lw_draft_discard (g_ptr_array_steal_index (found, 0));
      g_autoptr (LwWorld) saved = saved_as (recovered, "w");
      check_src (saved, ((const LwFeature *) lw_world_layer (saved, 0)->features->pdata[0])->id,
                 "dems/a.asc");
    }
}

static void
a_new_stamp_has_its_true_size_if_that_fits (void)
{
  g_autoptr (LwHeights) heights = lw_heights_load ("dems/a.asc", NULL);
  const char *const worlds[] = { "width='3000' height='2000'", "width='900' height='600'" };
  for (guint n = 0; n < G_N_ELEMENTS (worlds); n++)
    {
      g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (LwWorld) world = world_of (worlds[n], "");
      g_autoptr (LwFeature) feature = lw_import_stamp (heights, "dems/a.asc", "w", NULL, world,
                                                       (LwVec){ 600, 500 }, notes, NULL);
      g_assert_cmpfloat (lw_line_box (feature->points).x1, ==, n ? 750 : 1112);
      g_assert_cmpuint (notes->len, ==, n);
      g_assert_false (lw_feature_relink (feature, "none.asc", NULL, "w", NULL));
      g_assert_cmpstr (lw_get_text (&feature->settings, "src"), ==, "dems/a.asc");
    }
}

#define ADD(test)                                                                                  \
  static void (*const test##_pointer) (void) = test;                                               \
  g_test_add_data_func ("/heightmaps/" #test, &test##_pointer, in_scratch)

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  ADD (heights_are_kept_until_more_is_asked_for);
  ADD (a_stamp_is_exact_and_meets_what_is_round_it);
  ADD (a_sketch_works_on_it_and_changes_only_its_own_ground);
  ADD (a_stamp_on_a_pedestal_can_be_lowered);
  ADD (a_reroll_leaves_it_alone);
  ADD (a_missing_file_is_a_conflict_until_it_is_back);
  ADD (src_follows_a_world_to_another_folder);
  ADD (src_survives_a_draft);
  ADD (a_new_stamp_has_its_true_size_if_that_fits);
  return g_test_run ();
}
