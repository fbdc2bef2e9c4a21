/* Looks over a finished road for what the designer should be told. */
#include "agents/plan.h"
#include "agents/roads/legs.h"

#define OFF_THE_MARK 15.0 /* metres from a waypoint */
#define WINDING 1.8       /* times the length drawn */
#define LONG_BRIDGE 150.0
#define TIGHTEST 0.9 /* of the class's radius */

static void
review_grade (LwRoad *road, const LwPlan *plan, const LwFeature *feature)
{
  const LwWay *way = road->way;
  guint where = 0;
  double steepest = lw_way_steepest (way, &where);
  if (steepest <= way->max_grade * 0.995)
    return;
  LwVec at = lw_points (way->line)[where];
  if (feature->kind == &lw_kind_street)
    {
      lw_problems_add (road->problems, LW_NOTE, feature->id, NULL, at,
                       _ ("This street climbs at %.0f%%, since it runs as drawn. A road would find "
                          "a gentler way."),
                       100 * steepest);
      return;
    }
  const LwClaim *other = lw_claims_nearest (plan->claims, LW_USE_ROAD, LW_MEET_JUNCTION, at, 20);
  const char *holder = lw_plan_guardian (plan, at);
  const char *cause = holder  ? _ ("It must cross ground that may not be changed.")
                      : other ? _ ("It must meet the other road at that one's level.")
                              : _ ("There is no gentler way between these waypoints.");
  lw_problems_add (road->problems, LW_CONFLICT, feature->id,
                   holder  ? holder
                   : other ? other->source
                           : NULL,
                   at, _ ("The grade is %.1f%% here, and should be at most %.1f%%. %s"),
                   100 * steepest, 100 * way->max_grade, cause);
  /* With room to spare, since the line is found anew for another grade. */
  double allowed = ceil (115 * steepest) / 100;
  g_autofree char *label = g_strdup_printf (_ ("Allow %.0f%%"), 100 * allowed);
  if (allowed <= 1)
    lw_problems_offer (road->problems,
                       (LwFix){ label, LW_FIX_SET, feature->id, "max-grade", allowed });
}

/* Where it turns off another road, that is a junction. */
static void
review_bends (LwRoad *road, const LwPlan *plan, const LwFeature *feature)
{
  const LwWay *way = road->way;
  const LwVec *p = lw_points (way->line);
  double allowed = lw_way_rules[way->class].radius, tightest = TIGHTEST * allowed;
  guint where = 0;
  for (guint i = 2; i + 2 < way->line->len; i++)
    {
      LwVec in = lw_sub (p[i], p[i - 2]), out = lw_sub (p[i + 2], p[i]);
      double radius = lw_length (in) * lw_length (out) * lw_distance (p[i - 2], p[i + 2])
                      / (2 * fabs (lw_cross (in, out)) + 1e-9);
      if (radius < tightest
          && !lw_claims_nearest (plan->claims, LW_USE_ROAD, LW_MEET_JUNCTION, p[i], 30))
        {
          tightest = radius;
          where = i;
        }
    }
  if (where > 0)
    lw_problems_add (road->problems, LW_CONFLICT, feature->id, NULL, p[where],
                     _ ("This bend has a radius of %.0f m, and the road needs %.0f m. Spread the "
                        "waypoints out, or choose a lesser class."),
                     tightest, allowed);
}

static void
review_works (LwRoad *road, const LwPlan *plan, const LwFeature *feature)
{
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (road->way, &stretch);)
    {
      g_autoptr (LwLine) line = lw_way_stretch_line (road->way, stretch);
      double length = lw_line_length (line, FALSE);
      LwVec at = lw_line_at (line, length / 2);
      const LwClaim *cleared =
          stretch.carriage == LW_ON_BRIDGE
              ? lw_claims_nearest (plan->edits, LW_USE_BRIDGE, LW_MEET_CONFLICT, at, 0)
              : NULL;
      if (cleared)
        {
          lw_problems_add (
              road->problems, LW_CONFLICT, feature->id, cleared->source, at,
              _ ("The road can cross nowhere else, so it has a bridge where bridges are cleared."));
          lw_problems_offer (road->problems,
                             (LwFix){ _ ("Allow the Bridge"), LW_FIX_DELETE, cleared->source });
        }
      if (stretch.carriage == LW_IN_TUNNEL)
        lw_problems_add (road->problems, LW_NOTE, feature->id, NULL, at,
                         _ ("The road keeps its grade by a tunnel of %.0f m."), length);
      if (stretch.carriage == LW_ON_BRIDGE && length > LONG_BRIDGE)
        lw_problems_add (road->problems, LW_NOTE, feature->id, NULL, at,
                         _ ("The road needs a bridge of %.0f m here."), length);
    }
}

