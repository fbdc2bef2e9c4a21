/* Paints a dungeon's plan, for the editor and for export alike. A tile is one unit of the cairo
 * context, and only what is within its clip is painted. */
#pragma once

#include "agents/dungeons/dungeon.h"

#include <cairo.h>

#define LW_STAGE_WASH 112 /* how much of a stage's colour the floor takes on, of 256 */

void lw_paint_dungeon_tiles (cairo_t *cr, const LwDungeon *dungeon);
/* A wash of each stage's colour. */
void lw_paint_dungeon_stages (cairo_t *cr, const LwDungeon *dungeon);
/* At its own tile. */
void lw_paint_prop (cairo_t *cr, const LwProp *prop);
/* All of them. The start, the goal, gates and keys lie on top, and are larger than a small tile. */
void lw_paint_dungeon_props (cairo_t *cr, const LwDungeon *dungeon);

/* The pixels along a tile. */
double lw_paint_tile_pixels (cairo_t *cr);

/* As 0xRRGGBB. Stage N lies behind lock N, whose gate and key have its colour too. */
guint32 lw_stage_colour (int stage);
