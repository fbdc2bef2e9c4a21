#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "src", N_ ("File"), LW_TEXT, .help = N_ ("The picture's file, relative to the world file"),
    .flags = LW_PARAM_INERT },
  { "opacity", N_ ("Opacity"), LW_NUMBER, 0, 1, 0.6, NULL,
    N_ ("How much it hides of the generated world"), LW_PARAM_INERT },
  { 0 },
};

const LwKind lw_kind_picture = {
  .name = "picture",
  .label = N_ ("Picture"),
  .help = N_ ("A picture to trace, between two corners. It is in no export"),
  .layer = "landscape",
  .shape = LW_SHAPE_CORNERS,
  .fewest_points = 2,
  .in_order = TRUE,
  .colour = 0xdc8add,
  .params = params,
};
