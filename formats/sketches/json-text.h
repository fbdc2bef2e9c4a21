/* Makes a text safe for json-glib, which recurses without limit and aborts on some escapes.
 * Private to this folder. */
#pragma once

#include <glib.h>

/* A new string with the same lines: one array, of each value that the text has at its top.
 * Half a surrogate pair becomes U+FFFD, and a number that is more than plain digits becomes a
 * string. On failure `line` is set. */
char *lw_json_text_prepare (const char *text, long *line, GError **error);
