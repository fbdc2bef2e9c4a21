#include "app/editor/arena/front-plot.h"

#include "app/editor/plots/pen.h"

#define REACH 22 /* pixels from the pointer to a map */
#define TICKS 5
#define LEGEND_ROW 18 /* pixels */

struct _LwFrontPlot
{
  GtkDrawingArea parent;
  LwFront *front;
  LwLayout *adopted;
  LwAim across, up;
  int pointed;
  LwVec pointer;
};

G_DEFINE_FINAL_TYPE (LwFrontPlot, lw_front_plot, GTK_TYPE_DRAWING_AREA)

typedef enum
{
  MARK_BEST,
  MARK_OTHER,
  MARK_ADOPTED,
  MARK_DEFAULT,
  MARK_POINTED
} Mark;

static int
count (const LwFrontPlot *self)
{
  return self->front ? (int) self->front->layouts->len : 0;
}

static LwVec
value_of (const LwFrontPlot *self, const LwLayout *layout)
{
  return (LwVec){ layout->aims[self->across], layout->aims[self->up] };
}

static LwVec
value_at (const LwFrontPlot *self, int index)
{
  return value_of (self, self->front->layouts->pdata[index]);
}

static gboolean
is_beaten (const LwFrontPlot *self, int index)
{
  LwVec own = value_at (self, index);
  for (int i = 0; i < count (self); i++)
    {
      LwVec other = value_at (self, i);
      if (other.x >= own.x && other.y >= own.y && (other.x > own.x || other.y > own.y))
        return TRUE;
    }
  return FALSE;
}

/* Whether a comes before b, going east or going up. No two maps tie. */
static gboolean
precedes (const LwFrontPlot *self, int a, int b, gboolean upward)
{
  LwVec by = lw_sub (value_at (self, b), value_at (self, a));
  double first = upward ? by.y : by.x, second = upward ? by.x : by.y;
  return first != 0 ? first > 0 : second != 0 ? second > 0 : a < b;
}

/* The next map from `from` in that order or against it, or -1. From -1, it is the first. */
static int
next_map (const LwFrontPlot *self, int from, gboolean upward, gboolean forward, gboolean only_best)
{
  int next = -1;
  for (int i = 0; i < count (self); i++)
    if (i != from && (from < 0 || precedes (self, from, i, upward) == forward)
        && (next < 0 || precedes (self, i, next, upward) == forward)
        && !(only_best && is_beaten (self, i)))
      next = i;
  return next;
}

static LwAxes
lay_out (LwFrontPlot *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  LwPen pen = lw_pen_of (widget);
  LwBox box = count (self) ? LW_NO_BOX : (LwBox){ 0, 0, 1, 1 };
  for (int i = 0; i < count (self); i++)
    box = lw_box_include (box, value_at (self, i));
  if (self->adopted)
    box = lw_box_include (box, value_of (self, self->adopted));
  return lw_axes_lay_out (&pen,
                          lw_axis_fit (_ (lw_aims[self->across].label), box.x0, box.x1, TICKS),
                          lw_axis_fit (_ (lw_aims[self->up].label), box.y0, box.y1, TICKS),
                          (LwBox){ 0, 0, gtk_widget_get_width (widget),
                                   gtk_widget_get_height (widget) - 2.4 * LEGEND_ROW });
}

static void
theme_ink (GtkWidget *widget, cairo_t *cr, const char *name, double alpha)
{
  GdkRGBA ink = { 0 };
  gtk_style_context_lookup_color (gtk_widget_get_style_context (widget), name, &ink);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, alpha);
}

