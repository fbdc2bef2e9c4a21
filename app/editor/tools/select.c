/* Selects a feature, and moves it or its points. */
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"
#include "layers/number.h"

#include <gdk/gdkkeysyms.h>

#define ROOM_FOR_MIDPOINT 30 /* pixels between two points */

/* The line nearest the pointer; failing that, the nearest generated road or street; failing that,
 * the smallest area round it. A coast is taken only by its line, since nearly every click is inside
 * one. */
static const LwFeature *
feature_under (const LwHand *hand, gboolean *on_line)
{
  const LwFeature *line = NULL, *way = NULL, *area = NULL;
  double nearest = LW_GRAB_PIXELS * hand->scale, nearest_way = nearest / 2, smallest = INFINITY;
  LW_FOR_EACH (const LwLayer, layer, lw_session_world (hand->session)->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        if (!lw_layer_is_open (layer))
          break;
        gboolean outline = lw_feature_is_outline (feature);
        double distance = lw_line_nearest (feature->points, outline, hand->at).distance,
               radius = lw_feature_radius (feature);
        double size = outline ? fabs (lw_line_area (feature->points)) : radius * radius;
        gboolean inside =
            outline ? feature->kind != &lw_kind_coast && lw_line_holds (feature->points, hand->at)
                    : distance < radius / 2;
        if (distance <= nearest && lw_overlay_shows (hand->session, layer_index, feature))
          {
            nearest = distance;
            line = feature;
          }
        double to_way = lw_is_way (feature)
                            ? lw_hand_nearest_built (hand, feature, hand->at).distance
                            : INFINITY;
        if (to_way <= nearest_way)
          {
            nearest_way = to_way;
            way = feature;
          }
        if (inside && size <= smallest)
          {
            smallest = size;
            area = feature;
          }
      }
  *on_line = line != NULL;
  return line ? line : way ? way : area;
}

static const LwFeature *
open_selection (const LwHand *hand)
{
  guint layer = 0;
  const LwWorld *world = lw_session_world (hand->session);
  const LwFeature *feature =
      hand->session->selected ? lw_world_find (world, hand->session->selected, &layer) : NULL;
  return feature && lw_layer_is_open (lw_world_layer (world, layer)) ? feature : NULL;
}

/* The place between point `i` and the next, if there is room for a handle there. */
static gboolean
midpoint (const LwHand *hand, const LwFeature *feature, guint i, LwVec *at)
{
  LwVec a = lw_points (feature->points)[i],
        b = lw_points (feature->points)[(i + 1) % feature->points->len];
  *at = lw_between (a, b, 0.5);
  return (i + 1 < feature->points->len || lw_feature_is_outline (feature))
         && !lw_feature_has_two_ends (feature)
         && lw_distance (a, b) > ROOM_FOR_MIDPOINT * hand->scale;
}

/* The index of the point under the pointer, or of the one that it would add; or -1. */
static int
handle_under (const LwHand *hand, const LwFeature *feature, gboolean *adds)
{
  double nearest = LW_GRAB_PIXELS * hand->scale;
  int found = -1;
  for (guint i = 0; feature && i < feature->points->len; i++)
    {
      LwVec middle;
      if (midpoint (hand, feature, i, &middle) && lw_distance (middle, hand->at) < nearest)
        {
          nearest = lw_distance (middle, hand->at);
          found = (int) i + 1;
          *adds = TRUE;
        }
      if (lw_distance (lw_points (feature->points)[i], hand->at) < nearest)
        {
          nearest = lw_distance (lw_points (feature->points)[i], hand->at);
          found = (int) i;
          *adds = FALSE;
        }
    }
  return found;
}

static gboolean
press (LwHand *hand)
{
  const LwFeature *selection = open_selection (hand), *feature = selection;
  gboolean on_line = TRUE;
  lw_hand_drop (hand);
  hand->adds_point = FALSE;
  hand->point = handle_under (hand, selection, &hand->adds_point);
  if (hand->point < 0)
    feature = feature_under (hand, &on_line);
  /* A drag inside an area moves it only once it is selected, so that the map can still be panned.
   */
  if (!feature || (!on_line && feature != selection))
    return FALSE;
  hand->held = lw_feature_ref (feature);
  lw_session_select (hand->session, feature->id, hand->adds_point ? -1 : hand->point);
  return TRUE;
}

