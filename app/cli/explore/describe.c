/* The command that lists the generators, and tells of one's parameters and metrics. */
#include "agents/explore/influence.h"
#include "agents/explore/tuning.h"
#include "app/cli/explore/subjects.h"
#include "formats/json.h"
#include "layers/error.h"

typedef struct
{
  const LwSubject *subject;
  LwInfluence (*influences)[LW_MOST_METRICS]; /* by knob; NULL unless they were asked for */
  GString *out;
} Report;

static gboolean
is_described (const LwParam *param)
{
  return !(param->flags & (LW_PARAM_INERT | LW_PARAM_HIDDEN)) && !g_str_equal (param->name, "seed");
}

/* Its index, or -1. */
static int
knob_of (const LwSubject *subject, const LwParam *param)
{
  for (guint i = 0; i < subject->knob_count; i++)
    if (subject->knobs[i].param == param)
      return (int) i;
  return -1;
}

static void
open_item (GString *json)
{
  g_string_append (json, json->str[json->len - 1] == '[' ? "{" : ", {");
}

static void
add_names (GString *json, const char *name, const char *label, const char *help)
{
  lw_json_text (json, "name", name);
  lw_json_text (json, "label", _ (label));
  lw_json_text (json, "help", _ (help));
}

static void
add_influences (const Report *report, int knob)
{
  static const char *const words[] = { NULL, "raises", "lowers", "changes" };
  lw_json_key (report->out, "influence");
  g_string_append_c (report->out, '{');
  for (guint i = 0; i < report->subject->metric_count; i++)
    lw_json_text (report->out, report->subject->maker->metrics[i].name,
                  words[report->influences[knob][i].direction]);
  g_string_append_c (report->out, '}');
}

static void
add_parameter (const Report *report, const LwParam *param)
{
  static const char *const types[] = { "number", "integer", "choice", "switch", "text" };
  GString *json = report->out;
  int knob = knob_of (report->subject, param);
  open_item (json);
  add_names (json, param->name, param->label, param->help);
  lw_json_text (json, "type", types[param->type]);
  lw_json_text (json, "unit", param->unit);
  if (param->type == LW_NUMBER || param->type == LW_INTEGER)
    {
      lw_json_number (json, "min", param->min);
      lw_json_number (json, "max", param->max);
    }
  for (int i = 0; param->type == LW_CHOICE && param->choices[i].name; i++)
    {
      g_string_append (json, i == 0 ? ", \"choices\": [" : ", ");
      lw_json_string (json, param->choices[i].name);
      g_string_append (json, param->choices[i + 1].name ? "" : "]");
    }
  if (param->type != LW_TEXT)
    {
      lw_json_key (json, "default");
      lw_append_value (json, param, param->fallback, TRUE);
      lw_json_key (json, "value");
      lw_append_value (json, param, lw_get (&report->subject->recipe.settings, param->name), TRUE);
    }
  if (knob >= 0)
    {
      g_string_append (json, ", \"varied\": [");
      lw_append_value (json, param, report->subject->knobs[knob].low, TRUE);
      g_string_append (json, ", ");
      lw_append_value (json, param, report->subject->knobs[knob].high, TRUE);
      g_string_append_c (json, ']');
    }
  if (knob >= 0 && report->influences)
    add_influences (report, knob);
  g_string_append_c (json, '}');
}

static void
add_generator (const Report *report)
{
  const LwMaker *maker = report->subject->maker;
  GString *json = report->out;
  add_names (json, maker->name, maker->label, maker->help);
  g_string_append (json, ", \"parameters\": [");
  for (const LwParam *param = lw_maker_params (maker); param->name; param++)
    if (is_described (param))
      add_parameter (report, param);
  g_string_append (json, "], \"metrics\": [");
  for (const LwMetric *metric = maker->metrics; metric->name; metric++)
    {
      open_item (json);
      add_names (json, metric->name, metric->label, metric->help);
      g_string_append_c (json, '}');
    }
  g_string_append_c (json, ']');
  lw_json_number (json, "evaluations", lw_tune_usual_evaluations (report->subject));
  lw_json_number (json, "seeds_per_evaluation", lw_tune_seeds (report->subject));
  g_string_append_c (json, '}');
}

static void
tell_influences (const Report *report, int knob)
{
  const char *const forms[] = { NULL, _ ("raises %s"), _ ("lowers %s"), _ ("changes %s") };
  g_autoptr (GString) all = g_string_new (NULL);
  for (LwDirection direction = LW_RAISES; direction <= LW_CHANGES; direction++)
    {
      g_autoptr (GString) names = g_string_new (NULL);
      for (guint i = 0; i < report->subject->metric_count; i++)
        if (report->influences[knob][i].direction == direction)
          g_string_append_printf (names, "%s%s", names->len ? ", " : "",
                                  report->subject->maker->metrics[i].name);
      g_autoptr (GString) clause = g_string_new (forms[direction]);
      g_string_replace (clause, "%s", names->str, 1);
      if (names->len > 0)
        g_string_append_printf (all, "%s%s", all->len ? "; " : "", clause->str);
    }
  g_string_append_printf (report->out, "  %-20s%s\n", "",
                          all->len ? all->str : _ ("moves no metric from here"));
}

