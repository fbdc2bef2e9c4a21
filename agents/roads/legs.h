/* Routes the legs of a road. Private to this folder. */
#pragma once

#include "agents/roads/going.h"

/* A new array of LwWaypoint: the feature's points, moved on to dry land and on to the roads that
 * they touch, and the ends of stronger roads that touch it. `stronger` are those LwFeatures or
 * NULL, and the points that are `skipped` are left out. */
GArray *lw_find_waypoints (const LwRun *run, const LwPlan *plan, const LwFeature *road,
                           const GPtrArray *stronger, const LwWay *way, const gboolean *skipped,
                           GPtrArray *problems);
/* Adds the leg's line to the way. Legs are remembered, so only those that an edit reaches are
 * searched again. */
void lw_route_leg (const LwRun *run, const LwPlan *plan, LwLeg leg, LwWay *way);
/* Lays the way on the earlier roads that it runs beside. */
void lw_merge_way (LwWay *way, const LwClaims *claims);
