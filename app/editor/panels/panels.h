/* The panels round the map. Each follows the session until it is destroyed. */
#pragma once

#include "app/editor/map/map-view.h"

/* `tools` ends with NULL. Their buttons use the action "win.tool". */
GtkWidget *lw_toolbox_new (const LwTool *const *tools);
GtkWidget *lw_layer_panel_new (LwSession *session);
/* Shows the selection; or else what the tool will draw; or else the active layer. */
GtkWidget *lw_inspector_new (LwSession *session);
GtkWidget *lw_command_bar_new (void);
GtkWidget *lw_point_form_new (LwSession *session);
GtkWidget *lw_source_form_new (LwSession *session);
/* Takes a world in which a form changed a value. Edits in a row to one value of one `subject` are
 * one step. */
void lw_commit_setting (LwSession *session, const char *subject, const LwParam *param,
                        LwWorld *world);
GtkWidget *lw_world_panel_new (LwSession *session);
GtkWidget *lw_problem_panel_new (LwSession *session, LwMapView *map);

/* A button with only an icon, which has `label` as its tooltip and its accessible name. */
GtkWidget *lw_icon_button_new (GType type, const char *icon, const char *label);
/* One line of plain text that takes the room there is, and asks for none. `style` may be NULL. */
GtkLabel *lw_line_label_new (const char *text, const char *style);
/* An empty one, which says so. */
GtkListBox *lw_problem_list_new (void);
/* `keys` is a GtkShortcutController. `target` is the action's, or NULL. */
void lw_add_key (GtkEventController *keys, const char *key, const char *action, GVariant *target);
/* Takes a child out of its box or list box. It may have the focus. */
void lw_row_remove (GtkWidget *row);
void lw_list_box_clear (GtkListBox *list);
/* Scrolling a panel must not change whichever value the pointer passes over. */
void lw_ignore_scrolling (GtkWidget *control);
/* A new string: an error's message, which begins in lower case, made fit to stand alone. */
char *lw_sentence_of (const char *message);
