/* The ground as the stages so far have left it, for agents to plan on. */
#pragma once

#include "agents/detail/tile.h"

typedef struct LwPlan LwPlan;

typedef struct
{
  LwGrid *height;
  LwGrid *level; /* of the nearest water; of the ground where none is near */
  LwGrid *bank;  /* metres from water, negative in it, and no more than LW_BANK_REACH */
  LwGrid *still; /* 1 where that water is the sea or a lake */
  LwGrid *guard;
} LwSurvey;

/* The cell is doubled until there are at most `most` samples. */
LwSurvey *lw_survey_new (const LwPlan *plan, const LwJob *job, LwBox box, double cell, double most);
void lw_survey_free (LwSurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwSurvey, lw_survey_free)

/* One exact sample, with a tile's meanings. */
typedef struct
{
  double height, water, bank, breadth, guard;
} LwProbe;

LwProbe lw_probe (const LwPlan *plan, LwVec at);

/* What one would stand or float on. */
static inline double
lw_probe_surface (LwProbe probe)
{
  return probe.bank < 0 ? lw_max (probe.height, probe.water) : probe.height;
}
