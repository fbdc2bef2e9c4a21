/* The command that searches a generator's parameters for wanted metrics. */
#include "agents/explore/tuning.h"
#include "app/cli/explore/subjects.h"
#include "formats/json.h"
#include "layers/error.h"
#include "layers/number.h"

#define MOST_SECONDS 1e6
#define ALARM_STEP (G_USEC_PER_SEC / 100)

typedef struct
{
  GStrv targets, vary;
  char *method, *evaluations, *seconds, *seed, *output;
  gboolean json;
} Options;

static void
options_clear (Options *options)
{
  g_strfreev (options->targets);
  g_strfreev (options->vary);
  g_free (options->method);
  g_free (options->evaluations);
  g_free (options->seconds);
  g_free (options->seed);
  g_free (options->output);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

/* NULL if it has none. */
static const LwTarget *
target_for (const LwTuning *tuning, guint metric)
{
  for (guint i = 0; i < tuning->target_count; i++)
    if (tuning->targets[i].metric == metric)
      return &tuning->targets[i];
  return NULL;
}

static gboolean
add_target (const LwMaker *maker, const char *text, LwTuning *tuning, GError **error)
{
  g_auto (GStrv) halves = g_strsplit (text, "=", 2);
  LwTarget target = { 0 };
  if (g_strv_length (halves) < 2 || !lw_number_parse (halves[1], &target.value, NULL)
      || target.value < 0 || target.value > 1)
    return lw_fail_usage (error, _ ("--target takes METRIC=VALUE, from 0 to 1, not “%s”"), text);
  if (!lw_maker_find_metric (maker, g_strstrip (halves[0]), &target.metric, error))
    return FALSE;
  if (target_for (tuning, target.metric))
    return lw_fail_usage (error, _ ("“%s” has two targets"), halves[0]);
  tuning->targets[tuning->target_count++] = target;
  return TRUE;
}

static gboolean
parse_budget (const Options *options, LwTuning *tuning, double *seconds, GError **error)
{
  int count = (int) tuning->evaluations;
  if (options->evaluations && options->seconds)
    return lw_fail_usage (error, _ ("tune takes --evaluations or --seconds, but not both"));
  if (options->evaluations
      && !lw_parse_count ("--evaluations", options->evaluations, 1, G_MAXINT, &count, error))
    return FALSE;
  tuning->evaluations = options->seconds ? G_MAXUINT : (guint) count;
  return !options->seconds
         || (lw_number_parse (options->seconds, seconds, NULL) && *seconds > 0
             && *seconds <= MOST_SECONDS)
         || lw_fail_usage (error, _ ("--seconds takes a number above 0, up to a million, not “%s”"),
                           options->seconds);
}

static gboolean
parse_tuning (const LwSubject *subject, const LwSubjectOptions *which, const Options *options,
              LwTuning *tuning, GError **error)
{
  int method = LW_TUNE_AUTO;
  if (!options->targets)
    return lw_fail_usage (
        error,
        _ ("tune needs --target METRIC=VALUE; “landwright-cli describe %s” lists the metrics"),
        subject->maker->name);
  if (options->output && subject->maker->serves == LW_SERVES_NOTHING)
    return lw_fail_usage (error, _ ("%s stands alone, and makes no world for -o"),
                          subject->maker->name);
  for (GStrv target = options->targets; *target; target++)
    if (!add_target (subject->maker, *target, tuning, error))
      return FALSE;
  if (options->method && !lw_choice_parse (lw_tune_methods, options->method, &method, error))
    {
      g_prefix_error (error, "--method: ");
      return FALSE;
    }
  tuning->method = method;
  tuning->evaluations = lw_tune_usual_evaluations (subject);
  return lw_parse_varied (subject, which, options->vary, TRUE, &tuning->varied, error)
         && lw_parse_series (options->seed, &tuning->seed, error);
}

typedef struct
{
  gint64 time;
  GCancellable *interrupt, *stop;
} Alarm;

/* Stops the search when its time is up, or at Ctrl+C. */
static gpointer
keep_watch (gpointer data)
{
  const Alarm *alarm = data;
  while (g_get_monotonic_time () < alarm->time && !g_cancellable_is_cancelled (alarm->interrupt)
         && !g_cancellable_is_cancelled (alarm->stop))
    g_usleep (ALARM_STEP);
  g_cancellable_cancel (alarm->stop);
  return NULL;
}

static void
show_best (const LwTuned *best, gpointer data)
{
  g_autofree char *line = g_strdup_printf (_ ("fitness %.4f after %u evaluations; Ctrl+C stops"),
                                           best->fitness, best->evaluations);
  lw_show_progress (line);
}

/* `seconds` is 0 for no limit. */
static gboolean
search (const LwSubject *subject, LwTuning tuning, double seconds, const LwJob *job, LwTuned *tuned,
        GError **error)
{
  g_autoptr (GCancellable) stop = g_cancellable_new ();
  Alarm alarm = { seconds > 0 ? g_get_monotonic_time () + (gint64) (seconds * G_USEC_PER_SEC)
                              : G_MAXINT64,
                  job->cancellable, stop };
  GThread *watch = g_thread_new ("lw-alarm", keep_watch, &alarm);
  tuning.stop = stop;
  tuning.report = show_best;
  gboolean found = lw_tune (subject, &tuning, &(LwJob){ job->threads }, tuned, error);
  g_cancellable_cancel (stop);
  g_thread_join (watch);
  lw_show_progress (NULL);
  return found;
}

static void
add_metrics (GString *json, const char *name, const LwSubject *subject, const double *values)
{
  lw_json_key (json, name);
  g_string_append_c (json, '{');
  for (guint i = 0; i < subject->metric_count; i++)
    lw_json_number (json, subject->maker->metrics[i].name, lw_round_metric (values[i]));
  g_string_append_c (json, '}');
}

/* What does not apply, or is still automatic, is left out. */
static gboolean
is_told (const LwTuned *tuned, const LwKnob *knob)
{
  return lw_settings_applies (&tuned->recipe.settings, knob->param)
         && !isnan (lw_get (&tuned->recipe.settings, knob->name));
}

static void
print_json (const LwSubject *subject, const LwTuning *tuning, const LwTuned *tuned)
{
  static const char *const verdicts[] = { "met", "not-yet", "out-of-reach" };
  g_autoptr (GString) json = g_string_new ("{");
  lw_json_number (json, "fitness", lw_round_metric (tuned->fitness));
  g_string_append (json, ", \"parameters\": {");
  for (const LwKnob *knob = subject->knobs; knob < subject->knobs + subject->knob_count; knob++)
    if (is_told (tuned, knob))
      {
        lw_json_key (json, knob->name);
        lw_append_value (json, knob->param, lw_value_of_knob (&tuned->recipe, knob), TRUE);
      }
  g_string_append_c (json, '}');
  add_metrics (json, "metrics", subject, tuned->means);
  add_metrics (json, "spreads", subject, tuned->deviations);
  lw_json_text (json, LW_TEXT_NAME, tuning->varied & LW_VARY_TEXT ? tuned->recipe.text : NULL);
  lw_json_number (json, "evaluations", tuned->evaluations);
  lw_json_number (json, "fresh_seeds", tuned->fresh_seeds);
  lw_json_text (json, "verdict", verdicts[tuned->verdict]);
  fputs (g_string_append (json, "}\n")->str, stdout);
}

static void
print_text (const LwSubject *subject, const LwTuning *tuning, const LwTuned *tuned)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_string_printf (text, _ ("Fitness %.4f on %u fresh seeds, after %u evaluations\n"),
                   tuned->fitness, tuned->fresh_seeds, tuned->evaluations);
  g_string_append_printf (text, "\n%s\n", _ ("Parameters"));
  for (const LwKnob *knob = subject->knobs; knob < subject->knobs + subject->knob_count; knob++)
    if (is_told (tuned, knob))
      {
        g_string_append_printf (text, "  %-19s ", knob->name);
        lw_append_value (text, knob->param, lw_value_of_knob (&tuned->recipe, knob), FALSE);
        g_string_append_c (text, '\n');
      }
  g_string_append_printf (text, "\n%s\n", _ ("Metrics"));
  for (guint i = 0; i < subject->metric_count; i++)
    {
      const LwTarget *target = target_for (tuning, i);
      g_string_append_printf (text, "  %-19s %.3f ± %.3f", subject->maker->metrics[i].name,
                              tuned->means[i], tuned->deviations[i]);
      if (target)
        g_string_append_printf (text, _ ("  (target %.3f)"), target->value);
      g_string_append_c (text, '\n');
    }
  if (tuning->varied & LW_VARY_TEXT)
    g_string_append_printf (text, "\n%s\n%s\n", _ ("Rules"), tuned->recipe.text);
  g_print ("%s", text->str);
}

