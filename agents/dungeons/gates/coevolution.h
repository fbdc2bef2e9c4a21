/* Cooperative coevolution on one plan. Each species has a population of its own, and a member is
 * scored alone and together with the best of the other two. Parents stay beside their children. */
#pragma once

#include "agents/dungeons/gates/judge.h"

typedef struct LwColony LwColony;

/* It borrows the judge. `heirloom` is a design to begin from and to stay close to, or NULL. */
LwColony *lw_colony_new (LwJudge *judge, const LwDesign *heirloom, LwHash seed);
void lw_colony_free (LwColony *colony);

/* One generation of each species. */
void lw_colony_evolve (LwColony *colony);
/* What coevolution is compared with: as many evaluations, each of a new random design. */
void lw_colony_guess (LwColony *colony);

const LwDesign *lw_colony_best (const LwColony *colony);
double lw_colony_score (const LwColony *colony);
