#include "app/editor/explore/series.h"

#include "app/editor/explore/topic.h"

LwSeries *
lw_series_new (const LwSubject *subject, LwRangeKind kind)
{
  LwSeries *series = g_rc_box_new0 (LwSeries);
  series->subject = lw_subject_ref (subject);
  series->sampling =
      (LwSampling){ kind, kind == LW_OVER_SEEDS ? 0 : lw_subject_usual_knobs (subject) };
  series->samples = g_array_new (FALSE, FALSE, sizeof (LwSample));
  series->wanted = lw_explore_usual_count (subject);
  return series;
}

LwSeries *
lw_series_ref (const LwSeries *series)
{
  return g_rc_box_acquire ((LwSeries *) series);
}

static void
clear (gpointer data)
{
  LwSeries *series = data;
  lw_subject_unref (series->subject);
  g_clear_pointer (&series->prepared, lw_subject_unref);
  g_array_unref (series->samples);
  g_free (series->fault);
}

void
lw_series_unref (LwSeries *series)
{
  g_rc_box_release_full (series, clear);
}

void
lw_series_set (LwSeries **place, const LwSeries *series)
{
  LwSeries *old = *place;
  *place = series ? lw_series_ref (series) : NULL;
  if (old)
    lw_series_unref (old);
}

void
lw_series_add (LwSeries *series, const LwSample *samples, guint count)
{
  g_array_append_vals (series->samples, samples, count);
  for (const LwSample *sample = samples; sample < samples + count; sample++)
    for (guint i = 0; sample->made && i < series->subject->metric_count; i++)
      lw_spread_add (&series->spreads[i], sample->metrics[i]);
}

static gboolean
varies (const LwSeries *series, const LwParam *param)
{
  for (guint i = 0; i < series->subject->knob_count; i++)
    if (series->subject->knobs[i].param == param)
      return (series->sampling.varied & lw_knob_bit (i)) != 0;
  return g_str_equal (param->name, "seed") || param->flags & LW_PARAM_INERT;
}

/* The rest of the world is the same if the later recipe turns the old world into the new one. */
gboolean
lw_series_holds_for (const LwSeries *series, const LwSubject *later)
{
  const LwSubject *own = series->subject;
  if (g_strcmp0 (own->recipe.text, later->recipe.text) != 0)
    return FALSE;
  for (const LwParam *param = own->recipe.settings.params; param->name; param++)
    if (!varies (series, param)
        && !lw_settings_agree (&own->recipe.settings, &later->recipe.settings, param))
      return FALSE;
  g_autoptr (LwWorld) turned = lw_subject_adopt (own, &later->recipe, own->world);
  return !turned || lw_design_key (later, turned) == lw_design_key (later, later->world);
}
