/* River agents: they add the streams that nobody drew, where the drainage calls for them. */
#pragma once

#include "agents/claims/claims.h"
#include "agents/edits/strokes.h"

/* Immutable once made. */
typedef struct
{
  LwWaters *waters; /* the land's lakes and rivers, and then the streams */
  LwGrid *flow;     /* m² drained through each cell of the plan */
  GPtrArray *trails;
} LwStreams;

/* What the streams must give way to, beyond the ground. */
typedef struct
{
  GPtrArray *claims; /* LwClaim, of objects and cleared areas */
  gboolean locks;
} LwStreamHeed;

/* New streams. Private to this folder. */
LwStreams *lw_streams_make (const LwRun *run, const LwPlan *plan, LwStreamHeed heed);

/* Finds or makes them. They come after the hand edits and constraints, and go round those. */
LwStreams *lw_streams_get (const LwRun *run, const LwPlan *plan);
void lw_streams_unref (LwStreams *streams);
