#include "layers/error.h"

GQuark
lw_error_quark (void)
{
  return g_quark_from_static_string ("lw-error");
}

gboolean
lw_fail (GError **error, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_propagate_error (error, g_error_new_valist (LW_ERROR, LW_ERROR_FAILED, format, args));
  va_end (args);
  return FALSE;
}

gboolean
lw_fail_usage (GError **error, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_propagate_error (error, g_error_new_valist (LW_ERROR, LW_ERROR_USAGE, format, args));
  va_end (args);
  return FALSE;
}
