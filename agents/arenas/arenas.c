#include "agents/arenas/arenas.h"

#include "agents/arenas/footing.h"
#include "agents/arenas/stored.h"
#include "agents/arenas/works.h"
#include "agents/plan.h"

static gboolean
has_playable_size (const LwFeature *feature, const LwRun *run)
{
  double size = lw_arena_size (feature, run->box);
  return size >= LW_SMALLEST_ARENA && size <= LW_LARGEST_ARENA;
}

void
lw_reserve_arenas (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_arena);
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      LwHash hash = lw_hash_text (0, "arena");
      if (!has_playable_size (feature, run))
        continue;
      for (guint i = 0; i < feature->points->len; i++)
        hash = lw_hash_point (hash, lw_points (feature->points)[i]);
      lw_claims_add (plan->edits, (LwClaim){ LW_USE_ARENA, feature->id, .outline = feature->points,
                                             .bars = 1U << LW_USE_FIELD });
      lw_marks_add (plan->marks, lw_line_box (feature->points), hash);
    }
}

static LwLayout *
searched_layout (const LwRun *run, const LwArenaGround *ground, gboolean draft)
{
  LwHash key = lw_arena_search_key (ground, run->seed);
  LwFront *front = draft ? NULL : lw_cache_find (run->cache, key);
  if (!front && !draft && (front = lw_arena_search (ground, run->seed, &run->job, NULL)))
    lw_cache_keep (run->cache, key, front, (front->layouts->len + 1) * 2 * sizeof (LwLayout),
                   (GDestroyNotify) lw_front_unref);
  return front && front->layouts->len > 0 ? lw_layout_ref (front->layouts->pdata[front->choice])
                                          : NULL;
}

static void
lay_arena (const LwRun *run, LwPlan *plan, const LwFeature *feature)
{
  LwArena *arena = g_new0 (LwArena, 1);
  arena->ground = lw_arena_ground_get (run, plan, feature);
  if (has_playable_size (feature, run))
    {
      arena->layout = lw_arena_stored_layout (arena->ground);
      arena->is_stored = arena->layout != NULL;
      if (!arena->is_stored)
        arena->layout = searched_layout (run, arena->ground, plan->draft);
    }
  if (arena->layout)
    arena->works = lw_arena_works_new (arena->layout, arena->ground, plan);
  g_ptr_array_add (plan->arenas, arena);
  if (!plan->draft && !lw_job_cancelled (&run->job))
    lw_arena_review (arena, run, plan);
}

void
lw_lay_arenas (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_arena);
  for (guint n = features->len; n > 0 && !lw_job_cancelled (&run->job); n--)
    lay_arena (run, plan, features->pdata[n - 1]);
}

const LwArena *
lw_plan_arena (const LwPlan *plan, const char *id)
{
  LW_FOR_EACH (const LwArena, arena, plan->arenas)
    if (g_str_equal (arena->ground->feature->id, id))
      return arena;
  return NULL;
}

void
lw_arena_free (LwArena *arena)
{
  g_clear_pointer (&arena->works, lw_arena_works_free);
  g_clear_pointer (&arena->layout, lw_layout_unref);
  lw_arena_ground_unref (arena->ground);
  g_free (arena);
}

void
lw_arenas_shape (const GPtrArray *arenas, LwTile *tile)
{
  LW_FOR_EACH (const LwArena, arena, arenas)
    if (arena->works)
      lw_arena_works_shape (arena->works, tile);
}
