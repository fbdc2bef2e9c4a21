/* Turns the export that a document remembers into a request. */
#pragma once

#include "formats/export/export.h"
#include "layers/exporting.h"

/* The request has no path yet, and lasts as long as `exporting`. The error is LW_ERROR_USAGE. */
gboolean lw_export_recall (const LwExporting *exporting, LwExport *export, GError **error);
/* New strings. The first is where it went, or NULL if that is not known; the second is what to
 * remember for `path`. `world_path` is NULL for a world that is not saved. */
char *lw_export_recall_path (const LwExporting *exporting, const char *world_path);
char *lw_export_relative_path (const char *path, const char *world_path);
