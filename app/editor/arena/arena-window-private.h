/* What the files of the arena's window share. */
#pragma once

#include "app/editor/arena/arena-window.h"
#include "app/editor/arena/front-plot.h"
#include "app/editor/arena/scores.h"
#include "app/editor/arena/searcher.h"
#include "app/editor/panels/form.h"

G_DECLARE_FINAL_TYPE (LwArenaWindow, lw_arena_window, LW, ARENA_WINDOW, AdwWindow)

struct _LwArenaWindow
{
  AdwWindow parent;
  LwSession *session;
  char *id;
  LwSearcher *searcher;
  GSimpleActionGroup *actions;

  LwPlan *plan;          /* the last finished one; or NULL */
  LwArenaGround *ground; /* that plan's, with the document's feature; or NULL */
  LwLayout *adopted;     /* the document's map, or else the plan's default one; or NULL */
  gboolean is_stored;

  AdwWindowTitle *title;
  AdwToastOverlay *toasts;
  GtkStack *pages;
  AdwStatusPage *absence;
  GtkDropDown *across, *up;
  GtkLabel *across_help, *up_help, *state, *caption, *hint;
  GtkProgressBar *progress;
  GtkWidget *stop, *problem_scroller;
  GtkListBox *problems;
  LwFrontPlot *plot;
  LwArenaView *view;
  LwScores *scores;
  AdwBin *form_place;
  LwForm *form;
};

/* In the document as it is now. NULL if it has gone. */
const LwFeature *lw_arena_window_feature (LwArenaWindow *self, guint *layer);
/* The map pointed at, or else the adopted one; or NULL. */
const LwLayout *lw_arena_window_shown (LwArenaWindow *self);
void lw_arena_window_refresh (LwArenaWindow *self);
/* Starts the search that the ground calls for. */
void lw_arena_window_search (LwArenaWindow *self);
void lw_arena_window_say (LwArenaWindow *self, const char *message);

/* The designer's commands, in arena-edits.c. */
void lw_arena_window_adopt (LwArenaWindow *self);
void lw_arena_window_move (LwArenaWindow *self, const LwPiece *piece);
void lw_arena_window_pin (LwArenaWindow *self, const LwPiece *piece);
void lw_arena_window_set (const LwParam *param, double number, const char *text, gpointer data);
void lw_arena_window_add_actions (LwArenaWindow *self);
gboolean lw_arena_window_has_adopted (LwArenaWindow *self, const LwLayout *layout);
