#include "formats/world/draft.h"
#include "layers/error.h"
#include "tests/core/fixtures.h"

#include <glib/gstdio.h>

/* In the test's own scratch folder. */
static char *
scratch (const char *name)
{
  g_mkdir_with_parents (g_get_user_data_dir (), 0700);
  return g_build_filename (g_get_user_data_dir (), name, NULL);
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
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/drafts/held", a_draft_is_found_only_while_nobody_holds_it);
  g_test_add_func ("/drafts/saved", a_draft_of_what_was_then_saved_is_not_offered);
  g_test_add_func ("/saving/changed-on-disk", saving_notices_other_content_and_nothing_else);
  return g_test_run ();
}
