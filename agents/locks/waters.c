#include "agents/locks/waters.h"

#include "agents/problems.h"

#define SAME_PLACE 0.02 /* metres */
#define SAME_LEVEL 0.02
#define FARTHEST_PULL 450.0

static guint
nearest_point (const LwLine *line, LwVec at)
{
  guint segment = lw_line_nearest (line, FALSE, at).segment,
        next = MIN (segment + 1, line->len - 1);
  return lw_distance (lw_points (line)[next], at) < lw_distance (lw_points (line)[segment], at)
             ? next
             : segment;
}

static void
add_densely (LwLine *line, LwVec at)
{
  LwVec from = line->len ? lw_line_last (line) : at;
  int pieces = line->len ? lw_ceil (lw_distance (from, at) / LW_RIVER_STEP) : 1;
  for (int n = pieces - 1; n >= 0; n--)
    lw_line_add (line, lw_between (at, from, (double) n / pieces));
}

/* A point of the course, pulled so that the point `end` lands on `onto`. */
static LwVec
pulled (const LwLine *course, guint i, guint end, LwVec onto)
{
  LwVec pull = lw_sub (onto, lw_points (course)[end]);
  return lw_step (lw_points (course)[i], pull,
                  lw_ease (14 + lw_length (pull) / 1.6, 0, fabs ((double) i - end)));
}

static void
splice (const LwReach *stretch, LwLine *course)
{
  const LwNode *nodes = lw_nodes (stretch), *mouth = nodes + stretch->nodes->len - 1;
  guint first = nearest_point (course, nodes->at), last = nearest_point (course, mouth->at);
  gboolean same = TRUE;
  /* Its last nodes may be where it joins other water, which is no part of its course. */
  for (guint i = 0; i + 2 < stretch->nodes->len && same; i++)
    same = lw_distance (lw_points (course)[nearest_point (course, nodes[i].at)], nodes[i].at)
           < SAME_PLACE;
  if (same || last <= first || lw_distance (lw_points (course)[first], nodes->at) > FARTHEST_PULL
      || lw_distance (lw_points (course)[last], mouth->at) > FARTHEST_PULL)
    return;
  g_autoptr (LwLine) old = lw_line_copy (course);
  g_array_set_size (course, 0);
  for (guint i = 0; i < first; i++)
    add_densely (course, pulled (old, i, first, nodes->at));
  for (guint i = 0; i < stretch->nodes->len; i++)
    add_densely (course, nodes[i].at);
  for (guint i = last + 1; i < old->len; i++)
    add_densely (course, pulled (old, i, last, mouth->at));
  lw_line_untangle (course);
}

void
lw_locks_steer (const GPtrArray *locks, const char *source, LwLine *course)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    LW_FOR_EACH (const LwReach, stretch, lock->reaches)
      if (course->len > 1 && g_strcmp0 (stretch->source, source) == 0)
        splice (stretch, course);
}

/* The node of the waters that is at a place, or NULL. */
static LwNode *
node_at (const LwWaters *waters, LwVec at)
{
  g_autoptr (GArray) near = lw_buckets_find (waters->index, lw_box_around (at, at, SAME_PLACE));
  for (guint n = 0; n < 2 * near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n / 2));
      LwNode *node = &lw_nodes (lw_waters_reach (waters, segment.reach))[segment.node + n % 2];
      if (lw_distance (node->at, at) < SAME_PLACE)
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
        same &= !node || fabs (node->level - baked->level) < SAME_LEVEL;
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

static gboolean
is_baked (const LwLock *lock, LwVec at)
{
  return lw_grid_at (lock->bank, at) + LW_BANK_REACH < lock->bank->cell + 1;
}

const LwNode *
lw_locks_find_intruder (const GPtrArray *locks, const LwReach *reach)
{
  for (guint i = 0; i < reach->nodes->len && locks->len > 0; i++)
    {
      const LwNode *node = &lw_nodes (reach)[i];
      const LwLock *lock = lw_locks_at (locks, node->at);
      if (lock && !is_baked (lock, node->at))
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
                       _("This river runs into a locked region, which has no bed for it. Move the river, or unlock the region."));
      lw_problems_offer (problems, (LwFix){ _("Unlock the Region"), LW_FIX_DELETE, lock->id });
    }
}
