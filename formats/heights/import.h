/* Brings heightmaps in: reads a file, and makes a world or a stamp of it. docs/import.md tells the
 * designer how. Nothing here touches shared state, so any of it may run on a worker.
 * formats/world/sources.h relinks and reloads a feature's file. */
#pragma once

#include "layers/world.h"

#define LW_MOST_HEIGHTS_SIDE 65536              /* samples */
#define LW_MOST_HEIGHTS ((gsize) 16385 * 16385) /* samples in all */
#define LW_LARGEST_HEIGHTS_FILE_MB 2048
#define LW_LARGEST_UNPACKED_MB 4096 /* of all the bands of a compressed file */

/* A new array of the extensions that are read, in lower case and without their dots. */
GStrv lw_heights_extensions (void);

/* The error reads "file: cause". */
LwHeights *lw_heights_load (const char *path, GError **error);

/* What the designer says of a file. All zero leaves everything to the file, or to a guess. */
typedef struct
{
  double width; /* metres from west to east; the other side keeps its proportion */
  gboolean has_range;
  double lowest, highest; /* metres of black and white, or of a file's own extremes */
} LwImport;

/* In both of these, `heights` were loaded from `file`, and `home` is the path of the world's file,
 * or NULL while it has none. `import` may be NULL. Sentences that say all that was guessed or
 * mended are added to `notes`, an array that frees strings, which may be NULL. A width or range
 * that cannot be had is LW_ERROR_USAGE. */

/* A new world that is this heightmap and nothing else. */
LwWorld *lw_import_world (const LwHeights *heights, const char *file, const char *home,
                          const LwImport *import, GPtrArray *notes, GError **error);
/* A new feature, with no id, to add to `world` round `centre`. Unless a width is asked for, it has
 * its true size, or is shrunk if the world is too small for that. */
LwFeature *lw_import_stamp (const LwHeights *heights, const char *file, const char *home,
                            const LwImport *import, const LwWorld *world, LwVec centre,
                            GPtrArray *notes, GError **error);
