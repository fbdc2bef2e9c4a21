#include "app/editor/map/differences.h"
#include "app/editor/map/map-view-private.h"
#include "app/editor/map/overlay.h"
#include "app/editor/map/pins.h"

#define CLOSEST_SCALE 0.08 /* metres a pixel */
#define VISITING_SCALE 2.5
#define FRAMING_ROOM 1.5 /* the view's size, to that of what it frames */
#define GLIDE_SECONDS 0.05
#define REPLAY_SECONDS 9.0

G_DEFINE_FINAL_TYPE (LwMapView, lw_map_view, GTK_TYPE_WIDGET)

static LwBox
world_box (LwMapView *self)
{
  return lw_world_box (lw_session_world (self->session));
}

void
lw_map_view_pin (LwMapView *self, LwVec place, LwVec pixel)
{
  self->pinned = place;
  self->pin = pixel;
  self->fitted = FALSE;
  lw_viewport_pin (&self->view, place, pixel);
  self->view.centre = lw_box_nearest (world_box (self), self->view.centre);
  self->hand.at = lw_viewport_to_world (&self->view, self->pointer);
  self->hand.scale = self->view.scale;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static double
replay_progress (const LwMapView *self)
{
  return self->replay_start ? (double) (g_get_monotonic_time () - self->replay_start)
                                  / G_USEC_PER_SEC / REPLAY_SECONDS
                            : 1;
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LwMapView *self = LW_MAP_VIEW (widget);
  gint64 now = g_get_monotonic_time ();
  double left = log (self->goal_scale / self->view.scale),
         share = 1 - exp ((double) (self->last_tick - now) / G_USEC_PER_SEC / GLIDE_SECONDS);
  self->last_tick = now;
  if (left != 0)
    {
      self->view.scale =
          fabs (left) < 0.004 ? self->goal_scale : self->view.scale * exp (left * share);
      lw_map_view_pin (self, self->pinned, self->pin);
    }
  gtk_widget_queue_draw (widget);
  if (left != 0 || replay_progress (self) < 1)
    return G_SOURCE_CONTINUE;
  self->tick = 0;
  g_signal_emit_by_name (self, "status");
  return G_SOURCE_REMOVE;
}

static void
animate (LwMapView *self)
{
  if (self->tick)
    return;
  self->last_tick = g_get_monotonic_time ();
  self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}

void
lw_map_view_zoom_at (LwMapView *self, double factor, LwVec pixel)
{
  self->goal_scale = lw_clamp (self->goal_scale / factor, CLOSEST_SCALE,
                               2 * lw_viewport_scale_for (&self->view, world_box (self)));
  lw_map_view_pin (self, lw_viewport_to_world (&self->view, pixel), pixel);
  animate (self);
}

void
lw_map_view_zoom (LwMapView *self, double factor)
{
  lw_map_view_zoom_at (self, factor, lw_scale (self->view.size, 0.5));
}
void
lw_map_view_go_to (LwMapView *self, LwVec place)
{
  lw_map_view_pin (self, place, lw_scale (self->view.size, 0.5));
}

void
lw_map_view_visit (LwMapView *self, LwVec place)
{
  self->goal_scale = lw_min (self->goal_scale, VISITING_SCALE);
  lw_map_view_go_to (self, lw_box_nearest (world_box (self), place));
  animate (self);
}

void
lw_map_view_frame (LwMapView *self, LwBox box)
{
  lw_map_view_visit (self, lw_box_centre (box));
  self->goal_scale =
      lw_min (lw_max (self->goal_scale, FRAMING_ROOM * lw_viewport_scale_for (&self->view, box)),
              lw_viewport_scale_for (&self->view, world_box (self)));
}

void
lw_map_view_show_differences (LwMapView *self, const LwComparison *comparison)
{
  g_clear_pointer (&self->comparison, lw_comparison_unref);
  self->comparison = comparison ? lw_comparison_ref (comparison) : NULL;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lw_map_view_mark_pin (LwMapView *self, int index)
{
  self->marked_pin = index;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

gboolean
lw_map_view_shows_high (LwMapView *self, LwVec place)
{
  return place.y > self->view.centre.y;
}

const LwPlan *
lw_map_view_pinned_plan (LwMapView *self)
{
  const LwPlan *plan = lw_generator_plan (self->session->generator);
  return plan && !plan->draft && self->show_sketch ? plan : NULL;
}

void
lw_map_view_fit (LwMapView *self)
{
  self->view.scale = self->goal_scale = lw_viewport_scale_for (&self->view, world_box (self));
  lw_map_view_go_to (self, lw_box_centre (world_box (self)));
  self->fitted = TRUE;
}

void
lw_map_view_set_style (LwMapView *self, LwMapStyle style)
{
  self->style = style;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}
LwBox
lw_map_view_get_box (LwMapView *self)
{
  return lw_viewport_box (&self->view);
}

LwMapStyle
lw_map_view_get_style (LwMapView *self)
{
  return self->style;
}
void
lw_map_view_show_sketch (LwMapView *self, gboolean show)
{
  self->show_sketch = show;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lw_map_view_show_names (LwMapView *self, gboolean show)
{
  self->show_names = show;
  lw_names_clear (self->names);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lw_map_view_show_trails (LwMapView *self, gboolean show, gboolean replay)
{
  self->show_trails = show;
  self->replay_start = show && replay ? g_get_monotonic_time () : 0;
  animate (self);
}

gboolean
lw_map_view_get_pointer (LwMapView *self, LwVec *at)
{
  *at = self->hand.at;
  return self->hand.over_map && lw_box_holds (world_box (self), *at);
}
gboolean
lw_map_view_is_busy (LwMapView *self)
{
  return self->tick || lw_tiles_are_busy (self->tiles) || lw_names_are_busy (self->names)
         || lw_wash_is_busy (self->wash) || lw_pictures_are_busy (self->session->pictures)
         || self->drawn != lw_generator_plan (self->session->generator);
}

static void
tell_status (gpointer data)
{
  LwMapView *self = data;
  self->status_idle = 0;
  g_signal_emit_by_name (self, "status");
}

static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LwMapView *self = LW_MAP_VIEW (widget);
  const LwPlan *plan = lw_generator_plan (self->session->generator);
  gboolean was_busy = lw_map_view_is_busy (self);
  self->drawn = plan;
  if (plan)
    lw_tiles_draw (self->tiles, snapshot, plan, self->style, &self->view,
                   gtk_widget_get_scale_factor (widget));

  if (self->session->shows_edits)
    lw_wash_draw (self->wash, snapshot, lw_session_world (self->session), &self->view);
  else
    lw_wash_clear (self->wash);

  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) self->view.size.x, (float) self->view.size.y));
  if (self->show_sketch)
    lw_pictures_draw (self->session->pictures, cr, &self->view, lw_session_world (self->session));
  if (plan && self->show_trails)
    {
      g_autoptr (GPtrArray) trails = lw_plan_trails (plan);
      lw_overlay_trails (cr, &self->view, trails, replay_progress (self));
    }
  if (self->show_sketch)
    lw_overlay_sketch (cr, &self->view, self->session);
  LW_FOR_EACH (const LwFeature, region, self->session->pending)
    lw_overlay_feature (cr, &self->view, region, LW_LOOK_HOVERED);
  if (self->comparison)
    lw_differences_draw (cr, &self->view, self->comparison);
  if (plan && self->show_names)
    {
      lw_names_request (self->names, plan, self->goal_scale);
      lw_names_draw (self->names, cr, &self->view, gtk_widget_get_scale_factor (widget));
    }
  if (lw_map_view_pinned_plan (self))
    lw_pins_draw (cr, &self->view, plan, self->marked_pin);
  self->tool->actions->draw (&self->hand, cr, &self->view);
  cairo_destroy (cr);
  /* Other widgets may not be changed while this one is drawn. */
  if (was_busy != lw_map_view_is_busy (self) && !self->status_idle)
    self->status_idle = g_idle_add_once (tell_status, self);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LwMapView *self = LW_MAP_VIEW (widget);
  self->view.size = (LwVec){ width, height };
  if (self->fitted)
    lw_map_view_fit (self);
}

static void
on_painted (LwMapView *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "status");
}
static void
on_opened (LwMapView *self)
{
  lw_tiles_clear (self->tiles);
  lw_names_clear (self->names);
  lw_wash_clear (self->wash);
  lw_hand_drop (&self->hand);
  lw_map_view_fit (self);
}

