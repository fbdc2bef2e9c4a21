/* An arena's rocks as they stand on the ground: heaps of faceted blocks along each spine. They
 * close no way that the layout's cells leave open. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/claims/claims.h"
#include "agents/detail/tile.h"

typedef struct LwCrags LwCrags;

LwCrags *lw_crags_new (const LwLayout *layout, const LwArenaGround *ground, LwHash seed);
void lw_crags_free (LwCrags *crags);
/* Appends an LwClaim like `model` for each block. */
void lw_crags_claim (const LwCrags *crags, LwClaim model, GArray *claims);
void lw_crags_shape (const LwCrags *crags, LwTile *tile);
