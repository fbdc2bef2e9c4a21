/* A row for each species, type of building and marker's name, to type the engine's name into. */
#pragma once

#include "layers/exporting.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwAssetList, lw_asset_list, LW, ASSET_LIST, AdwExpanderRow)

void lw_asset_list_show (LwAssetList *self, const LwWorld *world);
/* Changes only the entries that it shows. */
void lw_asset_list_read (LwAssetList *self, LwExporting *exporting);
