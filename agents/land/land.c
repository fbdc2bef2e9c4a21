#include "agents/land/stages.h"

#define NEAR_SHORE 250.0F /* metres, beyond which detail has no use for the distance */
#define BYTES_PER_CELL 20

static void (*const stages[]) (LwLandwork *) = {
  lw_draw_shore, lw_lay_lowland,     lw_lay_ecotopes, lw_raise_ranges,
  lw_lay_waters, lw_dissect_lowland, lw_smooth_land,  lw_lay_beaches,
  lw_drain_land, lw_check_summits,   lw_sink_seabed,  lw_find_climate,
};

LwHash
lw_land_key (const LwRun *run)
{
  static const LwKind *const kinds[] = { &lw_kind_coast, &lw_kind_ecotope, &lw_kind_mountains,
                                         &lw_kind_lake, &lw_kind_river };
  LwHash key = lw_settings_hash (&run->world->settings, lw_hash_number (0, run->cell));
  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    {
      g_autoptr (GPtrArray) features = lw_world_collect (run->world, kinds[k]);
      LW_FOR_EACH (const LwFeature, feature, features)
        key = lw_hash (key, lw_feature_hash (feature));
    }
  return key;
}

static LwGrid *
sharpen (const LwGrid *grid)
{
  LwGrid *sharp = lw_grid_like (grid);
  LwSpan span = { 0, 0, grid->cols - 1, grid->rows - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      float here = lw_grid_get (grid, col, row);
      float around = lw_grid_get (grid, col - 1, row) + lw_grid_get (grid, col + 1, row)
                     + lw_grid_get (grid, col, row - 1) + lw_grid_get (grid, col, row + 1);
      sharp->v[lw_grid_index (grid, col, row)] = here + (4 * here - around) / 6;
    }
  return sharp;
}

static void
finish (const LwRun *run, LwLand *land)
{
  land->spline = sharpen (land->height);
  LW_FOR_CELLS (land->shore, i)
    land->shore->v[i] = CLAMP (land->shore->v[i], -NEAR_SHORE, NEAR_SHORE);

  const LwGrid *grids[] = { land->spline, land->shore,    land->seabed,  land->beach,
                            land->crags,  land->moisture, land->exposure };
  land->marks = lw_marks_new (run->box, run->cell, lw_settings_hash (&run->world->settings, 0));
  for (guint g = 0; g < G_N_ELEMENTS (grids); g++)
    lw_marks_add_grid (land->marks, grids[g], lw_hash (1, g));
  for (guint type = 0; type < LW_ECOTOPE_TYPES; type++)
    if (land->ecotopes[type])
      lw_marks_add_grid (land->marks, land->ecotopes[type], lw_hash (2, type));
}

static LwLand *
make (const LwRun *run, LwHash key)
{
  const LwSettings *settings = &run->world->settings;
  g_autoptr (LwLand) land = g_atomic_rc_box_new (LwLand);
  *land = (LwLand){
    .key = key,
    .seed = run->seed,
    .box = run->box,
    .temperature = lw_get (settings, "temperature"),
    .cooling = lw_get (settings, "cooling") / 1000,
    .wind = lw_heading (lw_get (settings, "wind") * LW_DEGREE),
    .problems = lw_problems_new (),
    .trails = lw_trails_new (),
  };
  LwLandwork work = { .run = run, .land = land };
  gboolean cancelled = FALSE;
  for (guint s = 0; s < G_N_ELEMENTS (stages) && !cancelled; s++)
    {
      stages[s](&work);
      cancelled = lw_job_cancelled (&run->job);
    }
  lw_grid_free (work.old_shore);
  lw_grid_free (work.highland);
  lw_grid_free (work.mesas);
  lw_grid_free (work.rises);
  lw_grid_free (work.flow);
  if (cancelled)
    return NULL;
  finish (run, land);
  return g_steal_pointer (&land);
}

LwLand *
lw_land_get (const LwRun *run)
{
  LwHash key = lw_land_key (run);
  LwLand *land = lw_cache_find (run->cache, key);
  if (!land)
    {
      land = make (run, key);
      if (!land)
        return NULL;
      lw_cache_keep (run->cache, key, land, lw_grid_count (land->height) * BYTES_PER_CELL,
                     (GDestroyNotify) lw_land_unref);
    }
  return g_atomic_rc_box_acquire (land);
}

static void
clear (gpointer data)
{
  LwLand *land = data;
  LwGrid *grids[] = { land->height, land->spline, land->shore,    land->seabed,
                      land->beach,  land->crags,  land->moisture, land->exposure };
  for (guint g = 0; g < G_N_ELEMENTS (grids); g++)
    lw_grid_free (grids[g]);
  for (guint type = 0; type < LW_ECOTOPE_TYPES; type++)
    lw_grid_free (land->ecotopes[type]);
  g_clear_pointer (&land->waters, lw_waters_unref);
  g_ptr_array_unref (land->problems);
  g_ptr_array_unref (land->trails);
  lw_marks_free (land->marks);
}

void
lw_land_unref (LwLand *land)
{
  g_atomic_rc_box_release_full (land, clear);
}
