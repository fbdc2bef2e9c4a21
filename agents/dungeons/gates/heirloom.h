/* Carries an older design over to a plan that has changed a little, so that drawing a room or
 * rerolling a corner does not move every gate. */
#pragma once

#include "agents/dungeons/gates/genes.h"
#include "agents/dungeons/gates/record.h"

/* The genes that come nearest to it. The chart must have a chamber. */
LwDesign lw_heirloom_adapt (const LwRecord *record, const LwChart *chart);
