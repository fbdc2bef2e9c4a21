/* Roads and streets. All the casings come before any surface, so that junctions are open. */
#include "formats/map/built.h"
#include "formats/map/colours.h"

#define DASH 9.0 /* metres */

typedef struct
{
  guint32 natural, survey;
  double thinnest; /* pixels */
} Look;

/* In the order that they are painted. */
static const LwWayClass classes[] = { LW_WAY_PATH,        LW_WAY_STEPS, LW_WAY_TRACK,  LW_WAY_LANE,
                                      LW_WAY_HIGH_STREET, LW_WAY_MAIN,  LW_WAY_HIGHWAY };
static const Look looks[LW_WAY_CLASSES] = {
  [LW_WAY_HIGHWAY] = { 0x8e8d8c, 0xee8f5a, 2.2 },     [LW_WAY_MAIN] = { 0xefe4c4, 0xfadf7c, 1.5 },
  [LW_WAY_TRACK] = { 0xe3cf9f, 0xd9bd93, 1.15 },      [LW_WAY_PATH] = { 0xcdb991, 0xe5d3b5, 0.6 },
  [LW_WAY_HIGH_STREET] = { 0xe6ddc5, 0xffffff, 0.6 }, [LW_WAY_LANE] = { 0xe0d7bf, 0xffffff, 0.4 },
  [LW_WAY_STEPS] = { 0xd5cbb2, 0xffffff, 0.3 },
};

guint32
lw_way_colour (LwWayClass class)
{
  return 0xff000000U | looks[class].natural;
}

static double
shown_width (const LwCanvas *canvas, const LwWay *way)
{
  return lw_max (way->width, looks[way->class].thinnest * canvas->spacing);
}

/* Dashes go by the place and not by the distance along, so that no far change can shift them. */
static gboolean
is_gap (const LwCanvas *canvas, LwVec a, LwVec b)
{
  double along = fabs (b.x - a.x) > fabs (b.y - a.y) ? a.x : a.y;
  return lw_floor (along / lw_max (DASH, 4 * canvas->spacing)) % 2 != 0;
}

/* Traces its pieces whose carriage is among `carriages`, a bit for each. FALSE if none shows. */
static gboolean
trace (const LwCanvas *canvas, const LwWay *way, guint carriages, LwVec shift, double aside)
{
  const LwVec *p = lw_points (way->line);
  gboolean any = FALSE, drawing = FALSE;
  for (guint i = 0; i + 1 < way->line->len; i++)
    {
      LwCarriage carriage = lw_stations (way)[i].carriage;
      gboolean was_drawing = drawing;
      drawing = (carriages >> carriage & 1) && lw_box_holds (canvas->box, p[i])
                && !(carriage == LW_IN_TUNNEL && is_gap (canvas, p[i], p[i + 1]));
      if (drawing && !was_drawing)
        cairo_new_sub_path (canvas->cr);
      for (guint k = i + was_drawing; k <= i + 1 && drawing; k++)
        {
          LwVec at = lw_add (
              aside != 0 ? lw_step (p[k], lw_left (lw_line_direction (way->line, k)), aside) : p[k],
              shift);
          cairo_line_to (canvas->cr, at.x, at.y);
        }
      any |= drawing;
    }
  return any;
}

static void
stroke (const LwCanvas *canvas, const LwWay *way, guint carriages, double width, guint32 colour,
        double alpha)
{
  if (!trace (canvas, way, carriages, (LwVec){ 0, 0 }, 0))
    return;
  lw_canvas_ink (canvas, lw_rgb (colour), alpha);
  cairo_set_line_width (canvas->cr, width);
  lw_canvas_stroke (canvas);
}

static double
casing (const LwCanvas *canvas, const LwWay *way)
{
  gboolean is_street = lw_way_rules[way->class].use == LW_USE_STREET;
  return is_street ? lw_min (1.5 * canvas->spacing, 1.6)
                   : lw_max (0.6, (way->class >= LW_WAY_TRACK ? 0.9 : 1.4) * canvas->spacing);
}

