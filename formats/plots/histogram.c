#include "formats/plots/histogram.h"

#define TICK_SPACING 70 /* pixels */
#define PICK_REACH 9
#define SWATCH 14
#define GAP 6
#define FEWEST_BINS 20 /* across a close-up */
#define SPARE_BINS 2
#define LEGEND_ROWS 2

/* From a bin of one sample to the fullest, on a light and on a dark background. Orange and blue
 * stay apart for colour-blind people. */
typedef guint32 Ramp[2][3];
static const Ramp over_seeds = { { 0xffb061, 0xe8590c, 0x7a1f00 },
                                 { 0xb8500f, 0xff8f2e, 0xfff0c2 } };
static const Ramp over_parameters = { { 0xa9c9ee, 0x3f83d2, 0x0d2b63 },
                                      { 0x2f527f, 0x4a93e6, 0xd3ecff } };

static gboolean
is_dark (const LwPen *pen)
{
  return pen->red + pen->green + pen->blue > 1.5;
}

static void
set_shade (const LwPen *pen, const Ramp ramp, double share, cairo_t *cr)
{
  const guint32 *stops = ramp[is_dark (pen)] + (share > 0.5);
  double t = 2 * share - (share > 0.5), parts[3];
  for (int i = 0; i < 3; i++)
    parts[i] = lw_mix (stops[0] >> 8 * i & 0xff, stops[1] >> 8 * i & 0xff, t) / 255;
  cairo_set_source_rgb (cr, parts[2], parts[1], parts[0]);
}

/* In bins. */
static LwBox
occupied (const LwRangePlot *plot)
{
  const LwHistogram *both[] = { plot->expressive, plot->randomised };
  const LwVec *marks[] = { plot->target, plot->best };
  LwBox box = LW_NO_BOX;
  for (int i = 0; i < 2; i++)
    for (int y = 0; both[i] && y < LW_BINS; y++)
      for (int x = 0; x < LW_BINS; x++)
        if (both[i]->counts[y][x] > 0)
          box = lw_box_join (box, (LwBox){ x, y, x + 1, y + 1 });
  if (box.x0 > box.x1)
    return (LwBox){ 0, 0, LW_BINS, LW_BINS };
  for (int i = 0; i < 2; i++)
    if (marks[i])
      box = lw_box_include (box, (LwVec){ isnan (marks[i]->x) ? box.x0 : marks[i]->x * LW_BINS,
                                          isnan (marks[i]->y) ? box.y0 : marks[i]->y * LW_BINS });
  return box;
}

static LwAxis
axis_over (const LwMetric *metric, double low, double high, double bins, double pixels)
{
  double first = lw_clamp (floor ((low + high - bins) / 2), 0, LW_BINS - bins);
  return lw_axis_span (_ (metric->label), first / LW_BINS, (first + bins) / LW_BINS,
                       (int) lw_clamp (pixels / TICK_SPACING, 2, 10));
}

static double
row_height (const LwPen *pen)
{
  LwVec size;
  g_object_unref (lw_plot_text (pen, "0", &size));
  return 2 * size.y + GAP;
}

LwAxes
lw_range_plot_lay_out (const LwRangePlot *plot, const LwPen *pen, LwBox room)
{
  LwBox box = plot->close_up ? occupied (plot) : (LwBox){ 0, 0, LW_BINS, LW_BINS };
  double bins = lw_clamp (ceil (lw_max (box.x1 - box.x0, box.y1 - box.y0)) + 2 * SPARE_BINS,
                          FEWEST_BINS, LW_BINS);
  /* The legend's room is kept whatever it holds, so that the plot stays still. */
  room.y1 -= LEGEND_ROWS * row_height (pen);
  LwAxes axes = lw_axes_lay_out (
      pen, axis_over (&plot->maker->metrics[plot->x], box.x0, box.x1, bins, room.x1 - room.x0),
      axis_over (&plot->maker->metrics[plot->y], box.y0, box.y1, bins, room.y1 - room.y0), room);
  axes.area.x1 = lw_max (axes.area.x1, axes.area.x0 + 1);
  axes.area.y1 = lw_max (axes.area.y1, axes.area.y0 + 1);
  return axes;
}

static LwVec
bin_pixel (const LwAxes *axes, double x, double y)
{
  return lw_axes_pixel (axes, (LwVec){ x / LW_BINS, y / LW_BINS });
}

