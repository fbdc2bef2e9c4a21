#include "agents/run.h"

#define MOST_PLAN_CELLS 4.3e6
#define DRAFT_COARSENESS 4

double
lw_plan_cell_of (const LwWorld *world)
{
  LwBox box = lw_world_box (world);
  double cell = LW_PLAN_CELL;
  while (box.x1 * box.y1 > MOST_PLAN_CELLS * lw_square (cell))
    cell *= 2;
  return cell;
}

LwRun
lw_run_start (const LwWorld *world, gboolean draft, const LwJob *job, LwCache *cache)
{
  LwRun run = { .world = world,
                .box = lw_world_box (world),
                .full_cell = lw_plan_cell_of (world),
                .job = *job,
                .cache = cache };
  run.seed = lw_hash_number (0, lw_get (&world->settings, "seed"));
  run.cell = run.full_cell * (draft ? DRAFT_COARSENESS : 1);
  return run;
}

double
lw_run_base_height (const LwRun *run)
{
  const double island_height = 14;
  const LwSettings *settings = &run->world->settings;
  return lw_get_int (settings, "base") == LW_BASE_LAND ? lw_get (settings, "base-height")
                                                       : island_height;
}

static void
clear_patch (gpointer data)
{
  LwPatch *patch = data;
  lw_grid_free (patch->grid);
  g_ptr_array_unref (patch->trails);
}
static void
unref_patch (gpointer data)
{
  g_atomic_rc_box_release_full (data, clear_patch);
}

const LwPatch *
lw_run_patch (const LwRun *run, const char *name, const LwFeature *feature, LwPatchFunc make)
{
  LwRun whole = *run;
  whole.box = lw_world_box (run->world);
  LwHash key = lw_hash (lw_hash_text (run->seed, name), feature ? lw_feature_hash (feature) : 0);
  key = lw_hash_point (lw_hash_point (key, (LwVec){ whole.box.x1, whole.box.y1 }),
                       (LwVec){ run->cell, lw_run_base_height (run) });
  LwPatch *patch = lw_cache_find (run->cache, key);
  if (patch || lw_job_cancelled (&run->job))
    return patch;

  patch = g_atomic_rc_box_new (LwPatch);
  patch->trails = lw_trails_new ();
  patch->grid = make (&whole, feature, patch->trails);
  if (lw_job_cancelled (&run->job))
    {
      unref_patch (patch);
      return NULL;
    }
  return lw_cache_keep (run->cache, key, patch, lw_grid_count (patch->grid) * sizeof (float),
                        unref_patch);
}
