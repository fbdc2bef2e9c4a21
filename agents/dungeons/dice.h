/* A run of random numbers that belongs to one digger, and chances that belong to a place. */
#pragma once

#include "agents/dungeons/dungeon.h"

typedef struct
{
  LwHash seed;
  guint64 thrown;
} LwDice;

/* In 0..1. C does not order the operands of an expression, so throw once in a statement. */
static inline double
lw_dice_throw (LwDice *dice)
{
  return lw_random (dice->seed, dice->thrown++);
}

/* Both ends are included. */
static inline int
lw_dice_between (LwDice *dice, int least, int most)
{
  return least + (int) (lw_dice_throw (dice) * (MAX (most, least) - least + 1));
}

/* In 0..1, and the same whatever else has been thrown. */
static inline double
lw_chance_at (LwHash seed, LwSquare at)
{
  return (double) (gint64) (lw_hash_cell (seed, at.x, at.y) >> 11) / 9007199254740992.0;
}

/* Like it, but changing gradually over `span` tiles. */
static inline double
lw_drift_at (LwHash seed, LwSquare at, int span)
{
  int x = at.x / span, y = at.y / span;
  double across = (at.x % span + 0.5) / span, down = (at.y % span + 0.5) / span, sum = 0;
  for (int i = 0; i < 4; i++)
    sum += lw_chance_at (seed, (LwSquare){ x + i % 2, y + i / 2 }) * (i % 2 ? across : 1 - across)
           * (i / 2 ? down : 1 - down);
  return sum;
}
