#include "formats/world/namer.h"

struct LwNamer
{
  GHashTable *taken;
  /* Copies of one shape try the same ids, so each goes on from where the last left off. They are
   * known by their first two. */
  GHashTable *attempts;
};

LwNamer *
lw_namer_new (void)
{
  LwNamer *namer = g_new (LwNamer, 1);
  *namer = (LwNamer){ g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };
  return namer;
}

void
lw_namer_free (LwNamer *namer)
{
  g_hash_table_unref (namer->taken);
  g_hash_table_unref (namer->attempts);
  g_free (namer);
}

gboolean
lw_namer_claim (LwNamer *namer, const char *id)
{
  return g_hash_table_add (namer->taken, g_strdup (id));
}

char *
lw_namer_make_id (LwNamer *namer, const LwFeature *feature)
{
  g_autofree char *id = lw_feature_make_id (feature, 0);
  if (lw_namer_claim (namer, id))
    return g_steal_pointer (&id);
  g_autofree char *second = lw_feature_make_id (feature, 1);
  char *shape = g_strconcat (id, second, NULL);
  guint attempt = GPOINTER_TO_UINT (g_hash_table_lookup (namer->attempts, shape));
  do
    {
      g_free (id);
      id = lw_feature_make_id (feature, ++attempt);
    }
  while (!lw_namer_claim (namer, id));
  g_hash_table_insert (namer->attempts, shape, GUINT_TO_POINTER (attempt));
  return g_steal_pointer (&id);
}
