/* Moves and turns the selection as a whole. A generated thing is adopted by the first change. */
#include "agents/edits/adopting.h"
#include "agents/edits/objects.h"
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"

#include <gdk/gdkkeysyms.h>

#define HANDLE_PIXELS 22 /* beyond the front of what it turns */
#define KEY_DEGREES 15

const LwFeature *
lw_hand_subject (const LwHand *hand)
{
  LwSession *session = hand->session;
  if (session->picked)
    return session->picked->kind == LW_PICK_DISTRICT ? NULL : session->picked->feature;
  guint layer = 0;
  const LwWorld *world = lw_session_world (session);
  const LwFeature *feature =
      session->selected ? lw_world_find (world, session->selected, &layer) : NULL;
  return feature && !feature->kind->is_baked && lw_layer_is_open (lw_world_layer (world, layer))
             ? feature
             : NULL;
}

void
lw_hand_take (LwHand *hand, const LwFeature *feature)
{
  LwSession *session = hand->session;
  hand->held = lw_feature_ref (feature);
  hand->held_pick = session->picked ? lw_pick_ref (session->picked) : NULL;
  hand->before = lw_world_ref (lw_session_world (session));
}

void
lw_hand_put (LwHand *hand, const LwFeature *changed, const char *label, const char *gesture)
{
  if (hand->held_pick)
    {
      lw_session_adopt (hand->session, hand->before, hand->held_pick, changed, label, gesture);
      return;
    }
  if (!lw_world_find (lw_session_world (hand->session), changed->id, NULL))
    return;
  LwWorld *world = lw_world_copy (lw_session_world (hand->session));
  LwFeature *feature = lw_world_edit_feature (world, changed->id);
  g_array_append_vals (g_array_set_size (feature->points, 0), changed->points->data,
                       changed->points->len);
  g_array_append_vals (g_array_set_size (feature->heights, 0), changed->heights->data,
                       changed->heights->len);
  if (feature->kind == &lw_kind_object
      && lw_get (&feature->settings, "angle") != lw_get (&changed->settings, "angle"))
    lw_set (&feature->settings, "angle", lw_get (&changed->settings, "angle"));
  lw_session_commit (hand->session, label, gesture, world);
}

/* In front of an object, and to the left of a line. */
static LwVec
handle_of (const LwFeature *feature, double scale)
{
  const LwLine *points = feature->points;
  LwVec middle = lw_feature_middle (feature);
  LwVec out = feature->kind == &lw_kind_object
                  ? lw_heading (lw_get (&feature->settings, "angle") * LW_DEGREE)
                  : lw_left (lw_unit (lw_sub (lw_line_last (points), lw_points (points)[0])));
  g_autoptr (LwLine) outline =
      feature->kind == &lw_kind_object ? lw_object_outline (feature) : NULL;
  double front = 2 * LW_GRAB_PIXELS * scale;
  for (guint i = 0; outline && i < outline->len; i++)
    front = lw_max (front, lw_dot (lw_sub (lw_points (outline)[i], middle), out));
  return lw_step (middle, out, front + HANDLE_PIXELS * scale);
}

/* What is drawn has its points to be turned by, so a handle would only be in their way. */
static const LwFeature *
turnable (const LwHand *hand)
{
  const LwFeature *subject = lw_hand_subject (hand);
  return subject && (hand->session->picked || subject->kind == &lw_kind_object) ? subject : NULL;
}

gboolean
lw_hand_is_on_turner (const LwHand *hand)
{
  const LwFeature *feature = turnable (hand);
  return feature
         && lw_distance (handle_of (feature, hand->scale), hand->at) < LW_GRAB_PIXELS * hand->scale;
}

void
lw_hand_turn (LwHand *hand)
{
  g_autoptr (LwFeature) turned = lw_feature_copy (hand->held);
  LwVec middle = lw_feature_middle (turned), from = lw_sub (hand->start, middle),
        to = lw_sub (hand->at, middle);
  lw_feature_turn (turned, round (atan2 (lw_cross (from, to), lw_dot (from, to)) / LW_DEGREE));
  lw_hand_put (hand, turned, _ ("Turn"), "drag");
}

double
lw_turn_for_key (guint key)
{
  return KEY_DEGREES * ((key == GDK_KEY_comma) - (key == GDK_KEY_period)) + (key == GDK_KEY_less)
         - (key == GDK_KEY_greater);
}

gboolean
lw_hand_turn_by_key (LwHand *hand, guint key)
{
  const LwFeature *subject = lw_hand_subject (hand);
  if (!subject || subject->kind->shape == LW_SHAPE_CORNERS || hand->held
      || lw_turn_for_key (key) == 0)
    return FALSE;
  g_autoptr (LwFeature) turned = lw_feature_copy (subject);
  lw_feature_turn (turned, lw_turn_for_key (key));
  lw_hand_take (hand, subject);
  lw_hand_put (hand, turned, _ ("Turn"), NULL);
  lw_hand_drop (hand);
  return TRUE;
}

void
lw_turner_draw (const LwHand *hand, cairo_t *cr, const LwViewport *view)
{
  const LwFeature *feature = turnable (hand);
  if (!feature)
    return;
  g_autoptr (LwLine) arm = lw_line_new ();
  lw_line_add (arm, lw_feature_middle (feature));
  lw_line_add (arm, handle_of (feature, view->scale));
  lw_overlay_line (cr, view, arm, FALSE, 0xffffff, 1.2);
  lw_overlay_handle (cr, view, lw_line_last (arm), lw_hand_is_on_turner (hand) ? 8.5 : 7.5,
                     LW_ACCENT);

  const double radius = 3.6, tip = 0.8 * LW_TURN, barb = 2.4;
  LwVec pixel = lw_viewport_to_screen (view, lw_line_last (arm));
  LwVec out = lw_heading (tip), end = lw_step (pixel, out, radius);
  const LwVec head[] = { lw_step (end, out, barb), lw_step (end, lw_left (out), 1.3 * barb),
                         lw_step (end, out, -barb) };
  lw_overlay_colour (cr, 0xffffff, 1);
  cairo_set_line_width (cr, 1.3);
  cairo_arc (cr, pixel.x, pixel.y, radius, 0.05 * LW_TURN, tip);
  cairo_stroke (cr);
  for (guint i = 0; i < G_N_ELEMENTS (head); i++)
    cairo_line_to (cr, head[i].x, head[i].y);
  cairo_fill (cr);
}
