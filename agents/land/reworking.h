/* Rerolls and locks, as they bear on the land. Private to this folder. */
#pragma once

#include "agents/edits/rerolls.h"
#include "agents/land/stages.h"

/* A stage. Holds the ground and the shore that locks have baked, before any water is laid. */
void lw_hold_locked_land (LwLandwork *work);
/* The same for the finished heights. */
void lw_hold_locked_heights (const LwRun *run, LwLand *land);
/* Fades `other`, a land from another seed with the same waters, into the region. */
void lw_blend_reroll (const LwRun *run, LwLand *land, const LwLand *other, const LwReroll *reroll);
