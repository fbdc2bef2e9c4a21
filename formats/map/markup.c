#include "formats/map/markup.h"

#include <math.h>
#include <string.h>

void
lw_markup_text (GString *xml, const char *text)
{
  static const char special[] = "&<>\"\t\n\r";
  static const char *const escapes[] = {
    "&amp;", "&lt;", "&gt;", "&quot;", "&#9;", "&#10;", "&#13;"
  };
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  for (const char *p = valid; *p; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      const char *found = strchr (special, *p);
      if (found)
        g_string_append (xml, escapes[found - special]);
      else
        g_string_append_unichar (xml, c < ' ' || c == 0xfffe || c == 0xffff ? 0xfffd : c);
    }
}

void
lw_markup_decimal (GString *xml, double number, int decimals)
{
  char digits[32], *first = digits + sizeof digits;
  for (int i = 0; i < decimals; i++)
    number *= 10;
  guint64 left = (guint64) round (fabs (number));
  if (number < 0 && left > 0)
    g_string_append_c (xml, '-');
  for (; decimals > 0 && left % 10 == 0; decimals--)
    left /= 10;
  for (int place = 0; left > 0 || place <= decimals; place++, left /= 10)
    {
      if (place == decimals && place > 0)
        *--first = '.';
      *--first = (char) ('0' + left % 10);
    }
  g_string_append_len (xml, first, digits + sizeof digits - first);
}

static GString *
begin (GString *xml, const char *name)
{
  return g_string_append (g_string_append (g_string_append_c (xml, ' '), name), "=\"");
}

void
lw_markup_attribute (GString *xml, const char *name, const char *text)
{
  if (!text)
    return;
  lw_markup_text (begin (xml, name), text);
  g_string_append_c (xml, '"');
}

void
lw_markup_number (GString *xml, const char *name, double number)
{
  lw_markup_decimal (begin (xml, name), number, 2);
  g_string_append_c (xml, '"');
}

void
lw_markup_colour (GString *xml, const char *name, guint32 colour)
{
  g_string_append_printf (begin (xml, name), "#%06x\"", colour & 0xffffff);
}
