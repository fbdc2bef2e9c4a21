#include "agents/cache.h"

typedef struct
{
  LwHash key;
  gpointer result;
  gsize bytes;
  GDestroyNotify unref;
  GList link;
} Entry;

struct LwCache
{
  GHashTable *entries;
  const LwCache *under; /* or NULL */
  GQueue by_use;
  gsize budget, bytes;
  guint made;
};

static void
free_entry (gpointer data)
{
  Entry *entry = data;
  entry->unref (entry->result);
  g_free (entry);
}

LwCache *
lw_cache_new (gsize budget)
{
  LwCache *cache = g_new0 (LwCache, 1);
  cache->entries = g_hash_table_new_full (g_int64_hash, g_int64_equal, NULL, free_entry);
  cache->budget = budget;
  return cache;
}

LwCache *
lw_cache_new_over (const LwCache *under)
{
  LwCache *cache = lw_cache_new (G_MAXSIZE);
  cache->under = under;
  return cache;
}

void
lw_cache_free (LwCache *cache)
{
  g_hash_table_unref (cache->entries);
  g_free (cache);
}

gpointer
lw_cache_find (LwCache *cache, LwHash key)
{
  Entry *entry = g_hash_table_lookup (cache->entries, &key);
  if (!entry)
    {
      entry = cache->under ? g_hash_table_lookup (cache->under->entries, &key) : NULL;
      return entry ? entry->result : NULL;
    }
  g_queue_unlink (&cache->by_use, &entry->link);
  g_queue_push_tail_link (&cache->by_use, &entry->link);
  return entry->result;
}

gpointer
lw_cache_keep (LwCache *cache, LwHash key, gpointer result, gsize bytes, GDestroyNotify unref)
{
  Entry *entry = g_new (Entry, 1);
  *entry = (Entry){ key, result, bytes, unref, { .data = entry } };
  gboolean is_new = g_hash_table_insert (cache->entries, &entry->key, entry);
  g_assert (is_new);
  g_queue_push_tail_link (&cache->by_use, &entry->link);
  cache->bytes += bytes;
  cache->made++;
  return result;
}

void
lw_cache_trim (LwCache *cache)
{
  while (cache->bytes > cache->budget)
    {
      Entry *oldest = g_queue_pop_head_link (&cache->by_use)->data;
      cache->bytes -= oldest->bytes;
      g_hash_table_remove (cache->entries, &oldest->key);
    }
}

guint
lw_cache_count_made (const LwCache *cache)
{
  return cache->made;
}
