/* Between the text of a `src` and the path of its file. `home` is the world's own file, or NULL.
 * Both return a new string. */
#pragma once

#include <glib.h>

/* Backslashes count as slashes. A file on a Windows drive or share is looked for beside the world.
 */
char *lw_src_resolve (const char *src, const char *home);
/* `path` is absolute. So is the result, if there is no home. */
char *lw_src_describe (const char *path, const char *home);
