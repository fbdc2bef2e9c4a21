#include "agents/claims/survey.h"

#include "agents/plan.h"

#define ROWS_PER_TASK 32

typedef struct
{
  const LwPlan *plan;
  LwSurvey *survey;
} Sampling;

static void
sample_rows (int task, gpointer data)
{
  const Sampling *sampling = data;
  LwSurvey *survey = sampling->survey;
  LwWindow window =
      lw_window_rows (lw_window_of_grid (survey->height), task * ROWS_PER_TASK, ROWS_PER_TASK);
  g_autoptr (LwTile) tile = lw_plan_tile (sampling->plan, window);
  gsize first = lw_grid_index (survey->height, 0, task * ROWS_PER_TASK);
  for (gsize i = 0; i < lw_window_count (&window); i++)
    {
      gboolean near = tile->bank[i] < LW_BANK_REACH && !isnan (tile->water[i]);
      survey->height->v[first + i] = tile->height[i];
      survey->level->v[first + i] = near ? tile->water[i] : tile->height[i];
      survey->bank->v[first + i] = near ? tile->bank[i] : (float) LW_BANK_REACH;
      survey->still->v[first + i] = near && isinf (tile->breadth[i]) ? 1 : 0;
      survey->guard->v[first + i] = tile->guard[i];
    }
}

LwSurvey *
lw_survey_new (const LwPlan *plan, const LwJob *job, LwBox box, double cell, double most)
{
  while ((box.x1 - box.x0) * (box.y1 - box.y0) > most * cell * cell)
    cell *= 2;
  LwGrid *height = lw_grid_new (box, cell);
  LwSurvey survey = { height, lw_grid_like (height), lw_grid_like (height), lw_grid_like (height),
                      lw_grid_like (height) };
  lw_job_for (job, (height->rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, sample_rows,
              &(Sampling){ plan, &survey });
  return g_memdup2 (&survey, sizeof survey);
}

void
lw_survey_free (LwSurvey *survey)
{
  lw_grid_free (survey->height);
  lw_grid_free (survey->level);
  lw_grid_free (survey->bank);
  lw_grid_free (survey->still);
  lw_grid_free (survey->guard);
  g_free (survey);
}

LwProbe
lw_probe (const LwPlan *plan, LwVec at)
{
  g_autoptr (LwTile) tile = lw_plan_tile (plan, (LwWindow){ at, { 1, 1 }, 0, 0, 1, 1 });
  return (LwProbe){ *tile->height, *tile->water, isnan (*tile->water) ? LW_BANK_REACH : *tile->bank,
                    *tile->breadth, *tile->guard };
}
