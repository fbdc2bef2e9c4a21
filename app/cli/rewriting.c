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

guint
lw_layer_to_add_to (LwWorld *world, const LwKind *kind)
{
  for (guint index = world->layers->len; index-- > 0;)
    {
      const LwLayer *layer = lw_world_layer (world, index);
      if (g_str_equal (layer->kind, kind->layer) && lw_get_int (&layer->settings, "enabled")
          && !lw_get_int (&layer->settings, "locked"))
        return index;
    }
  return lw_world_add_layer (world, kind->layer);
}
