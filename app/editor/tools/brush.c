/* Brushes. A stroke is in the document from its first dab, so the ground moves under the pointer.
 */
#include "app/editor/map/overlay.h"
#include "app/editor/map/wash.h"
#include "app/editor/tools/tools.h"
#include "layers/number.h"

#include <gdk/gdkkeysyms.h>

#define DABS_PER_RADIUS 6
#define RADIUS_STEP 1.25
#define SHARE_STEP 0.1      /* of strength and falloff */
#define FULLEST_CURSOR 0.42 /* its opacity at full strength */

static gboolean
uses (const LwFeature *stroke, LwStrokeTool tool)
{
  return stroke->kind == &lw_kind_stroke && lw_get_int (&stroke->settings, "tool") == (int) tool;
}

/* Heights are stored, so that the place stays as it was made whatever is generated under it later.
 * They are of the ground before the stroke, or a ramp would chase its own end. */
static double
ground_at (const LwHand *hand, LwVec at)
{
  return hand->ground ? lw_number_round (lw_plan_height_at (hand->ground, at), 100) : LW_AUTOMATIC;
}

/* The hardest since the last dab. A pen touches down lightly, and bears down after. */
static double
take_pressure (LwHand *hand, const LwFeature *stroke)
{
  double pressure = hand->hardest;
  hand->hardest = hand->pressure;
  return stroke->kind == &lw_kind_stroke && !isnan (pressure) ? lw_number_round (pressure, 100)
                                                              : LW_AUTOMATIC;
}

static void
commit (LwHand *hand, LwWorld *world)
{
  lw_session_commit (hand->session, _ (hand->session->tool->label), "stroke", world);
}

static void
begin (LwHand *hand)
{
  LwFeature *stroke = lw_feature_copy (lw_session_pattern (hand->session));
  LwVec at = lw_hand_tidy (hand, hand->start), end = lw_hand_tidy (hand, hand->at);
  lw_set (&stroke->settings, "radius", lw_max (lw_feature_radius (stroke), 0.5));
  lw_feature_insert_point (
      stroke, 0, at, uses (stroke, LW_RAMP) ? ground_at (hand, at) : take_pressure (hand, stroke));
  if (uses (stroke, LW_RAMP))
    lw_feature_insert_point (stroke, 1, end, ground_at (hand, end));
  if (uses (stroke, LW_FLATTEN) && isnan (lw_get (&stroke->settings, "height")))
    lw_set (&stroke->settings, "height", ground_at (hand, at));
  LwWorld *world = lw_session_with_feature (hand->session, stroke);
  if (!world)
    return;
  hand->held = lw_feature_ref (stroke);
  commit (hand, world);
}

static gboolean
press (LwHand *hand)
{
  const LwPlan *plan = lw_generator_plan (hand->session->generator);
  lw_hand_drop (hand);
  hand->ground = plan ? lw_plan_ref (plan) : NULL;
  if (!uses (lw_session_pattern (hand->session), LW_RAMP))
    begin (hand);
  return TRUE;
}

static const LwFeature *
stroke_in_hand (const LwHand *hand)
{
  return hand->held ? lw_world_find (lw_session_world (hand->session), hand->held->id, NULL) : NULL;
}

static void
extend (LwHand *hand, double least_gap)
{
  const LwFeature *stroke = stroke_in_hand (hand);
  LwVec at = lw_hand_tidy (hand, hand->at);
  if (!stroke
      || lw_distance (lw_line_last (stroke->points), at) < lw_max (least_gap, 2 * hand->scale))
    return;
  LwWorld *world = lw_world_copy (lw_session_world (hand->session));
  LwFeature *longer = lw_world_edit_feature (world, hand->held->id);
  if (uses (longer, LW_RAMP))
    lw_feature_remove_point (longer, 1);
  lw_feature_insert_point (longer, longer->points->len, at,
                           uses (longer, LW_RAMP) ? ground_at (hand, at)
                                                  : take_pressure (hand, longer));
  commit (hand, world);
}

static void
drag (LwHand *hand)
{
  const LwFeature *pattern = lw_session_pattern (hand->session);
  if (uses (pattern, LW_RAMP) && !hand->held)
    begin (hand);
  else
    extend (hand, uses (pattern, LW_RAMP) ? 0 : lw_feature_radius (pattern) / DABS_PER_RADIUS);
}

static void
release (LwHand *hand)
{
  if (hand->dragged)
    extend (hand, 0);
  const LwFeature *stroke = stroke_in_hand (hand);
  if (stroke && stroke->points->len == 1 && hand->hardest > lw_feature_height (stroke, 0))
    {
      g_autoptr (LwFeature) dab = lw_feature_copy (stroke);
      g_array_index (dab->heights, double, 0) = take_pressure (hand, dab);
      lw_hand_put (hand, dab, _ (hand->session->tool->label), "stroke");
    }
  if (!hand->dragged && uses (lw_session_pattern (hand->session), LW_RAMP))
    lw_session_say (hand->session, _ ("Drag from one end of the ramp to the other"));
  lw_hand_drop (hand);
}

