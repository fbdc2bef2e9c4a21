/* The stages of lw_dungeon_make(), in order. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* A new plan: the method's tiles and rooms, round the sketch, with rerolls, locks and painted tiles
 * laid over them, and all its floor joined where the designer's rock allows. Its only objects are
 * those that were placed or locked. */
LwDungeon *lw_dungeon_dig (const LwFeature *feature, LwHash seed);

/* In the place of lw_dungeon_dig(), for a feature with gates: such a plan, with its start, goal,
 * gates and keys. It follows the stored design if that is for these settings, and otherwise
 * searches. NULL if the job is cancelled. */
LwDungeon *lw_dungeon_dig_gated (const LwFeature *feature, LwHash seed, const LwJob *job,
                                 const LwProgress *progress);

/* Adds a start and a goal if there are none, and then chests, enemies and decoration. It makes no
 * tile solid, and digs no way round a gate. */
void lw_dungeon_furnish (LwDungeon *dungeon, LwHash seed);

/* Plays it: sets `stages`, `winnable` and `steps`, and adds the faults that playing finds. */
void lw_dungeon_review (LwDungeon *dungeon);
