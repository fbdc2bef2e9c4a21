#include "app/editor/plots/axes.h"

#define SPARE 0.06 /* of the values' range, at each end */
#define TICK 4     /* pixels */
#define GAP 4
#define TEXT_SCALE 0.82

LwAxis
lw_axis_fit (const char *title, double low, double high, int ticks)
{
  if (!(low <= high) || !isfinite (high - low))
    {
      low = 0;
      high = 1;
    }
  double size = lw_max (fabs (low), fabs (high));
  double spare = high - low > 1e-4 * size ? SPARE * (high - low) : size > 0 ? 0.1 * size : 0.5;
  double rough = (high - low + 2 * spare) / ticks, power = pow (10, floor (log10 (rough)));
  double digit = rough < 1.5 * power ? 1 : rough < 3.5 * power ? 2 : rough < 7.5 * power ? 5 : 10;
  return (LwAxis){ title, low - spare, high + spare, digit * power };
}

void
lw_plot_ink (GtkWidget *widget, cairo_t *cr, double alpha)
{
  GdkRGBA ink;
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &ink);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, ink.alpha * alpha);
}

PangoLayout *
lw_plot_text (GtkWidget *widget, const char *text, LwVec *size)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (widget, text);
  g_autoptr (PangoAttrList) small = pango_attr_list_new ();
  int width = 0, height = 0;
  pango_attr_list_insert (small, pango_attr_scale_new (TEXT_SCALE));
  pango_layout_set_attributes (layout, small);
  pango_layout_get_pixel_size (layout, &width, &height);
  *size = (LwVec){ width, height };
  return layout;
}

/* Counting from 0. NAN past the last. */
static double
tick_value (const LwAxis *axis, int tick)
{
  double value = (ceil (axis->low / axis->step) + tick) * axis->step;
  return value <= axis->high ? value + 0.0 : NAN;
}

static PangoLayout *
tick_text (GtkWidget *widget, const LwAxis *axis, double value, LwVec *size)
{
  g_autofree char *text =
      g_strdup_printf ("%.*f", (int) lw_max (ceil (-log10 (axis->step) - 1e-6), 0), value);
  return lw_plot_text (widget, text, size);
}

static LwVec
widest_tick (GtkWidget *widget, const LwAxis *axis)
{
  LwVec first, last;
  g_object_unref (tick_text (widget, axis, tick_value (axis, 0), &first));
  g_object_unref (tick_text (widget, axis, axis->high, &last));
  return first.x > last.x ? first : last;
}

LwAxes
lw_axes_lay_out (GtkWidget *widget, LwAxis x, LwAxis y, LwBox room)
{
  LwVec across = widest_tick (widget, &x), up = widest_tick (widget, &y);
  return (LwAxes){ x,
                   y,
                   { round (room.x0 + up.y + up.x + TICK + 3 * GAP), round (room.y0 + up.y / 2),
                     round (room.x1 - across.x / 2),
                     round (room.y1 - 2 * across.y - TICK - 2 * GAP) } };
}

LwVec
lw_axes_pixel (const LwAxes *axes, LwVec value)
{
  const LwBox *area = &axes->area;
  return (
      LwVec){ lw_mix (area->x0, area->x1, (value.x - axes->x.low) / (axes->x.high - axes->x.low)),
              lw_mix (area->y1, area->y0, (value.y - axes->y.low) / (axes->y.high - axes->y.low)) };
}

static void
rule (GtkWidget *widget, cairo_t *cr, LwVec from, LwVec to, double alpha)
{
  cairo_move_to (cr, floor (from.x) + 0.5, floor (from.y) + 0.5);
  cairo_line_to (cr, floor (to.x) + 0.5, floor (to.y) + 0.5);
  lw_plot_ink (widget, cr, alpha);
  cairo_stroke (cr);
}

static void
draw_axis (const LwAxes *axes, gboolean upright, GtkWidget *widget, cairo_t *cr)
{
  const LwAxis *axis = upright ? &axes->y : &axes->x;
  const LwBox *area = &axes->area;
  LwVec size, out = upright ? (LwVec){ -1, 0 } : (LwVec){ 0, 1 }, origin = { area->x0, area->y1 };
  LwVec end = upright ? (LwVec){ area->x0, area->y0 } : (LwVec){ area->x1, area->y1 };
  double depth = upright ? area->x1 - area->x0 : area->y1 - area->y0;
  for (int tick = 0; !isnan (tick_value (axis, tick)); tick++)
    {
      double value = tick_value (axis, tick);
      LwVec at = lw_between (origin, end, (value - axis->low) / (axis->high - axis->low));
      rule (widget, cr, at, lw_step (at, out, -depth), 0.09);
      rule (widget, cr, at, lw_step (at, out, TICK), 0.55);
      g_autoptr (PangoLayout) number = tick_text (widget, axis, value, &size);
      at = lw_step (at, out, TICK + GAP / 2.0 + (upright ? size.x : size.y) / 2);
      cairo_move_to (cr, round (at.x - size.x / 2), round (at.y - size.y / 2));
      lw_plot_ink (widget, cr, 0.75);
      pango_cairo_show_layout (cr, number);
    }
  rule (widget, cr, origin, end, 0.55);

  LwVec numbers = widest_tick (widget, axis);
  g_autoptr (PangoLayout) title = lw_plot_text (widget, axis->title, &size);
  LwVec at = lw_step (lw_between (origin, end, 0.5), out,
                      TICK + 2 * GAP + (upright ? numbers.x + size.y : numbers.y));
  cairo_save (cr);
  cairo_translate (cr, round (at.x), round (at.y));
  cairo_rotate (cr, upright ? -G_PI / 2 : 0);
  cairo_move_to (cr, round (-size.x / 2), 0);
  lw_plot_ink (widget, cr, 1);
  pango_cairo_show_layout (cr, title);
  cairo_restore (cr);
}

void
lw_axes_draw (const LwAxes *axes, GtkWidget *widget, cairo_t *cr)
{
  cairo_save (cr);
  cairo_set_line_width (cr, 1);
  draw_axis (axes, FALSE, widget, cr);
  draw_axis (axes, TRUE, widget, cr);
  cairo_restore (cr);
  cairo_new_path (cr);
}
