/* Gives a feature a <property> that came from no world file. */
#pragma once

#include "layers/feature.h"

/* Only for a feature that has not been copied. The characters that XML cannot hold are dropped. */
void lw_feature_add_property (LwFeature *feature, const char *name, const char *value);
