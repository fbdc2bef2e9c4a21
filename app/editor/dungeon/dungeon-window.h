/* The window in which a dungeon's plan is edited and walked. */
#pragma once

#include "app/editor/session.h"

#include <adwaita.h>

/* Brings up the editor's one, on the dungeon with that id. */
void lw_dungeon_window_present (GtkApplicationWindow *editor, LwSession *session, const char *id);
