#include "formats/map/unlit.h"

#include "formats/map/trees.h"

#define ROOF_BAY 7.0 /* metres between the ridges of a works */
#define WORN 0.75    /* how much of a way's colour the ground under it has */

static void
tint (guint32 *pixels, const LwWindow *window, int col, int row, LwColour colour, double share)
{
  guint32 *pixel = &pixels[lw_window_index (window, col, window->rows - 1 - row)];
  *pixel = lw_pack (lw_blend (lw_rgb (*pixel), colour, share));
}

static void
paint_paving (guint32 *pixels, const LwPlan *plan, const LwWindow *window)
{
  double spacing = lw_window_spacing (window);
  g_autoptr (GPtrArray) claims =
      lw_claims_near (plan->claims, lw_box_grow (lw_window_box (window), spacing));
  g_autofree float *shares = g_new0 (float, lw_window_count (window));
  LW_FOR_EACH (const LwClaim, claim, claims)
    {
      gboolean is_way = (claim->use == LW_USE_ROAD || claim->use == LW_USE_STREET)
                        && claim->earthwork == LW_EARTH_LEVEL;
      if (!is_way && claim->use != LW_USE_SQUARE)
        continue;
      LwSpan span = lw_window_span (window, lw_box_grow (lw_claim_box (claim), spacing));
      LW_FOR_SPAN (span, col, row)
        {
          double out = lw_claim_distance (claim, lw_window_position (window, col, row));
          float *share = &shares[lw_window_index (window, col, row)];
          *share = (float) lw_max (*share, (is_way ? WORN : 1) * lw_min (0.5 - out / spacing, 1));
        }
    }
  LwSpan all = lw_window_all (window);
  LW_FOR_SPAN (all, col, row)
    if (shares[lw_window_index (window, col, row)] > 0)
      tint (pixels, window, col, row, lw_rgb (lw_paving_colour (LW_WAY_STEPS)),
            shares[lw_window_index (window, col, row)]);
}

static void
paint_beds (guint32 *pixels, const LwPlan *plan, const LwWindow *window)
{
  g_autoptr (LwTile) tile = lw_plan_tile (plan, *window);
  double spacing = lw_window_spacing (window);
  LwSpan all = lw_window_all (window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize i = lw_window_index (window, col, row);
      double share = lw_min (0.5 - tile->bank[i] / lw_min (spacing, LW_BANK_REACH), 1);
      if (share <= 0 || !(tile->height[i] < tile->water[i] + 0.1 * spacing))
        continue;
      LwPixel pixel = { .plan = plan,
                        .land = plan->land,
                        .at = lw_window_position (window, col, row),
                        .spacing = spacing,
                        .height = tile->height[i],
                        .sun = 1,
                        .water = 1,
                        .depth = lw_max (tile->water[i] - tile->height[i], 0),
                        .bank = tile->bank[i],
                        .river = isfinite (tile->breadth[i]) };
      tint (pixels, window, col, row, lw_style_natural (&pixel), share);
    }
}

guint32 *
lw_paint_ground (const LwPlan *plan, LwWindow window)
{
  guint32 *pixels = lw_paint_bare_ground (plan, window);
  paint_paving (pixels, plan, &window);
  paint_beds (pixels, plan, &window);
  return pixels;
}

guint32
lw_paving_colour (LwWayClass class)
{
  return lw_pack (lw_dim (lw_rgb (lw_way_colour (class)), 0.84));
}

guint32
lw_bark_colour (void)
{
  return lw_pack (lw_rgb (LW_BARK_COLOUR));
}

guint32
lw_leaf_colour (const LwPlant *plant, int variant, gboolean solid)
{
  static const double shades[LW_VARIANTS] = { 1.12, 1.03, 1.22 };
  return lw_pack (lw_dim (lw_rgb (plant->colour), shades[variant] * (solid ? 0.84 : 1)));
}

LwRoof
lw_roof_of (const LwBuilding *building, const LwConvex *part)
{
  return (LwRoof){ lw_roof_ridge (building, part), lw_roof_is_hipped (building, part),
                   building->type == LW_WORKS && part == &building->body,
                   lw_roof_colour (building) };
}

/* Each slope is the part that lies nearer to its own eaves than to any other. */
static void
cut_bay (const LwRoof *roof, const LwConvex *bay, LwSlopeFunc take, gpointer data)
{
  int count = roof->hipped ? 4 : 2;
  LwVec downs[4];
  for (int k = 0; k < count; k++)
    downs[k] = lw_scale (k < 2 ? lw_left (roof->ridge) : roof->ridge, k % 2 ? -1 : 1);
  for (int k = 0; k < count; k++)
    {
      LwConvex slope = *bay;
      for (int other = (k + 1) % count; other != k; other = (other + 1) % count)
        {
          LwVec normal = lw_sub (downs[k], downs[other]);
          double level =
              lw_convex_extent (bay, downs[k]).y - lw_convex_extent (bay, downs[other]).y;
          slope =
              lw_convex_clip (&slope, lw_scale (normal, level / lw_dot (normal, normal)), normal);
        }
      if (slope.count > 0)
        take (&slope, downs[k], data);
    }
}

void
lw_roof_slopes (const LwRoof *roof, const LwConvex *shape, LwSlopeFunc take, gpointer data)
{
  LwVec across = lw_left (roof->ridge), extent = lw_convex_extent (shape, across);
  int bays = roof->in_bays ? MAX ((int) ((extent.y - extent.x) / ROOF_BAY), 1) : 1;
  double width = (extent.y - extent.x) / bays;
  for (int n = 0; n < bays; n++)
    {
      LwConvex bay = *shape;
      if (n > 0)
        bay = lw_convex_clip (&bay, lw_scale (across, extent.x + n * width), across);
      if (n + 1 < bays)
        bay = lw_convex_clip (&bay, lw_scale (across, extent.x + (n + 1) * width),
                              lw_scale (across, -1));
      cut_bay (roof, &bay, take, data);
    }
}
