/* Making a layout, and measuring it. */
#pragma once

#include "agents/arenas/cells.h"

#define LW_ROCK_CELLS 3.0     /* from a formation's spine to its edge, where it is widest */
#define LW_RESOURCE_CELLS 1.6 /* round a resource that are kept clear */

/* In metres. */
double lw_arena_base_radius (const LwArenaGround *ground);
/* Cells round a base that are kept clear. */
double lw_arena_base_room (const LwArenaGround *ground);
/* Cells from one of the points of a formation's spine to its edge, on one hand. */
double lw_rock_girth (const LwLine *spine, guint point, gboolean left);

/* It has no resources or rocks yet, and its bases have no places. */
LwLayout *lw_layout_new (const LwArenaGround *ground);
/* Lays a new layout's rocks on the ground, and measures it. Returns how many of its bases and
 * resources cannot be reached from the first base. */
int lw_layout_measure (LwLayout *layout, const LwArenaGround *ground);

/* For aims.c. The first fills the layout's cells. */
void lw_layout_fill_cells (LwLayout *layout, const LwArenaGround *ground);
/* A new line of spots: a walk that was found, pulled taut. */
LwLine *lw_layout_walk (const LwLayout *layout, const LwArenaGround *ground, const LwWalks *walks,
                        LwVec from, LwVec to);
