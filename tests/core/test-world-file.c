#include "tests/core/fixtures.h"

#define EVERYTHING "tests/worlds/format-1.landwright"

static char *
fixture_text (const char *path)
{
  g_autofree char *full = g_build_filename (g_getenv ("SOURCE_DIR"), path, NULL);
  g_autoptr (GMappedFile) file = g_mapped_file_new (full, FALSE, NULL);
  g_assert_nonnull (file);
  return g_strndup (g_mapped_file_get_contents (file), g_mapped_file_get_length (file));
}

static void
saving_twice_gives_the_same_bytes (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    lw_world_add_feature (world, 0, random_feature (random, *kind, lw_world_box (world)));
  g_autofree char *first = lw_world_format (world);
  g_autoptr (LwWorld) reloaded = world_from_text (first);
  g_autofree char *second = lw_world_format (reloaded);
  g_assert_cmpstr (first, ==, second);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        const LwFeature *again = lw_world_find (reloaded, feature->id, NULL);
        g_assert_cmpuint (lw_feature_hash (again), ==, lw_feature_hash (feature));
        g_assert_cmpstr (lw_feature_title (again), ==, lw_feature_title (feature));
      }
}

static void
format_1_opens_whole (void)
{
  g_autofree char *text = fixture_text (EVERYTHING);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (LwWorld) world = lw_world_parse (text, strlen (text), "f", warnings, NULL);
  g_autofree char *saved = lw_world_format (world);
  /* Saving changes the generator's number, and nothing else. */
  *(strstr (text, "generator=\"1\"") + strlen ("generator=\"")) = '0' + LW_GENERATOR_VERSION;
  g_assert_cmpstr (saved, ==, text);
  g_assert_cmpfloat (lw_feature_height (lw_world_find (world, "ridge", NULL), 1), ==, 210.5);
  g_assert_cmpstr (lw_world_find (world, "isle", NULL)->properties->pdata[1], ==,
                   "north & \"south\"");
  g_ptr_array_add (warnings, NULL);
  g_autofree char *all = g_strjoinv ("\n", (char **) warnings->pdata);
  g_assert_nonnull (strstr (all, "f:3: <world> has no attribute “studio:rev”"));
  g_assert_nonnull (strstr (all, "f:13: this version does not generate this <volcano>"));
}

static void
moving_one_feature_changes_one_line (void)
{
  g_autoptr (LwWorld) world = load_fixture (EVERYTHING);
  g_autoptr (LwWorld) moved = lw_world_copy (world);
  lw_points (lw_world_edit_feature (moved, "isle")->points)[0].x += 10;
  g_autofree char *before = lw_world_format (world);
  g_autofree char *after = lw_world_format (moved);
  g_auto (GStrv) old_lines = g_strsplit (before, "\n", -1);
  g_auto (GStrv) new_lines = g_strsplit (after, "\n", -1);
  guint changed = 0;
  g_assert_cmpuint (g_strv_length (old_lines), ==, g_strv_length (new_lines));
  for (guint i = 0; old_lines[i]; i++)
    changed += !g_str_equal (old_lines[i], new_lines[i]);
  g_assert_cmpuint (changed, ==, 1);
}

static void
deleting_keeps_what_stood_before (void)
{
  g_autoptr (LwWorld) world = load_fixture (EVERYTHING);
  g_autoptr (LwWorld) edited = lw_world_copy (world);
  lw_world_remove_feature (edited, "ridge");
  lw_world_remove_feature (edited, "dunes");
  lw_world_remove_layer (edited, 1);
  g_autofree char *text = lw_world_format (edited);
  g_assert_nonnull (strstr (text, "<volcano"));
  g_assert_nonnull (strstr (text, "<!-- the saddle is the pass -->"));
  g_assert_nonnull (strstr (text, "<!-- between layers -->"));
}

#define IN_LAYER(xml) "<world>\n<layer>\n" xml "\n</layer></world>"

