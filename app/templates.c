#include "app/templates.h"

#include "formats/world/world-file.h"
#include "layers/error.h"

#include <gio/gio.h>

const LwChoice lw_templates[] = { { "island", N_ ("Island") },
                                  { "inland", N_ ("Inland Valley") },
                                  { "blank", N_ ("Empty Sea") },
                                  { "harrow-isle", N_ ("Harrow Isle (Sample)") },
                                  { 0 } };

LwWorld *
lw_template_load (const char *name, GPtrArray *warnings, GError **error)
{
  int index = 0;
  if (!lw_choice_parse (lw_templates, name, &index, error))
    return NULL;
  g_autofree char *path =
      g_strconcat ("/org/landwright/examples/", lw_templates[index].name, LW_WORLD_EXTENSION, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
  return bytes ? lw_world_parse (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), name,
                                 warnings, error)
               : NULL;
}
