/* Samples a subject: over seeds at its present settings, which is its expressive range, or over
 * random parameters as well, which is its randomised range. After Cook, Gow and Colton's Danesh.
 *
 * A sample depends on its index alone, not on the batches or the threads that made it. */
#pragma once

#include "agents/explore/subject.h"

typedef struct
{
  guint64 seed;     /* of the whole series */
  LwKnobSet varied; /* those that are drawn at random; none for the expressive range */
} LwSampling;

typedef struct
{
  gboolean made; /* FALSE if its recipe makes nothing; it then has no metrics */
  double metrics[LW_MOST_METRICS];
} LwSample;

/* Fills in a new recipe: that of the sample with this index. Quick. */
void lw_sampling_recipe (const LwSubject *subject, LwSampling sampling, guint index,
                         LwRecipe *recipe);
/* Makes `count` samples from the index `first` on, on all of the job's threads. FALSE if it is
 * cancelled; none of them is then of use. */
gboolean lw_explore (const LwSubject *subject, LwSampling sampling, guint first, guint count,
                     const LwJob *job, LwSample *samples);

/* How many samples to make unless told: some seconds' worth, and at most 10,000. */
guint lw_explore_usual_count (const LwSubject *subject);
/* How many to make at a time, to keep every thread busy and a window up to date. */
guint lw_explore_batch (const LwSubject *subject, const LwJob *job);
