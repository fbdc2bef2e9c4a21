/* The command that samples a generator, and writes a plot or a table of the samples. */
#include "app/cli/explore/subjects.h"
#include "formats/output.h"
#include "formats/plots/histogram.h"
#include "layers/error.h"
#include "layers/number.h"

#define MOST_SAMPLES 10000000
#define OVERLAY_SECONDS 4 /* of one core, for the range that is laid over a randomised one */

typedef struct
{
  char *x, *y, *samples, *seed, *output;
  GStrv vary;
  gboolean at_random, close_up, dark;
} Options;

static void
options_clear (Options *options)
{
  g_free (options->x);
  g_free (options->y);
  g_free (options->samples);
  g_free (options->seed);
  g_free (options->output);
  g_strfreev (options->vary);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

typedef struct
{
  const LwSubject *subject;
  const LwJob *job;
  LwSampling sampling;
  int count;
  guint x, y;
  gboolean is_table;
} Request;

static void
write_header (const LwSubject *subject, FILE *table)
{
  fputs ("seed", table);
  for (guint i = 0, metric = 0; i < subject->knob_count; i++)
    {
      gboolean clashes =
          lw_maker_find_metric (subject->maker, subject->knobs[i].name, &metric, NULL);
      fprintf (table, ",%s%s", clashes ? "parameter:" : "", subject->knobs[i].name);
    }
  for (guint i = 0; i < subject->metric_count; i++)
    fprintf (table, ",%s", subject->maker->metrics[i].name);
  fputc ('\n', table);
}

static void
write_row (const Request *request, guint index, const LwSample *sample, FILE *table)
{
  const LwSubject *subject = request->subject;
  g_auto (LwRecipe) recipe = { 0 };
  lw_sampling_recipe (subject, request->sampling, index, &recipe);
  g_autoptr (GString) row = g_string_new (NULL);
  g_string_printf (row, "%" G_GUINT64_FORMAT, recipe.seed);
  for (const LwKnob *knob = subject->knobs; knob < subject->knobs + subject->knob_count; knob++)
    lw_append_value (g_string_append_c (row, ','), knob->param, lw_value_of_knob (&recipe, knob),
                     FALSE);
  for (guint i = 0; i < subject->metric_count; i++)
    {
      g_string_append_c (row, ',');
      if (sample->made)
        lw_number_append (row, lw_round_metric (sample->metrics[i]));
    }
  fputs (g_string_append_c (row, '\n')->str, table);
}

/* `table` may be NULL. Returns NULL if it is interrupted. */
static LwHistogram *
sample_range (const Request *request, FILE *table, GError **error)
{
  guint count = request->count, batch = lw_explore_batch (request->subject, request->job);
  g_autofree LwHistogram *histogram = lw_histogram_new (request->x, request->y);
  g_autofree LwSample *samples = g_new (LwSample, batch);
  for (guint first = 0; first < count; first += batch)
    {
      g_autofree char *line = g_strdup_printf (_ ("%u of %u samples"), first, count);
      lw_show_progress (line);
      batch = MIN (batch, count - first);
      if (!lw_explore (request->subject, request->sampling, first, batch, request->job, samples))
        break;
      lw_histogram_add (histogram, samples, batch);
      for (guint i = 0; table && i < batch; i++)
        write_row (request, first + i, &samples[i], table);
    }
  lw_show_progress (NULL);
  if (g_cancellable_set_error_if_cancelled (request->job->cancellable, error))
    return NULL;
  return g_steal_pointer (&histogram);
}

static LwHistogram *
write_table (const Request *request, const char *path, GError **error)
{
  g_autoptr (LwOutput) output = lw_output_open (path, error);
  if (!output)
    return NULL;
  write_header (request->subject, output->stream);
  g_autofree LwHistogram *histogram = sample_range (request, output->stream, error);
  return histogram && lw_output_commit (output, error) ? g_steal_pointer (&histogram) : NULL;
}

static LwHistogram *
write_plot (const Request *request, const Options *options, gboolean is_stock, GError **error)
{
  const LwSubject *subject = request->subject;
  g_autoptr (LwOutput) output = lw_output_open (options->output, error);
  g_autofree LwHistogram *histogram = output ? sample_range (request, NULL, error) : NULL;
  g_autofree LwHistogram *overlay = NULL;
  if (!histogram)
    return NULL;
  LwRangePlot plot = { subject->maker, request->x, request->y, histogram, NULL, options->close_up };
  if (request->sampling.varied)
    {
      Request present = *request;
      present.sampling.varied = 0;
      present.count =
          MIN (request->count, (int) lw_subject_afford (subject, OVERLAY_SECONDS, 10, 10000));
      overlay = sample_range (&present, NULL, error);
      if (!overlay)
        return NULL;
      plot.expressive = overlay;
      plot.randomised = histogram;
    }
  const LwFeature *feature = lw_subject_feature (subject);
  const char *name = !feature ? subject->id : is_stock ? NULL : lw_feature_title (feature);
  g_autofree char *title = g_strjoin (": ", _ (subject->maker->label), name, NULL);
  if (!lw_range_plot_write (&plot, title, options->dark, output, error)
      || !lw_output_commit (output, error))
    return NULL;
  return g_steal_pointer (&histogram);
}

static gboolean
parse_axis (const LwMaker *maker, const char *option, const char *name, const Request *request,
            guint *metric, GError **error)
{
  if (name)
    return lw_maker_find_metric (maker, name, metric, error);
  return request->is_table
         || lw_fail_usage (error,
                           _ ("a plot needs %s METRIC; “landwright-cli describe %s” lists them"),
                           option, maker->name);
}

static gboolean
parse_request (const Options *options, const LwSubjectOptions *which, Request *request,
               GError **error)
{
  const LwSubject *subject = request->subject;
  g_autofree char *path = g_ascii_strdown (options->output ? options->output : "", -1);
  request->is_table = g_str_has_suffix (path, ".csv");
  request->count = (int) lw_explore_usual_count (subject);
  if (!request->is_table && !g_str_has_suffix (path, ".png"))
    return lw_fail_usage (error, _ ("explore needs -o FILE.png or -o FILE.csv"));
  return parse_axis (subject->maker, "--x", options->x, request, &request->x, error)
         && parse_axis (subject->maker, "--y", options->y, request, &request->y, error)
         && lw_parse_series (options->seed, &request->sampling.seed, error)
         && (!options->samples
             || lw_parse_count ("--samples", options->samples, 1, MOST_SAMPLES, &request->count,
                                error))
         && (!(options->at_random || options->vary)
             || lw_parse_varied (subject, which, options->vary, FALSE, &request->sampling.varied,
                                 error));
}

static void
print_spreads (const LwSubject *subject, const LwHistogram *histogram)
{
  guint failed = histogram->given - histogram->spreads[0].count;
  if (failed > 0)
    g_printerr (_ ("%u of the %u samples made nothing to measure.\n"), failed, histogram->given);
  for (guint i = 0; failed < histogram->given && i < subject->metric_count; i++)
    g_print ("%-19s %.3f ± %.3f\n", subject->maker->metrics[i].name, histogram->spreads[i].mean,
             lw_spread_deviation (&histogram->spreads[i]));
}

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_auto (LwSubjectOptions) which = { 0 };
  g_auto (Options) options = { 0 };
  const GOptionEntry entries[] = {
    { "x", 0, 0, G_OPTION_ARG_STRING, &options.x, N_ ("The metric across the plot"),
      N_ ("METRIC") },
    { "y", 0, 0, G_OPTION_ARG_STRING, &options.y, N_ ("The metric up it"), N_ ("METRIC") },
    { "samples", 0, 0, G_OPTION_ARG_STRING, &options.samples,
      N_ ("How many; some seconds' worth unless given"), "N" },
    { "random-parameters", 0, 0, G_OPTION_ARG_NONE, &options.at_random,
      N_ ("Draw the parameters at random too, except those that are set") },
    { "vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options.vary, N_ ("Draw just these at random"),
      N_ ("NAME,…") },
    { "seed", 0, 0, G_OPTION_ARG_STRING, &options.seed, N_ ("Another number gives other samples"),
      "N" },
    { "close-up", 0, 0, G_OPTION_ARG_NONE, &options.close_up,
      N_ ("Plot just where the samples are, and not from 0 to 1") },
    { "dark", 0, 0, G_OPTION_ARG_NONE, &options.dark, N_ ("Plot on a dark background") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
      N_ ("A .png for the plot, or a .csv for the samples"), N_ ("FILE") },
    LW_SUBJECT_OPTIONS (which),
    { 0 },
  };
  if (!lw_parse_options_and_word (command, argv, entries, &which.generator, error))
    return LW_EXIT_USAGE;
  g_autoptr (LwSubject) subject = lw_load_subject (command, &which, error);
  Request request = { subject, &which.job };
  if (!subject || !parse_request (&options, &which, &request, error)
      || !lw_subject_prepare (subject, &which.job, error))
    return LW_EXIT_FAILED;
  g_autofree LwHistogram *histogram = request.is_table
                                          ? write_table (&request, options.output, error)
                                          : write_plot (&request, &options, !which.world, error);
  if (!histogram)
    return LW_EXIT_FAILED;
  print_spreads (subject, histogram);
  return LW_EXIT_DONE;
}

const LwCommand lw_command_explore = { "explore", "GENERATOR -o FILE",
                                       N_ ("Plot or list the range of what it makes"), run };
