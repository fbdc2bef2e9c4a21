#include "layers/kinds/kinds.h"

static const LwChoice types[] = { { "line-of-sight", N_ ("Line of sight") },
                                  { "route", N_ ("Walkable route") },
                                  { "flat", N_ ("Flat area") },
                                  { 0 } };

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "type", N_ ("Type"), LW_CHOICE, .fallback = LW_LINE_OF_SIGHT,
    .help = N_ ("What the generators must keep"), .choices = types },
  { "eye", N_ ("Eye height"), LW_NUMBER, 0.1, 1000, 1.7, "m",
    N_ ("Above the ground or water, at both ends"), .when = "type",
    .when_choices = 1 << LW_LINE_OF_SIGHT },
  { "max-grade", N_ ("Steepest grade"), LW_NUMBER, 0, 1, LW_AUTOMATIC, NULL,
    N_ ("0.1 is 10%; unless given, 20% for a route and 2% for a flat area"), .usual = 0.1,
    .when = "type", .when_choices = 1 << LW_ROUTE | 1 << LW_FLAT },
  LW_SEED_PARAM,
  { 0 },
};

const LwKind lw_kind_constraint = {
  .name = "constraint",
  .label = N_ ("Constraint"),
  .help = N_ ("Something that play needs, and that the generators keep"),
  .layer = "play",
  .known_by = "type",
  .shape = LW_SHAPE_LINE,
  .outline_choices = 1 << LW_FLAT,
  .fewest_points = 2,
  .colour = 0xff7ab8,
  .params = params,
};
