#include "formats/engines/engines.h"
#include "layers/number.h"

void
lw_readme_add (GString *text, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  for (const char *p = format; *p; p++)
    {
      if (*p != '%')
        g_string_append_c (text, *p);
      else if (*++p == 's')
        g_string_append (text, va_arg (args, const char *));
      else if (*p == 'g')
        lw_number_append (text, lw_number_round (va_arg (args, double), 1e6));
      else
        g_assert_not_reached ();
    }
  va_end (args);
}
