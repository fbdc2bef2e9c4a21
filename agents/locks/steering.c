/* Leads the courses of rivers through what locks have baked, and round the rest of them. */
#include "agents/locks/waters.h"

#define LONGEST_LEAP 80.0
#define WALL 500.0F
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

static gboolean
is_on_stretch (const LwLock *lock, LwVec at)
{
  LW_FOR_EACH (const LwReach, stretch, lock->reaches)
    for (guint i = 0; i + 1 < stretch->nodes->len; i++)
      if (lw_segment_distance (at, lw_nodes (stretch)[i].at, lw_nodes (stretch)[i + 1].at) < 1)
        return TRUE;
  return FALSE;
}

/* Pulls the point `end` on to `onto`, and the points beyond it less and less: in the direction
 * `way`, and only as far as another baked stretch. */
static void
pull (const LwLock *lock, LwLine *course, guint end, int way, LwVec onto)
{
  LwVec *p = lw_points (course), shift = lw_sub (onto, p[end]);
  int count = 1, most = (int) (14 + lw_length (shift) / 1.6),
      room = way < 0 ? (int) end : (int) (course->len - 1 - end);
  while (count < most
         && (count > room || !(count > 3 && is_on_stretch (lock, p[(int) end + way * count]))))
    count++;
  for (int n = 1; n < count && n <= room; n++)
    p[(int) end + way * n] = lw_step (p[(int) end + way * n], shift, lw_ease (count, 0, n));
}

static void
splice (const LwLock *lock, const LwReach *stretch, LwLine *course)
{
  const LwNode *nodes = lw_nodes (stretch), *mouth = nodes + stretch->nodes->len - 1;
  guint first = nearest_point (course, nodes->at), last = nearest_point (course, mouth->at);
  gboolean same = TRUE;
  /* Its last nodes may be where it joins other water, which is no part of its course. */
  for (guint i = 0; i + 2 < stretch->nodes->len && same; i++)
    same = lw_distance (lw_points (course)[nearest_point (course, nodes[i].at)], nodes[i].at)
           < LW_SAME_PLACE;
  if (same || last <= first || lw_distance (lw_points (course)[first], nodes->at) > FARTHEST_PULL
      || lw_distance (lw_points (course)[last], mouth->at) > FARTHEST_PULL)
    return;
  g_autoptr (LwLine) old = lw_line_copy (course);
  pull (lock, old, first, -1, nodes->at);
  pull (lock, old, last, 1, mouth->at);
  g_array_set_size (course, 0);
  for (guint i = 0; i < first; i++)
    add_densely (course, lw_points (old)[i]);
  for (guint i = 0; i < stretch->nodes->len; i++)
    add_densely (course, nodes[i].at);
  for (guint i = last + 1; i < old->len; i++)
    add_densely (course, lw_points (old)[i]);
  lw_line_untangle (course);
}

/* Takes the points from `first` to before `end` out to `clear` metres from the lock. */
static void
push_out (const LwLock *lock, LwLine *course, guint first, guint end, double clear)
{
  g_autoptr (LwLine) run = lw_line_new ();
  for (guint i = first; i < end; i++)
    {
      LwVec at = lw_points (course)[i];
      for (int round = 0; round < 3; round++)
        at = lw_step (at, lw_unit (lw_grid_slope (lock->inside, at)),
                      -lw_max (lw_lock_inside (lock, at) + clear, 0));
      if (run->len > 0 && lw_distance (at, lw_line_last (run)) > LONGEST_LEAP)
        return;
      lw_line_add (run, at);
    }
  lw_line_smooth (run, 6);
  memcpy (lw_points (course) + first, run->data, run->len * sizeof (LwVec));
}

static void
keep_out (const LwLock *lock, double width, LwLine *course)
{
  double clear = LW_LOCK_MARGIN + width / 2;
  g_autoptr (LwLine) old = lw_line_copy (course);
  const LwVec *p = lw_points (old);
  gboolean any = FALSE;
  for (guint first = 0, end = 0; first < old->len; first = ++end)
    {
      gboolean intrudes = FALSE;
      for (; end < old->len && lw_lock_inside (lock, p[end]) > -clear
             && !is_on_stretch (lock, p[end]);
           end++)
        intrudes |= lw_lock_inside (lock, p[end]) > 0 && !lw_lock_is_wet (lock, p[end]);
      if (intrudes && (first == 0 || lw_lock_inside (lock, p[first]) < 0)
          && (end == old->len || lw_lock_inside (lock, p[end - 1]) < 0))
        push_out (lock, course, first, end, clear);
      any |= intrudes;
    }
  g_autoptr (LwLine) pushed = lw_line_copy (course);
  g_array_set_size (course, any ? 0 : course->len);
  for (guint i = 0; i < pushed->len && any; i++)
    add_densely (course, lw_points (pushed)[i]);
  if (any)
    lw_line_untangle (course);
}

static gboolean
passes (const LwLine *line, const LwReach *stretch)
{
  return line && line->len > 1
         && lw_line_nearest (line, FALSE, lw_nodes (stretch)[stretch->nodes->len / 2].at).distance
                < LW_SAME_PLACE;
}

gboolean
lw_locks_steer (const GPtrArray *locks, const char *source, const LwLine *so_far, double width,
                LwLine *course)
{
  gboolean clear = TRUE;
  LW_FOR_EACH (const LwLock, lock, locks)
    {
      LW_FOR_EACH (const LwReach, stretch, lock->reaches)
        if (course->len > 1 && g_strcmp0 (stretch->source, source) == 0
            && !passes (so_far, stretch))
          splice (lock, stretch, course);
      keep_out (lock, width, course);
      for (guint i = 0; i < course->len; i++)
        clear &= lw_lock_inside (lock, lw_points (course)[i]) < 0
                 || lw_lock_is_wet (lock, lw_points (course)[i]);
    }
  return clear;
}

gboolean
lw_locks_reach (const GPtrArray *locks, LwVec at, double width)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    if (lw_lock_inside (lock, at) >= -LW_LOCK_MARGIN - width / 2)
      return TRUE;
  return FALSE;
}

LwGrid *
lw_locks_wall_off (const GPtrArray *locks, const LwGrid *ground)
{
  LwGrid *walled = lw_grid_copy (ground);
  LW_FOR_CELLS (walled, i)
    walled->v[i] +=
        WALL * (float) lw_locks_reach (locks, lw_grid_position_of (walled, i), -LW_LOCK_MARGIN);
  return walled;
}
