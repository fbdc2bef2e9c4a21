/* The parameters of the world as a whole. */
#include "layers/world-params.h"

#include "layers/world.h"

static const LwChoice bases[] = { { "sea", N_ ("Sea") }, { "land", N_ ("Land") }, { 0 } };

const LwParam lw_world_params[] = {
  LW_NAME_PARAM,
  { "width", N_ ("Width"), LW_NUMBER, 64, 131072, 8192, "m", N_ ("From west to east") },
  { "height", N_ ("Height"), LW_NUMBER, 64, 131072, 8192, "m", N_ ("From south to north") },
  LW_SEED_PARAM,
  { "base", N_ ("Base"), LW_CHOICE, .fallback = LW_BASE_SEA,
    .help = N_ ("What the world is where nothing is drawn"), .choices = bases },
  { "base-height", N_ ("Base height"), LW_NUMBER, 0, 6000, 40, "m",
    N_ ("Of the valley floors in a land world"), .when = "base",
    .when_choices = 1 << LW_BASE_LAND },
  LW_CLIMATE_PARAMS,
  LW_LAND_AGENT_PARAMS,
  { 0 },
};
