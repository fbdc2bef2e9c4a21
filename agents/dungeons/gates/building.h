/* Builds an outline in tiles, and proves it by playing it. */
#pragma once

#include "agents/dungeons/gates/outline.h"
#include "agents/dungeons/gates/record.h"

/* Sets the objects of `record`, and returns a new plan: the chart's, with its tiles changed. NULL
 * unless all of its floor can be reached, each gate is the only way past, and each key is needed.
 */
LwDungeon *lw_outline_build (const LwOutline *outline, LwRecord *record);
