#include "formats/export/task.h"

#include <gio/gio.h>

static gboolean
write_file (LwTask *task, GError **error)
{
  const char *path = task->export->path, *extension = strrchr (path, '.');
  g_autofree char *stem = g_strndup (path, extension - path);
  task->sample = task->format->sample;
  task->channels = MAX (task->format->channels, 1);
  return lw_task_open_tile (task, stem, extension, error) && task->format->write (task, error);
}

/* A single file has the features of the region asked for; other exports, those on their ground. */
static void
aim (LwTask *task, LwWindow window)
{
  const LwExport *export = task->export;
  task->window = window;
  task->region = task->preset || export->tiles ? lw_window_box (&window)
                 : export->has_region
                     ? export->region
                     : lw_box_grow (lw_world_box (task->plan->world), 2 * LW_FARTHEST_POINT);
  lw_task_step (task, 0, 1);
}

static gboolean
write_tiles (LwTask *task, GError **error)
{
  const LwExport *export = task->export;
  task->tiles_due = export->has_tile ? 1 : task->tiles * task->tiles;
  for (; task->tiles_done < task->tiles_due; task->tiles_done++)
    {
      task->tile_x = export->has_tile ? export->tile_x : task->tiles_done % task->tiles;
      task->tile_y = export->has_tile ? export->tile_y : task->tiles_done / task->tiles;
      aim (task, lw_task_tile_window (task, task->tile_x, task->tile_y));
      if (!(task->preset ? task->preset->write_tile : write_file) (task, error))
        return FALSE;
      lw_task_step (task, 0, 1);
      if (!lw_task_progress (task, 1, error))
        return FALSE;
    }
  task->tile_x = task->tile_y = 0;
  aim (task, task->whole);
  return !task->preset || task->preset->write_shared (task, error);
}

gboolean
lw_export (const LwExport *export, const LwPlan *plan, const LwJob *job, GPtrArray *notes,
           GError **error)
{
  g_autoptr (LwBundle) bundle = lw_bundle_new ();
  LwTask task = {
    .export = export, .plan = plan, .job = job, .notes = notes, .bundle = bundle, .channels = 1
  };
  if (!lw_task_prepare (&task, plan->world, error) || !write_tiles (&task, error))
    return FALSE;
  if (task.clipped)
    g_ptr_array_add (
        notes,
        g_strdup_printf (_ ("%.0f samples lie outside the range %g to %g m, and are clipped"),
                         (double) task.clipped, task.lowest, task.highest));
  return !g_cancellable_set_error_if_cancelled (job->cancellable, error)
         && lw_bundle_commit (bundle, error);
}
