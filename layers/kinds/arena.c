#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "players", N_ ("Players"), LW_INTEGER, 2, 4, 2, NULL, N_ ("Each has a base") },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_arena = {
  .name = "arena",
  .label = N_ ("Arena"),
  .help = N_ ("A battlefield with bases, resources and rocks, fair to all its players"),
  .layer = "play",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0xffa348,
  .params = params,
};
