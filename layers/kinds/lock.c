#include "layers/kinds/kinds.h"

static const LwParam params[] = { LW_NAME_PARAM, { 0 } };

const LwKind lw_kind_lock = {
  .name = "lock",
  .label = N_ ("Lock"),
  .help =
      N_ ("A region whose ground and objects are baked into the file. Delete it to unlock them"),
  .layer = "edits",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .in_order = TRUE,
  .is_baked = TRUE,
  .colour = 0x99c1f1,
  .params = params,
};
