#include "formats/arenas/shapes.h"
#include "formats/arenas/writers.h"
#include "formats/export/level.h"
#include "formats/export/writers.h"
#include "layers/error.h"

#define CELL_PIXELS 16
#define PICTURE_SIDE (CELL_PIXELS * LW_ARENA_SIDE)

const char *const lw_arena_cell_names[] = { "open", "outside", "water", "steep", "built", "rock" };

static void
sample_picture (const LwTask *task, LwWindow window, void *values)
{
  const guint32 *pixels = task->data;
  int top = task->window.rows - window.row0 - window.rows;
  for (int row = 0; row < window.rows; row++)
    memcpy ((guint32 *) values + lw_window_index (&window, 0, row),
            pixels + lw_window_index (&task->window, window.col0, top + row),
            window.cols * sizeof *pixels);
}

/* It has no margin, so it lies over the tiles of the other two formats. */
static gboolean
write_png (LwTask *task, GError **error)
{
  const LwArenaMap *map = task->data;
  LwTask picture = *task;
  picture.window = (LwWindow){ .cols = PICTURE_SIDE, .rows = PICTURE_SIDE };
  g_autofree guint32 *pixels = g_new0 (guint32, lw_window_count (&picture.window));
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_RGB24, PICTURE_SIDE, PICTURE_SIDE, 4 * PICTURE_SIDE);
  cairo_t *cr = cairo_create (surface);
  lw_arena_ink (cr, LW_VOID_INK, 1);
  cairo_paint (cr);
  cairo_scale (cr, CELL_PIXELS, CELL_PIXELS);
  lw_paint_arena (cr, map->ground, map->layout);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  picture.sample = sample_picture;
  picture.data = pixels;
  return lw_write_rgb_png (&picture, error);
}

gboolean
lw_export_arena (const LwArenaGround *ground, const LwLayout *layout, const char *path,
                 GPtrArray *notes, GError **error)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);
  g_autofree char *name = g_filename_display_name (path);
  LwWriter write = g_str_has_suffix (lower, ".tmx")    ? lw_write_arena_tmx
                   : g_str_has_suffix (lower, ".png")  ? write_png
                   : g_str_has_suffix (lower, ".json") ? lw_write_arena_json
                                                       : NULL;
  if (!write)
    return lw_fail_usage (error, _ ("%s: the name must end in one of %s"), name,
                          ".tmx, .png, .json");
  g_autoptr (LwBundle) bundle = lw_bundle_new ();
  LwTask task = { .export = &(LwExport){ .path = path },
                  .job = &(LwJob){ 0 },
                  .notes = notes,
                  .bundle = bundle,
                  .channels = 1,
                  .data = &(LwArenaMap){ ground, layout } };
  if (!lw_task_open (&task, path, error) || !write (&task, error)
      || !lw_bundle_commit (bundle, error))
    return FALSE;
  if (!layout->connected)
    g_ptr_array_add (notes, g_strdup_printf (_ ("“%s” was exported, but some of its bases or "
                                                "resources cannot be reached"),
                                             lw_feature_title (ground->feature)));
  return TRUE;
}