static void
a_bad_file_is_told_its_line_and_cause (void)
{
  static const char *const cases[][2] = {
    { "", "f:1: the file is empty" },
    { "\n<world format='2'/>",
      "f:2: this world has format 2, and this version of Landwright reads up to format 1" },
    { "<world format='one'/>", "f:1: format: “one” is not a version number" },
    { "<map/>", "f:1: this is not a Landwright world" },
    { "<world>\n<layer>\n</world>", "f:3: Opening and ending tag mismatch" },
    { "\n<!DOCTYPE world [<!ENTITY a 'b'>]><world/>", "f:2: a world file may not have a DOCTYPE" },
    { "<world width='-5'/>", "f:1: width: -5 is negative, and outside the range 64 to 131072" },
    { "<world width='NaN'/>", "f:1: width: “NaN” is not a finite number" },
    { "<world width='81,92'/>", "f:1: width: “81,92” has a comma" },
    { "<world seed='1.5'/>", "f:1: seed: “1.5” is not a whole number" },
    { "<world base='lava'/>", "f:1: base: “lava” is not one of sea, land" },
    { "<world seed='1' SEED='2'/>", "f:1: “SEED” is given twice" },
    { "<world>\n<coast points='0,0 1,1 2,0'/></world>",
      "f:2: <coast> must stand inside a <layer>" },
    { IN_LAYER ("<coast/>"), "f:3: <coast> has no “points”" },
    { IN_LAYER ("<coast points='1,2 3,4'/>"), "f:3: points: at least 3 points are needed, not 2" },
    { IN_LAYER ("<lake points='1,5,2 3,4 5,6'/>"), "f:3: points: “1,5,2” is not x,y" },
    { IN_LAYER ("<river points='1,2 3,inf'/>"), "f:3: points: “inf” is not a finite number" },
    { IN_LAYER ("<river points='1,2 3,1e9'/>"), "f:3: points: “3,1e9” is more than" },
    { IN_LAYER ("<volcano id='a'/>\n<stroke id='a' points='1,2'/>"),
      "f:4: the id “a” is already used on line 3" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_assert_null (lw_world_parse (cases[i][0], strlen (cases[i][0]), "f", NULL, &error));
      g_autofree char *start = g_strndup (error->message, strlen (cases[i][1]));
      g_assert_cmpstr (start, ==, cases[i][1]);
    }
}

static void
a_truncated_file_is_refused (void)
{
  g_autofree char *text = fixture_text (EVERYTHING);
  for (gsize length = 0; length < (gsize) (strstr (text, "</world>") - text); length += 7)
    {
      g_autoptr (GError) error = NULL;
      g_assert_null (lw_world_parse (text, length, "f", NULL, &error));
      g_assert_true (g_str_has_prefix (error->message, "f:"));
    }
}

static void
it_reads_the_same_however_it_was_saved (void)
{
  static const char *const encodings[] = { "UTF-8",    "UTF-16", "UTF-16BE",
                                           "UTF-16LE", "UTF-32", "WINDOWS-1252" };
  const char *typed = "\r\n<?xml version='1.0' encoding='UTF-8'?>\r\n<World Name='Ærø €' BASE=' "
                      "Land '>\r\n<LAYER kind='Water'>"
                      "<River ID='a' width=' 2.50 ' points=' 1, 2\r\n\t3 ,4e1 '/></LAYER></World>";
  g_autoptr (LwWorld) plain =
      world_from_text ("<world name='Ærø €' base='land'><layer kind='water'><river id='a' "
                       "width='2.5' points='1,2 3,40'/></layer></world>");
  g_autofree char *expected = lw_world_format (plain);
  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      gsize length = 0;
      g_autofree char *bytes = g_convert (typed, -1, encodings[i], "UTF-8", NULL, &length, NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (LwWorld) world = lw_world_parse (bytes, length, "f", NULL, &error);
      g_assert_no_error (error);
      g_autofree char *text = lw_world_format (world);
      g_assert_cmpstr (text, ==, expected);
    }
}

static void
a_control_character_cannot_spoil_a_file (void)
{
  g_autoptr (LwWorld) world = lw_world_new ();
  lw_set_text (&world->settings, "name", "a\x01\tb\xff");
  g_autofree char *text = lw_world_format (world);
  g_autoptr (LwWorld) reloaded = world_from_text (text);
  g_assert_cmpstr (lw_get_text (&reloaded->settings, "name"), ==, "a\tb\xef\xbf\xbd");
}

static void
a_missing_id_is_made_and_saved (void)
{
  g_autoptr (LwWorld) world = world_of ("", "<stroke points='1,2'/><stroke points='1,2'/>");
  g_autofree char *text = lw_world_format (world);
  g_autoptr (LwWorld) reloaded = world_from_text (text);
  LW_FOR_EACH (const LwFeature, feature, lw_world_layer (world, 0)->features)
    {
      g_assert_nonnull (strstr (text, feature->id));
      g_assert_true (lw_world_find (reloaded, feature->id, NULL)
                     == lw_world_layer (reloaded, 0)->features->pdata[feature_index]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/saving-twice-gives-the-same-bytes", 10, 1000, saving_twice_gives_the_same_bytes);
  g_test_add_func ("/format-1-opens-whole", format_1_opens_whole);
  g_test_add_func ("/moving-one-feature-changes-one-line", moving_one_feature_changes_one_line);
  g_test_add_func ("/deleting-keeps-what-stood-before", deleting_keeps_what_stood_before);
  g_test_add_func ("/a-bad-file-is-told-its-line-and-cause", a_bad_file_is_told_its_line_and_cause);
  g_test_add_func ("/a-truncated-file-is-refused", a_truncated_file_is_refused);
  g_test_add_func ("/it-reads-the-same-however-it-was-saved",
                   it_reads_the_same_however_it_was_saved);
  g_test_add_func ("/a-control-character-cannot-spoil-a-file",
                   a_control_character_cannot_spoil_a_file);
  g_test_add_func ("/a-missing-id-is-made-and-saved", a_missing_id_is_made_and_saved);
  return g_test_run ();
}
