#include "app/editor/dungeon/view/marks.h"
#include "app/editor/dungeon/view/view-private.h"

#define NEAREST_ZOOM 96    /* pixels a tile */
#define VISIT_ZOOM 16      /* at least, to look at a fault */
#define WALK_ZOOM 32       /* at least, to begin a walk */
#define EDGE_PIXELS 8      /* round a plan that is fitted */
#define FRESH_TILES 6      /* round the pointer, that are painted without waiting for the worker */
#define GLIDE_SECONDS 0.04 /* in which the player makes up most of its lag */
#define FOLLOW_SECONDS 0.12

G_DEFINE_FINAL_TYPE (LwDungeonView, lw_dungeon_view, GTK_TYPE_WIDGET)

static void
settle (LwDungeonView *self)
{
  const LwDungeon *plan = self->session->shown;
  LwCamera *camera = &self->camera;
  if (plan && self->fitted)
    {
      double zoom = lw_min ((camera->size.x - 2 * EDGE_PIXELS) / plan->columns,
                            (camera->size.y - 2 * EDGE_PIXELS) / plan->rows);
      camera->zoom = (int) lw_clamp (zoom, 1, NEAREST_ZOOM);
      camera->centre = (LwVec){ plan->columns / 2.0, plan->rows / 2.0 };
    }
  if (plan)
    camera->centre = lw_box_nearest ((LwBox){ 0, 0, plan->columns, plan->rows }, camera->centre);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lw_dungeon_view_point (LwDungeonView *self, LwVec pixel)
{
  const LwDungeon *plan = self->session->shown;
  LwSquare at = lw_camera_square (&self->camera, pixel);
  self->hand.pixel = pixel;
  self->hand.over_plan = plan && self->hovered && lw_dungeon_holds (plan, at);
  if (plan)
    self->hand.at =
        (LwSquare){ CLAMP (at.x, 0, plan->columns - 1), CLAMP (at.y, 0, plan->rows - 1) };
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "pointed");
}

static void
moved (LwDungeonView *self, gboolean fitted)
{
  self->fitted = fitted;
  settle (self);
  lw_dungeon_view_point (self, self->hand.pixel);
}

void
lw_dungeon_view_fit (LwDungeonView *self)
{
  moved (self, TRUE);
}

void
lw_dungeon_view_pin (LwDungeonView *self, LwVec place, LwVec pixel)
{
  LwCamera *camera = &self->camera;
  camera->centre =
      lw_step (place, lw_sub (lw_scale (camera->size, 0.5), pixel), 1.0 / camera->zoom);
  moved (self, FALSE);
}

void
lw_dungeon_view_zoom_at (LwDungeonView *self, double factor, LwVec pixel)
{
  LwVec place = lw_camera_to_plan (&self->camera, pixel);
  double zoom = self->camera.zoom * factor;
  self->camera.zoom = (int) lw_clamp (factor > 1 ? ceil (zoom) : floor (zoom), 1, NEAREST_ZOOM);
  lw_dungeon_view_pin (self, place, pixel);
}

void
lw_dungeon_view_zoom (LwDungeonView *self, double factor)
{
  lw_dungeon_view_zoom_at (self, factor, lw_scale (self->camera.size, 0.5));
}

void
lw_dungeon_view_visit (LwDungeonView *self, LwSquare at)
{
  self->camera.zoom = MAX (self->camera.zoom, VISIT_ZOOM);
  self->camera.centre = lw_square_middle (at);
  moved (self, FALSE);
}

gboolean
lw_dungeon_view_get_pointer (LwDungeonView *self, LwSquare *at)
{
  *at = self->hand.at;
  return self->hand.over_plan;
}

static gboolean
glide (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LwDungeonView *self = LW_DUNGEON_VIEW (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);
  double seconds = lw_max ((double) (now - self->glided) / G_USEC_PER_SEC, 0);
  LwVec goal = lw_square_middle (self->session->tour->walker->at);
  self->glided = now;
  self->player = lw_between (goal, self->player, exp (-seconds / GLIDE_SECONDS));
  self->camera.centre = lw_between (goal, self->camera.centre, exp (-seconds / FOLLOW_SECONDS));
  if (lw_distance (self->camera.centre, goal) * self->camera.zoom < 1
      && lw_distance (self->player, goal) * self->camera.zoom < 1)
    {
      self->player = self->camera.centre = goal;
      self->glide = 0;
    }
  moved (self, FALSE);
  return self->glide != 0;
}

