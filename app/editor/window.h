/* The editor's window: one world, with its map, tools and panels. */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwEditor, lw_editor, LW, EDITOR, AdwApplicationWindow)

LwEditor *lw_editor_new (GtkApplication *application);
/* These replace the world without asking. A file that cannot be read is reported, and changes
 * nothing. */
void lw_editor_open_file (LwEditor *self, const char *path);
void lw_editor_open_template (LwEditor *self, const char *name);
/* Offers the work that crashed editors left: that on one file, or with no `path` all of it. FALSE
 * if there is none. */
gboolean lw_editor_offer_drafts (LwEditor *self, const char *path);
