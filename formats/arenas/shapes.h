/* The shapes and inks that an arena's picture and its tileset share. Units are cells. Private to
 * this folder. */
#pragma once

#include "formats/arenas/paint.h"

#define LW_LOW_INK 0xa3b67c
#define LW_HIGH_INK 0xd9d3a6
#define LW_WATER_INK 0x4f97bd
#define LW_SHALLOWS_INK 0x9fd0da
#define LW_STEEP_INK 0x8a6a4a
#define LW_HATCH_INK 0x4d3622
#define LW_TAKEN_INK 0xb5705c
#define LW_SCREE_INK 0x55565a
#define LW_VOID_INK 0x2b3036

/* Metres: where the ground has the low ink and the high. They differ. */
void lw_tinted_heights (const LwArenaGround *ground, double *lowest, double *highest);
/* Adds to the path the smooth outlines of the cells that are not 0. The middle of each cell stays
 * on its own side of them, so a gap that can be walked is seen to be open. */
void lw_trace_cells (cairo_t *cr, const guint8 cells[LW_ARENA_CELLS]);
/* A line in world metres. */
void lw_trace_metres (cairo_t *cr, const LwArenaGround *ground, const LwLine *line);
/* Rules the box with the lines of steep ground, which meet those of any cell beside it. */
void lw_paint_hatching (cairo_t *cr, LwBox box);
/* Lit from the north-west. */
void lw_paint_boulder (cairo_t *cr, LwVec at, double radius, LwHash hash);
