/* The explorer's errands: preparing, sampling a batch at a time, and testing each parameter. */
#include "app/editor/explore/explorer-private.h"
#include "app/editor/explore/notes.h"

/* Of a range, before any parameter is tested. Those over seeds are made even if they are not shown,
 * for their means. */
#define FIRST_SAMPLES 50

typedef struct
{
  LwSeries *series;   /* the workers leave it alone */
  LwSubject *subject; /* prepared, or to be */
  LwSampling sampling;
  guint first, count;
  LwSample *samples;
  LwHash key; /* of the design whose own sample this is */
  LwRecipe recipe;
  guint knob;
  LwInfluence influences[LW_MOST_METRICS];
  GError *error;
} Work;

static Work *
work_new (LwSeries *series, guint count)
{
  const LwSubject *own = series->subject;
  Work *work = g_new0 (Work, 1);
  work->series = lw_series_ref (series);
  work->subject = series->prepared ? lw_subject_ref (series->prepared)
                  : own->world     ? lw_subject_new (own->maker, own->world, own->id, NULL)
                                   : lw_subject_new_with (own, &own->recipe);
  work->sampling = series->sampling;
  work->first = series->samples->len;
  work->count = count;
  work->samples = g_new0 (LwSample, count);
  return work;
}

static void
free_work (gpointer data)
{
  Work *work = data;
  lw_series_unref (work->series);
  lw_subject_unref (work->subject);
  lw_recipe_clear (&work->recipe);
  g_clear_error (&work->error);
  g_free (work->samples);
  g_free (work);
}

static void
prepare (gpointer data, const LwJob *job)
{
  Work *work = data;
  lw_subject_prepare (work->subject, job, &work->error);
}

/* Both ranges begin with one subject, and share its twin. */
static void
on_prepared (gpointer owner, gpointer data, gboolean cancelled)
{
  LwExplorer *self = owner;
  const Work *work = data;
  for (int range = 0; !cancelled && range < LW_RANGES; range++)
    {
      LwSeries *series = self->now->series[range];
      if (series->subject != work->series->subject || series->prepared || series->fault)
        continue;
      if (work->error)
        series->fault = g_strdup (work->error->message);
      else
        series->prepared = lw_subject_ref (work->subject);
    }
  lw_explorer_go_on (self);
}

static void
measure (gpointer data, const LwJob *job)
{
  Work *work = data;
  work->samples->made =
      lw_subject_measure (work->subject, &work->recipe, job, work->samples->metrics);
}

static void
on_measured (gpointer owner, gpointer data, gboolean cancelled)
{
  LwExplorer *self = owner;
  const Work *work = data;
  if (!cancelled && self->now->key == work->key)
    {
      self->now->sample = *work->samples;
      self->now->measured = TRUE;
    }
  lw_explorer_go_on (self);
}

static void
sample (gpointer data, const LwJob *job)
{
  Work *work = data;
  lw_explore (work->subject, work->sampling, work->first, work->count, job, work->samples);
}

static void
on_sampled (gpointer owner, gpointer data, gboolean cancelled)
{
  const Work *work = data;
  if (!cancelled)
    lw_series_add (work->series, work->samples, work->count);
  lw_explorer_go_on (owner);
}

static void
test (gpointer data, const LwJob *job)
{
  Work *work = data;
  lw_find_influences (work->subject, work->knob, job, work->influences);
}

static void
on_tested (gpointer owner, gpointer data, gboolean cancelled)
{
  const Work *work = data;
  if (!cancelled)
    {
      memcpy (work->series->influences[work->knob], work->influences, sizeof work->influences);
      work->series->tested |= lw_knob_bit (work->knob);
      lw_explorer_publish_notes (owner);
    }
  lw_explorer_go_on (owner);
}

void
lw_explorer_publish_notes (LwExplorer *self)
{
  if (self->now && self->now->series[LW_OVER_SEEDS]->tested)
    lw_notes_put (self->session, self->topic.id, self->now->series[LW_OVER_SEEDS]);
}

static guint
wanted_of (LwExplorer *self, LwRangeKind range)
{
  guint wanted = self->now->series[range]->wanted;
  return self->shown[range] ? wanted : range == LW_OVER_SEEDS ? MIN (wanted, FIRST_SAMPLES) : 0;
}

