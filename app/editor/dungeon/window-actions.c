/* What the dungeon's window can be told to do, and the keys for it. */
#include "app/editor/dialogs.h"
#include "app/editor/dungeon/window-private.h"
#include "app/editor/panels/panels.h"
#include "formats/export/level.h"

#define ZOOM_STEP 1.4

static LwDungeonSession *
session_of (gpointer data)
{
  return LW_DUNGEON_WINDOW (data)->session;
}

/* A number still being typed is part of the work; leaving its field enters it. */
static LwDungeonSession *
finish_typing (gpointer data)
{
  if (session_of (data)->feature)
    gtk_widget_grab_focus (GTK_WIDGET (LW_DUNGEON_WINDOW (data)->view));
  return session_of (data);
}

static void
on_focus_map (GSimpleAction *action, GVariant *none, gpointer data)
{
  finish_typing (data);
}

static void
on_save (GSimpleAction *action, GVariant *none, gpointer data)
{
  finish_typing (data);
  g_action_group_activate_action (G_ACTION_GROUP (gtk_window_get_transient_for (data)), "save",
                                  NULL);
}

static void
on_tool (GSimpleAction *action, GVariant *name, gpointer data)
{
  for (const LwDungeonTool *tool = lw_dungeon_tools; tool->face.name; tool++)
    if (g_str_equal (tool->face.name, g_variant_get_string (name, NULL)))
      lw_dungeon_session_set_tool (finish_typing (data), tool);
}

static void
on_delete (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_dungeon_session_delete_selection (finish_typing (data));
}

static void
on_reroll (GSimpleAction *action, GVariant *none, gpointer data)
{
  g_signal_emit_by_name (finish_typing (data), "reroll", NULL);
}

static void
on_brush (GSimpleAction *action, GVariant *change, gpointer data)
{
  LwDungeonSession *session = session_of (data);
  lw_set (&session->brush, "size", lw_get (&session->brush, "size") + g_variant_get_int32 (change));
  g_signal_emit_by_name (session, "changed");
}

static void
on_zoom_in (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_dungeon_view_zoom (LW_DUNGEON_WINDOW (data)->view, ZOOM_STEP);
}
static void
on_zoom_out (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_dungeon_view_zoom (LW_DUNGEON_WINDOW (data)->view, 1 / ZOOM_STEP);
}
static void
on_fit (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_dungeon_view_fit (LW_DUNGEON_WINDOW (data)->view);
}

static void
on_page (GSimpleAction *action, GVariant *name, gpointer data)
{
  finish_typing (data);
  gtk_stack_set_visible_child_name (LW_DUNGEON_WINDOW (data)->pages,
                                    g_variant_get_string (name, NULL));
}

static void
on_why (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwDungeonWindow *self = data;
  const LwDungeon *plan = lw_planner_plan (finish_typing (self)->planner);
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->problems));
  for (guint i = 0; plan && i < plan->faults->len; i++)
    if (g_array_index (plan->faults, LwFault, i).is_conflict)
      {
        lw_dungeon_view_visit (self->view, g_array_index (plan->faults, LwFault, i).at);
        lw_dungeon_session_mark_fault (self->session, (int) i);
        return;
      }
}

static void
on_walk (GSimpleAction *action, GVariant *walk, gpointer data)
{
  lw_dungeon_session_walk (finish_typing (data), g_variant_get_boolean (walk));
}
static void
on_restart (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_dungeon_session_walk (finish_typing (data), TRUE);
}

typedef struct
{
  LwDungeon *plan;
  char *path;
  GPtrArray *notes;
} Export;

static void
free_export (gpointer data)
{
  Export *export = data;
  lw_dungeon_unref (export->plan);
  g_free (export->path);
  g_ptr_array_unref (export->notes);
  g_free (export);
}

