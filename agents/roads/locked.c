#include "agents/roads/locked.h"

#include "agents/plan.h"

#define SAME 0.03           /* metres */
#define FARTHEST_GATE 700.0 /* from the sketch */

/* The index in `way` of a baked point, or -1. The one after `before` is the likeliest. */
static int
find_point (const LwWay *way, LwVec at, int before)
{
  for (guint n = 0; n < way->line->len; n++)
    {
      guint i = (n + (guint) (before + 1)) % way->line->len;
      if (lw_distance (lw_points (way->line)[i], at) < SAME)
        return (int) i;
    }
  return -1;
}

static gboolean
holds (const LwWay *way, const LwWay *stretch, gboolean with_heights)
{
  int at = -1;
  for (guint i = 0; i < stretch->line->len; i++)
    {
      at = find_point (way, lw_points (stretch->line)[i], at);
      if (at < 0
          || (with_heights
              && (fabs (lw_way_heights (way)[at] - lw_way_heights (stretch)[i]) > SAME
                  || (i + 1 < stretch->line->len
                      && lw_stations (way)[at].carriage != lw_stations (stretch)[i].carriage))))
        return FALSE;
    }
  return TRUE;
}

/* The first point that is in a lock, and on no road that the lock baked; or -1. */
static int
find_trespass (const LwWay *way, const GPtrArray *locks)
{
  for (guint i = 0; i < way->line->len; i++)
    {
      LwVec at = lw_points (way->line)[i];
      const LwLock *lock = lw_locks_at (locks, at);
      gboolean baked = lock == NULL;
      for (guint n = 0; !baked && n < lock->roads->len; n++)
        baked = lw_line_nearest (((const LwWay *) lock->roads->pdata[n])->line, FALSE, at).distance
                < 0.5;
      if (!baked)
        return (int) i;
    }
  return -1;
}

gboolean
lw_way_agrees_with_locks (const LwWay *way, const GPtrArray *locks)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    LW_FOR_EACH (const LwWay, stretch, lock->roads)
      if (g_str_equal (stretch->source, way->source) && !holds (way, stretch, TRUE))
        return FALSE;
  return find_trespass (way, locks) < 0;
}

static LwWaypoint
gate (const LwWay *stretch, guint i)
{
  return (LwWaypoint){ lw_points (stretch->line)[i],
                       lw_line_direction (stretch->line, i),
                       lw_way_heights (stretch)[i],
                       TRUE,
                       -1,
                       i > 0 ? stretch : NULL };
}

static void
add_gate_pair (GArray *waypoints, const LwFeature *road, const LwLock *lock, const LwWay *stretch)
{
  LwWaypoint pair[2] = { gate (stretch, 0), gate (stretch, stretch->line->len - 1) };
  LwNearest in = lw_line_nearest (road->points, FALSE, pair[0].at),
            out = lw_line_nearest (road->points, FALSE, pair[1].at);
  double gap = 12 + 2 * lw_way_rules[stretch->class].radius;
  guint place = 0;
  if (lw_max (in.distance, out.distance) > FARTHEST_GATE)
    return;
  /* Two locks that overlap have baked the same road, and the earlier's stretch is there already. */
  for (guint n = 0; n < waypoints->len; n++)
    {
      const LwWay *other = g_array_index (waypoints, LwWaypoint, n).baked;
      for (guint i = 0; other && i < other->line->len; i++)
        if (find_point (stretch, lw_points (other->line)[i], -1) >= 0)
          return;
    }
  for (guint n = 0; n < waypoints->len;)
    {
      const LwWaypoint *point = &g_array_index (waypoints, LwWaypoint, n);
      double along = lw_line_nearest (road->points, FALSE, point->at).along,
             aside = lw_line_nearest (stretch->line, FALSE, point->at).distance;
      gboolean is_gate = point->fixed && point->point < 0,
               is_end = n == 0 || n + 1 == waypoints->len;
      if (!is_gate
          && (aside < (is_end ? LW_WAY_STEP : gap)
              || (lw_lock_inside (lock, point->at) > -LW_LOCK_MARGIN && along > in.along - gap
                  && along < out.along + gap)))
        g_array_remove_index (waypoints, n);
      else if (n++, along <= (in.along + out.along) / 2)
        place = n;
    }
  place += place < waypoints->len && g_array_index (waypoints, LwWaypoint, place).baked;
  g_array_insert_vals (waypoints, place, pair, 2);
}

void
lw_add_gates (GArray *waypoints, const LwFeature *road, const GPtrArray *locks)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    LW_FOR_EACH (const LwWay, stretch, lock->roads)
      if (g_str_equal (stretch->source, road->id))
        add_gate_pair (waypoints, road, lock, stretch);
}

static void
keep_stretch (LwWay *way, const LwLock *lock, const LwWay *stretch, gboolean graded)
{
  int at = -1;
  for (guint i = 0; i < stretch->line->len; i++)
    {
      at = find_point (way, lw_points (stretch->line)[i], at);
      if (at < 0)
        return;
      lw_stations (way)[at].fixed = graded ? NAN : lw_way_heights (stretch)[i];
      /* In the margin it may have new water to bridge. */
      if (lw_lock_inside (lock, lw_points (way->line)[at]) < 0)
        continue;
      if (graded)
        lw_way_heights (way)[at] = lw_way_heights (stretch)[i];
      if (graded && i + 1 < stretch->line->len)
        lw_stations (way)[at].carriage = lw_stations (stretch)[i].carriage;
    }
}

void
lw_way_keep_baked (LwWay *way, const GPtrArray *locks, gboolean graded)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    LW_FOR_EACH (const LwWay, stretch, lock->roads)
      if (g_str_equal (stretch->source, way->source))
        keep_stretch (way, lock, stretch, graded);
}

void
lw_report_trespass (LwRoad *road, const GPtrArray *locks)
{
  int point = find_trespass (road->way, locks);
  if (point < 0)
    return;
  LwVec at = lw_points (road->way->line)[point];
  const LwLock *lock = lw_locks_at (locks, at);
  lw_problems_add (road->problems, LW_CONFLICT, road->source, lock->id, at,
                   _ ("This road enters a locked region, where nothing gives way to it. Move its "
                      "waypoints out, or unlock the region."));
  lw_problems_offer (road->problems, (LwFix){ _ ("Unlock the Region"), LW_FIX_DELETE, lock->id });
}

typedef struct
{
  const LwPlan *plan;
  const char *source;
} Orphan;

static gboolean
is_missing (LwVec at, gconstpointer data)
{
  const Orphan *orphan = data;
  LW_FOR_EACH (const LwRoad, road, orphan->plan->roads)
    if (g_str_equal (road->source, orphan->source) && road->way->line->len > 0
        && lw_line_nearest (road->way->line, FALSE, at).distance < SAME)
      return FALSE;
  return TRUE;
}

void
lw_keep_orphans (LwPlan *plan)
{
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    LW_FOR_EACH (const LwWay, stretch, lock->roads)
      {
        g_autoptr (GPtrArray) parts =
            lw_way_parts (stretch, is_missing, &(Orphan){ plan, stretch->source });
        while (parts->len > 0)
          {
            LwRoad *road = lw_road_new (g_ptr_array_steal_index (parts, 0));
            road->orphan = TRUE;
            lw_way_claim (road->way, road->claims);
            g_ptr_array_add (plan->roads, road);
            lw_plan_claim (plan, road->claims, road->way->class);
          }
      }
}
