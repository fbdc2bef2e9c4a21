/* Samples of dungeons and arenas, for their painters. Each is new, and NULL if the job is cancelled
 * or nothing fits. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/dungeons/dungeon.h"
#include "agents/explore/subject.h"

LwDungeon *lw_dungeon_sample (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job);

LwArenaGround *lw_arena_sample_ground (const LwSubject *subject, const LwRecipe *recipe);
LwLayout *lw_arena_sample (const LwSubject *subject, const LwArenaGround *ground, const LwJob *job);
