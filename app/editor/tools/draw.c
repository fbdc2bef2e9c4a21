/* Draws a new feature, point by point or freehand. The two may be mixed in one shape. */
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"

#include <gdk/gdkkeysyms.h>

#define FREEHAND_PIXELS 2.5 /* how far the kept line may stray from the hand's */
#define WAYPOINT_PIXELS 14  /* likewise for a road, which needs room to find its own way */

static LwSnap
snap (const LwHand *hand, LwVec at)
{
  return lw_hand_snap (hand, lw_session_pattern (hand->session), lw_hand_tidy (hand, at));
}

static gboolean
is_outline (const LwHand *hand)
{
  return lw_feature_is_outline (lw_session_pattern (hand->session));
}
static gboolean
is_near (const LwHand *hand, LwVec point)
{
  return lw_distance (hand->at, point) < LW_GRAB_PIXELS * hand->scale;
}

static void
finish (LwHand *hand)
{
  const LwFeature *pattern = lw_session_pattern (hand->session);
  if (hand->points->len == 0)
    return;
  if (hand->points->len < lw_feature_fewest_points (pattern))
    {
      lw_session_say (hand->session, _ ("Add more points: it needs at least %u"),
                      lw_feature_fewest_points (pattern));
      return;
    }
  if (lw_feature_has_two_ends (pattern))
    g_array_remove_range (hand->points, 1, hand->points->len - 2);
  LwFeature *feature = lw_feature_copy (pattern);
  for (guint i = 0; i < hand->points->len; i++)
    lw_feature_insert_point (feature, i, lw_points (hand->points)[i], LW_AUTOMATIC);
  if (feature->kind == &lw_kind_reroll || feature->kind->is_baked)
    {
      lw_hand_drop (hand);
      g_signal_emit_by_name (hand->session, "lassoed", feature);
      lw_feature_unref (feature);
      return;
    }
  LwWorld *world = lw_session_with_feature (hand->session, feature);
  if (!world)
    return; /* the shape stays in hand, to be finished once the layer is open */
  lw_hand_drop (hand);
  g_autofree char *label = g_strdup_printf (_ ("Draw %s"), _ (pattern->kind->label));
  lw_session_commit (hand->session, label, NULL, world);
  lw_session_select (hand->session, feature->id, -1);
}

static gboolean
press (LwHand *hand)
{
  hand->clicked_points = hand->points->len;
  return TRUE;
}

static void
drag (LwHand *hand)
{
  if (hand->points->len == hand->clicked_points)
    lw_line_add (hand->points, snap (hand, hand->start).at);
  lw_line_add (hand->points, lw_hand_tidy (hand, hand->at));
}

static void
end_freehand (LwHand *hand)
{
  g_autoptr (LwLine) traced =
      g_array_remove_range (lw_line_copy (hand->points), 0, hand->clicked_points);
  const LwFeature *pattern = lw_session_pattern (hand->session);
  double stray = pattern->kind == &lw_kind_road ? WAYPOINT_PIXELS : FREEHAND_PIXELS;
  g_autoptr (LwLine) kept = lw_line_simplify (traced, stray * hand->scale);
  g_array_set_size (hand->points, hand->clicked_points);
  /* A click with a slipping hand is still a click. */
  LwBox box = lw_line_box (kept);
  gboolean slipped = lw_max (box.x1 - box.x0, box.y1 - box.y0) < 1.5 * LW_GRAB_PIXELS * hand->scale;
  g_array_append_vals (hand->points, kept->data, slipped ? 1 : kept->len);
  if (slipped)
    return;
  lw_points (hand->points)[hand->points->len - 1] = snap (hand, hand->at).at;
  gboolean closes =
      is_outline (hand) && hand->points->len > 3 && is_near (hand, lw_points (hand->points)[0]);
  if (closes)
    g_array_set_size (hand->points, hand->points->len - 1);
  if (closes || (hand->clicked_points == 0 && (!is_outline (hand) || hand->points->len > 2)))
    finish (hand);
}

/* A second click on the last point ends the shape, so a double click does, however slow. */
static void
release (LwHand *hand)
{
  const LwLine *points = hand->points;
  if (hand->dragged && points->len > hand->clicked_points)
    end_freehand (hand);
  else if (points->len > 0
           && (is_near (hand, lw_line_last (points))
               || lw_distance (snap (hand, hand->at).at, lw_line_last (points)) == 0
               || (is_outline (hand) && is_near (hand, lw_points (points)[0]))))
    finish (hand);
  else
    lw_line_add (hand->points, snap (hand, hand->at).at);
  if (lw_feature_has_two_ends (lw_session_pattern (hand->session)) && points->len >= 2)
    finish (hand);
}

static gboolean
key (LwHand *hand, guint pressed)
{
  guint count = hand->points->len;
  if (pressed == GDK_KEY_Escape && count == 0)
    lw_session_set_tool (hand->session, lw_tools[0]);
  else if (pressed == GDK_KEY_Escape)
    lw_hand_drop (hand);
  else if (count > 0 && (pressed == GDK_KEY_Return || pressed == GDK_KEY_KP_Enter))
    finish (hand);
  else if (count > 0 && (pressed == GDK_KEY_BackSpace || pressed == GDK_KEY_Delete))
    g_array_set_size (hand->points, count - 1);
  else
    return FALSE;
  hand->clicked_points = MIN (hand->clicked_points, hand->points->len);
  return TRUE;
}

static void
draw (const LwHand *hand, cairo_t *cr, const LwViewport *view)
{
  LwSnap next = hand->over_map ? snap (hand, hand->at) : (LwSnap){ LW_SNAP_NONE };
  if (hand->points->len == 0)
    {
      lw_snap_draw (next, cr, view);
      return;
    }
  guint32 colour = hand->session->tool->kind->colour;
  g_autoptr (LwLine) ahead = lw_line_copy (hand->points);
  if (hand->over_map)
    lw_line_add (ahead, next.at);
  lw_overlay_line (cr, view, ahead, is_outline (hand), colour, 1);
  lw_overlay_line (cr, view, hand->points, FALSE, colour, 2.4);
  lw_overlay_handle (cr, view, lw_points (hand->points)[0],
                     is_outline (hand) && is_near (hand, lw_points (hand->points)[0]) ? 7 : 4.5,
                     0xffffff);
  lw_overlay_handle (cr, view, lw_line_last (hand->points), 4.5, 0xffffff);
  lw_snap_draw (next, cr, view);
}

const LwToolActions lw_drawing = { press, drag, release, finish, key, draw };
