/* clang-tidy reads this before each file. GLib defines five functions for each type that g_autoptr
 * can hold, and going through the thousands in GTK takes longer than checking our own code. The
 * linter does not follow cleanups, so a declaration will do. */
#pragma once
#pragma GCC system_header

#if __has_include(<glib.h>)
#include <glib.h>
#endif

#undef _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS
#define _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS(Type, Parent, cleanup)                                  \
  typedef Type *Type##_autoptr;                                                                    \
  void glib_autoptr_cleanup_##Type (Type **);
