#include "agents/roads/road.h"

#include "agents/plan.h"
#include "agents/roads/legs.h"
#include "agents/roads/locked.h"

#define ROAD_CLASSES (LW_TRACK + 1)
#define PINNED 0.2         /* metres from a point of the line */
#define STREET_CORNER 12.0 /* metres */
#define ROUTE_SPARE                                                                                \
  0.9 /* of a route's grade is used, since a walker's line is not quite the path's */

static LwWay *
start_way (const LwFeature *feature)
{
  const LwSettings *settings = &feature->settings;
  if (feature->kind == &lw_kind_road)
    return lw_way_new (feature->id, lw_get_int (settings, "class"), lw_get (settings, "width"),
                       lw_get (settings, "max-grade"));
  if (feature->kind == &lw_kind_street)
    return lw_way_new (feature->id, LW_WAY_HIGH_STREET, lw_get (settings, "width"), LW_AUTOMATIC);
  double grade = lw_get (settings, "max-grade");
  return lw_way_new (feature->id, LW_WAY_PATH, LW_AUTOMATIC,
                     isnan (grade) ? grade : lw_max (grade, 0.002));
}

static int
rank_of (const LwFeature *road)
{
  return lw_get_int (&road->settings, "class")
         + ROAD_CLASSES * lw_get_int (&road->settings, "gives-way");
}

/* Greater roads first, since lesser ones join them; then the upper layer, and then by id. Paths
 * come last, so that they use what roads they can. */
static GPtrArray *
strongest_first (const LwWorld *world)
{
  g_autoptr (GPtrArray) roads = lw_world_collect (world, &lw_kind_road);
  g_autoptr (GPtrArray) constraints = lw_world_collect (world, &lw_kind_constraint);
  GPtrArray *all = g_ptr_array_new ();
  for (int rank = 0; rank < 2 * ROAD_CLASSES; rank++)
    for (guint n = roads->len; n > 0; n--)
      if (rank_of (roads->pdata[n - 1]) == rank)
        g_ptr_array_add (all, roads->pdata[n - 1]);
  g_ptr_array_extend_and_steal (all, lw_world_collect (world, &lw_kind_street));
  LW_FOR_EACH (LwFeature, constraint, constraints)
    if (lw_get_int (&constraint->settings, "type") == LW_ROUTE)
      g_ptr_array_add (all, constraint);
  return all;
}

/* A street runs as it was drawn, with its corners rounded off. */
static void
follow (const GArray *waypoints, LwWay *way)
{
  g_autoptr (LwLine) drawn = lw_line_new ();
  for (guint n = 0; n < waypoints->len; n++)
    lw_line_add (drawn, g_array_index (waypoints, LwWaypoint, n).at);
  if (drawn->len < 2)
    return;
  g_autoptr (LwLine) round = lw_line_round (drawn, FALSE, STREET_CORNER);
  g_autoptr (LwLine) line = lw_line_resample (round, 0.7 * LW_WAY_STEP);
  lw_line_smooth (line, 4);
  for (guint i = 0; i < line->len; i++)
    lw_way_add (way, lw_points (line)[i], way->max_grade);
}

static void
route (const LwRun *run, const LwPlan *plan, const LwFeature *feature, const GArray *waypoints,
       gboolean heeds_locks, LwWay *way)
{
  const LwWaypoint *points = &g_array_index (waypoints, LwWaypoint, 0);
  double grade = way->max_grade * (way->class == LW_WAY_PATH ? ROUTE_SPARE : 1);
  for (guint n = 1; n < waypoints->len; n++)
    {
      LwLeg leg = {
        points[n - 1], points[n], { points[n - 1].at, points[n].at },   way->class,
        way->width,    grade,     lw_feature_seed (feature, run->seed), .heeds_locks = heeds_locks
      };
      for (guint i = 0; points[n].baked && i < points[n].baked->line->len; i++)
        lw_way_add (way, lw_points (points[n].baked->line)[i], grade);
      if (!points[n].baked)
        lw_route_leg (run, plan, leg, way);
      if (way->line->len > 0 && points[n].fixed)
        lw_stations (way)[way->line->len - 1].fixed = points[n].height;
    }
  if (way->line->len > 0 && points[0].fixed)
    lw_stations (way)[0].fixed = points[0].height;
}

static LwHash
key_of (const LwPlan *plan, const LwFeature *feature, const LwWay *way, gboolean heeds_locks)
{
  LwHash key = lw_hash (lw_hash_text (lw_feature_hash (feature), "road"), heeds_locks);
  for (guint i = 0; i < way->line->len; i++)
    key = lw_hash_number (
        lw_hash_number (lw_hash_point (key, lw_points (way->line)[i]), lw_stations (way)[i].grade),
        lw_stations (way)[i].fixed);
  LwBox box = lw_box_join (lw_line_box (way->line), lw_line_box (feature->points));
  return lw_hash (key, lw_marks_within (plan->marks, lw_box_grow (box, 80)));
}

