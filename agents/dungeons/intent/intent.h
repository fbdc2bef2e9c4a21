/* Lays the designer's parts over what a method dug, in this order. Each step mends the plan where
 * it cut it, and leaves the rest alone: that is why a small edit has a small effect. */
#pragma once

#include "agents/dungeons/intent/parts.h"

void lw_apply_rerolls (LwDungeon *plan, LwHash seed);
/* Rooms, and then walls. */
void lw_apply_sketch (LwDungeon *plan, LwHash seed);
/* Painted tiles, and then placed objects. */
void lw_apply_edits (LwDungeon *plan, LwHash seed);
/* They lie over all but those edits. */
void lw_apply_locks (LwDungeon *plan, LwHash seed);
/* Fills the generated floor that walls or locks cut off. */
void lw_fill_sealed_floor (LwDungeon *plan);

/* For a plan whose gates stand, where joining all its floor could lead round them. It digs out the
 * objects that were placed in rock, and joins them and painted floor each to one stage. */
void lw_join_islands (LwDungeon *plan, LwHash seed);

/* The seed inside a <reroll>. */
LwHash lw_reroll_seed (const LwPart *reroll, LwHash seed);
