#include "app/editor/species/preview.h"

#include "formats/map/portrait.h"

#define SYMBOL_SIDE 150 /* pixels */
#define TURN_PER_PIXEL 0.012
#define KEY_STEP 20 /* pixels of a drag */
#define STEEPEST_TILT 1.5

/* What is to be shown. The worker is given a copy, and fills in the rest. */
typedef struct
{
  char *rules;
  int generations, variant;
  guint64 seed;
  guint32 colour;
  double turn, tilt;
  int width, height, scale;
  gboolean regrow;
  guint subject; /* rises with each species */

  LwModel *model; /* the last without a fault */
  char *fault;
  cairo_surface_t *round, *above;
} Sitting;

struct _LwPreview
{
  GtkBox parent;
  GtkWidget *view, *symbol;
  Sitting now;
  gboolean working, outdated;
  LwVec dragged;
};

G_DEFINE_FINAL_TYPE (LwPreview, lw_preview, GTK_TYPE_BOX)

static void
drop_tree (Sitting *sitting)
{
  g_clear_pointer (&sitting->model, lw_model_unref);
  g_clear_pointer (&sitting->round, cairo_surface_destroy);
  g_clear_pointer (&sitting->above, cairo_surface_destroy);
}

static void
free_sitting (gpointer data)
{
  Sitting *sitting = data;
  drop_tree (sitting);
  g_free (sitting->rules);
  g_free (sitting->fault);
  g_free (sitting);
}

static void
work (GTask *task, gpointer preview, gpointer data, GCancellable *cancellable)
{
  Sitting *sitting = data;
  g_autoptr (LwModel) grown =
      sitting->regrow ? lw_model_new_seeded (sitting->rules, sitting->generations, sitting->seed)
                      : NULL;
  sitting->fault = grown ? g_strdup (grown->fault) : NULL;
  if (grown && !grown->fault)
    {
      drop_tree (sitting);
      sitting->model = g_steal_pointer (&grown);
    }
  if (sitting->model)
    {
      int scale = sitting->scale;
      LwPortrait portrait = { sitting->model, sitting->variant, sitting->colour,
                              scale * sitting->width, scale * sitting->height };
      sitting->round = lw_portrait_in_the_round (&portrait, sitting->turn, sitting->tilt);
      portrait.width = portrait.height = scale * SYMBOL_SIDE;
      sitting->above = lw_portrait_from_above (&portrait);
    }
  g_task_return_boolean (task, TRUE);
}

static void redraw (LwPreview *self);

static void
on_done (GObject *object, GAsyncResult *result, gpointer unused)
{
  LwPreview *self = LW_PREVIEW (object);
  Sitting *done = g_task_get_task_data (G_TASK (result));
  self->working = FALSE;
  if (!self->view)
    return;
  if (done->subject == self->now.subject)
    {
      drop_tree (&self->now);
      self->now.model = g_steal_pointer (&done->model);
      self->now.round = g_steal_pointer (&done->round);
      self->now.above = g_steal_pointer (&done->above);
      gtk_widget_queue_draw (self->view);
      gtk_widget_queue_draw (self->symbol);
    }
  if (done->regrow && !self->now.regrow)
    g_signal_emit_by_name (self, "grown", done->fault);
  if (self->outdated)
    redraw (self);
}

/* One sitting at a time: all that is asked for meanwhile is done in the next. */
static void
redraw (LwPreview *self)
{
  self->outdated = TRUE;
  if (self->working || !self->now.rules)
    return;
  Sitting *next = g_memdup2 (&self->now, sizeof self->now);
  next->rules = g_strdup (next->rules);
  next->model = next->model ? g_atomic_rc_box_acquire (next->model) : NULL;
  next->round = next->above = NULL;
  next->width = MAX (gtk_widget_get_width (self->view), 1);
  next->height = MAX (gtk_widget_get_height (self->view), 1);
  next->scale = gtk_widget_get_scale_factor (self->view);
  self->outdated = self->now.regrow = FALSE;
  self->working = TRUE;
  g_autoptr (GTask) task = g_task_new (self, NULL, on_done, NULL);
  g_task_set_task_data (task, next, free_sitting);
  g_task_run_in_thread (task, work);
}

