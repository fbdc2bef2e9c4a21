/* River agents: they add the streams that nobody drew, where the drainage calls for them. */
#pragma once

#include "agents/constraints/constraints.h"
#include "agents/edits/strokes.h"

/* Immutable once made. */
typedef struct
{
  LwWaters *waters; /* the land's lakes and rivers, and then the streams */
  LwGrid *flow;     /* m² drained through each cell of the plan */
  GPtrArray *trails;
} LwStreams;

/* Finds or makes them. They come after the hand edits and constraints, and go round those. */
LwStreams *lw_streams_get (const LwRun *run, const LwLand *land, const LwStrokes *strokes,
                           const LwConstraints *constraints);
void lw_streams_unref (LwStreams *streams);
