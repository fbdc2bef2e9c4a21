/* The natural style's colours without its light, for a scene that has a sun of its own. They are
 * sRGB, as 0xffRRGGBB. */
#pragma once

#include "agents/plan.h"

/* New pixels, one for each sample, with the top row north: the covers, the forests' floor, fields
 * and gardens. They have no shading, roads, roofs or crowns, and show the beds of all waters. */
guint32 *lw_paint_bare_ground (const LwPlan *plan, LwWindow window);

guint32 lw_way_colour (LwWayClass class);
guint32 lw_roof_colour (const LwBuilding *building);
/* The direction of the ridge over its body or its wing. */
LwVec lw_roof_ridge (const LwBuilding *building, const LwConvex *part);
/* Whether that roof has four slopes, and not two. */
gboolean lw_roof_is_hipped (const LwBuilding *building, const LwConvex *part);
