/* Roads, drawn streets, and the paths of walkable routes. Immutable once made. */
#pragma once

#include "agents/roads/way.h"
#include "agents/run.h"

typedef struct
{
  const char *source;
  LwWay *way; /* of no points, if it could not be built */
  GArray *claims;
  GPtrArray *problems;
} LwRoad;

/* Builds them into plan->roads, strongest first, and claims their ground. */
void lw_build_roads (const LwRun *run, LwPlan *plan);
void lw_road_unref (LwRoad *road);

/* Says what the road could not keep, and what it did instead. `waypoints` are LwWaypoint. */
void lw_review_road (LwRoad *road, const LwPlan *plan, const LwFeature *feature,
                     const GArray *waypoints);
