#include "agents/explore/searches/search.h"

#include "agents/explore/exploring.h"
#include "agents/explore/knobs.h"
#include "layers/each.h"

#define STRAYING 0.01      /* the merit lost by turning every knob through its whole range */
#define ROUND_SECONDS 0.25 /* of one core, between two reports */
#define MOST_FIRST_MUTATIONS 3

LwSearch
lw_search_start (const LwSubject *subject, const LwTuning *tuning, const LwJob *job)
{
  LwSearch search = { subject, tuning, job, tuning->stop, .seeds = lw_tune_seeds (subject) };
  search.budget = (guint64) MAX (tuning->evaluations, 1) * search.seeds;
  search.varies_text = tuning->varied & LW_VARY_TEXT && subject->maker->mutate;
  for (guint i = 0; i < subject->knob_count; i++)
    if (tuning->varied & lw_knob_bit (i) && subject->knobs[i].low < subject->knobs[i].high)
      search.knobs[search.knob_count++] = i;
  for (guint i = 0; i < LW_MOST_METRICS; i++)
    search.least[i] = 1;
  return search;
}

void
lw_search_clear (LwSearch *search)
{
  g_clear_pointer (&search->best, lw_trial_unref);
}

gboolean
lw_search_is_over (const LwSearch *search)
{
  return search->spent >= search->budget || lw_job_cancelled (search->job)
         || g_cancellable_is_cancelled (search->stop);
}

double
lw_search_throw (LwSearch *search)
{
  return lw_random (lw_hash (0, search->tuning->seed), search->thrown++);
}

guint
lw_search_choose (LwSearch *search, guint count)
{
  return (guint) (lw_search_throw (search) * count);
}

LwTrial *
lw_trial_of_present (const LwSearch *search)
{
  LwTrial *trial = g_rc_box_new0 (LwTrial);
  for (guint i = 0; i < search->subject->knob_count; i++)
    trial->values[i] = search->subject->knobs[i].present;
  if (search->subject->recipe.text)
    trial->text = g_ref_string_new (search->subject->recipe.text);
  return trial;
}

LwTrial *
lw_trial_at_random (LwSearch *search)
{
  LwTrial *trial = lw_trial_of_present (search);
  for (guint n = 0; n < search->knob_count; n++)
    trial->values[search->knobs[n]] =
        lw_knob_at (&search->subject->knobs[search->knobs[n]], lw_search_throw (search));
  if (search->varies_text)
    lw_trial_mutate_text (search, trial, 1 + lw_search_choose (search, MOST_FIRST_MUTATIONS));
  return trial;
}

LwTrial *
lw_trial_like (const LwTrial *trial)
{
  LwTrial *like = g_rc_box_new0 (LwTrial);
  memcpy (like->values, trial->values, sizeof like->values);
  like->text = trial->text ? g_ref_string_acquire (trial->text) : NULL;
  return like;
}

LwTrial *
lw_trial_copy (const LwTrial *trial)
{
  LwTrial *copy = lw_trial_like (trial);
  *copy = *trial;
  return copy;
}

LwTrial *
lw_trial_ref (const LwTrial *trial)
{
  return g_rc_box_acquire ((LwTrial *) trial);
}

static void
clear_trial (gpointer trial)
{
  g_clear_pointer (&((LwTrial *) trial)->text, g_ref_string_release);
}

void
lw_trial_unref (LwTrial *trial)
{
  g_rc_box_release_full (trial, clear_trial);
}

double
lw_trial_doubt (const LwSearch *search, const LwTrial *trial)
{
  double sum = 0;
  for (guint i = 0; i < search->tuning->target_count; i++)
    sum += sqrt (trial->squares[search->tuning->targets[i].metric]) / MAX (trial->made, 1);
  return sum / search->tuning->target_count;
}

void
lw_trial_mutate_text (LwSearch *search, LwTrial *trial, guint times)
{
  trial->mutations = times;
  trial->chance = lw_hash_number (0, lw_search_throw (search));
}

GPtrArray *
lw_trials_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) lw_trial_unref);
}

static int
by_merit (gconstpointer a, gconstpointer b)
{
  double first = (*(LwTrial *const *) a)->merit, second = (*(LwTrial *const *) b)->merit;
  return (first < second) - (first > second);
}

void
lw_trials_rank (GPtrArray *trials)
{
  g_ptr_array_sort (trials, by_merit);
}

/* A knob that has not been turned is left alone, so what was automatic stays so. */
static void
make_recipe (const LwSubject *subject, const LwTrial *trial, LwRecipe *recipe)
{
  LwKnobSet turned = 0;
  for (guint i = 0; i < subject->knob_count; i++)
    turned |= trial->values[i] != subject->knobs[i].present ? lw_knob_bit (i) : 0;
  lw_knobs_turn (subject, turned, trial->values, recipe);
  g_free (recipe->text);
  recipe->text = g_strdup (trial->text);
}

typedef struct
{
  LwTrial *trial;
  guint nth_seed;
  LwSample sample;
} Task;

typedef struct
{
  const LwSearch *search;
  GPtrArray *mutants;
  GArray *tasks;
} Round;

