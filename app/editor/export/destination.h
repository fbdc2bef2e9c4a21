/* Asks where an export is to go. Each calls back only if the designer goes ahead. */
#pragma once

#include "app/editor/dialogs.h"

/* The export goes into the folder chosen if that is empty or holds an earlier one, and else into
 * a folder `name` within it. `start` may be NULL. */
void lw_choose_export_folder (GtkWindow *parent, const char *start, const char *name,
                              LwPathFunc chosen);
/* For a path that came from the world file, which may be somebody else's. */
void lw_confirm_export_path (GtkWindow *parent, const char *path, LwPathFunc chosen);
