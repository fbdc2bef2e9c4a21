/* Turns an outline's links into tiles, so that what it fills looks as if it had never been dug. */
#pragma once

#include "agents/dungeons/gates/outline.h"

/* Changes the tiles of `board`, which are at first those of the chart's. `gates` holds the cell of
 * each gate; one may be moved along its passage, to where its barrier looks better. */
void lw_masonry_build (const LwOutline *outline, LwBoard *board, int *gates);
