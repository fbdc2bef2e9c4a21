/* The designer's brush strokes, ready to apply. They are intent, not baked heights, so they survive
 * whatever happens to the ground under them. */
#pragma once

#include "agents/detail/tile.h"
#include "agents/land/land.h"

typedef struct LwStrokes LwStrokes;

/* Borrows the features of `world`. */
LwStrokes *lw_strokes_new (const LwWorld *world, const LwLand *land);
void lw_strokes_free (LwStrokes *strokes);
LwHash lw_strokes_hash (const LwStrokes *strokes);
void lw_strokes_mark (const LwStrokes *strokes, LwMarks *marks);

/* Applies them in order to a tile's heights, and raises its guard over their cores. */
void lw_strokes_apply (const LwStrokes *strokes, LwTile *tile);
/* What they make of ground of this height at a point. */
double lw_strokes_height_at (const LwStrokes *strokes, LwVec at, double height);
/* The id of the last stroke that guards the ground at a point, or NULL. */
const char *lw_strokes_guardian (const LwStrokes *strokes, LwVec at);
/* Reports each stroke whose core stands in the way of a drawn river or lake. */
void lw_strokes_check (const LwStrokes *strokes, const LwLand *land, GPtrArray *problems);
