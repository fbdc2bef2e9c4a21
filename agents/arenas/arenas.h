/* The arenas' stage of the pipeline. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/detail/tile.h"

/* Keeps fields out of their outlines. */
void lw_reserve_arenas (const LwRun *run, LwPlan *plan);
/* Fills plan->arenas, the uppermost first, once all but the trees are in place. */
void lw_lay_arenas (const LwRun *run, LwPlan *plan);
void lw_arena_free (LwArena *arena);
/* Raises their rocks and levels their bases, except where a tile is guarded. */
void lw_arenas_shape (const GPtrArray *arenas, LwTile *tile);

/* For the files of this folder: reports on the arena that was laid last. */
void lw_arena_review (const LwArena *arena, const LwRun *run, LwPlan *plan);