static void
tell_parameter (const Report *report, const LwParam *param)
{
  GString *text = report->out;
  int index = knob_of (report->subject, param);
  g_string_append_printf (text, "  %-19s ", param->name);
  if (param->type == LW_TEXT)
    g_string_append_printf (text, "“%s”",
                            lw_get_text (&report->subject->recipe.settings, param->name));
  else
    lw_append_value (text, param, lw_get (&report->subject->recipe.settings, param->name), FALSE);
  for (int i = 0; param->type == LW_CHOICE && param->choices[i].name; i++)
    g_string_append_printf (text, "%s%s%s", i ? ", " : " (", param->choices[i].name,
                            param->choices[i + 1].name ? "" : ")");
  if (param->type == LW_NUMBER || param->type == LW_INTEGER)
    {
      LwKnob range =
          index >= 0 ? report->subject->knobs[index] : (LwKnob){ NULL, param->min, param->max };
      g_string_append (text, " (");
      g_string_append_printf (text, _ ("%g to %g"), range.low, range.high);
      g_string_append_printf (text, "%s%s)", param->unit ? " " : "",
                              param->unit ? param->unit : "");
    }
  g_string_append_printf (text, ": %s\n", _ (param->help));
  if (index >= 0 && report->influences)
    tell_influences (report, index);
}

static void
tell_generator (const Report *report)
{
  const LwSubject *subject = report->subject;
  const char *const headings[] = { _ ("Parameters that are varied, each with its value and range"),
                                   _ ("Parameters that are varied if --vary names them"),
                                   _ ("Parameters that can only be set") };
  g_string_append_printf (report->out, "%s: %s\n", subject->maker->name, _ (subject->maker->help));
  for (int group = 0; group < 3; group++)
    {
      gsize start = report->out->len;
      for (const LwParam *param = lw_maker_params (subject->maker); param->name; param++)
        {
          int knob = knob_of (subject, param);
          if (!is_described (param) || group != (knob < 0 ? 2 : subject->knobs[knob].on_request))
            continue;
          if (report->out->len == start)
            g_string_append_printf (report->out, "\n%s\n", headings[group]);
          tell_parameter (report, param);
        }
    }
  if (subject->maker->mutate)
    g_string_append_printf (report->out, _ ("\n“tune --vary %s” evolves its rules.\n"),
                            LW_TEXT_NAME);
  g_string_append_printf (report->out, "\n%s\n", _ ("Metrics, from 0 to 1"));
  for (const LwMetric *metric = subject->maker->metrics; metric->name; metric++)
    g_string_append_printf (report->out, "  %-19s %s\n", metric->name, _ (metric->help));
}

static gboolean
describe_all (gboolean json, GString *out, GError **error)
{
  g_string_append (out, json ? "{\"generators\": [" : "");
  for (const LwMaker *const *maker = lw_makers; *maker; maker++)
    {
      g_autoptr (LwSubject) subject = lw_subject_new (*maker, NULL, NULL, error);
      if (!subject)
        return FALSE;
      if (json)
        {
          open_item (out);
          add_generator (&(Report){ subject, NULL, out });
          continue;
        }
      g_string_append_printf (out, "%s%s: %s\n  %-12s", out->len ? "\n" : "", (*maker)->name,
                              _ ((*maker)->help), _ ("parameters"));
      for (guint i = 0; i < subject->knob_count; i++)
        g_string_append_printf (out, "%s%s", i ? ", " : "", subject->knobs[i].name);
      g_string_append_printf (out, "\n  %-12s", _ ("metrics"));
      for (guint i = 0; i < subject->metric_count; i++)
        g_string_append_printf (out, "%s%s", i ? ", " : "", (*maker)->metrics[i].name);
      g_string_append_c (out, '\n');
    }
  g_string_append (out, json ? "]}\n" : "");
  return TRUE;
}

static gboolean
describe_one (const LwCommand *command, LwSubjectOptions *options, gboolean influence,
              gboolean json, GString *out, GError **error)
{
  g_autoptr (LwSubject) subject = lw_load_subject (command, options, error);
  LwInfluence influences[LW_MOST_KNOBS][LW_MOST_METRICS];
  if (!subject || (influence && !lw_subject_prepare (subject, &options->job, error)))
    return FALSE;
  for (guint i = 0; influence && i < subject->knob_count; i++)
    {
      lw_show_progress (subject->knobs[i].name);
      lw_find_influences (subject, i, &options->job, influences[i]);
    }
  lw_show_progress (NULL);
  if (g_cancellable_set_error_if_cancelled (options->job.cancellable, error))
    return FALSE;
  Report report = { subject, influence ? influences : NULL, out };
  g_string_append (out, json ? "{" : "");
  if (json)
    add_generator (&report);
  else
    tell_generator (&report);
  g_string_append (out, json ? "\n" : "");
  return TRUE;
}

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_auto (LwSubjectOptions) options = { 0 };
  gboolean json = FALSE, influence = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print JSON") },
    { "influence", 0, 0, G_OPTION_ARG_NONE, &influence,
      N_ ("Find out which metrics each parameter moves, and which way") },
    LW_SUBJECT_OPTIONS (options),
    { 0 },
  };
  if (!lw_parse_options_and_word (command, argv, entries, &options.generator, error))
    return LW_EXIT_USAGE;
  g_autoptr (GString) out = g_string_new (NULL);
  gboolean is_of_one =
      options.generator || influence || options.world || options.id || options.sets;
  if (is_of_one ? !describe_one (command, &options, influence, json, out, error)
                : !describe_all (json, out, error))
    return LW_EXIT_FAILED;
  if (json)
    fputs (out->str, stdout);
  else
    g_print ("%s", out->str);
  return LW_EXIT_DONE;
}

const LwCommand lw_command_describe = { "describe", "[GENERATOR]",
                                        N_ ("List generators, parameters and metrics"), run };
