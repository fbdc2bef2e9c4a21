#include "formats/world/differences.h"
#include "layers/history.h"
#include "layers/snapshot.h"
#include "tests/core/fixtures.h"

#define WHEN 1741944600
#define POND "<lake id='pond' name='Étang' depth='7' points='100,100 900,100 900,900'/>"
#define LOCK(data) "<lock id='held' points='0,0 50,0 50,50'><baked>" data "</baked></lock>"
#define STROKE(id) "<stroke id='" id "' points='5,5'/>"

static void
become (LwWorld **world, LwWorld *next)
{
  lw_world_unref (*world);
  *world = next;
}

static void
assert_same (const LwWorld *a, const LwWorld *b)
{
  g_autofree char *first = lw_world_format (a);
  g_autofree char *second = lw_world_format (b);
  g_assert_cmpstr (first, ==, second);
}

/* Saves, replaces text as someone would by hand, and reads that. A `limit` of 0 replaces all. */
static LwWorld *
reread (const LwWorld *world, const char *find, const char *put, guint limit, guint warned)
{
  g_autofree char *saved = lw_world_format (world);
  g_autoptr (GString) text = g_string_new (saved);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_assert_true (!find || g_string_replace (text, find, put, limit) > 0);
  LwWorld *again = lw_world_parse (text->str, text->len, "w", warnings, &error);
  g_assert_no_error (error);
  guint count = 0;
  LW_FOR_EACH (const char, warning, warnings)
    count += strstr (warning, "not as it was taken") != NULL;
  g_assert_cmpuint (count, ==, warned);
  return again;
}

static void
snapshots_survive_saving (GRand *random)
{
  g_autoptr (LwWorld) first = random_world (random);
  g_autoptr (LwHistory) history = lw_history_new (first);
  g_autoptr (GPtrArray) taken = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_world_unref);
  for (int n = 0; n < 24; n++)
    {
      lw_history_commit (history, "Edit", NULL, random_edit (random, lw_history_world (history)));
      if (n % 6)
        continue;
      g_ptr_array_add (taken, lw_world_ref (lw_history_world (history)));
      lw_history_commit (history, "Take", NULL,
                         lw_snapshot_take (lw_history_world (history), "<é> & \"\n\1", WHEN));
    }
  g_autoptr (LwWorld) again = reread (lw_history_world (history), NULL, NULL, 0, 0);
  assert_same (again, lw_history_world (history));
  LW_FOR_EACH (const LwWorld, then, taken)
    {
      g_autoptr (LwWorld) restored = lw_snapshot_restore (again, then_index);
      g_assert_cmpuint (restored->snapshots->len, ==, taken->len);
      while (restored->snapshots->len > then_index)
        become (&restored, lw_snapshot_delete (restored, then_index));
      assert_same (restored, then);
    }
}

static LwWorld *
twice_taken (const char *features)
{
  LwWorld *world = world_of (SEA_WORLD, features);
  become (&world, lw_snapshot_take (world, "One", WHEN));
  become (&world, lw_snapshot_take (world, "Two", WHEN));
  return world;
}

static void
a_feature_is_stored_once_for_all_snapshots (void)
{
  g_autoptr (LwWorld) world = twice_taken (LOCK ("QkFLRUQ="));
  become (&world, reread (world, NULL, NULL, 0, 0));
  g_assert_true (lw_world_find (world, "held", NULL)
                 == lw_world_find (lw_world_snapshot (world, 1)->world, "held", NULL));
  lw_world_edit_feature (world, "held"); /* an equal copy */
  become (&world, lw_snapshot_take (world, "Three", WHEN));
  g_autofree char *text = lw_world_format (world);
  g_auto (GStrv) parts = g_strsplit (text, "QkFLRUQ=", -1);
  g_assert_cmpuint (g_strv_length (parts) - 1, ==, 2);
}

static void
a_snapshot_keeps_the_parts_of_a_feature (void)
{
  g_autoptr (LwWorld) then = world_of (
      SEA_WORLD, "<dungeon id='crypt' points='5,5'><!-- hall --><room width='7' mood='grim'/>"
                 "<trap/><tile x='3' type='water'/></dungeon>");
  g_autoptr (LwWorld) world = lw_snapshot_take (then, "One", WHEN);
  lw_feature_remove_part (lw_world_edit_feature (world, "crypt"), 1);
  become (&world, lw_snapshot_take (world, "Two", WHEN));
  become (&world, reread (world, NULL, NULL, 0, 0));
  g_assert_cmpuint (lw_world_find (world, "crypt", NULL)->parts->len, ==, 1);
  assert_same (lw_world_snapshot (world, 0)->world, then);
}

