/* The problems that a heightmap can have. */
#pragma once

#include "agents/land/stages.h"

/* If not, a conflict says why. */
gboolean lw_heightmap_can_lie (const LwLandwork *work, const LwFeature *feature);
/* Of what is guessed or overridden, before it is laid on `floor`. */
void lw_imported_tell (const LwLandwork *work, const LwImported *imported, const LwGrid *floor);
