/* Sets a program up to speak the user's language. Files stay the same in every one. */
#pragma once

#include <glib/gi18n-lib.h>
#include <locale.h>

static inline void
lw_speak_locally (void)
{
  setlocale (LC_ALL, "");
  /* Scripts often run with no locale at all, and names would then print as question marks. */
  if (g_strcmp0 (setlocale (LC_CTYPE, NULL), "C") == 0)
    setlocale (LC_CTYPE, "C.UTF-8");
  bindtextdomain (GETTEXT_PACKAGE, LW_LOCALE_DIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
