/* Paints an arena, for the editor and for export alike. A cell is one unit of the cairo context,
 * with the ground's north-west corner at the origin and y down. Nothing is painted outside the
 * outline but signs that overhang it. */
#pragma once

#include "agents/arenas/cells.h"
#include "formats/arenas/symbols.h"

#define LW_BASE_SIGN 1.75 /* cells: the radii of the signs */
#define LW_RESOURCE_SIGN 1.1

/* The three below, in turn. */
void lw_paint_arena (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout);

/* Relief, water, steep slopes and built ground. It is the slow part, and all layouts share it. */
void lw_paint_arena_ground (cairo_t *cr, const LwArenaGround *ground);
/* The rocks, the bases' yards and the walks between them. */
void lw_paint_arena_layout (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout);
/* Resources, bases and pins. */
void lw_paint_arena_signs (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout);

/* Round all that lies within both the outline and the world; empty if nothing does. */
LwBox lw_picture_extent (const LwArenaGround *ground);
/* From world metres to the context's units, and back. */
static inline LwVec
lw_to_picture (const LwArenaGround *ground, LwVec at)
{
  return lw_add (lw_spot_at (ground, at), (LwVec){ 0.5, 0.5 });
}
static inline LwVec
lw_from_picture (const LwArenaGround *ground, LwVec at)
{
  return lw_spot_place (ground, lw_sub (at, (LwVec){ 0.5, 0.5 }));
}
