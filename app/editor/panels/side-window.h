/* What the windows beside an editor have in common. */
#pragma once

#include <gtk/gtk.h>

/* Keeps the window over the editor, ends it with that, and gives it the editor's actions, with the
 * keys to undo, redo, save and close. */
void lw_side_window_attach (GtkWindow *window, GtkApplicationWindow *editor);
