/* Water as vectors. Seas and lakes are traced from the samples that the PNG shows, and are tinted
 * in bands of depth. Rivers are ribbons along their courses, so the thinnest stays a clean line.
 * Private to this folder. */
#pragma once

#include "formats/export/task.h"
#include "formats/map/canvas.h"

#define LW_SHORE_LINE 1.1 /* pixels, in the topographic style */

/* All that is in the task's window. It reports progress, and fails only if cancelled. */
gboolean lw_draw_waters (const LwTask *task, const LwCanvas *canvas, GError **error);

/* The first goes under still water and the second over it, so that a mouth is open. */
void lw_draw_river_edges (const LwCanvas *canvas, LwMapStyle style);
typedef gboolean (*LwAfloat) (LwVec at, gconstpointer data); /* whether it lies in still water */
void lw_draw_river_middles (const LwCanvas *canvas, LwMapStyle style, LwAfloat afloat,
                            gconstpointer data);
