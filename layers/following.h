/* Edits that follow a feature. Each keeps an anchor: where that feature's middle was when the edit
 * was last in place. Both functions change a copy of a world. */
#pragma once

#include "layers/world.h"

/* For a world from a file: moves each edit by as far as its feature has left the anchor. */
void lw_world_catch_up (LwWorld *world);
/* After a command: an edit goes along only if its feature moved as a whole, and it did not move
 * itself. So reshaping a town leaves its pinned houses alone. */
void lw_world_follow (LwWorld *world, const LwWorld *before);
