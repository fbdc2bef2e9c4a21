#include "layers/kinds/kinds.h"

static const LwChoice tools[] = { { "raise", N_ ("Raise") },
                                  { "lower", N_ ("Lower") },
                                  { "flatten", N_ ("Flatten") },
                                  { "smooth", N_ ("Smooth") },
                                  { "roughen", N_ ("Roughen") },
                                  { "ramp", N_ ("Ramp") },
                                  { "paint", N_ ("Paint cover") },
                                  { "plant", N_ ("Plant trees") },
                                  { "fell", N_ ("Clear trees") },
                                  { "erase", N_ ("Erase edits") },
                                  { 0 } };

static const LwChoice covers[] = { { "sand", N_ ("Sand") },   { "grass", N_ ("Grass") },
                                   { "scrub", N_ ("Scrub") }, { "marsh", N_ ("Marsh") },
                                   { "dirt", N_ ("Dirt") },   { "rock", N_ ("Rock") },
                                   { "snow", N_ ("Snow") },   { 0 } };

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "tool", N_ ("Tool"), LW_CHOICE, .fallback = LW_RAISE, .help = N_ ("What the stroke does"),
    .choices = tools },
  { "radius", N_ ("Radius"), LW_NUMBER, 0.5, 10000, 100, "m", N_ ("It has no effect beyond this") },
  { "strength", N_ ("Strength"), LW_NUMBER, 0, 1, 1, NULL,
    N_ ("The share of its full effect that it has") },
  { "falloff", N_ ("Falloff"), LW_NUMBER, 0.05, 1, 0.5, NULL,
    N_ ("The share of the radius over which it fades out; the rest is its core") },
  { "amount", N_ ("Amount"), LW_NUMBER, 0, 5000, 15, "m",
    N_ ("How far the ground rises or sinks, or how high the bumps are"), .when = "tool",
    .when_choices = 1 << LW_RAISE | 1 << LW_LOWER | 1 << LW_ROUGHEN },
  { "height", N_ ("Height"), LW_NUMBER, -5000, 9000, LW_AUTOMATIC, "m",
    N_ ("The level to flatten to; that of the stroke's first point unless given"), .when = "tool",
    .when_choices = 1 << LW_FLATTEN, .usual = 20 },
  { "cover", N_ ("Cover"), LW_CHOICE, .fallback = LW_DIRT,
    .help = N_ ("What to paint the ground with"), .choices = covers, .when = "tool",
    .when_choices = 1 << LW_PAINT },
  { "type", N_ ("Trees"), LW_CHOICE, .fallback = LW_MIXED, .help = N_ ("Which species to plant"),
    .choices = lw_forest_types, .when = "tool", .when_choices = 1 << LW_PLANT },
  LW_SEED_PARAM,
  LW_FOLLOWS_PARAMS,
  { 0 },
};

/* A point's third number is its height in a ramp, and the pen's pressure in any other stroke. */
const LwKind lw_kind_stroke = {
  .name = "stroke",
  .label = N_ ("Stroke"),
  .help = N_ ("One pass of a brush over the ground"),
  .layer = "edits",
  .known_by = "tool",
  .shape = LW_SHAPE_LINE,
  .fewest_points = 1,
  .takes_heights = TRUE,
  .in_order = TRUE,
  .colour = 0xdc8add,
  .params = params,
};
