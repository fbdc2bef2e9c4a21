#include "app/cli/explore/subjects.h"

#include "formats/json.h"
#include "layers/error.h"
#include "layers/number.h"

#include <unistd.h>

#define PROGRESS_INTERVAL (G_USEC_PER_SEC / 10)

void
lw_subject_options_clear (LwSubjectOptions *options)
{
  g_free (options->generator);
  g_free (options->world);
  g_free (options->id);
  g_free (options->threads);
  g_strfreev (options->sets);
}

static gboolean
parse_set (const LwSubject *subject, const char *text, LwRecipe *recipe, LwKnobSet *held,
           GError **error)
{
  g_auto (GStrv) halves = g_strsplit (text, "=", 2);
  if (g_strv_length (halves) < 2)
    return lw_fail_usage (error, _ ("--set takes NAME=VALUE, not “%s”"), text);
  const LwParam *param = lw_settings_find (&recipe->settings, g_strstrip (halves[0]));
  if (!param)
    {
      g_autoptr (GString) known = g_string_new (NULL);
      for (param = recipe->settings.params; param->name; param++)
        if (!(param->flags & (LW_PARAM_INERT | LW_PARAM_HIDDEN)))
          g_string_append_printf (known, "%s%s", known->len ? ", " : "", param->name);
      return lw_fail_usage (error, _ ("%s has no parameter “%s”; it has: %s"), subject->maker->name,
                            halves[0], known->str);
    }
  g_autoptr (GError) cause = NULL;
  if (!lw_settings_parse (&recipe->settings, param, halves[1], &cause))
    return lw_fail_usage (error, "--set %s", cause->message);
  for (guint i = 0; i < subject->knob_count; i++)
    *held |= subject->knobs[i].param == param ? lw_knob_bit (i) : 0;
  return TRUE;
}

static gboolean
check_fits (const LwMaker *maker, const LwSubjectOptions *options, GError **error)
{
  if (options->world && maker->serves == LW_SERVES_NOTHING)
    return lw_fail_usage (error, _ ("%s stands alone, and takes no --world"), maker->name);
  if (options->id && maker->serves != LW_SERVES_FEATURE && maker->serves != LW_SERVES_SPECIES)
    return lw_fail_usage (error, _ ("%s takes no --feature"), maker->name);
  if (options->id && !options->world && maker->serves == LW_SERVES_FEATURE)
    return lw_fail_usage (error, _ ("--feature needs --world"));
  return TRUE;
}

LwSubject *
lw_load_subject (const LwCommand *command, LwSubjectOptions *options, GError **error)
{
  if (!options->generator)
    {
      lw_fail_usage (error, _ ("%s needs a generator; “landwright-cli describe” lists them"),
                     command->name);
      return NULL;
    }
  const LwMaker *maker = lw_maker_find (options->generator, error);
  options->job = lw_interruptible_job ();
  if (!maker || !check_fits (maker, options, error)
      || (options->threads
          && !lw_parse_count ("--threads", options->threads, 1, 1024, &options->job.threads,
                              error)))
    return NULL;
  g_autoptr (LwWorld) world =
      options->world ? lw_load_to_rewrite (options->world, &options->stamp, error) : NULL;
  if (options->world && !world)
    return NULL;
  g_autoptr (LwSubject) subject = lw_subject_new (maker, world, options->id, error);
  if (!subject && world)
    g_prefix_error (error, "%s: ", options->world);
  if (!subject || !options->sets)
    return g_steal_pointer (&subject);

  g_auto (LwRecipe) recipe = { 0 };
  lw_recipe_copy (&recipe, &subject->recipe);
  for (GStrv set = options->sets; *set; set++)
    if (!parse_set (subject, *set, &recipe, &options->held, error))
      return NULL;
  return lw_subject_new_with (subject, &recipe);
}

static gboolean
add_varied (const LwSubject *subject, const char *name, gboolean with_text, LwKnobSet *varied,
            GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  for (guint i = 0; i < subject->knob_count + with_text; i++)
    {
      const char *knob = i < subject->knob_count ? subject->knobs[i].name : LW_TEXT_NAME;
      if (g_ascii_strcasecmp (knob, name) == 0)
        {
          *varied |= i < subject->knob_count ? lw_knob_bit (i) : LW_VARY_TEXT;
          return TRUE;
        }
      g_string_append_printf (known, "%s%s", i ? ", " : "", knob);
    }
  return lw_fail_usage (error, _ ("%s cannot vary “%s”; it can vary: %s"), subject->maker->name,
                        name, known->str);
}

/* A knob that only some other choice would bring into play. */
static gboolean
is_idle (const LwSubject *subject, const LwKnob *knob, LwKnobSet varied)
{
  for (guint i = 0; i < subject->knob_count; i++)
    if (varied & lw_knob_bit (i) && g_strcmp0 (subject->knobs[i].name, knob->param->when) == 0)
      return FALSE;
  return !lw_settings_applies (&subject->recipe.settings, knob->param);
}

gboolean
lw_parse_varied (const LwSubject *subject, const LwSubjectOptions *options, GStrv lists,
                 gboolean with_text, LwKnobSet *varied, GError **error)
{
  with_text = with_text && subject->maker->mutate;
  *varied = 0;
  if (!lists)
    *varied = lw_subject_usual_knobs (subject) & ~options->held;
  for (GStrv list = lists; list && *list; list++)
    {
      g_auto (GStrv) names = g_strsplit (*list, ",", -1);
      for (guint i = 0; i == 0 || (*names && names[i]); i++)
        if (!add_varied (subject, *names ? g_strstrip (names[i]) : "", with_text, varied, error))
          return FALSE;
    }
  for (guint i = 0; i < subject->knob_count; i++)
    if (*varied & lw_knob_bit (i) && is_idle (subject, &subject->knobs[i], *varied))
      {
        if (lists)
          return lw_fail_usage (error, _ ("“%s” does nothing with this %s; set or vary that too"),
                                subject->knobs[i].name, subject->knobs[i].param->when);
        *varied &= ~lw_knob_bit (i);
      }
  return *varied != 0
         || lw_fail_usage (error, _ ("--set leaves nothing to vary; name some with --vary"));
}

gboolean
lw_parse_series (const char *text, guint64 *seed, GError **error)
{
  g_autoptr (LwWorld) holder = lw_world_new ();
  if (!lw_parse_seed (&holder->settings, text, error))
    return FALSE;
  *seed = (guint64) lw_get (&holder->settings, "seed");
  return TRUE;
}

void
lw_append_value (GString *text, const LwParam *param, double value, gboolean json)
{
  if (isnan (value))
    g_string_append (text, json ? "null" : _ ("automatic"));
  else if (param->type == LW_CHOICE && json)
    lw_json_string (text, param->choices[(int) value].name);
  else if (param->type == LW_CHOICE)
    g_string_append (text, param->choices[(int) value].name);
  else if (param->type == LW_SWITCH)
    g_string_append (text, value != 0 ? "true" : "false");
  else
    lw_number_append (text, value);
}

double
lw_value_of_knob (const LwRecipe *recipe, const LwKnob *knob)
{
  double value = lw_get (&recipe->settings, knob->name);
  return isnan (value) ? knob->present : value;
}

double
lw_round_metric (double value)
{
  return lw_number_round (value, 1e6);
}

void
lw_show_progress (const char *line)
{
  static gint64 shown;
  gint64 now = g_get_monotonic_time ();
  if ((line && now - shown < PROGRESS_INTERVAL) || !isatty (STDERR_FILENO))
    return;
  g_printerr ("\r%s\033[K", line ? line : "");
  shown = now;
}
