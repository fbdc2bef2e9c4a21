/* Selects a feature or a generated thing, and moves it or its points. */
#include "agents/edits/adopting.h"
#include "app/editor/map/edit-overlay.h"
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"

#include <gdk/gdkkeysyms.h>

#define ROOM_FOR_MIDPOINT 30 /* pixels between two points */

/* The selected feature, if its points may be changed one by one. A stroke's may lie so close that
 * their handles would leave nowhere to take hold of the whole. */
static const LwFeature *
open_selection (const LwHand *hand)
{
  const LwFeature *feature = hand->session->picked ? NULL : lw_hand_subject (hand);
  if (!feature || feature->kind->shape == LW_SHAPE_POINT)
    return NULL;
  gboolean crowded = feature->kind == &lw_kind_stroke
                     && lw_line_length (feature->points, FALSE)
                            < (feature->points->len - 1) * LW_GRAB_PIXELS * hand->scale;
  return crowded ? NULL : feature;
}

/* Its handles are its corners, which are not points that could be selected or removed. */
static gboolean
is_rectangle (const LwFeature *feature)
{
  return feature && feature->kind->shape == LW_SHAPE_CORNERS;
}

/* The place between point `i` and the next, if there is room for a handle there. */
static gboolean
midpoint (const LwHand *hand, const LwFeature *feature, guint i, LwVec *at)
{
  if (lw_feature_has_two_ends (feature))
    return FALSE;
  LwVec a = lw_points (feature->points)[i],
        b = lw_points (feature->points)[(i + 1) % feature->points->len];
  *at = lw_between (a, b, 0.5);
  return (i + 1 < feature->points->len || lw_feature_is_outline (feature))
         && lw_distance (a, b) > ROOM_FOR_MIDPOINT * hand->scale;
}

/* The index of the point under the pointer, or of the one that it would add; or -1. */
static int
handle_under (const LwHand *hand, const LwFeature *feature, gboolean *adds)
{
  double nearest = LW_GRAB_PIXELS * hand->scale;
  g_autoptr (LwLine) line = feature ? lw_shown_line (feature) : NULL;
  int found = -1;
  for (guint i = 0; line && i < line->len; i++)
    {
      LwVec middle;
      if (midpoint (hand, feature, i, &middle) && lw_distance (middle, hand->at) < nearest)
        {
          nearest = lw_distance (middle, hand->at);
          found = (int) i + 1;
          *adds = TRUE;
        }
      if (lw_distance (lw_points (line)[i], hand->at) < nearest)
        {
          nearest = lw_distance (lw_points (line)[i], hand->at);
          found = (int) i;
          *adds = FALSE;
        }
    }
  return found;
}

/* A drag inside an area, or on something generated, moves it only once it is selected, so that the
 * map can still be panned. */
static gboolean
is_on_selection (const LwHand *hand, const LwHit *hit)
{
  const LwPick *picked = hand->session->picked;
  const LwFeature *selection = lw_hand_subject (hand);
  if (picked)
    return lw_pick_distance (picked, hand->at) < LW_GRAB_PIXELS * hand->scale / 2;
  if (!selection || !hit->pick)
    return selection && hit->feature == selection;
  return !isnan (lw_hand_size_round (hand, selection));
}

static gboolean
press (LwHand *hand)
{
  LwSession *session = hand->session;
  lw_hand_drop (hand);
  hand->adds_point = FALSE;
  hand->turning = lw_hand_is_on_turner (hand);
  hand->point = handle_under (hand, open_selection (hand), &hand->adds_point);
  if (hand->point >= 0)
    lw_session_select (session, session->selected,
                       hand->adds_point || is_rectangle (open_selection (hand)) ? -1 : hand->point);
  else if (!hand->turning)
    {
      g_auto (LwHit) hit = lw_hand_hit (hand);
      gboolean on_selection = is_on_selection (hand, &hit);
      if (hit.on_line && !(session->picked && on_selection))
        lw_session_select (session, hit.feature->id, -1);
      else if (!on_selection)
        return FALSE;
    }
  if (lw_hand_subject (hand))
    lw_hand_take (hand, lw_hand_subject (hand));
  return hand->held != NULL;
}

