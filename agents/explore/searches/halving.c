/* The method called `auto`. A pass glances at many random settings, on one seed each, and takes the
 * best of them as leads. Then, stage by stage, every lead is bettered, the worse half are dropped,
 * and the seeds are doubled: so samples go to breadth while settings differ much, and to precision
 * once they differ little. Passes grow, so that an easy target is met soon. Before them all, it
 * looks for an answer near the designer's own settings. */
#include "agents/explore/searches/leads.h"
#include "agents/explore/searches/slopes.h"
#include "agents/explore/searches/sparing.h"
#include "layers/each.h"

#define GLANCING 0.3          /* of a pass's effort */
#define GLANCING_AT_TEXT 0.05 /* which gains by one change after another, and is slow to change */
#define POLISHING 3.0         /* the last stage's effort, against another's */
#define POLISHING_TRIES 10
#define LEAST_DOUBT 0.002 /* of a fitness: more seeds are not worth their time */
#define CHALLENGING 0.05  /* of the last stage's effort, kept for its challenges */
#define CHALLENGERS 2
#define CONFIRMING 0.01 /* of the budget */
#define FIRST_SEEDS 2
#define FEWEST_TRIES 10    /* for each lead in each stage */
#define LEADS_APART 0.1    /* of a knob's range */
#define LEAST_EFFORT 150   /* samples in a pass */
#define MOST_EFFORT 16     /* times the usual budget */
#define FIRST_EFFORT 0.05  /* of the budget */
#define NEARBY_EFFORT 0.25 /* of the budget, or else no more than the least pass */
#define GROWTH 3           /* of the effort, from pass to pass */
#define PERFECT 0.996      /* a fitness that is not worth bettering */
#define LEAST_GAIN 0.001   /* by a pass, for it to count as progress */
#define PATIENCE 2         /* passes without progress, once the usual budget is spent */

static int
by_merit (gconstpointer a, gconstpointer b)
{
  double first = (*(LwLead *const *) a)->trial->merit,
         second = (*(LwLead *const *) b)->trial->merit;
  return (first < second) - (first > second);
}

static gboolean
is_followed (const LwSearch *search, const GPtrArray *leads, const LwTrial *trial, double within)
{
  LW_FOR_EACH (const LwLead, lead, leads)
    if (lw_trials_apart (search, lead->trial, trial) <= within * within)
      return TRUE;
  return FALSE;
}

/* One lead starts from the best so far, which at first is what the designer has. */
static GPtrArray *
find_leads (LwSearch *search, guint glances, guint count)
{
  GPtrArray *leads = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_lead_free);
  g_autoptr (GPtrArray) seen = lw_trials_new ();
  g_ptr_array_add (seen,
                   search->best ? lw_trial_like (search->best) : lw_trial_of_present (search));
  while (seen->len < glances)
    g_ptr_array_add (seen, lw_trial_at_random (search));
  if (!lw_search_measure (search, seen, 1))
    return leads;
  g_ptr_array_add (leads, lw_lead_new (search, seen->pdata[0], seen));
  lw_trials_rank (seen);
  LW_FOR_EACH (const LwTrial, trial, seen)
    if (leads->len < count && !is_followed (search, leads, trial, LEADS_APART))
      g_ptr_array_add (leads, lw_lead_new (search, trial, seen));
  return leads;
}

/* The best so far keeps up with them, so that they are compared fairly. */
static gboolean
measure_leads (LwSearch *search, const GPtrArray *leads, guint seeds)
{
  g_autoptr (GPtrArray) trials = lw_trials_new ();
  if (search->best)
    g_ptr_array_add (trials, lw_trial_ref (search->best));
  LW_FOR_EACH (const LwLead, lead, leads)
    if (!g_ptr_array_find (trials, lead->trial, NULL))
      g_ptr_array_add (trials, lw_trial_ref (lead->trial));
  return lw_search_measure (search, trials, seeds);
}

/* A lead is tried on more and more seeds for as long as it seems better than the best so far, and
 * takes its place once it has had as many. */
static void
challenge_best (LwSearch *search, const LwTrial *trial)
{
  LwTrial *rival = lw_trial_copy (trial);
  g_autoptr (GPtrArray) trials = lw_trials_new ();
  g_ptr_array_add (trials, rival);
  for (gboolean goes_on = search->best != NULL;
       goes_on && rival->merit > search->best->merit && rival->seeds < search->best->seeds;)
    goes_on = lw_search_measure (search, trials, MIN (2 * rival->seeds, search->best->seeds));
}

/* Gives each lead one try. FALSE if none has anything to try, or the search is over. */
static gboolean
better_leads (LwSearch *search, const GPtrArray *leads, guint seeds)
{
  g_autoptr (GPtrArray) trials = lw_trials_new ();
  g_autoptr (GPtrArray) trying = g_ptr_array_new ();
  LW_FOR_EACH (LwLead, lead, leads)
    {
      LwTrial *trial = lw_lead_propose (search, lead);
      if (!trial)
        continue;
      g_ptr_array_add (trials, trial);
      g_ptr_array_add (trying, lead);
    }
  if (trials->len == 0 || !lw_search_measure (search, trials, seeds))
    return FALSE;
  LW_FOR_EACH (LwLead, lead, trying)
    {
      lw_lead_learn (lead, trials->pdata[lead_index]);
      /* While that is cheap, a gain shows at once, and is not lost if the search is stopped. */
      if (lead->trial == trials->pdata[lead_index] && search->best
          && search->best->seeds <= search->seeds)
        challenge_best (search, lead->trial);
    }
  return TRUE;
}

