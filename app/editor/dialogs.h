/* The stock dialogs. Each is modal, and calls back only if the designer goes ahead. */
#pragma once

#include <adwaita.h>

typedef void (*LwPathFunc) (GtkWindow *parent, const char *path);

/* `beside` is a file whose folder to start in, or NULL. With a `name`, it asks for a file to
 * write, and adds `extension` if the designer leaves that off, unless `is_whole` takes the name
 * as it is. That may be NULL. */
void lw_choose_file (GtkWindow *parent, const char *title, const char *beside, const char *name,
                     const char *extension, gboolean (*is_whole) (const char *path),
                     LwPathFunc chosen);
/* Asks for a file to read. `sort` says what those with these extensions, which have no dots, are.
 */
void lw_choose_existing (GtkWindow *parent, const char *title, const char *beside, const char *sort,
                         GStrv extensions, LwPathFunc chosen);
/* Asks for a name that is not blank, starting from `name`. `verb` is on the button. */
void lw_ask_for_name (GtkWidget *asker, const char *heading, const char *verb, const char *name,
                      void (*named) (GtkWidget *asker, const char *name));
void lw_show_error (GtkWindow *parent, const char *heading, const GError *error);
