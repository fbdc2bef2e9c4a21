/* Puts what a plan's searches found into the document, so that they are not run again. */
#pragma once

#include "agents/plan.h"

/* A copy of `world`, which must have the plan's content; NULL if there is nothing to store. It
 * generates the same as before. */
LwWorld *lw_store_searches (const LwPlan *plan, const LwWorld *world);
