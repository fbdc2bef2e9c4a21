/* Brushes. A stroke is in the document from its first dab, so the ground moves under the pointer.
 */
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"
#include "layers/number.h"

#include <gdk/gdkkeysyms.h>

#define DABS_PER_RADIUS 6
#define RADIUS_STEP 1.25

/* The height is stored, so that the place stays level at it whatever is generated under it later.
 */
static void
settle_height (const LwHand *hand, LwFeature *stroke)
{
  const LwPlan *plan = lw_generator_plan (hand->session->generator);
  LwSettings *settings = &stroke->settings;
  if (plan && stroke->kind == &lw_kind_stroke && lw_get_int (settings, "tool") == LW_FLATTEN
      && isnan (lw_get (settings, "height")))
    lw_set (settings, "height", lw_number_round (lw_plan_height_at (plan, hand->at), 100));
}

static gboolean
press (LwHand *hand)
{
  LwFeature *stroke = lw_feature_copy (lw_session_pattern (hand->session));
  lw_set (&stroke->settings, "radius", lw_max (lw_feature_radius (stroke), 0.5));
  lw_feature_insert_point (stroke, 0, lw_hand_tidy (hand, hand->at), LW_AUTOMATIC);
  settle_height (hand, stroke);
  lw_hand_drop (hand);
  LwWorld *world = lw_session_with_feature (hand->session, stroke);
  if (!world)
    return TRUE;
  hand->held = lw_feature_ref (stroke);
  lw_session_commit (hand->session, _(hand->session->tool->label), "stroke", world);
  return TRUE;
}

static void
extend (LwHand *hand, double least_gap)
{
  const LwFeature *stroke =
      hand->held ? lw_world_find (lw_session_world (hand->session), hand->held->id, NULL) : NULL;
  if (!stroke
      || lw_distance (lw_line_last (stroke->points), hand->at)
             < lw_max (least_gap, 2 * hand->scale))
    return;
  LwWorld *world = lw_world_copy (lw_session_world (hand->session));
  lw_feature_insert_point (lw_world_edit_feature (world, stroke->id), stroke->points->len,
                           lw_hand_tidy (hand, hand->at), LW_AUTOMATIC);
  lw_session_commit (hand->session, _(hand->session->tool->label), "stroke", world);
}

static void
drag (LwHand *hand)
{
  extend (hand, lw_feature_radius (lw_session_pattern (hand->session)) / DABS_PER_RADIUS);
}
static void
release (LwHand *hand)
{
  if (hand->dragged)
    extend (hand, 0);
  lw_hand_drop (hand);
}

static gboolean
key (LwHand *hand, guint pressed)
{
  LwSettings *settings = &lw_session_pattern (hand->session)->settings;
  if (pressed == GDK_KEY_Escape)
    {
      lw_session_set_tool (hand->session, lw_tools[0]);
      return TRUE;
    }
  if (pressed != GDK_KEY_bracketleft && pressed != GDK_KEY_bracketright)
    return FALSE;
  double radius = lw_get (settings, "radius")
                  * (pressed == GDK_KEY_bracketright ? RADIUS_STEP : 1 / RADIUS_STEP);
  lw_set (settings, "radius", lw_max (lw_number_round (radius, radius < 10 ? 10 : 1), 0.5));
  lw_session_set_tool (hand->session, hand->session->tool); /* so that the inspector follows */
  return TRUE;
}

static void
draw (const LwHand *hand, cairo_t *cr, const LwViewport *view)
{
  const LwFeature *pattern = lw_session_pattern (hand->session);
  if (!hand->over_map)
    return;
  lw_overlay_ring (cr, view, hand->at, lw_feature_radius (pattern), 0.9);
  if (pattern->kind == &lw_kind_stroke)
    lw_overlay_ring (cr, view, hand->at, lw_feature_radius (pattern) / 2, 0.45);
}

const LwToolActions lw_brushing = { press, drag, release, NULL, key, draw };
