/* Trees, on the map and by themselves. */
#pragma once

#include "agents/cover/cover.h"
#include "agents/forests/trees.h"
#include "formats/map/styles.h"

#define LW_BARK_COLOUR 0x6b5a48
#define LW_WOODLAND_TINT 0xaed494
#define LW_CROWNS_BEGIN 6.5 /* metres a pixel */

/* 0..1: how far single crowns have taken over from the canopy's texture, at a pixel's size. */
static inline double
lw_crowns_shown (double spacing)
{
  return lw_ease (LW_CROWNS_BEGIN, LW_CROWNS_BEGIN / 2, spacing);
}

/* The ground's colour, before it is lit, with the canopy over it or the forest's floor. */
LwColour lw_with_canopy (const LwPixel *pixel, const LwCover *cover, LwColour ground);
/* The topographic style's paper, tinted where there is forest. */
LwColour lw_with_woodland_tint (const LwPixel *pixel, LwColour paper);

/* Paints an array of LwTree, and their shadows, over a window's pixels. `light` has the sun on the
 * ground at each pixel, as LwPixel has it; or it is NULL, for level ground. A pixel of 0 is
 * clear, and gets an alpha. */
void lw_paint_crowns (guint32 *pixels, const LwWindow *window, const float *light, GArray *trees);
/* The same, for all the trees that show in the window. */
void lw_paint_trees (guint32 *pixels, const LwWindow *window, const float *light,
                     const LwPlan *plan);
/* Metres from its trunk beyond which no tree changes a pixel. */
double lw_trees_paint_reach (const LwPlan *plan);
