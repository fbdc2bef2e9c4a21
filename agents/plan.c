#include "agents/plan.h"

#include "agents/arenas/arenas.h"
#include "agents/claims/earthworks.h"
#include "agents/detail/channels.h"
#include "agents/detail/ground.h"
#include "agents/edits/objects.h"
#include "agents/locks/contents.h"
#include "agents/locks/overlay.h"
#include "agents/locks/waters.h"
#include "agents/play/entrances.h"
#include "agents/play/landmarks.h"

#define ROWS_PER_TASK 32

static int
conflicts_first (gconstpointer a, gconstpointer b)
{
  return (int) (*(const LwProblem *const *) b)->level
         - (int) (*(const LwProblem *const *) a)->level;
}

static LwPlan *
run_pipeline (const LwRun *run)
{
  LwLand *land = lw_land_get (run);
  if (!land)
    return NULL;
  g_autoptr (LwPlan) plan = g_atomic_rc_box_new (LwPlan);
  *plan =
      (LwPlan){ .world = lw_world_ref (run->world),
                .draft = run->cell > run->full_cell,
                .land = land,
                .locks = g_ptr_array_ref (run->locks),
                .rerolls = lw_rerolls_new (run),
                .built = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_town_unref),
                .towns = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_town_unref),
                .farmlands = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_farmland_unref),
                .arenas = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_arena_free),
                .landmarks = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_landmark_free),
                .entrances = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_entrance_free),
                .claims = lw_claims_new (run->box),
                .roads = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_road_unref),
                .problems = lw_problems_new (),
                .marks = lw_marks_copy (land->marks) };
  lw_problems_extend (plan->problems, land->problems);

  lw_locks_mark (run, plan->marks, plan->problems);
  lw_rerolls_mark (run, plan->rerolls, plan->marks, plan->problems);
  lw_waters_mark (land->waters, plan->marks);
  lw_lay_strokes (run, plan);
  lw_claim_edits (run, plan);
  lw_claim_entrances (run, plan);
  lw_claim_locks (plan);
  lw_lay_constraints (run, plan);
  plan->streams = lw_streams_get (run, plan);
  lw_waters_mark (plan->streams->waters, plan->marks);
  lw_build_roads (run, plan);
  lw_build_entrances (run, plan);
  lw_keep_orphans (plan);
  lw_build_towns (run, plan);
  lw_reserve_arenas (run, plan);
  lw_lay_fields (run, plan);

  plan->locked = TRUE;
  lw_place_locked_towns (plan);
  lw_place_objects (plan);
  lw_lay_arenas (run, plan);
  lw_woods_add (run, plan);
  lw_find_landmarks (plan);
  lw_dig_dungeons (run, plan);

  lw_strokes_check (plan->strokes, land, plan->problems);
  lw_locks_check_waters (plan->locks, land->waters, plan->problems);
  lw_check_objects (plan);
  lw_check_constraints (run, plan);
  g_ptr_array_sort (plan->problems, conflicts_first);
  return lw_job_cancelled (&run->job) ? NULL : g_steal_pointer (&plan);
}

LwPlan *
lw_generate (const LwWorld *world, gboolean draft, const LwJob *job, LwCache *cache)
{
  g_autoptr (LwCache) own = cache ? NULL : lw_cache_new (0);
  LwRun run = lw_run_start (world, draft, job, cache ? cache : own);
  g_autoptr (GPtrArray) locks = run.locks = lw_locks_get (&run);
  LwPlan *plan = run_pipeline (&run);
  lw_cache_trim (run.cache);
  return plan;
}

LwPlan *
lw_generate_roughly (const LwWorld *world, LwBox box, double cell, const LwJob *job, LwCache *cache)
{
  LwRun run = lw_run_start (world, TRUE, job, cache);
  g_autoptr (GPtrArray) locks = run.locks = lw_locks_get (&run);
  run.box = box;
  run.cell = cell;
  run.rough = TRUE;
  return run_pipeline (&run);
}

gboolean
lw_generate_is_quick (const LwWorld *world, LwCache *cache)
{
  LwRun run = lw_run_start (world, FALSE, &(LwJob){ 0 }, cache);
  return lw_cache_find (cache, lw_land_key (&run)) != NULL;
}

