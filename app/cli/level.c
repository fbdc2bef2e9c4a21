/* `export --feature`: one dungeon or arena alone. */
#include "formats/export/level.h"
#include "app/cli/commands.h"
#include "layers/error.h"

#include <gio/gio.h>

static gboolean
check_picture (const LwFeature *feature, const LwExport *export, GError **error)
{
  g_autofree char *path = g_ascii_strdown (export->path, -1);
  if ((export->size || export->no_legend)
      && (feature->kind != &lw_kind_dungeon || !g_str_has_suffix (path, ".png")))
    return lw_fail_usage (error, _ ("with --feature, %s is only for a dungeon's .png"),
                          export->size ? "--size" : "--no-legend");
  return MAX (export->size, export->rows) <= LW_LARGEST_LEVEL_PICTURE
         || lw_fail_usage (error, _ ("a dungeon's picture is at most %d pixels along a side"),
                           LW_LARGEST_LEVEL_PICTURE);
}

/* It is the same whatever the ground, so none is generated. */
static gboolean
export_dungeon (const LwWorld *world, const LwFeature *feature, const LwExport *export,
                const LwJob *job, GPtrArray *notes, GError **error)
{
  g_autoptr (LwDungeon) dungeon =
      lw_dungeon_make (feature, lw_run_start (world, FALSE, job, NULL).seed, job, NULL);
  return !g_cancellable_set_error_if_cancelled (job->cancellable, error)
         && lw_export_dungeon_as (dungeon, export, job, notes, error);
}

static gboolean
export_arena (const LwWorld *world, const LwFeature *feature, const char *path, const LwJob *job,
              GPtrArray *notes, GError **error)
{
  guint layer = 0;
  lw_world_find (world, feature->id, &layer);
  if (!lw_get_int (&lw_world_layer (world, layer)->settings, "enabled"))
    return lw_fail (error, _ ("“%s” is in a layer that is not enabled"), feature->id);
  g_autoptr (LwPlan) plan = lw_generate_or_fail (world, job, error);
  if (!plan)
    return FALSE;
  const LwArena *arena = lw_plan_arena (plan, feature->id);
  const LwProblem *cause = NULL;
  LW_FOR_EACH (const LwProblem, problem, plan->problems)
    if (problem->level == LW_CONFLICT
        && g_strv_contains ((const char *const *) problem->features, feature->id))
      {
        cause = cause ? cause : problem;
        g_ptr_array_add (notes, lw_problem_line (problem));
      }
  if (!arena || !arena->layout)
    return lw_fail (error, _ ("“%s” has no map to export. %s"), feature->id,
                    cause ? cause->message : "");
  return lw_export_arena (arena->ground, arena->layout, path, notes, error);
}

gboolean
lw_export_feature (const LwWorld *world, const char *id, const LwExport *export, const LwJob *job,
                   GPtrArray *notes, GError **error)
{
  const LwFeature *feature = lw_world_find (world, id, NULL);
  if (!lw_export_level_check (world, id, export->path, error)
      || !check_picture (feature, export, error))
    return FALSE;
  if (feature->kind != &lw_kind_dungeon)
    return export_arena (world, feature, export->path, job, notes, error);
  return export_dungeon (world, feature, export, job, notes, error);
}
