/* Gets worlds to and from the disk, and notices when someone else has changed one there. */
#include "formats/output.h"
#include "formats/world/sources.h"
#include "formats/world/world-file.h"
#include "layers/error.h"

#include <errno.h>
#include <glib/gstdio.h>

#define LARGEST_FILE_MB 256

/* Reads in pieces, since a pipe does not say how long it is. */
static GString *
read_file (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  FILE *stream = g_fopen (path, "rb");
  g_autoptr (GString) bytes = g_string_new (NULL);
  const gsize largest = (gsize) LARGEST_FILE_MB << 20;
  char piece[16384];
  while (stream && !feof (stream) && !ferror (stream) && bytes->len <= largest)
    g_string_append_len (bytes, piece, (gssize) fread (piece, 1, sizeof piece, stream));
  int cause = !stream || ferror (stream) ? errno : 0;
  if (stream)
    fclose (stream);
  if (cause)
    lw_fail (error, _ ("%s: cannot be read: %s"), name, g_strerror (cause));
  else if (bytes->len > largest)
    lw_fail (error, _ ("%s: is larger than the %d MB that a world file may be"), name,
             LARGEST_FILE_MB);
  else
    return g_steal_pointer (&bytes);
  return NULL;
}

static LwStamp
stamp_bytes (const char *bytes, gsize length)
{
  LwStamp stamp = { 0 };
  g_autofree char *sum =
      g_compute_checksum_for_data (G_CHECKSUM_SHA256, (const guchar *) bytes, length);
  g_strlcpy (stamp.sum, sum, sizeof stamp.sum);
  return stamp;
}

LwStamp
lw_stamp_file (const char *path)
{
  g_autoptr (GString) bytes =
      g_file_test (path, G_FILE_TEST_IS_REGULAR) ? read_file (path, NULL) : NULL;
  return bytes ? stamp_bytes (bytes->str, bytes->len) : (LwStamp){ 0 };
}

gboolean
lw_stamps_agree (LwStamp a, LwStamp b)
{
  return *a.sum && g_str_equal (a.sum, b.sum);
}

gboolean
lw_is_same_file (const char *a, const char *b)
{
  GStatBuf first, second;
  return a && b
         && (g_str_equal (a, b)
             || (g_stat (a, &first) == 0 && g_stat (b, &second) == 0
                 && first.st_dev == second.st_dev && first.st_ino == second.st_ino));
}

static LwWorld *
load (const char *path, const char *home, LwStamp *stamp, GPtrArray *warnings, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GString) bytes = read_file (path, error);
  if (bytes && stamp)
    *stamp = stamp_bytes (bytes->str, bytes->len);
  g_autoptr (LwWorld) world =
      bytes ? lw_world_parse (bytes->str, bytes->len, name, warnings, error) : NULL;
  return world ? lw_sources_link (world, home) : NULL;
}

LwWorld *
lw_world_load_stamped (const char *path, LwStamp *stamp, GPtrArray *warnings, GError **error)
{
  return load (path, path, stamp, warnings, error);
}

LwWorld *
lw_world_load_copy (const char *path, const char *home, GPtrArray *warnings, GError **error)
{
  return load (path, home, NULL, warnings, error);
}

LwWorld *
lw_world_load (const char *path, GPtrArray *warnings, GError **error)
{
  return lw_world_load_stamped (path, NULL, warnings, error);
}

/* A file that has gone, or that already holds the new text, has nothing to lose. */
static gboolean
may_replace (const char *path, LwStamp expected, LwStamp coming, GError **error)
{
  LwStamp found = lw_stamp_file (path);
  if (!g_file_test (path, G_FILE_TEST_EXISTS) || lw_stamps_agree (found, expected)
      || lw_stamps_agree (found, coming))
    return TRUE;
  g_autofree char *name = g_filename_display_name (path);
  g_set_error (error, LW_ERROR, LW_ERROR_CHANGED,
               _ ("%s: has changed since it was read, and is left as it is"), name);
  return FALSE;
}

static gboolean
save (const LwWorld *world, const char *path, const char *home, const LwStamp *expected,
      LwStamp *written, GError **error)
{
  g_autoptr (LwWorld) rebased = lw_sources_rebase (world, home);
  g_autofree char *text = lw_world_format (rebased);
  LwStamp stamp = expected || written ? stamp_bytes (text, strlen (text)) : (LwStamp){ 0 };
  g_autoptr (LwOutput) output = lw_output_open (path, error);
  /* The look comes after the slow part, to leave another writer as short a chance as can be. */
  if (!output || !(fputs (text, output->stream) >= 0 || lw_output_fail (output, error))
      || (expected
          && !(lw_output_flush (output, error) && may_replace (path, *expected, stamp, error)))
      || !lw_output_commit (output, error))
    return FALSE;
  if (written)
    *written = stamp;
  return TRUE;
}

gboolean
lw_world_save_stamped (const LwWorld *world, const char *path, const LwStamp *expected,
                       LwStamp *written, GError **error)
{
  return save (world, path, path, expected, written, error);
}

gboolean
lw_world_save_copy (const LwWorld *world, const char *path, const char *home, GError **error)
{
  return save (world, path, home, NULL, NULL, error);
}

gboolean
lw_world_save (const LwWorld *world, const char *path, GError **error)
{
  return lw_world_save_stamped (world, path, NULL, NULL, error);
}
