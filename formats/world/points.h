/* The `points` attribute: x,y or x,y,z, with spaces between the points. */
#pragma once

#include "layers/feature.h"

#define LW_MOST_POINTS 100000

/* Adds the points to a feature whose settings are already read. */
gboolean lw_points_parse (LwFeature *feature, const char *text, GError **error);
char *lw_points_format (const LwFeature *feature);
