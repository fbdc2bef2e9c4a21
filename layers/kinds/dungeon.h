/* What a dungeon holds in the document. Tiles count from its top left corner, with y down. */
#pragma once

#include "layers/kinds/kinds.h"

#define LW_LARGEST_DUNGEON 256 /* tiles along a side */

/* The designer's sketch, which the methods build round. */
extern const LwPartKind lw_part_room, lw_part_wall;
/* Hand edits. */
extern const LwPartKind lw_part_tile, lw_part_place, lw_part_reroll, lw_part_lock;
/* A room that extends the kit, and the stored result of the search for gates. */
extern const LwPartKind lw_part_piece, lw_part_design;

/* The values of the choices, in the order declared. */
typedef enum
{
  LW_BSP,
  LW_DIGGER,
  LW_LOOKAHEAD,
  LW_CAVES,
  LW_KIT,
  LW_DUNGEON_METHODS
} LwDungeonMethod;

/* The cave automaton's. The arguments end each declaration. */
/* clang-format off */
#define LW_AUTOMATON_PARAMS(...) \
  { "initial-chance", N_ ("Initial chance"), LW_NUMBER, 0, 1, 0.52, NULL, \
    N_ ("The chance that a tile begins as rock"), __VA_ARGS__ }, \
  { "iterations", N_ ("Iterations"), LW_INTEGER, 0, 20, 5, NULL, \
    N_ ("How many times the two limits are applied"), __VA_ARGS__ }, \
  { "birth-limit", N_ ("Birth limit"), LW_INTEGER, 0, 8, 4, NULL, \
    N_ ("Floor becomes rock if more of its eight neighbours than this are rock"), \
    __VA_ARGS__ }, \
  { "death-limit", N_ ("Death limit"), LW_INTEGER, 0, 8, 4, NULL, \
    N_ ("Rock becomes floor if fewer of its eight neighbours than this are rock"), \
    __VA_ARGS__ }
/* clang-format on */

/* All but the first can be walked on. */
typedef enum
{
  LW_TILE_SOLID,
  LW_TILE_FLOOR,
  LW_TILE_CORRIDOR,
  LW_TILE_DOOR,
  LW_TILE_WATER, /* shallow */
  LW_TILE_RUBBLE,
  LW_TILE_TYPES
} LwTileType;

typedef enum
{
  LW_PROP_START,
  LW_PROP_GOAL,
  LW_PROP_CHEST,
  LW_PROP_ENEMY,
  LW_PROP_GATE,
  LW_PROP_KEY,
  LW_PROP_DECORATION,
  LW_PROP_KINDS,
  LW_PROP_NOTHING = LW_PROP_KINDS /* placed to keep a tile empty */
} LwPropKind;

/* What a gate is, and so what its key is. */
typedef enum
{
  LW_BARRIER_DOOR,  /* a key */
  LW_BARRIER_WATER, /* swimming */
  LW_BARRIER_WALL,  /* breaking walls */
  LW_BARRIER_CHASM, /* jumping */
  LW_BARRIERS
} LwBarrier;

/* None of them is in a walker's way. */
typedef enum
{
  LW_DECOR_TORCH,
  LW_DECOR_BARREL,
  LW_DECOR_CRATE,
  LW_DECOR_BONES,
  LW_DECOR_STATUE,
  LW_DECOR_RUG,
  LW_DECOR_MUSHROOMS,
  LW_DECOR_CRYSTAL,
  LW_DECORS
} LwDecor;

#define LW_HARDEST_LEVEL 5 /* of an enemy, or the richest of a chest; the first is 1 */
#define LW_MOST_GATES 8    /* and so the highest lock; the first is 1 */

extern const LwChoice lw_tile_types[], lw_prop_kinds[], lw_barriers[], lw_decors[];