static void
draw_mark (GtkWidget *widget, cairo_t *cr, LwVec at, Mark mark)
{
  LwPen pen = lw_pen_of (widget);
  static const double radii[] = { 4.5, 3, 8, 7.5, 13 };
  cairo_new_path (cr);
  for (int k = 0; mark == MARK_DEFAULT && k < 4; k++)
    cairo_line_to (cr, at.x + radii[mark] * cos (k * G_PI / 2),
                   at.y + radii[mark] * sin (k * G_PI / 2));
  if (mark != MARK_DEFAULT)
    cairo_arc (cr, at.x, at.y, radii[mark], 0, 2 * G_PI);
  cairo_close_path (cr);
  if (mark == MARK_BEST || mark == MARK_POINTED)
    theme_ink (widget, cr, "accent_color", mark == MARK_BEST ? 1 : 0.3);
  else if (mark == MARK_ADOPTED)
    cairo_set_source_rgb (cr, 0.93, 0.42, 0);
  else
    lw_plot_ink (&pen, cr, mark == MARK_OTHER ? 0.35 : 1);
  cairo_set_line_width (cr, mark == MARK_ADOPTED ? 2.5 : 1.3);
  (mark == MARK_ADOPTED || mark == MARK_DEFAULT ? cairo_stroke : cairo_fill) (cr);
}

static void
draw_legend (GtkWidget *widget, cairo_t *cr, double right, double bottom)
{
  LwPen pen = lw_pen_of (widget);
  const char *labels[] = { _ ("Unbeaten in these two"), _ ("Better in other aims"), _ ("Adopted"),
                           _ ("Default") };
  for (int mark = 0; mark < (int) G_N_ELEMENTS (labels); mark++)
    {
      LwVec size,
          at = { mark < 2 ? 0.14 * right : 0.7 * right, bottom - (1.55 - mark % 2) * LEGEND_ROW };
      g_autoptr (PangoLayout) text = lw_plot_text (&pen, labels[mark], &size);
      draw_mark (widget, cr, at, mark);
      cairo_move_to (cr, round (at.x + 14), round (at.y - size.y / 2));
      lw_plot_ink (&pen, cr, 0.75);
      pango_cairo_show_layout (cr, text);
    }
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  LwFrontPlot *self = LW_FRONT_PLOT (area);
  GtkWidget *widget = GTK_WIDGET (area);
  LwPen pen = lw_pen_of (widget);
  LwAxes axes = lay_out (self);
  lw_axes_draw (&axes, &pen, cr);
  for (int i = -1; (i = next_map (self, i, FALSE, TRUE, TRUE)) >= 0;)
    {
      LwVec at = lw_axes_pixel (&axes, value_at (self, i));
      cairo_line_to (cr, at.x, at.y);
    }
  theme_ink (widget, cr, "accent_color", 0.6);
  cairo_set_line_width (cr, 1.5);
  cairo_stroke (cr);
  if (self->pointed >= 0)
    draw_mark (widget, cr, lw_axes_pixel (&axes, value_at (self, self->pointed)), MARK_POINTED);
  for (int mark = MARK_OTHER; mark >= MARK_BEST; mark--)
    for (int i = 0; i < count (self); i++)
      if (is_beaten (self, i) == (mark == MARK_OTHER))
        draw_mark (widget, cr, lw_axes_pixel (&axes, value_at (self, i)), mark);
  if (self->adopted)
    draw_mark (widget, cr, lw_axes_pixel (&axes, value_of (self, self->adopted)), MARK_ADOPTED);
  if (count (self))
    draw_mark (widget, cr, lw_axes_pixel (&axes, value_at (self, (int) self->front->choice)),
               MARK_DEFAULT);
  draw_legend (widget, cr, width, height);
}

static void
point_at (LwFrontPlot *self, int index)
{
  if (index == self->pointed)
    return;
  self->pointed = index;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "pointed");
}

/* Of maps in one place, the default one wins, since it is marked there. */
static int
map_near (LwFrontPlot *self, LwVec pixel, double reach)
{
  LwAxes axes = lay_out (self);
  int nearest = -1;
  for (int i = 0; i < count (self); i++)
    {
      double distance = lw_distance (pixel, lw_axes_pixel (&axes, value_at (self, i)));
      if (distance < reach || (distance == reach && i == (int) self->front->choice))
        {
          nearest = i;
          reach = distance;
        }
    }
  return nearest;
}