static void
review_leg (LwRoad *road, const LwPlan *plan, const LwFeature *feature, LwVec from, LwVec to)
{
  const LwLine *line = road->way->line;
  double span = lw_distance (from, to), length = lw_line_nearest (line, FALSE, to).along
                                                 - lw_line_nearest (line, FALSE, from).along;
  if (length > WINDING * span + 200)
    lw_problems_add (road->problems, LW_NOTE, feature->id, NULL,
                     lw_line_at (line, lw_line_nearest (line, FALSE, from).along + length / 2),
                     _ ("The road winds for %.1f km to cover the %.1f km between two waypoints."),
                     length / 1000, span / 1000);
  for (int step = 1; step * 40 < span; step++)
    {
      LwVec at = lw_between (from, to, step * 40 / span);
      int lake = lw_waters_lake_at (plan->land->waters, at, 30);
      if ((lake < 0 && lw_grid_at (plan->land->shore, at) > -30)
          || lw_line_nearest (line, FALSE, at).distance < 100)
        continue;
      lw_problems_add (road->problems, LW_NOTE, feature->id,
                       lake < 0 ? NULL : lw_waters_lake (plan->land->waters, (guint) lake)->source,
                       at,
                       _ ("The road goes round the water. For a bridge, add a waypoint here and "
                          "give it a height."));
      return;
    }
}

static void
review_points (LwRoad *road, const LwPlan *plan, const LwFeature *feature, const GArray *waypoints)
{
  const LwWaypoint *points = &g_array_index (waypoints, LwWaypoint, 0);
  LwNearest worst = { .distance = OFF_THE_MARK };
  for (guint n = 1; n < waypoints->len; n++)
    {
      review_leg (road, plan, feature, points[n - 1].at, points[n].at);
      for (int i = points[n - 1].point + 1; i < points[n].point && points[n - 1].point >= 0; i++)
        {
          LwNearest nearest =
              lw_line_nearest (road->way->line, FALSE, lw_points (feature->points)[i]);
          worst = nearest.distance > worst.distance ? nearest : worst;
        }
    }
  if (worst.distance > OFF_THE_MARK)
    lw_problems_add (road->problems, LW_NOTE, feature->id, NULL, worst.at,
                     _ ("The road cannot take in every waypoint here, and misses one by %.0f m."),
                     worst.distance);
  for (guint i = 0; i < road->way->line->len; i++)
    if (fabs (lw_stations (road->way)[i].fixed - lw_way_heights (road->way)[i]) > 0.1)
      lw_problems_add (road->problems, LW_CONFLICT, feature->id, NULL,
                       lw_points (road->way->line)[i],
                       _ ("The road is at %.1f m here and not at the %.1f m given, because of "
                          "water, another road or a hand edit."),
                       lw_way_heights (road->way)[i], lw_stations (road->way)[i].fixed);
}

void
lw_review_road (LwRoad *road, const LwPlan *plan, const LwFeature *feature, const GArray *waypoints)
{
  if (road->way->line->len < 2)
    {
      lw_problems_add (road->problems, LW_CONFLICT, feature->id, NULL, lw_feature_middle (feature),
                       _ ("This road has no two separate waypoints on land, so it is not built."));
      lw_problems_offer (road->problems, (LwFix){ _ ("Delete It"), LW_FIX_DELETE, feature->id });
      return;
    }
  review_grade (road, plan, feature);
  review_bends (road, plan, feature);
  review_works (road, plan, feature);
  review_points (road, plan, feature, waypoints);
}
