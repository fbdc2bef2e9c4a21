/* The path from an entrance to the nearest road. It is built as a walkable route is. */
#include "agents/plan.h"
#include "agents/play/entrances.h"

#define GRADE 0.18
#define STEEP 0.4           /* a grade that is worth a note */
#define WET_COST 12.0       /* a metre of sea or lake in the way, in metres of land */
#define SOUNDING 25.0       /* metres between the places at which water is looked for */
#define LONGEST_BRIDGE 90.0 /* metres: more than that is no footbridge */

typedef struct
{
  LwVec at;
  double height, cost;
} Junction;

static double
water_between (const LwPlan *plan, LwVec from, LwVec to)
{
  int steps = lw_ceil (lw_distance (from, to) / SOUNDING), wet = 0;
  for (int step = 1; step < steps; step++)
    {
      LwVec at = lw_between (from, to, (double) step / steps);
      wet += lw_grid_at (plan->land->shore, at) < 0
             || lw_waters_lake_at (plan->land->waters, at, 0) >= 0;
    }
  return wet * SOUNDING;
}

/* Nothing can join a road on a bridge or in a tunnel. One that is near but far below is as far as
 * the walk down to it. The cost is infinite if there is no road. */
static Junction
nearest_road (const LwPlan *plan, LwVec from, double height)
{
  Junction best = { .cost = INFINITY };
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    {
      const LwWay *way = road->way;
      for (guint i = 0; i < way->line->len && way->line->len > 1 && way->class != LW_WAY_PATH; i++)
        {
          Junction here = { lw_points (way->line)[i], lw_way_heights (way)[i] };
          double span = lw_distance (from, here.at);
          here.cost = span + lw_max (fabs (here.height - height) / GRADE - span, 0) / 2;
          if (here.cost >= best.cost || lw_stations (way)[i].carriage != LW_ON_GROUND
              || lw_stations (way)[i - (i > 0)].carriage != LW_ON_GROUND)
            continue;
          here.cost += WET_COST * water_between (plan, from, here.at);
          best = here.cost < best.cost ? here : best;
        }
    }
  return best;
}

static gboolean
is_passable (const LwWay *way)
{
  for (LwStretch stretch = { 0 }; way->line->len > 1 && lw_way_next_stretch (way, &stretch);)
    {
      g_autoptr (LwLine) line = lw_way_stretch_line (way, stretch);
      if (stretch.carriage == LW_ON_BRIDGE && lw_line_length (line, FALSE) > LONGEST_BRIDGE)
        return FALSE;
    }
  return way->line->len > 1;
}

/* The forecourt keeps off every road but this one. */
static const LwRoad *
find_path (const LwRun *run, LwPlan *plan, const LwEntrance *entrance, double height, Junction end)
{
  g_autoptr (LwFeature) route = lw_feature_new (&lw_kind_constraint);
  route->id = g_strdup (entrance->feature->id);
  lw_set (&route->settings, "type", LW_ROUTE);
  lw_set (&route->settings, "max-grade", GRADE);
  lw_feature_insert_point (route, 0, entrance->at, height);
  lw_feature_insert_point (route, 1, end.at, end.height);
  guint *bars = &g_array_index (plan->edits->list, LwClaim, entrance->claim).bars;
  *bars &= ~(1U << LW_USE_ROAD);
  const LwRoad *path = lw_find_road (run, plan, route, NULL);
  *bars |= 1U << LW_USE_ROAD;
  return path;
}

static void
note (LwPlan *plan, const LwEntrance *entrance, LwVec at, const char *message)
{
  const char *id = entrance->feature->id;
  lw_problems_add (plan->problems, LW_NOTE, id, NULL, at, "%s", message);
  lw_problems_offer (plan->problems, (LwFix){ _ ("Do Without a Path"), LW_FIX_SET, id, "path", 0 });
}

/* The rest of a road's review speaks of waypoints and settings that a path does not have. */
static void
report_trespass (LwPlan *plan, const LwRoad *path)
{
  LW_FOR_EACH (const LwProblem, problem, path->problems)
    {
      const LwFeature *other =
          problem->features[1] ? lw_world_find (plan->world, problem->features[1], NULL) : NULL;
      if (!other || other->kind != &lw_kind_lock)
        continue;
      lw_problems_add (
          plan->problems, LW_CONFLICT, path->source, other->id, problem->at,
          _ ("The path to the entrance enters a locked region, where nothing gives way "
             "to it."));
      lw_problems_offer (plan->problems,
                         (LwFix){ _ ("Unlock the Region"), LW_FIX_DELETE, other->id });
      return;
    }
}

const LwLine *
lw_lay_entrance_path (const LwRun *run, LwPlan *plan, const LwEntrance *entrance, double height)
{
  Junction end = nearest_road (plan, entrance->at, height);
  if (isinf (end.cost))
    {
      note (plan, entrance, entrance->at, _ ("There is no road for this entrance's path to join."));
      return NULL;
    }
  const LwRoad *path = find_path (run, plan, entrance, height, end);
  if (!path || !is_passable (path->way))
    {
      note (plan, entrance, entrance->at,
            _ ("No road can be reached on foot from this entrance, so it has no path."));
      return NULL;
    }
  guint where = 0;
  double steepest = lw_way_steepest (path->way, &where);
  g_autofree char *steep =
      g_strdup_printf (_ ("The path to the entrance has to climb at %.0f%% here."), 100 * steepest);
  if (steepest > STEEP)
    note (plan, entrance, lw_points (path->way->line)[where], steep);
  report_trespass (plan, path);
  lw_add_road (plan, path);
  return path->way->line;
}
