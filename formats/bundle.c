#include "formats/bundle.h"

#include "layers/each.h"
#include "layers/error.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

/* A nameless file lasts only while it is open, and a process may have only so many open. */
#define MOST_OPEN 128

struct LwBundle
{
  GPtrArray *outputs;
  GPtrArray *folders; /* that it made, innermost first */
};

LwBundle *
lw_bundle_new (void)
{
  LwBundle bundle = { g_ptr_array_new_with_free_func ((GDestroyNotify) lw_output_free),
                      g_ptr_array_new_with_free_func (g_free) };
  return g_memdup2 (&bundle, sizeof bundle);
}

void
lw_bundle_free (LwBundle *bundle)
{
  g_ptr_array_unref (bundle->outputs);
  LW_FOR_EACH (const char, folder, bundle->folders)
    g_rmdir (folder);
  g_ptr_array_unref (bundle->folders);
  g_free (bundle);
}

gboolean
lw_bundle_need_folder (LwBundle *bundle, const char *path, GError **error)
{
  g_autofree char *whole = g_canonicalize_filename (path, NULL);
  for (int depth = 0; !g_file_test (whole, G_FILE_TEST_EXISTS); depth++)
    {
      g_ptr_array_insert (bundle->folders, depth, whole);
      whole = g_path_get_dirname (whole);
    }
  if (g_mkdir_with_parents (path, 0777) == 0)
    return TRUE;
  int cause = errno;
  g_autofree char *name = g_filename_display_name (path);
  return lw_fail (error, _ ("%s: the folder cannot be made: %s"), name, g_strerror (cause));
}

static gboolean
end_last (LwBundle *bundle, GError **error)
{
  guint count = bundle->outputs->len;
  return count == 0
         || (count < MOST_OPEN ? lw_output_flush
                               : lw_output_close) (bundle->outputs->pdata[count - 1], error);
}

LwOutput *
lw_bundle_open (LwBundle *bundle, const char *path, GError **error)
{
  LwOutput *output = end_last (bundle, error) ? lw_output_open (path, error) : NULL;
  if (output)
    g_ptr_array_add (bundle->outputs, output);
  return output;
}

gboolean
lw_bundle_commit (LwBundle *bundle, GError **error)
{
  if (!end_last (bundle, error))
    return FALSE;
  LW_FOR_EACH (LwOutput, output, bundle->outputs)
    if (!lw_output_commit (output, error))
      return FALSE;
  g_ptr_array_set_size (bundle->folders, 0);
  return TRUE;
}
