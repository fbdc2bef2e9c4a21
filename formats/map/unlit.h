/* What a 3D scene needs of the map, besides colours.h: so that it looks the same from above. */
#pragma once

#include "formats/map/colours.h"

/* As lw_paint_bare_ground(), with the paving, and with each water's colours of depth on its bed. */
guint32 *lw_paint_ground (const LwPlan *plan, LwWindow window);

/* The map's, dimmed: it makes its ways pale so that they stand out, and in sunlight they would
 * glare. */
guint32 lw_paving_colour (LwWayClass class);
guint32 lw_bark_colour (void);
/* Each variant has a shade of its own. A `solid` crown casts no shadows on itself, so is darker. */
guint32 lw_leaf_colour (const LwPlant *plant, int variant, gboolean solid);

typedef struct
{
  LwVec ridge;
  gboolean hipped;
  gboolean in_bays; /* several gables side by side */
  guint32 colour;
} LwRoof;

/* Over its body or its wing. */
LwRoof lw_roof_of (const LwBuilding *building, const LwConvex *part);
/* Cuts a shape into the roof's slopes, and hands on each with the way that it falls. */
typedef void (*LwSlopeFunc) (const LwConvex *slope, LwVec down, gpointer data);
void lw_roof_slopes (const LwRoof *roof, const LwConvex *shape, LwSlopeFunc take, gpointer data);
