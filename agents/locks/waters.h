/* How rivers meet a lock. */
#pragma once

#include "agents/locks/lock.h"

#define LW_SAME_PLACE 0.02 /* metres */

/* Whether it baked water at a point, or just beside it. */
gboolean lw_lock_is_wet (const LwLock *lock, LwVec at);
/* Makes the course of a river that passes near run through the stretches baked from it, and
 * keep out of the locks elsewhere. `so_far`, which may be NULL, is what the course goes on from.
 * FALSE if it still goes through a lock. */
gboolean lw_locks_steer (const GPtrArray *locks, const char *source, const LwLine *so_far,
                         double width, LwLine *course);
/* A new grid of the ground, with the locks as heights that no water would cross. */
LwGrid *lw_locks_wall_off (const GPtrArray *locks, const LwGrid *ground);
/* Whether a point is in a lock or its margin. */
gboolean lw_locks_reach (const GPtrArray *locks, LwVec at, double width);
/* Gives a lake the shore that the locks have baked. */
void lw_locks_shape_lake (const GPtrArray *locks, LwLake *lake);
gboolean lw_locks_agree_with_levels (const GPtrArray *locks, const LwWaters *waters);
/* Gives the lakes, and the nodes on baked stretches, their baked levels as fixed ones. */
void lw_locks_fix_levels (const GPtrArray *locks, LwWaters *waters);

/* Whether the waters have this baked stretch, at its levels. */
gboolean lw_waters_have_stretch (const LwWaters *waters, const LwReach *stretch);
/* The first node of the reach that is in a lock, and that the lock has not baked; or NULL. */
const LwNode *lw_locks_find_intruder (const GPtrArray *locks, const LwReach *reach);
/* Reports the drawn rivers that run into a lock which does not have them. */
void lw_locks_check_waters (const GPtrArray *locks, const LwWaters *waters, GPtrArray *problems);
