/* Paints what people made, over the ground. Private to this folder. */
#pragma once

#include "agents/play/landmarks.h"
#include "formats/map/canvas.h"

#define LW_SIGN_REACH 8 /* pixels from its place, at most, that a landmark's sign covers */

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
/* Over the trees too. */
void lw_paint_landmarks (const LwCanvas *canvas);

gboolean lw_landmark_shows (const LwLandmark *mark, double spacing);

/* One by itself, for a legend. */
void lw_paint_parcel (const LwCanvas *canvas, const LwParcel *parcel);
void lw_paint_landmark (const LwCanvas *canvas, const LwLandmark *mark);
void lw_paint_way (const LwCanvas *canvas, const LwWay *way);
void lw_paint_building (const LwCanvas *canvas, const LwBuilding *building);
