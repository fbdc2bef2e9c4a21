/* Turns the points that the designer drew into places that a road can pass. */
#include "agents/plan.h"
#include "agents/roads/legs.h"

#define SNAP 25.0 /* metres within which a point is meant to be on another road */
#define FARTHEST_LAND 600.0

static LwWaypoint *
waypoint (const GArray *points, guint index)
{
  return &g_array_index (points, LwWaypoint, index);
}

/* The nearest ground with room for the road, leaning to the side that it comes from. */
static gboolean
find_land (const LwPlan *plan, double room, LwVec toward, LwVec *at)
{
  for (int ring = 1; lw_square (ring) + 3 * ring < FARTHEST_LAND; ring++)
    for (int k = 0; k < 16; k++)
      {
        int notches = (k + 1) / 2;
        LwVec other = lw_step (*at, lw_turn (toward, (k % 2 ? notches : -notches) * LW_TURN / 16),
                               lw_square (ring) + 3 * ring);
        if (lw_box_holds (plan->land->box, other) && lw_probe (plan, other).bank >= room)
          {
            *at = other;
            return TRUE;
          }
      }
  return FALSE;
}

static LwVec
whole_metres (LwVec at)
{
  return (LwVec){ round (at.x), round (at.y) };
}

/* FALSE if the point is of no use. */
static gboolean
settle (const LwPlan *plan, const LwFeature *road, const LwWay *way, LwVec toward,
        LwWaypoint *point, GPtrArray *problems)
{
  LwVec drawn = point->at;
  point->at = lw_box_nearest (plan->land->box, drawn);
  if (lw_distance (drawn, point->at) > SNAP)
    lw_problems_add (
        problems, LW_NOTE, road->id, NULL, point->at,
        _ ("A waypoint lies outside the world, so the road goes to the edge instead."));
  double bank = lw_probe (plan, point->at).bank;
  if (point->fixed || bank >= way->width / 2 + 2)
    return TRUE;
  drawn = point->at;
  if (!find_land (plan, lw_min (way->width / 2 + 10, LW_BANK_REACH),
                  lw_unit (lw_sub (toward, drawn)), &point->at))
    {
      lw_problems_add (problems, LW_CONFLICT, road->id, NULL, drawn,
                       _ ("A waypoint lies far out in the water, and is left out. Move it, or give "
                          "it a height to get a bridge."));
      return FALSE;
    }
  if (bank < 0 || lw_distance (drawn, point->at) > SNAP)
    {
      lw_problems_add (problems, LW_NOTE, road->id, NULL, drawn,
                       _ ("A waypoint lies in the water, so the road passes %.0f m away, on land."),
                       lw_distance (drawn, point->at));
      lw_problems_offer (problems,
                         (LwFix){ _ ("Move It There"), LW_FIX_MOVE_POINT, road->id,
                                  .point = (guint) point->point, .to = whole_metres (point->at) });
    }
  return TRUE;
}

/* A point on another road's sketch means that road, wherever it has found its way. */
static gboolean
join_road (const LwPlan *plan, const GPtrArray *stronger, gboolean is_end, LwWaypoint *point)
{
  double least = INFINITY;
  LwVec drawn = point->at;
  LW_FOR_EACH (const LwRoad, other, plan->roads)
    {
      const LwFeature *feature = stronger->pdata[other_index];
      const LwWay *way = other->way;
      double from_sketch = lw_line_nearest (feature->points, FALSE, drawn).distance;
      if (way->line->len < 2
          || (from_sketch > SNAP && !lw_box_holds (lw_box_grow (way->box, SNAP), drawn)))
        continue;
      LwNearest nearest = lw_line_nearest (way->line, FALSE, drawn);
      gboolean meant = nearest.distance < SNAP
                       || (from_sketch < SNAP && (is_end || nearest.distance < 4 * SNAP));
      if (!meant || nearest.distance >= least)
        continue;
      /* Nothing can join it in a tunnel or on a bridge. */
      for (guint i = 0; i < way->line->len; i++)
        {
          double distance = lw_distance (lw_points (way->line)[i], drawn);
          if (distance >= least || distance > nearest.distance + 10 * SNAP
              || lw_stations (way)[i].carriage != LW_ON_GROUND
              || lw_stations (way)[i - (i > 0)].carriage != LW_ON_GROUND)
            continue;
          least = distance;
          point->at = lw_points (way->line)[i];
          point->height = lw_way_heights (way)[i];
        }
    }
  return least < INFINITY;
}

