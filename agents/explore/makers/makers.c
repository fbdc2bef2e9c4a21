#include "agents/explore/makers/makers.h"

const LwMaker *const lw_makers[] = {
  &lw_maker_cave,
  NULL,
};
