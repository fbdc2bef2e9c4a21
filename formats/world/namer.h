/* Gives ids to many features at once, without searching the world for each. */
#pragma once

#include "layers/feature.h"

typedef struct LwNamer LwNamer;

LwNamer *lw_namer_new (void);
void lw_namer_free (LwNamer *namer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwNamer, lw_namer_free)

/* FALSE if the id is taken already. */
gboolean lw_namer_claim (LwNamer *namer, const char *id);
/* Claims the first of the feature's lw_feature_make_id() that is free, as a new string. */
char *lw_namer_make_id (LwNamer *namer, const LwFeature *feature);
