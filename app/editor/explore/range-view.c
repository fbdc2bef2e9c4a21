#include "app/editor/explore/range-view.h"

#include "app/editor/plots/pen.h"
#include "formats/plots/histogram.h"

#define NEAR_BINS 2   /* from a spot aimed at to the sample that is shown for it */
#define STRIDE 5      /* bins that a key goes at least, with Shift */
#define SIDEWAYS 3    /* how much farther a bin seems for being off the key's line */
#define MARK_RADIUS 5 /* pixels */

struct _LwRangeView
{
  GtkDrawingArea parent;
  LwRangeScene scene;
  LwSeries *series[LW_RANGES]; /* the scene's, held */
  LwHistogram *histograms[LW_RANGES];
  gboolean pointing;
  LwBin pointed;
  LwVec pointer;
};

G_DEFINE_FINAL_TYPE (LwRangeView, lw_range_view, GTK_TYPE_DRAWING_AREA)

/* Its maker is NULL if there is nothing to show. */
static LwRangePlot
plot_of (const LwRangeView *self)
{
  const LwRangeScene *scene = &self->scene;
  const LwSeries *any =
      self->series[self->series[LW_OVER_SEEDS] ? LW_OVER_SEEDS : LW_OVER_PARAMETERS];
  return (LwRangePlot){
    .maker = any ? any->subject->maker : NULL,
    .x = scene->x,
    .y = scene->y,
    .expressive = self->histograms[LW_OVER_SEEDS],
    .randomised = self->histograms[LW_OVER_PARAMETERS],
    .close_up = scene->close_up,
    .pointed = self->pointing ? &self->pointed : NULL,
    .target = isnan (scene->target.x) && isnan (scene->target.y) ? NULL : &scene->target,
    .best = isnan (scene->best.x) ? NULL : &scene->best,
  };
}

static LwBox
room_of (LwRangeView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  return (LwBox){ 0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget) };
}

/* A dot, with its name on a flag: up and to the right, where there is room. */
static void
draw_present (LwVec at, const LwAxes *axes, const LwPen *pen, cairo_t *cr)
{
  const double pole = 22, pad = 4;
  LwVec size;
  g_autoptr (PangoLayout) text = lw_plot_text (pen, _ ("Now"), &size);
  LwVec foot = { round (at.x + (axes->area.x1 - at.x < pole + size.x + 2 * pad ? -pole : pole)),
                 round (at.y + (at.y - axes->area.y0 < pole + size.y ? pole : -pole)) };
  LwVec corner = { foot.x - (foot.x < at.x ? size.x + 2 * pad : 0),
                   foot.y - (foot.y < at.y ? size.y : 0) };
  cairo_set_source_rgb (cr, 0.08, 0.53, 0.32);
  cairo_set_line_width (cr, 1.5);
  cairo_move_to (cr, at.x, at.y);
  cairo_line_to (cr, foot.x, foot.y);
  cairo_stroke (cr);
  cairo_rectangle (cr, corner.x, corner.y, size.x + 2 * pad, size.y);
  cairo_fill (cr);
  cairo_arc (cr, at.x, at.y, MARK_RADIUS, 0, 2 * G_PI);
  cairo_fill_preserve (cr);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_stroke (cr);
  cairo_move_to (cr, corner.x + pad, corner.y);
  pango_cairo_show_layout (cr, text);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  LwRangeView *self = LW_RANGE_VIEW (area);
  LwRangePlot plot = plot_of (self);
  if (!plot.maker)
    return;
  LwPen pen = lw_pen_of (GTK_WIDGET (self));
  LwAxes axes = lw_range_plot_lay_out (&plot, &pen, room_of (self));
  LwVec present = lw_axes_pixel (&axes, self->scene.present);
  lw_range_plot_draw (&plot, &pen, room_of (self), cr);
  cairo_new_path (cr);
  if (!isnan (present.x) && lw_box_holds (lw_box_grow (axes.area, 1), present))
    draw_present (present, &axes, &pen, cr);
}

gboolean
lw_range_view_bin (LwRangeView *self, LwBin *bin)
{
  *bin = self->pointed;
  return self->pointing;
}

gboolean
lw_range_view_sample (LwRangeView *self, LwRangeKind *range, guint *index)
{
  LwBin bin;
  for (int reach = 0; self->pointing && reach <= (self->scene.aiming ? NEAR_BINS : 0); reach++)
    for (*range = 0; *range < LW_RANGES; (*range)++)
      if (self->histograms[*range]
          && lw_histogram_nearest (self->histograms[*range], self->pointed, reach, &bin))
        {
          *index = self->histograms[*range]->examples[bin.y][bin.x];
          return TRUE;
        }
  return FALSE;
}

/* NULL for none. */
static void
point_at (LwRangeView *self, const LwBin *bin)
{
  if (bin ? self->pointing && bin->x == self->pointed.x && bin->y == self->pointed.y
          : !self->pointing)
    return;
  self->pointing = bin != NULL;
  self->pointed = bin ? *bin : self->pointed;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "pointed");
}

