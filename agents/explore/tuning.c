#include "agents/explore/tuning.h"

#include "agents/explore/histogram.h"
#include "agents/explore/knobs.h"
#include "agents/explore/searches/search.h"
#include "layers/error.h"

/* Seconds are one core's. */
#define EVALUATION_SECONDS 0.06
#define USUAL_SECONDS 20
#define CHECKING_SECONDS 1.5
#define MOST_USUAL_EVALUATIONS 3000
#define MOST_FRESH_SEEDS 2000

const LwChoice lw_tune_methods[] = { { "auto", N_ ("Automatic") },
                                     { "random", N_ ("Random search") },
                                     { "climb", N_ ("Hill climbing") },
                                     { "evolve", N_ ("Evolution") },
                                     { 0 } };

guint
lw_tune_seeds (const LwSubject *subject)
{
  return lw_subject_afford (subject, EVALUATION_SECONDS, 3, 15);
}

guint
lw_tune_usual_evaluations (const LwSubject *subject)
{
  guint tens = lw_subject_afford (subject, USUAL_SECONDS / 10.0 / lw_tune_seeds (subject), 2,
                                  MOST_USUAL_EVALUATIONS / 10);
  return 10 * tens;
}

double
lw_fitness (const LwTuning *tuning, const double *means)
{
  double missed = 0;
  for (guint i = 0; i < tuning->target_count; i++)
    missed += fabs (means[tuning->targets[i].metric] - tuning->targets[i].value);
  return 1 - missed / tuning->target_count;
}

void
lw_tuned_clear (LwTuned *tuned)
{
  lw_recipe_clear (&tuned->recipe);
}

typedef struct
{
  const LwSearch *search;
  const LwRecipe *recipe;
  LwSample *samples;
} Check;

static void
make_fresh_sample (int index, gpointer data)
{
  const Check *check = data;
  g_auto (LwRecipe) recipe = { 0 };
  lw_recipe_copy (&recipe, check->recipe);
  lw_recipe_set_seed (&recipe, lw_first_seed (check->search->tuning->seed, "check") + index);
  check->samples[index].made = lw_subject_measure (
      check->search->subject, &recipe, check->search->job, check->samples[index].metrics);
}

/* The best of many is partly the luckiest on the search's own seeds. */
static void
measure_afresh (const LwSearch *search, LwTuned *tuned)
{
  guint count = lw_subject_afford (search->subject, CHECKING_SECONDS, 8, MOST_FRESH_SEEDS);
  g_autofree LwSample *samples = g_new0 (LwSample, count);
  lw_job_for (search->job, (int) count, make_fresh_sample,
              &(Check){ search, &tuned->recipe, samples });
  for (guint metric = 0; metric < search->subject->metric_count; metric++)
    {
      LwSpread spread = { 0 };
      for (guint i = 0; i < count; i++)
        if (samples[i].made)
          lw_spread_add (&spread, samples[i].metrics[metric]);
      tuned->fresh_seeds = spread.count;
      tuned->means[metric] = spread.mean;
      tuned->deviations[metric] = lw_spread_deviation (&spread);
      tuned->least[metric] = lw_min (search->least[metric], spread.mean);
      tuned->most[metric] = lw_max (search->most[metric], spread.mean);
    }
  tuned->fitness = lw_fitness (search->tuning, tuned->means);
}

static double
miss_of (const LwTuned *tuned, const LwTarget *target)
{
  return fabs (tuned->means[target->metric] - target->value);
}

/* Whether nothing that was tried came near it, whatever the other targets. */
static gboolean
lies_beyond (const LwTuned *tuned, const LwTarget *target)
{
  return target->value < tuned->least[target->metric] - LW_TARGET_TOLERANCE
         || target->value > tuned->most[target->metric] + LW_TARGET_TOLERANCE;
}

/* No search can prove a target out of reach. It is called so after a fair search, if it lies beyond
 * all that was seen, or if `auto` missed it by more than chance explains. */
