/* Samples an export tile by tile, and hands it on row by row. */
#include "formats/export/writers.h"

#include <errno.h>

#define TILE 128

typedef struct
{
  const LwTask *task;
  LwWindow window;
  guint32 *values;
} Band;

static void
sample_tile (int index, gpointer data)
{
  const Band *band = data;
  gsize channels = band->task->channels;
  LwWindow window = band->window;
  window.col0 += index * TILE;
  window.cols = MIN (TILE, band->window.cols - index * TILE);
  g_autofree guint32 *values = g_new0 (guint32, channels * lw_window_count (&window));
  if (!lw_job_cancelled (band->task->job))
    band->task->sample (band->task, window, values);
  for (int row = 0; row < window.rows; row++)
    memcpy (band->values + channels * lw_window_index (&band->window, index * TILE, row),
            values + channels * lw_window_index (&window, 0, row),
            channels * window.cols * sizeof *values);
}

gboolean
lw_for_each_row (const LwTask *task, LwRowFunc take, gpointer data, GError **error)
{
  const LwWindow *whole = &task->window;
  gsize stride = (gsize) whole->cols * task->channels;
  g_autofree guint32 *values = g_new0 (guint32, stride * TILE);
  for (int done = 0; done < whole->rows; done += TILE)
    {
      int rows = MIN (TILE, whole->rows - done);
      Band band = {
        task, lw_window_rows (*whole, task->south_first ? done : whole->rows - done - rows, rows),
        values
      };
      lw_job_for (task->job, (whole->cols + TILE - 1) / TILE, sample_tile, &band);
      if (!lw_task_progress (task, (double) (done + rows) / whole->rows, error))
        return FALSE;
      errno = 0;
      for (int row = 0; row < rows; row++)
        if (!take (values + stride * (task->south_first ? rows - 1 - row : row), data))
          return lw_output_fail (task->output, error);
    }
  return TRUE;
}
