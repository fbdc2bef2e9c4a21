/* The ground that is kept free of trees, and trodden bare: at the bases and the resources, and
 * between each base and its nearest. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/claims/claims.h"
#include "agents/detail/tile.h"

typedef struct LwGlades LwGlades;

LwGlades *lw_glades_new (const LwLayout *layout, const LwArenaGround *ground, LwHash seed);
void lw_glades_free (LwGlades *glades);
/* Appends claims like `model`. */
void lw_glades_claim (const LwGlades *glades, LwClaim model, GArray *claims);
/* Changes covers, and no heights. */
void lw_glades_shape (const LwGlades *glades, LwTile *tile);
