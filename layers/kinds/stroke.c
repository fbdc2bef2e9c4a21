#include "layers/kinds/kinds.h"

static const LwChoice tools[] = {
  { "raise", N_("Raise") }, { "lower", N_("Lower") }, { "flatten", N_("Flatten") }, { 0 } };
static const char *const reserved_tools[] = { "smooth", "roughen", "ramp", "paint", NULL };

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "tool", N_("Tool"), LW_CHOICE, .fallback = LW_RAISE,
                .help = N_("What the stroke does to the ground"), .choices = tools,
                            .reserved = reserved_tools },
    { "radius", N_("Radius"), LW_NUMBER, 0.5, 10000, 100, "m",
                    N_("It has its full effect within half of this, and none beyond it") },
      { "amount", N_("Amount"), LW_NUMBER, 0, 5000, 15, "m",
                      N_("How far the ground rises or sinks"), .when = "tool",
                          .when_choices = 1 << LW_RAISE | 1 << LW_LOWER },
        { "height",
          N_("Height"), LW_NUMBER, -5000, 9000, LW_AUTOMATIC, "m",
              N_("The level to flatten to; that of the stroke's first point unless given"),
                  .when = "tool", .when_choices = 1 << LW_FLATTEN, .usual = 20 },
          LW_SEED_PARAM, { 0 },
        };

const LwKind lw_kind_stroke = {
  .name = "stroke",
  .label = N_("Stroke"), .help = N_("One pass of a brush over the ground"), .layer = "edits",
                                      .known_by = "tool", .shape = LW_SHAPE_LINE,
                                      .fewest_points = 1, .in_order = TRUE, .colour = 0xdc8add,
                                      .params = params,
  };
