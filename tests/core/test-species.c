/* Species in the document. */
#include "formats/map/paint.h"
#include "layers/species.h"
#include "tests/core/fixtures.h"

#define WOOD                                                                                       \
  "<world width='512' height='512' base='land'><layer><forest points='0,0 512,0 512,512 "          \
  "0,512'/></layer>"

static void
species_survive_saving_with_all_that_was_typed (void)
{
  g_autoptr (LwWorld) world = world_from_text (
      "<world><!-- above --><species id='a&amp;b' name='&lt;Ær&gt;' mood='glad' height='7'>\r\n"
      "\t# ]]&gt; &lt;b&gt; &amp;amp;\r\n\tstart -> A(1)<!-- within -->\n\n\t  F\n"
      "<![CDATA[\tA(x) if x < 2 -> &(9) F]]>\n</species><layer/><species id='oak' "
      "enabled='no'/></world>");
  g_autofree char *saved = lw_world_format (world);
  g_autoptr (LwWorld) reloaded = world_from_text (saved);
  g_autofree char *again = lw_world_format (reloaded);
  g_assert_cmpstr (again, ==, saved);
  const LwSpecies *species = lw_species_find (reloaded->species, "a&b");
  g_assert_cmpstr (species->rules, ==,
                   "# ]]> <b> &amp;\nstart -> A(1)\n\n  F\nA(x) if x < 2 -> &(9) F");
  g_assert_cmpstr (lw_species_title (species), ==, "<Ær>");
  static const char *const kept[] = { "<!-- above -->\n  <species", "<!-- within -->",
                                      "mood=\"glad\"", "<species id=\"oak\" enabled=\"false\"/>" };
  for (guint n = 0; n < G_N_ELEMENTS (kept); n++)
    g_assert_nonnull (strstr (saved, kept[n]));
}

static void
a_species_needs_an_id_of_its_own (void)
{
  static const char *const cases[][2] = { { "<world>\n<species/></world>",
                                            "w:2: <species> has no “id”" },
                                          { "<world><species id='a'/>\n<species id='a'/></world>",
                                            "w:2: the species “a” is given twice" } };
  for (guint n = 0; n < G_N_ELEMENTS (cases); n++)
    {
      g_autoptr (GError) error = NULL;
      g_assert_null (lw_world_parse (cases[n][0], strlen (cases[n][0]), "w", NULL, &error));
      g_assert_cmpstr (error->message, ==, cases[n][1]);
    }
}

static void
what_is_left_unsaid_comes_from_the_built_in_species (void)
{
  g_autoptr (LwWorld) world = world_from_text (
      "<world><species id='pine' height='9'/><species id='yew' group='conifer'/></world>");
  g_autoptr (GPtrArray) all = lw_world_species (world);
  const LwSpecies *pine = lw_species_find (all, "pine");
  g_assert_cmpuint (all->len, ==, lw_built_in_species ()->len + 1);
  g_assert_cmpfloat (lw_get (&pine->settings, "height"), ==, 9);
  g_assert_cmpint (lw_get_int (&pine->settings, "group"), ==, LW_GROUP_CONIFER);
  g_assert_cmpstr (pine->rules, ==, lw_species_find (lw_built_in_species (), "pine")->rules);
  g_assert_cmpstr (lw_species_find (all, "yew")->rules, ==, lw_species_find (all, "spruce")->rules);
}

static void
an_edit_changes_a_copy_and_its_map_until_it_is_reset (void)
{
  const LwWindow window = { { 0, 0 }, { 1, 1 }, 200, 200, 32, 32 };
  g_autoptr (LwWorld) plain = world_from_text (WOOD "</world>");
  g_autoptr (LwWorld) edited = lw_world_copy (plain);
  lw_species_set_rules (lw_world_edit_species (edited, "oak"), "start -> F pitch leaf");
  g_autoptr (LwWorld) reset = lw_world_copy (edited);
  lw_world_forget_species (reset, "oak");
  g_autoptr (LwPlan) before = generate (plain), after = generate (edited), back = generate (reset);
  g_assert_cmpuint (plain->species->len, ==, 0);
  g_assert_cmpuint (lw_map_fingerprint (after, window, 0), !=,
                    lw_map_fingerprint (before, window, 0));
  g_assert_cmpuint (lw_map_fingerprint (back, window, 0), ==,
                    lw_map_fingerprint (before, window, 0));
}

static void
bad_rules_are_kept_and_reported_and_something_is_drawn (void)
{
  g_autoptr (LwWorld) world = world_from_text (
      WOOD "<species id='oak'>start -> F [</species>"
           "<species id='weed' colour='greenish'>start -> F\nF -> F F</species></world>");
  g_autoptr (LwPlan) plan = generate (world);
  g_assert_cmpint (find_problem (plan, "oak", "line 1, column 12")->level, ==, LW_CONFLICT);
  g_assert_nonnull (find_problem (plan, "weed", "explode"));
  g_assert_nonnull (find_problem (plan, "weed", "greenish"));
  g_assert_cmpstr (lw_species_find (world->species, "oak")->rules, ==, "start -> F [");
  LW_FOR_EACH (const LwPlant, plant, plan->woods->plants)
    g_assert_cmpuint (plant->model->skeletons[0]->leaves->len, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/species-survive-saving-with-all-that-was-typed",
                   species_survive_saving_with_all_that_was_typed);
  g_test_add_func ("/a-species-needs-an-id-of-its-own", a_species_needs_an_id_of_its_own);
  g_test_add_func ("/what-is-left-unsaid-comes-from-the-built-in-species",
                   what_is_left_unsaid_comes_from_the_built_in_species);
  g_test_add_func ("/an-edit-changes-a-copy-and-its-map-until-it-is-reset",
                   an_edit_changes_a_copy_and_its_map_until_it_is_reset);
  g_test_add_func ("/bad-rules-are-kept-and-reported-and-something-is-drawn",
                   bad_rules_are_kept_and_reported_and_something_is_drawn);
  return g_test_run ();
}
