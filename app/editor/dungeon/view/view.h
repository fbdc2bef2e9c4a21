/* The widget that shows a dungeon's plan, and hands the pointer to the tools. Its signals:
 *
 *   "pointed"  the pointer is over another tile, or none
 *   "pin"      the pin of the session's marked fault was clicked
 */
#pragma once

#include "app/editor/dungeon/dungeon-session.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwDungeonView, lw_dungeon_view, LW, DUNGEON_VIEW, GtkWidget)

void lw_dungeon_view_attach (LwDungeonView *self, LwDungeonSession *session);
/* Shows all the plan, and goes on doing so until it is panned or zoomed. */
void lw_dungeon_view_fit (LwDungeonView *self);
void lw_dungeon_view_zoom (LwDungeonView *self, double factor);
/* Brings a tile to the middle, and near enough to be seen. */
void lw_dungeon_view_visit (LwDungeonView *self, LwSquare at);
/* FALSE unless the pointer is over the plan. */
gboolean lw_dungeon_view_get_pointer (LwDungeonView *self, LwSquare *at);
