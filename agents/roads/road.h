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
  gboolean follows; /* it is a street that does not lead its town, and is claimed after the towns */
  gboolean orphan;  /* it is a stretch that a lock has kept, of a road that has gone elsewhere */
} LwRoad;

/* Takes the way. */
LwRoad *lw_road_new (LwWay *way);

/* Builds them into plan->roads, strongest first, and claims their ground. */
void lw_build_roads (const LwRun *run, LwPlan *plan);
void lw_road_unref (LwRoad *road);

/* Says what the road could not keep, and what it did instead. `waypoints` are LwWaypoint. */
void lw_review_road (LwRoad *road, const LwPlan *plan, const LwFeature *feature,
                     const GArray *waypoints);
