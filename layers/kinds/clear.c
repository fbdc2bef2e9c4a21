#include "layers/kinds/kinds.h"

static const LwChoice kinds[] = { { "all", N_ ("Everything") },     { "tree", N_ ("Trees") },
                                  { "building", N_ ("Buildings") }, { "street", N_ ("Streets") },
                                  { "field", N_ ("Fields") },       { "bridge", N_ ("Bridges") },
                                  { "stream", N_ ("Streams") },     { 0 } };

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "of", N_ ("Keeps out"), LW_CHOICE, .fallback = LW_CLEAR_ALL,
    .help =
        N_ ("Everything means all that stands on the ground; streams and drawn roads still pass"),
    .choices = kinds },
  LW_SEED_PARAM,
  LW_FOLLOWS_PARAMS,
  { 0 },
};

const LwKind lw_kind_clear = {
  .name = "clear",
  .label = N_ ("Cleared area"),
  .help = N_ ("An area where nothing is generated"),
  .layer = "edits",
  .known_by = "of",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0xdeddda,
  .params = params,
};
