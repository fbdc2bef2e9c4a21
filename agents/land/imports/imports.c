/* The stages that lay heightmaps on the land, and keep them from the stages that follow. */
#include "agents/land/imports/misfits.h"
#include "agents/land/imports/skirt.h"
#include "agents/land/stages.h"
#include "layers/geometry/field.h"

#define FELT_CELLS 5     /* within which the plan's heights bear on its own, through the spline */
#define STREAM_GAP 45.0  /* metres: as far as a stream strays and its banks reach */
#define SHALLOW 3.0      /* metres: a sea no deeper than this was never surveyed */
#define CLIFF_SLOPE 0.5F /* these two make heights of a distance from the shore, and back */
#define SHELF_SLOPE 0.03F

static double
take_heights (LwVec at, double value, gconstpointer imported)
{
  double rise = 0;
  return lw_box_holds (((const LwImported *) imported)->box, at)
             ? lw_imported_at (imported, at, &rise)
             : value;
}

static void
lay (const LwRun *run, LwImports *imports, LwImported *imported)
{
  gboolean whole = lw_imported_encloses (imported, run->box);
  if (whole)
    g_ptr_array_set_size (imports->list, 0);
  else
    lw_lay_skirt (run, imported, imports->floor, imports->near);
  lw_grid_map (imports->floor, &run->job, take_heights, imported);
  LwSpan span =
      lw_grid_span (imports->kept, lw_box_grow (imported->box, LW_KEPT_CELLS * run->cell));
  LW_FOR_SPAN (span, col, row)
    {
      gsize i = lw_grid_index (imports->kept, col, row);
      double out = lw_imported_distance (imported, lw_grid_position (imports->kept, col, row));
      imports->kept->v[i] = (float) lw_max (imports->kept->v[i],
                                            lw_ease (LW_KEPT_CELLS, FELT_CELLS, out / run->cell));
      imports->near->v[i] = out == 0 ? 1 : imports->near->v[i];
    }
  imports->whole |= whole;
  imports->level_sea |= fabs (imported->lowest) < SHALLOW;
  g_ptr_array_add (imports->list, imported);
}

/* Until all are laid, a shift holds the floor as that heightmap left it. */
static void
begin_shift (LwImported *imported, const LwGrid *floor)
{
  imported->shift = lw_grid_new (
      lw_box_clip (lw_box_grow (imported->box, 2 * floor->cell), lw_grid_box (floor)), floor->cell);
  LW_FOR_CELLS (imported->shift, i)
    imported->shift->v[i] =
        floor->v[lw_grid_nearest (floor, lw_grid_position_of (imported->shift, i))];
}

static double
end_shift (LwVec at, double value, gconstpointer data)
{
  const LwGrid *floor = data;
  return floor->v[lw_grid_nearest (floor, at)] - value;
}

static float
signed_height (const LwLand *land, gsize i)
{
  float inland = land->shore->v[i];
  return inland > 0 ? MIN (land->height->v[i], CLIFF_SLOPE * inland) : SHELF_SLOPE * inland;
}

/* Measuring again moves every shore a little, so far from the heightmaps a little is ignored. */
static void
move_shore (LwLandwork *work, const LwImports *imports)
{
  LwGrid *shore = work->land->shore;
  g_autoptr (LwGrid) moved = lw_grid_copy (shore);
  LW_FOR_CELLS (moved, i)
    {
      float floor = imports->floor->v[i];
      if (imports->near->v[i] > 0)
        moved->v[i] = floor == 0 ? -1
                                 : floor
                                       / (float) lw_mix (floor > 0 ? CLIFF_SLOPE : SHELF_SLOPE, 0.1,
                                                         imports->near->v[i]);
    }
  lw_field_remeasure (moved, LW_SHORE_REACH);
  LW_FOR_CELLS (moved, i)
    {
      double change = moved->v[i] - shore->v[i],
             little = shore->cell * lw_ease (0.05, 0, imports->near->v[i]);
      moved->v[i] = (float) (change - lw_clamp (change, -little, little));
      shore->v[i] += moved->v[i];
    }
  LW_FOR_CELLS (work->old_shore, i)
    work->old_shore->v[i] += (float) lw_grid_at (moved, lw_grid_position_of (work->old_shore, i));
}

