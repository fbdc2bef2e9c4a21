#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  /* What the file holds bears on generation, but not what it is called. */
  { "src", N_ ("File"), LW_TEXT, .help = N_ ("The file of heights, relative to the world file"),
    .flags = LW_PARAM_INERT },
  { "min", N_ ("Lowest"), LW_NUMBER, -100000, 100000, LW_AUTOMATIC, "m",
    N_ ("The height of black, or of the lowest sample in a file of metres") },
  { "max", N_ ("Highest"), LW_NUMBER, -100000, 100000, LW_AUTOMATIC, "m",
    N_ ("The height of white, or of the highest sample in a file of metres"), .usual = 500 },
  { "lift", N_ ("Lift"), LW_NUMBER, -12000, 12000, 0, "m", N_ ("Added to all its heights") },
  { "blend", N_ ("Blend"), LW_NUMBER, 16, 8000, LW_AUTOMATIC, "m",
    N_ ("How far beyond its corners the land is shaped to meet it"), .usual = 400 },
  { "detail", N_ ("Added detail"), LW_NUMBER, 0, 1, 0, NULL,
    N_ ("Gullies, crags and unevenness finer than the file's own samples") },
  { "streams", N_ ("Streams"), LW_SWITCH, .fallback = 0,
    .help = N_ ("River agents may cut undrawn streams into it") },
  { "seabed", N_ ("Deepen the sea"), LW_SWITCH, .fallback = 0,
    .help = N_ ("Its sea gets a shelving bed, for a file that has it level") },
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
