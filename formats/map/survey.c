/* The styles for reading the ground: topographic, height and slope. Their scales are fixed, so a
 * colour means the same in every world and after every edit. */
#include "formats/map/trees.h"

#define FLAT_WATER 0xa9c6dc

static const LwStop paper[] = { { 0, 0xdfebcb },   { 80, 0xedf0d4 },   { 300, 0xf5edd2 },
                                { 800, 0xeedfc4 }, { 1800, 0xf6f3ee }, { INFINITY } };
static const LwStop chart[] = { { 0, 0xcfe8f3 }, { 60, 0x9fcbe6 }, { INFINITY } };
static const LwStop tints[] = { { 0, 0x3f8456 },    { 30, 0x74a862 },   { 90, 0xb5c877 },
                                { 220, 0xe8dc8e },  { 420, 0xd9a867 },  { 700, 0xa8714b },
                                { 1100, 0x8d7670 }, { 1800, 0xd9d5d3 }, { 3000, 0xffffff },
                                { INFINITY } };
static const LwStop deeps[] = { { 0, 0x8fc1de }, { 15, 0x5590c2 }, { 80, 0x1f3f7a }, { INFINITY } };
/* By degrees, from light to dark, so that it reads without colour vision too. */
static const LwStop slopes[] = { { 0, 0xfcfbe3 },  { 5, 0xfbe9a0 },  { 15, 0xf5b04d },
                                 { 30, 0xd9533f }, { 45, 0x7d2260 }, { 60, 0x231045 },
                                 { INFINITY } };

LwColour
lw_survey_land (LwMapStyle style, double value)
{
  return lw_ramp (style == LW_STYLE_SLOPE    ? slopes
                  : style == LW_STYLE_HEIGHT ? tints
                                             : paper,
                  value);
}

LwColour
lw_survey_water (LwMapStyle style, double depth)
{
  return style == LW_STYLE_SLOPE ? lw_rgb (FLAT_WATER)
                                 : lw_ramp (style == LW_STYLE_HEIGHT ? deeps : chart, depth);
}

/* Finer as the map gets closer. */
double
lw_contour_interval (double spacing)
{
  static const double intervals[] = { 1, 2, 5, 10, 20, 50, 100, 200 };
  guint i = 0;
  while (i + 1 < G_N_ELEMENTS (intervals) && intervals[i] < 2.2 * spacing)
    i++;
  return intervals[i];
}

/* How much of the pixel a contour line covers. Lines too close to tell apart fade. */
static double
contour (const LwPixel *pixel, double interval, double width)
{
  double per_pixel = lw_max (lw_length (pixel->slope) * pixel->spacing, 1e-6);
  double away = fabs (pixel->height - interval * round (pixel->height / interval)) / per_pixel;
  return lw_clamp (width / 2 + 0.5 - away, 0, 1) * lw_ease (1.2, 3.5, interval / per_pixel)
         * (fabs (pixel->height) > interval / 2);
}

LwColour
lw_style_topographic (const LwPixel *pixel)
{
  double interval = lw_contour_interval (pixel->spacing);
  LwColour land = lw_dim (lw_with_woodland_tint (pixel, lw_ramp (paper, pixel->height)),
                          lw_min (0.76 + 0.24 * pixel->sun, 1.04));
  land = lw_blend (land, lw_rgb (LW_CONTOUR_COLOUR),
                   lw_max (0.55 * contour (pixel, interval, 0.7),
                           0.85 * contour (pixel, LW_INDEX_EVERY * interval, 1.3)));
  double edge = lw_ease (-1.6, -0.6, pixel->bank / lw_min (pixel->spacing, LW_BANK_REACH / 2));
  LwColour water = lw_blend (
      lw_ramp (chart, pixel->depth), lw_rgb (LW_SHORE_COLOUR),
      lw_max (edge, 0.22 * contour (pixel, LW_SOUNDING_INTERVAL, 0.7) * (pixel->height < -5)));
  return lw_blend (land, water, pixel->water);
}

LwColour
lw_style_height (const LwPixel *pixel)
{
  return lw_blend (lw_dim (lw_ramp (tints, pixel->height), 0.7 + 0.3 * pixel->sun),
                   lw_ramp (deeps, pixel->depth), pixel->water);
}

LwColour
lw_style_slope (const LwPixel *pixel)
{
  return lw_blend (lw_ramp (slopes, lw_atan2 (lw_length (pixel->slope), 1) / LW_DEGREE),
                   lw_rgb (FLAT_WATER), pixel->water);
}
