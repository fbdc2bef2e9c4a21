/* The panels round a dungeon's plan. Each follows the session until it is destroyed. */
#pragma once

#include "app/editor/dungeon/view/view.h"
#include "app/editor/panels/panels.h"

/* Whether the level can be won, or how the search for gates or a walk is going. */
GtkWidget *lw_dungeon_verdict_new (LwDungeonSession *session);
GtkWidget *lw_dungeon_layers_new (LwDungeonSession *session);
/* The stages' colours and sizes. It hides itself where there are no gates. */
GtkWidget *lw_dungeon_stages_new (LwDungeonSession *session);
/* Shows the selection, or else the tool's settings. */
GtkWidget *lw_dungeon_inspector_new (LwDungeonSession *session);
GtkWidget *lw_dungeon_settings_new (LwDungeonSession *session);
GtkWidget *lw_dungeon_faults_new (LwDungeonSession *session, LwDungeonView *view);
GtkWidget *lw_dungeon_kit_new (LwDungeonSession *session);
/* Carries out the session's rerolls, and is visible while it offers others in their place. */
GtkWidget *lw_dungeon_alternatives_new (LwDungeonSession *session);

/* Commits one of the dungeon's own settings, if the world's layer lets it. */
void lw_dungeon_commit_number (LwDungeonSession *session, const char *label, const char *name,
                               double number);
/* Dim, small and wrapped. */
GtkLabel *lw_dungeon_aside_new (const char *text);
