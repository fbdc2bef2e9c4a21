/* The window in which one of an arena's possible maps is chosen. */
#pragma once

#include "app/editor/session.h"

#include <adwaita.h>

/* Brings up the editor's one, on the arena with that id. */
void lw_arena_window_present (GtkApplicationWindow *editor, LwSession *session, const char *id);
