/* Places a tree, a building, a marker or an entrance. A drag turns an object to face the pointer.
 */
#include "agents/edits/adopting.h"
#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"

#include <gdk/gdkkeysyms.h>

static gboolean
is_entrance (const LwFeature *feature)
{
  return feature->kind == &lw_kind_dungeon;
}

static gboolean
is_marker (const LwFeature *object)
{
  return !is_entrance (object) && lw_get_int (&object->settings, "kind") == LW_OBJECT_MARKER;
}

static LwFeature *
object_at (const LwHand *hand, LwVec at)
{
  LwFeature *object = lw_feature_copy (lw_session_pattern (hand->session));
  lw_feature_insert_point (object, 0, lw_hand_tidy (hand, at), LW_AUTOMATIC);
  return object;
}

/* A name that no other feature has, since the game will look the marker up by it. */
static void
name_marker (const LwWorld *world, LwFeature *marker)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      g_hash_table_add (taken, (gpointer) lw_get_text (&feature->settings, "name"));
  for (guint number = 1; !*lw_get_text (&marker->settings, "name"); number++)
    {
      g_autofree char *name = g_strdup_printf (_ ("Marker %u"), number);
      if (!g_hash_table_contains (taken, name))
        lw_set_text (&marker->settings, "name", name);
    }
}

static char *
label_of (const LwHand *hand)
{
  return g_strdup_printf (_ ("Place %s"), _ (hand->session->tool->label));
}

static gboolean
press (LwHand *hand)
{
  LwFeature *object = object_at (hand, hand->at);
  if (is_marker (object))
    name_marker (lw_session_world (hand->session), object);
  lw_hand_drop (hand);
  LwWorld *world = lw_session_with_feature (hand->session, object);
  if (!world)
    return TRUE;
  hand->held = lw_feature_ref (object);
  g_autofree char *label = label_of (hand);
  lw_session_commit (hand->session, label, "place", world);
  /* The next thing that a marker wants is its name, and a dungeon to be opened. */
  if (is_marker (hand->held) || is_entrance (hand->held))
    lw_session_select (hand->session, hand->held->id, -1);
  return TRUE;
}

static void
drag (LwHand *hand)
{
  LwVec facing = lw_sub (hand->at, hand->start);
  if (!hand->held || is_entrance (hand->held) || lw_length (facing) < LW_GRAB_PIXELS * hand->scale)
    return;
  g_autoptr (LwFeature) turned = lw_feature_copy (hand->held);
  lw_feature_turn (turned, round (atan2 (facing.y, facing.x) / LW_DEGREE)
                               - lw_get (&turned->settings, "angle"));
  g_autofree char *label = label_of (hand);
  lw_hand_put (hand, turned, label, "place");
}

static gboolean
key (LwHand *hand, guint pressed)
{
  if (pressed == GDK_KEY_Escape)
    {
      lw_session_set_tool (hand->session, lw_tools[0]);
      return TRUE;
    }
  if (lw_turn_for_key (pressed) == 0 || is_entrance (lw_session_pattern (hand->session)))
    return FALSE;
  lw_feature_turn (lw_session_pattern (hand->session), lw_turn_for_key (pressed));
  lw_session_set_tool (hand->session, hand->session->tool); /* so that the inspector follows */
  return TRUE;
}

static void
draw (const LwHand *hand, cairo_t *cr, const LwViewport *view)
{
  if (!hand->over_map || hand->held)
    return;
  g_autoptr (LwFeature) ghost = object_at (hand, hand->at);
  lw_overlay_feature (cr, view, ghost, LW_LOOK_HOVERED);
}

const LwToolActions lw_placing = { press, drag, lw_hand_drop, NULL, key, draw };
