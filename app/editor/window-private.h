/* Shared by the files that make up the window. */
#pragma once

#include "app/editor/draft-dialog.h"
#include "app/editor/drafter.h"
#include "app/editor/export/export-dialog.h"
#include "app/editor/import/importing.h"
#include "app/editor/map/map-view.h"
#include "app/editor/regions/locking.h"
#include "app/editor/regions/reroll-strip.h"
#include "app/editor/window.h"

struct _LwEditor
{
  AdwApplicationWindow parent;
  LwSession *session;
  LwExportDialog *export;
  LwHash focus; /* of the tool and the selection last shown */

  LwRerollStrip *strip;
  LwLocking *locking;

  GCancellable *connecting; /* NULL unless the towns are being connected */
  gboolean connect_waits;   /* for the finished plan */

  GQueue dropped; /* the paths that wait their turn */
  guint drop_idle;
  const LwImporter *importer; /* that the chooser was last opened for */
  LwImporting *importing;     /* or NULL */
  GtkWindow *import_dialog;
  LwAlignment alignment;
  GCancellable *linking; /* of the files being read for features; or NULL */
  char *relinked;        /* the id that the chooser was last opened for */

  /* What to do once unsaved work is saved or given up, and its argument. */
  void (*then) (LwEditor *self, const char *argument);
  char *then_argument;

  LwDrafter *drafter; /* NULL once the window is closing */
  LwWorld *drafted;   /* what that was last given to keep, or NULL */
  GtkWidget *trouble_bar;
  GtkLabel *trouble;

  AdwWindowTitle *title;
  AdwToastOverlay *toasts;
  LwMapView *map;
  GtkScrolledWindow *tools, *inspector, *world, *problems;
  AdwBin *layers, *history;
  GtkStack *pages;
  GtkStackPage *problems_page;
  GtkLabel *hint, *place, *state;

  GtkWidget *undo, *redo;
  GMenu *templates, *styles;
};

/* New, open, save and export, and the question before unsaved work is lost. */
void lw_editor_add_file_actions (LwEditor *self);
/* Opens a file, after that question. */
void lw_editor_open_safely (LwEditor *self, const char *path);
void lw_editor_add_import_actions (LwEditor *self);
/* "win.relink" asks for the file of the feature with an id, and "win.link" takes an id and a path.
 */
void lw_editor_add_link_actions (LwEditor *self);
/* Gives up on all the files that are being read. */
void lw_editor_stop_imports (LwEditor *self);
void lw_editor_add_connect_action (LwEditor *self);
void lw_editor_add_edit_actions (LwEditor *self);
void lw_editor_add_level_action (LwEditor *self);
void lw_editor_add_explore_actions (LwEditor *self);
void lw_editor_start_drafts (LwEditor *self);
/* Unless the work is saved or given up, its draft stays for the next start. */
void lw_editor_stop_drafts (LwEditor *self, gboolean discard);
/* All the other actions, and the keys for them all. */
void lw_editor_add_actions (LwEditor *self);
/* Adds an item for each choice, with its name as the action's target. */
void lw_editor_fill_menu (GMenu *menu, const char *action, const LwChoice *choices);
