#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "src", N_ ("File"), LW_TEXT, .help = N_ ("The file of heights, relative to the world file") },
  { "min", N_ ("Lowest"), LW_NUMBER, -12000, 9000, LW_AUTOMATIC, "m", N_ ("The height of black") },
  { "max", N_ ("Highest"), LW_NUMBER, -12000, 9000, LW_AUTOMATIC, "m", N_ ("The height of white") },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_heightmap = {
  .name = "heightmap",
  .label = N_ ("Heightmap"),
  .help = N_ ("Heights from a file, between two corners"),
  .layer = "landscape",
  .shape = LW_SHAPE_CORNERS,
  .fewest_points = 2,
  .in_order = TRUE,
  .colour = 0xcdab8f,
  .params = params,
};
