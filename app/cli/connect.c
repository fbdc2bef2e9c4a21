#include "agents/roads/connect.h"
#include "app/cli/commands.h"
#include "formats/world/world-file.h"

#include <gio/gio.h>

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
  LwJob job = lw_interruptible_job ();
  g_autoptr (LwPlan) plan = world ? lw_generate_or_fail (world, &job, error) : NULL;
  g_autoptr (GPtrArray) roads = plan ? lw_connect_towns (plan, &job) : NULL;
  if (!plan || g_cancellable_set_error_if_cancelled (job.cancellable, error))
    return LW_EXIT_FAILED;

  g_autoptr (LwWorld) connected = lw_world_copy (world);
  g_autoptr (GString) ids = g_string_new (NULL);
  LW_FOR_EACH (const LwFeature, road, roads)
    {
      LwFeature *added = lw_feature_copy (road);
      lw_world_add_feature (connected, lw_layer_to_add_to (connected, &lw_kind_road), added);
      g_string_append_printf (ids, "%s\n", added->id);
    }
  if ((roads->len > 0 || output) && !lw_rewrite_world (connected, path, &stamp, output, error))
    return LW_EXIT_FAILED;
  g_print ("%s", ids->str);
  if (roads->len == 0)
    g_printerr ("%s\n", plan->towns->len < 2
                            ? _ ("There are no two towns to connect.")
                            : _ ("The towns are connected already, as far as roads can go."));
  return LW_EXIT_DONE;
}

const LwCommand lw_command_connect = { "connect", "WORLD",
                                       N_ ("Add the roads that join up the towns"), run };