static void
clear (gpointer data)
{
  LwPlan *plan = data;
  g_clear_pointer (&plan->woods, lw_woods_free);
  g_ptr_array_unref (plan->built);
  lw_town_unref (plan->placed);
  g_ptr_array_unref (plan->objects);
  lw_claims_free (plan->edits);
  g_ptr_array_unref (plan->rerolls);
  g_ptr_array_unref (plan->locks);
  g_ptr_array_unref (plan->arenas);
  g_ptr_array_unref (plan->entrances);
  g_ptr_array_unref (plan->landmarks);
  g_ptr_array_unref (plan->farmlands);
  g_ptr_array_unref (plan->towns);
  g_ptr_array_unref (plan->roads);
  lw_claims_free (plan->claims);
  lw_constraints_free (plan->constraints);
  lw_streams_unref (plan->streams);
  lw_strokes_free (plan->strokes);
  lw_land_unref (plan->land);
  g_ptr_array_unref (plan->problems);
  lw_marks_free (plan->marks);
  lw_world_unref (plan->world);
}

LwPlan *
lw_plan_ref (const LwPlan *plan)
{
  return g_atomic_rc_box_acquire ((LwPlan *) plan);
}
void
lw_plan_unref (LwPlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear);
}

LwTile *
lw_plan_sculpted_tile (const LwPlan *plan, LwWindow window)
{
  LwTile *tile = lw_tile_new (window);
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize i = lw_window_index (&window, col, row);
      LwStillWater water;
      tile->height[i] = (float) lw_ground_at (plan->land, lw_window_position (&window, col, row),
                                              lw_window_spacing (&window), &water);
      tile->water[i] = (float) water.level;
      tile->bank[i] = (float) lw_max (water.bank, -LW_BANK_REACH);
      tile->breadth[i] = INFINITY;
    }
  lw_strokes_apply (plan->strokes, NULL, tile);
  return tile;
}

LwTile *
lw_plan_tile (const LwPlan *plan, LwWindow window)
{
  LwTile *tile = lw_plan_sculpted_tile (plan, window);
  /* While the plan is being made, a tile shows what the stages so far have made of the ground. */
  lw_cut_channels (plan->streams ? plan->streams->waters : plan->land->waters, plan->land->seed,
                   tile);
  lw_constraints_shape (plan->constraints, plan->land->seed, tile);
  lw_arenas_shape (plan->arenas, tile);
  for (guint n = 0; n < plan->locks->len && plan->locked; n++)
    lw_lock_overlay (plan->locks->pdata[n], plan->strokes, tile);
  lw_dig_earthworks (plan->claims, tile);
  return tile;
}

double
lw_plan_height_at (const LwPlan *plan, LwVec at)
{
  g_autoptr (LwTile) tile = lw_plan_tile (plan, (LwWindow){ at, { 1, 1 }, 0, 0, 1, 1 });
  return tile->height[0];
}

typedef struct
{
  const LwPlan *plan;
  LwGrid *ground;
} Sampling;

static void
sample_rows (int task, gpointer data)
{
  const Sampling *sampling = data;
  LwWindow window =
      lw_window_rows (lw_window_of_grid (sampling->ground), task * ROWS_PER_TASK, ROWS_PER_TASK);
  g_autoptr (LwTile) tile = lw_plan_tile (sampling->plan, window);
  memcpy (sampling->ground->v + lw_grid_index (sampling->ground, 0, task * ROWS_PER_TASK),
          tile->height, lw_window_count (&window) * sizeof (float));
}

LwGrid *
lw_plan_ground (const LwPlan *plan, const LwJob *job)
{
  Sampling sampling = { plan, lw_grid_like (plan->land->height) };
  lw_job_for (job, (sampling.ground->rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, sample_rows,
              &sampling);
  return sampling.ground;
}

GPtrArray *
lw_plan_trails (const LwPlan *plan)
{
  GPtrArray *trails = lw_trails_new ();
  lw_trails_extend (trails, plan->land->trails);
  lw_trails_extend (trails, plan->streams->trails);
  LW_FOR_EACH (const LwTown, town, plan->towns)
    lw_trails_extend (trails, town->trails);
  return trails;
}
