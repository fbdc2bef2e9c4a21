#include "agents/explore/subject.h"

#include "layers/each.h"
#include "layers/error.h"

void
lw_recipe_copy (LwRecipe *recipe, const LwRecipe *from)
{
  *recipe = (LwRecipe){ .seed = from->seed, .text = g_strdup (from->text) };
  lw_settings_copy (&recipe->settings, &from->settings);
}

void
lw_recipe_clear (LwRecipe *recipe)
{
  lw_settings_clear (&recipe->settings);
  g_free (recipe->text);
  *recipe = (LwRecipe){ 0 };
}

void
lw_recipe_set_seed (LwRecipe *recipe, guint64 seed)
{
  recipe->seed = seed;
  if (lw_settings_find (&recipe->settings, "seed"))
    lw_set (&recipe->settings, "seed", (double) seed);
}

/* Does nothing unless both declare it. */
static void
copy_value (LwSettings *to, const LwSettings *from, const char *name)
{
  const LwParam *there = lw_settings_find (to, name), *here = lw_settings_find (from, name);
  if (!there || !here)
    return;
  LwValue *value = &to->values[there - to->params];
  g_free (value->text);
  *value = from->values[here - from->params];
  value->text = g_strdup (value->text);
}

static void
read_settings (LwSubject *subject, const LwSettings *from)
{
  LwSettings *settings = &subject->recipe.settings;
  for (const LwParam *param = settings->params; param->name; param++)
    copy_value (settings, from, param->name);
}

static gboolean
read_feature (LwSubject *subject, GError **error)
{
  const LwKind *kind = subject->maker->kind;
  g_autoptr (GPtrArray) all = lw_world_collect (subject->world, kind);
  g_autoptr (GString) ids = g_string_new (NULL);
  LW_FOR_EACH (const LwFeature, feature, all)
    {
      if (!subject->id && all->len == 1)
        subject->id = g_strdup (feature->id);
      if (g_strcmp0 (subject->id, feature->id) == 0)
        {
          read_settings (subject, &feature->settings);
          return TRUE;
        }
      g_string_append_printf (ids, "%s%s", ids->len ? ", " : "", feature->id);
    }
  const LwFeature *found = subject->id ? lw_world_find (subject->world, subject->id, NULL) : NULL;
  if (found && found->kind == kind)
    return lw_fail (error, _ ("“%s” is in a layer that is not generated"), subject->id);
  if (all->len == 0)
    return lw_fail (error, _ ("the world generates no <%s>"), kind->name);
  if (!subject->id)
    return lw_fail_usage (error, _ ("the world has more than one <%s>; choose one of: %s"),
                          kind->name, ids->str);
  return lw_fail_usage (error, _ ("the world has no <%s> “%s”; it has: %s"), kind->name,
                        subject->id, ids->str);
}

static gboolean
read_species (LwSubject *subject, GError **error)
{
  g_autoptr (GPtrArray) all = lw_world_species (subject->world);
  g_autoptr (GString) ids = g_string_new (NULL);
  LW_FOR_EACH (const LwSpecies, species, all)
    {
      if (g_strcmp0 (subject->id, species->id) == 0)
        {
          read_settings (subject, &species->settings);
          subject->recipe.text = g_strdup (species->rules);
          return TRUE;
        }
      g_string_append_printf (ids, "%s%s", ids->len ? ", " : "", species->id);
    }
  if (!subject->id)
    return lw_fail_usage (error, _ ("choose one of the species: %s"), ids->str);
  return lw_fail_usage (error, _ ("the world has no species “%s”; it has: %s"), subject->id,
                        ids->str);
}

static gboolean
read_recipe (LwSubject *subject, GError **error)
{
  if (subject->maker->serves == LW_SERVES_FEATURE)
    return read_feature (subject, error);
  if (subject->maker->serves == LW_SERVES_SPECIES)
    return read_species (subject, error);
  if (subject->maker->serves == LW_SERVES_WORLD)
    read_settings (subject, &subject->world->settings);
  g_clear_pointer (&subject->id, g_free);
  return TRUE;
}

static void
set_up (LwSubject *subject)
{
  const LwMaker *maker = subject->maker;
  const LwSettings *settings = &subject->recipe.settings;
  if (lw_settings_find (settings, "seed"))
    subject->recipe.seed = (guint64) lw_get (settings, "seed");
  subject->cost = maker->cost;
  subject->metric_count = lw_maker_count_metrics (maker);
  g_assert (subject->metric_count <= LW_MOST_METRICS);
  for (const LwKnob *declared = maker->knobs; declared->name; declared++)
    {
      g_assert (subject->knob_count < LW_MOST_KNOBS);
      LwKnob *knob = &subject->knobs[subject->knob_count++];
      const LwParam *param = lw_settings_find (settings, declared->name);
      g_assert (param && param->type != LW_TEXT);
      *knob = *declared;
      knob->param = param;
      knob->present = param->usual;
      if (knob->low != 0 || knob->high != 0)
        continue;
      knob->low = param->min;
      knob->high = param->type == LW_SWITCH ? 1 : param->max;
      for (int i = 0; param->type == LW_CHOICE && param->choices[i].name; i++)
        knob->high = i;
    }
  if (maker->fit)
    maker->fit (subject);
  for (LwKnob *knob = subject->knobs; knob < subject->knobs + subject->knob_count; knob++)
    if (!isnan (lw_get (settings, knob->name)))
      knob->present = lw_get (settings, knob->name);
}

