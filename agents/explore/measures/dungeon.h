/* Measures a dungeon. docs/metrics.md has the definitions. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* Each is in 0..1. */
typedef enum
{
  LW_DUNGEON_OPENNESS,
  LW_DUNGEON_LINEARITY,
  LW_DUNGEON_DEAD_ENDS,
  LW_DUNGEON_LOOPS,
  LW_DUNGEON_LENGTH,
  LW_DUNGEON_ROOMS,
  LW_DUNGEON_FLOOR,
  LW_DUNGEON_DANGER,
  LW_DUNGEON_TREASURE,
  LW_DUNGEON_MEASURES
} LwDungeonMeasure;

void lw_measure_dungeon (const LwDungeon *dungeon, double measures[LW_DUNGEON_MEASURES]);
