/* Shared by the files that make up the dungeon's window. */
#pragma once

#include "app/editor/dungeon/dungeon-window.h"
#include "app/editor/dungeon/panels/panels.h"
#include "app/editor/dungeon/tools/tools.h"

G_DECLARE_FINAL_TYPE (LwDungeonWindow, lw_dungeon_window, LW, DUNGEON_WINDOW, AdwWindow)

struct _LwDungeonWindow
{
  AdwWindow parent;
  LwDungeonSession *session;
  GActionMap *actions; /* its "win" */
  LwHash subject;      /* of the tool and the selection last shown */

  AdwWindowTitle *title;
  GtkWidget *undo, *redo, *body;
  GtkStack *presence, *pages;
  GtkBox *left, *inspector;
  AdwBin *verdict, *layers;
  AdwToastOverlay *toasts;
  LwDungeonView *view;
  GtkScrolledWindow *settings, *problems, *kit;
  GtkStackPage *problems_page;
  GtkLabel *hint, *place, *state;
};

void lw_dungeon_window_add_actions (LwDungeonWindow *self, GtkApplicationWindow *editor);
/* Gives the actions the session's state. */
void lw_dungeon_window_update_actions (LwDungeonWindow *self);
