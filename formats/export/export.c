#include "formats/export/writers.h"
#include "layers/error.h"

#define FINEST_CELL 0.001 /* metres */

typedef struct
{
  const char *what, *extension;
  LwSampler sample;
  gboolean (*write) (LwTask *, GError **);
} Format;

/* The first entry with an extension is what that extension usually means. */
static const Format formats[] = {
  { "height", ".tif", lw_sample_height, lw_write_tiff },
  { "height", ".png", lw_sample_height, lw_write_height_png },
  { "height", ".r16", lw_sample_height, lw_write_raw },
  { "height", ".raw", lw_sample_height, lw_write_raw },
  { "features", ".geojson", NULL, lw_write_geojson },
  { "map", ".png", lw_sample_map, lw_write_map_png },
  { "mask", ".png", lw_sample_mask, lw_write_mask_png },
  { "mask", ".tif", lw_sample_mask, lw_write_tiff },
};

static gboolean
find_mask (const char *name, int *mask, GError **error)
{
  g_auto (GStrv) names = lw_mask_names ();
  for (*mask = 0; names[*mask]; ++*mask)
    if (g_ascii_strcasecmp (names[*mask], name) == 0)
      return TRUE;
  g_autofree char *known = g_strjoinv (", ", names);
  return lw_fail_usage (error, _ ("there is no mask “%s”; use one of %s"), name, known);
}

static const Format *
find_format (const LwExport *export, int *mask, GError **error)
{
  g_autofree char *path = g_ascii_strdown (export->path, -1);
  g_autoptr (GString) known = g_string_new (NULL);
  gboolean is_mask = export->what && g_ascii_strncasecmp (export->what, "mask:", 5) == 0;
  const char *what = is_mask ? "mask" : export->what;
  if (g_str_has_suffix (path, ".tiff"))
    path[strlen (path) - 1] = '\0';
  if (what && g_ascii_strcasecmp (what, "mask") == 0
      && !find_mask (is_mask ? export->what + 5 : "", mask, error))
    return NULL;

  for (const Format *format = formats; format < formats + G_N_ELEMENTS (formats); format++)
    {
      if (what && g_ascii_strcasecmp (what, format->what) != 0)
        continue;
      if (g_str_has_suffix (path, format->extension))
        return format;
      if (!strstr (known->str, format->extension))
        g_string_append_printf (known, "%s%s", known->len ? ", " : "", format->extension);
    }
  g_autofree char *name = g_filename_display_name (export->path);
  if (known->len == 0)
    lw_fail_usage (error, _ ("“%s” cannot be exported; use height, map, features or mask:NAME"),
                   what);
  else
    lw_fail_usage (error, _ ("%s: the name must end in one of %s"), name, known->str);
  return NULL;
}

gboolean
lw_export_has_extension (const char *path)
{
  int mask = 0;
  return find_format (&(LwExport){ .path = path }, &mask, NULL) != NULL;
}

/* Cells are square unless both sizes are given, so the shorter side may reach past its edge. */
static gboolean
find_window (const LwExport *export, const LwWorld *world, LwWindow *window, GError **error)
{
  LwBox box = export->has_region ? export->region : lw_world_box (world);
  LwVec extent = { box.x1 - box.x0, box.y1 - box.y0 };
  int size = export->size ? export->size : LW_DEFAULT_SIZE;
  if (size < 2 || size > LW_LARGEST_SIZE || export->rows == 1 || export->rows < 0
      || export->rows > LW_LARGEST_SIZE)
    return lw_fail_usage (error, _ ("the size must be from 2 to %d samples"), LW_LARGEST_SIZE);
  if (!(extent.x > 0 && extent.y > 0))
    return lw_fail_usage (
        error, _ ("the region must run from its south-west corner to its north-east one"));
  if (!lw_boxes_touch (box, lw_world_box (world))
      || lw_max (extent.x, extent.y) > LW_FARTHEST_POINT)
    return lw_fail_usage (error, _ ("the region lies outside the world, which is %.0f by %.0f m"),
                          lw_world_box (world).x1, lw_world_box (world).y1);

  double cell = lw_max (extent.x, extent.y) / (size - 1);
  *window = (LwWindow){ { box.x0, box.y0 },
                        { cell, cell },
                        0,
                        0,
                        MAX (lw_ceil (extent.x / cell - 1e-6), 1) + 1,
                        MAX (lw_ceil (extent.y / cell - 1e-6), 1) + 1 };
  if (export->rows)
    *window = (LwWindow){
      window->origin, { extent.x / (size - 1), extent.y / (export->rows - 1) }, 0, 0, size,
      export->rows
    };
  return lw_min (window->step.x, window->step.y) >= FINEST_CELL
         || lw_fail_usage (error, _ ("the samples would be less than a millimetre apart"));
}

static const Format *
prepare (LwTask *task, const LwWorld *world, GError **error)
{
  const LwExport *export = task->export;
  const Format *format = find_format (export, &task->mask, error);
  if (!format || !find_window (export, world, &task->window, error))
    return NULL;
  if (export->has_range && !(export->lowest < export->highest))
    {
      lw_fail_usage (error, _ ("the range must run from a lower height to a higher one"));
      return NULL;
    }
  task->sample = format->sample;
  return format;
}

gboolean
lw_export_check (const LwExport *export, const LwWorld *world, GError **error)
{
  LwTask task = { .export = export };
  return prepare (&task, world, error) != NULL;
}

gboolean
lw_export (const LwExport *export, const LwPlan *plan, const LwJob *job, GPtrArray *notes,
           GError **error)
{
  LwTask task = { .export = export, .plan = plan, .job = job, .notes = notes };
  const Format *format = prepare (&task, plan->world, error);
  g_autoptr (LwOutput) output = task.output = format ? lw_output_open (export->path, error) : NULL;
  gboolean written = output && format->write (&task, error) && lw_output_flush (output, error);
  g_autoptr (LwOutput) beside = task.beside;
  return written && !g_cancellable_set_error_if_cancelled (job->cancellable, error)
         && (!beside || lw_output_commit (beside, error)) && lw_output_commit (output, error);
}
