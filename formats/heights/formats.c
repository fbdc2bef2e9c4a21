/* The formats that heights are read from, and the way from a path to one of them. */
#include "formats/heights/import.h"
#include "formats/heights/reading.h"

#include <errno.h>
#include <glib/gstdio.h>

#define LARGEST_SIDECAR_MB 1

static const LwHeightsFormat *const formats[] = { &lw_heights_tiff, &lw_heights_png,
                                                  &lw_heights_raw,  &lw_heights_exr,
                                                  &lw_heights_hgt,  &lw_heights_ascii };

GStrv
lw_heights_extensions (void)
{
  g_autoptr (GStrvBuilder) all = g_strv_builder_new ();
  for (guint n = 0; n < G_N_ELEMENTS (formats); n++)
    g_strv_builder_addv (all, (const char **) formats[n]->extensions);
  return g_strv_builder_end (all);
}

/* At the dot, or else at the end. */
static const char *
extension_of (const char *path)
{
  const char *dot = strrchr (path, '.');
  return dot && !strchr (dot, '/') ? dot : path + strlen (path);
}

static const LwHeightsFormat *
format_by_name (const char *path)
{
  const char *dot = extension_of (path);
  for (guint n = 0; n < G_N_ELEMENTS (formats) && *dot; n++)
    for (const char *const *known = formats[n]->extensions; *known; known++)
      if (g_ascii_strcasecmp (*known, dot + 1) == 0)
        return formats[n];
  return NULL;
}

/* The bytes decide before the name does, unless it is that of a format whose bytes may be any. */
static const LwHeightsFormat *
find_format (const char *path, const LwReading *reading, GError **error)
{
  const LwHeightsFormat *named = format_by_name (path);
  if (named && !named->is_signed)
    return named;
  for (guint n = 0; n < G_N_ELEMENTS (formats); n++)
    if (formats[n]->is_signed && formats[n]->is_signed (reading->bytes, reading->length))
      return formats[n];
  if (named)
    return named;
  g_auto (GStrv) extensions = lw_heights_extensions ();
  g_autofree char *list = g_strjoinv (", .", extensions);
  lw_fail (error, _ ("this is not a kind of heightmap that can be read: .%s"), list);
  return NULL;
}

/* Only a plain file, since a device or a pipe might never end. */
static guint8 *
read_file (const char *path, int most_megabytes, gsize *length, GError **error)
{
  GStatBuf status;
  if (g_stat (path, &status) != 0)
    lw_fail (error, _ ("cannot be read: %s"), g_strerror (errno));
  else if (!S_ISREG (status.st_mode))
    lw_fail (error, _ ("is not a plain file"));
  else if (status.st_size > (gint64) most_megabytes << 20)
    lw_fail (error, _ ("is larger than the limit of %d MB"), most_megabytes);
  else
    {
      g_autofree guint8 *bytes = g_try_malloc ((gsize) status.st_size + 1);
      FILE *stream = bytes ? g_fopen (path, "rb") : NULL;
      *length = stream ? fread (bytes, 1, (gsize) status.st_size, stream) : 0;
      int cause = !stream || ferror (stream) ? errno : 0;
      if (stream)
        fclose (stream);
      if (!cause)
        return g_steal_pointer (&bytes);
      lw_fail (error, _ ("cannot be read: %s"), g_strerror (cause));
    }
  return NULL;
}

/* NULL if there is none. */
static char *
find_sidecar (const char *path)
{
  static const char *const endings[] = { ".json", ".JSON" };
  g_autofree char *stem = g_strndup (path, (gsize) (extension_of (path) - path));
  for (guint n = 0; n < G_N_ELEMENTS (endings); n++)
    {
      g_autofree char *beside = g_strconcat (stem, endings[n], NULL);
      if (g_file_test (beside, G_FILE_TEST_EXISTS))
        return g_steal_pointer (&beside);
    }
  return NULL;
}

static void
blame (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_prefix_error (error, "%s: ", name);
}

static gboolean
load_sidecar (const char *path, LwSidecar *sidecar, GError **error)
{
  gsize length = 0;
  g_autofree guint8 *bytes = read_file (path, LARGEST_SIDECAR_MB, &length, error);
  if (bytes && lw_sidecar_parse ((const char *) bytes, length, sidecar, error))
    return TRUE;
  blame (path, error);
  return FALSE;
}

LwHeights *
lw_heights_load (const char *path, GError **error)
{
  g_autofree char *name = g_path_get_basename (path);
  LwReading reading = { .name = name, .most_samples = LW_MOST_HEIGHTS };
  g_autofree guint8 *bytes = read_file (path, LW_LARGEST_HEIGHTS_FILE_MB, &reading.length, error);
  reading.bytes = bytes;
  const LwHeightsFormat *format = bytes ? find_format (path, &reading, error) : NULL;
  g_autofree char *beside = format && format->takes_sidecar ? find_sidecar (path) : NULL;
  LwSidecar sidecar;
  if (beside && !load_sidecar (beside, &sidecar, error))
    return NULL;
  reading.sidecar = beside ? &sidecar : NULL;
  LwHeights *heights = format ? lw_heights_decode (format, reading, error) : NULL;
  if (!heights)
    blame (path, error);
  return heights;
}
