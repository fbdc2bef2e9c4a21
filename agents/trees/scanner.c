#include "agents/trees/scanner.h"

#include "layers/error.h"

#include <glib/gi18n-lib.h>

LwScanner
lw_scanner_start (const char *text, GError **error)
{
  LwScanner scanner = { text, text, error };
  lw_scanner_skip (&scanner, 0);
  return scanner;
}

void
lw_scanner_skip (LwScanner *scanner, gsize bytes)
{
  const char *at = scanner->at + bytes;
  while (*at == '#' || g_unichar_isspace (g_utf8_get_char (at)))
    at = *at == '#' ? at + strcspn (at, "\n") : g_utf8_next_char (at);
  scanner->at = at;
}

static gsize
name_length (const char *at)
{
  const char *end = at;
  while (*end == '_' || g_unichar_isalpha (g_utf8_get_char (end))
         || (end > at && g_ascii_isdigit (*end)))
    end = g_utf8_next_char (end);
  return (gsize) (end - at);
}

gboolean
lw_scan_sign (LwScanner *scanner, const char *sign)
{
  if (strncmp (scanner->at, sign, strlen (sign)) != 0)
    return FALSE;
  lw_scanner_skip (scanner, strlen (sign));
  return TRUE;
}

gboolean
lw_scan_word (LwScanner *scanner, const char *word)
{
  return name_length (scanner->at) == strlen (word) && lw_scan_sign (scanner, word);
}

char *
lw_scan_name (LwScanner *scanner)
{
  gsize length = name_length (scanner->at);
  char *name = length ? g_strndup (scanner->at, length) : NULL;
  lw_scanner_skip (scanner, length);
  return name;
}

gboolean
lw_scanner_fail (const LwScanner *scanner, const char *at, const char *format, ...)
{
  int line = 1, column = 1;
  for (const char *p = scanner->text; p < at; p = g_utf8_next_char (p))
    {
      line += *p == '\n';
      column = *p == '\n' ? 1 : column + 1;
    }
  va_list args;
  va_start (args, format);
  g_autofree char *cause = g_strdup_vprintf (format, args);
  va_end (args);
  return lw_fail (scanner->error, _ ("line %d, column %d: %s"), line, column, cause);
}

gboolean
lw_scanner_expected (const LwScanner *scanner, const char *what)
{
  const char *at = scanner->at;
  if (!*at)
    return lw_scanner_fail (scanner, at, _ ("expected %s, but the rules end here"), what);
  g_autofree char *found =
      g_strndup (at, MAX (name_length (at), (gsize) (g_utf8_next_char (at) - at)));
  return lw_scanner_fail (scanner, at, _ ("expected %s, not “%s”"), what, found);
}
