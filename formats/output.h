/* Writes a file all at once or not at all. The bytes go to another file in its folder, which takes
 * its place only when they are all safely on the disk. Where the system allows, that file has no
 * name until then, so even a kill leaves nothing behind. Elsewhere it is hidden. */
#pragma once

#include <glib.h>
#include <stdio.h>

typedef struct
{
  FILE *stream;
  char *path;      /* as it was asked for */
  char *target;    /* that, through any symbolic links */
  char *temporary; /* NULL while it has no name, and once it is committed */
} LwOutput;

LwOutput *lw_output_open (const char *path, GError **error);
/* Gets all that was written onto the disk. Do this for each of several files before committing any.
 */
gboolean lw_output_flush (LwOutput *output, GError **error);
/* The same, and closes the stream. The file waits under a hidden name. */
gboolean lw_output_close (LwOutput *output, GError **error);
gboolean lw_output_commit (LwOutput *output, GError **error);
/* Sets the error from errno, naming the file, and returns FALSE. */
gboolean lw_output_fail (const LwOutput *output, GError **error);
/* Leaves nothing behind, unless it was committed. */
void lw_output_free (LwOutput *output);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwOutput, lw_output_free)
