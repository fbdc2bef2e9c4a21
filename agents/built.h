/* From a road or street as it was drawn, to what was built for it. */
#pragma once

#include "agents/plan.h"
#include "agents/roads/road.h"

/* The plan owns it. NULL if nothing was built. */
const LwWay *lw_way_built_for (const LwPlan *plan, const LwFeature *feature);
