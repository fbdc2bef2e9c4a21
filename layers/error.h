/* The error domain of bad data and of requests that cannot be met. */
#pragma once

#include <glib.h>

#define LW_ERROR (lw_error_quark ())
GQuark lw_error_quark (void);

typedef enum
{
  LW_ERROR_FAILED,
  LW_ERROR_USAGE,   /* the request itself is wrong, whatever the world */
  LW_ERROR_CHANGED, /* the file to be replaced is no longer the one that was read */
} LwError;

/* Both set the error and return FALSE. */
gboolean lw_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
gboolean lw_fail_usage (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
