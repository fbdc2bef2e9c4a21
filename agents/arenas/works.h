/* What a layout does to the ground: level bases, bare patches at the resources, and crags. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/detail/tile.h"

/* Claims their ground in the plan, and marks it. */
LwArenaWorks *lw_arena_works_new (const LwLayout *layout, const LwArenaGround *ground,
                                  LwPlan *plan);
void lw_arena_works_free (LwArenaWorks *works);
void lw_arena_works_shape (const LwArenaWorks *works, LwTile *tile);

/* Gives a cover a share of what brushes have left to nature. */
void lw_tint_under (LwTile *tile, gsize i, LwCoverKind cover, double share);
