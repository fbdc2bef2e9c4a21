#include "agents/play/landmarks.h"

#include "agents/arenas/arena.h"
#include "agents/plan.h"
#include "agents/play/entrances.h"

const char *const lw_landmark_kinds[] = { "entrance", "base", "resource" };

static void
add (LwPlan *plan, LwLandmark landmark)
{
  LwHash look = lw_hash (lw_hash_point (landmark.kind, landmark.facing), (LwHash) landmark.which);
  lw_marks_add (plan->marks, lw_box_around (landmark.at, landmark.at, landmark.radius),
                lw_hash_number (lw_hash_point (look, landmark.at), landmark.radius));
  landmark.type = landmark.type ? landmark.type : lw_landmark_kinds[landmark.kind];
  g_ptr_array_add (plan->landmarks, g_memdup2 (&landmark, sizeof landmark));
}

/* Scripts look a base up by its name, so that is not translated. A base faces the arena's middle.
 */
static void
add_arena (LwPlan *plan, const LwFeature *source, const LwLayout *layout)
{
  static const char *const names[LW_MOST_PLAYERS] = { "Player 1", "Player 2", "Player 3",
                                                      "Player 4" };
  for (int player = 0; player < layout->players; player++)
    {
      LwVec at = layout->bases[player].at;
      add (plan,
           (LwLandmark){ LW_LANDMARK_BASE, source,
                         g_strdup_printf ("%s/base-%d", source->id, player + 1), names[player],
                         NULL, player, at, lw_unit (lw_sub (lw_feature_middle (source), at)),
                         layout->base_radius });
    }
  for (guint n = 0; n < layout->resources->len; n++)
    {
      const LwResource *resource = &g_array_index (layout->resources, LwResource, n);
      add (plan, (LwLandmark){ LW_LANDMARK_RESOURCE,
                               source,
                               g_strdup_printf ("%s/resource-%u", source->id, n + 1),
                               "",
                               lw_resource_types[resource->type].name,
                               (int) resource->type,
                               resource->at,
                               { 1, 0 },
                               layout->base_radius });
    }
}

void
lw_find_landmarks (LwPlan *plan)
{
  LW_FOR_EACH (const LwEntrance, entrance, plan->entrances)
    add (plan, (LwLandmark){ LW_LANDMARK_ENTRANCE, entrance->feature,
                             g_strconcat (entrance->feature->id, "/entrance", NULL),
                             lw_get_text (&entrance->feature->settings, "name"), NULL, 0,
                             entrance->at, entrance->facing, LW_FORECOURT });
  LW_FOR_EACH (const LwArena, arena, plan->arenas)
    if (arena->layout)
      add_arena (plan, lw_world_find (plan->world, arena->ground->feature->id, NULL),
                 arena->layout);
}

void
lw_landmark_free (LwLandmark *landmark)
{
  g_free (landmark->id);
  g_free (landmark);
}
