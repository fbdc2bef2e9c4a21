/* Rules are parsed, rewritten and drawn as docs/vegetation.md says. */
#include "agents/trees/mesh.h"
#include "agents/trees/model.h"
#include "tests/core/fixtures.h"

static LwSkeleton *
grown (const char *rules, int generations, LwHash seed)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LwGrammar) grammar = lw_grammar_parse (rules, &error);
  LwSkeleton *skeleton = grammar ? lw_skeleton_grow (grammar, generations, seed, &error) : NULL;
  g_assert_no_error (error);
  return skeleton;
}

static guint
branches_of (const char *rules, int generations)
{
  g_autoptr (LwSkeleton) skeleton = grown (rules, generations, 1);
  return skeleton->branches->len;
}

/* The last branch, in lengths of the first. */
static LwVec3
last_branch (const char *rules)
{
  g_autoptr (LwSkeleton) skeleton = grown (rules, 5, 1);
  const LwBranch *first = &g_array_index (skeleton->branches, LwBranch, 0),
                 *last = first + skeleton->branches->len - 1;
  return lw_scale3 (lw_sub3 (last->to, last->from), 1 / first->to.z);
}

static void
every_module_is_rewritten_once_a_generation (void)
{
  const char *algae = "start -> A\nA -> F A B\nB -> F A";
  g_assert_cmpuint (branches_of (algae, 5), ==, 1 + 2 + 3 + 5 + 8);
  g_assert_cmpuint (branches_of ("start -> F\nF -> F[+F]F[-F]F", 3), ==, 125);
  g_assert_cmpuint (
      branches_of ("start -> A(4)\nA(n) if n > 0 -> F A(n - 1)\nA(n) else -> F F", 30), ==, 6);
  g_assert_cmpuint (
      branches_of ("start -> A(1) A(1, 2) # A -> F\n  F\nA(x) -> F\nA(x, y) -> F F F", 1), ==, 5);
}

static void
arithmetic_follows_the_usual_order (void)
{
  static const struct
  {
    const char *text;
    double value;
  } cases[] = {
    { "1 + 2 * 3", 7 },
    { "(1 + 2) * 3", 9 },
    { "8 / 2 / 2", 2 },
    { "9 - 3 - 2", 4 },
    { "2 ^ 3 ^ 2", 512 },
    { "-2 ^ 2", -4 },
    { "2 * -k", -6 },
    { "min(k, 2) + max(k, 2)", 5 },
    { "sqrt(abs(-16))", 4 },
    { "sin(30) + cos(60) + floor(.7)", 1 },
    { "1 < 2 and not 2 <= 1", 1 },
    { "1 or 1 and 0", 1 },
    { "(k == 3) + (k != 3) + (k >= 3)", 2 },
    { "random(5, 5)", 5 },
  };
  for (guint n = 0; n < G_N_ELEMENTS (cases); n++)
    {
      g_autofree char *rules = g_strdup_printf ("k = 1 + 2\nstart -> F(1) F(%s)", cases[n].text);
      g_assert_cmpfloat_with_epsilon (last_branch (rules).z, cases[n].value, 1e-5);
    }
}

static void
the_turtle_turns_in_three_dimensions (void)
{
  static const struct
  {
    const char *moves;
    LwVec3 way;
  } cases[] = {
    { "pitch(90)", { 1, 0, 0 } },
    { "^(90)", { -1, 0, 0 } },
    { "turn(90)", { 0, 1, 0 } },
    { "-(90)", { 0, -1, 0 } },
    { "roll(90) pitch(90)", { 0, 1, 0 } },
    { "[ pitch(90) F ]", { 0, 0, 1 } },
    { "|", { 0, 0, -1 } },
    { "pitch(90) roll(70) level pitch(90)", { 0, 0, -1 } },
    { "pitch(90) sag(1)", { G_SQRT2 / 2, 0, -G_SQRT2 / 2 } },
  };
  for (guint n = 0; n < G_N_ELEMENTS (cases); n++)
    {
      g_autofree char *rules = g_strdup_printf ("start -> F %s F", cases[n].moves);
      g_assert_cmpfloat (lw_length3 (lw_sub3 (last_branch (rules), cases[n].way)), <, 1e-5);
    }
}

