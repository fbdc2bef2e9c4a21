#include "layers/history.h"
#include "tests/core/fixtures.h"

static void
assert_reads (const LwWorld *world, const char *expected)
{
  g_autofree char *text = lw_world_format (world);
  g_assert_cmpstr (text, ==, expected);
}

static void
every_command_is_undone_and_redone_exactly (GRand *random)
{
  g_autoptr (LwWorld) first = random_world (random);
  g_autoptr (LwHistory) history = lw_history_new (first);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (texts, lw_world_format (first));
  for (int n = 0; n < 40; n++)
    {
      lw_history_commit (history, "Edit", NULL, random_edit (random, lw_history_world (history)));
      g_ptr_array_add (texts, lw_world_format (lw_history_world (history)));
    }
  for (guint n = texts->len - 1; n-- > 0;)
    {
      g_assert_true (lw_history_undo (history));
      assert_reads (lw_history_world (history), texts->pdata[n]);
    }
  g_assert_false (lw_history_undo (history));
  for (guint n = 1; n < texts->len; n++)
    {
      g_assert_true (lw_history_redo (history));
      assert_reads (lw_history_world (history), texts->pdata[n]);
    }
  g_assert_false (lw_history_redo (history));
}

static void
set_seed (LwHistory *history, const char *gesture, double seed)
{
  LwWorld *world = lw_world_copy (lw_history_world (history));
  lw_set (&world->settings, "seed", seed);
  lw_history_commit (history, "Seed", gesture, world);
}

static double
seed_of (const LwHistory *history)
{
  return lw_get (&lw_history_world (history)->settings, "seed");
}

static void
a_gesture_is_one_step (void)
{
  g_autoptr (LwWorld) world = lw_world_new ();
  g_autoptr (LwHistory) history = lw_history_new (world);
  set_seed (history, "drag", 1);
  set_seed (history, "drag", 2);
  lw_history_end_gesture (history);
  set_seed (history, "drag", 3);
  g_assert_true (lw_history_abandon_gesture (history));
  g_assert_cmpfloat (seed_of (history), ==, 2);
  g_assert_null (lw_history_redo_label (history));
  lw_history_undo (history);
  g_assert_cmpfloat (seed_of (history), ==, 0);
}

static void
it_is_modified_unless_it_is_what_was_saved (void)
{
  g_autoptr (LwWorld) world = lw_world_new ();
  g_autoptr (LwHistory) history = lw_history_new (world);
  set_seed (history, "drag", 1);
  g_assert_true (lw_history_is_modified (history));
  lw_history_mark_saved (history);
  set_seed (history, "drag", 2);
  g_assert_true (lw_history_is_modified (history));
  lw_history_undo (history);
  g_assert_false (lw_history_is_modified (history));
}

static void
a_new_layer_goes_where_its_kind_belongs (void)
{
  g_autoptr (LwWorld) world = lw_world_new ();
  g_assert_cmpuint (lw_world_add_layer (world, "edits"), ==, 0);
  g_assert_cmpuint (lw_world_add_layer (world, "landscape"), ==, 0);
  g_assert_cmpuint (lw_world_add_layer (world, "water"), ==, 1);
  g_assert_cmpuint (lw_world_add_layer (world, "landscape"), ==, 1);
}

static void
twins_get_different_ids (GRand *random)
{
  g_autoptr (LwWorld) world = lw_world_new ();
  lw_world_add_layer (world, "landscape");
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    {
      LwFeature *first = random_feature (random, *kind, lw_world_box (world)),
                *second = lw_feature_copy (first);
      lw_world_add_feature (world, 0, first);
      lw_world_add_feature (world, 0, second);
      g_assert_cmpstr (first->id, !=, second->id);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/every-command-is-undone-and-redone-exactly", 5, 300,
                every_command_is_undone_and_redone_exactly);
  add_property ("/twins-get-different-ids", 1, 10, twins_get_different_ids);
  g_test_add_func ("/a-gesture-is-one-step", a_gesture_is_one_step);
  g_test_add_func ("/it-is-modified-unless-it-is-what-was-saved",
                   it_is_modified_unless_it_is_what_was_saved);
  g_test_add_func ("/a-new-layer-goes-where-its-kind-belongs",
                   a_new_layer_goes_where_its_kind_belongs);
  return g_test_run ();
}
