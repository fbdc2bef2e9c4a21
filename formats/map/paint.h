/* Paints the map. The editor's tiles and the exported picture both come from here. */
#pragma once

#include "agents/plan.h"
#include "layers/settings.h"

typedef enum
{
  LW_STYLE_NATURAL,
  LW_STYLE_TOPOGRAPHIC,
  LW_STYLE_HEIGHT,
  LW_STYLE_SLOPE
} LwMapStyle;

/* In the order of LwMapStyle. */
extern const LwChoice lw_map_styles[];

/* New pixels, one for each sample, as cairo's RGB24 has them: 0xffRRGGBB, with the top row north.
 */
guint32 *lw_paint_map (const LwPlan *plan, LwWindow window, LwMapStyle style);
/* Equal for any two plans that give the same pixels there, and otherwise not. */
LwHash lw_map_fingerprint (const LwPlan *plan, LwWindow window, LwMapStyle style);
