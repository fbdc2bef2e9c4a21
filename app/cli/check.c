#include "app/cli/commands.h"
#include "formats/json.h"
#include "layers/number.h"

static void
print_json (const GPtrArray *problems)
{
  g_autoptr (GString) json = g_string_new ("{\"problems\": [");
  LW_FOR_EACH (const LwProblem, problem, problems)
    {
      lw_json_text (g_string_append (json, problem_index ? ",\n  {" : "\n  {"), "level",
                    problem->level == LW_CONFLICT ? "conflict" : "note");
      lw_json_key (json, "features");
      for (guint i = 0; problem->features[i]; i++)
        lw_json_string (g_string_append (json, i ? ", " : "["), problem->features[i]);
      lw_number_append (g_string_append (json, "], \"at\": ["),
                        lw_number_round (problem->at.x, 100));
      lw_number_append (g_string_append (json, ", "), lw_number_round (problem->at.y, 100));
      lw_json_text (g_string_append_c (json, ']'), "message", problem->message);
      g_string_append (json, ", \"fixes\": [");
      for (const LwFix *fix = problem->fixes; fix->label; fix++)
        lw_json_string (g_string_append (json, fix > problem->fixes ? ", " : ""), fix->label);
      g_string_append (json, "]}");
    }
  /* JSON is UTF-8 in every locale, so it does not go through g_print(). */
  printf ("%s%s]}\n", json->str, problems->len ? "\n" : "");
}

static void
print_lines (const GPtrArray *problems)
{
  LW_FOR_EACH (const LwProblem, problem, problems)
    {
      g_autofree char *line = lw_problem_line (problem);
      g_print ("%s\n", line);
      for (const LwFix *fix = problem->fixes; fix->label; fix++)
        g_print (_ ("  fix: %s\n"), fix->label);
    }
  if (problems->len == 0)
    g_printerr ("%s\n", _ ("No problems."));
}

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_autofree char *path = NULL;
  g_autofree char *seed = NULL;
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
    { "seed", 0, 0, G_OPTION_ARG_STRING, &seed, N_ ("Use this seed instead of the world's"), "N" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print the problems as JSON"), NULL },
    { 0 },
  };
  if (!lw_parse_options (command, argv, entries, &path, error))
    return LW_EXIT_USAGE;
  g_autoptr (LwWorld) world = lw_load_and_warn (path, error);
  if (!world || !lw_parse_seed (&world->settings, seed, error))
    return LW_EXIT_FAILED;
  LwJob job = lw_interruptible_job ();
  g_autoptr (LwPlan) plan = lw_generate_or_fail (world, &job, error);
  if (!plan)
    return LW_EXIT_FAILED;
  (json ? print_json : print_lines) (plan->problems);
  return lw_problems_count (plan->problems, LW_CONFLICT) ? LW_EXIT_CONFLICT : LW_EXIT_DONE;
}

const LwCommand lw_command_check = { "check", "WORLD",
                                     N_ ("List what was adapted or could not be honoured"), run };
