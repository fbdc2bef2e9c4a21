/* Times exploring, and compares the methods of tuning. Prints lines of name, value and unit, with
 * tabs between.
 *
 *     bench-explore [GENERATOR [TARGETS [EVALUATIONS [SET]]]]
 *
 * With a generator, it only compares the methods on that. SET picks other targets. */
#include "agents/explore/histogram.h"
#include "agents/explore/tuning.h"

#include <stdlib.h>

#define METRICS 4 /* in each target */
#define GOOD 0.98

static const LwJob job = { 0 };

static void
print (const char *name, const char *what, double value, const char *unit)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_print ("%s: %s\t%s\t%s\n", name, what, g_ascii_formatd (text, sizeof text, "%.4g", value),
           unit);
}

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

static LwSubject *
stock_subject (const char *name)
{
  g_autoptr (GError) error = NULL;
  const LwMaker *maker = lw_maker_find (name, &error);
  LwSubject *subject = maker ? lw_subject_new (maker, NULL, NULL, &error) : NULL;
  if (subject && lw_subject_prepare (subject, &job, &error))
    return subject;
  g_printerr ("%s\n", error->message);
  exit (EXIT_FAILURE);
}

/* From the start, so with the subject's preparation. */
static void
time_exploring (const char *name, const char *what, guint count, gboolean at_random)
{
  gint64 start = g_get_monotonic_time ();
  g_autoptr (LwSubject) subject = stock_subject (name);
  g_autofree LwSample *samples = g_new (LwSample, count);
  LwSampling sampling = { 1, at_random ? lw_subject_usual_knobs (subject) : 0 };
  lw_explore (subject, sampling, 0, count, &job, samples);
  print (name, what, seconds_since (start), "s");
}

/* The means of a random setting, for a run of the metrics that begins further on each time. */
static LwTuning
reachable_target (const LwSubject *subject, guint set, guint nth)
{
  LwTuning tuning = { .varied = lw_subject_usual_knobs (subject), .seed = nth };
  g_auto (LwRecipe) recipe = { 0 };
  lw_sampling_recipe (subject, (LwSampling){ 1000 + set, tuning.varied }, nth, &recipe);
  g_autoptr (LwSubject) there = lw_subject_new_with (subject, &recipe);
  guint count = lw_subject_afford (subject, 0.5, 8, 200);
  g_autofree LwSample *samples = g_new (LwSample, count);
  g_autofree LwHistogram *histogram = lw_histogram_new (0, 0);
  lw_subject_prepare (there, &job, NULL);
  lw_explore (there, (LwSampling){ nth }, 0, count, &job, samples);
  lw_histogram_add (histogram, samples, count);
  for (; tuning.target_count < MIN (METRICS, subject->metric_count); tuning.target_count++)
    {
      guint metric = (nth + tuning.target_count) % subject->metric_count;
      tuning.targets[tuning.target_count] = (LwTarget){ metric, histogram->spreads[metric].mean };
    }
  return tuning;
}

static void
try_method (const LwSubject *subject, const LwTuning *targets, guint count, LwTuneMethod method,
            guint evaluations)
{
  double fitness = 0, worst = 1, spent = 0, slowest = 0, good = 0;
  for (guint i = 0; i < count; i++)
    {
      LwTuning tuning = targets[i];
      g_auto (LwTuned) tuned = { 0 };
      tuning.method = method;
      tuning.evaluations = evaluations;
      gint64 start = g_get_monotonic_time ();
      lw_tune (subject, &tuning, &job, &tuned, NULL);
      slowest = lw_max (slowest, seconds_since (start));
      fitness += tuned.fitness / count;
      worst = lw_min (worst, tuned.fitness);
      spent += (double) tuned.evaluations / count;
      good += tuned.fitness >= GOOD;
    }
  g_autofree char *name = g_strdup_printf ("%s, %s, %u evaluations", subject->maker->name,
                                           lw_tune_methods[method].name, evaluations);
  g_autofree char *of_all = g_strdup_printf ("of %u", count);
  print (name, "targets met to 0.98", good, of_all);
  print (name, "mean fitness", fitness, "fitness");
  print (name, "worst fitness", worst, "fitness");
  print (name, "mean spent", spent, "evaluations");
  print (name, "slowest", slowest, "s");
}

static void
compare_methods (const char *name, guint count, guint evaluations, guint set)
{
  g_autoptr (LwSubject) subject = stock_subject (name);
  g_autofree LwTuning *targets = g_new (LwTuning, count);
  for (guint i = 0; i < count; i++)
    targets[i] = reachable_target (subject, set, i);
  for (int method = 0; lw_tune_methods[method].name; method++)
    try_method (subject, targets, count, method,
                evaluations ? evaluations : lw_tune_usual_evaluations (subject));
}

static guint
number_at (int argc, char **argv, int index, guint fallback)
{
  return index < argc ? (guint) g_ascii_strtoull (argv[index], NULL, 10) : fallback;
}

int
main (int argc, char **argv)
{
  if (argc > 1)
    {
      compare_methods (argv[1], number_at (argc, argv, 2, 20), number_at (argc, argv, 3, 0),
                       number_at (argc, argv, 4, 0));
      return EXIT_SUCCESS;
    }
  time_exploring ("cave", "10,000 over seeds", 10000, FALSE);
  time_exploring ("cave", "10,000 over random parameters", 10000, TRUE);
  compare_methods ("cave", 20, 100, 0);
  compare_methods ("cave", 20, 0, 0);
  time_exploring ("mountains", "first 100 samples", 100, FALSE);
  return EXIT_SUCCESS;
}
