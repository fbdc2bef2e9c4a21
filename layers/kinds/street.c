#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,     { "width", N_ ("Width"), LW_NUMBER, 2, 40, 8, "m", N_ ("Between the kerbs") },
  LW_LEADS_PARAM,    LW_SEED_PARAM,
  LW_FOLLOWS_PARAMS, { 0 },
};

const LwKind lw_kind_street = {
  .name = "street",
  .label = N_ ("Street"),
  .help = N_ ("A street in a town. It runs as drawn, and the other streets grow from it"),
  .layer = "urban",
  .shape = LW_SHAPE_LINE,
  .fewest_points = 2,
  .colour = 0xffbe6f,
  .params = params,
};
