/* The commands made on a document. Each is a name and the snapshot that it led to, so undoing one
 * restores everything exactly, and costs only the memory of what it changed. */
#pragma once

#include "layers/world.h"

typedef struct LwHistory LwHistory;

LwHistory *lw_history_new (const LwWorld *world);
void lw_history_free (LwHistory *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwHistory, lw_history_free)

const LwWorld *lw_history_world (const LwHistory *history);

/* Takes `world` as the next step. Commands in a row with the same `gesture`, such as those of one
 * drag, become one step; NULL never merges. */
void lw_history_commit (LwHistory *history, const char *label, const char *gesture, LwWorld *world);
/* Takes `world` in the place of the present step's, which it must mean the same as. That step is as
 * saved as it was, and those after it can still be redone. */
void lw_history_amend (LwHistory *history, LwWorld *world);
void lw_history_end_gesture (LwHistory *history);
/* Forgets the step of the gesture under way, as if it had never begun. */
gboolean lw_history_abandon_gesture (LwHistory *history);

/* The names of the steps that would be undone and redone, or NULL. */
const char *lw_history_undo_label (const LwHistory *history);
const char *lw_history_redo_label (const LwHistory *history);
gboolean lw_history_undo (LwHistory *history);
gboolean lw_history_redo (LwHistory *history);

/* Steps count from 0, which is the world as it was opened, and has no label. Those after the
 * position have been undone. */
guint lw_history_length (const LwHistory *history);
guint lw_history_position (const LwHistory *history);
const char *lw_history_label (const LwHistory *history, guint step);
gboolean lw_history_is_saved_at (const LwHistory *history, guint step);
/* FALSE if it is there already, or there is no such step. */
gboolean lw_history_go_to (LwHistory *history, guint step);

void lw_history_mark_saved (LwHistory *history);
/* For when no step is what the file holds. */
void lw_history_mark_unsaved (LwHistory *history);
gboolean lw_history_is_modified (const LwHistory *history);
