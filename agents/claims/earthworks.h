/* The cuttings, embankments and levelled plots of claims, in detail. */
#pragma once

#include "agents/claims/claims.h"
#include "agents/detail/tile.h"

/* Shapes a tile's ground, except where it is guarded. */
void lw_dig_earthworks (const LwClaims *claims, LwTile *tile);
