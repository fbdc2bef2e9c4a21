/* Esri's ASCII grid, to the millimetre. */
#include "formats/export/writers.h"
#include "layers/number.h"

#define MILLIMETRES 1000

typedef struct
{
  const LwTask *task;
  GString *line;
} Asc;

static void
add_key (GString *header, const char *key, double value)
{
  g_string_append_printf (header, "%s ", key);
  lw_number_append (header, value);
  g_string_append_c (header, '\n');
}

static gboolean
write_row (const void *row, gpointer data)
{
  const Asc *asc = data;
  g_string_truncate (asc->line, 0);
  for (int col = 0; col < asc->task->window.cols; col++)
    {
      long whole = lround ((double) ((const float *) row)[col] * MILLIMETRES);
      char number[32];
      g_snprintf (number, sizeof number, "%s%s%ld.%03ld", col ? " " : "", whole < 0 ? "-" : "",
                  labs (whole) / MILLIMETRES, labs (whole) % MILLIMETRES);
      g_string_append (asc->line, number);
    }
  return fprintf (asc->task->output->stream, "%s\n", asc->line->str) > 0;
}

/* Esri's own format has only square cells; dx and dy are GDAL's and Surfer's addition. */
gboolean
lw_write_asc (LwTask *task, GError **error)
{
  const LwWindow *window = &task->window;
  gboolean square = window->step.x == window->step.y;
  g_autoptr (GString) text = g_string_new (NULL);
  add_key (text, "ncols", window->cols);
  add_key (text, "nrows", window->rows);
  add_key (text, "xllcenter", lw_window_box (window).x0);
  add_key (text, "yllcenter", lw_window_box (window).y0);
  add_key (text, square ? "cellsize" : "dx", window->step.x);
  if (!square)
    add_key (text, "dy", window->step.y);
  fputs (text->str, task->output->stream);
  return lw_for_each_row (task, write_row, &(Asc){ task, text }, error);
}
