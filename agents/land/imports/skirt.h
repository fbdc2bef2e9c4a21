/* The skirt of a stamp: the ground round it, raised or lowered to meet its edge. */
#pragma once

#include "agents/land/imports/imported.h"
#include "agents/run.h"

/* Shapes `floor`, which is metres above the sea or below it, outside the stamp's box. `near` is
 * raised to how far each sample is the stamp's doing, from 0 to 1. */
void lw_lay_skirt (const LwRun *run, const LwImported *imported, LwGrid *floor, LwGrid *near);
