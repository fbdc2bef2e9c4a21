/* What covers the ground, from its warmth, wetness and slope. */
#pragma once

#include "agents/detail/tile.h"
#include "agents/land/land.h"

/* Ends with NULL. */
extern const char *const lw_cover_names[LW_COVERS + 1];

typedef struct
{
  double weights[LW_COVERS]; /* they sum to 1 */
  double moisture;           /* 0..1 */
  double temperature;        /* °C */
  double exposure;           /* as the land's */
  double mottle;             /* the noise that frays the covers' edges, in about -1..1 */
} LwCover;

/* For a sample that is not on the tile's border. */
LwCover lw_cover_at (const LwLand *land, const LwTile *tile, int col, int row);