static void
rules_are_chosen_by_weight_and_seed (void)
{
  const char *rules = "start -> A\nA -> A A\nA weight 0 -> leaf(1, 1) leaf\n";
  g_autoptr (LwModel) never = lw_model_new (rules, 8);
  g_assert_nonnull (strstr (never->fault, "draw nothing"));
  rules = "start -> A(12)\nA(n) if n > 0 -> A(n - 1) A(n - 1)\nA(n) else weight 3 -> F\nA(n) else "
          "-> leaf";
  g_autoptr (LwSkeleton) first = grown (rules, 20, 1), again = grown (rules, 20, 1),
                         other = grown (rules, 20, 2);
  g_assert_cmpuint (first->branches->len + first->leaves->len, ==, 4096);
  g_assert_cmpfloat_with_epsilon (first->leaves->len, 1024, 110);
  g_assert_cmpmem (first->leaves->data, first->leaves->len * sizeof (LwLeaf), again->leaves->data,
                   again->leaves->len * sizeof (LwLeaf));
  g_assert_cmpuint (first->leaves->len, !=, other->leaves->len);
}

static void
a_fault_gives_its_place_and_cause (void)
{
  static const char *const cases[][2] = {
    { "start -> F\n  [ F", "line 2, column 3: this “[” is not closed" },
    { "start -> F ]", "line 1, column 12: this “]”" },
    { "start -> Ästchen FF\nÄstchen -> F", "line 1, column 18: “FF” has no rule" },
    { "start -> F(x)", "line 1, column 12: “x” is no parameter" },
    { "start -> F(1 +)", "line 1, column 15: expected a number, not “)”" },
    { "start -> F(1", "the rules end here" },
    { "start -> F(1,5)", "column 10: “F” does not take" },
    { "start -> A(1)\nA -> F", "column 10: “A” does not take" },
    { "start F", "column 7: expected “->”" },
    { "start -> A A -> F", "a line of its own" },
    { "A -> F", "no rule “start" },
    { "start -> F F(1 / 0)", "column 12: a value of “F”" },
    { "start -> turn(sqrt(-1)) F", "column 10: a value of “turn”" },
    { "start -> move", "draw nothing" },
    { "start -> F\nF -> F F F", "explode, to more than 40000 branches" },
    { "start -> F A\nA -> [ A A A A ]", "steps" },
  };
  for (guint n = 0; n < G_N_ELEMENTS (cases); n++)
    {
      g_autoptr (LwModel) model = lw_model_new (cases[n][0], 60);
      if (!model->fault || !strstr (model->fault, cases[n][1]))
        g_error ("%s gave: %s", cases[n][0], model->fault);
    }
  g_autofree char *brackets = g_strnfill (20000, '(');
  g_autofree char *deep = g_strconcat ("start -> F", brackets, NULL);
  g_autoptr (LwModel) model = lw_model_new (deep, 1);
  g_assert_nonnull (strstr (model->fault, "nested too deeply"));
}

static void
assert_sound_mesh (const LwSkeleton *skeleton)
{
  g_autoptr (LwTreeMesh) mesh = lw_tree_mesh_new (skeleton);
  for (const LwMeshPart *part = mesh->parts; part < mesh->parts + LW_TREE_PARTS; part++)
    for (guint n = 0; n < part->indices->len; n++)
      {
        g_assert_cmpuint (g_array_index (part->indices, guint32, n), <, part->vertices->len);
        g_assert_cmpfloat (lw_length3 (lw_vec3_of (lw_mesh_corner (part, n)->position)), <, 2);
        g_assert_cmpfloat_with_epsilon (lw_length3 (lw_vec3_of (lw_mesh_corner (part, n)->normal)),
                                        1, 1e-4);
      }
}

