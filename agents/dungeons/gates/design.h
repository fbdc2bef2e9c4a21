/* Stores what the search for gates found, so that loading does not search again. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* Gives a copy of the dungeon's feature its `design`, in the place of any older one. */
void lw_dungeon_store_design (LwFeature *feature, const LwDungeon *dungeon);
/* Sets the share of the floor that is asked for in each of `gates` + 1 stages. They are equal if
 * the feature's `stages` is empty, and also if it makes no sense, when this returns FALSE. */
gboolean lw_dungeon_wanted_stages (const LwFeature *feature, double shares[LW_MOST_GATES + 1]);
