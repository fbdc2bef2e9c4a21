/* The range of a 16-bit heightmap, and the JSON that tells a reader of it. */
#include "formats/export/writers.h"
#include "formats/json.h"

#define ROOM_FOR_DETAIL 8.0 /* metres */
#define ROUND_TO 10.0
#define WHITE 65535

/* From the plan, not from the samples, so that it is the same for every size and region. */
LwScale
lw_scale_choose (const LwTask *task)
{
  if (task->export->has_range)
    return (LwScale){ task->export->lowest, task->export->highest, 0 };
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
                    ROUND_TO * ceil ((highest + room) / ROUND_TO), 0 };
}

guint16
lw_scale_apply (LwScale *scale, float height)
{
  scale->clipped += height < scale->lowest || height > scale->highest;
  return (guint16) (lw_clamp ((height - scale->lowest) / (scale->highest - scale->lowest), 0, 1)
                        * WHITE
                    + 0.5);
}

gboolean
lw_scale_describe (const LwScale *scale, LwTask *task, GError **error)
{
  const LwWindow *window = &task->window;
  const char *path = task->export->path;
  g_autofree char *name = g_strdup_printf ("%.*s.json", (int) (strrchr (path, '.') - path), path);
  g_autoptr (GString) json = g_string_new ("{");
  lw_json_number (json, "width", window->cols);
  lw_json_number (json, "height", window->rows);
  lw_json_number (json, "bbp", 16);
  lw_json_number (json, "min_height", scale->lowest);
  lw_json_number (json, "max_height", scale->highest);
  lw_json_number (json, "cell_size", window->step.x);
  if (window->step.y != window->step.x)
    lw_json_number (json, "cell_size_y", window->step.y);
  if (scale->clipped)
    g_ptr_array_add (
        task->notes,
        g_strdup_printf (_ ("%.0f samples lie outside the range %g to %g m, and are clipped"),
                         (double) scale->clipped, scale->lowest, scale->highest));
  task->beside = lw_output_open (name, error);
  return task->beside
         && (fprintf (task->beside->stream, "%s}\n", json->str) > 0
             || lw_output_fail (task->beside, error));
}