/* A stronger road that ends on this one's sketch is met there. */
static void
add_side_roads (const LwPlan *plan, const GPtrArray *stronger, LwVec from, LwVec to, GArray *points)
{
  guint first = points->len;
  LW_FOR_EACH (const LwRoad, other, plan->roads)
    for (int end = 0; end < 2 && other->way->line->len > 1; end++)
      {
        const LwLine *sketch = ((const LwFeature *) stronger->pdata[other_index])->points;
        LwVec drawn = lw_points (sketch)[end ? sketch->len - 1 : 0];
        if (lw_segment_distance (drawn, from, to) > SNAP || lw_distance (drawn, from) < 2 * SNAP
            || lw_distance (drawn, to) < 2 * SNAP)
          continue;
        guint i = end ? other->way->line->len - 1 : 0, place = first;
        LwWaypoint point = { lw_points (other->way->line)[i],
                             .height = lw_way_heights (other->way)[i], .point = -1 };
        while (place < points->len
               && lw_distance (waypoint (points, place)->at, from) < lw_distance (point.at, from))
          place++;
        g_array_insert_val (points, place, point);
      }
}

/* Points too close together to bend between are the wobble of a hand. */
static void
thin_out (GArray *points, double gap)
{
  for (guint i = 1; i + 1 < points->len;)
    {
      const LwWaypoint *point = waypoint (points, i);
      double nearest =
          lw_min (lw_distance (point->at, point[-1].at),
                  lw_distance (point->at, i + 2 == points->len ? point[1].at : point[-1].at));
      if (nearest < (point->fixed || point->point < 0 ? LW_WAY_STEP : gap))
        g_array_remove_index (points, i);
      else
        i++;
    }
  if (points->len == 2
      && lw_distance (waypoint (points, 0)->at, waypoint (points, 1)->at) < LW_WAY_STEP)
    g_array_set_size (points, 1);
}

/* Halfway between the legs, or as near to that as the slope allows. The sketch alone decides it,
 * so that neither leg depends on how the other was routed. */
static LwVec
heading_at (const LwPlan *plan, const LwWaypoint *point, const LwWay *way)
{
  LwVec in = lw_unit (lw_sub (point->at, point[-1].at)),
        out = lw_unit (lw_sub (point[1].at, point->at));
  LwVec ahead = lw_dot (in, out) < -0.999 ? lw_left (in) : lw_unit (lw_add (in, out));
  double before = lw_distance (point->at, point[-1].at),
         after = lw_distance (point->at, point[1].at);
  double reach = 25 + 2 * lw_way_rules[way->class].radius,
         absorbed = 2 * lw_way_rules[way->class].easy;
  int most = (int) lw_min (3 * lw_min (before, after) / reach, 8);
  for (int k = 0; k <= 2 * most && !point->fixed; k++)
    {
      int notches = (k + 1) / 2;
      LwVec heading = lw_turn (ahead, (k % 2 ? 10 : -10) * notches * LW_DEGREE);
      double rise = lw_grid_at (plan->land->height, lw_step (point->at, heading, reach))
                    - lw_grid_at (plan->land->height, lw_step (point->at, heading, -reach));
      if (fabs (rise) <= 2 * (reach * way->max_grade + absorbed))
        return heading;
    }
  return ahead;
}

GArray *
lw_find_waypoints (const LwRun *run, const LwPlan *plan, const LwFeature *road,
                   const GPtrArray *stronger, const LwWay *way, const gboolean *skipped,
                   GPtrArray *problems)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (LwWaypoint));
  const LwVec *p = lw_points (road->points);
  guint count = road->points->len;
  gboolean as_drawn = road->kind == &lw_kind_street && !lw_get_int (&road->settings, "leads");
  for (guint i = 0, before = 0; i < count; i++)
    {
      LwWaypoint point = { p[i], .height = lw_feature_height (road, i), .point = (int) i };
      point.fixed = !isnan (point.height);
      if (as_drawn)
        g_array_append_val (points, point);
      if (as_drawn || skipped[i])
        continue;
      if (i > 0 && stronger)
        add_side_roads (plan, stronger, p[before], p[i], points);
      before = i;
      if (point.fixed || !stronger || !join_road (plan, stronger, i == 0 || i + 1 == count, &point))
        {
          if (!settle (plan, road, way,
                       points->len ? waypoint (points, points->len - 1)->at
                                   : p[MIN (i + 1, count - 1)],
                       &point, problems))
            continue;
          point.height = point.fixed ? point.height : lw_probe (plan, point.at).height;
        }
      g_array_append_val (points, point);
    }
  thin_out (points, as_drawn ? 0 : 12 + 2 * lw_way_rules[way->class].radius);
  for (guint i = 1; i + 1 < points->len; i++)
    waypoint (points, i)->heading = heading_at (plan, waypoint (points, i), way);
  return points;
}
