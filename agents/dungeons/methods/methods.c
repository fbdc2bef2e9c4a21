#include "agents/dungeons/methods/methods.h"

static const LwDiggingMethod *const lw_digging_methods[LW_DUNGEON_METHODS] = {
  [LW_BSP] = &lw_method_bsp,   [LW_DIGGER] = &lw_method_bsp, [LW_LOOKAHEAD] = &lw_method_bsp,
  [LW_CAVES] = &lw_method_bsp, [LW_KIT] = &lw_method_bsp,
};

const LwDiggingMethod *
lw_digging_method (const LwFeature *feature)
{
  return lw_digging_methods[lw_get_int (&feature->settings, "method")];
}

void
lw_room_sides (const LwDungeon *plan, int *least, int *most)
{
  int one = lw_get_int (&plan->feature->settings, "smallest-room");
  int other = lw_get_int (&plan->feature->settings, "largest-room");
  /* Two rooms fit side by side along the plan, and one across it. */
  int fits = MIN ((MAX (plan->columns, plan->rows) - 5) / 2, MIN (plan->columns, plan->rows) - 2);
  *most = MIN (MAX (one, other), MAX (fits, 3));
  *least = MIN (MIN (one, other), MAX (*most - 2 * (*most == fits), 3));
}
