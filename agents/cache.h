/* Remembers results under a hash of all that went into them. A result is either found or made
 * afresh, never patched, which is why a world reached edit by edit equals one generated anew.
 *
 * Results are immutable atomic reference-counted boxes. One thread uses a cache at a time. */
#pragma once

#include "layers/geometry/hash.h"

typedef struct LwCache LwCache;

/* Past `budget` bytes, lw_cache_trim() drops what was used longest ago. */
LwCache *lw_cache_new (gsize budget);
/* A scratch cache that also finds what `under` holds, and never changes that. Any number of threads
 * may each have one, while nothing else uses `under`. */
LwCache *lw_cache_new_over (const LwCache *under);
void lw_cache_free (LwCache *cache);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwCache, lw_cache_free)

/* NULL if it is not there. The result lasts until the next trim. */
gpointer lw_cache_find (LwCache *cache, LwHash key);
/* Takes the reference, and returns the result. */
gpointer lw_cache_keep (LwCache *cache, LwHash key, gpointer result, gsize bytes,
                        GDestroyNotify unref);
void lw_cache_trim (LwCache *cache);
/* How many results it has been given in all. */
guint lw_cache_count_made (const LwCache *cache);
