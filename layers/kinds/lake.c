#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "level", N_ ("Level"), LW_NUMBER, 0, 9000, LW_AUTOMATIC, "m",
    N_ ("The water's height above sea level; that of its lower shore unless given"), .usual = 20 },
  { "depth", N_ ("Depth"), LW_NUMBER, 0.5, 1000, 12, "m", N_ ("At its deepest") },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_lake = {
  .name = "lake",
  .label = N_ ("Lake"),
  .help = N_ ("The outline of a lake"),
  .layer = "water",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0x99e6f1,
  .params = params,
};
