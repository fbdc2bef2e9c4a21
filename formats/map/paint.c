#include "formats/map/built.h"
#include "formats/map/colours.h"
#include "formats/map/trees.h"

#define THINNEST_RIVER 0.9 /* pixels */
#define SUN_HEIGHT 0.72    /* the sine of its elevation */

typedef enum
{
  EVERYTHING,
  BARE_GROUND,
  DRY_GROUND,
  CROWNS,
  LANDMARKS
} Parts;

const LwChoice lw_map_styles[] = { { "natural", N_ ("Natural") },
                                   { "topographic", N_ ("Topographic") },
                                   { "height", N_ ("Height") },
                                   { "slope", N_ ("Slope") },
                                   { 0 } };

LwColour
lw_ramp (const LwStop *stops, double value)
{
  while (stops[1].at < value)
    stops++;
  if (isinf (stops[1].at))
    return lw_rgb (stops->colour);
  return lw_blend (lw_rgb (stops[0].colour), lw_rgb (stops[1].colour),
                   lw_max (value - stops[0].at, 0) / (stops[1].at - stops[0].at));
}

/* Gentle slopes are steepened, so that lowland relief reads without the mountains going black. */
static double
sunlight (LwVec slope)
{
  const LwVec toward_sun = { -0.54, 0.436 };
  slope = lw_scale (slope, 1 + 2.0 / (1 + 7 * lw_length (slope)));
  return lw_max (SUN_HEIGHT - lw_dot (slope, toward_sun), 0) / sqrt (1 + lw_dot (slope, slope))
         / SUN_HEIGHT;
}

/* A stream narrower than a pixel is drawn a little wider than it is, and fainter. */
double
lw_river_shown (double pixels, double *strength)
{
  *strength = lw_min (0.25 + 1.8 * pixels, 1);
  return lw_max (pixels, THINNEST_RIVER);
}

static double
water_share (const LwTile *tile, gsize i, double spacing)
{
  double bank = tile->bank[i], breadth = tile->breadth[i], strength = 1;
  if (isnan (tile->water[i]) || (tile->guard[i] > 0 && tile->height[i] > tile->water[i]))
    return 0;
  if (breadth < THINNEST_RIVER * spacing)
    bank -= (lw_river_shown (breadth / spacing, &strength) * spacing - breadth) / 2;
  return strength * lw_clamp (0.5 - bank / lw_min (spacing, LW_BANK_REACH), 0, 1);
}

LwPixel
lw_pixel_at (const LwPlan *plan, const LwTile *tile, int col, int row)
{
  gsize i = lw_window_index (&tile->window, col, row);
  LwVec slope = lw_tile_slope (tile, col, row);
  return (LwPixel){
    .plan = plan,
    .land = plan->land,
    .tile = tile,
    .col = col,
    .row = row,
    .at = lw_window_position (&tile->window, col, row),
    .slope = slope,
    .spacing = lw_window_spacing (&tile->window),
    .height = tile->height[i],
    .sun = sunlight (slope),
    .bank = tile->bank[i],
    .river = isfinite (tile->breadth[i]),
  };
}

static void
paint_over (guint32 *pixels, const LwPlan *plan, const LwWindow *window, LwMapStyle style,
            Parts parts)
{
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_RGB24, window->cols, window->rows, window->cols * 4);
  cairo_t *cr = cairo_create (surface);
  LwCanvas canvas = lw_canvas_over (cr, NULL, plan, window, style);
  if (parts == LANDMARKS)
    lw_paint_landmarks (&canvas);
  else if (lw_style_has_parcels (style))
    lw_paint_parcels (&canvas);
  if (parts == EVERYTHING)
    {
      lw_paint_ways (&canvas);
      lw_paint_buildings (&canvas);
    }
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  for (gsize i = 0; i < lw_window_count (window); i++)
    pixels[i] |= 0xff000000U;
}

static guint32 *
paint (const LwPlan *plan, LwWindow window, LwMapStyle style, Parts parts)
{
  static LwColour (*const colour_of[]) (const LwPixel *) = { lw_style_natural, lw_style_topographic,
                                                             lw_style_height, lw_style_slope };
  g_autoptr (LwTile) tile = lw_plan_tile (plan, lw_window_grow (window, 1));
  guint32 *pixels = g_new0 (guint32, lw_window_count (&window));
  g_autofree float *light = g_new0 (float, lw_window_count (&window));
  LwSpan inner = { 1, 1, window.cols, window.rows };
  LW_FOR_SPAN (inner, col, row)
    {
      gsize i = lw_window_index (&tile->window, col, row);
      LwPixel pixel = lw_pixel_at (plan, tile, col, row);
      pixel.bare = parts == BARE_GROUND;
      pixel.water = parts == EVERYTHING ? water_share (tile, i, pixel.spacing) : 0;
      pixel.depth = pixel.water > 0 ? lw_max (tile->water[i] - tile->height[i], 0) : 0;
      gsize place = lw_window_index (&window, col - 1, window.rows - row);
      pixels[place] = parts == CROWNS ? 0 : lw_pack (colour_of[style](&pixel));
      light[place] = (float) pixel.sun;
    }
  if (parts == EVERYTHING || parts == BARE_GROUND)
    paint_over (pixels, plan, &window, style, parts);
  if (style == LW_STYLE_NATURAL && (parts == EVERYTHING || parts == CROWNS))
    lw_paint_trees (pixels, &window, light, plan);
  if (parts == EVERYTHING && plan->landmarks->len > 0)
    paint_over (pixels, plan, &window, style, LANDMARKS);
  return pixels;
}

guint32 *
lw_paint_map (const LwPlan *plan, LwWindow window, LwMapStyle style)
{
  return paint (plan, window, style, EVERYTHING);
}

guint32 *
lw_paint_bare_ground (const LwPlan *plan, LwWindow window)
{
  return paint (plan, window, LW_STYLE_NATURAL, BARE_GROUND);
}

guint32 *
lw_paint_dry_ground (const LwPlan *plan, LwWindow window, LwMapStyle style)
{
  return paint (plan, window, style, DRY_GROUND);
}

guint32 *
lw_paint_crowns_alone (const LwPlan *plan, LwWindow window)
{
  return paint (plan, window, LW_STYLE_NATURAL, CROWNS);
}

LwHash
lw_map_fingerprint (const LwPlan *plan, LwWindow window, LwMapStyle style)
{
  window = lw_window_grow (window, LW_SIGN_REACH);
  LwBox box = lw_box_grow (lw_window_box (&window), lw_trees_paint_reach (plan));
  return lw_hash (lw_marks_within (plan->marks, box), style);
}
