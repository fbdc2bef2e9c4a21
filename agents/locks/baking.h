/* Makes a lock. */
#pragma once

#include "agents/plan.h"

/* A new lock feature, without an id, that holds the region as the finished plan has it. `cell` is
 * set to the metres between its samples. It is slow. NULL if it fails or is cancelled. */
LwFeature *lw_lock_bake (const LwPlan *plan, const LwLine *outline, const LwJob *job, double *cell,
                         GError **error);
