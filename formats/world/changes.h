/* Puts into words what has changed. Each adds to a list with commas, and adds nothing if nothing
 * has changed. */
#pragma once

#include "layers/feature.h"

void lw_changes_add (GString *changes, const char *words);
void lw_changes_of_setting (GString *changes, const LwSettings *then, const LwSettings *now,
                            const LwParam *param);
void lw_changes_of_settings (GString *changes, const LwSettings *then, const LwSettings *now);
void lw_changes_of_feature (GString *changes, const LwFeature *then, const LwFeature *now);
