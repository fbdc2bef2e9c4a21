/* A dungeon's tilesets for Tiled. The one of tiles begins with the same tiles for every dungeon,
 * which are for painting with. After those come the ones that this plan needs to look exactly as
 * it does in the editor, with their shadows and shores. */
#pragma once

#include "agents/dungeons/dungeon.h"
#include "formats/tiled/tileset.h"

#define LW_DUNGEON_TILE_SIDE 32 /* pixels */

typedef struct
{
  LwTileset *tiles, *objects;
  guint32 *numbers; /* in `tiles`, by lw_dungeon_index() */
  GArray *looks;    /* LwTileLook, for each of `tiles` */
  GArray *props;    /* LwProp, for each of `objects` */
} LwDungeonTilesets;

LwDungeonTilesets *lw_dungeon_tilesets_new (const LwDungeon *dungeon);
void lw_dungeon_tilesets_free (LwDungeonTilesets *tilesets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwDungeonTilesets, lw_dungeon_tilesets_free)

/* The number in `objects` of the tile that shows it. */
guint lw_dungeon_tilesets_find (const LwProp *prop);
