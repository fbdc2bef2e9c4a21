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
/* A new string: the feature's element, without the comments above it. */
char *lw_feature_format (const LwFeature *feature);
gboolean lw_world_save (const LwWorld *world, const char *path, GError **error);

/* Stands for the bytes that a file held. */
typedef struct
{
  char sum[65];
} LwStamp;

/* That of a file that cannot be read agrees with none. */
LwStamp lw_stamp_file (const char *path);
gboolean lw_stamps_agree (LwStamp a, LwStamp b);
/* By any name or link. FALSE if either is NULL. */
gboolean lw_is_same_file (const char *a, const char *b);

LwWorld *lw_world_load_stamped (const char *path, LwStamp *stamp, GPtrArray *warnings,
                                GError **error);
/* Fails with LW_ERROR_CHANGED rather than replace a file that is not the one `expected`. Either
 * stamp may be NULL, and they may be the same. */
gboolean lw_world_save_stamped (const LwWorld *world, const char *path, const LwStamp *expected,
                                LwStamp *written, GError **error);
