#include "agents/explore/makers/tree.h"

#include "agents/explore/makers/makers.h"
#include "agents/explore/measures/tree.h"
#include "agents/trees/likeness.h"
#include "agents/trees/mutation.h"
#include "layers/error.h"

#define SEED_SLACK 1.2 /* by which the trees of other seeds may pass the bounds of a likeness */

/* The three factors are written into the rules when a sample is adopted, and are then 1 again. */
static const LwParam params[] = {
  LW_SPECIES_HEIGHT_PARAM,
  { "branch-angle", N_ ("Branch angles"), LW_NUMBER, 0.25, 2, 1, NULL,
    N_ ("Multiplies every turn and pitch in its rules") },
  { "leaf-size", N_ ("Leaf size"), LW_NUMBER, 0.25, 4, 1, NULL,
    N_ ("Multiplies the size of every leaf in its rules") },
  { "crookedness", N_ ("Crookedness"), LW_NUMBER, 0, 4, 1, NULL,
    N_ ("Multiplies every wobble in its rules") },
  LW_SPECIES_GROWTH_PARAMS,
  { 0 },
};

static const struct
{
  const char *name;
  guint actions;
} factors[] = {
  { "branch-angle", 1U << LW_DO_TURN | 1U << LW_DO_PITCH },
  { "leaf-size", 1U << LW_DO_LEAF },
  { "crookedness", 1U << LW_DO_WOBBLE },
};

static char *
rules_of (const LwRecipe *recipe)
{
  char *rules = g_strdup (recipe->text);
  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    {
      g_autofree char *old = rules;
      rules = lw_rules_scale (old, factors[i].actions, lw_get (&recipe->settings, factors[i].name));
    }
  return rules;
}

LwModel *
lw_tree_sample (const LwRecipe *recipe)
{
  g_autofree char *rules = rules_of (recipe);
  return lw_model_new_seeded (rules, lw_get_int (&recipe->settings, "generations"), recipe->seed);
}

static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  g_autofree char *rules = rules_of (recipe);
  g_autoptr (LwGrammar) grammar = lw_grammar_parse (rules, NULL);
  g_autoptr (LwSkeleton) first =
      grammar ? lw_skeleton_grow (grammar, lw_get_int (&recipe->settings, "generations"),
                                  lw_hash (recipe->seed, 0), NULL)
              : NULL;
  /* A mutation is judged without the factors, which could make a pole of it all the same. */
  if (!first
      || (!g_str_equal (recipe->text, subject->recipe.text)
          && lw_likeness_is_pole (subject->prepared, first, SEED_SLACK)))
    return FALSE;
  lw_measure_tree (first, lw_get (&recipe->settings, "height"), metrics);
  /* The other variants are grown only where one of them might explode. */
  g_autoptr (LwModel) model = first->branches->len + first->leaves->len > LW_MOST_PARTS / 4
                                  ? lw_tree_sample (recipe)
                                  : NULL;
  return !model || !model->fault;
}

static LwWorld *
stock (char **id)
{
  *id = g_strdup (lw_typical_species (LW_GROUP_BROADLEAF)->id);
  return lw_world_new ();
}

static void
fit (LwSubject *subject)
{
  g_autoptr (GPtrArray) all = lw_world_species (subject->world);
  LwRecipe *recipe = &subject->recipe;
  g_free (recipe->text);
  recipe->text = g_strdup (lw_species_find (all, subject->id)->rules);
  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    lw_set (&recipe->settings, factors[i].name, LW_AUTOMATIC);
  LwKnob *height = lw_subject_knob (subject, "height");
  height->low = lw_max (0.4 * lw_get (&recipe->settings, "height"), height->param->min);
  height->high = lw_min (2.2 * lw_get (&recipe->settings, "height"), height->param->max);
}

/* Gives the LwLikeness of the species as it is. */
static gpointer
prepare (const LwSubject *subject, const LwJob *job, GError **error)
{
  const LwRecipe *recipe = &subject->recipe;
  LwLikeness likeness;
  if (lw_likeness_of (recipe->text, lw_get_int (&recipe->settings, "generations"), recipe->seed,
                      NULL, &likeness))
    return g_memdup2 (&likeness, sizeof likeness);
  g_autoptr (LwModel) model = lw_tree_sample (recipe);
  lw_fail (error, _ ("the rules of “%s” have a fault: %s"), subject->id, model->fault);
  return NULL;
}

static void
adopt (const LwSubject *subject, const LwRecipe *recipe, LwWorld *world)
{
  g_autofree char *rules = rules_of (recipe);
  lw_species_set_rules (lw_world_edit_species (world, subject->id), rules);
}

static char *
mutate (const LwSubject *subject, const LwRecipe *recipe, LwHash chance)
{
  return lw_rules_mutate (recipe->text, lw_get_int (&recipe->settings, "generations"),
                          subject->recipe.seed, chance);
}

static const LwKnob knobs[] = { { "height" },
                                { "branch-angle", 0.5, 1.25 },
                                { "leaf-size", 0.6, 1.5 },
                                { "crookedness", 0, 2 },
                                { "generations", 8, 40, .on_request = TRUE },
                                { 0 } };

/* In the order of LwTreeMeasure. */
static const LwMetric metrics[] = {
  { "height", N_ ("Height"), N_ ("Of its top; 1 is 40 m") },
  { "slenderness", N_ ("Slenderness"),
    N_ ("Its height against its width; 0.5 is as tall as wide") },
  { "symmetry", N_ ("Symmetry"), N_ ("How much of its foliage is matched across the trunk") },
  { "branching", N_ ("Branching"), N_ ("How many forks it has; 0.5 is 200") },
  { "light", N_ ("Light caught"), N_ ("How much of its foliage the sun reaches; 1 is 70%") },
  { "fullness", N_ ("Fullness"),
    N_ ("How much of its crown is leaf and not sky, seen from the side") },
  { "trunk", N_ ("Bare trunk"), N_ ("The share of its height that is below its crown") },
  { 0 },
};
G_STATIC_ASSERT (G_N_ELEMENTS (metrics) == LW_TREE_MEASURES + 1);

const LwMaker lw_maker_tree = {
  .name = "tree",
  .label = N_ ("Tree"),
  .help = N_ ("A species’ shape; tuning can evolve its rules"),
  .serves = LW_SERVES_SPECIES,
  .params = params,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.003,
  .measure = measure,
  .stock = stock,
  .fit = fit,
  .prepare = prepare,
  .free_prepared = g_free,
  .adopt = adopt,
  .mutate = mutate,
};
