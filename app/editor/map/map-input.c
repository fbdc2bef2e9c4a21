/* The pointer and the keys on the map. The tool has the first say; what it leaves pans. */
#include "app/editor/map/map-view-private.h"
#include "app/editor/map/pins.h"

#define DRAG_PIXELS 4
#define ZOOM_PER_NOTCH 1.3
#define KEY_PAN_PIXELS 80

static void
point_at (LwMapView *self, LwVec pixel)
{
  self->pointer = pixel;
  self->hand.at = lw_viewport_to_world (&self->view, pixel);
  self->hand.scale = self->view.scale;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "status");
}

static void
note_shift (LwMapView *self, gpointer controller)
{
  self->hand.unsnapped =
      (gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK) != 0;
}

/* Only a pen's axis counts: a touchpad may report a pressure too. */
static void
note_pressure (LwMapView *self, GtkGestureDrag *gesture)
{
  GdkEvent *event = gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture));
  double pressure = NAN;
  gboolean pen = event && gdk_event_get_device_tool (event)
                 && gdk_event_get_axis (event, GDK_AXIS_PRESSURE, &pressure);
  self->hand.pressure = pen ? lw_clamp (pressure, 0, 1) : NAN;
  self->hand.hardest = fmax (self->hand.hardest, self->hand.pressure);
}

/* The tools that draw work through the pins, since a problem is a likely place to draw at. */
static int
pin_under_pointer (LwMapView *self)
{
  const LwPlan *plan = lw_map_view_pinned_plan (self);
  return plan && !self->tool->kind ? lw_pins_find (&self->view, plan, self->pointer) : -1;
}

static void
on_motion (LwMapView *self, double x, double y, GtkEventController *motion)
{
  note_shift (self, motion);
  self->hand.over_map = TRUE;
  if (self->drag)
    return;
  point_at (self, (LwVec){ x, y });
  if (self->tool->actions->hover)
    self->tool->actions->hover (&self->hand);
}
static void
on_leave (LwMapView *self)
{
  self->hand.over_map = FALSE;
  point_at (self, self->pointer);
}

static guint
button_of (GtkGestureDrag *gesture)
{
  return gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture));
}

static void
on_drag_begin (LwMapView *self, double x, double y, GtkGestureDrag *gesture)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  lw_history_end_gesture (self->session->history);
  point_at (self, (LwVec){ x, y });
  note_shift (self, gesture);
  self->hand.hardest = NAN;
  note_pressure (self, gesture);
  self->hand.start = self->hand.at;
  self->hand.dragged = FALSE;
  self->drag = button_of (gesture) == GDK_BUTTON_PRIMARY && !self->space_held
                       && pin_under_pointer (self) < 0 && self->tool->actions->press (&self->hand)
                   ? LW_DRAG_TOOL
                   : LW_DRAG_PAN;
}

static void
on_drag_update (LwMapView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  LwVec start;
  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  point_at (self, lw_add (start, (LwVec){ dx, dy }));
  note_shift (self, gesture);
  note_pressure (self, gesture);
  self->hand.dragged |= lw_length ((LwVec){ dx, dy }) > DRAG_PIXELS;
  if (self->hand.dragged && self->drag == LW_DRAG_TOOL)
    self->tool->actions->drag (&self->hand);
  if (self->hand.dragged && self->drag == LW_DRAG_PAN)
    lw_map_view_pin (self, self->hand.start, self->pointer);
}

static void
on_drag_end (LwMapView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  const LwToolActions *actions = self->tool->actions;
  gboolean clicked = self->drag == LW_DRAG_PAN && !self->hand.dragged && !self->space_held;
  int pin = clicked && button_of (gesture) == GDK_BUTTON_PRIMARY ? pin_under_pointer (self) : -1;
  if (pin >= 0)
    g_signal_emit_by_name (self, "pin", pin);
  else if (self->drag == LW_DRAG_TOOL || (clicked && button_of (gesture) == GDK_BUTTON_PRIMARY))
    actions->release (&self->hand);
  else if (clicked && button_of (gesture) == GDK_BUTTON_SECONDARY && actions->other_click)
    actions->other_click (&self->hand);
  self->drag = LW_DRAG_NONE;
  lw_history_end_gesture (self->session->history);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* A wheel zooms. A touchpad pans with two fingers, and zooms with Ctrl or a pinch. */
static gboolean
on_scroll (LwMapView *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  const double pixels_per_notch = 25;
  if (gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL)
    lw_map_view_zoom_at (self, pow (ZOOM_PER_NOTCH, -dy), self->pointer);
  else if (gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll))
           & GDK_CONTROL_MASK)
    lw_map_view_zoom_at (self, pow (ZOOM_PER_NOTCH, -dy / pixels_per_notch), self->pointer);
  else
    lw_map_view_pin (self,
                     lw_viewport_to_world (&self->view, lw_add (self->pointer, (LwVec){ dx, dy })),
                     self->pointer);
  return TRUE;
}

static void
on_pinch_begin (LwMapView *self)
{
  self->pinch = 1;
}
static void
on_pinch (LwMapView *self, double scale)
{
  lw_map_view_zoom_at (self, scale / self->pinch, self->pointer);
  self->pinch = scale;
}

gboolean
lw_map_view_is_drawing (LwMapView *self)
{
  return self->hand.points->len > 0;
}

gboolean
lw_map_view_take_back_point (LwMapView *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return self->hand.points->len > 0 && self->tool->actions->key (&self->hand, GDK_KEY_BackSpace);
}

gboolean
lw_map_view_put_down_tool (LwMapView *self)
{
  const LwFeature *pattern = lw_session_pattern (self->session);
  if (!pattern || self->hand.points->len < lw_feature_fewest_points (pattern))
    return TRUE;
  self->tool->actions->key (&self->hand, GDK_KEY_Return);
  return self->hand.points->len == 0;
}

static gboolean
on_key (LwMapView *self, guint key, guint code, GdkModifierType modifiers)
{
  LwVec way = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                (key == GDK_KEY_Up) - (key == GDK_KEY_Down) };
  gtk_widget_queue_draw (GTK_WIDGET (self));
  /* Ctrl+Z comes here only while the window has nothing to undo. */
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return key == GDK_KEY_z && lw_map_view_take_back_point (self);
  if (key == GDK_KEY_space)
    self->space_held = TRUE;
  else if (lw_length (way) > 0)
    lw_map_view_go_to (self, lw_step (self->view.centre, way, KEY_PAN_PIXELS * self->view.scale));
  else if (key == GDK_KEY_Escape && self->drag == LW_DRAG_TOOL)
    {
      lw_session_travel (self->session, lw_history_abandon_gesture);
      lw_hand_drop (&self->hand);
      self->drag = LW_DRAG_NONE;
    }
  else
    return self->tool->actions->key && self->tool->actions->key (&self->hand, key);
  return TRUE;
}

static void
on_key_released (LwMapView *self, guint key)
{
  if (key == GDK_KEY_space)
    self->space_held = FALSE;
}
static void
on_focus_left (LwMapView *self)
{
  self->space_held = FALSE;
}

static gpointer
add (LwMapView *self, gpointer controller)
{
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (controller));
  return controller;
}

void
lw_map_view_add_input (LwMapView *self)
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
