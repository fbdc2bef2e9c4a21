/* An arena's rocks as they stand on the ground: heaps of faceted blocks along each spine. They keep
 * within the layout's cells of rock, so they close no way that it leaves open. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/detail/tile.h"

typedef struct LwCrags LwCrags;

LwCrags *lw_crags_new (const LwLayout *layout, const LwArenaGround *ground, LwHash seed);
void lw_crags_free (LwCrags *crags);
/* Appends an LwClaim like `model` for each block that is large enough to keep a tree off. */
void lw_crags_claim (const LwCrags *crags, gconstpointer model, GArray *claims);
void lw_crags_shape (const LwCrags *crags, LwTile *tile);
