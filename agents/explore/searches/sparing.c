#include "agents/explore/searches/sparing.h"

#define SHARE 0.08  /* of the budget */
#define SECONDS 1.0 /* of one core */
#define MOST_SEEDS 200
#define UNNOTICED 0.002 /* the mean change in the targets' metrics that all of it may cause */

guint
lw_sparing_effort (const LwSearch *search)
{
  guint trials = search->knob_count + 1;
  guint most = lw_subject_afford (search->subject, SECONDS, trials, MOST_SEEDS * trials);
  return search->knob_count > 1
             ? (guint) lw_min (SHARE * (double) search->budget, most) / trials * trials
             : 0;
}

static gboolean
measure (LwSearch *search, LwTrial *trial, guint seeds)
{
  g_autoptr (GPtrArray) trials = lw_trials_new ();
  g_ptr_array_add (trials, lw_trial_ref (trial));
  lw_search_measure (search, trials, seeds);
  return trial->seeds == seeds;
}

static gboolean
are_alike (const LwTuning *tuning, const LwTrial *a, const LwTrial *b)
{
  double change = 0;
  for (guint i = 0; i < tuning->target_count; i++)
    change += fabs (a->means[tuning->targets[i].metric] - b->means[tuning->targets[i].metric]);
  return a->made == b->made && change <= UNNOTICED * tuning->target_count;
}

/* On the same seeds, a knob that does nothing shows exactly nothing, so few of them will do. */
void
lw_spare_knobs (LwSearch *search, guint effort)
{
  guint seeds = effort / (search->knob_count + 1);
  if (!search->best || seeds == 0)
    return;
  g_autoptr (LwTrial) spared = lw_trial_copy (search->best);
  g_autoptr (LwTrial) found = lw_trial_like (spared);
  search->stop = NULL;
  if (!measure (search, found, seeds) || found->made == 0)
    return;
  for (guint n = 0; n < search->knob_count; n++)
    {
      guint index = search->knobs[n];
      g_autoptr (LwTrial) trial = lw_trial_like (spared);
      trial->values[index] = search->subject->knobs[index].present;
      if (trial->values[index] != spared->values[index] && measure (search, trial, seeds)
          && are_alike (search->tuning, trial, found))
        spared->values[index] = trial->values[index];
    }
  lw_trial_unref (search->best);
  search->best = g_steal_pointer (&spared);
}