/* Counts are shaded by their logarithm, or one crowded bin would hide all the rest. */
static void
draw_bins (const LwHistogram *histogram, const Ramp ramp, const LwAxes *axes, const LwPen *pen,
           cairo_t *cr)
{
  for (int y = 0; histogram && y < LW_BINS; y++)
    for (int x = 0; x < LW_BINS; x++)
      {
        guint count = histogram->counts[y][x];
        if (count == 0)
          continue;
        LwVec from = bin_pixel (axes, x, y + 1), to = bin_pixel (axes, x + 1, y);
        cairo_rectangle (cr, round (from.x), round (from.y), round (to.x) - round (from.x),
                         round (to.y) - round (from.y));
        set_shade (pen, ramp, lw_log2 (2 * count) / lw_log2 (2 * MAX (histogram->most, 4)), cr);
        cairo_fill (cr);
      }
}

/* In ink, cased in the background's colour so that it shows over the bins. */
static void
stroke_mark (const LwPen *pen, double width, cairo_t *cr)
{
  double casing = is_dark (pen) ? 0.1 : 1;
  cairo_set_source_rgba (cr, casing, casing, casing, 0.75);
  cairo_set_line_width (cr, width + 2);
  cairo_stroke_preserve (cr);
  lw_plot_ink (pen, cr, 1);
  cairo_set_line_width (cr, width);
  cairo_stroke (cr);
}

static void
add_line (cairo_t *cr, LwVec from, LwVec to)
{
  cairo_move_to (cr, floor (from.x) + 0.5, floor (from.y) + 0.5);
  cairo_line_to (cr, floor (to.x) + 0.5, floor (to.y) + 0.5);
}

static void
add_ring (cairo_t *cr, LwVec at, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, floor (at.x) + 0.5, floor (at.y) + 0.5, radius, 0, 2 * G_PI);
}

/* A cross on the means, whose arms are a standard deviation long. */
static void
draw_spread (const LwHistogram *histogram, const LwAxes *axes, const LwPen *pen, cairo_t *cr)
{
  const LwSpread *x = &histogram->spreads[histogram->x], *y = &histogram->spreads[histogram->y];
  LwVec mean = { x->mean, y->mean }, middle = lw_axes_pixel (axes, mean);
  for (int arm = 0; arm < 4 && x->count > 0; arm++)
    {
      LwVec way = arm < 2 ? (LwVec){ 1 - 2 * arm, 0 } : (LwVec){ 0, 5 - 2 * arm };
      LwVec end = lw_axes_pixel (axes, lw_step (mean, way, lw_spread_deviation (arm < 2 ? x : y)));
      add_line (cr, middle, end);
      add_line (cr, lw_step (end, lw_left (way), -3), lw_step (end, lw_left (way), 3));
    }
  stroke_mark (pen, 1, cr);
}

static void
draw_target (LwVec target, const LwAxes *axes, const LwPen *pen, cairo_t *cr)
{
  LwVec at = lw_axes_pixel (axes, target);
  if (!isnan (target.x))
    add_line (cr, (LwVec){ at.x, axes->area.y0 }, (LwVec){ at.x, axes->area.y1 });
  if (!isnan (target.y))
    add_line (cr, (LwVec){ axes->area.x0, at.y }, (LwVec){ axes->area.x1, at.y });
  cairo_set_dash (cr, (double[]){ 4, 4 }, 2, 0);
  stroke_mark (pen, 1, cr);
  cairo_set_dash (cr, NULL, 0, 0);
  if (!isnan (target.x + target.y))
    add_ring (cr, at, 8);
  stroke_mark (pen, 1.5, cr);
}

static void
draw_best (LwVec at, const LwPen *pen, cairo_t *cr)
{
  for (int corner = 0; corner < 4; corner++)
    {
      LwVec tip = lw_step (at, lw_heading (corner * G_PI / 2), 6);
      cairo_line_to (cr, tip.x, tip.y);
    }
  cairo_close_path (cr);
  stroke_mark (pen, 2, cr);
}