static void
on_changed (LwMapView *self)
{
  lw_hand_forget_hover (&self->hand);
  if (self->tool != self->session->tool)
    {
      self->tool = self->session->tool;
      self->drag = LW_DRAG_NONE;
      lw_hand_drop (&self->hand);
      gtk_widget_set_cursor_from_name (GTK_WIDGET (self), self->tool->kind ? "crosshair" : NULL);
    }
  if (self->fitted)
    lw_map_view_fit (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lw_map_view_attach (LwMapView *self, LwSession *session)
{
  self->session = self->hand.session = g_object_ref (session);
  g_signal_connect_object (session, "opened", G_CALLBACK (on_opened), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session->generator, "changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session->pictures, "changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  on_changed (self);
}

static void
finalize (GObject *object)
{
  LwMapView *self = LW_MAP_VIEW (object);
  g_clear_handle_id (&self->status_idle, g_source_remove);
  lw_hand_drop (&self->hand);
  lw_tiles_clear (self->tiles);
  g_array_unref (self->hand.points);
  g_object_unref (self->tiles);
  g_object_unref (self->names);
  g_object_unref (self->wash);
  g_clear_pointer (&self->comparison, lw_comparison_unref);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (lw_map_view_parent_class)->finalize (object);
}

static void
lw_map_view_class_init (LwMapViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  widget_class->snapshot = snapshot;
  widget_class->size_allocate = size_allocate;
  gtk_widget_class_set_css_name (widget_class, "mapview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("status", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("pin", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_INT);
}

static void
lw_map_view_init (LwMapView *self)
{
  self->tiles = lw_tiles_new ();
  self->hand.points = lw_line_new ();
  self->names = lw_names_new ();
  self->wash = lw_wash_new ();
  self->marked_pin = -1;
  self->show_sketch = self->show_names = self->fitted = TRUE;
  self->view.scale = self->goal_scale = 1;
  g_signal_connect_object (self->tiles, "painted", G_CALLBACK (on_painted), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->names, "placed", G_CALLBACK (on_painted), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->wash, "painted", G_CALLBACK (on_painted), self, G_CONNECT_SWAPPED);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  lw_map_view_add_input (self);
}
