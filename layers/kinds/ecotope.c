#include "layers/kinds/kinds.h"

static const LwChoice types[] = {
  { "plains", N_ ("Plains") },     { "hills", N_ ("Hills") },
  { "plateau", N_ ("Plateau") },   { "desert", N_ ("Desert") },
  { "wetland", N_ ("Wetland") },   { "tundra", N_ ("Tundra") },
  { "badlands", N_ ("Badlands") }, { 0 },
};

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "type", N_ ("Type"), LW_CHOICE, .fallback = LW_HILLS, .help = N_ ("The kind of country"),
    .choices = types },
  { "height", N_ ("Height"), LW_NUMBER, -500, 2000, LW_AUTOMATIC, "m",
    N_ ("How far it stands above its surroundings; suits the type unless given"), .usual = 40 },
  { "radius", N_ ("Brush radius"), LW_NUMBER, 0, 10000, 0, "m",
    N_ ("Above 0, the points are the path of a brush instead of an outline") },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_ecotope = {
  .name = "ecotope",
  .label = N_ ("Ecotope"),
  .help = N_ ("An area with its own kind of relief"),
  .layer = "landscape",
  .known_by = "type",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .in_order = TRUE,
  .colour = 0x8ff0a4,
  .params = params,
};
