/* The world file: XML that a person can read, type and merge. docs/format.md describes it. */
#pragma once

#include "layers/world.h"

#define LW_FORMAT_VERSION 1
#define LW_WORLD_EXTENSION ".landwright"

/* Errors and warnings read "file:line: cause". Warnings are added to `warnings`, an array of
 * strings, which may be NULL. */
LwWorld *lw_world_load (const char *path, GPtrArray *warnings, GError **error);
LwWorld *lw_world_parse (const char *bytes, gsize length, const char *name, GPtrArray *warnings,
                         GError **error);

/* Saving what was loaded from a saved file gives the same bytes. */
char *lw_world_format (const LwWorld *world);
gboolean lw_world_save (const LwWorld *world, const char *path, GError **error);