static void
editing_the_present_by_hand_leaves_snapshots_alone (void)
{
  const char *edits[][2] = { { "depth=\"7\"", "depth=\"9\"" }, { "<lake", "<gone" } };
  g_autoptr (LwWorld) world = twice_taken (POND);
  for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
    {
      g_autoptr (LwWorld) edited = reread (world, edits[i][0], edits[i][1], 1, 0);
      become (&edited, lw_snapshot_restore (edited, 1));
      assert_same (edited, world);
    }
}

static void
an_edit_that_reaches_a_snapshot_is_told_and_remembered (void)
{
  const char *edits[][2] = { { "depth=\"7\"", "depth=\"9\"" },
                             { "<stored sum=\"", "<stored sum=\"0" },
                             { "<use ", "<unused " },
                             { "3072", "4000" } };
  g_autoptr (LwWorld) world = twice_taken (POND);
  for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
    {
      g_autoptr (LwWorld) edited = reread (world, edits[i][0], edits[i][1], 0, 2);
      become (&edited, reread (edited, NULL, NULL, 0, 0));
      g_assert_true (lw_world_snapshot (edited, 0)->altered);
    }
  g_autoptr (LwWorld) laid_out = reread (world, "\n  ", "\r\n\t", 0, 0);
  assert_same (laid_out, world);
}

static void
what_is_not_understood_is_kept (void)
{
  g_autoptr (LwWorld) world = world_from_text (
      "<world xmlns:x='urn:x'><layer><!--a--><lake id='l' x:y='1' points='0,0 9,0 "
      "9,9'><x:z/></lake></layer>"
      "<species id='fir'>start -> F(1)</species>"
      "<snapshots><!--b--><snapshot name='Typed' by='me'><!--c--><world><layer><use sum='1'/>"
      "<lake id='l' points='0,0 8,0 8,8'/></layer></world><d/></snapshot>"
      "<stored sum='1'><volcano id='v'/></stored><!--e--></snapshots></world>");
  become (&world, lw_snapshot_take (world, "Taken", WHEN));
  g_autoptr (LwWorld) again = reread (world, NULL, NULL, 0, 0);
  g_autofree char *text = lw_world_format (again);
  const char *pieces[] = { "<!--b-->", "by=\"me\"", "<!--c-->", "<d/>",
                           "<volcano", "<!--e-->",  "8,0 8,8" };
  for (guint i = 0; i < G_N_ELEMENTS (pieces); i++)
    g_assert_nonnull (strstr (text, pieces[i]));
  assert_same (again, world);
}

