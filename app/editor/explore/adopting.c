/* The explorer's changes to the document. */
#include "app/editor/explore/explorer-private.h"
#include "app/editor/panels/panels.h"

/* It is made on a worker, since a maker may have to generate what it stores. */
struct LwAdoption
{
  const char *label;
  LwSeries *series; /* whose subject the recipe is for */
  LwRangeKind range;
  LwRecipe recipe;
  LwSeries *lasting[LW_RANGES]; /* those that are known to hold afterwards */
  gboolean measured;
  LwSample sample;

  LwSubject *prepared;
  LwWorld *before, *after;
};

static void
free_adoption (gpointer data)
{
  LwAdoption *adoption = data;
  lw_series_unref (adoption->series);
  for (int range = 0; range < LW_RANGES; range++)
    lw_series_set (&adoption->lasting[range], NULL);
  lw_recipe_clear (&adoption->recipe);
  g_clear_pointer (&adoption->prepared, lw_subject_unref);
  g_clear_pointer (&adoption->before, lw_world_unref);
  g_clear_pointer (&adoption->after, lw_world_unref);
  g_free (adoption);
}

void
lw_explorer_drop_adoption (LwExplorer *self)
{
  g_cancellable_cancel (self->adopting);
  g_clear_pointer (&self->waiting, free_adoption);
}

static gboolean
may_edit (LwExplorer *self)
{
  guint layer = 0;
  return self->now
         && (!lw_topic_feature (&self->topic, lw_session_world (self->session), &layer)
             || lw_session_may_edit (self->session, layer));
}

static void
adopt (gpointer data, const LwJob *job)
{
  LwAdoption *adoption = data;
  adoption->after = lw_subject_adopt (adoption->prepared, &adoption->recipe, adoption->before);
}

/* The design is remembered before the document gets there, with what is already known of it. */
static void
commit (LwExplorer *self, LwAdoption *adoption)
{
  if (self->topic.maker->serves == LW_SERVES_NOTHING)
    adoption->after = lw_topic_take (&self->topic, &adoption->recipe, adoption->before);
  g_autoptr (LwSubject) subject =
      lw_topic_read (&self->topic, adoption->after ? adoption->after : adoption->before);
  LwDesign *design = lw_explorer_design (self, subject, adoption->lasting);
  if (adoption->measured)
    {
      design->sample = adoption->sample;
      design->measured = TRUE;
    }
  if (adoption->after && design != self->now)
    lw_session_commit (self->session, adoption->label, NULL, g_steal_pointer (&adoption->after));
}

static void
on_adopted (gpointer owner, gpointer data, gboolean cancelled)
{
  LwExplorer *self = owner;
  LwAdoption *adoption = data;
  if (!cancelled && adoption->before == lw_session_world (self->session))
    commit (self, adoption);
  else if (!cancelled)
    lw_session_say (self->session, _ ("The world changed meanwhile, so nothing was adopted"));
  lw_explorer_follow (self);
}

void
lw_explorer_start_adoption (LwExplorer *self)
{
  static const LwErrand adopting = { adopt, on_adopted, free_adoption };
  LwAdoption *adoption = self->waiting;
  if (!adoption || self->adopting)
    return;
  if (!self->now || self->now->series[adoption->range] != adoption->series || !may_edit (self))
    g_clear_pointer (&self->waiting, free_adoption);
  else if (adoption->series->prepared)
    {
      adoption->prepared = lw_subject_ref (adoption->series->prepared);
      adoption->before = lw_world_ref (lw_session_world (self->session));
      lw_errand_start (&adopting, self, &self->adopting, g_steal_pointer (&self->waiting));
    }
}

/* It takes the place of any that has yet to start. */
static LwAdoption *
queue (LwExplorer *self, const char *label, LwRangeKind range, LwKnobSet varied)
{
  g_clear_pointer (&self->waiting, free_adoption);
  LwAdoption *adoption = self->waiting = g_new0 (LwAdoption, 1);
  adoption->label = label;
  adoption->range = range;
  adoption->series = lw_series_ref (self->now->series[range]);
  for (int each = 0; each < LW_RANGES; each++)
    if ((varied & ~self->now->series[each]->sampling.varied) == 0)
      adoption->lasting[each] = lw_series_ref (self->now->series[each]);
  return adoption;
}

void
lw_explorer_adopt_sample (LwExplorer *self, LwRangeKind range, guint index)
{
  const LwSeries *series = self->now->series[range];
  LwAdoption *adoption = queue (self, _ ("Adopt Sample"), range, series->sampling.varied);
  lw_sampling_recipe (series->subject, series->sampling, index, &adoption->recipe);
  adoption->sample = g_array_index (series->samples, LwSample, index);
  adoption->measured = TRUE;
  lw_explorer_start_adoption (self);
}

void
lw_explorer_adopt_tuned (LwExplorer *self, const LwRecipe *recipe, LwKnobSet varied)
{
  lw_recipe_copy (&queue (self, _ ("Apply Tuning"), LW_OVER_SEEDS, varied)->recipe, recipe);
  lw_explorer_start_adoption (self);
}

const LwSettings *
lw_explorer_settings (LwExplorer *self)
{
  return self->edited_from ? &self->edited.settings : &self->now->subject->recipe.settings;
}

void
lw_explorer_edit (LwExplorer *self, const LwParam *param, double number)
{
  if (!may_edit (self) || lw_get (lw_explorer_settings (self), param->name) == number)
    return;
  if (!self->edited_from)
    {
      self->edited_from = lw_subject_ref (self->now->subject);
      lw_recipe_clear (&self->edited);
      lw_recipe_copy (&self->edited, &self->edited_from->recipe);
    }
  lw_set (&self->edited.settings, param->name, number);
  if (g_str_equal (param->name, "seed"))
    self->edited.seed = (guint64) lw_get (&self->edited.settings, "seed");
  const LwWorld *before = lw_session_world (self->session);
  LwWorld *after = self->topic.maker->serves == LW_SERVES_NOTHING
                       ? lw_topic_take (&self->topic, &self->edited, before)
                       : lw_subject_adopt (self->edited_from, &self->edited, before);
  g_autofree char *code = lw_topic_code (self->topic.maker, self->topic.id);
  if (after)
    lw_commit_setting (self->session, code, param, after);
  else
    lw_explorer_follow (self);
}