static void
paint_below (const LwCanvas *canvas, const LwWay *way)
{
  double width = shown_width (canvas, way);
  cairo_set_line_cap (canvas->cr, CAIRO_LINE_CAP_BUTT);
  stroke (canvas, way, 1 << LW_IN_TUNNEL, width,
          canvas->natural ? 0x3c3a38 : looks[way->class].survey, 0.5);
  stroke (canvas, way, 1 << LW_IN_FORD, width, looks[way->class].natural, 0.45);
  if (canvas->natural && trace (canvas, way, 1 << LW_ON_BRIDGE, (LwVec){ 1.7, -1.4 }, 0))
    {
      lw_canvas_ink (canvas, lw_rgb (0x101820), 0.38);
      cairo_set_line_width (canvas->cr, width + 1.5);
      lw_canvas_stroke (canvas);
    }
  stroke (canvas, way, 1 << LW_ON_BRIDGE,
          width + casing (canvas, way) + lw_max (1.6, canvas->spacing), 0x453f38, 1);
}

/* At a ford or a portal a round end would run into the water or the hill. */
static void
set_ends (const LwCanvas *canvas, const LwWay *way)
{
  gboolean broken = FALSE;
  for (guint i = 0; i < way->line->len && !broken; i++)
    broken = lw_stations (way)[i].carriage > LW_ON_BRIDGE
             && lw_box_holds (canvas->box, lw_points (way->line)[i]);
  cairo_set_line_cap (canvas->cr, broken && way->class == LW_WAY_HIGHWAY ? CAIRO_LINE_CAP_BUTT
                                                                         : CAIRO_LINE_CAP_ROUND);
}

static void
paint_casing (const LwCanvas *canvas, const LwWay *way)
{
  set_ends (canvas, way);
  stroke (canvas, way, 1 << LW_ON_GROUND, shown_width (canvas, way) + casing (canvas, way),
          way->class == LW_WAY_HIGHWAY ? 0x3f3d3c : 0x74694f, 1);
}

static void
paint_treads (const LwCanvas *canvas, const LwWay *way)
{
  const LwVec *p = lw_points (way->line);
  for (guint n = 0;
       n + 3 < 3 * way->line->len && way->class == LW_WAY_STEPS && canvas->spacing < 0.8; n++)
    {
      LwVec at = lw_between (p[n / 3], p[n / 3 + 1], (n % 3 + 0.5) / 3),
            side = lw_scale (lw_left (lw_line_direction (way->line, n / 3)), way->width / 2);
      cairo_move_to (canvas->cr, at.x - side.x, at.y - side.y);
      cairo_line_to (canvas->cr, at.x + side.x, at.y + side.y);
    }
  lw_canvas_ink (canvas, lw_rgb (0x74694f), 0.7);
  cairo_set_line_width (canvas->cr, 0.3);
  lw_canvas_stroke (canvas);
}

static void
paint_surface (const LwCanvas *canvas, const LwWay *way)
{
  const guint open = 1 << LW_ON_GROUND | 1 << LW_ON_BRIDGE;
  const Look *look = &looks[way->class];
  set_ends (canvas, way);
  stroke (canvas, way, open, shown_width (canvas, way),
          canvas->natural ? look->natural : look->survey, 1);
  paint_treads (canvas, way);
  for (int side = -1; side <= 1 && way->class == LW_WAY_HIGHWAY && canvas->spacing < 2; side++)
    if (trace (canvas, way, open, (LwVec){ 0, 0 }, side * (way->width / 2 - 1)))
      {
        lw_canvas_ink (canvas, lw_rgb (0xffffff), side ? 0.5 : 0.9);
        cairo_set_line_width (canvas->cr, side ? 0.25 : 0.45);
        lw_canvas_stroke (canvas);
      }
}

