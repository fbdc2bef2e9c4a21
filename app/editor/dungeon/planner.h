/* Makes a dungeon's plan on a worker. A newer request cancels an older one, and the last plan stays
 * until the next is made. Its signals:
 *
 *   "planned"   a plan has come
 *   "progress"  a search has got further
 */
#pragma once

#include "agents/dungeons/dungeon.h"

#include <gio/gio.h>

G_DECLARE_FINAL_TYPE (LwPlanner, lw_planner, LW, PLANNER, GObject)

LwPlanner *lw_planner_new (void);
void lw_planner_request (LwPlanner *self, const LwFeature *feature, const LwWorld *world);
/* Stops, and forgets its plan. */
void lw_planner_reset (LwPlanner *self);
/* NULL until the first is made. It is of the feature last asked for, unless the planner is busy. */
const LwDungeon *lw_planner_plan (LwPlanner *self);
gboolean lw_planner_is_busy (LwPlanner *self);
/* FALSE unless it is searching for gates. Both numbers are in 0..1. */
gboolean lw_planner_get_progress (LwPlanner *self, double *done, double *score);
