/* Opens the window that explores the selected feature, or the world. */
#include "app/editor/explore/explore-window.h"
#include "app/editor/window-private.h"

/* NULL unless the selection has one. */
static const LwMaker *
selected_maker (LwEditor *self)
{
  const LwFeature *feature = lw_session_selection (self->session);
  return feature ? lw_maker_for (LW_SERVES_FEATURE, feature->kind) : NULL;
}

static void
on_world (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_explore_window_present (data, LW_EDITOR (data)->session, lw_maker_for (LW_SERVES_WORLD, NULL),
                             NULL);
}

static void
on_explore (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwEditor *self = data;
  if (selected_maker (self))
    lw_explore_window_present (data, self->session, selected_maker (self), self->session->selected);
  else
    on_world (action, none, data);
}

static void
on_changed (LwEditor *self)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "explore-selection")),
      selected_maker (self) != NULL);
}

void
lw_editor_add_explore_actions (LwEditor *self)
{
  static const GActionEntry entries[] = {
    { "explore", on_explore },
    { "explore-selection", on_explore },
    { "explore-world", on_world },
  };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->session, "changed", G_CALLBACK (on_changed), self);
  on_changed (self);
}
