#include "layers/number.h"

#include "layers/error.h"

#include <glib/gi18n-lib.h>
#include <math.h>

char *
lw_text_trim (char *text)
{
  const char *start = text, *end = text + strlen (text);
  while (*start && g_unichar_isspace (g_utf8_get_char_validated (start, -1)))
    start = g_utf8_next_char (start);
  for (const char *last; (last = g_utf8_find_prev_char (start, end))
                         && g_unichar_isspace (g_utf8_get_char_validated (last, -1));)
    end = last;
  memmove (text, start, (gsize) (end - start));
  text[end - start] = '\0';
  return text;
}

gboolean
lw_number_parse (const char *text, double *number, GError **error)
{
  g_autofree char *bare = lw_text_trim (g_strdup (text));
  char *end = NULL;
  *number = g_ascii_strtod (bare, &end) + 0.0;
  if (*end == ',' && g_ascii_isdigit (end[1]))
    return lw_fail (
        error, _ ("“%s” has a comma: write numbers with a decimal point and no separators"), bare);
  if (end == bare || *end || strpbrk (bare, "xX"))
    return lw_fail (error, _ ("“%s” is not a number"), bare);
  if (!isfinite (*number))
    return lw_fail (error, _ ("“%s” is not a finite number"), bare);
  return TRUE;
}

void
lw_number_append (GString *text, double number)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, formats[i], number + 0.0), NULL)
        == number)
      break;
  g_string_append (text, digits);
}

double
lw_number_round (double number, double parts)
{
  return round (number * parts) / parts + 0.0;
}

gboolean
lw_numbers_parse (const char *text, guint count, double *numbers)
{
  g_auto (GStrv) parts = g_strsplit (text, ",", (int) count + 1);
  gboolean understood = g_strv_length (parts) == count;
  for (guint i = 0; understood && i < count; i++)
    understood = lw_number_parse (parts[i], &numbers[i], NULL);
  return understood;
}
