/* A base's level ground, and its banks. Lengths are in metres. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/detail/tile.h"

#define LW_PAD_REACH 3.0 /* times its radius, beyond that */

typedef struct
{
  LwVec at;
  double level, radius;
  double bank; /* the slope at which it meets the land, where the land allows */
} LwPad;

LwPad lw_pad_at (const LwArenaGround *ground, LwVec at);
/* 0 where it can be levelled and its banks meet the land gently; more, the worse it fits. */
double lw_pad_misfit (const LwPad *pad, const LwArenaGround *ground);
/* Closes the open cells that its banks may make too steep. */
void lw_pad_close_banks (const LwPad *pad, const LwArenaGround *ground, guint8 *cells);
void lw_pad_shape (const LwPad *pad, LwHash seed, LwTile *tile);
