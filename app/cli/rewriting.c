/* What the commands that change a world share: none overwrites an edit made while it worked. */
#include "app/cli/commands.h"

gboolean
lw_rewrite_world (const LwWorld *world, const char *path, const LwStamp *stamp, const char *output,
                  GError **error)
{
  gboolean in_place = !output || lw_is_same_file (path, output);
  return lw_world_save_stamped (world, output ? output : path, in_place ? stamp : NULL, NULL,
                                error);
}
