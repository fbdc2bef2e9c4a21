/* Asks what to export, and does it on a worker thread. It keeps its choices while it is hidden. */
#pragma once

#include "app/editor/session.h"
#include "formats/map/paint.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwExportDialog, lw_export_dialog, LW, EXPORT_DIALOG, AdwWindow)

LwExportDialog *lw_export_dialog_new (GtkWindow *parent, LwSession *session);
/* A map is exported in `style`. */
void lw_export_dialog_present (LwExportDialog *self, LwMapStyle style);
