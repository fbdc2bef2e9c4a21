/* A quick walk over the tags of an XML text, before it is parsed. It refuses what passes a limit
 * while that is still cheap, and finds the lines: libxml2 has none for an attribute, and only that
 * of the tag's end for an element. Private to this folder. */
#pragma once

#include <glib.h>

/* A new array of guint: for each element its line, the number of its attributes, and their lines.
 * Declarations of namespaces do not count. End tags are given the letter case of their start tags.
 * Text that is not well formed is left for the parser to refuse. On failure `line` is set. */
GArray *lw_tags_survey (char *text, long *line, GError **error);
