#include "layers/kinds/kinds.h"

const LwChoice lw_forest_types[] = {
  { "broadleaf", N_ ("Broadleaf") }, { "conifer", N_ ("Conifer") }, { "mixed", N_ ("Mixed") }, { 0 }
};

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "type", N_ ("Type"), LW_CHOICE, .fallback = LW_MIXED, .help = N_ ("Which species grow in it"),
    .choices = lw_forest_types },
  { "density", N_ ("Density"), LW_NUMBER, 0, 1, 0.7, NULL,
    N_ ("From scattered trees to a closed canopy") },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_forest = {
  .name = "forest",
  .label = N_ ("Forest"),
  .help = N_ ("The outline of a forest"),
  .layer = "vegetation",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0x33d17a,
  .params = params,
};
