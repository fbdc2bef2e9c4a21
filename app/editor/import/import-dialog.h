/* Shows what an import would do, and lets the designer change that first. */
#pragma once

#include "app/editor/import/importing.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwImportDialog, lw_import_dialog, LW, IMPORT_DIALOG, AdwWindow)

/* It emits "accepted" once the designer has gone ahead and the proposal is current. Whoever takes
 * that closes it. */
GtkWindow *lw_import_dialog_new (GtkWindow *parent, LwImporting *importing);
