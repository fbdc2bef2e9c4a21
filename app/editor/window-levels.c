/* Opens the selected dungeon or arena in its own window. */
#include "app/editor/arena/arena-window.h"
#include "app/editor/dungeon/dungeon-window.h"
#include "app/editor/tools/tools.h"
#include "app/editor/window-private.h"

/* NULL unless one is selected. */
static const LwFeature *
selected_level (LwEditor *self)
{
  const LwFeature *feature = lw_session_selection (self->session);
  return feature && (feature->kind == &lw_kind_dungeon || feature->kind == &lw_kind_arena) ? feature
                                                                                           : NULL;
}

static gboolean
open_level (LwEditor *self)
{
  const LwFeature *level = selected_level (self);
  if (level)
    (level->kind == &lw_kind_dungeon ? lw_dungeon_window_present : lw_arena_window_present) (
        GTK_APPLICATION_WINDOW (self), self->session, level->id);
  return level != NULL;
}

static void
on_open (GSimpleAction *action, GVariant *none, gpointer data)
{
  open_level (data);
}

static void
on_changed (LwEditor *self)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "open-level")),
      selected_level (self) != NULL);
}

/* Enter and a double click also finish a shape that is being drawn. */
static gboolean
on_map_key (LwEditor *self, guint key)
{
  return (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && !lw_map_view_is_drawing (self->map)
         && open_level (self);
}

static void
on_map_released (LwEditor *self, int presses)
{
  if (presses == 2 && !self->session->tool->kind)
    open_level (self);
}

void
lw_editor_add_level_action (LwEditor *self)
{
  static const GActionEntry entry = { "open-level", on_open };
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *clicks = gtk_gesture_click_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self), &entry, 1, self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_map_key), self);
  g_signal_connect_swapped (clicks, "released", G_CALLBACK (on_map_released), self);
  gtk_widget_add_controller (GTK_WIDGET (self->map), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->map), GTK_EVENT_CONTROLLER (clicks));
  g_signal_connect_swapped (self->session, "changed", G_CALLBACK (on_changed), self);
  on_changed (self);
}