static void
triangles_face_the_way_of_their_normals (void)
{
  g_autoptr (LwSkeleton) skeleton =
      grown ("start -> F [ pitch(50) F leaf ] turn(120) F roll leaf", 1, 1);
  g_autoptr (LwTreeMesh) mesh = lw_tree_mesh_new (skeleton);
  g_assert_cmpuint (mesh->parts[LW_PART_LEAVES].indices->len, ==, 12);
  for (const LwMeshPart *part = mesh->parts; part < mesh->parts + LW_TREE_PARTS; part++)
    for (guint n = 0; n < part->indices->len; n += 3)
      {
        LwVec3 p[3];
        for (guint k = 0; k < 3; k++)
          p[k] = lw_vec3_of (lw_mesh_corner (part, n + k)->position);
        g_assert_cmpfloat (lw_dot3 (lw_cross3 (lw_sub3 (p[1], p[0]), lw_sub3 (p[2], p[0])),
                                    lw_vec3_of (lw_mesh_corner (part, n)->normal)),
                           >, 0);
      }
}

static void
the_symbol_is_the_tree_from_above (void)
{
  g_autoptr (LwSkeleton) skeleton = grown ("start -> F pitch(90) leaf(1, 0.5)", 1, 1);
  g_autoptr (LwCrown) crown = lw_crown_new (skeleton);
  g_assert_cmpfloat (lw_crown_at (crown, 0, (LwVec){ 0.5, 0 }).cover, >, 0.99);
  g_assert_cmpfloat (lw_crown_at (crown, 0, (LwVec){ -0.5, 0 }).cover, ==, 0);
  g_assert_cmpfloat (lw_crown_at (crown, 0, (LwVec){ 0, 0.5 }).cover, ==, 0);
}

static void
every_built_in_species_has_a_full_crown (void)
{
  LW_FOR_EACH (const LwSpecies, species, lw_built_in_species ())
    {
      g_autoptr (LwModel) model =
          lw_model_new (species->rules, lw_get_int (&species->settings, "generations"));
      g_assert_cmpstr (model->fault, ==, NULL);
      g_assert_cmpuint (model->skeletons[0]->leaves->len, >, 300);
      g_assert_cmpfloat (model->skeletons[0]->radius, !=, model->skeletons[1]->radius);
      assert_sound_mesh (model->skeletons[0]);
      g_assert_cmpfloat (
          lw_crown_at (lw_model_crown (model, 0), LW_CROWN_LEVELS - 1, (LwVec){ 0, 0 }).cover, >,
          0.5);
    }
}

/* As a designer's rules are at each keystroke. */
static void
mistyped_rules_give_a_fault_or_a_sound_tree (GRand *random)
{
  static const char keys[] = "()[],.-+*/^<>=#\n 0199eFs";
  const GPtrArray *all = lw_built_in_species ();
  for (int round = 0; round < 25; round++)
    {
      const LwSpecies *species = all->pdata[g_rand_int_range (random, 0, (int) all->len)];
      g_autoptr (GString) rules = g_string_new (species->rules);
      int at = g_rand_int_range (random, 0, (int) rules->len);
      g_string_erase (rules, at, g_rand_boolean (random));
      g_string_insert_c (rules, at, keys[g_rand_int_range (random, 0, sizeof keys - 1)]);
      g_autoptr (LwModel) model = lw_model_new (rules->str, 30);
      if (model->fault)
        continue;
      assert_sound_mesh (model->skeletons[0]);
      g_assert_true (isfinite (lw_crown_at (lw_model_crown (model, 0), 4, (LwVec){ 0, 0 }).east));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/every-module-is-rewritten-once-a-generation",
                   every_module_is_rewritten_once_a_generation);
  g_test_add_func ("/arithmetic-follows-the-usual-order", arithmetic_follows_the_usual_order);
  g_test_add_func ("/the-turtle-turns-in-three-dimensions", the_turtle_turns_in_three_dimensions);
  g_test_add_func ("/rules-are-chosen-by-weight-and-seed", rules_are_chosen_by_weight_and_seed);
  g_test_add_func ("/a-fault-gives-its-place-and-cause", a_fault_gives_its_place_and_cause);
  g_test_add_func ("/triangles-face-the-way-of-their-normals",
                   triangles_face_the_way_of_their_normals);
  g_test_add_func ("/the-symbol-is-the-tree-from-above", the_symbol_is_the_tree_from_above);
  g_test_add_func ("/every-built-in-species-has-a-full-crown",
                   every_built_in_species_has_a_full_crown);
  add_property ("/mistyped-rules-give-a-fault-or-a-sound-tree", 2, 100,
                mistyped_rules_give_a_fault_or_a_sound_tree);
  return g_test_run ();
}
