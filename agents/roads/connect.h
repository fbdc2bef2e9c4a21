/* Proposes the roads that would join all the towns. */
#pragma once

#include "agents/plan.h"

/* A new array of new road LwFeatures, without ids. It is empty if roads join the towns already, or
 * all that can be reached over land. */
GPtrArray *lw_connect_towns (const LwPlan *plan, const LwJob *job);