static void
mutate (int index, gpointer data)
{
  const Round *round = data;
  const LwSubject *subject = round->search->subject;
  LwTrial *trial = round->mutants->pdata[index];
  for (; trial->mutations > 0 && !lw_job_cancelled (round->search->job); trial->mutations--)
    {
      g_auto (LwRecipe) recipe = { 0 };
      make_recipe (subject, trial, &recipe);
      g_autofree char *text =
          subject->maker->mutate (subject, &recipe, lw_hash (trial->chance, trial->mutations));
      clear_trial (trial);
      trial->text = g_ref_string_new (text);
    }
}

static void
make_sample (int index, gpointer data)
{
  const LwSearch *search = ((const Round *) data)->search;
  Task *task = &g_array_index (((const Round *) data)->tasks, Task, index);
  g_auto (LwRecipe) recipe = { 0 };
  make_recipe (search->subject, task->trial, &recipe);
  lw_recipe_set_seed (&recipe, lw_first_seed (search->tuning->seed, "search") + task->nth_seed);
  task->sample.made =
      lw_subject_measure (search->subject, &recipe, search->job, task->sample.metrics);
}

static void
score (LwSearch *search, LwTrial *trial)
{
  double strayed = 0;
  for (guint n = 0; n < search->knob_count; n++)
    {
      const LwKnob *knob = &search->subject->knobs[search->knobs[n]];
      double away = fabs (trial->values[search->knobs[n]] - knob->present);
      strayed += lw_min (away / (knob->high - knob->low), 1) / search->knob_count;
    }
  trial->fitness = trial->made > 0 ? lw_fitness (search->tuning, trial->means) : 0;
  trial->merit = trial->fitness * trial->made / trial->seeds - STRAYING * strayed;
  for (guint i = 0; trial->made > 0 && i < search->subject->metric_count; i++)
    {
      search->least[i] = lw_min (search->least[i], trial->means[i]);
      search->most[i] = lw_max (search->most[i], trial->means[i]);
    }
}

static void
run_round (LwSearch *search, Round *round)
{
  lw_job_for (search->job, (int) round->mutants->len, mutate, round);
  lw_job_for (search->job, (int) round->tasks->len, make_sample, round);
  search->spent += round->tasks->len;
  for (guint n = 0; n < round->tasks->len; n++)
    {
      const Task *task = &g_array_index (round->tasks, Task, n);
      LwTrial *trial = task->trial;
      trial->seeds++;
      trial->made += task->sample.made;
      for (guint i = 0; task->sample.made && i < search->subject->metric_count; i++)
        {
          double off = task->sample.metrics[i] - trial->means[i];
          trial->means[i] += off / trial->made;
          trial->squares[i] += off * (task->sample.metrics[i] - trial->means[i]);
        }
      if (n + 1 == round->tasks->len || task[1].trial != trial)
        score (search, trial);
    }
}

static void
consider (LwSearch *search, const LwTrial *trial)
{
  const LwTrial *best = search->best;
  if (trial->made == 0 || (best && (trial->seeds < best->seeds || trial->merit <= best->merit)))
    return;
  lw_search_clear (search);
  search->best = lw_trial_ref (trial);
}

static void
report (const LwSearch *search)
{
  if (!search->tuning->report || !search->best || lw_job_cancelled (search->job))
    return;
  g_auto (LwTuned) best = { 0 };
  lw_search_tell (search, &best);
  search->tuning->report (&best, search->tuning->data);
}

gboolean
lw_search_measure (LwSearch *search, const GPtrArray *trials, guint seeds)
{
  guint enough =
      MAX (lw_subject_afford (search->subject, ROUND_SECONDS, 1, 2000), g_get_num_processors ());
  /* Even a search that is stopped at once has one setting to show. */
  for (guint next = 0; next < trials->len && (search->spent == 0 || !lw_search_is_over (search));)
    {
      g_autoptr (GPtrArray) mutants = g_ptr_array_new ();
      g_autoptr (GArray) tasks = g_array_new (FALSE, FALSE, sizeof (Task));
      guint first = next;
      guint64 left = search->budget - search->spent;
      for (; next < trials->len && tasks->len < MIN (enough, left); next++)
        {
          LwTrial *trial = trials->pdata[next];
          if (trial->mutations > 0)
            g_ptr_array_add (mutants, trial);
          for (guint seed = trial->seeds; seed < seeds && tasks->len < left; seed++)
            g_array_append_vals (tasks, &(Task){ trial, seed }, 1);
        }
      run_round (search, &(Round){ search, mutants, tasks });
      for (guint i = first; i < next; i++)
        consider (search, trials->pdata[i]);
      report (search);
    }
  return !lw_search_is_over (search);
}

void
lw_search_tell (const LwSearch *search, LwTuned *tuned)
{
  *tuned =
      (LwTuned){ .fitness = search->best->fitness,
                 .evaluations = (guint) ((search->spent + search->seeds - 1) / search->seeds) };
  make_recipe (search->subject, search->best, &tuned->recipe);
  memcpy (tuned->means, search->best->means, sizeof tuned->means);
}
