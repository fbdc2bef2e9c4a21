#include "agents/explore/exploring.h"

#include "agents/explore/knobs.h"

#define USUAL_SECONDS 12 /* of one core */
#define BATCH_SECONDS 0.05

void
lw_sampling_recipe (const LwSubject *subject, LwSampling sampling, guint index, LwRecipe *recipe)
{
  guint64 seed = lw_first_seed (sampling.seed, "explore") + index;
  double values[LW_MOST_KNOBS] = { 0 };
  for (guint i = 0; i < subject->knob_count; i++)
    if (sampling.varied & lw_knob_bit (i))
      values[i] = lw_knob_at (&subject->knobs[i],
                              lw_random (lw_hash_text (seed, subject->knobs[i].name), 0));
  lw_knobs_turn (subject, sampling.varied, values, recipe);
  lw_recipe_set_seed (recipe, seed);
}

typedef struct
{
  const LwSubject *subject;
  LwSampling sampling;
  guint first;
  const LwJob *job;
  LwSample *samples;
} Batch;

static void
make_sample (int index, gpointer data)
{
  const Batch *batch = data;
  LwSample *sample = &batch->samples[index];
  g_auto (LwRecipe) recipe = { 0 };
  lw_sampling_recipe (batch->subject, batch->sampling, batch->first + index, &recipe);
  sample->made = lw_subject_measure (batch->subject, &recipe, batch->job, sample->metrics);
}

gboolean
lw_explore (const LwSubject *subject, LwSampling sampling, guint first, guint count,
            const LwJob *job, LwSample *samples)
{
  lw_job_for (job, (int) count, make_sample, &(Batch){ subject, sampling, first, job, samples });
  return !lw_job_cancelled (job);
}

guint
lw_explore_usual_count (const LwSubject *subject)
{
  static const guint round_counts[] = { 10000, 5000, 2000, 1000, 500, 200, 100, 50 };
  guint most = lw_subject_afford (subject, USUAL_SECONDS, 50, 10000), i = 0;
  while (round_counts[i] > most)
    i++;
  return round_counts[i];
}

guint
lw_explore_batch (const LwSubject *subject, const LwJob *job)
{
  guint threads = job->threads > 0 ? (guint) job->threads : g_get_num_processors ();
  return threads * lw_subject_afford (subject, BATCH_SECONDS, 2, 500);
}