static void
clear (gpointer data)
{
  LwRoad *road = data;
  lw_way_free (road->way);
  g_array_unref (road->claims);
  g_ptr_array_unref (road->problems);
}

void
lw_road_unref (LwRoad *road)
{
  g_atomic_rc_box_release_full (road, clear);
}

LwRoad *
lw_road_new (LwWay *way)
{
  LwRoad road = { way->source, way, g_array_new (FALSE, FALSE, sizeof (LwClaim)),
                  lw_problems_new () };
  return g_atomic_rc_box_dup (sizeof road, &road);
}

/* NULL if the job is cancelled. */
static LwRoad *
get_road (const LwRun *run, const LwPlan *plan, const LwFeature *feature, const GArray *waypoints,
          gboolean heeds_locks)
{
  g_autoptr (LwWay) way = start_way (feature);
  if (feature->kind == &lw_kind_street)
    follow (waypoints, way);
  else
    route (run, plan, feature, waypoints, heeds_locks, way);
  if (lw_job_cancelled (&run->job))
    return NULL;
  LwHash key = lw_hash (key_of (plan, feature, way, heeds_locks), waypoints->len);
  LwRoad *road = lw_cache_find (run->cache, key);
  if (road)
    return road;

  road = lw_road_new (way);
  road->follows = feature->kind == &lw_kind_street && !lw_get_int (&feature->settings, "leads");
  if (way->line->len > 1)
    {
      if (heeds_locks)
        lw_way_keep_baked (way, plan->locks, FALSE);
      if (!road->follows)
        lw_merge_way (way, plan->claims);
      lw_way_grade (way, plan, plan->claims);
      if (heeds_locks)
        lw_way_keep_baked (way, plan->locks, TRUE);
      lw_way_claim (way, road->claims);
    }
  lw_review_road (road, plan, feature, waypoints);
  lw_report_trespass (road, plan->locks);
  gsize bytes = 512 + 180 * (gsize) g_steal_pointer (&way)->line->len;
  return lw_cache_keep (run->cache, key, road, bytes, (GDestroyNotify) lw_road_unref);
}

/* Brings back each skipped point that the way misses. Returns whether there was one. */
static gboolean
heed_missed (const LwFeature *feature, const LwWay *way, gboolean *skipped)
{
  gboolean any = FALSE;
  for (guint i = 0; i < feature->points->len; i++)
    {
      gboolean passed = FALSE;
      for (guint k = 0; k < way->line->len && skipped[i] && !passed; k++)
        passed = lw_distance (lw_points (way->line)[k], lw_points (feature->points)[i]) < PINNED
                 && fabs (lw_way_heights (way)[k] - lw_feature_height (feature, i)) < PINNED / 2;
      any |= skipped[i] && !passed;
      skipped[i] &= passed;
    }
  return any;
}

/* A waypoint with a height may be a pin, on the line that the road takes anyway. So those are left
 * out until the road misses them, and pinning a bridge moves nothing. */
const LwRoad *
lw_find_road (const LwRun *run, LwPlan *plan, const LwFeature *feature, const GPtrArray *stronger)
{
  g_autoptr (LwWay) blank = start_way (feature);
  g_autoptr (GPtrArray) problems = lw_problems_new ();
  g_autofree gboolean *skipped = g_new0 (gboolean, feature->points->len);
  LwRoad *road = NULL;
  for (guint i = 1; i + 1 < feature->points->len; i++)
    skipped[i] = !isnan (lw_feature_height (feature, i));
  do
    {
      g_ptr_array_set_size (problems, 0);
      g_autoptr (GArray) waypoints =
          lw_find_waypoints (run, plan, feature, stronger, blank, skipped, problems);
      road = get_road (run, plan, feature, waypoints, FALSE);
      if (road && !lw_way_agrees_with_locks (road->way, plan->locks))
        {
          if (feature->kind != &lw_kind_street)
            lw_add_gates (waypoints, feature, plan->locks);
          road = get_road (run, plan, feature, waypoints, TRUE);
        }
    }
  while (road && heed_missed (feature, road->way, skipped));
  lw_problems_extend (plan->problems, problems);
  return road;
}

void
lw_add_road (LwPlan *plan, const LwRoad *road)
{
  g_ptr_array_add (plan->roads, g_atomic_rc_box_acquire ((LwRoad *) road));
  if (!road->follows)
    lw_plan_claim (plan, road->claims, road->way->class);
}

void
lw_build_roads (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) features = strongest_first (run->world);
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      const LwRoad *road = lw_find_road (run, plan, feature, features);
      if (!road)
        return;
      lw_add_road (plan, road);
      lw_problems_extend (plan->problems, road->problems);
      if (road->follows && road->way->line->len > 1)
        lw_marks_add (plan->marks, road->way->box, key_of (plan, feature, road->way, FALSE));
    }
}
