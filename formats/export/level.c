#include "formats/export/level.h"

#include "formats/dungeons/writers.h"
#include "layers/error.h"

#include <gio/gio.h>

static LwWriter
find_writer (const char *path, GError **error)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);
  if (g_str_has_suffix (lower, ".tmx"))
    return lw_write_dungeon_tmx;
  if (g_str_has_suffix (lower, ".png"))
    return lw_write_dungeon_png;
  if (g_str_has_suffix (lower, ".json"))
    return lw_write_dungeon_json;
  g_autofree char *name = g_filename_display_name (path);
  lw_fail_usage (error, _ ("%s: the name must end in one of %s"), name, ".tmx, .png, .json");
  return NULL;
}

static gboolean
is_level (const LwFeature *feature)
{
  return feature->kind == &lw_kind_dungeon || feature->kind == &lw_kind_arena;
}

/* A new string that says which there are. */
static char *
list_levels (const LwWorld *world)
{
  g_autoptr (GString) ids = g_string_new (NULL);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      if (is_level (feature))
        g_string_append_printf (ids, "%s%s (%s)", ids->len ? ", " : "", feature->id,
                                feature->kind->name);
  return ids->len ? g_strdup_printf (_ ("use one of %s"), ids->str)
                  : g_strdup (_ ("this world has no dungeon or arena"));
}

gboolean
lw_export_level_check (const LwWorld *world, const char *id, const char *path, GError **error)
{
  const LwFeature *feature = lw_world_find (world, id, NULL);
  if (feature && is_level (feature))
    return find_writer (path, error) != NULL;
  g_autofree char *levels = list_levels (world);
  return feature ? lw_fail_usage (error, _ ("“%s” is a <%s>, which cannot be exported alone; %s"),
                                  id, feature->kind->name, levels)
                 : lw_fail_usage (error, _ ("there is no feature “%s”; %s"), id, levels);
}

gboolean
lw_export_dungeon_as (const LwDungeon *dungeon, const LwExport *export, const LwJob *job,
                      GPtrArray *notes, GError **error)
{
  LwWriter write = find_writer (export->path, error);
  g_autoptr (LwBundle) bundle = lw_bundle_new ();
  LwTask task = {
    .export = export, .job = job, .notes = notes, .bundle = bundle, .channels = 1, .data = dungeon
  };
  if (!write || !lw_task_open (&task, export->path, error) || !write (&task, error)
      || g_cancellable_set_error_if_cancelled (job->cancellable, error)
      || !lw_bundle_commit (bundle, error))
    return FALSE;
  for (guint n = 0; n < dungeon->faults->len; n++)
    {
      const LwFault *fault = &g_array_index (dungeon->faults, LwFault, n);
      if (fault->is_conflict)
        g_ptr_array_add (notes, g_strdup_printf (_ ("conflict: %s at tile %d,%d: %s"),
                                                 dungeon->feature->id, fault->at.x, fault->at.y,
                                                 fault->message));
    }
  return TRUE;
}

gboolean
lw_export_dungeon (const LwDungeon *dungeon, const char *path, GPtrArray *notes, GError **error)
{
  return lw_export_dungeon_as (dungeon, &(LwExport){ .path = path }, &(LwJob){ 0 }, notes, error);
}
