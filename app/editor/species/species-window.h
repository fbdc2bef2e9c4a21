/* The window in which a world's species are edited, with their rules beside a live preview. */
#pragma once

#include "app/editor/session.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwSpeciesWindow, lw_species_window, LW, SPECIES_WINDOW, AdwWindow)

/* Brings up the editor's one, and makes it the first time. `id` is the species to show, or NULL. */
void lw_species_window_present (GtkApplicationWindow *editor, LwSession *session, const char *id);
