/* Stores what the search for gates found, so that loading does not search again. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* Gives a copy of the dungeon's feature its `design`, in the place of any older one. */
void lw_dungeon_store_design (LwFeature *feature, const LwDungeon *dungeon);
/* Sets the share of the floor that is asked for in each of `gates` + 1 stages. */
void lw_dungeon_wanted_stages (const LwFeature *feature, double shares[LW_MOST_GATES + 1]);
