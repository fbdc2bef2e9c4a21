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
/* One more, for a feature that need not be the world's. `stronger` are the features of plan->roads,
 * whose sketches it may touch, or NULL. It lasts as the cache does; NULL if the job is cancelled.
 */
const LwRoad *lw_find_road (const LwRun *run, LwPlan *plan, const LwFeature *feature,
                            const GPtrArray *stronger);
/* Adds it to plan->roads, and claims its ground. */
void lw_add_road (LwPlan *plan, const LwRoad *road);
/* Last of all: adds the baked stretches that no road runs through any more. */
void lw_keep_orphans (LwPlan *plan);
void lw_road_unref (LwRoad *road);

/* Says what the road could not keep, and what it did instead. `waypoints` are LwWaypoint. */
void lw_review_road (LwRoad *road, const LwPlan *plan, const LwFeature *feature,
                     const GArray *waypoints);
