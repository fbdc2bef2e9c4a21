#include "formats/plots/axes.h"

#define SPARE 0.06 /* of the values' range, at each end */
#define TICK 4     /* pixels */
#define GAP 4
#define TEXT_SCALE 0.82
#define HAIR 1e-6 /* of a step: a tick at the very end is kept */

LwAxis
lw_axis_span (const char *title, double low, double high, int ticks)
{
  double rough = (high - low) / MAX (ticks, 1), power = 1;
  while (power * 10 <= rough)
    power *= 10;
  while (power > rough)
    power /= 10;
  double digit = rough < 1.5 * power ? 1 : rough < 3.5 * power ? 2 : rough < 7.5 * power ? 5 : 10;
  return (LwAxis){ title, low, high, digit * power };
}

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
  return lw_axis_span (title, low - spare, high + spare, ticks);
}

void
lw_plot_ink (const LwPen *pen, cairo_t *cr, double alpha)
{
  cairo_set_source_rgba (cr, pen->red, pen->green, pen->blue, pen->alpha * alpha);
}

PangoLayout *
lw_plot_text (const LwPen *pen, const char *text, LwVec *size)
{
  PangoLayout *layout = pango_layout_new (pen->context);
  g_autoptr (PangoAttrList) small = pango_attr_list_new ();
  int width = 0, height = 0;
  pango_layout_set_text (layout, text, -1);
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
  double value = (ceil (axis->low / axis->step - HAIR) + tick) * axis->step;
  return value <= axis->high + HAIR * axis->step ? value + 0.0 : NAN;
}

static PangoLayout *
tick_text (const LwPen *pen, const LwAxis *axis, double value, LwVec *size)
{
  int decimals = 0;
  double step = axis->step;
  for (; step < 1 - HAIR; decimals++)
    step *= 10;
  g_autofree char *text = g_strdup_printf ("%.*f", decimals, value);
  return lw_plot_text (pen, text, size);
}

static LwVec
widest_tick (const LwPen *pen, const LwAxis *axis)
{
  LwVec first, last;
  g_object_unref (tick_text (pen, axis, tick_value (axis, 0), &first));
  g_object_unref (tick_text (pen, axis, axis->high, &last));
  return first.x > last.x ? first : last;
}

LwAxes
lw_axes_lay_out (const LwPen *pen, LwAxis x, LwAxis y, LwBox room)
{
  LwVec across = widest_tick (pen, &x), up = widest_tick (pen, &y);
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

LwVec
lw_axes_value (const LwAxes *axes, LwVec pixel)
{
  const LwBox *area = &axes->area;
  return (
      LwVec){ lw_mix (axes->x.low, axes->x.high, (pixel.x - area->x0) / (area->x1 - area->x0)),
              lw_mix (axes->y.low, axes->y.high, (area->y1 - pixel.y) / (area->y1 - area->y0)) };
}

static void
rule (const LwPen *pen, cairo_t *cr, LwVec from, LwVec to, double alpha)
{
  cairo_move_to (cr, floor (from.x) + 0.5, floor (from.y) + 0.5);
  cairo_line_to (cr, floor (to.x) + 0.5, floor (to.y) + 0.5);
  lw_plot_ink (pen, cr, alpha);
  cairo_stroke (cr);
}

static void
draw_axis (const LwAxes *axes, gboolean upright, const LwPen *pen, cairo_t *cr)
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
      rule (pen, cr, at, lw_step (at, out, -depth), 0.09);
      rule (pen, cr, at, lw_step (at, out, TICK), 0.55);
      g_autoptr (PangoLayout) number = tick_text (pen, axis, value, &size);
      at = lw_step (at, out, TICK + GAP / 2.0 + (upright ? size.x : size.y) / 2);
      cairo_move_to (cr, round (at.x - size.x / 2), round (at.y - size.y / 2));
      lw_plot_ink (pen, cr, 0.75);
      pango_cairo_show_layout (cr, number);
    }
  rule (pen, cr, origin, end, 0.55);

  LwVec numbers = widest_tick (pen, axis);
  g_autoptr (PangoLayout) title = lw_plot_text (pen, axis->title, &size);
  LwVec at = lw_step (lw_between (origin, end, 0.5), out,
                      TICK + 2 * GAP + (upright ? numbers.x + size.y : numbers.y));
  cairo_save (cr);
  cairo_translate (cr, round (at.x), round (at.y));
  cairo_rotate (cr, upright ? -G_PI / 2 : 0);
  cairo_move_to (cr, round (-size.x / 2), 0);
  lw_plot_ink (pen, cr, 1);
  pango_cairo_show_layout (cr, title);
  cairo_restore (cr);
}

void
lw_axes_draw (const LwAxes *axes, const LwPen *pen, cairo_t *cr)
{
  cairo_save (cr);
  cairo_set_line_width (cr, 1);
  draw_axis (axes, FALSE, pen, cr);
  draw_axis (axes, TRUE, pen, cr);
  cairo_restore (cr);
  cairo_new_path (cr);
}
