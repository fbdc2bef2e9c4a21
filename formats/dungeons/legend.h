/* What a picture of a dungeon says about it: a line of figures, and the signs that it uses. */
#pragma once

#include "agents/dungeons/dungeon.h"

typedef struct
{
  char *label;
  /* It shows these side by side; or if there are none, the stage; or if that is -1, the tile. */
  LwProp props[LW_DECORS];
  int count, stage;
  LwTileType tile;
  gboolean starts_row;
} LwDungeonSign;

/* A new array of LwDungeonSign, which owns their labels. */
GArray *lw_dungeon_signs (const LwDungeon *dungeon);
/* A new string. */
char *lw_dungeon_summary (const LwDungeon *dungeon);
