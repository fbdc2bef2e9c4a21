/* A small change to the document that would get rid of a problem. */
#pragma once

#include "layers/world.h"

typedef enum
{
  LW_FIX_SET,        /* gives `param` the `value` */
  LW_FIX_MOVE_POINT, /* puts `point` at `to`, and frees its height */
  LW_FIX_SHIFT,      /* moves the whole feature by `to` */
  LW_FIX_DELETE,
  LW_FIX_REMOVE_PART,  /* the one whose index is `point` */
  LW_FIX_SEARCH_AGAIN, /* forgets an arena's stored layout, but for its pinned bases */
} LwFixKind;

typedef struct
{
  const char *label; /* translated, as a button would have it */
  LwFixKind kind;
  const char *feature;
  const char *param; /* a static string */
  double value;
  guint point;
  LwVec to;
} LwFix;

/* A changed copy of the world; NULL if the feature, point or part is no longer there. */
LwWorld *lw_fix_apply (const LwFix *fix, const LwWorld *world);