static void
show_text (const LwPen *pen, const char *text, LwVec at, double right, double alpha, cairo_t *cr)
{
  LwVec size;
  g_autoptr (PangoLayout) layout = lw_plot_text (pen, text, &size);
  pango_layout_set_width (layout, (int) lw_max (right - at.x, 1) * PANGO_SCALE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  cairo_move_to (cr, round (at.x), round (at.y));
  lw_plot_ink (pen, cr, alpha);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

/* Its shades and name, and under that its means and spreads. */
static void
draw_key (const LwRangePlot *plot, gboolean expressive, const LwPen *pen, LwBox row, cairo_t *cr)
{
  const LwHistogram *histogram = expressive ? plot->expressive : plot->randomised;
  const LwSpread *x = &histogram->spreads[plot->x], *y = &histogram->spreads[plot->y];
  double line = (row.y1 - row.y0 - GAP) / 2, left = row.x0 + 3 * SWATCH + GAP;
  for (int i = 0; i < 3; i++)
    {
      cairo_rectangle (cr, round (row.x0) + i * SWATCH, round (row.y0 + (line - SWATCH) / 2) + 1,
                       SWATCH, SWATCH - 2);
      set_shade (pen, expressive ? over_seeds : over_parameters, 0.2 + 0.4 * i, cr);
      cairo_fill (cr);
    }
  g_autofree char *name =
      g_strdup_printf (expressive ? _ ("Over seeds: %u samples, up to %u in a bin")
                                  : _ ("Over random parameters: %u samples, up to %u in a bin"),
                       x->count, histogram->most);
  g_autofree char *figures =
      g_strdup_printf (_ ("%s %.3f ± %.3f,  %s %.3f ± %.3f"),
                       _ (plot->maker->metrics[plot->x].label), x->mean, lw_spread_deviation (x),
                       _ (plot->maker->metrics[plot->y].label), y->mean, lw_spread_deviation (y));
  show_text (pen, name, (LwVec){ left, row.y0 }, row.x1, 1, cr);
  if (x->count > 0)
    show_text (pen, figures, (LwVec){ left, row.y0 + line }, row.x1, 0.75, cr);
}

void
lw_range_plot_draw (const LwRangePlot *plot, const LwPen *pen, LwBox room, cairo_t *cr)
{
  LwAxes axes = lw_range_plot_lay_out (plot, pen, room);
  lw_axes_draw (&axes, pen, cr);
  cairo_save (cr);
  draw_bins (plot->randomised, over_parameters, &axes, pen, cr);
  draw_bins (plot->expressive, over_seeds, &axes, pen, cr);
  if (plot->expressive)
    draw_spread (plot->expressive, &axes, pen, cr);
  if (plot->target)
    draw_target (*plot->target, &axes, pen, cr);
  if (plot->best)
    draw_best (lw_axes_pixel (&axes, *plot->best), pen, cr);
  if (plot->pointed)
    {
      add_ring (cr, bin_pixel (&axes, plot->pointed->x + 0.5, plot->pointed->y + 0.5),
                3 + 0.71 * (bin_pixel (&axes, 1, 0).x - bin_pixel (&axes, 0, 0).x));
      stroke_mark (pen, 1.5, cr);
    }

  double height = row_height (pen), top = room.y1 - LEGEND_ROWS * height + GAP;
  for (int expressive = TRUE; expressive >= FALSE; expressive--)
    if (expressive ? plot->expressive : plot->randomised)
      {
        draw_key (plot, expressive, pen, (LwBox){ axes.area.x0, top, room.x1, top + height }, cr);
        top += height;
      }
  cairo_restore (cr);
}

static LwBin
bin_under (const LwAxes *axes, LwVec pixel)
{
  LwVec value = lw_axes_value (axes, pixel);
  return (LwBin){ lw_bin_of (value.x), lw_bin_of (value.y) };
}

gboolean
lw_range_plot_bin_at (const LwAxes *axes, LwVec pixel, LwBin *bin)
{
  *bin = bin_under (axes, pixel);
  return lw_box_holds (axes->area, pixel);
}

const LwHistogram *
lw_range_plot_pick (const LwRangePlot *plot, const LwAxes *axes, LwVec pixel, LwBin *bin)
{
  const LwHistogram *both[] = { plot->expressive, plot->randomised };
  if (!lw_box_holds (lw_box_grow (axes->area, PICK_REACH), pixel))
    return NULL;
  double width = bin_pixel (axes, 1, 0).x - bin_pixel (axes, 0, 0).x;
  for (int reach = 0; reach <= lw_clamp (PICK_REACH / width, 1, LW_BINS); reach++)
    for (int i = 0; i < 2; i++)
      if (both[i] && lw_histogram_nearest (both[i], bin_under (axes, pixel), reach, bin))
        return both[i];
  return NULL;
}
