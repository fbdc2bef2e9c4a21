#include "agents/explore/knobs.h"

#include "layers/number.h"

#define FEWEST_STEPS 300
#define FINEST_PARTS 1e9
#define FIRST_SEEDS 900000000

double
lw_knob_settle (const LwKnob *knob, double value)
{
  double parts = 1;
  while (!lw_knob_is_whole (knob) && (knob->high - knob->low) * parts < FEWEST_STEPS
         && parts < FINEST_PARTS)
    parts *= 10;
  /* A range that was fitted to a subject may end anywhere. */
  double low = ceil (knob->low * parts - 1e-6) / parts;
  double high = floor (knob->high * parts + 1e-6) / parts;
  return lw_clamp (lw_number_round (value, parts), low, lw_max (low, high)) + 0.0;
}

double
lw_knob_at (const LwKnob *knob, double share)
{
  double spare = lw_knob_is_whole (knob) ? 0.5 : 0;
  return lw_knob_settle (knob, lw_mix (knob->low - spare, knob->high + spare, share));
}

void
lw_knobs_turn (const LwSubject *subject, LwKnobSet set, const double *values, LwRecipe *recipe)
{
  lw_recipe_copy (recipe, &subject->recipe);
  for (int conditional = FALSE; conditional <= TRUE; conditional++)
    for (guint i = 0; i < subject->knob_count; i++)
      {
        const LwParam *param = subject->knobs[i].param;
        if (set & lw_knob_bit (i) && (param->when != NULL) == conditional
            && lw_settings_applies (&recipe->settings, param)
            && values[i] != lw_get (&recipe->settings, param->name))
          lw_set (&recipe->settings, param->name, values[i]);
      }
}

guint64
lw_first_seed (guint64 series, const char *purpose)
{
  return lw_hash_text (series, purpose) % FIRST_SEEDS;
}
