/* SMS-EMOA, after Beume, Naujoks and Emmerich: a steady-state evolutionary search for many aims at
 * once. Each newcomer displaces the member that the population would miss least. That is the one
 * that breaks the constraints most; else the one that most others beat; else the one that adds
 * least to the hypervolume. It knows nothing of what the candidates are. */
#pragma once

#include "agents/arenas/hypervolume.h"

/* The first member of the caller's own struct. */
typedef struct
{
  double aims[LW_AIMS];
  double violation; /* of the constraints; 0 if it keeps them all */
  double
      merit; /* no less when any aim is greater. The member with most is kept, and mates often. */
} LwCandidate;

typedef struct
{
  /* A new candidate; a random one, if the parents are NULL. It is called on many threads at once.
   */
  LwCandidate *(*breed) (const LwCandidate *mother, const LwCandidate *father, LwHash seed,
                         gconstpointer data);
  GDestroyNotify free;
  gconstpointer data;
  LwHash seed;
  int evaluations;
} LwEvolution;

/* Both return a new array of the candidates that keep the constraints and that no other beats; or
 * NULL, if the job is cancelled. */
GPtrArray *lw_emoa_evolve (const LwEvolution *evolution, const LwJob *job,
                           const LwProgress *progress);
/* The baseline: as many random candidates, with no limit on how many are kept. */
GPtrArray *lw_emoa_sample (const LwEvolution *evolution, const LwJob *job);