static void
point_at_pixel (LwRangeView *self, LwVec pixel)
{
  LwRangePlot plot = plot_of (self);
  if (!plot.maker)
    return;
  LwPen pen = lw_pen_of (GTK_WIDGET (self));
  LwAxes axes = lw_range_plot_lay_out (&plot, &pen, room_of (self));
  LwBin bin;
  gboolean found = self->scene.aiming ? lw_range_plot_bin_at (&axes, pixel, &bin)
                                      : lw_range_plot_pick (&plot, &axes, pixel, &bin) != NULL;
  self->pointer = pixel;
  point_at (self, found ? &bin : NULL);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), !found               ? NULL
                                                      : self->scene.aiming ? "crosshair"
                                                                           : "pointer");
}

/* GTK repeats the last motion after a layout, which must not take the keys' bin away. */
static void
on_motion (LwRangeView *self, double x, double y)
{
  if (x != self->pointer.x || y != self->pointer.y)
    point_at_pixel (self, (LwVec){ x, y });
}

static void
on_leave (LwRangeView *self)
{
  self->pointer = (LwVec){ NAN, NAN };
  point_at (self, NULL);
}

/* A click takes the sample that is being shown, though a nearer one may have come in since. */
static void
on_pressed (LwRangeView *self, int presses, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (!self->pointing || !(lw_distance (self->pointer, (LwVec){ x, y }) < 1))
    point_at_pixel (self, (LwVec){ x, y });
  if (self->pointing)
    g_signal_emit_by_name (self, "chosen");
}

static gboolean
may_point_at (const LwRangeView *self, int x, int y)
{
  for (int range = 0; range < LW_RANGES; range++)
    if (self->histograms[range] && self->histograms[range]->counts[y][x] > 0)
      return TRUE;
  return self->scene.aiming;
}

/* The first key goes to the bin nearest the present design, and each after it to the next that way.
 */
static void
step (LwRangeView *self, LwVec way, int least)
{
  LwVec present = isnan (self->scene.present.x) ? (LwVec){ 0.5, 0.5 } : self->scene.present;
  LwBin from =
      self->pointing ? self->pointed : (LwBin){ lw_bin_of (present.x), lw_bin_of (present.y) };
  LwBin next = from;
  double nearest = INFINITY;
  for (int y = 0; y < LW_BINS; y++)
    for (int x = 0; x < LW_BINS; x++)
      {
        LwVec by = { x - from.x, y - from.y };
        double along = lw_dot (by, way);
        double distance = fabs (along) + SIDEWAYS * fabs (lw_dot (by, lw_left (way)));
        if (distance < nearest && (along >= least || !self->pointing) && may_point_at (self, x, y))
          {
            next = (LwBin){ x, y };
            nearest = distance;
          }
      }
  if (isfinite (nearest))
    point_at (self, &next);
}

static gboolean
on_key (LwRangeView *self, guint key, guint code, GdkModifierType modifiers)
{
  LwVec way = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                (key == GDK_KEY_Up) - (key == GDK_KEY_Down) };
  if (way.x != 0 || way.y != 0)
    step (self, way, modifiers & GDK_SHIFT_MASK ? STRIDE : 1);
  else if (key == GDK_KEY_Escape)
    point_at (self, NULL);
  else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && self->pointing)
    g_signal_emit_by_name (self, "chosen");
  else
    return FALSE;
  return TRUE;
}

static void
count (LwRangeView *self, LwRangeKind range, const LwRangeScene *scene)
{
  const LwSeries *series = scene->series[range];
  LwHistogram **histogram = &self->histograms[range];
  if (series != self->series[range] || scene->x != self->scene.x || scene->y != self->scene.y)
    g_clear_pointer (histogram, g_free);
  lw_series_set (&self->series[range], series);
  if (series && !*histogram)
    *histogram = lw_histogram_new (scene->x, scene->y);
  if (series && series->samples->len > (*histogram)->given)
    lw_histogram_add (*histogram, &g_array_index (series->samples, LwSample, (*histogram)->given),
                      series->samples->len - (*histogram)->given);
}

void
lw_range_view_show (LwRangeView *self, const LwRangeScene *scene)
{
  gboolean same = TRUE;
  for (int range = 0; range < LW_RANGES; range++)
    {
      same &= scene->series[range] == self->series[range];
      count (self, range, scene);
    }
  /* Other samples would come to lie under the pointer, and be taken for the one that was there. */
  self->pointing &= same && scene->x == self->scene.x && scene->y == self->scene.y;
  self->scene = *scene;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
finalize (GObject *object)
{
  for (int range = 0; range < LW_RANGES; range++)
    count (LW_RANGE_VIEW (object), range, &(LwRangeScene){ 0 });
  G_OBJECT_CLASS (lw_range_view_parent_class)->finalize (object);
}

static void
lw_range_view_class_init (LwRangeViewClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "plot");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("pointed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("chosen", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
lw_range_view_init (LwRangeView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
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
