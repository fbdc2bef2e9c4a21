/* The designer's brush strokes, ready to apply. They are intent, not baked heights, so they survive
 * whatever happens to the ground under them. */
#pragma once

#include "agents/detail/tile.h"
#include "agents/land/land.h"

typedef struct LwPlan LwPlan;
typedef struct LwStrokes LwStrokes;

/* Sets plan->strokes, and marks their ground. They borrow the world's features. */
void lw_lay_strokes (const LwRun *run, LwPlan *plan);
void lw_strokes_free (LwStrokes *strokes);
LwHash lw_strokes_hash (const LwStrokes *strokes);

/* Applies them in order to a tile, and raises its guard over their cores. A tile with no `bank`
 * gets only heights and the guard. Those whose ids are in `except`, which may be NULL, are left
 * out. */
void lw_strokes_apply (const LwStrokes *strokes, GHashTable *except, LwTile *tile);
/* What they make of ground of this height at a point. */
double lw_strokes_height_at (const LwStrokes *strokes, LwVec at, double height);
/* Whether any that plants or fells trees reaches into the box. */
gboolean lw_strokes_tend_trees (const LwStrokes *strokes, LwBox box);
LwTint lw_strokes_tint_at (const LwStrokes *strokes, GHashTable *except, LwVec at);

/* The id of the last stroke that guards the ground at a point, or NULL. */
const char *lw_strokes_guardian (const LwStrokes *strokes, LwVec at);
/* Reports each stroke that dams a drawn river, or lies outside the world. */
void lw_strokes_check (const LwStrokes *strokes, const LwLand *land, GPtrArray *problems);
