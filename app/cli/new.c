#include "app/cli/commands.h"
#include "app/templates.h"
#include "formats/world/world-file.h"
#include "layers/error.h"

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_autofree char *template = NULL;
  g_autofree char *seed = NULL;
  g_autofree char *output = NULL;

  const GOptionEntry entries[] = {
    { "template", 0, 0, G_OPTION_ARG_STRING, &template,
      N_ ("island (the default), inland, blank or harrow-isle"), N_ ("NAME") },
    { "seed", 0, 0, G_OPTION_ARG_STRING, &seed, N_ ("The new world's seed"), "N" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The file to write"), N_ ("WORLD") },

    { 0 },
  };
  if (!lw_parse_options (command, argv, entries, NULL, error))
    return LW_EXIT_USAGE;
  if (!output)
    return lw_fail_usage (error, _ ("new needs -o WORLD"));
  g_autoptr (LwWorld) world = lw_template_load (template ? template : "island", NULL, error);
  return world && lw_parse_seed (&world->settings, seed, error)
                 && lw_world_save (world, output, error)
             ? LW_EXIT_DONE
             : LW_EXIT_FAILED;
}

const LwCommand lw_command_new = { "new", "-o WORLD", N_ ("Start a world from a template"), run };
