/* Paints the legend. What people made is shown by the functions that paint it on the map. */
#include "formats/map/built.h"
#include "formats/map/legend/contents.h"

#define PAPER 0xfbf8f0
#define MEADOW 0x98a56a
#define WIDEST_WAY 5.0 /* pixels before the zoom */
#define WAY_PIECES 24
#define STRIP_PARTS 75

static void
trace_box (const LwCanvas *canvas, LwBox box)
{
  lw_canvas_outline (
      canvas,
      (LwVec[]){ { box.x0, box.y0 }, { box.x1, box.y0 }, { box.x1, box.y1 }, { box.x0, box.y1 } },
      4);
}

static void
fill_box (const LwCanvas *canvas, LwBox box, LwColour colour)
{
  trace_box (canvas, box);
  lw_canvas_ink (canvas, colour, 1);
  lw_canvas_fill (canvas);
}

static void
stroke (const LwCanvas *canvas, LwColour colour, double alpha, double width)
{
  lw_canvas_ink (canvas, colour, alpha);
  cairo_set_line_width (canvas->cr, width);
  lw_canvas_stroke (canvas);
}

static void
frame_box (const LwCanvas *canvas, LwBox box, double alpha)
{
  trace_box (canvas, lw_box_grow (box, -0.5));
  stroke (canvas, lw_rgb (LW_LEGEND_INK), alpha, 1);
}

static void
stroke_wave (const LwCanvas *canvas, LwBox box, LwColour colour, double alpha, double width)
{
  for (int i = 0; i <= WAY_PIECES; i++)
    cairo_line_to (canvas->cr, lw_mix (box.x0, box.x1, (double) i / WAY_PIECES),
                   lw_mix (box.y0, box.y1, 0.5 + 0.2 * lw_sin (i * LW_TURN / WAY_PIECES)));
  stroke (canvas, colour, alpha, width);
}

/* For these four the canvas is in metres, and `size` is the sign's, round the origin. */

static void
show_way (const LwCanvas *canvas, const LwSign *sign, LwVec size)
{
  g_autoptr (LwWay) way = lw_way_new ("", sign->which, LW_AUTOMATIC, LW_AUTOMATIC);
  for (int i = 0; i <= WAY_PIECES; i++)
    {
      double along = (double) i / WAY_PIECES - 0.5,
             half = sign->carriage == LW_IN_TUNNEL ? 0.35 : 0.21;
      LwStation station = { .carriage = along >= -half && along < half - 0.04 ? sign->carriage
                                                                              : LW_ON_GROUND };
      lw_line_add (way->line, (LwVec){ 0.8 * along * size.x, 0 });
      g_array_append_val (way->stations, station);
    }
  lw_paint_way (canvas, way);
}

static void
show_parcel (const LwCanvas *canvas, const LwSign *sign, LwVec size)
{
  int count = sign->which == LW_USE_FIELD ? 3 : 1;
  for (int n = 0; n < count; n++)
    {
      LwConvex shape = lw_convex_rectangle ((LwVec){ size.x * ((n + 0.5) / count - 0.5), 0 },
                                            (LwVec){ 1, 0 }, size.x / count, size.y);
      g_autoptr (LwLine) outline = lw_convex_outline (&shape);
      LwParcel parcel = { sign->which, outline, { 0, 1 } };
      while (lw_field_crop (&parcel) != (LwCrop) (n < 2 ? n : LW_FALLOW))
        parcel.hash++;
      lw_paint_parcel (canvas, &parcel);
    }
}

static void
show_building (const LwCanvas *canvas, const LwSign *sign, LwVec size)
{
  LwBuilding building = { .body = lw_convex_rectangle ((LwVec){ 0, 0 }, (LwVec){ 1, 0 },
                                                       0.55 * size.x, 0.75 * size.y),
                          .type = sign->which,
                          .detached = TRUE };
  g_autoptr (LwLine) outline = building.outline = lw_convex_outline (&building.body);
  lw_paint_building (canvas, &building);
}

static void
show_landmark (const LwCanvas *canvas, const LwSign *sign, LwVec size)
{

  LwLandmark mark = { (LwLandmarkKind) (sign->kind - LW_SIGN_ENTRANCE), .which = sign->which,
                      .facing = { 1, 0 },
                      .radius = (sign->kind == LW_SIGN_RESOURCE ? 0.9 : 0.45) * size.y };
  lw_paint_landmark (canvas, &mark);
}

static void
show_built (const LwLegend *legend, const LwCanvas *page, const LwSign *sign)
{
  /* A way is as wide as on the map, if there is room, but never a mere hair. */
  double width = sign->kind == LW_SIGN_WAY ? lw_way_rules[sign->which].width : 0;
  LwCanvas canvas = *page;
  double coarsest = sign->kind == LW_SIGN_WAY && sign->which >= LW_WAY_HIGH_STREET ? 1.5 : 2.5;
  canvas.spacing = lw_max (lw_min (legend->spacing, coarsest), width / WIDEST_WAY);
  double scale = legend->zoom / canvas.spacing;
  LwVec size = { LW_SIGN_WIDTH * canvas.spacing, LW_SIGN_HEIGHT * canvas.spacing };
  cairo_save (canvas.cr);
  cairo_translate (canvas.cr, sign->at.x, sign->at.y);
  cairo_scale (canvas.cr, scale, -scale);
  (sign->kind == LW_SIGN_WAY        ? show_way
   : sign->kind == LW_SIGN_PARCEL   ? show_parcel
   : sign->kind == LW_SIGN_BUILDING ? show_building
                                    : show_landmark) (&canvas, sign, size);
  cairo_restore (canvas.cr);
}

