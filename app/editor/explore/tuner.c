#include "app/editor/explore/tuner.h"

#include "app/editor/explore/errand.h"

#define TICK_MS 150
#define MOST_EVALUATIONS 1000000

struct LwTuningRun
{
  LwSubject *subject;
  LwTuning tuning;
  GMutex lock; /* of `latest` */
  LwTuned latest, result;
  GError *error;
};

G_DEFINE_FINAL_TYPE (LwTuner, lw_tuner, G_TYPE_OBJECT)

static void
copy_tuned (LwTuned *to, const LwTuned *from)
{
  lw_tuned_clear (to);
  *to = *from;
  if (from->recipe.settings.params)
    lw_recipe_copy (&to->recipe, &from->recipe);
}

static void
free_run (gpointer data)
{
  LwTuningRun *run = data;
  lw_subject_unref (run->subject);
  g_object_unref (run->tuning.stop);
  g_mutex_clear (&run->lock);
  lw_tuned_clear (&run->latest);
  lw_tuned_clear (&run->result);
  g_clear_error (&run->error);
  g_free (run);
}

static void
report (const LwTuned *best, gpointer data)
{
  LwTuningRun *run = data;
  g_mutex_lock (&run->lock);
  copy_tuned (&run->latest, best);
  g_mutex_unlock (&run->lock);
}

static void
tune (gpointer data, const LwJob *job)
{
  LwTuningRun *run = data;
  lw_tune (run->subject, &run->tuning, job, &run->result, &run->error);
}

static gboolean
on_tick (gpointer data)
{
  LwTuner *self = data;
  g_mutex_lock (&self->run->lock);
  copy_tuned (&self->best, &self->run->latest);
  g_mutex_unlock (&self->run->lock);
  g_signal_emit_by_name (self, "changed");
  return G_SOURCE_CONTINUE;
}

static void
let_go (LwTuner *self)
{
  self->run = NULL;
  g_clear_handle_id (&self->ticker, g_source_remove);
}

static void
on_tuned (gpointer owner, gpointer data, gboolean cancelled)
{
  LwTuner *self = owner;
  const LwTuningRun *run = data;
  let_go (self);
  if (!cancelled)
    {
      copy_tuned (&self->best, &run->result);
      self->failure = run->error ? g_strdup (run->error->message) : NULL;
      self->ended = TRUE;
    }
  lw_explorer_hold (self->explorer, FALSE);
  g_signal_emit_by_name (self, "changed");
}

static void
forget (LwTuner *self)
{
  g_cancellable_cancel (self->running);
  let_go (self);
  lw_series_set (&self->series, NULL);
  g_clear_pointer (&self->subject, lw_subject_unref);
  g_clear_pointer (&self->failure, g_free);
  lw_tuned_clear (&self->best);
  self->ended = self->halted = FALSE;
}

gboolean
lw_tuner_is_current (LwTuner *self)
{
  return self->explorer->now && self->explorer->now->series[LW_OVER_SEEDS] == self->series;
}

static void
on_explored (LwTuner *self)
{
  if (!self->explorer->now || (self->run && !lw_tuner_is_current (self)))
    forget (self);
  g_signal_emit_by_name (self, "changed");
}

gboolean
lw_tuner_can_start (LwTuner *self)
{
  return !self->running && self->explorer->now
         && self->explorer->now->series[LW_OVER_SEEDS]->prepared;
}

gboolean
lw_tuner_would_persist (LwTuner *self, const LwTuning *aims)
{
  const LwTuning *last = &self->tuning;
  gboolean same = lw_tuner_best (self) && self->ended && !self->halted
                  && self->best.verdict == LW_TARGETS_NOT_YET && aims->method == last->method
                  && aims->varied == last->varied && aims->target_count == last->target_count;
  for (guint i = 0; same && i < aims->target_count; i++)
    same = aims->targets[i].metric == last->targets[i].metric
           && aims->targets[i].value == last->targets[i].value;
  return same;
}

void
lw_tuner_start (LwTuner *self, const LwTuning *aims)
{
  static const LwErrand tuning = { tune, on_tuned, free_run };
  const LwSeries *series = self->explorer->now->series[LW_OVER_SEEDS];
  guint64 seed = self->tuning.seed + 1;
  guint evaluations = lw_tuner_would_persist (self, aims)
                          ? MIN (2 * self->tuning.evaluations, MOST_EVALUATIONS)
                          : lw_tune_usual_evaluations (series->subject);
  forget (self);
  self->series = lw_series_ref (series);
  self->subject = lw_subject_ref (series->prepared);
  self->tuning = *aims;
  self->tuning.seed = seed;
  self->tuning.evaluations = evaluations;

  LwTuningRun *run = self->run = g_new0 (LwTuningRun, 1);
  run->subject = lw_subject_ref (self->subject);
  run->tuning = self->tuning;
  run->tuning.stop = g_cancellable_new ();
  run->tuning.report = report;
  run->tuning.data = run;
  g_mutex_init (&run->lock);
  self->ticker = g_timeout_add (TICK_MS, on_tick, self);
  lw_errand_start (&tuning, self, &self->running, run);
  lw_explorer_hold (self->explorer, TRUE);
}

void
lw_tuner_stop (LwTuner *self)
{
  if (!self->run)
    return;
  g_cancellable_cancel (self->run->tuning.stop);
  self->halted = TRUE;
  g_signal_emit_by_name (self, "changed");
}

const LwTuned *
lw_tuner_best (LwTuner *self)
{
  return lw_tuner_is_current (self) && self->best.recipe.settings.params ? &self->best : NULL;
}

void
lw_tuner_recipe (LwTuner *self, LwRecipe *recipe)
{
  lw_recipe_copy (recipe, &self->best.recipe);
  lw_recipe_set_seed (recipe, self->explorer->now->subject->recipe.seed);
}

gboolean
lw_tuner_is_applied (LwTuner *self)
{
  if (!self->ended || self->failure)
    return FALSE;
  g_auto (LwRecipe) recipe = { 0 };
  lw_tuner_recipe (self, &recipe);
  g_autoptr (LwSubject) tuned = lw_subject_new_with (self->series->subject, &recipe);
  return lw_recipe_hash (&tuned->recipe) == lw_recipe_hash (&self->explorer->now->subject->recipe);
}

static void
finalize (GObject *object)
{
  forget (LW_TUNER (object));
  g_object_unref (LW_TUNER (object)->explorer);
  G_OBJECT_CLASS (lw_tuner_parent_class)->finalize (object);
}

static void
lw_tuner_class_init (LwTunerClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_tuner_init (LwTuner *self)
{
}

LwTuner *
lw_tuner_new (LwExplorer *explorer)
{
  LwTuner *self = g_object_new (lw_tuner_get_type (), NULL);
  self->explorer = g_object_ref (explorer);
  g_signal_connect_object (explorer, "changed", G_CALLBACK (on_explored), self, G_CONNECT_SWAPPED);
  return self;
}
