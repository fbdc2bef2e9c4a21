/* How rivers meet a lock. */
#pragma once

#include "agents/locks/lock.h"

/* Makes the course of a river that passes near run through the stretches baked from it. */
void lw_locks_steer (const GPtrArray *locks, const char *source, LwLine *course);
gboolean lw_locks_agree_with_levels (const GPtrArray *locks, const LwWaters *waters);
/* Gives the lakes, and the nodes on baked stretches, their baked levels as fixed ones. */
void lw_locks_fix_levels (const GPtrArray *locks, LwWaters *waters);

/* Whether the waters have this baked stretch, at its levels. */
gboolean lw_waters_have_stretch (const LwWaters *waters, const LwReach *stretch);
/* The first node of the reach that is in a lock, and that the lock has not baked; or NULL. */
const LwNode *lw_locks_find_intruder (const GPtrArray *locks, const LwReach *reach);
/* Reports the drawn rivers that run into a lock which does not have them. */
void lw_locks_check_waters (const GPtrArray *locks, const LwWaters *waters, GPtrArray *problems);
