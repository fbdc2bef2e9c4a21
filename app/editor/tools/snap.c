/* Draws a point of a road or street onto the others, so that they meet. */
#include "agents/built.h"
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"
#include "layers/number.h"

#define POINT_PIXELS 11
#define LINE_PIXELS 8

gboolean
lw_is_way (const LwFeature *feature)
{
  return feature->kind == &lw_kind_road || feature->kind == &lw_kind_street;
}

LwNearest
lw_hand_nearest_built (const LwHand *hand, const LwFeature *way, LwVec at)
{
  const LwPlan *plan = lw_generator_plan (hand->session->generator);
  const LwWay *built = plan ? lw_way_built_for (plan, way) : NULL;
  if (!built)
    return (LwNearest){ .distance = INFINITY };
  LwNearest nearest = lw_line_nearest (built->line, FALSE, at);
  nearest.distance = lw_max (nearest.distance - built->width / 2, 0);
  return nearest;
}

LwSnap
lw_hand_snap (const LwHand *hand, const LwFeature *feature, LwVec at)
{
  LwSnap point = { LW_SNAP_NONE, at }, line = point;
  double to_point = POINT_PIXELS * hand->scale, to_line = LINE_PIXELS * hand->scale;
  if (hand->unsnapped || !lw_is_way (feature))
    return point;
  LW_FOR_EACH (const LwLayer, layer, lw_session_world (hand->session)->layers)
    LW_FOR_EACH (const LwFeature, other, layer->features)
      {
        if (!lw_is_way (other) || g_strcmp0 (other->id, feature->id) == 0
            || !lw_overlay_shows (hand->session, layer_index, other))
          continue;
        for (guint i = 0; i < other->points->len; i++)
          if (lw_distance (lw_points (other->points)[i], at) < to_point)
            {
              point = (LwSnap){ LW_SNAP_POINT, lw_points (other->points)[i] };
              to_point = lw_distance (point.at, at);
            }
        /* Between its waypoints a road is seldom where its sketch is. */
        LwNearest nearest = lw_hand_nearest_built (hand, other, at);
        if (isinf (nearest.distance))
          nearest = lw_line_nearest (other->points, FALSE, at);
        if (nearest.distance < to_line)
          {
            line = (LwSnap){ LW_SNAP_LINE,
                             { lw_number_round (nearest.at.x, 100),
                               lw_number_round (nearest.at.y, 100) } };
            to_line = nearest.distance;
          }
      }
  return point.kind ? point : line;
}

void
lw_snap_draw (LwSnap snap, cairo_t *cr, const LwViewport *view)
{
  if (!snap.kind)
    return;
  lw_overlay_ring (cr, view, snap.at, POINT_PIXELS * view->scale, 1);
  lw_overlay_handle (cr, view, snap.at, snap.kind == LW_SNAP_POINT ? 7 : 5, LW_ACCENT);
}
