#include "formats/world/src-paths.h"

#include "formats/world/world-file.h"

#include <stdlib.h>

/* Through any symbolic links, since that is where the system takes ".." from. */
static char *
folder_of (const char *home)
{
  if (!home)
    return g_get_current_dir ();
  char *real = realpath (home, NULL);
  g_autofree char *folder = g_path_get_dirname (real ? real : home);
  free (real);
  real = realpath (folder, NULL);
  char *result = g_canonicalize_filename (real ? real : folder, NULL);
  free (real);
  return result;
}

static gboolean
is_on_windows (const char *src)
{
  return g_str_has_prefix (src, "\\\\")
         || (g_ascii_isalpha (src[0]) && src[1] == ':' && (src[2] == '\\' || src[2] == '/'));
}

char *
lw_src_resolve (const char *src, const char *home)
{
  g_autofree char *folder = folder_of (home);
  g_autofree char *literal = g_canonicalize_filename (src, folder);
  if (g_file_test (literal, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&literal);
  g_autofree char *slashed = g_strdelimit (g_strstrip (g_strdup (src)), "\\", '/');
  if (!is_on_windows (src))
    return g_canonicalize_filename (slashed, folder);
  g_autofree char *beside = g_build_filename (folder, strrchr (slashed, '/') + 1, NULL);
  return g_file_test (beside, G_FILE_TEST_IS_REGULAR) ? g_steal_pointer (&beside) : g_strdup (src);
}

/* The rest of `path` after the part that is `folder`, by whatever name; or NULL. */
static const char *
within (const char *path, const char *folder)
{
  for (gsize end = strlen (path); end-- > 0;)
    {
      g_autofree char *start = path[end] == '/' ? g_strndup (path, MAX (end, 1)) : NULL;
      if (lw_is_same_file (start, folder))
        return path + end + 1;
    }
  return NULL;
}

char *
lw_src_describe (const char *path, const char *home)
{
  if (!home || !g_path_is_absolute (path))
    return g_strdup (path);
  g_autoptr (GString) src = g_string_new (NULL);
  g_autofree char *folder = folder_of (home);
  const char *rest = NULL;
  while (!(rest = within (path, folder)))
    {
      g_autofree char *child = folder;
      folder = g_path_get_dirname (child);
      if (g_str_equal (folder, child))
        return g_strdup (path);
      g_string_append (src, "../");
    }
  return g_strconcat (src->str, rest, NULL);
}
