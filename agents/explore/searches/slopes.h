/* Guesses where to go from a trial, by taking each metric to be linear in the knobs round it. The
 * slopes are fitted to the trials that have been made anyway. Fitness itself has a crease at every
 * target, and could not be fitted so. */
#pragma once

#include "agents/explore/searches/search.h"

/* Whether a knob has so many values, in order, that it has a slope. */
gboolean lw_knob_is_smooth (const LwKnob *knob);
/* The square of a distance in which each knob's range is 1. */
double lw_trials_apart (const LwSearch *search, const LwTrial *a, const LwTrial *b);

/* A new trial: `from`, with its smooth knobs moved to where the targets seem nearest, and none by
 * more than `reach` of its range. The slopes are those at `centre`. NULL if they show no gain. */
LwTrial *lw_follow_slopes (const LwSearch *search, const GPtrArray *known, const LwTrial *centre,
                           const LwTrial *from, double reach);
