/* What the inspector offers for the parameters that hold the id of something else. */
#pragma once

#include "layers/world.h"

/* A new array of strings in pairs, an id and what to call it, among which is the feature's own
 * value. NULL for a parameter that is plain text. */
GPtrArray *lw_options_for (const LwWorld *world, const LwFeature *feature, const LwParam *param);

/* A new string: what a feature is, and its name if it has one. */
char *lw_feature_caption (const LwFeature *feature);
/* A new string: its name, or else its kind and its id. */
char *lw_feature_mention (const LwFeature *feature);
