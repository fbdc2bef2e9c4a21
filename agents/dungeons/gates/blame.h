/* Finds the hand edit behind a fault, and offers the way out. */
#pragma once

#include "agents/dungeons/gates/board.h"

/* Offers another search, if the dungeon has one. */
void lw_blame_search (const LwDungeon *dungeon, LwFault *fault);
/* For an object that stands in rock. */
void lw_blame_burial (const LwDungeon *dungeon, const LwProp *prop, LwFault *fault);
/* Adds the fault that no walk leads from the start to `target`. `what` is a whole sentence that
 * says so, and the cause is put after it. */
void lw_blame_cut (LwDungeon *dungeon, LwBoard *board, int target, gboolean is_conflict,
                   const char *what);
/* For a `target` that can be reached without the key of `lock`: points at the painted tile that
 * lets the player by, if one alone does. */
void lw_blame_breach (const LwDungeon *dungeon, LwBoard *board, int target, int lock,
                      LwFault *fault);
