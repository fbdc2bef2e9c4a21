#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "width", N_ ("Width"), LW_NUMBER, 1, 500, 16, "m", N_ ("Of the water in its lower course") },
  { "meander", N_ ("Meander"), LW_NUMBER, 0, 1, 0.6, NULL,
    N_ ("How much it winds where the land is flat") },
  { "corridor", N_ ("Corridor"), LW_NUMBER, 0, 2000, LW_AUTOMATIC, "m",
    N_ ("The full width of the band round the line that it keeps to; 160 m and five widths unless "
        "given"),
    .usual = 240 },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_river = {
  .name = "river",
  .label = N_ ("River"),
  .help = N_ ("The line of a river, drawn either way round"),
  .layer = "water",
  .shape = LW_SHAPE_LINE,
  .fewest_points = 2,
  .takes_heights = TRUE,
  .colour = 0x62c8ff,
  .params = params,
};
