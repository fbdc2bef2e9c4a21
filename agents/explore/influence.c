#include "agents/explore/influence.h"

#include "agents/explore/histogram.h"
#include "agents/explore/knobs.h"

#define STEPS 5        /* values tried of a number */
#define MOST_VALUES 8  /* of a choice */
#define SEEDS 20       /* for each value, as in the paper */
#define FEWEST_SEEDS 6 /* with fewer, chance alone would often pass the test */
#define VALUE_SECONDS 0.2
#define LEAST_SWING 0.01 /* a metric that seeds do not move is not moved by less than a bin */
#define TURNING 0.35     /* of its swing: a metric that goes back farther has no one direction */

typedef struct
{
  const LwSubject *subject;
  const LwJob *job;
  guint seeds;
  LwRecipe recipes[1 + MOST_VALUES]; /* the present one, and then from low to high */
  LwSample samples[(1 + MOST_VALUES) * SEEDS];
} Test;

/* Every value gets the same seeds, so a parameter that does nothing shows exactly nothing. */
static void
make_sample (int index, gpointer data)
{
  Test *test = data;
  g_auto (LwRecipe) recipe = { 0 };
  lw_recipe_copy (&recipe, &test->recipes[index / test->seeds]);
  lw_recipe_set_seed (&recipe, lw_first_seed (0, "influence") + index % test->seeds);
  test->samples[index].made =
      lw_subject_measure (test->subject, &recipe, test->job, test->samples[index].metrics);
}

static LwSpread
spread_of (const Test *test, guint recipe, guint metric)
{
  LwSpread spread = { 0 };
  for (guint i = recipe * test->seeds; i < (recipe + 1) * test->seeds; i++)
    if (test->samples[i].made)
      lw_spread_add (&spread, test->samples[i].metrics[metric]);
  return spread;
}

static LwInfluence
judge (const Test *test, guint values, guint metric, gboolean has_order)
{
  LwSpread present = spread_of (test, 0, metric);
  double least = INFINITY, most = -INFINITY, rise = 0, fall = 0;
  for (guint i = 1; i <= values; i++)
    {
      LwSpread spread = spread_of (test, i, metric);
      if (spread.count == 0)
        continue;
      present = present.count > 0 ? present : spread;
      least = lw_min (least, spread.mean);
      most = lw_max (most, spread.mean);
      rise = lw_max (rise, spread.mean - least);
      fall = lw_max (fall, most - spread.mean);
    }
  double swing = lw_max (rise, fall), moved = lw_max (most - present.mean, present.mean - least);
  if (swing < LEAST_SWING || moved <= lw_spread_deviation (&present))
    return (LwInfluence){ LW_NO_INFLUENCE, swing };
  if (!has_order || lw_min (rise, fall) > TURNING * swing)
    return (LwInfluence){ LW_CHANGES, swing };
  return (LwInfluence){ rise > fall ? LW_RAISES : LW_LOWERS, swing };
}

gboolean
lw_find_influences (const LwSubject *subject, guint knob, const LwJob *job,
                    LwInfluence influences[LW_MOST_METRICS])
{
  const LwKnob *tested = &subject->knobs[knob];
  gboolean has_order = tested->param->type != LW_CHOICE;
  memset (influences, 0, LW_MOST_METRICS * sizeof *influences);
  if (!lw_settings_applies (&subject->recipe.settings, tested->param))
    return !lw_job_cancelled (job);

  guint count = has_order ? STEPS : MOST_VALUES;
  if (lw_knob_is_whole (tested))
    count = (guint) lw_clamp (tested->high - tested->low + 1, 2, count);
  g_autofree Test *test = g_new0 (Test, 1);
  test->subject = subject;
  test->job = job;
  test->seeds = lw_subject_afford (subject, VALUE_SECONDS, FEWEST_SEEDS, SEEDS);
  lw_recipe_copy (&test->recipes[0], &subject->recipe);
  for (guint i = 0; i < count; i++)
    {
      double values[LW_MOST_KNOBS] = { 0 };
      values[knob] = lw_knob_settle (tested, lw_mix (tested->low, tested->high, i / (count - 1.0)));
      lw_knobs_turn (subject, lw_knob_bit (knob), values, &test->recipes[1 + i]);
    }
  lw_job_for (job, (int) ((1 + count) * test->seeds), make_sample, test);
  for (guint i = 0; i <= count; i++)
    lw_recipe_clear (&test->recipes[i]);
  for (guint metric = 0; metric < subject->metric_count; metric++)
    influences[metric] = judge (test, count, metric, has_order);
  return !lw_job_cancelled (job);
}
