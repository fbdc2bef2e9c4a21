/* Reads a request: which format or preset it means, and which samples. */
#include "formats/export/task.h"
#include "layers/error.h"

#define FINEST_CELL 0.001 /* metres */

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

static const LwFormat *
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

  for (const LwFormat *const *format = lw_formats; *format; format++)
    {
      if (what && g_ascii_strcasecmp (what, (*format)->what) != 0)
        continue;
      if (g_str_has_suffix (path, (*format)->extension))
        return *format;
      if (!strstr (known->str, (*format)->extension))
        g_string_append_printf (known, "%s%s", known->len ? ", " : "", (*format)->extension);
    }
  g_autofree char *name = g_filename_display_name (export->path);
  if (known->len == 0)
    lw_fail_usage (error,
                   _ ("“%s” cannot be exported; use height, water-height, normals, map, features "
                      "or mask:NAME"),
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

static const LwPreset *
find_preset (const LwExport *export, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  if (export->what)
    {
      lw_fail_usage (error, _ ("a preset chooses what to write; leave out --what"));
      return NULL;
    }
  for (const LwPreset *const *preset = lw_presets; *preset; preset++)
    {
      if (g_ascii_strcasecmp (export->preset, (*preset)->name) == 0)
        return *preset;
      g_string_append_printf (known, "%s%s", known->len ? ", " : "", (*preset)->name);
    }
  lw_fail_usage (error, _ ("there is no preset “%s”; use one of %s"), export->preset, known->str);
  return NULL;
}

static gboolean
check_accepted (const LwPreset *preset, int size, GError **error)
{
  const int *above = preset->sizes;
  while (*above && *above < size)
    above++;
  if (*above == size)
    return TRUE;
  if (*above && above > preset->sizes)
    return lw_fail_usage (error,
                          _ ("%s does not accept %d samples; the nearest sizes are %d and %d"),
                          preset->label, size, above[-1], *above);
  return lw_fail_usage (
      error,
      *above ? _ ("%s does not accept %d samples; the nearest size is %d")
             : _ ("%s does not accept %d samples; the nearest size is %d, and tiles give more"),
      preset->label, size, *above ? *above : above[-1]);
}

static gboolean
check_size (const LwTask *task, int size, GError **error)
{
  const LwExport *export = task->export;
  const LwPreset *preset = task->preset;
  int largest = preset ? preset->largest_size : task->format->largest_size;
  largest = largest ? largest : LW_LARGEST_SIZE;
  if (preset && preset->square && export->rows && export->rows != size)
    return lw_fail_usage (error, _ ("%s needs a square; give the size as one number"),
                          preset->label);
  if (preset && preset->sizes && !check_accepted (preset, size, error))
    return FALSE;
  if (size < 2 || size > largest || export->rows == 1 || export->rows < 0 || export->rows > largest)
    return lw_fail_usage (error, _ ("the size must be from 2 to %d samples; tiles give more"),
                          largest);
  return TRUE;
}

static gboolean
check_tiles (const LwExport *export, GError **error)
{
  if (export->tiles < 0 || export->tiles > LW_MOST_TILES)
    return lw_fail_usage (error, _ ("the tiles along a side must be from 1 to %d"), LW_MOST_TILES);
  if (export->has_tile && !export->tiles)
    return lw_fail_usage (error, _ ("--tile needs --tiles"));
  if (export->has_tile
      && (MIN (export->tile_x, export->tile_y) < 0
          || MAX (export->tile_x, export->tile_y) >= export->tiles))
    return lw_fail_usage (error, _ ("there is no tile %d,%d; they run from 0,0 to %d,%d"),
                          export->tile_x, export->tile_y, export->tiles - 1, export->tiles - 1);
  return TRUE;
}

/* Cells are square unless both sizes are given, so the shorter side may reach past its edge. */
static gboolean
find_samples (LwTask *task, const LwWorld *world, int size, GError **error)
{
  const LwExport *export = task->export;
  LwBox box = export->has_region ? export->region : lw_world_box (world);
  LwVec extent = { box.x1 - box.x0, box.y1 - box.y0 };
  if (!(extent.x > 0 && extent.y > 0))
    return lw_fail_usage (
        error, _ ("the region must run from its south-west corner to its north-east one"));
  if (!lw_boxes_touch (box, lw_world_box (world))
      || lw_max (extent.x, extent.y) > LW_FARTHEST_POINT)
    return lw_fail_usage (error, _ ("the region lies outside the world, which is %.0f by %.0f m"),
                          lw_world_box (world).x1, lw_world_box (world).y1);

  LwVec tile = { extent.x / task->tiles, extent.y / task->tiles };
  double cell = lw_max (tile.x, tile.y) / (size - 1);
  LwVec step = { cell, cell };
  int cols = size - 1, rows = size - 1;
  gboolean square = task->preset && task->preset->square;
  if (export->rows && !square)
    {
      rows = export->rows - 1;
      step = (LwVec){ tile.x / cols, tile.y / rows };
    }
  else if (!square)
    {
      cols = MAX (lw_ceil (tile.x / cell - 1e-6), 1);
      rows = MAX (lw_ceil (tile.y / cell - 1e-6), 1);
    }
  task->whole =
      (LwWindow){ { box.x0, box.y0 }, step, 0, 0, task->tiles * cols + 1, task->tiles * rows + 1 };
  return lw_min (step.x, step.y) >= FINEST_CELL
         || lw_fail_usage (error, _ ("the samples would be less than a millimetre apart"));
}

gboolean
lw_task_prepare (LwTask *task, const LwWorld *world, GError **error)
{
  const LwExport *export = task->export;
  if (export->preset)
    task->preset = find_preset (export, error);
  else
    task->format = find_format (export, &task->mask, error);
  if (!task->preset && !task->format)
    return FALSE;
  if (export->has_range && !(export->lowest < export->highest))
    return lw_fail_usage (error, _ ("the range must run from a lower height to a higher one"));
  int usual = task->preset ? task->preset->usual_size : task->format->usual_size;
  int size = export->size ? export->size : usual ? usual : LW_DEFAULT_SIZE;
  task->tiles = MAX (export->tiles, 1);
  return check_tiles (export, error) && check_size (task, size, error)
         && find_samples (task, world, size, error);
}

gboolean
lw_export_check (const LwExport *export, const LwWorld *world, LwWindow *whole, GError **error)
{
  LwTask task = { .export = export };
  gboolean sound = lw_task_prepare (&task, world, error);
  if (whole)
    *whole = task.whole;
  return sound;
}
