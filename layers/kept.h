/* What a file held that the document has no use for, and gives back on saving: comments, and
 * elements and attributes that this version does not know. */
#pragma once

#include <glib.h>

/* Each is an array of strings, or NULL for none. Copies share the arrays. */
typedef struct
{
  GPtrArray *attributes; /* name, value, name, value, … */
  GPtrArray *before;     /* pieces of XML that stand before the element */
  GPtrArray *inside;     /* those that stand inside it, after its last known child */
} LwKept;

void lw_kept_copy (LwKept *kept, const LwKept *from);
void lw_kept_clear (LwKept *kept);

/* Whether two arrays hold the same strings. */
gboolean lw_kept_agree (const GPtrArray *a, const GPtrArray *b);
/* Only for an array that is not yet shared. */
void lw_kept_add (GPtrArray **strings, const char *text);
/* Takes `from`'s pieces, and puts them ahead of `to`'s. Shared arrays are left as they were. */
void lw_kept_hand_on (GPtrArray **from, GPtrArray **to);
