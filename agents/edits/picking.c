#include "agents/edits/picking.h"

#include "agents/edits/objects.h"
#include "agents/forests/trees.h"
#include "layers/number.h"

#define NEAR_PIXELS 3.0
#define WIDEST_CROWN 9.0    /* metres from its trunk within which a tree is looked for */
#define JUNCTION_GAP 2.5    /* metres; half the longest step along a street */
#define STREET_STRAY 0.4    /* metres that the points kept may stray from the built line */
#define STREAM_STRAY 1.5    /* likewise */
#define DISTRICT_STRAY 3.0  /* likewise */
#define STREAM_CORRIDOR 8.0 /* metres */
#define CENTIMETRES 100

static void
clear (gpointer data)
{
  LwPick *pick = data;
  lw_feature_unref (pick->feature);
  g_clear_pointer (&pick->source, lw_feature_unref);
  g_array_unref (pick->shape);
}

LwPick *
lw_pick_ref (const LwPick *pick)
{
  return g_atomic_rc_box_acquire ((LwPick *) pick);
}
void
lw_pick_unref (LwPick *pick)
{
  g_atomic_rc_box_release_full (pick, clear);
}

double
lw_pick_distance (const LwPick *pick, LwVec at)
{
  if (pick->width == 0 && lw_line_holds (pick->shape, at))
    return 0;
  return lw_max (lw_line_nearest (pick->shape, pick->width == 0, at).distance - pick->width / 2, 0);
}

/* Takes the feature and the shape. */
static LwPick *
pick_new (const LwPlan *plan, LwPickKind kind, const char *source, LwFeature *feature,
          LwLine *shape, double width)
{
  const LwFeature *from = source ? lw_world_find (plan->world, source, NULL) : NULL;
  LwPick *pick = g_atomic_rc_box_new (LwPick);
  *pick = (LwPick){ kind, FALSE, feature, from ? lw_feature_ref (from) : NULL, shape, width };
  if (from && (from->kind == &lw_kind_city || from->kind == &lw_kind_forest))
    lw_set_text (&feature->settings, "follows", from->id);
  return pick;
}

static void
add_point (LwFeature *feature, LwVec at, double height)
{
  lw_feature_insert_point (
      feature, feature->points->len,
      (LwVec){ lw_number_round (at.x, CENTIMETRES), lw_number_round (at.y, CENTIMETRES) }, height);
}

static LwFeature *
trace (const LwKind *kind, const LwLine *line, double stray)
{
  LwFeature *feature = lw_feature_new (kind);
  g_autoptr (LwLine) kept = lw_line_simplify (line, stray);
  for (guint i = 0; i < kept->len; i++)
    add_point (feature, lw_points (kept)[i], LW_AUTOMATIC);
  return feature;
}

static LwPick *
pick_building (const LwPlan *plan, LwVec at)
{
  LW_FOR_EACH (const LwTown, town, plan->built)
    {
      g_autoptr (GArray) near = lw_buckets_find (town->index, lw_box_around (at, at, 0));
      for (guint n = 0; n < near->len; n++)
        {
          const LwBuilding *building =
              &g_array_index (town->buildings, LwBuilding, g_array_index (near, guint, n));
          if (!building->object && lw_line_holds (building->outline, at))
            return pick_new (plan, LW_PICK_BUILDING, town->source,
                             lw_object_from_building (building), lw_line_copy (building->outline),
                             0);
        }
    }
  return NULL;
}

static LwPick *
pick_tree (const LwPlan *plan, LwVec at, double near)
{
  const int corners = 24;
  g_autoptr (GArray) trees = lw_trees_within (plan, lw_box_around (at, at, WIDEST_CROWN));
  const LwTree *best = NULL;
  for (guint n = 0; n < trees->len; n++)
    {
      const LwTree *tree = &g_array_index (trees, LwTree, n);
      double distance = lw_distance (tree->at, at);
      if (!tree->object && distance < lw_max (lw_tree_radius (tree), near)
          && (!best || distance < lw_distance (best->at, at)))
        best = tree;
    }
  if (!best)
    return NULL;
  LwLine *crown = lw_line_new ();
  for (int k = 0; k < corners; k++)
    lw_line_add (crown,
                 lw_step (best->at, lw_heading (k * LW_TURN / corners), lw_tree_radius (best)));
  const char *source = best->forest ? best->forest->feature->id : NULL;
  g_autoptr (GPtrArray) cities = lw_world_collect (plan->world, &lw_kind_city);
  LW_FOR_EACH (const LwFeature, city, cities)
    source = lw_line_holds (city->points, best->at) ? city->id : source;
  return pick_new (plan, LW_PICK_TREE, source, lw_object_from_tree (best), crown, 0);
}