/* A walk has a view of its own, and gives the designer's back. */
static void
follow_walker (LwDungeonView *self)
{
  const LwTour *tour = self->session->tour;
  if (tour && !self->walking)
    {
      self->before = self->camera;
      self->was_fitted = self->fitted;
      self->fitted = FALSE;
      self->camera.zoom = MAX (self->camera.zoom, WALK_ZOOM);
      self->player = self->camera.centre = lw_square_middle (tour->walker->at);
    }
  if (!tour && self->walking)
    {
      self->camera = (LwCamera){ self->before.centre, self->before.zoom, self->camera.size };
      self->fitted = self->was_fitted;
      if (self->glide)
        gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->glide);
      self->glide = 0;
    }
  if (tour && !self->glide)
    {
      self->glided = g_get_monotonic_time ();
      self->glide = gtk_widget_add_tick_callback (GTK_WIDGET (self), glide, NULL, NULL);
    }
  self->walking = tour != NULL;
}

static void
on_changed (LwDungeonView *self)
{
  const LwDungeonSession *session = self->session;
  if (self->hand.down && (!session->shown || session->tour || session->tool != self->tool))
    lw_dungeon_hand_drop (&self->hand);
  follow_walker (self);
  if (!session->shown)
    lw_canvas_clear (self->canvas);
  gtk_widget_set_cursor_from_name (
      GTK_WIDGET (self), session->tour || session->tool == lw_dungeon_tools ? NULL : "crosshair");
  moved (self, self->fitted || !session->id);
}

static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LwDungeonView *self = LW_DUNGEON_VIEW (widget);
  const LwDungeonSession *session = self->session;
  const LwCamera *camera = &self->camera;
  const LwDungeonHand *hand = &self->hand;
  const LwDungeon *plan = session->tour ? session->tour->shown : session->shown;
  if (!plan)
    return;
  gboolean stages = session->shows_stages && lw_dungeon_find_prop (session->shown, LW_PROP_GATE);
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) camera->size.x, (float) camera->size.y));
  lw_canvas_draw (self->canvas, cr, camera, plan, stages);
  if (session->draft)
    {
      cairo_save (cr);
      lw_camera_apply (camera, cr);
      lw_canvas_paint (cr, plan, lw_rect_round (hand->at, FRESH_TILES), stages);
      cairo_restore (cr);
    }
  if (session->tour)
    lw_mark_player (cr, camera, self->player, session->tour->facing);
  else
    {
      lw_mark_edits (cr, camera, session, hand->moved ? hand->moved : session->selected);
      session->tool->actions->draw (hand, cr);
      lw_mark_faults (cr, camera, plan, session->marked_fault);
    }
  cairo_destroy (cr);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LW_DUNGEON_VIEW (widget)->camera.size = (LwVec){ width, height };
  settle (LW_DUNGEON_VIEW (widget));
}

void
lw_dungeon_view_attach (LwDungeonView *self, LwDungeonSession *session)
{
  self->session = self->hand.session = g_object_ref (session);
  g_signal_connect_object (session, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
}

static void
finalize (GObject *object)
{
  LwDungeonView *self = LW_DUNGEON_VIEW (object);
  lw_canvas_free (self->canvas);
  lw_dungeon_hand_drop (&self->hand);
  g_object_unref (self->session);
  G_OBJECT_CLASS (lw_dungeon_view_parent_class)->finalize (object);
}

static void
lw_dungeon_view_class_init (LwDungeonViewClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  widget->snapshot = snapshot;
  widget->size_allocate = size_allocate;
  gtk_widget_class_set_css_name (widget, "dungeonview");
  gtk_widget_class_set_accessible_role (widget, GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("pointed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("pin", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
lw_dungeon_view_init (LwDungeonView *self)
{
  self->canvas = lw_canvas_new (GTK_WIDGET (self));
  self->camera.zoom = 1;
  self->fitted = TRUE;
  self->hand.camera = &self->camera;
  g_object_set (self, "focusable", TRUE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
  lw_dungeon_view_add_input (self);
}