void
lw_preview_show (LwPreview *self, const char *rules, int generations, guint64 seed, guint32 colour)
{
  Sitting *now = &self->now;
  gboolean regrow =
      g_strcmp0 (rules, now->rules) != 0 || generations != now->generations || seed != now->seed;
  if (!regrow && colour == now->colour)
    return;
  g_free (now->rules);
  now->rules = g_strdup (rules);
  now->generations = generations;
  now->seed = seed;
  now->colour = colour;
  now->regrow |= regrow;
  redraw (self);
}

void
lw_preview_clear (LwPreview *self)
{
  g_clear_pointer (&self->now.model, lw_model_unref);
  g_clear_pointer (&self->now.rules, g_free);
  self->now.subject++;
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  cairo_surface_t *picture = *(cairo_surface_t **) data;
  if (!picture)
    return;
  cairo_scale (cr, (double) width / cairo_image_surface_get_width (picture),
               (double) height / cairo_image_surface_get_height (picture));
  cairo_set_source_surface (cr, picture, 0, 0);
  cairo_paint (cr);
}

static void
turn_by (LwPreview *self, LwVec pixels)
{
  self->now.turn -= TURN_PER_PIXEL * pixels.x;
  self->now.tilt = lw_clamp (self->now.tilt + TURN_PER_PIXEL * pixels.y, 0, STEEPEST_TILT);
  redraw (self);
}

static void
on_drag_begin (LwPreview *self)
{
  self->dragged = (LwVec){ 0, 0 };
  gtk_widget_grab_focus (self->view);
}

static void
on_drag (LwPreview *self, double x, double y)
{
  turn_by (self, lw_sub ((LwVec){ x, y }, self->dragged));
  self->dragged = (LwVec){ x, y };
}

static gboolean
on_key (LwPreview *self, guint key)
{
  LwVec way = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
  if (lw_length (way) == 0)
    return FALSE;
  turn_by (self, lw_scale (way, KEY_STEP));
  return TRUE;
}

static void
on_another (LwPreview *self)
{
  self->now.variant = (self->now.variant + 1) % LW_VARIANTS;
  redraw (self);
}

static GtkWidget *
make_area (const char *label, cairo_surface_t **picture)
{
  GtkWidget *area =
      g_object_new (GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG,
                    "content-width", SYMBOL_SIDE, "content-height", SYMBOL_SIDE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (area), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw, picture, NULL);
  return area;
}

static void
lw_preview_init (LwPreview *self)
{
  self->now.tilt = 0.15;
  self->view = make_area (_ ("Tree"), &self->now.round);
  self->symbol = make_area (_ ("Map symbol"), &self->now.above);
  g_object_set (self->view, "vexpand", TRUE, "focusable", TRUE, NULL);
  gtk_widget_set_cursor_from_name (self->view, "grab");
  g_signal_connect_swapped (self->view, "resize", G_CALLBACK (redraw), self);
  gtk_widget_add_controller (self->view,
                             g_object_connect (gtk_gesture_drag_new (),
                                               "swapped-signal::drag-begin", on_drag_begin, self,
                                               "swapped-signal::drag-update", on_drag, self, NULL));
  gtk_widget_add_controller (self->view,
                             g_object_connect (gtk_event_controller_key_new (),
                                               "swapped-signal::key-pressed", on_key, self, NULL));

  GtkBox *below = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12));
  GtkBox *words = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                12, "valign", GTK_ALIGN_CENTER, NULL);
  gtk_box_append (words,
                  g_object_new (GTK_TYPE_LABEL, "label",
                                _ ("Drag the tree to turn it. The map shows it from above."),
                                "wrap", TRUE, "xalign", 0.F, "max-width-chars", 20, "css-classes",
                                (const char *[]){ "dim-label", "caption", NULL }, NULL));
  gtk_box_append (words, g_object_connect (gtk_button_new_with_label (_ ("Another Tree")),
                                           "swapped-signal::clicked", on_another, self, NULL));
  gtk_box_append (below, self->symbol);
  gtk_box_append (below, GTK_WIDGET (words));
  gtk_box_append (GTK_BOX (self), self->view);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (below));
}

static void
dispose (GObject *object)
{
  LwPreview *self = LW_PREVIEW (object);
  self->view = self->symbol = NULL;
  g_clear_pointer (&self->now.rules, g_free);
  drop_tree (&self->now);
  G_OBJECT_CLASS (lw_preview_parent_class)->dispose (object);
}

static void
lw_preview_class_init (LwPreviewClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  g_signal_new ("grown", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_STRING);
}
