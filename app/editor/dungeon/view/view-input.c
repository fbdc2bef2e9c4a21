/* The pointer and the keys on the plan. The tool has the first say; what it leaves pans. */
#include "app/editor/dungeon/view/marks.h"
#include "app/editor/dungeon/view/view-private.h"

#define DRAG_PIXELS 4
#define ZOOM_PER_NOTCH 1.25
#define KEY_PAN_PIXELS 80

static void
on_motion (LwDungeonView *self, double x, double y)
{
  self->hovered = TRUE;
  if (!self->hand.down && !self->panning)
    lw_dungeon_view_point (self, (LwVec){ x, y });
}

static void
on_leave (LwDungeonView *self)
{
  self->hovered = FALSE;
  lw_dungeon_view_point (self, self->hand.pixel);
}

/* The tools that draw work through the pins, since a fault is a likely place to draw at. */
static gboolean
press_pin (LwDungeonView *self)
{
  LwDungeonSession *session = self->session;
  int fault = lw_mark_find_fault (&self->camera, session->shown, self->hand.pixel);
  if (fault < 0 || session->tool != lw_dungeon_tools)
    return FALSE;
  lw_dungeon_session_mark_fault (session, fault);
  g_signal_emit_by_name (self, "pin");
  return TRUE;
}

static void
on_drag_begin (LwDungeonView *self, double x, double y, GtkGestureSingle *gesture)
{
  LwDungeonSession *session = self->session;
  LwDungeonHand *hand = &self->hand;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  lw_history_end_gesture (session->document->history);
  self->hovered = TRUE;
  lw_dungeon_view_point (self, (LwVec){ x, y });
  self->grip = lw_camera_to_plan (&self->camera, hand->pixel);
  self->tool = session->tool;
  hand->start = hand->last = hand->at;
  hand->down = gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_PRIMARY
               && session->shown && !session->tour && !self->space_held && !press_pin (self)
               && self->tool->actions->press (hand);
  self->panning = !hand->down;
  if (hand->down && self->tool->actions->drag)
    self->tool->actions->drag (hand);
}

static void
on_drag_update (LwDungeonView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  LwDungeonHand *hand = &self->hand;
  LwVec start;
  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  lw_dungeon_view_point (self, lw_add (start, (LwVec){ dx, dy }));
  gboolean far = lw_length ((LwVec){ dx, dy }) > DRAG_PIXELS;
  if (self->panning && (far || !self->fitted))
    lw_dungeon_view_pin (self, self->grip, hand->pixel);
  if (!hand->down || (!far && !hand->dragged)
      || (hand->at.x == hand->last.x && hand->at.y == hand->last.y))
    return;
  hand->dragged = TRUE;
  if (self->tool->actions->drag)
    self->tool->actions->drag (hand);
  hand->last = hand->at;
}

static void
on_drag_end (LwDungeonView *self)
{
  if (self->hand.down && !self->hand.dragged)
    self->hand.at = self->hand.start; /* a click may slip over the edge of a tile */
  if (self->hand.down)
    self->tool->actions->release (&self->hand);
  self->panning = FALSE;
  lw_dungeon_hand_drop (&self->hand);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* Small steps add up until they make a whole pixel. */
static void
zoom_gently (LwDungeonView *self, double factor)
{
  self->pinch_zoom += (factor - 1) * self->camera.zoom;
  if (fabs (self->pinch_zoom) < 1)
    return;
  lw_dungeon_view_zoom_at (self, 1 + trunc (self->pinch_zoom) / self->camera.zoom,
                           self->hand.pixel);
  self->pinch_zoom = 0;
}

static void
pan (LwDungeonView *self, LwVec pixels)
{
  lw_dungeon_view_pin (self, lw_camera_to_plan (&self->camera, pixels), (LwVec){ 0 });
}

/* A wheel zooms. A touchpad pans with two fingers, and zooms with Ctrl or a pinch. */
static gboolean
on_scroll (LwDungeonView *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  const double pixels_per_notch = 25;
  gboolean wheel = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL;
  if (wheel && fabs (dy) >= 1)
    lw_dungeon_view_zoom_at (self, pow (ZOOM_PER_NOTCH, -dy), self->hand.pixel);
  else if (wheel
           || gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll))
                  & GDK_CONTROL_MASK)
    zoom_gently (self, pow (ZOOM_PER_NOTCH, wheel ? -dy : -dy / pixels_per_notch));
  else
    pan (self, (LwVec){ dx, dy });
  return TRUE;
}

static void
on_pinch_begin (LwDungeonView *self)
{
  self->pinch = 1;
}
static void
on_pinch (LwDungeonView *self, double scale)
{
  zoom_gently (self, scale / self->pinch);
  self->pinch = scale;
}

static void
escape (LwDungeonView *self)
{
  if (self->hand.down)
    lw_dungeon_hand_drop (&self->hand);
  else if (self->session->selected)
    lw_dungeon_session_select (self->session, NULL);
  else
    lw_dungeon_session_set_tool (self->session, lw_dungeon_tools);
}

static gboolean
on_key (LwDungeonView *self, guint key, guint code, GdkModifierType modifiers)
{
  LwSquare way = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                   (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || !self->session->shown)
    return FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (key == GDK_KEY_space)
    self->space_held = TRUE;
  else if (key == GDK_KEY_Escape)
    escape (self);
  else if (!way.x && !way.y)
    return FALSE;
  else if (self->session->selected && !self->hand.down)
    lw_dungeon_nudge_selection (self->session, way);
  else
    pan (self, lw_scale ((LwVec){ way.x, way.y }, KEY_PAN_PIXELS));
  return TRUE;
}

static void
on_key_released (LwDungeonView *self, guint key)
{
  if (key == GDK_KEY_space)
    self->space_held = FALSE;
}
static void
on_focus_left (LwDungeonView *self)
{
  self->space_held = FALSE;
}

static gpointer
add (LwDungeonView *self, gpointer controller)
{
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (controller));
  return controller;
}

void
lw_dungeon_view_add_input (LwDungeonView *self)
{
  GtkGestureSingle *drag = add (self, gtk_gesture_drag_new ());
  gtk_gesture_single_set_button (drag, 0);
  g_object_connect (drag, "swapped-signal::drag-begin", on_drag_begin, self,
                    "swapped-signal::drag-update", on_drag_update, self, "swapped-signal::drag-end",
                    on_drag_end, self, NULL);
  g_object_connect (add (self, gtk_event_controller_motion_new ()), "swapped-signal::motion",
                    on_motion, self, "swapped-signal::enter", on_motion, self,
                    "swapped-signal::leave", on_leave, self, NULL);
  g_object_connect (
      add (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES)),
      "swapped-signal::scroll", on_scroll, self, NULL);
  g_object_connect (add (self, gtk_gesture_zoom_new ()), "swapped-signal::begin", on_pinch_begin,
                    self, "swapped-signal::scale-changed", on_pinch, self, NULL);
  g_object_connect (add (self, gtk_event_controller_key_new ()), "swapped-signal::key-pressed",
                    on_key, self, "swapped-signal::key-released", on_key_released, self, NULL);
  g_object_connect (add (self, gtk_event_controller_focus_new ()), "swapped-signal::leave",
                    on_focus_left, self, NULL);
}
