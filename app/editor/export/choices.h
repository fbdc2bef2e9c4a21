/* The export dialog's rows. It emits "changed" when the designer changes one. */
#pragma once

#include "app/editor/export/products.h"
#include "layers/exporting.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwExportChoices, lw_export_choices, LW, EXPORT_CHOICES, GtkBox)

/* What the map shows now: its part of the world, and the style to offer if none is remembered. */
void lw_export_choices_set_view (LwExportChoices *self, LwBox view, LwMapStyle style);
/* Shows what the world remembers. */
void lw_export_choices_show (LwExportChoices *self, const LwWorld *world);
/* A copy of the world that remembers the choices, all but the path. */
LwWorld *lw_export_choices_apply (LwExportChoices *self, const LwWorld *world);

const LwProduct *lw_export_choices_product (LwExportChoices *self);
/* NULL for an engine's folder. */
const LwFormat *lw_export_choices_format (LwExportChoices *self);
