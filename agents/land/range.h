/* A range of mountains, solved as a patch of its own so that nothing else in the sketch moves it.
 */
#pragma once

#include "agents/run.h"

/* An LwPatchFunc: the range's relief over a level plain, with 1 at the summit. */
LwGrid *lw_make_range (const LwRun *run, const LwFeature *mountains, GPtrArray *trails);
