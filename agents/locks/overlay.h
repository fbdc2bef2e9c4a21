/* Lays what a lock has baked over a tile. */
#pragma once

#include "agents/edits/strokes.h"
#include "agents/locks/lock.h"

/* With the strokes that it did not bake on top. It sets the tile's `locked`. */
void lw_lock_overlay (const LwLock *lock, const LwStrokes *strokes, LwTile *tile);
