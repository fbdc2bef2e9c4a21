/* The search for a dungeon's gates. Colonies evolve on several of its method's plans; after each
 * heat the worse half is dropped, and the best design that can be built and played is the result.
 */
#pragma once

#include "agents/dungeons/gates/record.h"

typedef enum
{
  LW_GATES_BY_COEVOLUTION,
  LW_GATES_AT_RANDOM /* to compare with: the best of as many random designs, on the same plans */
} LwGateStrategy;

typedef struct
{
  LwGateStrategy strategy;
  gboolean keeps_plan; /* only `plan` is tried */
  int plan;
  const LwRecord *heirloom; /* an older design for that plan to stay close to, or NULL */
} LwGateOptions;

typedef struct
{
  LwDungeon *plan;  /* with the design's tiles, but none of its objects */
  LwRecord *record; /* its objects; there are fewer gates than were asked for if no more fit */
  double score;     /* in 0..1 */
  int evaluations;
} LwGateResult;

/* `seed` is the feature's own. NULL if the job is cancelled. `job` and `progress` may be NULL. */
LwGateResult *lw_gates_search (const LwFeature *feature, LwHash seed, const LwGateOptions *options,
                               const LwJob *job, const LwProgress *progress);
void lw_gate_result_free (LwGateResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwGateResult, lw_gate_result_free)
