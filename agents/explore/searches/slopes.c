#include "agents/explore/searches/slopes.h"

#include "agents/explore/knobs.h"
#include "layers/each.h"

#define FEWEST_SMOOTH_STEPS 24
#define LEAST_COARSE_STEP                                                                          \
  0.15                   /* of a range: how far apart one step of a coarse knob sets trials        \
                          */
#define STIFFNESS 1e-3   /* holds a slope near 0 where little is known */
#define DAMPING 1e-3     /* shares a step among the knobs, and keeps it short */
#define LEAST_MISS 0.002 /* a target missed by less weighs no more for it */
#define REWEIGHINGS 8

typedef double Matrix[LW_MOST_KNOBS][LW_MOST_KNOBS];

typedef struct
{
  guint knobs[LW_MOST_KNOBS], count; /* the smooth ones */
  double spans[LW_MOST_KNOBS];
  double slopes[LW_MOST_METRICS][LW_MOST_KNOBS]; /* by target, over a knob's whole range */
} Model;

gboolean
lw_knob_is_smooth (const LwKnob *knob)
{
  return knob->param->type == LW_NUMBER
         || (knob->param->type == LW_INTEGER && knob->high - knob->low >= FEWEST_SMOOTH_STEPS);
}

double
lw_trials_apart (const LwSearch *search, const LwTrial *a, const LwTrial *b)
{
  double square = a->text == b->text ? 0 : lw_square (LEAST_COARSE_STEP);
  for (guint n = 0; n < search->knob_count; n++)
    {
      const LwKnob *knob = &search->subject->knobs[search->knobs[n]];
      double apart = fabs (a->values[search->knobs[n]] - b->values[search->knobs[n]])
                     / (knob->high - knob->low);
      if (apart > 0 && !lw_knob_is_smooth (knob))
        apart = knob->param->type == LW_CHOICE ? 1 : apart + LEAST_COARSE_STEP;
      square += apart * apart;
    }
  return square;
}

/* By elimination, which needs no pivots as the matrix is positive definite. */
static void
solve (guint count, Matrix given, double *vector)
{
  Matrix matrix;
  memcpy (matrix, given, count * sizeof matrix[0]);
  for (guint i = 0; i < count; i++)
    for (guint row = 0; row < count; row++)
      {
        double factor = row == i ? 0 : matrix[row][i] / matrix[i][i];
        for (guint col = i; col < count; col++)
          matrix[row][col] -= factor * matrix[i][col];
        vector[row] -= factor * vector[i];
      }
  for (guint i = 0; i < count; i++)
    vector[i] /= matrix[i][i];
}

/* Least squares through `from`, in which near and well-measured trials count most. */
static void
fit (const LwSearch *search, const GPtrArray *known, const LwTrial *from, double reach,
     Model *model)
{
  const LwTuning *tuning = search->tuning;
  Matrix moments = { 0 };
  LW_FOR_EACH (const LwTrial, other, known)
    {
      if (other->made == 0)
        continue;
      double away[LW_MOST_KNOBS];
      double weight = (double) MIN (other->made, from->made) / from->made
                      / lw_square (1 + lw_trials_apart (search, from, other) / lw_square (reach));
      for (guint i = 0; i < model->count; i++)
        away[i] =
            (other->values[model->knobs[i]] - from->values[model->knobs[i]]) / model->spans[i];
      for (guint i = 0; i < model->count; i++)
        {
          for (guint j = 0; j < model->count; j++)
            moments[i][j] += weight * away[i] * away[j];
          for (guint t = 0; t < tuning->target_count; t++)
            model->slopes[t][i] += weight * away[i]
                                   * (other->means[tuning->targets[t].metric]
                                      - from->means[tuning->targets[t].metric]);
        }
    }
  for (guint i = 0; i < model->count; i++)
    moments[i][i] += STIFFNESS * lw_square (reach);
  for (guint t = 0; t < tuning->target_count; t++)
    solve (model->count, moments, model->slopes[t]);
}

/* The least sum of misses, by least squares that are weighed again and again. A knob that would
 * leave its range or the reach is held at the limit from then on. */
static void
find_step (const LwSearch *search, const Model *model, const LwTrial *from, double reach,
           double *step)
{
  const LwTuning *tuning = search->tuning;
  gboolean held[LW_MOST_KNOBS] = { 0 };
  for (int turn = 0; turn < REWEIGHINGS; turn++)
    {
      Matrix moments = { 0 };
      double change[LW_MOST_KNOBS] = { 0 };
      for (guint t = 0; t < tuning->target_count; t++)
        {
          const double *slopes = model->slopes[t];
          double miss = tuning->targets[t].value - from->means[tuning->targets[t].metric];
          for (guint i = 0; i < model->count; i++)
            miss -= slopes[i] * step[i];
          double weight = 1 / lw_max (fabs (miss), LEAST_MISS);
          for (guint i = 0; i < model->count; i++)
            for (guint j = 0; !held[i] && j < model->count; j++)
              moments[i][j] += held[j] ? 0 : weight * slopes[i] * slopes[j];
          for (guint i = 0; i < model->count; i++)
            change[i] += held[i] ? 0 : weight * slopes[i] * miss;
        }
      for (guint i = 0; i < model->count; i++)
        moments[i][i] += DAMPING / lw_square (reach);
      solve (model->count, moments, change);
      for (guint i = 0; i < model->count; i++)
        {
          const LwKnob *knob = &search->subject->knobs[model->knobs[i]];
          double at =
              lw_clamp ((from->values[model->knobs[i]] - knob->low) / model->spans[i], 0, 1);
          double wanted = step[i] + change[i];
          step[i] = lw_clamp (wanted, lw_max (-at, -reach), lw_min (1 - at, reach));
          held[i] |= step[i] != wanted;
        }
    }
}

LwTrial *
lw_follow_slopes (const LwSearch *search, const GPtrArray *known, const LwTrial *centre,
                  const LwTrial *from, double reach)
{
  Model model = { 0 };
  for (guint n = 0; n < search->knob_count; n++)
    {
      const LwKnob *knob = &search->subject->knobs[search->knobs[n]];
      if (!lw_knob_is_smooth (knob))
        continue;
      model.knobs[model.count] = search->knobs[n];
      model.spans[model.count++] = knob->high - knob->low;
    }
  if (model.count == 0 || from->made == 0 || centre->made == 0)
    return NULL;
  g_autoptr (LwTrial) next = lw_trial_like (from);
  double step[LW_MOST_KNOBS] = { 0 };
  fit (search, known, centre, reach, &model);
  find_step (search, &model, from, reach, step);
  for (guint i = 0; i < model.count; i++)
    if (step[i] != 0)
      next->values[model.knobs[i]] =
          lw_knob_settle (&search->subject->knobs[model.knobs[i]],
                          from->values[model.knobs[i]] + step[i] * model.spans[i]);
  return lw_trials_apart (search, from, next) > 0 ? g_steal_pointer (&next) : NULL;
}
