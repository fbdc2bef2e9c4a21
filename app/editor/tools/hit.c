/* What lies under the pointer, for the Select tool. */
#include "agents/edits/objects.h"
#include "agents/play/entrances.h"
#include "app/editor/map/edit-overlay.h"
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"

typedef struct
{
  const LwFeature *feature;
  double measure;
} Best;

static void
consider (Best *best, const LwFeature *feature, double measure)
{
  if (measure <= best->measure)
    *best = (Best){ feature, measure };
}

static double
distance_to_object (const LwHand *hand, const LwFeature *object)
{
  LwVec at = lw_points (object->points)[0];
  double distance = lw_distance (at, hand->at);
  if (object->kind == &lw_kind_dungeon)
    return lw_max (distance - lw_max (LW_FORECOURT, LW_GRAB_PIXELS * hand->scale / 2), 0);
  if (lw_get_int (&object->settings, "kind") == LW_OBJECT_MARKER)
    return lw_segment_distance (hand->at, at,
                                (LwVec){ at.x, at.y + LW_MARKER_PIXELS * hand->scale });
  g_autoptr (LwLine) outline = lw_object_outline (object);
  /* Anywhere on its roof will do, but another object's very point is nearer. */
  return outline && lw_line_holds (outline, hand->at)
             ? lw_min (distance, 0.9 * LW_GRAB_PIXELS * hand->scale)
             : distance;
}

static LwPick *
pick_under (const LwHand *hand)
{
  const LwPlan *plan = lw_generator_plan (hand->session->generator);
  g_autoptr (LwPick) pick = plan && !plan->draft ? lw_pick_at (plan, hand->at, hand->scale) : NULL;
  if (!pick || !pick->source)
    return g_steal_pointer (&pick);
  /* The plan may be of an earlier world, and a locked layer guards what it generates too. */
  guint layer = 0;
  const LwWorld *world = lw_session_world (hand->session);
  if (lw_world_find (world, pick->source->id, &layer) != pick->source
      || lw_get_int (&lw_world_layer (world, layer)->settings, "locked"))
    return NULL;
  return g_steal_pointer (&pick);
}

static double
size_of_rectangle (const LwHand *hand, const LwFeature *feature)
{
  LwBox box = lw_line_box (feature->points),
        world = lw_world_box (lw_session_world (hand->session));
  gboolean is_world = feature->kind == &lw_kind_heightmap && box.x0 <= 0 && box.y0 <= 0
                      && box.x1 >= world.x1 && box.y1 >= world.y1;
  return !is_world && lw_box_holds (box, hand->at) ? (box.x1 - box.x0) * (box.y1 - box.y0) : NAN;
}

/* A coast is taken only by its line, since nearly every click is inside one. So is a heightmap that
 * is the whole world. */
double
lw_hand_size_round (const LwHand *hand, const LwFeature *feature)
{
  double radius = lw_feature_radius (feature);
  if (feature->kind->shape == LW_SHAPE_CORNERS)
    return size_of_rectangle (hand, feature);
  if (!lw_feature_is_outline (feature))
    return radius > 0 && lw_line_nearest (feature->points, FALSE, hand->at).distance < radius / 2
               ? radius * radius
               : NAN;
  return feature->kind != &lw_kind_coast && lw_line_holds (feature->points, hand->at)
             ? fabs (lw_line_area (feature->points))
             : NAN;
}

LwHit
lw_hand_hit (const LwHand *hand)
{
  double grab = LW_GRAB_PIXELS * hand->scale;
  Best object = { NULL, grab }, line = object, way = { NULL, grab / 2 }, area = { NULL, INFINITY };
  LW_FOR_EACH (const LwLayer, layer, lw_session_world (hand->session)->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        if (!lw_layer_is_open (layer))
          break;
        gboolean shows = lw_overlay_shows (hand->session, layer_index, feature);
        gboolean is_point = feature->kind->shape == LW_SHAPE_POINT;
        if (is_point)
          consider (&object, feature, distance_to_object (hand, feature));
        if (is_point || (!shows && feature->kind != &lw_kind_stroke))
          continue;
        g_autoptr (LwLine) shown = lw_shown_line (feature);
        double distance = lw_line_nearest (shown, lw_is_shown_closed (feature), hand->at).distance;
        /* The small clears that edits leave behind must not hide what stands beside them. */
        if (shows && (feature->kind != &lw_kind_clear || distance < grab / 4))
          consider (&line, feature, feature->kind == &lw_kind_clear ? grab : distance);
        if (lw_is_way (feature))
          consider (&way, feature, lw_hand_nearest_built (hand, feature, hand->at).distance);
        consider (&area, feature, lw_hand_size_round (hand, feature));
      }
  if (object.feature)
    return (LwHit){ object.feature, .on_line = TRUE };
  g_autoptr (LwPick) pick = pick_under (hand);
  /* The sketches of a road and a river cross just where their bridge is. */
  if (pick && pick->bridged)
    return (LwHit){ .pick = g_steal_pointer (&pick) };
  if (line.feature)
    return (LwHit){ line.feature, .on_line = TRUE };
  if (pick && pick->kind != LW_PICK_DISTRICT && (!way.feature || way.measure > 0))
    return (LwHit){ .pick = g_steal_pointer (&pick) };
  if (pick && !way.feature
      && (area.feature == pick->source || fabs (lw_line_area (pick->shape)) < area.measure))
    return (LwHit){ .pick = g_steal_pointer (&pick) };
  return (LwHit){ way.feature ? way.feature : area.feature };
}

void
lw_hit_clear (LwHit *hit)
{
  g_clear_pointer (&hit->pick, lw_pick_unref);
}
