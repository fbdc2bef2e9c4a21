/* The tiles of a world's ground: one Wang set for each layer. Private to this folder. */
#pragma once

#include "formats/tiled/tileset.h"

#define LW_TILE_SIDE 16 /* pixels */

/* From the bottom up. */
typedef enum
{
  LW_SET_GROUND,
  LW_SET_FIELDS,
  LW_SET_RELIEF,
  LW_SET_WATER,
  LW_SET_ROADS,
  LW_SETS
} LwSetKind;

/* The terrains of each. The ground's are 1 more than an LwCoverKind, and then this. */
#define LW_TERRAIN_FOREST (LW_COVERS + 1)
enum
{
  LW_TERRAIN_GRAIN = 1,
  LW_TERRAIN_GREENS,
  LW_TERRAIN_FALLOW,
  LW_TERRAIN_LAWN,
  LW_TERRAIN_PAVING
};
enum
{
  LW_TERRAIN_SUNNY = 1,
  LW_TERRAIN_DIM,
  LW_TERRAIN_SHADED,
  LW_TERRAIN_DARK
};
enum
{
  LW_TERRAIN_STREAM = 1,
  LW_TERRAIN_SHALLOW,
  LW_TERRAIN_DEEP,
  LW_TERRAIN_DEEPEST
};
/* Where two meet at a corner, the later has it. */
enum
{
  LW_TERRAIN_TRACK = 1,
  LW_TERRAIN_STREET,
  LW_TERRAIN_ROAD,
  LW_TERRAIN_HIGHWAY,
  LW_TERRAIN_BRIDGE
};

extern const LwWangSet lw_terrain_sets[LW_SETS];
