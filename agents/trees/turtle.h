/* The 3D turtle that draws a skeleton. Private to this folder. */
#pragma once

#include "agents/trees/skeleton.h"

typedef struct
{
  LwVec3 at, ahead, left, up;
  double width, sag, wobble;
  int branch; /* the last that it drew, or -1 */
} LwPose;

typedef struct
{
  LwPose pose;
  GArray *saved; /* LwPose */
  LwSkeleton *skeleton;
} LwTurtle;

LwTurtle lw_turtle_start (void);
void lw_turtle_obey (LwTurtle *turtle, const LwSymbol *symbol, const double *values, guint count,
                     LwHash chance);
/* Scales the skeleton and thickens its branches. FALSE if there is nothing to see. */
gboolean lw_turtle_finish (LwTurtle *turtle);
void lw_turtle_clear (LwTurtle *turtle);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwTurtle, lw_turtle_clear)
