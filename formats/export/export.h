/* Exports a plan. The editor and the command line both come through here. */
#pragma once

#include "formats/map/paint.h"

#define LW_DEFAULT_SIZE 1025
#define LW_LARGEST_SIZE 32769

typedef struct
{
  const char *path;
  const char
      *what; /* "height", "map", "features" or "mask:NAME"; NULL for the extension's usual one */
  int size;  /* samples along the longer side; 0 for the default */
  int rows;  /* if above 0, the grid is exactly `size` by `rows` */
  gboolean has_region, has_range;
  LwBox region;
  double lowest, highest; /* the range of a 16-bit heightmap */
  LwMapStyle style;
  gboolean no_names;                             /* on a map */
  void (*progress) (double done, gpointer data); /* may be NULL; called on the exporting thread */
  gpointer progress_data;
} LwExport;

/* Whether the name ends as that of some exported file does. */
gboolean lw_export_has_extension (const char *path);
/* Finds what is wrong with a request without generating anything. The error is LW_ERROR_USAGE. */
gboolean lw_export_check (const LwExport *export, const LwWorld *world, GError **error);
/* Adds what the user should know to `notes`, an array of strings. If it fails or is cancelled, it
 * leaves no file and harms none. */
gboolean lw_export (const LwExport *export, const LwPlan *plan, const LwJob *job, GPtrArray *notes,
                    GError **error);
/* A new array of the names that may follow "mask:". */
GStrv lw_mask_names (void);
