#include "formats/sketches/json-text.h"

#include "layers/error.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DEEPEST 100
#define SIGNS " \t\n\x1e[]{},:\""

/* The code of a \uXXXX, or -1. */
static int
escaped_code (const char *at)
{
  int code = 0;
  if (at[0] != '\\' || at[1] != 'u')
    return -1;
  for (int i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (at[i]))
        return -1;
      code = 16 * code + g_ascii_xdigit_value (at[i]);
    }
  return code;
}

/* Returns what follows the string, or NULL if it is not closed on its line. */
static const char *
copy_string (const char *at, GString *safe)
{
  g_string_append_c (safe, *at++);
  while (*at && *at != '"' && *at != '\n')
    {
      int code = escaped_code (at), low = code >> 10 == 0xd800 >> 10 ? escaped_code (at + 6) : -1;
      gsize length = 1;
      if (low >= 0xdc00 && low <= 0xdfff)
        {
          g_string_append_unichar (safe, 0x10000 + ((code & 1023) << 10) + (low & 1023));
          length = 12;
        }
      else if (code > 127 || code == 0)
        {
          g_string_append_unichar (safe, code == 0                   ? ' '
                                         : g_unichar_validate (code) ? code
                                                                     : 0xfffd);
          length = 6;
        }
      else if (*at == '\\' && code < 0 && !(at[1] && strchr ("\"\\/bfnrt", at[1])))
        g_string_append (safe, "\\\\"); /* as in a Windows path that nobody escaped */
      else
        g_string_append_len (safe, at, (gssize) (length = *at == '\\' ? 2 : 1));
      at += length;
    }
  g_string_append_c (safe, '"');
  return *at == '"' ? at + 1 : NULL;
}

/* json-glib wraps a long whole number round, so that too is better kept as its digits. */
static gboolean
copy_word (const char *at, gsize length, GString *safe, GError **error)
{
  const gsize longest_whole = 18;
  char *end = NULL;
  double number = g_ascii_strtod (at, &end);
  gboolean numeric = end == at + length;
  if (!numeric && !(length == 4 && (g_str_has_prefix (at, "true") || g_str_has_prefix (at, "null")))
      && !(length == 5 && g_str_has_prefix (at, "false")))
    {
      g_autofree char *word = g_utf8_make_valid (at, (gssize) MIN (length, 40));
      return lw_fail (error, _ ("“%s” is neither a number nor text between straight double quotes"),
                      word);
    }
  gsize digits = strspn (at + (*at == '-'), "0123456789");
  gboolean plain = digits > 0 && digits <= longest_whole && isfinite (number)
                   && (digits == 1 || at[*at == '-'] != '0') && g_ascii_isdigit (at[length - 1])
                   && strspn (at, "0123456789.-") == length;
  g_string_append (safe, numeric && !plain ? "\"" : "");
  g_string_append_len (safe, at, (gssize) length);
  g_string_append (safe, numeric && !plain ? "\"" : "");
  return TRUE;
}

char *
lw_json_text_prepare (const char *text, long *line, GError **error)
{
  g_autoptr (GString) safe = g_string_new ("[");
  int depth = 0, values = 0;
  *line = 1;
  for (const char *at = text; *at;)
    {
      gsize length = strcspn (at, SIGNS);
      gboolean opens = *at == '[' || *at == '{';
      if (opens && depth == 0 && values++ > 0)
        g_string_append_c (safe, ',');
      depth += opens - (*at == ']' || *at == '}');
      *line += *at == '\n';
      if (depth > DEEPEST)
        lw_fail (error, _ ("brackets are nested more than %d deep"), DEEPEST);
      else if (depth < 0)
        lw_fail (error, _ ("this “%c” closes nothing"), *at);
      if (depth > DEEPEST || depth < 0 || (length > 0 && !copy_word (at, length, safe, error)))
        return NULL;
      if (length == 0 && *at != '"')
        g_string_append_c (safe, *at == '\x1e' ? ' ' : *at);
      at = *at == '"' ? copy_string (at, safe) : at + MAX (length, 1);
      if (!at)
        {
          lw_fail (error, _ ("a text lacks its closing quote"));
          return NULL;
        }
    }
  if (depth == 0)
    return g_string_free (g_string_append_c (g_steal_pointer (&safe), ']'), FALSE);
  lw_fail (error, _ ("the file ends before its brackets are closed"));
  return NULL;
}