static LwNearest
nearest_of_way (const LwWay *way, LwVec at, double within)
{
  return way->line->len > 1 && lw_box_holds (lw_box_grow (way->box, within), at)
             ? lw_line_nearest (way->line, FALSE, at)
             : (LwNearest){ .distance = INFINITY };
}

static double
gap_to_others (const LwPlan *plan, const LwTown *town, const LwWay *way, guint point)
{
  LwVec at = lw_points (way->line)[point];
  double gap = INFINITY;
  LW_FOR_EACH (const LwWay, other, town->streets)
    if (other != way)
      gap = lw_min (gap, nearest_of_way (other, at, JUNCTION_GAP).distance);
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    gap = lw_min (gap, nearest_of_way (road->way, at, JUNCTION_GAP).distance);
  return gap;
}

/* The first point from `point` on, going by `step`, where another way meets it; or its end. */
static guint
next_junction (const LwPlan *plan, const LwTown *town, const LwWay *way, guint point, int step)
{
  guint end = step > 0 ? way->line->len - 1 : 0;
  for (; point != end; point += step)
    {
      double gap = gap_to_others (plan, town, way, point);
      if (gap < JUNCTION_GAP && gap <= gap_to_others (plan, town, way, point + step)
          && gap <= gap_to_others (plan, town, way, point - step))
        break;
    }
  return point;
}

static LwPick *
pick_street (const LwPlan *plan, LwVec at, double near)
{
  const LwTown *owner = NULL;
  const LwWay *best = NULL;
  LwNearest least = { .distance = INFINITY };
  LW_FOR_EACH (const LwTown, town, plan->built)
    LW_FOR_EACH (const LwWay, way, town->streets)
      {
        double within = lw_max (way->width / 2, near);
        LwNearest nearest = nearest_of_way (way, at, within);
        if (nearest.distance < lw_min (within, least.distance))
          {
            least = nearest;
            best = way;
            owner = town;
          }
      }
  if (!best)
    return NULL;
  LwLine *line = lw_way_stretch_line (
      best, (LwStretch){ .first = next_junction (plan, owner, best, least.segment, -1),
                         .last = next_junction (plan, owner, best, least.segment + 1, 1) });
  LwFeature *street = trace (&lw_kind_street, line, STREET_STRAY);
  lw_set (&street->settings, "width", best->width);
  lw_set (&street->settings, "leads", FALSE);
  LwPick *pick = pick_new (plan, LW_PICK_STREET, owner->source, street, line, best->width);
  pick->bridged = lw_stations (best)[least.segment].carriage == LW_ON_BRIDGE;
  return pick;
}

static LwPick *
bridge_of (const LwPlan *plan, const LwFeature *road, const LwWay *way, LwStretch stretch)
{
  LwFeature *ends = lw_feature_copy (road);
  const guint at[] = { stretch.first, stretch.last };
  double along[2];
  g_array_set_size (ends->points, 0);
  g_array_set_size (ends->heights, 0);
  for (int end = 0; end < 2; end++)
    {
      add_point (ends, lw_points (way->line)[at[end]],
                 lw_number_round (lw_way_heights (way)[at[end]], CENTIMETRES));
      along[end] = lw_line_nearest (way->line, FALSE, lw_points (way->line)[at[end]]).along;
    }
  LwPick *pick = pick_new (plan, LW_PICK_BRIDGE, road->id, ends, lw_way_stretch_line (way, stretch),
                           way->width);
  /* A waypoint just beside an end would leave the road no room to bend. The road's own ends stay.
   */
  double room = 2 * LW_WAY_STEP + way->width;
  pick->bridged = TRUE;
  pick->first_waypoint = 1;
  for (guint i = 1; i + 1 < road->points->len; i++)
    {
      double place = lw_line_nearest (way->line, FALSE, lw_points (road->points)[i]).along;
      if (place > along[1] + room)
        break;
      if (place < along[0] - room && pick->waypoints == 0)
        pick->first_waypoint++;
      else
        pick->waypoints++;
    }
  return pick;
}

static LwPick *
pick_bridge (const LwPlan *plan, LwVec at, double near)
{
  LW_FOR_EACH (const LwRoad, built, plan->roads)
    {
      const LwWay *way = built->way;
      double within = lw_max (way->width / 2, near);
      LwNearest nearest = nearest_of_way (way, at, within);
      const LwFeature *road =
          nearest.distance < within ? lw_world_find (plan->world, built->source, NULL) : NULL;
      if (!road || road->kind != &lw_kind_road)
        continue;
      for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
        if (stretch.carriage == LW_ON_BRIDGE && stretch.first <= nearest.segment
            && nearest.segment < stretch.last)
          return bridge_of (plan, road, way, stretch);
    }
  return NULL;
}