static LwVerdict
judge (const LwSearch *search, const LwTuned *tuned)
{
  const LwTuning *tuning = search->tuning;
  guint allowed =
      g_cancellable_is_cancelled (tuning->stop) ? tuned->evaluations : tuning->evaluations;
  gboolean thorough = allowed >= lw_tune_usual_evaluations (search->subject) / 2;
  LwVerdict verdict = LW_TARGETS_MET;
  for (const LwTarget *target = tuning->targets; target < tuning->targets + tuning->target_count;
       target++)
    {
      double doubt = 2 * tuned->deviations[target->metric]
                     * sqrt (1.0 / tuned->fresh_seeds + 1.0 / search->best->made);
      gboolean clearly = miss_of (tuned, target) > LW_TARGET_TOLERANCE + doubt;
      if (thorough && (lies_beyond (tuned, target) || (clearly && tuning->method == LW_TUNE_AUTO)))
        return LW_TARGETS_OUT_OF_REACH;
      if (miss_of (tuned, target) > LW_TARGET_TOLERANCE)
        verdict = LW_TARGETS_NOT_YET;
    }
  return verdict;
}

gboolean
lw_tune (const LwSubject *subject, const LwTuning *tuning, const LwJob *job, LwTuned *tuned,
         GError **error)
{
  static void (*const methods[]) (LwSearch *) = { lw_search_by_halving, lw_search_at_random,
                                                  lw_search_by_climbing, lw_search_by_evolution };
  g_auto (LwSearch) search = lw_search_start (subject, tuning, job);
  *tuned = (LwTuned){ 0 };
  methods[tuning->method](&search);
  if (search.best)
    {
      lw_search_tell (&search, tuned);
      measure_afresh (&search, tuned);
    }
  if (search.best && tuned->fresh_seeds > 0 && !lw_job_cancelled (job))
    {
      tuned->verdict = judge (&search, tuned);
      return TRUE;
    }
  lw_tuned_clear (tuned);
  if (g_cancellable_set_error_if_cancelled (job->cancellable, error))
    return FALSE;
  return lw_fail (error, _ ("none of the settings that were tried makes anything to measure"));
}

char *
lw_tuned_explain (const LwSubject *subject, const LwTuning *tuning, const LwTuned *tuned)
{
  if (tuned->verdict == LW_TARGETS_MET)
    return NULL;
  gboolean out_of_reach = tuned->verdict == LW_TARGETS_OUT_OF_REACH, some_beyond = FALSE;
  GString *text = g_string_new (NULL);
  for (const LwTarget *target = tuning->targets; target < tuning->targets + tuning->target_count;
       target++)
    {
      guint metric = target->metric;
      const char *label = _ (subject->maker->metrics[metric].label);
      gboolean beyond = out_of_reach && lies_beyond (tuned, target);
      some_beyond |= beyond;
      if (beyond)
        g_string_append_printf (
            text, _ ("%s of %.2f is out of reach: all that was tried gave from %.2f to %.2f. "),
            label, target->value, tuned->least[metric], tuned->most[metric]);
      else if (miss_of (tuned, target) > LW_TARGET_TOLERANCE)
        g_string_append_printf (text, _ ("%s came to %.2f, not %.2f. "), label,
                                tuned->means[metric], target->value);
    }
  if (out_of_reach && !some_beyond)
    g_string_append (text, tuning->target_count > 1
                               ? _ ("These targets are out of reach together. ")
                               : _ ("That target is out of reach. "));
  gboolean all_varied = TRUE;
  for (guint i = 0; i < subject->knob_count; i++)
    all_varied &= (tuning->varied & lw_knob_bit (i)) != 0;
  if (!out_of_reach)
    g_string_append (text, _ ("A longer search may get closer."));
  else if (!all_varied)
    g_string_append (text, _ ("Varying more parameters may get closer."));
  return g_strchomp (g_string_free (text, FALSE));
}
