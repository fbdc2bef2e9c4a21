#include "formats/world/draft.h"
#include "layers/error.h"
#include "tests/core/fixtures.h"

#include <glib/gstdio.h>

static char *own_folder;

/* In a scratch folder. GLib's own isolation of tests leaks its paths. */
static char *
scratch (const char *name)
{
  return g_build_filename (own_folder, name, NULL);
}

static void
remove_all (const char *path)
{
  g_autoptr (GDir) dir = g_dir_open (path, 0, NULL);
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  for (const char *name; dir && (name = g_dir_read_name (dir));)
    g_ptr_array_add (paths, g_build_filename (path, name, NULL));
  LW_FOR_EACH (const char, inner, paths)
    g_remove (inner);
  g_remove (path);
}

static void
in_scratch (gconstpointer test)
{
  g_autofree char *own = own_folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *drafts = scratch ("drafts");
  (*(void (*const *) (void)) test) ();
  remove_all (drafts);
  remove_all (own);
}

static guint
count_found (const char *drafts, const char *path)
{
  g_autoptr (GPtrArray) found = lw_drafts_find (drafts, path);
  return found->len;
}

static LwDraft *
draft_of (const char *drafts, const char *path, const char *attributes)
{
  g_autoptr (LwWorld) world = world_of (attributes, ISLAND);
  LwDraft *draft = lw_draft_new (drafts, path, path ? lw_stamp_file (path) : (LwStamp){ 0 }, NULL);
  g_assert_true (lw_draft_write (draft, world, "Île\n[two]", NULL));
  return draft;
}

static void
a_draft_is_found_only_while_nobody_holds_it (void)
{
  g_autofree char *drafts = scratch ("drafts");
  g_autofree char *path = scratch ("not \xff UTF-8");
  g_assert_true (g_file_set_contents (path, "<world/>", -1, NULL));
  LwDraft *mine = draft_of (drafts, path, "seed='4'");
  g_autoptr (LwDraft) theirs = draft_of (drafts, path, "seed='5'");
  g_assert_cmpuint (count_found (drafts, NULL), ==, 0);
  lw_draft_release (mine);
  g_assert_cmpuint (count_found (drafts, "/another"), ==, 0);
  g_assert_cmpuint (count_found (drafts, path), ==, 1);

  g_autoptr (GPtrArray) found = lw_drafts_find (drafts, NULL);
  g_assert_cmpuint (count_found (drafts, NULL), ==, 0);
  LwDraft *draft = g_ptr_array_steal_index (found, 0);
  g_autoptr (LwWorld) world = lw_draft_load (draft, NULL, NULL);
  g_assert_cmpfloat (lw_get (&world->settings, "seed"), ==, 4);
  g_assert_cmpstr (draft->title, ==, "Île\n[two]");
  g_assert_cmpstr (draft->path, ==, path);
  g_assert_true (lw_stamps_agree (draft->stamp, lw_stamp_file (path)));
  g_autofree char *folder = g_strdup (draft->folder);
  lw_draft_discard (draft);
  g_assert_false (g_file_test (folder, G_FILE_TEST_EXISTS));
}

static void
a_draft_of_what_was_then_saved_is_not_offered (void)
{
  g_autofree char *drafts = scratch ("drafts");
  g_autofree char *path = scratch ("w");
  g_autoptr (LwWorld) world = world_of ("seed='4'", ISLAND);
  lw_draft_release (draft_of (drafts, path, "seed='4'"));
  lw_draft_release (draft_of (drafts, NULL, "seed='4'"));
  g_assert_cmpuint (count_found (drafts, NULL), ==, 2);
  g_assert_true (lw_world_save (world, path, NULL));
  g_assert_cmpuint (count_found (drafts, NULL), ==, 1);
}

static void
saving_notices_other_content_and_nothing_else (void)
{
  g_autofree char *path = scratch ("w");
  g_autoptr (GError) error = NULL;
  LwStamp stamp;
  g_assert_true (g_file_set_contents (path, "<world seed='1'/>", -1, NULL));
  g_autoptr (LwWorld) world = lw_world_load_stamped (path, &stamp, NULL, NULL);
  g_assert_true (g_file_set_contents (path, "<world seed='2'/>", -1, NULL));
  LwStamp theirs = lw_stamp_file (path);
  g_assert_false (lw_world_save_stamped (world, path, &stamp, &stamp, &error));
  g_assert_error (error, LW_ERROR, LW_ERROR_CHANGED);
  g_assert_true (lw_stamps_agree (theirs, lw_stamp_file (path)));

  g_assert_true (g_file_set_contents (path, "<world seed='1'/>", -1, NULL));
  g_assert_true (lw_world_save_stamped (world, path, &stamp, &stamp, NULL));
  g_assert_true (lw_stamps_agree (stamp, lw_stamp_file (path)));
  g_unlink (path);
  g_assert_true (lw_world_save_stamped (world, path, &stamp, &stamp, NULL));
}

int
main (int argc, char **argv)
{
  static void (*const tests[]) (void) = { a_draft_is_found_only_while_nobody_holds_it,
                                          a_draft_of_what_was_then_saved_is_not_offered,
                                          saving_notices_other_content_and_nothing_else };
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/drafts/held", &tests[0], in_scratch);
  g_test_add_data_func ("/drafts/saved", &tests[1], in_scratch);
  g_test_add_data_func ("/saving/changed-on-disk", &tests[2], in_scratch);
  return g_test_run ();
}
