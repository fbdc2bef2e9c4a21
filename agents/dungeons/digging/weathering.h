/* Pools and fallen rock. They change what floor is made of, and never where it is. */
#pragma once

#include "agents/dungeons/digging/carving.h"

/* A basin in some large rooms, unless the rooms bring their own, and a heap in some corners. */
void lw_weather_rooms (LwDungeon *plan, gboolean adds_pools, LwHash seed);
/* Pools in the open, and scree under the walls, of the floor that is in no room. */
void lw_weather_caves (LwDungeon *plan, LwRect within, LwHash seed);
