#define _GNU_SOURCE /* for O_TMPFILE */

#include "formats/output.h"

#include "layers/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

gboolean
lw_output_fail (const LwOutput *output, GError **error)
{
  int cause = errno ? errno : EIO;
  g_autofree char *name = g_filename_display_name (output->path);
  return lw_fail (error, _ ("%s: cannot be written: %s"), name, g_strerror (cause));
}

static char *
link_to (int file)
{
  return g_strdup_printf ("/proc/self/fd/%d", file);
}

/* Below 0 if there can be no such file, or it could not be given a name later. */
static int
open_nameless (const char *folder)
{
#ifdef O_TMPFILE
  int file = open (folder, O_TMPFILE | O_RDWR | O_CLOEXEC, 0666);
  g_autofree char *link = link_to (file);
  if (file < 0 || access (link, F_OK) == 0)
    return file;
  close (file);
#endif
  return -1;
}

/* A link cannot replace a file, so the new one needs a name of its own to be renamed from. */
static gboolean
give_name (LwOutput *output, const char *folder)
{
  g_autofree char *link = link_to (fileno (output->stream));
  g_autofree char *unique = g_uuid_string_random ();
  g_autofree char *name = g_strconcat (folder, "/.landwright-", unique, NULL);
  if (linkat (AT_FDCWD, link, AT_FDCWD, name, AT_SYMLINK_FOLLOW) != 0)
    return FALSE;
  output->temporary = g_steal_pointer (&name);
  return TRUE;
}

/* Makes the renaming outlast a power cut. Not every file system can, and the file is whole anyway.
 */
static void
sync_folder (const char *folder)
{
  int file = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (file < 0)
    return;
  fsync (file);
  close (file);
}

static gboolean
start (LwOutput *output)
{
  struct stat old;
  gboolean exists = stat (output->target, &old) == 0;
  if (exists && !S_ISREG (old.st_mode))
    {
      errno = S_ISDIR (old.st_mode) ? EISDIR : ENOTSUP;
      return FALSE;
    }
  if (exists && access (output->target, W_OK) != 0)
    return FALSE;

  g_autofree char *folder = g_path_get_dirname (output->target);
  g_autofree char *temporary = g_build_filename (folder, ".landwright-XXXXXX", NULL);
  int file = open_nameless (folder);
  if (file < 0)
    {
      file = g_mkstemp_full (temporary, O_RDWR | O_CLOEXEC, 0666);
      if (file < 0)
        return FALSE;
      output->temporary = g_steal_pointer (&temporary);
    }
  if (exists)
    fchmod (file, old.st_mode & 0777);
  output->stream = fdopen (file, "w+b");
  return output->stream != NULL;
}

LwOutput *
lw_output_open (const char *path, GError **error)
{
  g_autoptr (LwOutput) output = g_new0 (LwOutput, 1);
  char *real = realpath (path, NULL);
  output->path = g_strdup (path);
  output->target = g_strdup (real ? real : path);
  free (real);
  return start (output) || lw_output_fail (output, error) ? g_steal_pointer (&output) : NULL;
}

gboolean
lw_output_flush (LwOutput *output, GError **error)
{
  return (fflush (output->stream) == 0 && !ferror (output->stream)
          && fsync (fileno (output->stream)) == 0)
         || lw_output_fail (output, error);
}

gboolean
lw_output_close (LwOutput *output, GError **error)
{
  if (!lw_output_flush (output, error))
    return FALSE;
  g_autofree char *folder = g_path_get_dirname (output->target);
  return ((output->temporary || give_name (output, folder))
          && fclose (g_steal_pointer (&output->stream)) == 0)
         || lw_output_fail (output, error);
}

gboolean
lw_output_commit (LwOutput *output, GError **error)
{
  if (output->stream && !lw_output_close (output, error))
    return FALSE;
  g_autofree char *folder = g_path_get_dirname (output->target);
  if (g_rename (output->temporary, output->target) != 0)
    return lw_output_fail (output, error);
  g_clear_pointer (&output->temporary, g_free);
  sync_folder (folder);
  return TRUE;
}

void
lw_output_free (LwOutput *output)
{
  if (output->stream)
    fclose (output->stream);
  if (output->temporary)
    g_unlink (output->temporary);
  g_free (output->temporary);
  g_free (output->target);
  g_free (output->path);
  g_free (output);
}
