/* Buildings from above: their shadows, and each slope of their roofs in its own light. */
#include "formats/map/built.h"
#include "formats/map/colours.h"

#define ROOF_DETAIL 2.2 /* metres a pixel, below which a roof shows its slopes */
#define BAY 7.0         /* metres between the ridges of a works */

static const LwVec toward_sun = { -0.78, 0.63 };

static void
paint_slope (const LwCanvas *canvas, const LwConvex *slope, LwVec down, LwColour tiles)
{
  lw_canvas_outline (canvas, slope->p, (guint) slope->count);
  lw_canvas_ink (canvas, lw_dim (tiles, 0.95 + 0.24 * lw_dot (down, toward_sun)), 1);
  lw_canvas_fill (canvas);
}

/* Each slope is the part that lies nearer to its own eaves than to any other. A gable has two, and
 * a hipped roof four. */
static void
paint_roof (const LwCanvas *canvas, const LwConvex *part, LwVec ridge, gboolean hipped,
            LwColour tiles)
{
  const LwVec downs[4] = { lw_left (ridge), lw_scale (lw_left (ridge), -1), ridge,
                           lw_scale (ridge, -1) };
  int count = hipped ? 4 : 2;
  for (int k = 0; k < count; k++)
    {
      LwConvex slope = *part;
      for (int other = 0; other < count; other++)
        {
          LwVec normal = lw_sub (downs[k], downs[other]);
          double level =
              lw_convex_extent (part, downs[k]).y - lw_convex_extent (part, downs[other]).y;
          if (other != k)
            slope =
                lw_convex_clip (&slope, lw_scale (normal, level / lw_dot (normal, normal)), normal);
        }
      paint_slope (canvas, &slope, downs[k], tiles);
    }
}

static void
paint_bays (const LwCanvas *canvas, const LwConvex *part, LwVec ridge, LwColour tiles)
{
  LwVec across = lw_left (ridge), extent = lw_convex_extent (part, across);
  int bays = MAX ((int) ((extent.y - extent.x) / BAY), 1);
  for (int n = 0; n < bays; n++)
    {
      LwConvex bay = lw_convex_clip (
          part, lw_scale (across, lw_mix (extent.x, extent.y, (double) n / bays)), across);
      bay = lw_convex_clip (&bay, lw_scale (across, lw_mix (extent.x, extent.y, (n + 1.0) / bays)),
                            lw_scale (across, -1));
      paint_roof (canvas, &bay, ridge, FALSE, tiles);
    }
}

/* Along a detached building's longer side. In a terrace it follows the street, unless the house is
 * much deeper than it is wide. */
LwVec
lw_roof_ridge (const LwBuilding *building, const LwConvex *part)
{
  LwVec along =
      building->detached ? lw_unit (lw_sub (part->p[1], part->p[0])) : lw_left (building->facing);
  LwVec length = lw_convex_extent (part, along), depth = lw_convex_extent (part, lw_left (along));
  gboolean in_row = !building->detached && part == &building->body;
  return (length.y - length.x) * (in_row ? 1.65 : 1) >= depth.y - depth.x ? along : lw_left (along);
}

static LwColour
tiles_of (const LwBuilding *building)
{
  static const guint32 homes[] = { 0xb8623f, 0xc4744c, 0xa85a40, 0xb5704f,
                                   0x9c5a44, 0xc2825a, 0x857d78, 0xad6647 };
  static const guint32 sheds[] = { 0x9aa0a3, 0x868e93, 0xaaa79f, 0x97837a },
                       stores[] = { 0x8a6f5c, 0x7c7672, 0x96705a, 0x9c5a44 };
  guint pick = (guint) (building->hash >> 8);
  if (building->type == LW_HALL || building->type == LW_CHURCH)
    return lw_rgb (building->type == LW_HALL ? 0x6f9a8c : 0x6d7f8c);
  return lw_rgb (building->type == LW_WORKS       ? sheds[pick % 4]
                 : building->type == LW_WAREHOUSE ? stores[pick % 4]
                                                  : homes[pick % 8]);
}

guint32
lw_roof_colour (const LwBuilding *building)
{
  return lw_pack (tiles_of (building));
}

gboolean
lw_roof_is_hipped (const LwBuilding *building, const LwConvex *part)
{
  if (part == &building->wing)
    return building->type == LW_CHURCH;
  return building->detached && building->type != LW_CHURCH && building->type != LW_WORKS
         && (building->type == LW_HALL || building->hash % 5 < 2);
}

void
lw_paint_building (const LwCanvas *canvas, const LwBuilding *building)
{
  LwColour tiles = tiles_of (building);
  gboolean is_public = building->type == LW_HALL || building->type == LW_CHURCH;
  lw_canvas_outline (canvas, lw_points (building->outline), building->outline->len);
  lw_canvas_ink (canvas,
                 canvas->natural ? tiles
                                 : lw_rgb (is_public                    ? 0x2b2826
                                           : building->type == LW_WORKS ? 0x77727c
                                                                        : 0x6a5f58),
                 1);
  lw_canvas_fill (canvas);
  if (!canvas->natural || canvas->spacing > ROOF_DETAIL)
    return;
  if (building->wing.count > 0)
    paint_roof (canvas, &building->wing, lw_roof_ridge (building, &building->wing),
                lw_roof_is_hipped (building, &building->wing), lw_dim (tiles, 0.93));
  if (building->type == LW_WORKS)
    paint_bays (canvas, &building->body, lw_roof_ridge (building, &building->body), tiles);
  else
    paint_roof (canvas, &building->body, lw_roof_ridge (building, &building->body),
                lw_roof_is_hipped (building, &building->body), tiles);
  if (canvas->spacing > 0.7)
    return;
  lw_canvas_outline (canvas, lw_points (building->outline), building->outline->len);
  lw_canvas_ink (canvas, lw_dim (tiles, 0.45), 0.7 * lw_ease (0.7, 0.3, canvas->spacing));
  cairo_set_line_width (canvas->cr, 0.8 * canvas->spacing);
  lw_canvas_stroke (canvas);
}

static void
trace_shadow (const LwCanvas *canvas, const LwBuilding *building)
{
  LwVec fall = lw_scale (toward_sun, -0.27 * building->height);
  const LwVec *p = lw_points (building->outline);
  for (guint i = 0; i < building->outline->len; i++)
    {
      LwVec a = p[i], b = p[(i + 1) % building->outline->len],
            wall[4] = { a, b, lw_add (b, fall), lw_add (a, fall) };
      if (lw_cross (lw_sub (b, a), fall) < 0)
        lw_canvas_outline (canvas, wall, 4);
    }
}

void
lw_paint_buildings (const LwCanvas *canvas)
{
  LW_FOR_EACH (const LwTown, town, canvas->plan->built)
    {
      g_autoptr (GArray) near = lw_buckets_find (town->index, canvas->box);
      for (guint n = 0; n < near->len && canvas->natural; n++)
        trace_shadow (canvas,
                      &g_array_index (town->buildings, LwBuilding, g_array_index (near, guint, n)));
      lw_canvas_ink (canvas, lw_rgb (0x1e2630), 0.38);
      lw_canvas_fill (canvas);
      for (guint n = 0; n < near->len; n++)
        lw_paint_building (
            canvas, &g_array_index (town->buildings, LwBuilding, g_array_index (near, guint, n)));
    }
}
