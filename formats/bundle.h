/* Several files that take their places together, or not at all. */
#pragma once

#include "formats/output.h"

typedef struct LwBundle LwBundle;

LwBundle *lw_bundle_new (void);
/* Unless it was committed, it leaves nothing behind, not even the folders that it made. */
void lw_bundle_free (LwBundle *bundle);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwBundle, lw_bundle_free)

/* Makes it, and those above it, if need be. */
gboolean lw_bundle_need_folder (LwBundle *bundle, const char *path, GError **error);
/* Ends the file before, and begins another, which the bundle owns. */
LwOutput *lw_bundle_open (LwBundle *bundle, const char *path, GError **error);
gboolean lw_bundle_commit (LwBundle *bundle, GError **error);
