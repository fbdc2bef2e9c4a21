#include "agents/play/storing.h"

#include "agents/arenas/arena.h"
#include "agents/dungeons/gates/design.h"
#include "agents/play/entrances.h"

static LwFeature *
edit (LwWorld **copy, const LwWorld *world, const char *id)
{
  *copy = *copy ? *copy : lw_world_copy (world);
  return lw_world_edit_feature (*copy, id);
}

/* Its typed parts may then be no whole layout, and storing one would drop them. */
static gboolean
has_conflict (const LwPlan *plan, const char *id)
{
  LW_FOR_EACH (const LwProblem, problem, plan->problems)
    if (problem->level == LW_CONFLICT && g_strcmp0 (problem->features[0], id) == 0)
      return TRUE;
  return FALSE;
}

LwWorld *
lw_store_searches (const LwPlan *plan, const LwWorld *world)
{
  LwWorld *copy = NULL;
  LW_FOR_EACH (const LwEntrance, entrance, plan->entrances)
    if (entrance->dungeon && entrance->dungeon->design)
      lw_dungeon_store_design (edit (&copy, world, entrance->feature->id), entrance->dungeon);
  LW_FOR_EACH (const LwArena, arena, plan->arenas)
    if (arena->layout && !arena->is_stored && !plan->draft
        && !has_conflict (plan, arena->ground->feature->id))
      lw_arena_store (edit (&copy, world, arena->ground->feature->id), arena->layout);
  return copy;
}
