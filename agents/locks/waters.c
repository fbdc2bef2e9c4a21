#include "agents/locks/waters.h"

#include "agents/problems.h"
#include "layers/geometry/field.h"

#define SAME_LEVEL 0.02
#define SAME_SHORE 4.0 /* metres, by which detail moves a lake's shore */

gboolean
lw_lock_is_wet (const LwLock *lock, LwVec at)
{
  return lw_grid_at (lock->bank, at) + LW_BANK_REACH < lock->bank->cell + 1;
}

void
lw_locks_shape_lake (const GPtrArray *locks, LwLake *lake)
{
  g_autoptr (LwGrid) field = lw_grid_copy (lake->field);
  gboolean changed = FALSE;
  LW_FOR_EACH (const LwLock, lock, locks)
    {
      LwSpan span = lw_grid_span (field, lw_box_clip (lock->box, lw_grid_box (lock->bank)));
      LW_FOR_SPAN (span, col, row)
        {
          LwVec at = lw_grid_position (field, col, row);
          float *inside = &field->v[lw_grid_index (field, col, row)];
          double bank = lw_grid_at (lock->bank, at) + LW_BANK_REACH,
                 weight = lw_ease (-LW_LOCK_MARGIN, 0, lw_lock_inside (lock, at));
          gboolean is_lake = lock->water->v[lw_grid_nearest (lock->water, at)] > 0
                             && lock->breadth->v[lw_grid_nearest (lock->breadth, at)] == 0;
          /* It is only told where it is wet on dry land, or dry in a baked lake. */
          if (weight == 0
              || !(bank > SAME_SHORE ? *inside > 0
                                     : is_lake && bank < -SAME_SHORE && *inside < 0
                                           && *inside > -LW_BANK_REACH * 3))
            continue;
          *inside = (float) lw_mix (*inside, -bank, weight);
          changed = TRUE;
        }
    }
  if (!changed || lw_grid_highest (field) <= field->cell / 2)
    return;
  lw_field_remeasure (field, lw_max (lake->girth, 4 * LW_BANK_REACH));
  memcpy (lake->field->v, field->v, lw_grid_count (field) * sizeof (float));
  lake->girth = lw_grid_highest (field);
}

/* The node of the waters that is at a place, or NULL. */
static LwNode *
node_at (const LwWaters *waters, LwVec at)
{
  g_autoptr (GArray) near = lw_buckets_find (waters->index, lw_box_around (at, at, LW_SAME_PLACE));
  for (guint n = 0; n < 2 * near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n / 2));
      LwNode *node = &lw_nodes (lw_waters_reach (waters, segment.reach))[segment.node + n % 2];
      if (lw_distance (node->at, at) < LW_SAME_PLACE)
        return node;
    }
  return NULL;
}

/* Returns whether all of them were as baked already. */
static gboolean
visit_levels (const LwLock *lock, const LwWaters *waters, gboolean fix)
{
  gboolean same = TRUE;
  for (guint n = 0; n < lock->lakes->len; n++)
    LW_FOR_EACH (LwLake, lake, waters->lakes)
      {
        const LwLockedLake *baked = &g_array_index (lock->lakes, LwLockedLake, n);
        if (!g_str_equal (lake->source, baked->source)
            || !lw_boxes_touch (lw_grid_box (lake->field), lock->box))
          continue;
        same &= fabs (lake->level - baked->level) < SAME_LEVEL;
        lake->fixed |= fix;
        lake->level = fix ? baked->level : lake->level;
      }
  LW_FOR_EACH (const LwReach, stretch, lock->reaches)
    for (guint i = 0; i < stretch->nodes->len; i++)
      {
        const LwNode *baked = &lw_nodes (stretch)[i];
        LwNode *node = node_at (waters, baked->at);
        same &= !node
                || lw_max (fabs (node->level - baked->level), fabs (node->width - baked->width))
                       < SAME_LEVEL;
        if (node && fix)
          *node = (LwNode){ node->at, node->level, baked->width, node->along, baked->level, TRUE };
      }
  return same;
}

gboolean
lw_locks_agree_with_levels (const GPtrArray *locks, const LwWaters *waters)
{
  gboolean same = TRUE;
  LW_FOR_EACH (const LwLock, lock, locks)
    same &= visit_levels (lock, waters, FALSE);
  return same;
}

void
lw_locks_fix_levels (const GPtrArray *locks, LwWaters *waters)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    visit_levels (lock, waters, TRUE);
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    for (guint i = 0; i < reach->nodes->len; i++)
      waters->widest = lw_max (waters->widest, lw_nodes (reach)[i].width);
}

/* A drawn river is there if most of it is, since where it meets other water may have moved. */
gboolean
lw_waters_have_stretch (const LwWaters *waters, const LwReach *stretch)
{
  guint found = 0;
  gboolean laid = stretch->source != NULL;
  for (guint i = 0; i < stretch->nodes->len; i++)
    {
      const LwNode *node = node_at (waters, lw_nodes (stretch)[i].at);
      found += node
               && (stretch->source || isnan (node->level)
                   || fabs (node->level - lw_nodes (stretch)[i].level) < SAME_LEVEL);
      laid |= node && node->locked;
    }
  return laid ? 2 * found > stretch->nodes->len : found == stretch->nodes->len;
}

const LwNode *
lw_locks_find_intruder (const GPtrArray *locks, const LwReach *reach)
{
  for (guint i = 0; i < reach->nodes->len && locks->len > 0; i++)
    {
      const LwNode *node = &lw_nodes (reach)[i];
      const LwLock *lock = lw_locks_at (locks, node->at);
      if (lock && !lw_lock_is_wet (lock, node->at))
        return node;
    }
  return NULL;
}

void
lw_locks_check_waters (const GPtrArray *locks, const LwWaters *waters, GPtrArray *problems)
{
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    {
      const LwNode *node = reach->drawn ? lw_locks_find_intruder (locks, reach) : NULL;
      if (!node)
        continue;
      const LwLock *lock = lw_locks_at (locks, node->at);
      lw_problems_add (problems, LW_CONFLICT, reach->source, lock->id, node->at,
                       _ ("This river runs into a locked region, which has no bed for it. Move the "
                          "river, or unlock the region."));
      lw_problems_offer (problems, (LwFix){ _ ("Unlock the Region"), LW_FIX_DELETE, lock->id });
    }
}
