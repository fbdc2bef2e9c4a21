#include "agents/land/reworking.h"
#include "agents/water/steps.h"

#define NEAR_SHORE 250.0F /* metres, beyond which detail has no use for the distance */
#define BYTES_PER_CELL 28
#define IMPORT_BYTES_PER_CELL 16

static void (*const stages[]) (LwLandwork *) = {
  lw_draw_shore,      lw_lay_lowland,      lw_lay_imports, lw_lay_ecotopes,
  lw_raise_ranges,    lw_hold_locked_land, lw_lay_waters,  lw_remember_imports,
  lw_dissect_lowland, lw_smooth_land,      lw_lay_beaches, lw_restore_imports,
  lw_drain_land,      lw_check_summits,    lw_sink_seabed, lw_find_climate,
};

static LwHash
hash_kind (LwHash key, const LwWorld *world, const LwKind *kind)
{
  g_autoptr (GPtrArray) features = lw_world_collect (world, kind);
  LW_FOR_EACH (const LwFeature, feature, features)
    if (kind != &lw_kind_reroll || lw_get_int (&feature->settings, "landscape"))
      key = lw_hash (key, lw_feature_hash (feature));
  return key;
}

/* Of the land before any region is rerolled. */
static LwHash
plain_key (const LwRun *run)
{
  static const LwKind *const kinds[] = { &lw_kind_coast,    &lw_kind_ecotope, &lw_kind_mountains,
                                         &lw_kind_lake,     &lw_kind_river,   &lw_kind_lock,
                                         &lw_kind_heightmap };
  LwHash key = lw_settings_hash (&run->world->settings, lw_hash_number (0, run->cell));
  if (run->rough)
    key = lw_hash_point (lw_hash_point (key, (LwVec){ run->box.x0, run->box.y0 }),
                         (LwVec){ run->box.x1, run->box.y1 });
  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    key = hash_kind (key, run->world, kinds[k]);
  return key;
}

LwHash
lw_land_key (const LwRun *run)
{
  return hash_kind (plain_key (run), run->world, &lw_kind_reroll);
}

void
lw_land_list_grids (const LwLand *land, LwGrid *grids[LW_LAND_GRIDS])
{
  LwGrid *const named[] = { land->height, land->shore,    land->seabed,  land->beach,
                            land->crags,  land->moisture, land->exposure };
  memcpy (grids, named, sizeof named);
  memcpy (grids + G_N_ELEMENTS (named), land->ecotopes, sizeof land->ecotopes);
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

/* The plan's grids cannot show a change to a file between their samples, so each marks its box. */
static void
finish_imports (LwLand *land)
{
  g_autoptr (LwGrid) added = lw_grid_copy (land->height);
  LW_FOR_CELLS (added, i)
    added->v[i] -= MAX (land->imports->floor->v[i], LW_LOWEST_LAND);
  land->sketched = sharpen (added);
  LW_FOR_EACH (const LwImported, imported, land->imports->list)
    lw_marks_chain (land->marks, lw_box_grow (imported->box, LW_KEPT_CELLS * added->cell),
                    lw_feature_hash (imported->feature));
  LW_FOR_CELLS (added, i)
    added->v[i] = land->imports->near->v[i]
                  * (land->imports->floor->v[i] + 1 + (float) land->imports->level_sea);
  lw_marks_add_grid (land->marks, added, lw_hash_text (0, "imports"));
}

static void
finish (const LwRun *run, LwLand *land)
{
  LwGrid *grids[LW_LAND_GRIDS];
  lw_hold_locked_heights (run, land);
  land->spline = sharpen (land->height);
  lw_land_list_grids (land, grids);
  land->marks = lw_marks_new (run->box, run->cell, lw_settings_hash (&run->world->settings, 0));
  if (land->imports)
    finish_imports (land);
  for (guint n = 0; n < LW_LAND_GRIDS; n++)
    if (grids[n])
      lw_marks_add_grid (land->marks, n == 0 ? land->spline : grids[n], lw_hash (1, n));
}

/* With `waters`, it is made round those and lays none of its own. */
static LwLand *
make (const LwRun *run, LwHash key, const LwWaters *waters)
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
    .waters = waters ? lw_waters_copy (waters) : NULL,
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
  lw_grid_free (work.sketched);
  lw_grid_free (work.flow);
  if (cancelled)
    return NULL;
  LW_FOR_CELLS (land->shore, i)
    land->shore->v[i] = CLAMP (land->shore->v[i], -NEAR_SHORE, NEAR_SHORE);
  if (!waters)
    finish (run, land);
  return g_steal_pointer (&land);
}

