#include "formats/export/task.h"

#include <gio/gio.h>

#define LONGEST_NAME 48 /* characters; four bytes each still fit a file's name */

LwWindow
lw_task_tile_window (const LwTask *task, int x, int y)
{
  int cols = (task->whole.cols - 1) / task->tiles, rows = (task->whole.rows - 1) / task->tiles;
  return (LwWindow){ task->whole.origin,           task->whole.step, x * cols,
                     (task->tiles - 1 - y) * rows, cols + 1,         rows + 1 };
}

char *
lw_task_tile_name (const LwTask *task, int x, int y, const char *stem, const char *extension)
{
  return task->export->tiles ? g_strdup_printf ("%s_x%d_y%d%s", stem, x, y, extension)
                             : g_strconcat (stem, extension, NULL);
}

char *
lw_safe_file_name (const char *text)
{
  GString *name = g_string_new (NULL);
  const char *p = text;
  for (int n = 0; *p && n < LONGEST_NAME; p = g_utf8_next_char (p), n++)
    {
      gunichar c = g_utf8_get_char (p);
      g_string_append_unichar (
          name, g_unichar_isalnum (c) || (c == '-' && n > 0) ? g_unichar_tolower (c) : '_');
    }
  gboolean is_device = g_regex_match_simple ("^(con|prn|aux|nul|com.|lpt.|)$", name->str, 0, 0);
  if (is_device || !g_str_equal (name->str, text))
    g_string_append_printf (name, "_%08x", (guint) (lw_hash_text (0, text) >> 32));
  return g_string_free (name, FALSE);
}

gboolean
lw_task_open (LwTask *task, const char *name, GError **error)
{
  g_autofree char *path =
      task->preset ? g_build_filename (task->export->path, name, NULL) : g_strdup (name);
  g_autofree char *folder = g_path_get_dirname (path);
  if (task->preset && !lw_bundle_need_folder (task->bundle, folder, error))
    return FALSE;
  task->output = lw_bundle_open (task->bundle, path, error);
  return task->output != NULL;
}

gboolean
lw_task_open_tile (LwTask *task, const char *stem, const char *extension, GError **error)
{
  g_autofree char *name = lw_task_tile_name (task, task->tile_x, task->tile_y, stem, extension);
  return lw_task_open (task, name, error);
}

gboolean
lw_task_write_text (LwTask *task, const char *name, const char *text, GError **error)
{
  return lw_task_open (task, name, error)
         && (fputs (text, task->output->stream) >= 0 || lw_output_fail (task->output, error));
}

void
lw_task_step (LwTask *task, double from, double to)
{
  task->step_from = from;
  task->step_to = to;
}

gboolean
lw_task_progress (const LwTask *task, double done, GError **error)
{
  if (task->export->progress && task->tiles_done < task->tiles_due)
    task->export->progress ((task->tiles_done + lw_mix (task->step_from, task->step_to, done))
                                / task->tiles_due,
                            task->export->progress_data);
  return !g_cancellable_set_error_if_cancelled (task->job->cancellable, error);
}
