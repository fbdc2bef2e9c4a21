#include "agents/dungeons/intent/intent.h"
#include "agents/dungeons/methods/methods.h"
#include "agents/dungeons/stages.h"

LwDungeon *
lw_dungeon_dig (const LwFeature *feature, LwHash seed)
{
  LwDungeon *plan = lw_dig_by_method (feature, lw_get_int (&feature->settings, "columns"),
                                      lw_get_int (&feature->settings, "rows"), seed);
  if (!feature->parts->len)
    return plan;
  lw_apply_rerolls (plan, seed);
  lw_apply_sketch (plan, seed);
  lw_apply_edits (plan, seed);
  lw_apply_locks (plan, seed);
  lw_fill_sealed_floor (plan);
  lw_check_parts (plan);
  return plan;
}
