#include "app/cli/commands.h"
#include "formats/world/world-file.h"

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_autofree char *path = NULL;
  g_autofree char *output = NULL;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("The file to write, instead of rewriting the world"), N_ ("WORLD") },
    { 0 },
  };
  if (!lw_parse_options (command, argv, entries, &path, error))
    return LW_EXIT_USAGE;
  LwStamp stamp;
  g_autoptr (LwWorld) world = lw_load_to_rewrite (path, &stamp, error);
  return world && lw_rewrite_world (world, path, &stamp, output, error) ? LW_EXIT_DONE
                                                                        : LW_EXIT_FAILED;
}

const LwCommand lw_command_tidy = { "tidy", "WORLD", N_ ("Save a world in the editor's own layout"),
                                    run };
