/* Turns a subject's knobs. */
#pragma once

#include "agents/explore/subject.h"

static inline gboolean
lw_knob_is_whole (const LwKnob *knob)
{
  return knob->param->type != LW_NUMBER;
}

/* The nearest value in its range that a designer might have typed: whole, or with just the decimals
 * that give it some hundreds of steps or more. */
double lw_knob_settle (const LwKnob *knob, double value);
/* The value at `share` of the way along its range. Each whole value has an equal share. */
double lw_knob_at (const LwKnob *knob, double share);

/* Fills in a new recipe: the subject's, with a value for each of its knobs in the set. One that
 * does not apply, by the choices that the recipe ends up with, stays as the subject has it. */
void lw_knobs_turn (const LwSubject *subject, LwKnobSet set, const double *values,
                    LwRecipe *recipe);
/* The first of a run of seeds, short enough to read, that is far from any other run. */
guint64 lw_first_seed (guint64 series, const char *purpose);
