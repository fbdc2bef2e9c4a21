#include "agents/locks/packing.h"
#include "agents/offers.h"
#include "layers/geometry/field.h"

#define CELLS_ALONG 400

static void
clear_lake (gpointer data)
{
  g_free (((LwLockedLake *) data)->source);
}

LwLock *
lw_lock_new (void)
{
  LwLock *lock = g_atomic_rc_box_new (LwLock);
  *lock = (LwLock){ .outline = lw_line_new (),
                    .edits = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                    .lakes = g_array_new (FALSE, TRUE, sizeof (LwLockedLake)),
                    .reaches = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_reach_unref),
                    .roads = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_way_free),
                    .towns = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_town_unref),
                    .trees = g_array_new (FALSE, TRUE, sizeof (LwLockedTree)),
                    .names = g_ptr_array_new_with_free_func (g_free) };
  g_array_set_clear_func (lock->lakes, clear_lake);
  return lock;
}

static void
clear (gpointer data)
{
  LwLock *lock = data;
  LwLockedGrid grids[LW_LOCK_GRIDS];
  lw_lock_list_grids (lock, grids);
  for (guint n = 0; n < LW_LOCK_GRIDS; n++)
    lw_grid_free (*grids[n].grid);
  lw_grid_free (lock->inside);
  g_free (lock->id);
  g_array_unref (lock->outline);
  g_hash_table_unref (lock->edits);
  g_array_unref (lock->lakes);
  g_ptr_array_unref (lock->reaches);
  g_ptr_array_unref (lock->roads);
  g_ptr_array_unref (lock->towns);
  g_array_unref (lock->trees);
  g_ptr_array_unref (lock->names);
}

void
lw_lock_unref (LwLock *lock)
{
  g_atomic_rc_box_release_full (lock, clear);
}

void
lw_lock_measure (LwLock *lock)
{
  lock->box = lw_box_grow (lw_line_box (lock->outline), LW_LOCK_MARGIN);
  LwBox all = lw_box_grow (lock->box, LW_LOCK_SKIRT);
  double cell = 4;
  while (cell * CELLS_ALONG < lw_max (all.x1 - all.x0, all.y1 - all.y0))
    cell *= 2;
  lock->inside = lw_grid_new (all, cell);
  lw_field_from_outline (lock->inside, lock->outline, lw_box_grow (all, 1), 2 * LW_LOCK_SKIRT);
}

/* Near the edge it is exact, since which side a house or a sample is on must not be a guess. */
double
lw_lock_inside (const LwLock *lock, LwVec at)
{
  if (!lw_box_holds (lw_grid_box (lock->inside), at))
    return -2 * LW_LOCK_SKIRT;
  double inside = lw_grid_at (lock->inside, at);
  return fabs (inside) > lock->inside->cell
             ? inside
             : -lw_claim_distance (&(LwClaim){ .outline = lock->outline }, at);
}

const LwLock *
lw_locks_at (const GPtrArray *locks, LwVec at)
{
  for (guint n = locks->len; n > 0; n--)
    if (lw_lock_inside (locks->pdata[n - 1], at) >= 0)
      return locks->pdata[n - 1];
  return NULL;
}

char *
lw_lock_name_object (const LwFeature *object)
{
  return g_strdup_printf (" %016" G_GINT64_MODIFIER "x", lw_feature_hash (object));
}

GPtrArray *
lw_locks_get (const LwRun *run)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_lock);
  GPtrArray *locks = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_lock_unref);
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      LwHash key = lw_hash_text (feature->baked_hash, feature->id);
      LwLock *lock = feature->baked ? lw_cache_find (run->cache, key) : NULL;
      if (!lock && feature->baked && (lock = lw_lock_unpack (feature->baked)))
        {
          lock->id = g_strdup (feature->id);
          lw_cache_keep (run->cache, key, lock, 30 * lw_grid_count (lock->height),
                         (GDestroyNotify) lw_lock_unref);
        }
      if (lock)
        g_ptr_array_add (locks, g_atomic_rc_box_acquire (lock));
    }
  return locks;
}

static gboolean
has_outline (const LwLock *lock, const LwLine *outline)
{
  for (guint i = 0; i < outline->len && outline->len == lock->outline->len; i++)
    if (lw_distance (lw_points (outline)[i], lw_points (lock->outline)[i]) > 0.01)
      return FALSE;
  return outline->len == lock->outline->len;
}

void
lw_locks_mark (const LwRun *run, LwMarks *marks, GPtrArray *problems)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_lock);
  guint next = 0;
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      const LwLock *lock = next < run->locks->len ? run->locks->pdata[next] : NULL;
      LwVec at = lw_feature_middle (feature);
      if (!lock || !g_str_equal (lock->id, feature->id))
        {
          g_autofree char *fault = feature->baked ? lw_lock_tell_fault (feature->baked) : NULL;
          lw_problems_add (problems, LW_CONFLICT, feature->id, NULL, at, "%s",
                           fault
                               ? fault
                               : _ ("Nothing is baked in this lock, so it locks nothing. Lock the "
                                    "region with the editor or with “landwright-cli lock”."));
          lw_offer_deletion (problems, feature->id);
          continue;
        }
      next++;
      lw_marks_chain (marks, lock->box, lw_feature_hash (feature));
      if (!has_outline (lock, feature->points))
        lw_problems_add (
            problems, LW_CONFLICT, feature->id, NULL, at,
            _ ("This lock's points have been changed. It still holds the region that it baked."));
      if (lock->height->cell > 1)
        lw_problems_add (
            problems, LW_NOTE, feature->id, NULL, at,
            _ ("This region is large, so its ground is baked at %.0f m and not at 1 m."),
            lock->height->cell);
    }
}
