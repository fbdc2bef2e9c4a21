/* The world as terrains at the corners of tiles. A corner is one of the export's samples, so maps
 * side by side agree along their edge. Private to this folder. */
#pragma once

#include "formats/tiled/terrains.h"

typedef struct
{
  LwWindow window;
  guint8 *terrains[LW_SETS]; /* row 0 is the southmost */
} LwCornerMap;

/* Of the task's window. It reports progress, and is NULL if cancelled. */
LwCornerMap *lw_corner_map_new (const LwTask *task, GError **error);
void lw_corner_map_free (LwCornerMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwCornerMap, lw_corner_map_free)

/* Of a tile, counted from the north-west. */
LwCorners lw_corner_map_tile (const LwCornerMap *map, LwSetKind set, int col, int row);

/* A new array of the LwWay of every road and street. */
GPtrArray *lw_all_ways (const LwPlan *plan);
