#include "formats/scene/textures.h"

#include "formats/export/writers.h"
#include "formats/map/unlit.h"
#include "formats/scene/meshes/buildings.h"

#define LARGEST 4096 /* pixels along a side: what every graphics card takes */
#define MOST_TO_A_CELL 4
#define FINEST 0.25 /* metres */

static void
sample_ground (const LwTask *task, LwWindow window, void *values)
{
  g_autofree guint32 *pixels = lw_paint_ground (task->plan, window);
  memcpy (values, pixels, lw_window_count (&window) * sizeof *pixels);
}

static void
sample_facade (const LwTask *task, LwWindow window, void *values)
{
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    ((guint32 *) values)[lw_window_index (&window, col, row)] =
        lw_paint_facade (window.col0 + col, LW_FACADE_SIDE - window.row0 - window.rows + row);
}

static gboolean
write_picture (const LwTask *task, LwWindow window, LwSampler sample, GError **error)
{
  LwTask picture = *task;
  picture.window = window;
  picture.sample = sample;
  picture.channels = 1;
  return lw_write_rgb_png (&picture, error);
}

/* A pixel's sample is at its middle, so the outer ones lie half a step within the edge. */
gboolean
lw_write_ground_texture (LwTask *task, GError **error)
{
  const LwWindow *grid = &task->window;
  int split = MOST_TO_A_CELL;
  while (split > 1
         && ((MAX (grid->cols, grid->rows) - 1) * split > LARGEST
             || lw_window_spacing (grid) / split < FINEST))
    split /= 2;
  LwVec step = lw_scale (grid->step, 1.0 / split);
  return write_picture (task,
                        (LwWindow){ lw_step (grid->origin, step, 0.5), step, grid->col0 * split,
                                    grid->row0 * split, (grid->cols - 1) * split,
                                    (grid->rows - 1) * split },
                        sample_ground, error);
}

static gboolean
write_facade (LwTask *task, GError **error)
{
  lw_task_step (task, task->step_to, task->step_to);
  return write_picture (task, (LwWindow){ .cols = LW_FACADE_SIDE, .rows = LW_FACADE_SIDE },
                        sample_facade, error);
}

static GBytes *
capture (const LwTask *task, LwWriter write, GError **error)
{
  char *bytes = NULL;
  size_t length = 0;
  LwOutput memory = { open_memstream (&bytes, &length), task->output->path };
  LwTask own = *task;
  own.output = &memory;
  if (!memory.stream)
    {
      lw_output_fail (&memory, error);
      return NULL;
    }
  gboolean written = write (&own, error);
  written =
      (fclose (memory.stream) == 0 || (written && lw_output_fail (&memory, error))) && written;
  g_autoptr (GBytes) png = g_bytes_new_with_free_func (bytes, length, free, bytes);
  return written ? g_steal_pointer (&png) : NULL;
}

GBytes *
lw_ground_texture (LwTask *task, GError **error)
{
  return capture (task, lw_write_ground_texture, error);
}

GBytes *
lw_facade_texture (LwTask *task, GError **error)
{
  return capture (task, write_facade, error);
}
