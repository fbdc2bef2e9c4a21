#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  LW_SEED_PARAM,
  { "landscape", N_ ("Landscape"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Its ground and coast, and so its streams") },
  { "vegetation", N_ ("Vegetation"), LW_SWITCH, .fallback = 1, .help = N_ ("Its trees") },
  { "roads", N_ ("Roads"), LW_SWITCH, .fallback = 1,
    .help = N_ ("The line that roads take through it") },
  { "streets", N_ ("Streets"), LW_SWITCH, .fallback = 1,
    .help = N_ ("The streets of towns, and so their lots") },
  { "buildings", N_ ("Buildings"), LW_SWITCH, .fallback = 1,
    .help = N_ ("The lots, buildings and fields of towns") },
  { 0 },
};

const LwKind lw_kind_reroll = {
  .name = "reroll",
  .label = N_ ("Reroll"),
  .help = N_ ("A region with a seed of its own"),
  .layer = "edits",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .in_order = TRUE,
  .colour = 0x93ddc2,
  .params = params,
};