static void
write_export (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Export *export = data;
  GError *error = NULL;
  if (lw_export_dungeon (export->plan, export->path, export->notes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_exported (GObject *window, GAsyncResult *result, gpointer data)
{
  const Export *export = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autofree char *name = g_filename_display_basename (export->path);
  g_autoptr (GString) message = g_string_new (NULL);
  g_string_printf (message, _ ("Exported “%s”"), name);
  LW_FOR_EACH (const char, note, export->notes)
    g_string_append_printf (message, " · %s", note);
  if (g_task_propagate_boolean (G_TASK (result), &error))
    lw_dungeon_session_say (session_of (window), "%s", message->str);
  else if (gtk_widget_get_visible (GTK_WIDGET (window)))
    lw_show_error (GTK_WINDOW (window), _ ("The Dungeon Was Not Exported"), error);
  g_application_release (g_application_get_default ());
}

static void
export_to (GtkWindow *window, const char *path)
{
  const LwDungeon *plan = lw_dungeon_session_finished_plan (session_of (window));
  if (!plan)
    return;
  Export export = { lw_dungeon_ref (plan), g_strdup (path),
                    g_ptr_array_new_with_free_func (g_free) };
  g_autoptr (GTask) task = g_task_new (window, NULL, on_exported, NULL);
  g_application_hold (g_application_get_default ());
  g_task_set_task_data (task, g_memdup2 (&export, sizeof export), free_export);
  g_task_run_in_thread (task, write_export);
}

static void
on_export (GSimpleAction *action, GVariant *extension, gpointer data)
{
  const LwDungeonSession *session = finish_typing (data);
  lw_choose_file (data, _ ("Export Dungeon"), session->document->path,
                  lw_feature_title (session->feature), g_variant_get_string (extension, NULL), NULL,
                  export_to);
}

/* A walk has the letters to itself, so that one missed key does not take up a tool. */
static gboolean
on_walk_key (LwDungeonWindow *self, guint key, guint code, GdkModifierType modifiers)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  if (!self->session->tour || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)
      || (focus && (GTK_IS_EDITABLE (focus) || gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER))))
    return FALSE;
  key = gdk_keyval_to_lower (key);
  LwSquare way = {
    (key == GDK_KEY_Right || key == GDK_KEY_d) - (key == GDK_KEY_Left || key == GDK_KEY_a),
    (key == GDK_KEY_Down || key == GDK_KEY_s) - (key == GDK_KEY_Up || key == GDK_KEY_w)
  };
  if (way.x || way.y)
    lw_dungeon_session_step (self->session, way);
  else if (key == GDK_KEY_r || key == GDK_KEY_Escape)
    lw_dungeon_session_walk (self->session, key == GDK_KEY_r);
  else
    return key != GDK_KEY_0 && g_unichar_isalnum (gdk_keyval_to_unicode (key));
  return TRUE;
}

/* Plain keys come after the widget with the focus, so that typing does not change the tool. */
static void
add_keys (LwDungeonWindow *self)
{
  GtkEventController *first = gtk_shortcut_controller_new (),
                     *plain = gtk_shortcut_controller_new (),
                     *walk = gtk_event_controller_key_new ();

  lw_add_key (first, "<Control>r", "win.reroll", NULL);
  lw_add_key (first, "<Control>e", "win.export", g_variant_new_string (".tmx"));

  lw_add_key (first, "F5", "win.walk", NULL);
  lw_add_key (plain, "Delete|BackSpace", "win.delete", NULL);
  lw_add_key (plain, "plus|equal|KP_Add", "win.zoom-in", NULL);
  lw_add_key (plain, "minus|KP_Subtract", "win.zoom-out", NULL);
  lw_add_key (plain, "0|Home", "win.fit", NULL);
  lw_add_key (plain, "q", "win.reroll", NULL);
  lw_add_key (plain, "bracketleft", "win.brush", g_variant_new_int32 (-1));
  lw_add_key (plain, "bracketright", "win.brush", g_variant_new_int32 (1));
  for (const LwDungeonTool *tool = lw_dungeon_tools; tool->face.name; tool++)
    lw_add_key (plain, tool->face.key, "win.tool", g_variant_new_string (tool->face.name));
  g_signal_connect_swapped (walk, "key-pressed", G_CALLBACK (on_walk_key), self);
  gtk_event_controller_set_propagation_phase (first, GTK_PHASE_CAPTURE);
  gtk_event_controller_set_propagation_phase (walk, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), first);
  gtk_widget_add_controller (GTK_WIDGET (self), plain);
  gtk_widget_add_controller (GTK_WIDGET (self), walk);
}

void
lw_dungeon_window_add_actions (LwDungeonWindow *self, GtkApplicationWindow *editor)
{
  static const GActionEntry entries[] = {
    { "save", on_save },
    { "export", on_export, "s" },
    { "focus-map", on_focus_map },
    { "tool", NULL, "s", "'select'", on_tool },
    { "delete", on_delete },
    { "reroll", on_reroll },
    { "brush", on_brush, "i" },
    { "zoom-in", on_zoom_in },
    { "zoom-out", on_zoom_out },
    { "fit", on_fit },
    { "page", on_page, "s" },
    { "why", on_why },
    { "walk", NULL, NULL, "false", on_walk },
    { "restart", on_restart },
  };
  self->actions = G_ACTION_MAP (g_simple_action_group_new ());
  g_action_map_add_action_entries (self->actions, entries, G_N_ELEMENTS (entries), self);
  g_action_map_add_action (self->actions,
                           g_action_map_lookup_action (G_ACTION_MAP (editor), "undo"));
  g_action_map_add_action (self->actions,
                           g_action_map_lookup_action (G_ACTION_MAP (editor), "redo"));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "win", G_ACTION_GROUP (self->actions));
  add_keys (self);
}

static GSimpleAction *
find (LwDungeonWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (self->actions, name));
}

void
lw_dungeon_window_update_actions (LwDungeonWindow *self)
{
  const LwDungeonSession *session = self->session;
  g_simple_action_set_enabled (find (self, "export"), session->feature != NULL);
  g_simple_action_set_enabled (find (self, "reroll"), session->feature != NULL);
  g_simple_action_set_enabled (find (self, "walk"), session->shown != NULL);
  g_simple_action_set_state (find (self, "walk"), g_variant_new_boolean (session->tour != NULL));
  g_simple_action_set_state (find (self, "tool"),
                             g_variant_new_string (session->tour ? "" : session->tool->face.name));
}
