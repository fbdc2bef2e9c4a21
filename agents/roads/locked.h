/* How roads meet a lock. Private to this folder. */
#pragma once

#include "agents/roads/going.h"
#include "agents/roads/road.h"

/* Whether the graded way is in the locks just what they baked from it. */
gboolean lw_way_agrees_with_locks (const LwWay *way, const GPtrArray *locks);
/* Replaces the waypoints in each stretch baked from the road by the two ends of that stretch. */
void lw_add_gates (GArray *waypoints, const LwFeature *road, const GPtrArray *locks);
/* Fixes the heights of its baked points; once it is graded, also gives them back their bridges. */
void lw_way_keep_baked (LwWay *way, const GPtrArray *locks, gboolean graded);
/* Reports a road that has to cross locked ground. */
void lw_report_trespass (LwRoad *road, const GPtrArray *locks);
