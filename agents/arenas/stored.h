/* Reading an arena's layout from the document. */
#pragma once

#include "agents/arenas/arena.h"

#define LW_NO_PART (-1)

/* Sets each player's base, as its index among the feature's parts, or LW_NO_PART. With `only_kept`
 * they are those that a search must keep. Returns a part that is left over, or LW_NO_PART. */
int lw_arena_find_bases (const LwFeature *feature, gboolean only_kept, int parts[LW_MOST_PLAYERS]);
/* A new, measured layout; NULL if the ground's feature has none for its present settings. */
LwLayout *lw_arena_stored_layout (const LwArenaGround *ground);
