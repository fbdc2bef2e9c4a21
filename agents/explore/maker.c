#include "agents/explore/maker.h"

#include "layers/error.h"

const LwMaker *
lw_maker_find (const char *name, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  for (const LwMaker *const *maker = lw_makers; *maker; maker++)
    {
      if (g_ascii_strcasecmp ((*maker)->name, name) == 0)
        return *maker;
      g_string_append_printf (known, "%s%s", known->len ? ", " : "", (*maker)->name);
    }
  lw_fail_usage (error, _ ("there is no generator “%s”; there are: %s"), name, known->str);
  return NULL;
}

gboolean
lw_maker_find_metric (const LwMaker *maker, const char *name, guint *index, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  for (guint i = 0; maker->metrics[i].name; i++)
    {
      if (g_ascii_strcasecmp (maker->metrics[i].name, name) == 0)
        {
          *index = i;
          return TRUE;
        }
      g_string_append_printf (known, "%s%s", i ? ", " : "", maker->metrics[i].name);
    }
  return lw_fail_usage (error, _ ("%s has no metric “%s”; it has: %s"), maker->name, name,
                        known->str);
}

const LwMaker *
lw_maker_for (LwServes serves, const LwKind *kind)
{
  for (const LwMaker *const *maker = lw_makers; *maker; maker++)
    if ((*maker)->serves == serves && (*maker)->kind == kind)
      return *maker;
  return NULL;
}

const LwParam *
lw_maker_params (const LwMaker *maker)
{
  if (maker->params)
    return maker->params;
  if (maker->serves == LW_SERVES_FEATURE)
    return maker->kind->params;
  return maker->serves == LW_SERVES_SPECIES ? lw_species_params : lw_world_params;
}

guint
lw_maker_count_metrics (const LwMaker *maker)
{
  guint count = 0;
  while (maker->metrics[count].name)
    count++;
  return count;
}
