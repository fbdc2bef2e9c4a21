/* Short cuts between places that are near through the rock, and far on foot. */
#pragma once

#include "agents/dungeons/digging/tunnels.h"

/* How many the plan's feature asks for, in a plan of this size. */
int lw_loops_wanted (const LwDungeon *plan, LwHash seed);
/* Whether a tunnel between two open tiles would save enough walking to be one. */
gboolean lw_is_short_cut (const LwDungeon *plan, LwSquare a, LwSquare b);
/* Fills the corridors that only lead round a pillar of rock. */
void lw_fill_idle_loops (LwDungeon *plan);
/* Digs one straight ahead of an open tile, if that is a place for one. */
gboolean lw_dig_loop (LwTunneller *tunneller, LwSquare from, int heading);
/* Digs as many as are wanted, if there are places for them. */
void lw_dig_loops (LwTunneller *tunneller, LwHash seed);