static gboolean
save (const LwSubject *subject, const LwTuned *tuned, const LwSubjectOptions *which,
      const char *output, GError **error)
{
  if (lw_job_cancelled (&which->job))
    return lw_fail (error, _ ("%s: not written, since the search was interrupted"), output);
  g_autoptr (LwWorld) world = lw_subject_adopt (subject, &tuned->recipe, subject->world);
  return which->world ? lw_rewrite_world (world, which->world, &which->stamp, output, error)
                      : lw_world_save_stamped (world, output, NULL, NULL, error);
}

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_auto (LwSubjectOptions) which = { 0 };
  g_auto (Options) options = { 0 };
  const GOptionEntry entries[] = {
    { "target", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options.targets,
      N_ ("The mean that a metric should have; may be repeated"), N_ ("METRIC=VALUE") },
    { "vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options.vary,
      N_ ("The parameters that may change; unless given, the usual ones that are not set"),
      N_ ("NAME,…") },
    { "method", 0, 0, G_OPTION_ARG_STRING, &options.method, N_ ("auto, random, climb or evolve"),
      N_ ("METHOD") },
    { "evaluations", 0, 0, G_OPTION_ARG_STRING, &options.evaluations,
      N_ ("The most work to do, in settings measured"), "N" },
    { "seconds", 0, 0, G_OPTION_ARG_STRING, &options.seconds, N_ ("Or the longest to search"),
      "S" },
    { "seed", 0, 0, G_OPTION_ARG_STRING, &options.seed, N_ ("Another number gives another search"),
      "N" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &options.json, N_ ("Print JSON") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
      N_ ("Write the world with the settings that were found"), N_ ("WORLD") },
    LW_SUBJECT_OPTIONS (which),
    { 0 },
  };
  if (!lw_parse_options_and_word (command, argv, entries, &which.generator, error))
    return LW_EXIT_USAGE;
  g_autoptr (LwSubject) subject = lw_load_subject (command, &which, error);
  g_auto (LwTuned) tuned = { 0 };
  LwTuning tuning = { 0 };
  double seconds = 0;
  if (!subject || !parse_tuning (subject, &which, &options, &tuning, error)
      || !parse_budget (&options, &tuning, &seconds, error)
      || !lw_subject_prepare (subject, &which.job, error)
      || !search (subject, tuning, seconds, &which.job, &tuned, error))
    return LW_EXIT_FAILED;

  g_autofree char *message = lw_tuned_explain (subject, &tuning, &tuned);
  if (options.json)
    print_json (subject, &tuning, &tuned);
  else
    print_text (subject, &tuning, &tuned);
  if (message)
    g_printerr ("%s\n", message);
  return !options.output || save (subject, &tuned, &which, options.output, error) ? LW_EXIT_DONE
                                                                                  : LW_EXIT_FAILED;
}

const LwCommand lw_command_tune = { "tune", "GENERATOR --target …",
                                    N_ ("Find the parameters that give wanted metrics"), run };
