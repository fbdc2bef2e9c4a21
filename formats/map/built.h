/* Paints what people made, over the ground. Private to this folder. */
#pragma once

#include "formats/map/canvas.h"

/* The styles of height and slope leave the parcels out, since they would falsify their colours. */
static inline gboolean
lw_style_has_parcels (LwMapStyle style)
{
  return style == LW_STYLE_NATURAL || style == LW_STYLE_TOPOGRAPHIC;
}

/* In this order. */
void lw_paint_parcels (const LwCanvas *canvas);
void lw_paint_ways (const LwCanvas *canvas);
void lw_paint_buildings (const LwCanvas *canvas);

/* One by itself, for a legend. */
void lw_paint_parcel (const LwCanvas *canvas, const LwParcel *parcel);
void lw_paint_way (const LwCanvas *canvas, const LwWay *way);
void lw_paint_building (const LwCanvas *canvas, const LwBuilding *building);
