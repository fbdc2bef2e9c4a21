/* One stroke, ready to apply. Private to this folder. */
#pragma once

#include "agents/edits/strokes.h"

typedef struct
{
  const LwFeature *feature;
  LwStrokeTool tool;
  double radius, strength;
  double core;  /* the share of the radius in which it has its full effect */
  double value; /* metres to add, or the height to flatten to */
  int choice;   /* its cover, or its type of trees */
  LwHash seed;
  GArray *ramp;     /* a ramp's height at each point */
  LwGrid *smoothed; /* what a smoothing stroke makes of the ground; a reference-counted box */
  LwBox reach;
} LwStroke;

struct LwStrokes
{
  GArray *list;
  LwBuckets *index;
  LwHash hash; /* of those that shape the ground */
};

/* No generator changes the ground in the core of such a stroke. */
static inline gboolean
lw_stroke_guards (const LwStroke *stroke)
{
  return stroke->tool <= LW_FLATTEN || stroke->tool == LW_RAMP;
}

/* Metres from its path at which its guard has faded out. */
static inline double
lw_stroke_guarded (const LwStroke *stroke)
{
  return stroke->radius * lw_mix (stroke->core, 1, 0.3);
}

static inline const LwStroke *
lw_strokes_nth (const LwStrokes *strokes, guint n)
{
  return &g_array_index (strokes->list, LwStroke, n);
}
