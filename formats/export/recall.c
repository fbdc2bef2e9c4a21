#include "formats/export/recall.h"

#include "layers/error.h"
#include "layers/number.h"

static const char *
given (const LwSettings *settings, const char *name)
{
  const char *text = lw_get_text (settings, name);
  return text[strspn (text, " ")] ? text : NULL;
}

gboolean
lw_export_recall (const LwExporting *exporting, LwExport *export, GError **error)
{
  const LwSettings *settings = &exporting->settings;
  const char *preset = given (settings, "preset"), *region = given (settings, "region"),
             *range = given (settings, "range"), *style = given (settings, "style");
  double corners[4] = { 0 }, heights[2] = { 0 }, size = lw_get (settings, "size");
  int tiles = lw_get_int (settings, "tiles"), style_index = 0;
  if (region && !lw_numbers_parse (region, 4, corners))
    return lw_fail_usage (error, _ ("the region must be four numbers: west, south, east, north"));
  if (range && !lw_numbers_parse (range, 2, heights))
    return lw_fail_usage (error, _ ("the range must be two heights: lowest, highest"));
  if (style && !lw_choice_parse (lw_map_styles, style, &style_index, error))
    return FALSE;
  *export = (LwExport){
    .preset = preset,
    .what = preset ? NULL : given (settings, "what"),
    .size = isnan (size) ? 0 : (int) size,
    .tiles = tiles > 1 ? tiles : 0,
    .has_region = region != NULL,
    .has_range = range != NULL,
    .region = { corners[0], corners[1], corners[2], corners[3] },
    .lowest = heights[0],
    .highest = heights[1],
    .style = style_index,
    .no_names = !lw_get_int (settings, "names"),
    .no_legend = !lw_get_int (settings, "legend"),
    .exporting = exporting,
  };
  return TRUE;
}

static char *
folder_of (const char *world_path)
{
  g_autofree char *whole = g_canonicalize_filename (world_path, NULL);
  return g_path_get_dirname (whole);
}

char *
lw_export_recall_path (const LwExporting *exporting, const char *world_path)
{
  const char *to = exporting ? given (&exporting->settings, "to") : NULL;
  g_autofree char *folder = world_path ? folder_of (world_path) : NULL;
  return to && (folder || g_path_is_absolute (to)) ? g_canonicalize_filename (to, folder) : NULL;
}

char *
lw_export_relative_path (const char *path, const char *world_path)
{
  g_autofree char *whole = g_canonicalize_filename (path, NULL);
  if (!world_path)
    return g_steal_pointer (&whole);
  g_autofree char *folder = folder_of (world_path);
  g_auto (GStrv) from = g_strsplit (folder + 1, "/", -1), to = g_strsplit (whole + 1, "/", -1);
  guint shared = 0;
  while (from[shared] && to[shared] && g_str_equal (from[shared], to[shared]))
    shared++;
  GString *relative = g_string_new (NULL);
  for (guint n = shared; from[n]; n++)
    g_string_append (relative, "../");
  g_autofree char *rest = g_strjoinv ("/", to + shared);
  return g_string_free (g_string_append (relative, *rest ? rest : "."), FALSE);
}
