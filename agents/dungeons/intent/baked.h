/* What a <lock> holds, read from its attributes. lw_dungeon_bake_lock() writes them. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* Places are the plan's, and may lie beyond it. */
typedef struct
{
  LwRect rect;
  guint8 *tiles; /* LwTileType, row by row of `rect` */
  GArray *rooms; /* LwRoom */
  GArray *props; /* LwProp */
} LwBakedTiles;

/* NULL if they are garbled. The error goes on from the lock's name. */
LwBakedTiles *lw_baked_tiles_read (const LwPart *lock, GError **error);
void lw_baked_tiles_free (LwBakedTiles *baked);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwBakedTiles, lw_baked_tiles_free)

static inline LwTileType
lw_baked_tile (const LwBakedTiles *baked, LwSquare at)
{
  return baked->tiles[(at.y - baked->rect.y) * baked->rect.width + at.x - baked->rect.x];
}