static LwLand *
keep (const LwRun *run, LwLand *land)
{
  return land ? lw_cache_keep (run->cache, land->key, land,
                               lw_grid_count (land->height)
                                   * (BYTES_PER_CELL + (land->imports ? IMPORT_BYTES_PER_CELL : 0)),
                               (GDestroyNotify) lw_land_unref)
              : NULL;
}

static LwLand *
copy (const LwLand *land, LwHash key)
{
  LwLand *twin = g_atomic_rc_box_new (LwLand);
  *twin = *land;
  LwGrid **grids[] = { &twin->height,   &twin->shore,     &twin->seabed,
                       &twin->beach,    &twin->crags,     &twin->moisture,
                       &twin->exposure, &twin->unwatered, &twin->unwatered_shore };
  for (guint n = 0; n < G_N_ELEMENTS (grids); n++)
    *grids[n] = lw_grid_copy (*grids[n]);
  for (guint type = 0; type < LW_ECOTOPE_TYPES; type++)
    twin->ecotopes[type] = land->ecotopes[type] ? lw_grid_copy (land->ecotopes[type]) : NULL;
  twin->key = key;
  twin->spline = twin->sketched = NULL;
  twin->imports = land->imports ? g_atomic_rc_box_acquire (land->imports) : NULL;
  twin->marks = NULL;
  twin->waters = lw_waters_copy (land->waters);
  g_ptr_array_ref (twin->problems);
  g_ptr_array_ref (twin->trails);
  return twin;
}

/* Each reroll is a whole land from another seed, of which only its region is taken. So the land
 * outside keeps its every bit. */
static LwLand *
reroll (const LwRun *run, const LwLand *plain, LwHash key)
{
  g_autoptr (GPtrArray) rerolls = lw_rerolls_new (run);
  g_autoptr (LwLand) land = copy (plain, key);
  LW_FOR_EACH (const LwReroll, region, rerolls)
    {
      if (!(region->layers >> LW_REROLL_LANDSCAPE & 1))
        continue;
      LwRun again = *run;
      again.seed = region->seed;
      const LwLand *other = lw_cache_find (run->cache, lw_hash (plain->key, again.seed));
      other = other ? other
                    : keep (run, make (&again, lw_hash (plain->key, again.seed), plain->waters));
      if (!other)
        return NULL;
      lw_blend_reroll (run, land, other, region);
    }
  finish (run, land);
  return lw_job_cancelled (&run->job) ? NULL : g_steal_pointer (&land);
}

LwLand *
lw_land_get (const LwRun *run)
{
  LwHash key = lw_land_key (run), plain = plain_key (run);
  LwLand *land = lw_cache_find (run->cache, key);
  if (!land)
    {
      land = lw_cache_find (run->cache, plain);
      land = land ? land : keep (run, make (run, plain, NULL));
      land = land && key != plain ? keep (run, reroll (run, land, key)) : land;
    }
  return land ? g_atomic_rc_box_acquire (land) : NULL;
}

static void
clear (gpointer data)
{
  LwLand *land = data;
  LwGrid *grids[LW_LAND_GRIDS];
  lw_land_list_grids (land, grids);
  for (guint n = 0; n < LW_LAND_GRIDS; n++)
    lw_grid_free (grids[n]);
  lw_grid_free (land->spline);
  lw_grid_free (land->sketched);
  g_clear_pointer (&land->imports, lw_imports_unref);
  lw_grid_free (land->unwatered);
  lw_grid_free (land->unwatered_shore);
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
