/* What the map's styles share. Private to this folder. */
#pragma once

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
