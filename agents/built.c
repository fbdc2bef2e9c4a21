#include "agents/built.h"

const LwWay *
lw_way_built_for (const LwPlan *plan, const LwFeature *feature)
{
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    if (g_str_equal (road->source, feature->id) && road->way->line->len > 1)
      return road->way;
  return NULL;
}
