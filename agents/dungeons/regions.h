/* Makes parts out of what a plan has in a rectangle. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* A new <lock> that holds its tiles and objects. */
LwPart *lw_dungeon_bake_lock (const LwDungeon *dungeon, LwRect rect);
/* A new <piece> for the kit. NULL, with the reason, if those tiles cannot be one. */
LwPart *lw_dungeon_cut_piece (const LwDungeon *dungeon, LwRect rect, GError **error);
