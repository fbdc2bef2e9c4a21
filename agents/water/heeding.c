/* Streams are made first as if there were no objects, cleared areas or locks, and then again for
 * just those that they run into. So an edit that is in no stream's way moves none. */
#include "agents/locks/waters.h"
#include "agents/plan.h"

#define MOST_ROUNDS 4

static gboolean
runs_into (const LwWaters *waters, const LwClaim *claim)
{
  g_autoptr (GArray) near =
      lw_buckets_find (waters->index, lw_box_grow (lw_claim_box (claim), waters->widest));
  for (guint n = 0; n < near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n));
      const LwReach *reach = lw_waters_reach (waters, segment.reach);
      const LwNode *node = &lw_nodes (reach)[segment.node];
      g_autoptr (LwLine) piece =
          g_array_append_vals (lw_line_new (), (LwVec[]){ node[0].at, node[1].at }, 2);
      if (!reach->source && lw_claim_touches (claim, piece, node->width / 2 + 0.5))
        return TRUE;
    }
  return FALSE;
}

static gboolean
agree_with_locks (const LwWaters *waters, const GPtrArray *locks)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    LW_FOR_EACH (const LwReach, stretch, lock->reaches)
      if (!lw_waters_have_stretch (waters, stretch))
        return FALSE;
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    if (!reach->source && lw_locks_find_intruder (locks, reach))
      return FALSE;
  return TRUE;
}

/* Adds what they run into, and returns the key of the streams that heed it all. */
static LwHash
heed_more (const LwPlan *plan, const LwWaters *waters, LwStreamHeed *heed, LwHash key)
{
  for (guint n = 0; n < plan->edits->list->len; n++)
    {
      LwClaim *claim = &g_array_index (plan->edits->list, LwClaim, n);
      if (lw_claim_meeting (claim, LW_USE_STREAM) != LW_MEET_CONFLICT
          || g_ptr_array_find (heed->claims, claim, NULL) || !runs_into (waters, claim))
        continue;
      g_ptr_array_add (heed->claims, claim);
      key = lw_hash (key, lw_feature_hash (lw_world_find (plan->world, claim->source, NULL)));
    }
  if (heed->locks || agree_with_locks (waters, plan->locks))
    return key;
  heed->locks = TRUE;
  return lw_hash_text (key, "locks");
}

LwStreams *
lw_streams_get (const LwRun *run, const LwPlan *plan)
{
  g_autoptr (GPtrArray) claims = g_ptr_array_new ();
  LwStreamHeed heed = { claims, FALSE };
  LwHash key = lw_hash (
             lw_hash (lw_hash_text (plan->land->key, "streams"), lw_strokes_hash (plan->strokes)),
             plan->constraints->hash),
         made = 0;
  LwStreams *streams = NULL;
  for (int round = 0; round < MOST_ROUNDS && (round == 0 || key != made); round++)
    {
      streams = lw_cache_find (run->cache, key);
      if (!streams)
        streams = lw_cache_keep (run->cache, key, lw_streams_make (run, plan, heed),
                                 lw_grid_count (plan->land->height) * 6,
                                 (GDestroyNotify) lw_streams_unref);
      made = key;
      key = heed_more (plan, streams->waters, &heed, key);
    }
  return g_atomic_rc_box_acquire (streams);
}
