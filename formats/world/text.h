/* Turns a text file into UTF-8, however it was saved. */
#pragma once

#include <glib.h>

/* A new string. The bytes decide before the declaration does, since editors re-encode a file and
 * leave that alone: a byte-order mark, then the zeros of UTF-16, then valid UTF-8, then the
 * declared encoding, then UTF-8 with a few stray bytes, then Windows-1252. `note` is set to a new
 * string for those last two, which are guesses. Lines end in LF. */
char *lw_text_decode (const char *bytes, gsize length, char **note, GError **error);

/* Makes an error that has only the cause read "name:line: cause". What it quotes of the file may
 * have been cut in mid-letter, or be far too long to show; that is mended. */
void lw_text_blame (GError **error, const char *name, long line);
