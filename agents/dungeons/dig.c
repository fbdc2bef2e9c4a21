#include "agents/dungeons/methods/methods.h"
#include "agents/dungeons/stages.h"

LwDungeon *
lw_dungeon_dig (const LwFeature *feature, LwHash seed)
{
  LwDungeon *plan = lw_dungeon_new (feature);
  lw_digging_method (feature)->dig (plan, seed);
  return plan;
}