static LwPick *
pick_stream (const LwPlan *plan, LwVec at, double near)
{
  LwEnd found = lw_waters_river_near (plan->streams->waters, at, near);
  const LwReach *reach =
      found.kind == LW_END_RIVER ? lw_waters_reach (plan->streams->waters, found.index) : NULL;
  if (!reach || reach->source)
    return NULL;
  double width = 0;
  for (guint i = 0; i < reach->nodes->len; i++)
    width = lw_max (width, lw_nodes (reach)[i].width);
  LwLine *line = lw_reach_line (reach);
  LwFeature *river = trace (&lw_kind_river, line, STREAM_STRAY);
  lw_set (&river->settings, "width", width);
  lw_set (&river->settings, "meander", 0);
  lw_set (&river->settings, "corridor", STREAM_CORRIDOR);
  return pick_new (plan, LW_PICK_STREAM, NULL, river, line, lw_get (&river->settings, "width"));
}

/* A feature has one outline, so a hole is reached by a slit of no width. */
static void
cut_out (LwLine *outline, const LwLine *hole)
{
  const LwVec *rim = lw_points (hole);
  guint from = 0, to = 0;
  for (guint i = 0; i < outline->len; i++)
    for (guint k = 0; k < hole->len; k++)
      if (lw_distance (lw_points (outline)[i], rim[k])
          < lw_distance (lw_points (outline)[from], rim[to]))
        {
          from = i;
          to = k;
        }
  g_autoptr (LwLine) detour = lw_line_new ();
  lw_line_add (detour, lw_points (outline)[from]);
  g_array_append_vals (detour, rim + to, hole->len - to);
  g_array_append_vals (detour, rim, to + 1);
  g_array_insert_vals (outline, from, detour->data, detour->len);
}

/* A new outline of the one piece of it that holds the point, or NULL. */
static LwLine *
piece_at (const LwDistrict *district, LwVec at)
{
  const LwLine *inmost = NULL;
  LW_FOR_EACH (const LwLine, outline, district->outlines)
    if (lw_line_holds (outline, at)
        && (!inmost || fabs (lw_line_area (outline)) < fabs (lw_line_area (inmost))))
      inmost = outline;
  if (!inmost || lw_line_area (inmost) < 0)
    return NULL;
  LwLine *piece = lw_line_simplify (inmost, DISTRICT_STRAY);
  LW_FOR_EACH (const LwLine, outline, district->outlines)
    if (lw_line_area (outline) < 0 && lw_line_holds (piece, lw_points (outline)[0]))
      {
        g_autoptr (LwLine) hole = lw_line_simplify (outline, DISTRICT_STRAY);
        cut_out (piece, hole);
      }
  if (piece->len < 3)
    g_clear_pointer (&piece, g_array_unref);
  return piece;
}

static LwPick *
pick_district (const LwPlan *plan, LwVec at)
{
  LW_FOR_EACH (const LwTown, town, plan->towns)
    LW_FOR_EACH (const LwDistrict, district, town->districts)
      {
        LwLine *piece =
            g_str_equal (district->source, town->source) ? piece_at (district, at) : NULL;
        if (!piece)
          continue;
        LwFeature *feature = lw_feature_new (&lw_kind_district);
        for (guint i = 0; i < piece->len; i++)
          add_point (feature, lw_points (piece)[i], LW_AUTOMATIC);
        lw_set (&feature->settings, "type", district->type);
        lw_set (&feature->settings, "leads", FALSE);
        return pick_new (plan, LW_PICK_DISTRICT, town->source, feature, piece, 0);
      }
  return NULL;
}

LwPick *
lw_pick_at (const LwPlan *plan, LwVec at, double scale)
{
  double near = NEAR_PIXELS * scale;
  if (scale > LW_COARSEST_PICK || !lw_box_holds (lw_world_box (plan->world), at))
    return NULL;
  LwPick *pick = pick_building (plan, at);
  pick = pick ? pick : pick_bridge (plan, at, near);
  pick = pick ? pick : pick_street (plan, at, near);
  pick = pick ? pick : pick_stream (plan, at, near);
  pick = pick || scale > LW_COARSEST_TREE_PICK ? pick : pick_tree (plan, at, near);
  return pick ? pick : pick_district (plan, at);
}