static double
crags_at (LwVec at, double value, gconstpointer data)
{
  const LwImports *imports = data;
  double near = lw_grid_at (imports->near, at);
  return near > 0 ? 0.6 * lw_ease (0, 0.3, near)
                        * lw_ease (0.3, 0.8, lw_length (lw_grid_slope (imports->floor, at)))
                  : value;
}

void
lw_lay_imports (LwLandwork *work)
{
  const LwRun *run = work->run;
  LwLand *land = work->land;
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_heightmap);
  for (guint n = 0; n < features->len;)
    if (lw_heightmap_can_lie (work, features->pdata[n]))
      n++;
    else
      g_ptr_array_remove_index (features, n);
  if (features->len == 0)
    return;

  LwImports *imports = land->imports = g_atomic_rc_box_new (LwImports);
  *imports =
      (LwImports){ .list = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_imported_free),
                   .floor = lw_grid_like (land->height),
                   .near = lw_grid_like (land->height),
                   .kept = lw_grid_like (land->height) };
  LW_FOR_CELLS (imports->floor, i)
    imports->floor->v[i] = signed_height (land, i);
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      if (lw_job_cancelled (&run->job))
        return;
      LwImported *imported = lw_imported_new (feature, run->box);
      lw_imported_tell (work, imported, imports->floor);
      lay (run, imports, imported);
      if (feature_index + 1 < features->len)
        begin_shift (imported, imports->floor);
    }
  LW_FOR_EACH (LwImported, imported, imports->list)
    if (imported->shift)
      lw_grid_map (imported->shift, &run->job, end_shift, imports->floor);

  LW_FOR_CELLS (land->height, i)
    {
      float near = imports->near->v[i],
            cliff = land->height->v[i] - MAX (signed_height (land, i), 0);
      if (near > 0 || imports->kept->v[i] > 0)
        land->height->v[i] = MAX (
            imports->floor->v[i] + (1 - near) * (1 - imports->kept->v[i]) * cliff, LW_LOWEST_LAND);
    }
  /* A skirt has valleys of its own. */
  LW_FOR_CELLS (work->highland, i)
    work->highland->v[i] = (float) lw_ease (
        0, 0.8, lw_grid_at (imports->near, lw_grid_position_of (work->highland, i)));
  move_shore (work, imports);
  lw_grid_map (land->crags, &run->job, crags_at, imports);
}

/* An estuary would drown ground that the file has as land, so the shore is put back too. */
void
lw_remember_imports (LwLandwork *work)
{
  LwLand *land = work->land;
  if (!land->imports)
    return;
  work->sketched = lw_grid_copy (land->height);
  LW_FOR_CELLS (land->shore, i)
    if (land->imports->kept->v[i] > 0)
      land->shore->v[i] = (float) lw_mix (land->shore->v[i], land->unwatered_shore->v[i],
                                          land->imports->kept->v[i]);
}

void
lw_restore_imports (LwLandwork *work)
{
  LwLand *land = work->land;
  if (land->imports)
    LW_FOR_CELLS (land->height, i)
      land->height->v[i] =
          (float) lw_mix (land->height->v[i], work->sketched->v[i], land->imports->kept->v[i]);
}

gboolean
lw_imports_bar_streams (const LwImports *imports, LwVec at)
{
  for (guint n = imports ? imports->list->len : 0; n-- > 0;)
    {
      const LwImported *imported = imports->list->pdata[n];
      if (lw_imported_distance (imported, at) <= (imported->streams ? 0 : STREAM_GAP))
        return !imported->streams;
    }
  return FALSE;
}

static void
clear (gpointer data)
{
  LwImports *imports = data;
  g_ptr_array_unref (imports->list);
  lw_grid_free (imports->floor);
  lw_grid_free (imports->near);
  lw_grid_free (imports->kept);
}

void
lw_imports_unref (LwImports *imports)
{
  g_atomic_rc_box_release_full (imports, clear);
}
