/* The ecotopes that are carved from a raised block: plateaus and badlands. */
#pragma once

#include "agents/run.h"

#define LW_WIDEST_SCARP 420.0 /* metres outside the outline */

/* Each is an LwPatchFunc that gives a relief in 0..1. */
LwGrid *lw_make_plateau (const LwRun *run, const LwFeature *ecotope, GPtrArray *trails);
LwGrid *lw_make_badlands (const LwRun *run, const LwFeature *ecotope, GPtrArray *trails);

/* An ecotope's frayed distance field; NULL if the job is cancelled. */
const LwPatch *lw_ecotope_shape (const LwRun *run, const LwFeature *ecotope);
double lw_ecotope_height (const LwFeature *ecotope);
