#include "layers/kinds/kinds.h"

static const LwChoice classes[] = {
  { "highway", N_ ("Highway") }, { "main", N_ ("Main road") }, { "track", N_ ("Track") }, { 0 }
};

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "class", N_ ("Class"), LW_CHOICE, .fallback = LW_MAIN_ROAD,
    .help = N_ ("Sets its width, its tightest bend, and how much earth it may move"),
    .choices = classes },
  { "max-grade", N_ ("Steepest grade"), LW_NUMBER, 0.005, 1, LW_AUTOMATIC, NULL,
    N_ ("0.1 is 10%; unless given, 6% for a highway, 10% for a main road and 15% for a track"),
    .usual = 0.1 },
  { "width", N_ ("Width"), LW_NUMBER, 1, 40, LW_AUTOMATIC, "m",
    N_ ("Unless given, 14 m for a highway, 8 m for a main road and 4 m for a track"), .usual = 8 },
  { "gives-way", N_ ("Gives way"), LW_SWITCH,
    .help = N_ ("It is built after the other roads and joins them, so it never moves one") },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_road = {
  .name = "road",
  .label = N_ ("Road"),
  .help = N_ ("The waypoints of a road; it finds its own way between them"),
  .layer = "roads",
  .known_by = "class",
  .shape = LW_SHAPE_LINE,
  .fewest_points = 2,
  .takes_heights = TRUE,
  .colour = 0xf9f06b,
  .params = params,
};
