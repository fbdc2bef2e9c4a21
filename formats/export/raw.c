/* Heights as bare 16-bit little-endian numbers. */
#include "formats/export/writers.h"

typedef struct
{
  const LwScale *scale;
  FILE *stream;
  guint16 *line;
  gsize cols;
} Raw;

static gboolean
write_row (const void *row, gpointer data)
{
  Raw *raw = data;
  for (gsize col = 0; col < raw->cols; col++)
    {
      guint16 value = lw_scale_apply (raw->scale, ((const float *) row)[col]);
      raw->line[col] = GUINT16_TO_LE (value);
    }
  return fwrite (raw->line, sizeof *raw->line, raw->cols, raw->stream) == raw->cols;
}

gboolean
lw_write_scaled_raw (LwTask *task, const LwScale *scale, GError **error)
{
  g_autofree guint16 *line = g_new0 (guint16, task->window.cols);
  Raw raw = { scale, task->output->stream, line, (gsize) task->window.cols };
  return lw_for_each_row (task, write_row, &raw, error);
}

gboolean
lw_write_height_raw (LwTask *task, GError **error)
{
  LwScale scale = lw_task_scale (task);
  return lw_write_scaled_raw (task, &scale, error) && lw_scale_describe (&scale, task, error);
}
