/* Asks what to export, and does it on a worker thread. An export's choices go into the document;
 * until then it keeps them while it is hidden. */
#pragma once

#include "app/editor/session.h"
#include "formats/map/paint.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwExportDialog, lw_export_dialog, LW, EXPORT_DIALOG, AdwWindow)

LwExportDialog *lw_export_dialog_new (GtkWindow *parent, LwSession *session);
/* `view` and `style` are the map's. With `again`, it starts at once on what the document remembers,
 * if that is enough. */
void lw_export_dialog_present (LwExportDialog *self, LwBox view, LwMapStyle style, gboolean again);