static void
paint_sign (const LwLegend *legend, const LwCanvas *canvas, const LwSign *sign)
{
  double zoom = legend->zoom;
  LwVec half = { LW_SIGN_WIDTH * zoom / 2, LW_SIGN_HEIGHT * zoom / 2 };
  LwBox box = { round (sign->at.x - half.x), round (sign->at.y - half.y),
                round (sign->at.x + half.x), round (sign->at.y + half.y) };
  gboolean outlined = legend->style == LW_STYLE_TOPOGRAPHIC;
  switch (sign->kind)
    {
    case LW_SIGN_PATCH:
    case LW_SIGN_STILL_WATER:
      fill_box (canvas, box, sign->colour);
      trace_box (canvas, lw_box_grow (box, -0.5));
      outlined &= sign->kind == LW_SIGN_STILL_WATER;
      stroke (canvas, lw_rgb (outlined ? LW_SHORE_COLOUR : LW_LEGEND_INK), outlined ? 1 : 0.25, 1);
      break;
    case LW_SIGN_RIVER:
      stroke_wave (canvas, box, outlined ? lw_rgb (LW_SHORE_COLOUR) : sign->colour, 1,
                   (outlined ? 1.6 : 2.4) * zoom);
      break;
    case LW_SIGN_CONTOUR:
      stroke_wave (canvas, box, lw_rgb (LW_CONTOUR_COLOUR), sign->which ? 0.85 : 0.55,
                   sign->which ? 1.3 : 0.8);
      break;
    case LW_SIGN_PARCEL:
      fill_box (canvas, box,
                canvas->natural ? lw_rgb (MEADOW) : lw_survey_land (legend->style, 50));
      show_built (legend, canvas, sign);
      frame_box (canvas, box, 0.25);
      break;
    default:
      if (sign->carriage == LW_ON_BRIDGE || sign->carriage == LW_IN_FORD)
        fill_box (canvas,
                  (LwBox){ sign->at.x - 0.25 * half.x, box.y0, sign->at.x + 0.25 * half.x, box.y1 },
                  lw_water_colour (legend->style, (LwWater){ 1.5, 10, TRUE }, legend->spacing));
      show_built (legend, canvas, sign);
    }
}

/* Each part runs on under the later ones, so that no paper shows between them. */
static void
paint_strip (const LwLegend *legend, const LwCanvas *canvas)
{
  const LwStrip *strip = &legend->strip;
  for (int n = 0; n < STRIP_PARTS; n++)
    {
      double value = lw_mix (strip->from, strip->to, (n + 0.5) / STRIP_PARTS);
      LwBox part = strip->box;
      part.x0 = lw_mix (part.x0, part.x1, (double) n / STRIP_PARTS);
      fill_box (canvas, part,
                value < 0 ? lw_survey_water (legend->style, -value)
                          : lw_survey_land (legend->style, value));
    }
  frame_box (canvas, strip->box, 0.45);
}

static void
paint_scale (const LwLegend *legend, const LwCanvas *canvas)
{
  LwBox bar = legend->bar;
  LwVec at = legend->north;
  double zoom = legend->zoom;
  for (int n = 0; n < legend->bar_parts; n += 2)
    fill_box (canvas,
              (LwBox){ lw_mix (bar.x0, bar.x1, (double) n / legend->bar_parts), bar.y0,
                       lw_mix (bar.x0, bar.x1, (n + 1.0) / legend->bar_parts), bar.y1 },
              lw_rgb (LW_LEGEND_INK));
  frame_box (canvas, bar, 1);
  lw_canvas_outline (canvas,
                     (LwVec[]){ { at.x, at.y - 6 * zoom },
                                { at.x + 4 * zoom, at.y + 5 * zoom },
                                { at.x, at.y + 2 * zoom },
                                { at.x - 4 * zoom, at.y + 5 * zoom } },
                     4);
  lw_canvas_fill (canvas);
}

void
lw_legend_paint (const LwLegend *legend, cairo_t *cr, LwSvg *svg)
{
  LwCanvas canvas = {
    cr, NULL, { -INFINITY, -INFINITY, INFINITY, INFINITY }, 1, legend->style == LW_STYLE_NATURAL,
    svg
  };
  cairo_save (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  fill_box (&canvas, legend->box, lw_rgb (PAPER));
  frame_box (&canvas, legend->box, 0.6);
  for (guint n = 0; n < legend->signs->len; n++)
    paint_sign (legend, &canvas, &g_array_index (legend->signs, LwSign, n));
  if (!lw_box_is_empty (legend->strip.box))
    paint_strip (legend, &canvas);
  paint_scale (legend, &canvas);
  LW_FOR_EACH (const LwLabel, label, legend->labels)
    lw_canvas_label (&canvas, label);
  cairo_restore (cr);
}