/* The range that is farthest behind, or LW_RANGES if both are complete. */
static LwRangeKind
next_range (LwExplorer *self)
{
  LwSeries *const *series = self->now->series;
  LwRangeKind next = LW_RANGES;
  for (int range = 0; range < LW_RANGES; range++)
    if (series[range]->prepared && series[range]->samples->len < wanted_of (self, range)
        && (next == LW_RANGES || series[range]->samples->len < series[next]->samples->len))
      next = range;
  return next;
}

static void
start_sampling (LwExplorer *self)
{
  static const LwErrand preparing = { prepare, on_prepared, free_work },
                        measuring = { measure, on_measured, free_work },
                        sampling = { sample, on_sampled, free_work };
  LwSeries *const *series = self->now->series;
  for (int range = 0; range < LW_RANGES; range++)
    if (!series[range]->prepared && !series[range]->fault)
      {
        lw_errand_start (&preparing, self, &self->sampling, work_new (series[range], 0));
        return;
      }
  LwRangeKind next = next_range (self);
  if (!self->now->measured && series[LW_OVER_SEEDS]->prepared)
    {
      Work *work = work_new (series[LW_OVER_SEEDS], 1);
      work->key = self->now->key;
      lw_explorer_recipe (self, &work->recipe);
      lw_errand_start (&measuring, self, &self->sampling, work);
    }
  else if (next != LW_RANGES && !self->paused && !self->held)
    {
      guint left = wanted_of (self, next) - series[next]->samples->len;
      guint batch = lw_explore_batch (series[next]->subject, &(LwJob){ 0 });
      lw_errand_start (&sampling, self, &self->sampling,
                       work_new (series[next], MIN (left, batch)));
    }
}

int
lw_explorer_untested (LwExplorer *self)
{
  const LwSeries *series = self->now->series[LW_OVER_SEEDS];
  const LwSubject *subject = series->subject;
  for (guint i = 0; i < subject->knob_count; i++)
    if (!(series->tested & lw_knob_bit (i))
        && lw_settings_applies (&subject->recipe.settings, subject->knobs[i].param))
      return (int) i;
  return -1;
}

static void
start_testing (LwExplorer *self)
{
  static const LwErrand testing = { test, on_tested, free_work };
  LwSeries *series = self->now->series[LW_OVER_SEEDS];
  int knob = lw_explorer_untested (self);
  if (knob < 0 || !series->prepared || series->samples->len < MIN (series->wanted, FIRST_SAMPLES))
    return;
  Work *work = work_new (series, 0);
  work->knob = (guint) knob;
  lw_errand_start (&testing, self, &self->testing, work);
}

void
lw_explorer_go_on (LwExplorer *self)
{
  if (self->now && !self->sampling)
    start_sampling (self);
  if (self->now && !self->testing && !self->paused && !self->held)
    start_testing (self);
  lw_explorer_start_adoption (self);
  g_signal_emit_by_name (self, "changed");
}

void
lw_explorer_show_ranges (LwExplorer *self, gboolean seeds, gboolean parameters)
{
  self->shown[LW_OVER_SEEDS] = seeds;
  self->shown[LW_OVER_PARAMETERS] = parameters;
  lw_explorer_go_on (self);
}

static void
set_rest (LwExplorer *self, gboolean *reason, gboolean rests)
{
  if (*reason == rests)
    return;
  *reason = rests;
  if (rests && self->now && self->now->measured)
    g_cancellable_cancel (self->sampling);
  if (rests)
    g_cancellable_cancel (self->testing);
  lw_explorer_go_on (self);
}

void
lw_explorer_pause (LwExplorer *self, gboolean paused)
{
  set_rest (self, &self->paused, paused);
}

void
lw_explorer_hold (LwExplorer *self, gboolean held)
{
  set_rest (self, &self->held, held);
}

void
lw_explorer_want_more (LwExplorer *self)
{
  for (int range = 0; range < LW_RANGES; range++)
    if (self->shown[range])
      self->now->series[range]->wanted += lw_explore_usual_count (self->now->subject);
  self->paused = FALSE;
  lw_explorer_go_on (self);
}

void
lw_explorer_count (LwExplorer *self, guint *made, guint *wanted)
{
  *made = *wanted = 0;
  for (int range = 0; range < LW_RANGES; range++)
    if (self->shown[range])
      {
        *made += self->now->series[range]->samples->len;
        *wanted += self->now->series[range]->wanted;
      }
}
