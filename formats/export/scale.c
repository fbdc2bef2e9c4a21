/* The range of a 16-bit heightmap, and the JSON that tells a reader of it. */
#include "formats/export/writers.h"
#include "formats/json.h"

#define ROOM_FOR_DETAIL 8.0 /* metres */
#define ROUND_TO 10.0
#define WHITE 65535

/* From the plan, not from the samples, so that it is the same for every size and region. */
static LwScale
find_range (const LwTask *task)
{
  g_autoptr (LwGrid) ground = lw_plan_ground (task->plan, task->job);
  double lowest = INFINITY, highest = -INFINITY;
  LW_FOR_CELLS (ground, i)
    {
      lowest = lw_min (lowest, ground->v[i]);
      highest = lw_max (highest, ground->v[i]);
    }
  /* A small stroke may lie between the plan's samples. */
  g_autoptr (GPtrArray) strokes = lw_world_collect (task->plan->world, &lw_kind_stroke);
  LW_FOR_EACH (const LwFeature, stroke, strokes)
    {
      double height = lw_plan_height_at (
          task->plan, lw_box_nearest (task->plan->land->box, lw_points (stroke->points)[0]));
      lowest = lw_min (lowest, height);
      highest = lw_max (highest, height);
    }
  double room = ROOM_FOR_DETAIL + 0.005 * (highest - lowest);
  return (LwScale){ ROUND_TO * floor ((lowest - room) / ROUND_TO),
                    ROUND_TO * ceil ((highest + room) / ROUND_TO) };
}

LwScale
lw_task_scale (LwTask *task)
{
  if (!task->has_range)
    {
      const LwExport *export = task->export;
      LwScale range =
          export->has_range ? (LwScale){ export->lowest, export->highest } : find_range (task);
      task->has_range = TRUE;
      task->lowest = range.lowest;
      task->highest = range.highest;
    }
  return (LwScale){ task->lowest, task->highest, WHITE, &task->clipped };
}

guint16
lw_scale_apply (const LwScale *scale, float height)
{
  double share = (height - scale->lowest) / (scale->highest - scale->lowest);
  *scale->clipped += height < scale->lowest || height > scale->highest;
  return (guint16) (lw_clamp (share * scale->divisor, 0, WHITE) + 0.5);
}

gboolean
lw_scale_describe (const LwScale *scale, LwTask *task, GError **error)
{
  const LwWindow *window = &task->window;
  const char *path = task->output->path;
  g_autofree char *name = g_strdup_printf ("%.*s.json", (int) (strrchr (path, '.') - path), path);
  g_autoptr (GString) json = g_string_new ("{");
  lw_json_number (json, "width", window->cols);
  lw_json_number (json, "height", window->rows);
  lw_json_number (json, "bbp", 16);
  lw_json_number (json, "min_height", scale->lowest);
  lw_json_number (json, "max_height",
                  scale->divisor == WHITE
                      ? scale->highest
                      : lw_mix (scale->lowest, scale->highest, WHITE / scale->divisor));
  lw_json_number (json, "cell_size", window->step.x);
  if (window->step.y != window->step.x)
    lw_json_number (json, "cell_size_y", window->step.y);
  if (task->south_first)
    lw_json_text (json, "first_row", "south");
  task->output = lw_bundle_open (task->bundle, name, error);
  return task->output
         && (fprintf (task->output->stream, "%s}\n", json->str) > 0
             || lw_output_fail (task->output, error));
}
