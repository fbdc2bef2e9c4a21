/* Places off the way, that reward a player who looks round. */
#pragma once

#include "agents/dungeons/digging/carving.h"

/* Digs small rooms with one way in. Where there is no rock to spare, or unless `may_dig`, it marks
 * rooms at dead ends instead. Returns how many it made. */
int lw_add_side_areas (LwDungeon *plan, int wanted, gboolean may_dig, LwHash seed);
/* Digs a few dead ends one tile deep: in the middle of a room's wall, or at the back of a cave. */
void lw_dig_niches (LwDungeon *plan, LwRect within, LwHash seed);
