/* The terrain as a plain grid, for programs that sculpt or print it. It is streamed, from the
 * north, and has no normals: readers smooth it themselves. */
#include "formats/export/writers.h"
#include "formats/scene/scene.h"
#include "formats/scene/textures.h"
#include "formats/scene/wavefront.h"

typedef struct
{
  const LwTask *task;
  GString *text;
  int row; /* from the north */
} Grid;

static void
add_triangle (GString *text, int a, int b, int c)
{
  g_string_append_printf (text, "f %d/%d %d/%d %d/%d\n", a, a, b, b, c, c);
}

/* Its vertices, and the faces between it and the row before. */
static gboolean
write_row (const void *heights, gpointer data)
{
  Grid *grid = data;
  const LwWindow *window = &grid->task->window;
  GString *text = g_string_truncate (grid->text, 0);
  int row = window->rows - 1 - grid->row;
  for (int col = 0; col < window->cols; col++)
    {
      lw_obj_add_vector (
          text, "v",
          lw_at_height (lw_window_position (window, col, row), ((const float *) heights)[col]));
      lw_append_decimal (g_string_append (text, "vt"), (double) col / (window->cols - 1), 6);
      lw_append_decimal (text, (double) row / (window->rows - 1), 6);
      g_string_append_c (text, '\n');
    }
  for (int col = 0; col + 1 < window->cols && grid->row > 0; col++)
    {
      int south = grid->row * window->cols + col + 1, north = south - window->cols;
      add_triangle (text, south, south + 1, north + 1);
      add_triangle (text, south, north + 1, north);
    }
  grid->row++;
  return fputs (text->str, grid->task->output->stream) >= 0;
}

/* A new string. The format parts names at spaces, and takes some marks for comments or options, so
 * the files that it names have none of those. */
static char *
plain_stem (const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  *strrchr (name, '.') = '\0';
  return strpbrk (name, " \t\r\n#\\") || *name == '-' || !*name ? lw_safe_file_name (name)
                                                                : g_steal_pointer (&name);
}

gboolean
lw_write_obj (LwTask *task, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (task->output->path);
  g_autofree char *stem = plain_stem (task->output->path);
  g_autofree char *library = g_strdup_printf ("%s/%s.mtl", folder, stem);
  g_autofree char *picture = g_strdup_printf ("%s/%s-colour.png", folder, stem);
  g_autofree char *material =
      g_strdup_printf ("newmtl Ground\nKd 1 1 1\nKs 0 0 0\nmap_Kd %s-colour.png\n", stem);
  g_autoptr (GString) text = g_string_new (NULL);
  fprintf (task->output->stream,
           "# Landwright terrain: metres, +Y up, north -Z\n"
           "mtllib %s.mtl\no Terrain\nusemtl Ground\ns 1\n",
           stem);
  lw_task_step (task, 0, 0.2);
  if (!lw_for_each_row (task, write_row, &(Grid){ task, text, 0 }, error))
    return FALSE;
  lw_task_step (task, 0.2, 1);
  return lw_task_write_text (task, library, material, error) && lw_task_open (task, picture, error)
         && lw_write_ground_texture (task, error);
}
