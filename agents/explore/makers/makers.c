#include "agents/explore/makers/makers.h"

const LwMaker *const lw_makers[] = {
  &lw_maker_cave,
  &lw_maker_terrain,
  &lw_maker_mountains,
  &lw_maker_coast,
  &lw_maker_ecotope,
  &lw_maker_river,
  &lw_maker_road,
  &lw_maker_town,
  &lw_maker_forest,
  &lw_maker_tree,
  &lw_maker_dungeon,
  &lw_maker_arena,
  NULL,
};
