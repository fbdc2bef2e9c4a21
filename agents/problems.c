#include "agents/problems.h"

#include "layers/each.h"

static void
free_problem (gpointer data)
{
  LwProblem *problem = data;
  g_free (problem->features[0]);
  g_free (problem->features[1]);
  g_free (problem->message);
  for (const LwFix *fix = problem->fixes; fix->label; fix++)
    {
      g_free ((char *) fix->label);
      g_free ((char *) fix->feature);
    }
  g_free (problem);
}

GPtrArray *
lw_problems_new (void)
{
  return g_ptr_array_new_with_free_func (free_problem);
}

void
lw_problems_add (GPtrArray *problems, LwProblemLevel level, const char *feature, const char *other,
                 LwVec at, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  LwProblem problem = {
    level, { g_strdup (feature), g_strdup (other), NULL }, at, g_strdup_vprintf (format, args)
  };
  va_end (args);
  g_ptr_array_add (problems, g_memdup2 (&problem, sizeof problem));
}

void
lw_problems_offer (GPtrArray *problems, LwFix fix)
{
  LwProblem *problem = problems->pdata[problems->len - 1];
  guint count = 0;
  while (problem->fixes[count].label)
    count++;
  g_assert (count < LW_MOST_FIXES);
  fix.label = g_strdup (fix.label);
  fix.feature = g_strdup (fix.feature);
  problem->fixes[count] = fix;
}

void
lw_problems_extend (GPtrArray *problems, const GPtrArray *more)
{
  LW_FOR_EACH (const LwProblem, problem, more)
    {
      lw_problems_add (problems, problem->level, problem->features[0], problem->features[1],
                       problem->at, "%s", problem->message);
      for (const LwFix *fix = problem->fixes; fix->label; fix++)
        lw_problems_offer (problems, *fix);
    }
}

guint
lw_problems_count (const GPtrArray *problems, LwProblemLevel level)
{
  guint count = 0;
  LW_FOR_EACH (const LwProblem, problem, problems)
    count += problem->level == level;
  return count;
}
