/* The tiles of a world's trees and roofs. They are the same for all the maps of one export. Private
 * to this folder. */
#pragma once

#include "formats/export/placements.h"
#include "formats/tiled/tileset.h"

#define LW_TREE_SPRITE_SPAN 3.0 /* a tree's tile, in radii of its crown: its shadow needs room */

typedef struct
{
  LwTileset *woods;   /* clumps of each species, for the cells of a layer */
  LwTileset *objects; /* single trees, and roofs */
  const GPtrArray *plants;
  double step;   /* metres a pixel, in the woods */
  GArray *roofs; /* their colours */
  int first_roof;
} LwSprites;

LwSprites *lw_sprites_new (const LwTask *task);
void lw_sprites_free (LwSprites *sprites);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwSprites, lw_sprites_free)

/* A tile of the woods for a cell with that many grown trees, or -1. `plant` counts the plan's. */
int lw_sprites_clump (guint plant, double trees, LwHash hash);
/* These are tiles of the objects. A roof's ridge runs from left to right, and its top is lit. */
int lw_sprites_tree (guint plant, int variant);
int lw_sprites_roof (const LwSprites *sprites, guint32 colour, gboolean hipped);
