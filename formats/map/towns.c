/* Streets, bridges and roofs. */
#include "formats/map/styles.h"

#define ROOF_DETAIL 2.5 /* metres a pixel, below which a roof shows its two sides */

static void
set_colour (cairo_t *cr, LwColour colour, double alpha)
{
  cairo_set_source_rgba (cr, colour.r, colour.g, colour.b, alpha);
}

static void
trace (cairo_t *cr, const LwVec *points, guint count, LwVec offset)
{
  cairo_new_sub_path (cr);
  for (guint i = 0; i < count; i++)
    cairo_line_to (cr, points[i].x + offset.x, points[i].y + offset.y);
}

/* One stroke for all of a class, so that a translucent colour does not darken at junctions. */
static void
stroke_streets (cairo_t *cr, const GPtrArray *streets, LwBox box, double extra, double thinnest)
{
  for (gboolean main = FALSE; main <= TRUE; main++)
    {
      LW_FOR_EACH (const LwStreet, street, streets)
        if (street->main == main && lw_boxes_touch (box, lw_line_box (street->line)))
          {
            trace (cr, lw_points (street->line), street->line->len, (LwVec){ 0, 0 });
            cairo_set_line_width (cr, lw_max (street->width + extra, thinnest * street->width / 5));
          }
      cairo_stroke (cr);
    }
}

static void
paint_streets (cairo_t *cr, const LwTown *town, LwBox box, double spacing, gboolean natural)
{
  LwColour surface = lw_rgb (natural ? 0xddd2b6 : 0xffffff);
  double casing = lw_max (1.2, 0.9 * spacing), thinnest = 0.45 * spacing;
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  /* Yards and trodden ground, fading out from the streets. */
  set_colour (cr, lw_rgb (0xb3a880), 0.15);
  for (int ring = 1; ring <= 4 && natural; ring++)
    stroke_streets (cr, town->streets, box, 10 * ring, 0);
  set_colour (cr, lw_rgb (0x6b6150), lw_mix (0.15, 0.6, lw_ease (7, 2, spacing)));
  stroke_streets (cr, town->streets, box, casing, thinnest);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
  set_colour (cr, lw_rgb (0x4a443c), 0.9);
  stroke_streets (cr, town->bridges, box, casing + 1.2, thinnest);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  set_colour (cr, surface, 1);
  stroke_streets (cr, town->streets, box, 0, thinnest);
}

/* A gable, with its ridge along the plot's longer side. */
static void
paint_roof (cairo_t *cr, const LwPlot *plot, LwColour tiles)
{
  const LwVec toward_sun = { -0.78, 0.63 };
  LwVec c[4];
  lw_plot_corners (plot, c);
  int turn = plot->length < plot->depth;
  for (int side = 0; side < 2; side++)
    {
      int k = turn + 2 * side;
      LwVec half[4] = { c[k], c[(k + 1) % 4], lw_between (c[(k + 1) % 4], c[(k + 2) % 4], 0.5),
                        lw_between (c[k], c[(k + 3) % 4], 0.5) };
      set_colour (
          cr,
          lw_dim (tiles, 0.96 + 0.24 * lw_dot (lw_unit (lw_sub (half[0], half[3])), toward_sun)),
          1);
      trace (cr, half, 4, (LwVec){ 0, 0 });
      cairo_fill (cr);
    }
}

static void
paint_building (cairo_t *cr, const LwBuilding *building, double spacing, gboolean natural)
{
  static const guint32 roofs[] = { 0xb8623f, 0xc4744c, 0xa85a40, 0xb5704f,
                                   0x9c5a44, 0xc2825a, 0x7f7a78, 0xad6647 };
  LwColour tiles =
      lw_rgb (building->type == LW_HALL ? 0x6d7f8c : roofs[building->hash % G_N_ELEMENTS (roofs)]);
  g_autoptr (LwLine) outline = lw_building_outline (building);
  trace (cr, lw_points (outline), outline->len, (LwVec){ 0, 0 });
  set_colour (cr, natural ? tiles : lw_rgb (0x4b4642), 1);
  cairo_fill (cr);
  if (!natural || spacing > ROOF_DETAIL)
    return;
  if (building->wing.length > 0)
    paint_roof (cr, &building->wing, tiles);
  paint_roof (cr, &building->body, tiles);
}

static void
paint_shadow (cairo_t *cr, const LwBuilding *building)
{
  g_autoptr (LwLine) outline = lw_building_outline (building);
  LwVec fall = lw_scale ((LwVec){ 0.26, -0.21 }, building->height);
  const LwVec *p = lw_points (outline);
  for (guint i = 0; i < outline->len; i++)
    {
      LwVec a = p[i], b = p[(i + 1) % outline->len],
            wall[4] = { a, b, lw_add (b, fall), lw_add (a, fall) };
      if (lw_cross (lw_sub (b, a), fall) < 0)
        trace (cr, wall, 4, (LwVec){ 0, 0 });
    }
}

void
lw_paint_towns (cairo_t *cr, const GPtrArray *towns, LwBox box, double spacing, LwMapStyle style)
{
  gboolean natural = style == LW_STYLE_NATURAL;
  box = lw_box_grow (box, 30 + 2 * spacing);
  LW_FOR_EACH (const LwTown, town, towns)
    {
      if (!lw_boxes_touch (town->reach, box))
        continue;
      g_autoptr (GArray) near = lw_buckets_find (town->index, box);
      const LwBuilding *buildings = &g_array_index (town->buildings, LwBuilding, 0);
      paint_streets (cr, town, box, spacing, natural);
      for (guint n = 0; n < near->len && natural; n++)
        paint_shadow (cr, &buildings[g_array_index (near, guint, n)]);
      set_colour (cr, lw_rgb (0x1e2630), 0.42);
      cairo_fill (cr);
      for (guint n = 0; n < near->len; n++)
        paint_building (cr, &buildings[g_array_index (near, guint, n)], spacing, natural);
    }
}
