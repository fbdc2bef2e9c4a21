/* `export --feature`: one dungeon or arena alone. */
#include "formats/export/level.h"
#include "app/cli/commands.h"
#include "layers/error.h"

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

gboolean
lw_export_feature (const LwWorld *world, const char *id, const LwExport *export, const LwJob *job,
                   GPtrArray *notes, GError **error)
{
  const LwFeature *feature = lw_world_find (world, id, NULL);
  if (!lw_export_level_check (world, id, export->path, error)
      || !check_picture (feature, export, error))
    return FALSE;
  if (feature->kind != &lw_kind_dungeon)
    return lw_fail (error, _ ("an arena cannot be exported alone"));
  return export_dungeon (world, feature, export, job, notes, error);
}
