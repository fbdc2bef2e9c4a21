/* The beds and banks of rivers, in detail. */
#pragma once

#include "agents/detail/tile.h"
#include "agents/water/waters.h"

/* Cuts them into a tile's ground, except where it is guarded, and fills in their water. */
void lw_cut_channels (const LwWaters *waters, LwHash seed, LwTile *tile);