LwSubject *
lw_subject_new (const LwMaker *maker, const LwWorld *world, const char *id, GError **error)
{
  g_autoptr (LwSubject) subject = g_atomic_rc_box_new0 (LwSubject);
  subject->maker = maker;
  lw_settings_init (&subject->recipe.settings, lw_maker_params (maker));
  if (maker->serves != LW_SERVES_NOTHING)
    subject->world = world ? lw_world_ref (world) : maker->stock (&subject->id);
  if (id)
    {
      g_free (subject->id);
      subject->id = g_strdup (id);
    }
  if (!read_recipe (subject, error))
    return NULL;
  set_up (subject);
  return g_steal_pointer (&subject);
}

LwSubject *
lw_subject_new_with (const LwSubject *subject, const LwRecipe *recipe)
{
  LwSubject *next = g_atomic_rc_box_new0 (LwSubject);
  next->maker = subject->maker;
  next->world = lw_subject_adopt (subject, recipe, subject->world);
  next->id = g_strdup (subject->id);
  lw_recipe_copy (&next->recipe, recipe);
  set_up (next);
  return next;
}

LwSubject *
lw_subject_ref (const LwSubject *subject)
{
  return g_atomic_rc_box_acquire ((LwSubject *) subject);
}

static void
clear (gpointer data)
{
  LwSubject *subject = data;
  if (subject->prepared)
    subject->maker->free_prepared (subject->prepared);
  lw_recipe_clear (&subject->recipe);
  g_clear_pointer (&subject->world, lw_world_unref);
  g_free (subject->id);
}

void
lw_subject_unref (LwSubject *subject)
{
  g_atomic_rc_box_release_full (subject, clear);
}

gboolean
lw_subject_prepare (LwSubject *subject, const LwJob *job, GError **error)
{
  if (!subject->maker->prepare || subject->prepared)
    return TRUE;
  g_autoptr (GError) cause = NULL;
  subject->prepared = subject->maker->prepare (subject, job, &cause);
  if (subject->prepared)
    return TRUE;
  if (!g_cancellable_set_error_if_cancelled (job->cancellable, error))
    g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

gboolean
lw_subject_measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job,
                    double metrics[LW_MOST_METRICS])
{
  LwJob alone = { 1, job->cancellable };
  g_assert (subject->prepared || !subject->maker->prepare);
  memset (metrics, 0, LW_MOST_METRICS * sizeof *metrics);
  if (lw_job_cancelled (job) || !subject->maker->measure (subject, recipe, &alone, metrics))
    return FALSE;
  for (guint i = 0; i < subject->metric_count; i++)
    metrics[i] = isnan (metrics[i]) ? 0 : lw_clamp (metrics[i], 0, 1);
  return TRUE;
}

/* In a copy of the world. NULL if the subject is not there. */
static LwSettings *
edit_holder (const LwSubject *subject, const LwRecipe *recipe, LwWorld *world)
{
  if (subject->maker->serves == LW_SERVES_WORLD)
    return &world->settings;
  if (subject->maker->serves == LW_SERVES_FEATURE)
    {
      const LwFeature *feature = lw_world_find (world, subject->id, NULL);
      return feature && feature->kind == subject->maker->kind
                 ? &lw_world_edit_feature (world, subject->id)->settings
                 : NULL;
    }
  if (!lw_species_find (world->species, subject->id)
      && !lw_species_find (lw_built_in_species (), subject->id))
    return NULL;
  LwSpecies *species = lw_world_edit_species (world, subject->id);
  lw_species_set_rules (species, recipe->text);
  return &species->settings;
}

LwWorld *
lw_subject_adopt (const LwSubject *subject, const LwRecipe *recipe, const LwWorld *world)
{
  if (subject->maker->serves == LW_SERVES_NOTHING)
    return NULL;
  g_autoptr (LwWorld) copy = lw_world_copy (world);
  LwSettings *settings = edit_holder (subject, recipe, copy);
  if (!settings)
    return NULL;
  for (const LwParam *param = recipe->settings.params; param->name; param++)
    if (!lw_settings_agree (&recipe->settings, &subject->recipe.settings, param))
      copy_value (settings, &recipe->settings, param->name);
  for (guint i = 0; i < subject->knob_count; i++)
    copy_value (settings, &recipe->settings, subject->knobs[i].name);
  copy_value (settings, &recipe->settings, "seed");
  if (subject->maker->adopt)
    subject->maker->adopt (subject, recipe, copy);
  return g_steal_pointer (&copy);
}

const LwFeature *
lw_subject_feature (const LwSubject *subject)
{
  return subject->maker->serves == LW_SERVES_FEATURE
             ? lw_world_find (subject->world, subject->id, NULL)
             : NULL;
}

LwKnob *
lw_subject_knob (LwSubject *subject, const char *name)
{
  for (guint i = 0; i < subject->knob_count; i++)
    if (g_ascii_strcasecmp (subject->knobs[i].name, name) == 0)
      return &subject->knobs[i];
  return NULL;
}

LwKnobSet
lw_subject_usual_knobs (const LwSubject *subject)
{
  LwKnobSet usual = 0;
  for (guint i = 0; i < subject->knob_count; i++)
    usual |= !subject->knobs[i].on_request ? lw_knob_bit (i) : 0;
  return usual;
}

guint
lw_subject_afford (const LwSubject *subject, double seconds, guint least, guint most)
{
  return (guint) lw_clamp (seconds / subject->cost, least, most);
}
