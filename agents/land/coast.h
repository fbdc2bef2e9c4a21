/* Coastline agents: they turn a sketched outline into a shore with headlands and inlets. */
#pragma once

#include "agents/run.h"

/* An LwPatchFunc: the distance field of one coast's shape, true for some way round it. */
LwGrid *lw_make_coast (const LwRun *run, const LwFeature *feature, GPtrArray *trails);

/* Half the width of an outline, were it a disc or a strip: the scale of what it can take. */
double lw_outline_girth (const LwLine *outline);
