/* Reads the words and signs of a species' rules, and says where they go wrong. */
#pragma once

#include <glib.h>

/* It always stands at the start of a token or at the end: spaces and comments are behind it. */
typedef struct
{
  const char *text, *at;
  GError **error;
} LwScanner;

LwScanner lw_scanner_start (const char *text, GError **error);
/* Moves on by some bytes, and then to the next token. */
void lw_scanner_skip (LwScanner *scanner, gsize bytes);
/* Each moves past the thing if it comes next. */
gboolean lw_scan_sign (LwScanner *scanner, const char *sign);
gboolean lw_scan_word (LwScanner *scanner, const char *word);
/* A new string, or NULL. */
char *lw_scan_name (LwScanner *scanner);

/* These set the error, with the line and column, and return FALSE. */
gboolean lw_scanner_fail (const LwScanner *scanner, const char *at, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
gboolean lw_scanner_expected (const LwScanner *scanner, const char *what);
