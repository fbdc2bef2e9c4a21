#include "layers/kinds/kinds.h"

static const LwChoice styles[] = {
  { "organic", N_ ("Organic") }, { "grid", N_ ("Grid") }, { "radial", N_ ("Radial") }, { 0 }
};

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "style", N_ ("Style"), LW_CHOICE, .fallback = LW_ORGANIC,
    .help = N_ ("The pattern of the streets"), .choices = styles },
  { "density", N_ ("Density"), LW_NUMBER, 0, 1, 0.6, NULL,
    N_ ("From scattered houses to packed streets") },
  LW_SEED_PARAM,
  { "max-grade", N_ ("Steepest street"), LW_NUMBER, 0.02, 0.5, 0.15, NULL,
    N_ ("Where the ground is steeper, streets follow the contours and steps climb; 0.1 is 10%"),
    LW_PARAM_AGENT },
  { 0 },
};

const LwKind lw_kind_city = {
  .name = "city",
  .label = N_ ("Town"),
  .help = N_ ("The outline of a town"),
  .layer = "urban",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0xf66151,
  .params = params,
};