/* For the one point that is being dragged, which keeps its offset from the pointer. */
static LwSnap
snap (const LwHand *hand)
{
  if (!hand->held || hand->point < 0 || !hand->dragged || is_rectangle (hand->held))
    return (LwSnap){ LW_SNAP_NONE };
  LwVec from = hand->adds_point ? hand->start : lw_points (hand->held->points)[hand->point];
  return lw_hand_snap (hand, hand->held, lw_add (from, lw_sub (hand->at, hand->start)));
}

static void
drag (LwHand *hand)
{
  if (!hand->held)
    return;
  if (hand->turning || (hand->point >= 0 && is_rectangle (hand->held)))
    {
      (hand->turning ? lw_hand_turn : lw_hand_resize) (hand);
      return;
    }
  g_autoptr (LwFeature) moved = lw_feature_copy (hand->held);
  lw_feature_shift (moved, lw_hand_tidy (hand, lw_sub (hand->at, hand->start)));
  for (guint i = 0; hand->point >= 0 && i < moved->points->len; i++)
    if (hand->adds_point || hand->point != (int) i)
      lw_points (moved->points)[i] = lw_points (hand->held->points)[i];
  if (hand->adds_point)
    lw_feature_insert_point (moved, (guint) hand->point, lw_hand_tidy (hand, hand->at),
                             LW_AUTOMATIC);
  LwSnap snapped = snap (hand);
  if (snapped.kind)
    lw_points (moved->points)[hand->point] = snapped.at;
  const char *label = hand->adds_point  ? _ ("Add Point")
                      : hand->point < 0 ? _ ("Move")
                                        : _ ("Move Point");
  lw_hand_put (hand, moved, label, "drag");
}

static void
release (LwHand *hand)
{
  if (!hand->dragged && hand->point < 0 && !hand->turning)
    {
      g_auto (LwHit) hit = lw_hand_hit (hand);
      if (hit.pick)
        lw_session_pick (hand->session, hit.pick);
      else
        lw_session_select (hand->session, hit.feature ? hit.feature->id : NULL, -1);
    }
  else if (hand->held && hand->adds_point)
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
  if (point < 0 || adds || is_rectangle (open_selection (hand)))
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
  return pressed == GDK_KEY_Escape || lw_hand_turn_by_key (hand, pressed);
}

static void
hover (LwHand *hand)
{
  gboolean adds = FALSE;
  lw_hand_forget_hover (hand);
  if (lw_hand_is_on_turner (hand) || handle_under (hand, open_selection (hand), &adds) >= 0)
    return;
  LwHit hit = lw_hand_hit (hand);
  hand->hovered = hit.on_line ? lw_feature_ref (hit.feature) : NULL;
  hand->hovered_pick = hit.pick;
}

static void
draw (const LwHand *hand, cairo_t *cr, const LwViewport *view)
{
  const LwFeature *feature = open_selection (hand);
  const LwPick *picked = hand->session->picked;
  if (hand->over_map && hand->hovered && hand->hovered != lw_session_selection (hand->session))
    lw_overlay_feature (cr, view, hand->hovered, LW_LOOK_HOVERED);
  if (hand->over_map && hand->hovered_pick)
    lw_overlay_pick (cr, view, hand->hovered_pick, LW_LOOK_HOVERED);
  if (picked)
    lw_overlay_pick (cr, view, picked, LW_LOOK_SELECTED);
  lw_turner_draw (hand, cr, view);
  g_autoptr (LwLine) line = feature ? lw_shown_line (feature) : NULL;
  for (guint i = 0; line && i < line->len; i++)
    {
      LwVec middle;
      if (midpoint (hand, feature, i, &middle))
        lw_overlay_handle (cr, view, middle, 2.8, feature->kind->colour);
      lw_overlay_handle (cr, view, lw_points (line)[i], (int) i == hand->session->point ? 6 : 4.5,
                         (int) i == hand->session->point ? LW_ACCENT : 0xffffff);
    }
  lw_snap_draw (snap (hand), cr, view);
}

const LwToolActions lw_selecting = { press, drag, release, other_click, key, draw, hover };
