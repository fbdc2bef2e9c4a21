#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "roughness", N_ ("Roughness"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("How far bays and headlands stray from the line") },
  LW_SEED_PARAM,
  { "tokens", N_ ("Coastline tokens"), LW_INTEGER, 0, 1024, 256, NULL,
    N_ ("What each first coastline agent has to share with its children; more give finer coves"),
    LW_PARAM_AGENT },
  { "pull", N_ ("Attractor's pull"), LW_NUMBER, 0, 1, 0.6, NULL,
    N_ ("How straight an agent heads for its attractor; more gives longer spits and inlets"),
    LW_PARAM_AGENT },
  { 0 },
};

const LwKind lw_kind_coast = {
  .name = "coast",
  .label = N_ ("Coast"),
  .help = N_ ("The outline of land in a sea world, or of sea in a land world"),
  .layer = "landscape",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0xf6d32d,
  .params = params,
};
