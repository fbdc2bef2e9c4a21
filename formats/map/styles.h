/* What the map's styles share. Private to this folder. */
#pragma once

#include "agents/cover/cover.h"
#include "formats/map/paint.h"

#include <cairo.h>

typedef struct
{
  double r, g, b;
} LwColour;

static inline LwColour
lw_rgb (guint32 hex)
{
  return (LwColour){ (hex >> 16 & 255) / 255.0, (hex >> 8 & 255) / 255.0, (hex & 255) / 255.0 };
}
static inline LwColour
lw_blend (LwColour a, LwColour b, double t)
{
  return (LwColour){ lw_mix (a.r, b.r, t), lw_mix (a.g, b.g, t), lw_mix (a.b, b.b, t) };
}
static inline LwColour
lw_dim (LwColour colour, double by)
{
  return (LwColour){ colour.r * by, colour.g * by, colour.b * by };
}

/* In warm sun and cool shade. Both lights are 1 on open, level ground. */
static inline LwColour
lw_in_sun (LwColour colour, double sun, double sky)
{
  return (LwColour){ colour.r * (0.38 * sky + 0.63 * sun), colour.g * (0.425 * sky + 0.58 * sun),
                     colour.b * (0.51 * sky + 0.49 * sun) };
}
static inline guint32
lw_pack (LwColour colour)
{
  return 0xff000000U | (guint32) (lw_clamp (colour.r, 0, 1) * 255 + 0.5) << 16
         | (guint32) (lw_clamp (colour.g, 0, 1) * 255 + 0.5) << 8
         | (guint32) (lw_clamp (colour.b, 0, 1) * 255 + 0.5);
}

/* A ramp's stops rise, and end with an infinite one. */
typedef struct
{
  double at;
  guint32 colour;
} LwStop;
LwColour lw_ramp (const LwStop *stops, double value);

/* One sample to colour. */
typedef struct
{
  const LwPlan *plan;
  const LwLand *land;
  const LwTile *tile;
  int col, row;
  LwVec at, slope;
  double spacing, height;
  double sun;   /* 1 on level ground, less in shade and more facing the north-west */
  double water; /* the share of the pixel that it covers */
  double depth, bank;
  gboolean river;
  gboolean bare; /* a forest shows only its floor, and there is no light or shade */
} LwPixel;

LwColour lw_style_natural (const LwPixel *pixel);
LwColour lw_style_topographic (const LwPixel *pixel);
LwColour lw_style_height (const LwPixel *pixel);
LwColour lw_style_slope (const LwPixel *pixel);

/* For a sample that is not on the tile's border. It has no water yet. */
LwPixel lw_pixel_at (const LwPlan *plan, const LwTile *tile, int col, int row);
/* The parts of the map that a vector file holds as pictures, as lw_paint_map() gives pixels. The
 * ground has no water on it. The crowns have alpha, multiplied in as cairo has it. */
guint32 *lw_paint_dry_ground (const LwPlan *plan, LwWindow window, LwMapStyle style);
guint32 *lw_paint_crowns_alone (const LwPlan *plan, LwWindow window);

/* The inks, for the vectors and the legend to match. */

#define LW_CONTOUR_COLOUR 0x9a6234
#define LW_INDEX_EVERY 5 /* contours */
#define LW_SHORE_COLOUR 0x3585bf
#define LW_SURF_COLOUR 0xf0f7f4
#define LW_SOUNDING_INTERVAL 10 /* metres between the contours under water */
#define LW_SEA_LEVEL_PLAY 0.05  /* metres: still water that stands higher is fresh */

/* What kind of water: how deep, how high it stands, and whether it runs. */
typedef struct
{
  double depth, level;
  gboolean river;
} LwWater;

LwColour lw_natural_water (LwWater water, double spacing);
LwColour lw_survey_water (LwMapStyle style, double depth);
static inline LwColour
lw_water_colour (LwMapStyle style, LwWater water, double spacing)
{
  return style == LW_STYLE_NATURAL ? lw_natural_water (water, spacing)
                                   : lw_survey_water (style, water.depth);
}
/* Pixels: how wide a river is drawn. `strength` is set to how solidly. */
double lw_river_shown (double pixels, double *strength);

/* Each cover's colour at a sample, before it is lit. */
void lw_cover_colours (const LwPixel *pixel, const LwCover *cover, LwColour colours[LW_COVERS]);
/* The land's colour in any other style: by its metres, or in the slope style by its degrees. */
LwColour lw_survey_land (LwMapStyle style, double value);
double lw_contour_interval (double spacing);
