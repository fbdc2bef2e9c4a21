/* What the makers of things that stand on the land share. The world is generated once, at full
 * size, and each sample is the real pipeline again, with all but the subject found in the cache. */
#pragma once

#include "agents/explore/subject.h"
#include "agents/plan.h"

typedef struct
{
  LwWorld *world; /* without what cannot bear on the subject */
  LwCache *cache;
  LwPlan *plan; /* at the present settings */
  double dry;   /* m² of land within the subject's outline, if it has one */
} LwSited;

/* A maker's `prepare`, which gives an LwSited, and its `free_prepared`. */
gpointer lw_sited_prepare (const LwSubject *subject, const LwJob *job, GError **error);
void lw_sited_free (gpointer prepared);

/* A new plan; NULL if the job is cancelled. */
LwPlan *lw_sited_plan (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job);