static void
on_motion (LwFrontPlot *self, double x, double y)
{
  /* GTK repeats the last motion after a layout, which must not take the keys' map away. */
  if (x == self->pointer.x && y == self->pointer.y)
    return;
  self->pointer = (LwVec){ x, y };
  point_at (self, map_near (self, self->pointer, REACH));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), self->pointed >= 0 ? "pointer" : NULL);
}

static void
on_leave (LwFrontPlot *self)
{
  self->pointer = (LwVec){ NAN, NAN };
  point_at (self, -1);
}

static void
on_pressed (LwFrontPlot *self, int presses, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  point_at (self, map_near (self, (LwVec){ x, y }, REACH));
  if (self->pointed >= 0)
    g_signal_emit_by_name (self, "chosen");
}

static void
step (LwFrontPlot *self, gboolean upward, gboolean forward, gboolean only_best)
{
  LwAxes axes = lay_out (self);
  int from = self->pointed;
  if (from < 0 && self->adopted)
    from = map_near (self, lw_axes_pixel (&axes, value_of (self, self->adopted)), INFINITY);
  int next = next_map (self, from, upward, forward, only_best);
  point_at (self, next >= 0 ? next : from);
}

static gboolean
on_key (LwFrontPlot *self, guint key, guint code, GdkModifierType modifiers)
{
  if (key == GDK_KEY_Left || key == GDK_KEY_Right || key == GDK_KEY_Up || key == GDK_KEY_Down)
    step (self, key == GDK_KEY_Up || key == GDK_KEY_Down, key == GDK_KEY_Up || key == GDK_KEY_Right,
          (modifiers & GDK_SHIFT_MASK) != 0);
  else if (key == GDK_KEY_Home && count (self))
    point_at (self, (int) self->front->choice);
  else if (key == GDK_KEY_Escape)
    point_at (self, -1);
  else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && self->pointed >= 0)
    g_signal_emit_by_name (self, "chosen");
  else
    return FALSE;
  return TRUE;
}

void
lw_front_plot_show (LwFrontPlot *self, const LwFront *front, const LwLayout *adopted)
{
  if (front == self->front && adopted == self->adopted)
    return;
  g_autoptr (LwFront) old_front = self->front;
  g_autoptr (LwLayout) old_adopted = self->adopted;
  self->front = front ? lw_front_ref (front) : NULL;
  self->adopted = adopted ? lw_layout_ref (adopted) : NULL;
  if (front != old_front)
    on_leave (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lw_front_plot_set_aims (LwFrontPlot *self, LwAim across, LwAim up)
{
  self->across = across;
  self->up = up;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

int
lw_front_plot_pointed (LwFrontPlot *self)
{
  return self->pointed;
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&LW_FRONT_PLOT (object)->front, lw_front_unref);
  g_clear_pointer (&LW_FRONT_PLOT (object)->adopted, lw_layout_unref);
  G_OBJECT_CLASS (lw_front_plot_parent_class)->finalize (object);
}

static void
lw_front_plot_class_init (LwFrontPlotClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "plot");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("pointed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("chosen", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
lw_front_plot_init (LwFrontPlot *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  self->pointed = -1;
  gtk_widget_set_focusable (widget, TRUE);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  gtk_widget_add_controller (
      widget, g_object_connect (gtk_event_controller_motion_new (), "swapped-signal::motion",
                                on_motion, self, "swapped-signal::leave", on_leave, self, NULL));
  gtk_widget_add_controller (widget,
                             g_object_connect (gtk_gesture_click_new (), "swapped-signal::pressed",
                                               on_pressed, self, NULL));
  gtk_widget_add_controller (widget,
                             g_object_connect (gtk_event_controller_key_new (),
                                               "swapped-signal::key-pressed", on_key, self, NULL));
  gtk_widget_add_controller (widget,
                             g_object_connect (gtk_event_controller_focus_new (),
                                               "swapped-signal::leave", on_leave, self, NULL));
}