static void
paint_portals (const LwCanvas *canvas, const LwWay *way)
{
  for (guint i = 1; i + 1 < way->line->len; i++)
    {
      LwVec at = lw_points (way->line)[i];
      if ((lw_stations (way)[i].carriage == LW_IN_TUNNEL)
              == (lw_stations (way)[i - 1].carriage == LW_IN_TUNNEL)
          || !lw_box_holds (canvas->box, at))
        continue;
      LwConvex wall =
          lw_convex_rectangle (at, lw_line_direction (way->line, i), lw_max (3, canvas->spacing),
                               1.6 * shown_width (canvas, way));
      lw_canvas_outline (canvas, wall.p, 4);
      lw_canvas_ink (canvas, lw_rgb (0x33302d), 1);
      lw_canvas_fill (canvas);
    }
}

static void
paint_paving (const LwCanvas *canvas, const LwTown *town)
{
  cairo_t *cr = canvas->cr;
  g_autoptr (GArray) near = lw_buckets_find (town->parcel_index, canvas->box);
  for (guint n = 0; n < near->len; n++)
    {
      const LwParcel *parcel =
          &g_array_index (town->parcels, LwParcel, g_array_index (near, guint, n));
      if (parcel->use != LW_USE_SQUARE)
        continue;
      lw_canvas_outline (canvas, lw_points (parcel->outline), parcel->outline->len);
      lw_canvas_ink (canvas,
                     lw_rgb (canvas->natural ? looks[LW_WAY_HIGH_STREET].natural : 0xffffff), 1);
      lw_canvas_fill (canvas);
    }
  for (guint n = 0; n < town->piers->len; n++)
    {
      const LwPier *pier = &g_array_index (town->piers, LwPier, n);
      LwConvex deck = lw_convex_rectangle (lw_between (pier->from, pier->to, 0.5),
                                           lw_unit (lw_sub (pier->to, pier->from)),
                                           lw_distance (pier->from, pier->to), pier->width);
      lw_canvas_outline (canvas, deck.p, 4);
      lw_canvas_ink (canvas, lw_rgb (0xb09468), 1);
      lw_canvas_fill_preserve (canvas);
      lw_canvas_ink (canvas, lw_rgb (0x453f38), 1);
      cairo_set_line_width (cr, 0.5);
      lw_canvas_stroke (canvas);
    }
}

static void
paint_each (const LwCanvas *canvas, const GPtrArray *ways,
            void (*paint) (const LwCanvas *, const LwWay *))
{
  for (guint n = 0; n < G_N_ELEMENTS (classes); n++)
    LW_FOR_EACH (const LwWay, way, ways)
      if (way->class == classes[n])
        paint (canvas, way);
}

void
lw_paint_ways (const LwCanvas *canvas)
{
  g_autoptr (GPtrArray) ways = g_ptr_array_new ();
  LW_FOR_EACH (const LwRoad, road, canvas->plan->roads)
    if (lw_boxes_touch (road->way->box, canvas->box))
      g_ptr_array_add (ways, road->way);
  LW_FOR_EACH (const LwTown, town, canvas->plan->built)
    LW_FOR_EACH (LwWay, street, town->streets)
      if (lw_boxes_touch (street->box, canvas->box))
        g_ptr_array_add (ways, street);
  paint_each (canvas, ways, paint_below);
  paint_each (canvas, ways, paint_casing);
  LW_FOR_EACH (const LwTown, town, canvas->plan->built)
    if (lw_boxes_touch (town->reach, canvas->box))
      paint_paving (canvas, town);
  paint_each (canvas, ways, paint_surface);
  paint_each (canvas, ways, paint_portals);
}

void
lw_paint_way (const LwCanvas *canvas, const LwWay *way)
{
  paint_below (canvas, way);
  paint_casing (canvas, way);
  paint_surface (canvas, way);
  paint_portals (canvas, way);
}
