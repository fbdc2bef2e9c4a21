/* Danesh's three methods: random search, hill climbing and evolution. Each setting costs one
 * evaluation. */
#include "agents/explore/knobs.h"
#include "agents/explore/searches/search.h"

#define POPULATION 15
#define GENERATIONS 15
#define MUTATION_CHANCE 0.05
#define TEXT_MUTATION_CHANCE 0.7 /* the text is one gene, but holds as much as very many */
#define STRIDE 0.03              /* of a knob's range */
#define TEXT_NEIGHBOURS 8

static GPtrArray *
random_trials (LwSearch *search, guint count)
{
  GPtrArray *trials = lw_trials_new ();
  while (trials->len < count)
    g_ptr_array_add (trials, lw_trial_at_random (search));
  return trials;
}

void
lw_search_at_random (LwSearch *search)
{
  for (gboolean goes_on = TRUE; goes_on;)
    {
      g_autoptr (GPtrArray) trials = random_trials (search, POPULATION);
      goes_on = lw_search_measure (search, trials, search->seeds);
    }
}

/* The trial itself, and then those that are one stride from it. */
static GPtrArray *
neighbourhood (LwSearch *search, const LwTrial *trial)
{
  GPtrArray *trials = lw_trials_new ();
  g_ptr_array_add (trials, lw_trial_ref (trial));
  for (guint n = 0; n < 2 * search->knob_count; n++)
    {
      guint index = search->knobs[n / 2];
      const LwKnob *knob = &search->subject->knobs[index];
      double stride = lw_max (STRIDE * (knob->high - knob->low), lw_knob_is_whole (knob));
      double value = lw_knob_settle (knob, trial->values[index] + (n % 2 ? stride : -stride));
      if (value == trial->values[index])
        continue;
      LwTrial *next = lw_trial_like (trial);
      next->values[index] = value;
      g_ptr_array_add (trials, next);
    }
  for (guint n = 0; search->varies_text && n < TEXT_NEIGHBOURS; n++)
    {
      LwTrial *next = lw_trial_like (trial);
      lw_trial_mutate_text (search, next, 1);
      g_ptr_array_add (trials, next);
    }
  return trials;
}

static void
climb_one_hill (LwSearch *search)
{
  g_autoptr (GPtrArray) trials = random_trials (search, 1);
  for (const LwTrial *reached = NULL; lw_search_measure (search, trials, search->seeds);)
    {
      lw_trials_rank (trials);
      if (trials->pdata[0] == reached)
        return;
      g_autoptr (GPtrArray) last = trials;
      reached = last->pdata[0];
      trials = neighbourhood (search, reached);
    }
}

void
lw_search_by_climbing (LwSearch *search)
{
  do
    climb_one_hill (search);
  while (!lw_search_is_over (search));
}

/* The better of two, from trials that are ranked. */
static const LwTrial *
choose_parent (LwSearch *search, const GPtrArray *ranked)
{
  guint one = lw_search_choose (search, ranked->len);
  guint other = lw_search_choose (search, ranked->len);
  return ranked->pdata[MIN (one, other)];
}

static LwTrial *
breed (LwSearch *search, const GPtrArray *ranked)
{
  LwTrial *child = lw_trial_like (choose_parent (search, ranked));
  const LwTrial *other = choose_parent (search, ranked);
  guint cut = 1 + lw_search_choose (search, MAX (search->knob_count, 2) - 1);
  for (guint n = 0; n < search->knob_count; n++)
    {
      guint index = search->knobs[n];
      if (n >= cut)
        child->values[index] = other->values[index];
      if (lw_search_throw (search) < MUTATION_CHANCE)
        child->values[index] =
            lw_knob_at (&search->subject->knobs[index], lw_search_throw (search));
    }
  if (search->varies_text && lw_search_throw (search) < TEXT_MUTATION_CHANCE)
    lw_trial_mutate_text (search, child, 1);
  return child;
}

/* With so little mutation a population soon becomes one setting, so a longer search begins anew.
 * Text does not run out of changes, and evolves on. */
static void
evolve_one_population (LwSearch *search)
{
  g_autoptr (GPtrArray) population = random_trials (search, POPULATION);
  for (guint generation = 1; lw_search_measure (search, population, search->seeds)
                             && (generation < GENERATIONS || search->varies_text);
       generation++)
    {
      g_autoptr (GPtrArray) parents = population;
      lw_trials_rank (parents);
      population = lw_trials_new ();
      g_ptr_array_add (population, lw_trial_ref (parents->pdata[0]));
      while (population->len < POPULATION)
        g_ptr_array_add (population, breed (search, parents));
    }
}

void
lw_search_by_evolution (LwSearch *search)
{
  do
    evolve_one_population (search);
  while (!lw_search_is_over (search));
}
