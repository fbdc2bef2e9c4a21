/* Scores the members of a design, each alone and all together. */
#pragma once

#include "agents/dungeons/gates/outline.h"

/* The four sum to at most 1. `together` is negative for an outline with flaws. */
typedef struct
{
  double alone[LW_GATE_SPECIES], together;
} LwScores;

typedef struct
{
  LwOutline *outline; /* of the design that was judged last */
  const LwWish *wish;
  int evaluations;

  /* Room to work in, for each chamber. */
  int *from_entry, *from_exit, *queue;
  guint8 *is_queued;
} LwJudge;

/* It borrows both. */
LwJudge *lw_judge_new (const LwChart *chart, const LwWish *wish);
void lw_judge_free (LwJudge *judge);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwJudge, lw_judge_free)

LwScores lw_judge_design (LwJudge *judge, const LwDesign *design);

static inline double
lw_scores_total (LwScores scores)
{
  return scores.alone[LW_SPECIES_MAP] + scores.alone[LW_SPECIES_LAYOUT]
         + scores.alone[LW_SPECIES_KEYS] + scores.together;
}