static void
bad_snapshots_are_refused_with_their_line (void)
{
  const char *cases[][2] = {
    { "<snapshot/>", "w:2: <snapshot> has no <world>" },
    { "<snapshot taken='noon'><world/></snapshot>", "w:2: taken:" },
    { "<snapshot><world>\n<snapshots/></world></snapshot>", "w:3: a snapshot cannot" },
    { "<stored sum='1'>\n<lake/></stored>", "w:3: <lake> has no" },
    { "<stored sum='1'>" POND
      "</stored><snapshot><world><layer><use sum='1'/>\n<use sum='1'/></layer></world></snapshot>",
      "w:3: the id" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree char *text =
          g_strdup_printf ("<world><snapshots>\n%s</snapshots></world>", cases[i][0]);
      g_assert_null (lw_world_parse (text, strlen (text), "w", NULL, &error));
      g_assert_true (g_str_has_prefix (error->message, cases[i][1]));
    }
}

static void
snapshots_need_no_new_plan (void)
{
  g_autoptr (LwWorld) world = world_of (SEA_WORLD, ISLAND);
  g_autoptr (LwWorld) taken = lw_snapshot_take (world, "One", WHEN);
  g_autoptr (LwWorld) renamed = lw_snapshot_rename (taken, 0, "Uno");
  g_assert_cmpstr (lw_world_snapshot (taken, 0)->name, ==, "One");
  g_assert_cmpstr (lw_world_snapshot (renamed, 0)->name, ==, "Uno");
  g_assert_true (lw_worlds_share_content (world, renamed));
  lw_set (&renamed->settings, "seed", 5);
  g_assert_false (lw_worlds_share_content (world, renamed));
  lw_world_remove_feature (taken, "isle");
  g_assert_false (lw_worlds_share_content (world, taken));
}

static void
differences_are_named (void)
{
  const char *cases[][3] = {
    { POND, POND, "" },
    { POND, "", "Étang/Lake, removed;" },
    { "", POND, "Étang/Lake, added;" },
    { POND, "<lake id='pond' name='Étang' depth='9' points='130,140 930,140 930,940'/>",
      "Étang/Lake: Depth 7\u00a0m → 9\u00a0m, moved 50.0\u00a0m;" },
    { "<river id='r' points='0,0 9,9'/>",
      "<river id='r' x='1' points='0,0,4 9,8'><property name='a'/></river>",
      "r/River: 1 point moved, point heights, properties, other attributes;" },
    { LOCK ("AAAA"), LOCK ("BBBB"), "held/*: contents;" },
    { STROKE ("a") STROKE ("b"), STROKE ("b") STROKE ("a"), "*/Layer: order of features;" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LwWorld) then = world_of (SEA_WORLD, cases[i][0]),
                          now = world_of (SEA_WORLD, cases[i][1]);
      g_autoptr (LwComparison) comparison = lw_comparison_new (then, now);
      g_autoptr (GString) said = g_string_new (NULL);
      LW_FOR_EACH (const LwDifference, difference, comparison->differences)
        {
          g_autoptr (LwWorld) reverted = lw_comparison_revert (comparison, difference);
          assert_same (reverted, then);
          g_string_append_printf (said, "%s/%s;", difference->title, difference->detail);
        }
      if (!g_pattern_match_simple (cases[i][2], said->str))
        g_error ("“%s” is not like “%s”", said->str, cases[i][2]);
    }
}

static void
one_stroke_comes_back_in_its_place (void)
{
  g_autoptr (LwWorld) then =
      world_of (SEA_WORLD, STROKE ("a") STROKE ("b") STROKE ("c") STROKE ("d"));
  g_autoptr (LwWorld) now = world_of (SEA_WORLD, STROKE ("a") STROKE ("d") STROKE ("e"));
  g_autoptr (LwWorld) wanted =
      world_of (SEA_WORLD, STROKE ("a") STROKE ("c") STROKE ("d") STROKE ("e"));
  g_autoptr (LwComparison) comparison = lw_comparison_new (then, now);
  g_autoptr (LwWorld) reverted =
      lw_comparison_revert (comparison, comparison->differences->pdata[1]);
  assert_same (reverted, wanted);
}

static void
reverting_every_difference_gives_the_old_world (GRand *random)
{
  g_autoptr (LwWorld) then = random_world (random), now = lw_world_ref (then);
  lw_world_add_layer (then, "edits");
  for (int n = 0; n < 25; n++)
    become (&now, random_edit (random, now));
  become (&now, lw_world_copy (now));
  lw_world_add_feature (now, lw_world_add_layer (now, "water"),
                        random_feature (random, &lw_kind_lake, lw_world_box (now)));
  for (int round = 0;; round++)
    {
      g_autoptr (LwComparison) comparison = lw_comparison_new (then, now);
      const GPtrArray *left = comparison->differences;
      g_assert_cmpint (round, <, 200);
      if (left->len == 0)
        break;
      become (&now, lw_comparison_revert (
                        comparison, left->pdata[g_rand_int_range (random, 0, (int) left->len)]));
    }
  g_assert_cmpuint (now->layers->len, ==, then->layers->len);
  g_assert_cmpuint (lw_settings_hash (&now->settings, 0), ==,
                    lw_settings_hash (&then->settings, 0));
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    {
      g_autoptr (GPtrArray) were = lw_world_collect (then, *kind),
                            are = lw_world_collect (now, *kind);
      g_assert_cmpuint (are->len, ==, were->len);
      LW_FOR_EACH (const LwFeature, was, were)
        g_assert_cmpuint (lw_feature_hash (are->pdata[was_index]), ==, lw_feature_hash (was));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/snapshots/survive-saving", 10, 300, snapshots_survive_saving);
  g_test_add_func ("/snapshots/stored-once", a_feature_is_stored_once_for_all_snapshots);
  g_test_add_func ("/snapshots/parts", a_snapshot_keeps_the_parts_of_a_feature);
  g_test_add_func ("/snapshots/present-edited", editing_the_present_by_hand_leaves_snapshots_alone);
  g_test_add_func ("/snapshots/altered", an_edit_that_reaches_a_snapshot_is_told_and_remembered);
  g_test_add_func ("/snapshots/unknown-kept", what_is_not_understood_is_kept);
  g_test_add_func ("/snapshots/bad", bad_snapshots_are_refused_with_their_line);
  g_test_add_func ("/snapshots/no-new-plan", snapshots_need_no_new_plan);
  g_test_add_func ("/differences/named", differences_are_named);
  g_test_add_func ("/differences/stroke-in-place", one_stroke_comes_back_in_its_place);
  add_property ("/differences/all-reverted", 30, 1000,
                reverting_every_difference_gives_the_old_world);
  return g_test_run ();
}