/* Whether the best stays perfect on many more seeds. A few may all miss what one in ten makes. */
static gboolean
confirm_best (LwSearch *search, guint seeds)
{
  if (!search->best)
    return FALSE;
  g_autoptr (GPtrArray) trials = lw_trials_new ();
  g_ptr_array_add (trials, lw_trial_ref (search->best));
  for (gboolean goes_on = TRUE;
       goes_on && search->best->fitness >= PERFECT && search->best->seeds < seeds;)
    goes_on = lw_search_measure (search, trials, MIN (2 * search->best->seeds, seeds));
  return search->best->fitness >= PERFECT;
}

/* Measures the leads on that many seeds, betters them with up to `effort` samples, and ranks them.
 */
static void
run_stage (LwSearch *search, GPtrArray *leads, guint seeds, double effort)
{
  double until = (double) search->spent + effort;
  gboolean goes_on = measure_leads (search, leads, seeds);
  while (goes_on && (double) (search->spent + (guint64) leads->len * seeds) <= until)
    goes_on = better_leads (search, leads, seeds);
  g_ptr_array_sort (leads, by_merit);
  for (guint i = 0; i < MIN (leads->len, CHALLENGERS); i++)
    challenge_best (search, ((LwLead *) leads->pdata[i])->trial);
}

/* Where samples vary much, a few tries that are measured well beat many that are not. */
static guint
seeds_to_polish (const LwSearch *search, const LwTrial *trial, guint seeds, double effort)
{
  double variance = lw_square (lw_trial_doubt (search, trial)) * trial->seeds;
  while (variance / seeds > lw_square (LEAST_DOUBT) && 2.0 * seeds * POLISHING_TRIES <= effort)
    seeds *= 2;
  return seeds;
}

static void
run_pass (LwSearch *search, double effort)
{
  double end = (double) search->spent + effort;
  guint stages = 2, count = 2;
  for (; (stages + 1) * 2 * count * FIRST_SEEDS * FEWEST_TRIES <= (1 - GLANCING) * effort; stages++)
    count *= 2;
  double glances = (search->varies_text ? GLANCING_AT_TEXT : GLANCING) * effort;
  g_autoptr (GPtrArray) leads = find_leads (search, (guint) glances, count);
  guint seeds = FIRST_SEEDS;
  for (; stages > 1 && !lw_search_is_over (search); stages--, seeds *= 2)
    {
      run_stage (search, leads, seeds, (end - (double) search->spent) / (stages - 1 + POLISHING));
      count /= 2;
      g_ptr_array_set_size (leads, (int) MIN (leads->len, count));
    }
  if (lw_search_is_over (search))
    return;
  double left = (1 - CHALLENGING) * (end - (double) search->spent);
  run_stage (search, leads,
             seeds_to_polish (search, ((LwLead *) leads->pdata[0])->trial, seeds, left), left);
}

static void
look_nearby (LwSearch *search, double effort)
{
  g_autoptr (GPtrArray) leads = find_leads (search, 1, 1);
  g_autoptr (GPtrArray) present = lw_trials_new ();
  g_ptr_array_add (present, lw_trial_of_present (search));
  if (lw_search_measure (search, present, search->seeds) && !confirm_best (search, search->seeds))
    run_stage (search, leads, FIRST_SEEDS, effort);
}

static void
run_passes (LwSearch *search)
{
  double usual = (double) lw_tune_usual_evaluations (search->subject) * search->seeds;
  double planned = lw_min ((double) search->budget, usual);
  double effort = lw_max (FIRST_EFFORT * planned, LEAST_EFFORT);
  double reached = 0;
  guint sure = (guint) lw_max (CONFIRMING * planned, 2 * search->seeds);
  look_nearby (search, lw_min (NEARBY_EFFORT * planned, LEAST_EFFORT));
  for (int idle = 0;
       idle < PATIENCE && !confirm_best (search, sure) && !lw_search_is_over (search);)
    {
      double left = (double) (search->budget - search->spent);
      gboolean is_last = left < (1 + GROWTH) * effort;
      run_pass (search, is_last ? left : effort);
      if (is_last)
        return;
      double fitness = search->best ? search->best->fitness : 0;
      idle = fitness < reached + LEAST_GAIN && (double) search->spent >= usual ? idle + 1 : 0;
      reached = lw_max (reached, fitness);
      effort = lw_min (GROWTH * effort, MOST_EFFORT * usual);
    }
}

void
lw_search_by_halving (LwSearch *search)
{
  guint kept = lw_sparing_effort (search);
  search->budget -= kept;
  run_passes (search);
  search->budget += kept;
  lw_spare_knobs (search, kept);
}
