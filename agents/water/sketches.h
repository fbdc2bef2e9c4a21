/* Reads what the designer meant by the rivers' lines: which way each runs, and which joins which.
 */
#pragma once

#include "agents/land/stages.h"

typedef struct
{
  const LwFeature *feature;
  LwLine *line; /* running downstream */
  double width;
} LwSketch;

/* A new array of LwSketch, in which each river comes after the one that it flows into. */
GPtrArray *lw_read_rivers (const LwLandwork *work);