/* For the one point that is being dragged, which keeps its offset from the pointer. */
static LwSnap
snap (const LwHand *hand)
{
  if (!hand->held || hand->point < 0 || !hand->dragged)
    return (LwSnap){ LW_SNAP_NONE };
  LwVec from = hand->adds_point ? hand->start : lw_points (hand->held->points)[hand->point];
  return lw_hand_snap (hand, hand->held, lw_add (from, lw_sub (hand->at, hand->start)));
}

static void
drag (LwHand *hand)
{
  const LwFeature *held = hand->held;
  if (!held || !lw_world_find (lw_session_world (hand->session), held->id, NULL))
    return;
  LwWorld *world = lw_world_copy (lw_session_world (hand->session));
  LwFeature *feature = lw_world_edit_feature (world, held->id);
  LwVec shift = lw_hand_tidy (hand, lw_sub (hand->at, hand->start));
  g_array_set_size (feature->points, 0);
  g_array_set_size (feature->heights, 0);
  for (guint i = 0; i < held->points->len; i++)
    {
      LwVec at = lw_points (held->points)[i];
      if (hand->point < 0 || (hand->point == (int) i && !hand->adds_point))
        at =
            (LwVec){ lw_number_round (at.x + shift.x, 1e6), lw_number_round (at.y + shift.y, 1e6) };
      lw_feature_insert_point (feature, i,
                               lw_box_nearest (lw_box_grow ((LwBox){ 0 }, LW_FARTHEST_POINT), at),
                               lw_feature_height (held, i));
    }
  if (hand->adds_point)
    lw_feature_insert_point (feature, (guint) hand->point, lw_hand_tidy (hand, hand->at),
                             LW_AUTOMATIC);
  LwSnap snapped = snap (hand);
  if (snapped.kind)
    lw_points (feature->points)[hand->point] = snapped.at;
  const char *label =
      hand->adds_point ? _("Add Point") : hand->point < 0 ? _("Move") : _("Move Point");
  lw_session_commit (hand->session, label, "drag", world);
}

static void
release (LwHand *hand)
{
  gboolean on_line = FALSE;
  if (!hand->held)
    {
      const LwFeature *feature = feature_under (hand, &on_line);
      lw_session_select (hand->session, feature ? feature->id : NULL, -1);
      return;
    }
  if (hand->adds_point)
    {
      drag (hand);
      lw_session_select (hand->session, hand->held->id, hand->point);
    }
  lw_hand_drop (hand);
}

static void
other_click (LwHand *hand)
{
  gboolean adds = FALSE;
  int point = handle_under (hand, open_selection (hand), &adds);
  if (point < 0 || adds)
    return;
  lw_session_select (hand->session, hand->session->selected, point);
  lw_session_delete_selection (hand->session);
}

static gboolean
key (LwHand *hand, guint pressed)
{
  if (pressed == GDK_KEY_Escape)
    lw_session_select (hand->session, hand->session->point >= 0 ? hand->session->selected : NULL,
                       -1);
  return pressed == GDK_KEY_Escape;
}

static void
draw (const LwHand *hand, cairo_t *cr, const LwViewport *view)
{
  const LwFeature *feature = open_selection (hand);
  for (guint i = 0; feature && i < feature->points->len; i++)
    {
      LwVec middle;
      if (midpoint (hand, feature, i, &middle))
        lw_overlay_handle (cr, view, middle, 2.8, feature->kind->colour);
      lw_overlay_handle (cr, view, lw_points (feature->points)[i],
                         (int) i == hand->session->point ? 6 : 4.5,
                         (int) i == hand->session->point ? 0x3584e4 : 0xffffff);
    }
  lw_snap_draw (snap (hand), cr, view);
}

const LwToolActions lw_selecting = { press, drag, release, other_click, key, draw };
