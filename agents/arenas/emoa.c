#include "agents/arenas/emoa.h"

#define POPULATION 60
#define BROOD 20      /* bred at once, whatever the number of threads */
#define FOUNDERS 0.06 /* of the evaluations go to random candidates */
#define FAVOURED 0.3  /* of the broods' mothers are the member with most merit */

typedef struct
{
  LwCandidate *candidate;
  int beaten; /* by how many others. Of two with the same aims, the younger beats the older. */
  int birth;
  float cover[LW_RAYS];
} Member;

typedef struct
{
  const LwEvolution *evolution;
  LwRays rays;
  Member members[POPULATION + 1];
  int count, born;
  gboolean mating;
  int best;
  LwCandidate *brood[BROOD];
} Population;

static gboolean
beats (const Member *a, const Member *b)
{
  return a->candidate->violation == 0 && lw_aims_cover (a->candidate->aims, b->candidate->aims)
         && (a->birth > b->birth || !lw_aims_cover (b->candidate->aims, a->candidate->aims));
}

static int
find_best (const Population *population)
{
  int best = 0;
  for (int n = 1; n < population->count; n++)
    {
      const LwCandidate *a = population->members[n].candidate,
                        *b = population->members[best].candidate;
      if (a->violation != b->violation ? a->violation < b->violation : a->merit > b->merit)
        best = n;
    }
  return best;
}

/* On each ray, the member that reaches farthest is credited with its lead over the next. */
static int
least_contributor (const Population *population)
{
  float first[LW_RAYS] = { 0 }, second[LW_RAYS] = { 0 };
  int leaders[LW_RAYS] = { 0 }, spared = find_best (population), least = spared == 0;
  double credits[POPULATION + 1] = { 0 };
  for (int n = 0; n < population->count; n++)
    for (int ray = 0; ray < LW_RAYS; ray++)
      {
        float cover = population->members[n].cover[ray], lesser = MIN (cover, first[ray]);
        leaders[ray] = cover > first[ray] ? n : leaders[ray];
        second[ray] = MAX (second[ray], lesser);
        first[ray] = MAX (first[ray], cover);
      }
  for (int ray = 0; ray < LW_RAYS; ray++)
    credits[leaders[ray]] += first[ray] - second[ray];
  for (int n = 0; n < population->count; n++)
    if (n != spared
        && (credits[n] != credits[least]
                ? credits[n] < credits[least]
                : population->members[n].birth < population->members[least].birth))
      least = n;
  return least;
}

static int
least_missed (const Population *population)
{
  const Member *worst = population->members;
  for (const Member *member = worst + 1; member < population->members + population->count; member++)
    if (member->candidate->violation != worst->candidate->violation
            ? member->candidate->violation > worst->candidate->violation
            : member->beaten > worst->beaten)
      worst = member;
  return worst->candidate->violation > 0 || worst->beaten > 0 ? (int) (worst - population->members)
                                                              : least_contributor (population);
}

static void
admit (Population *population, LwCandidate *candidate)
{
  Member *members = population->members, *newcomer = &members[population->count++];
  *newcomer = (Member){ candidate, 0, population->born++ };
  lw_rays_cover (&population->rays, candidate->aims, newcomer->cover);
  for (Member *member = members; member < newcomer; member++)
    {
      member->beaten += beats (newcomer, member);
      newcomer->beaten += beats (member, newcomer);
    }
  if (population->count <= POPULATION)
    return;
  Member *loser = &members[least_missed (population)];
  for (Member *member = members; member <= newcomer; member++)
    member->beaten -= member != loser && beats (loser, member);
  population->evolution->free (loser->candidate);
  *loser = members[--population->count];
}

static void
breed (int index, gpointer data)
{
  Population *population = data;
  const LwEvolution *evolution = population->evolution;
  LwHash seed = lw_hash (evolution->seed, (guint) (population->born + index));
  const LwCandidate *parents[2] = { NULL, NULL };
  for (guint n = 0; n < 2 && population->mating; n++)
    parents[n] = population->members[lw_hash (seed, n) % (guint) population->count].candidate;
  if (population->mating && lw_random (seed, 2) < FAVOURED)
    parents[0] = population->members[population->best].candidate;
  population->brood[index] =
      evolution->breed (parents[0], parents[1], lw_hash (seed, 3), evolution->data);
}

/* Returns the size of the brood; 0 when the search is over. */
static int
next_brood (Population *population, const LwJob *job)
{
  int size = lw_job_cancelled (job)
                 ? 0
                 : MIN (BROOD, population->evolution->evaluations - population->born);
  lw_job_for (job, size, breed, population);
  return size;
}

GPtrArray *
lw_emoa_evolve (const LwEvolution *evolution, const LwJob *job, const LwProgress *progress)
{
  g_autofree Population *population = g_new0 (Population, 1);
  population->evolution = evolution;
  lw_rays_init (&population->rays, 0);
  for (int size = next_brood (population, job); size > 0; size = next_brood (population, job))
    {
      for (int n = 0; n < size; n++)
        admit (population, population->brood[n]);
      population->mating = population->born >= FOUNDERS * evolution->evaluations;
      population->best = find_best (population);
      const LwCandidate *best = population->members[population->best].candidate;
      lw_progress_report (progress, (double) population->born / evolution->evaluations,
                          best->violation > 0 ? 0 : best->merit);
    }
  g_autoptr (GPtrArray) front = g_ptr_array_new_with_free_func (evolution->free);
  for (Member *member = population->members; member < population->members + population->count;
       member++)
    if (member->candidate->violation == 0 && member->beaten == 0)
      g_ptr_array_add (front, member->candidate);
    else
      evolution->free (member->candidate);
  return lw_job_cancelled (job) ? NULL : g_steal_pointer (&front);
}

/* Takes the candidate. */
static void
archive (GPtrArray *front, LwCandidate *candidate, GDestroyNotify free)
{
  gboolean wanted = candidate->violation == 0;
  for (guint n = front->len; n-- > 0 && wanted;)
    {
      const LwCandidate *other = front->pdata[n];
      wanted = !lw_aims_cover (other->aims, candidate->aims);
      if (wanted && lw_aims_cover (candidate->aims, other->aims))
        g_ptr_array_remove_index_fast (front, n);
    }
  if (wanted)
    g_ptr_array_add (front, candidate);
  else
    free (candidate);
}

GPtrArray *
lw_emoa_sample (const LwEvolution *evolution, const LwJob *job)
{
  g_autofree Population *population = g_new0 (Population, 1);
  g_autoptr (GPtrArray) front = g_ptr_array_new_with_free_func (evolution->free);
  population->evolution = evolution;
  for (int size = next_brood (population, job); size > 0; size = next_brood (population, job))
    for (int n = 0; n < size; n++, population->born++)
      archive (front, population->brood[n], evolution->free);
  return lw_job_cancelled (job) ? NULL : g_steal_pointer (&front);
}
