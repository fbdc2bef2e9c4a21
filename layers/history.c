#include "layers/history.h"

#include "layers/following.h"

typedef struct
{
  char *label;
  LwWorld *world;
} Step;

struct LwHistory
{
  GArray *steps; /* the first is the world as it was opened */
  guint current;
  char *gesture;
  LwWorld *saved; /* or NULL */
};

static void
clear_step (gpointer data)
{
  Step *step = data;
  g_free (step->label);
  lw_world_unref (step->world);
}

LwHistory *
lw_history_new (const LwWorld *world)
{
  LwHistory *history = g_new0 (LwHistory, 1);
  Step first = { NULL, lw_world_ref (world) };
  history->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  g_array_set_clear_func (history->steps, clear_step);
  g_array_append_val (history->steps, first);
  history->saved = lw_world_ref (world);
  return history;
}

void
lw_history_free (LwHistory *history)
{
  g_array_unref (history->steps);
  g_free (history->gesture);
  lw_history_mark_unsaved (history);
  g_free (history);
}

const LwWorld *
lw_history_world (const LwHistory *history)
{
  return g_array_index (history->steps, Step, history->current).world;
}

void
lw_history_commit (LwHistory *history, const char *label, const char *gesture, LwWorld *world)
{
  Step step = { g_strdup (label), world };
  lw_world_follow (world, lw_history_world (history));
  if (!gesture || g_strcmp0 (gesture, history->gesture) != 0)
    history->current++;
  g_array_set_size (history->steps, history->current);
  g_array_append_val (history->steps, step);
  g_free (history->gesture);
  history->gesture = g_strdup (gesture);
}

void
lw_history_amend (LwHistory *history, LwWorld *world)
{
  Step *step = &g_array_index (history->steps, Step, history->current);
  if (history->saved == step->world)
    {
      lw_world_unref (history->saved);
      history->saved = lw_world_ref (world);
    }
  lw_world_unref (step->world);
  step->world = world;
}

void
lw_history_end_gesture (LwHistory *history)
{
  g_clear_pointer (&history->gesture, g_free);
}

gboolean
lw_history_abandon_gesture (LwHistory *history)
{
  if (!history->gesture || !lw_history_undo (history))
    return FALSE;
  g_array_set_size (history->steps, history->current + 1);
  return TRUE;
}

const char *
lw_history_undo_label (const LwHistory *history)
{
  return g_array_index (history->steps, Step, history->current).label;
}

const char *
lw_history_redo_label (const LwHistory *history)
{
  return history->current + 1 < history->steps->len
             ? g_array_index (history->steps, Step, history->current + 1).label
             : NULL;
}

guint
lw_history_length (const LwHistory *history)
{
  return history->steps->len;
}

guint
lw_history_position (const LwHistory *history)
{
  return history->current;
}

const char *
lw_history_label (const LwHistory *history, guint step)
{
  return g_array_index (history->steps, Step, step).label;
}

gboolean
lw_history_is_saved_at (const LwHistory *history, guint step)
{
  return g_array_index (history->steps, Step, step).world == history->saved;
}

gboolean
lw_history_go_to (LwHistory *history, guint step)
{
  lw_history_end_gesture (history);
  if (step == history->current || step >= history->steps->len)
    return FALSE;
  history->current = step;
  return TRUE;
}

gboolean
lw_history_undo (LwHistory *history)
{
  return lw_history_go_to (history, MAX (history->current, 1) - 1);
}

gboolean
lw_history_redo (LwHistory *history)
{
  return lw_history_go_to (history, history->current + 1);
}

void
lw_history_mark_unsaved (LwHistory *history)
{
  g_clear_pointer (&history->saved, lw_world_unref);
}

void
lw_history_mark_saved (LwHistory *history)
{
  lw_history_end_gesture (history);
  lw_history_mark_unsaved (history);
  history->saved = lw_world_ref (lw_history_world (history));
}

gboolean
lw_history_is_modified (const LwHistory *history)
{
  return history->saved != lw_history_world (history);
}
