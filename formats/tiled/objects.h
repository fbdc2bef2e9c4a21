/* The layers of a world's map that lie over its terrains. Private to this folder. */
#pragma once

#include "formats/tiled/corners.h"
#include "formats/tiled/sprites.h"
#include "formats/tiled/tmx.h"

/* A map under way. */
typedef struct
{
  const LwTask *task; /* its region is the map's */
  LwTmx *tmx;
  const LwCornerMap *corners;
  const LwSprites *sprites;
  guint first_clump, first_object; /* gids */
} LwTiledMap;

/* Tiled's pixels, from metres. */
LwVec lw_tiled_pixel (const LwTiledMap *map, LwVec at);
/* Of a tile, counted from the north-west: the same however the export is cut. */
LwHash lw_tiled_hash (const LwWindow *window, int col, int row);
/* Gives the last object the id and the designer's properties of a feature, which may be NULL. */
void lw_tiled_credit (const LwTiledMap *map, const LwFeature *feature);

/* Roofs, woods, trees, buildings and markers. It reports progress, and fails only if cancelled. */
gboolean lw_tiled_add_placements (const LwTiledMap *map, GError **error);
/* Rivers and roads. */
void lw_tiled_add_lines (const LwTiledMap *map);
