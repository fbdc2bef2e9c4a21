/* The roads, towns and trees that locks have baked, and how the rest meets them. */
#pragma once

#include "agents/forests/trees.h"
#include "agents/locks/lock.h"

/* Adds to plan->edits the claims that keep generated things out of the locks. */
void lw_claim_locks (LwPlan *plan);
/* Adds their streets and buildings to plan->built, but for those that a later edit has taken. */
void lw_place_locked_towns (LwPlan *plan);
/* Appends the LwTree that they have in the box, which leaves out its north and east edges. */
void lw_locked_trees (const LwPlan *plan, LwBox box, GArray *trees);
