/* Reads what the commands are given. */
#include "app/cli/commands.h"
#include "formats/world/world-file.h"
#include "layers/error.h"
#include "layers/number.h"

gboolean
lw_parse_options_and_word (const LwCommand *command, char **argv, const GOptionEntry *entries,
                           char **word, GError **error)
{
  g_autofree char *usage = g_strconcat (command->name, " ", command->arguments, NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (usage);
  g_auto (GStrv) rest = g_strdupv (argv);
  g_option_context_set_summary (context, _ (command->summary));
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, &rest, error))
    return FALSE;

  char **given = rest + 1 + (g_strcmp0 (rest[1], "--") == 0);
  if (word && *given)
    *word = g_strdup (*given++);
  return !*given || lw_fail_usage (error, _ ("%s does not take “%s”"), command->name, *given);
}

gboolean
lw_parse_options (const LwCommand *command, char **argv, const GOptionEntry *entries, char **world,
                  GError **error)
{
  if (!lw_parse_options_and_word (command, argv, entries, world, error))
    return FALSE;
  return !world || *world
         || lw_fail_usage (error,
                           command == &lw_command_import ? _ ("%s needs a file of heights")
                                                         : _ ("%s needs a world file"),
                           command->name);
}

gboolean
lw_parse_numbers (const char *option, const char *text, const char *form, guint count,
                  double *numbers, GError **error)
{
  return lw_numbers_parse (text, count, numbers)
         || lw_fail_usage (error, _ ("%s takes %s, not “%s”"), option, form, text);
}

gboolean
lw_parse_count (const char *option, const char *text, int lowest, int highest, int *count,
                GError **error)
{
  gint64 number = 0;
  if (!g_ascii_string_to_signed (text, 10, lowest, highest, &number, NULL))
    return lw_fail_usage (error, _ ("%s takes a whole number from %d to %d, not “%s”"), option,
                          lowest, highest, text);
  *count = (int) number;
  return TRUE;
}

gboolean
lw_parse_seed (LwSettings *settings, const char *seed, GError **error)
{
  g_autoptr (GError) cause = NULL;
  if (!seed || lw_settings_parse (settings, lw_settings_find (settings, "seed"), seed, &cause))
    return TRUE;
  return lw_fail_usage (error, "--%s", cause->message);
}

LwWorld *
lw_load_and_warn (const char *path, GError **error)
{
  return lw_load_to_rewrite (path, NULL, error);
}

LwWorld *
lw_load_to_rewrite (const char *path, LwStamp *stamp, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  LwWorld *world = lw_world_load_stamped (path, stamp, warnings, error);
  for (guint i = 0; world && i < warnings->len; i++)
    g_printerr ("%s\n", (const char *) warnings->pdata[i]);
  return world;
}
