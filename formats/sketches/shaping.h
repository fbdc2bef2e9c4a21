/* Gives a feature the points that suit its kind, few enough to edit. Private to this folder. */
#pragma once

#include "layers/feature.h"

typedef struct
{
  guint before, after; /* the points of the lines that were simplified */
  double stray;        /* metres; no dropped point was farther than this from what is left */
} LwSimplified;

/* `line` is in the world's metres. Returns NULL, or else a reason for lw_tally() to leave it out.
 */
const char *lw_shape_feature (LwFeature *feature, const LwLine *line, gboolean closed, LwBox world,
                              LwSimplified *simplified);
/* Whether an open line ends near enough to its start to be meant as an outline. */
gboolean lw_line_nearly_closes (const LwLine *line);
