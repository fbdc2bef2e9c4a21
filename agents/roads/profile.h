/* Fits heights to the ground along a line, within a grade. Private to this folder.
 *
 * No step carries anything past a place where the grade has room to spare, so a change to the
 * ground under one leg of a road leaves the others as they were. */
#pragma once

#include "agents/roads/way.h"

typedef struct
{
  double wish;            /* the height that it would have, were there no grade to keep */
  double lowest, highest; /* that it may have */
  double length, grade;   /* from here to the next */
} LwPost;

/* Where the bounds cannot be met within the grade, it is the grade that gives. */
void lw_fit_profile (const LwPost *posts, guint count, const LwWayRules *rules, double *z);