static gboolean
nudge (LwSettings *settings, const char *name, int steps)
{
  if (steps == 0 || !lw_settings_find (settings, name))
    return FALSE;
  double value = lw_get (settings, name);
  if (g_str_equal (name, "radius"))
    {
      value *= pow (RADIUS_STEP, steps);
      value = lw_max (lw_number_round (value, value < 10 ? 10 : 1), 0.5);
    }
  else
    value = lw_max (lw_number_round (value + steps * SHARE_STEP, 10), SHARE_STEP / 2);
  lw_set (settings, name, value);
  return TRUE;
}

static gboolean
key (LwHand *hand, guint pressed)
{
  LwSettings *settings = &lw_session_pattern (hand->session)->settings;
  if (pressed == GDK_KEY_Escape)
    lw_session_set_tool (hand->session, lw_tools[0]);
  else if (nudge (settings, "radius",
                  (pressed == GDK_KEY_bracketright) - (pressed == GDK_KEY_bracketleft))
           || nudge (settings, "strength", (pressed == GDK_KEY_period) - (pressed == GDK_KEY_comma))
           || nudge (settings, "falloff",
                     (pressed == GDK_KEY_braceright) - (pressed == GDK_KEY_braceleft)))
    lw_session_set_tool (hand->session, hand->session->tool); /* so that the inspector follows */
  else
    return FALSE;
  return TRUE;
}

/* As deep in colour at each place as the brush is strong there. */
static void
shade_cursor (cairo_t *cr, LwVec pixel, double radius, const LwFeature *stroke)
{
  const int stops = 6;
  double core = 1 - lw_get (&stroke->settings, "falloff"),
         full = FULLEST_CURSOR * lw_get (&stroke->settings, "strength");
  guint32 colour = lw_wash_colour (stroke);
  cairo_pattern_t *shade =
      cairo_pattern_create_radial (pixel.x, pixel.y, core * radius, pixel.x, pixel.y, radius);
  for (int stop = 0; stop <= stops; stop++)
    cairo_pattern_add_color_stop_rgba (shade, (double) stop / stops, (colour >> 16) / 255.0,
                                       (colour >> 8 & 255) / 255.0, (colour & 255) / 255.0,
                                       full * lw_ease (stops, 0, stop));
  cairo_set_source (cr, shade);
  cairo_new_path (cr);
  cairo_arc (cr, pixel.x, pixel.y, radius, 0, LW_TURN);
  cairo_fill (cr);
  cairo_pattern_destroy (shade);
}

static char *
describe (const LwHand *hand, const LwFeature *pattern)
{
  const LwFeature *ramp = uses (pattern, LW_RAMP) ? stroke_in_hand (hand) : NULL;
  if (!ramp || isnan (lw_feature_height (ramp, 0)))
    return g_strdup_printf (_ ("%g m · %.0f%%"), lw_feature_radius (pattern),
                            100 * lw_get (&pattern->settings, "strength"));
  double rise = lw_feature_height (ramp, 1) - lw_feature_height (ramp, 0);
  return g_strdup_printf (_ ("%+.1f m · grade %.0f%%"), rise,
                          100 * fabs (rise) / lw_max (lw_line_length (ramp->points, FALSE), 0.01));
}

static void
draw (const LwHand *hand, cairo_t *cr, const LwViewport *view)
{
  const double caption_gap = 16; /* pixels */
  const LwFeature *pattern = lw_session_pattern (hand->session), *stroke = stroke_in_hand (hand);
  double radius = lw_feature_radius (pattern);
  LwVec pixel = lw_viewport_to_screen (view, hand->at);
  if (!hand->over_map)
    return;
  /* While it works, the shade would hide what it does. */
  if (pattern->kind == &lw_kind_stroke && !stroke)
    shade_cursor (cr, pixel, radius / view->scale, pattern);
  lw_overlay_ring (cr, view, hand->at, radius, 0.9);
  if (pattern->kind != &lw_kind_stroke)
    return;
  lw_overlay_ring (cr, view, hand->at, radius * (1 - lw_get (&pattern->settings, "falloff")), 0.45);
  if (stroke && uses (stroke, LW_RAMP))
    {
      lw_overlay_line (cr, view, stroke->points, FALSE, 0xffffff, 1.2);
      lw_overlay_ring (cr, view, lw_points (stroke->points)[0], radius, 0.45);
    }
  g_autofree char *caption = describe (hand, pattern);
  pixel.y = lw_min (pixel.y + radius / view->scale + caption_gap, view->size.y - caption_gap);
  lw_overlay_caption (cr, pixel, 0.5, caption);
}

const LwToolActions lw_brushing = { press, drag, release, NULL, key, draw };
