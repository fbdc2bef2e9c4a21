/* The Import menu, and files dropped on the window. They are brought in one after another. */
#include "app/editor/dialogs.h"
#include "app/editor/import/import-dialog.h"
#include "app/editor/window-private.h"
#include "layers/error.h"

static const LwImporter *const importers[] = { &lw_drawing_importer, &lw_heightmap_importer,
                                               &lw_picture_importer };

static void take_next (gpointer data);

/* Not at once, because a drop or a dialog is still being dealt with. */
static void
go_on (LwEditor *self)
{
  if (!self->drop_idle && !g_queue_is_empty (&self->dropped))
    self->drop_idle = g_idle_add_once (take_next, self);
}

static void
finish (LwEditor *self)
{
  GtkWindow *dialog = g_steal_pointer (&self->import_dialog);
  if (self->importing)
    lw_importing_stop (self->importing);
  g_clear_object (&self->importing);
  if (dialog)
    gtk_window_destroy (dialog);
  go_on (self);
}

static gboolean
on_dialog_closed (LwEditor *self)
{
  self->import_dialog = NULL;
  finish (self);
  return GDK_EVENT_PROPAGATE;
}

static void
fail (LwEditor *self, const GError *error)
{
  g_autoptr (GError) kept = g_error_copy (error);
  g_queue_clear_full (&self->dropped, g_free);
  finish (self);
  lw_show_error (GTK_WINDOW (self), _ ("The File Cannot Be Imported"), kept);
}

static void
accept (LwEditor *self)
{
  LwImporting *importing = self->importing;
  if (importing->error)
    {
      fail (self, importing->error);
      return;
    }
  LwBox before = lw_world_box (lw_session_world (self->session));
  g_action_group_activate_action (G_ACTION_GROUP (self), "tool", g_variant_new_string ("select"));
  /* Putting the tool down may have finished a shape. */
  if (!lw_importing_is_current (importing))
    {
      g_signal_handlers_disconnect_by_func (importing, accept, self);
      g_signal_connect_object (importing, "proposed", G_CALLBACK (accept), self, G_CONNECT_SWAPPED);
      return;
    }
  if (lw_importing_has_result (importing) && lw_importing_commit (importing))
    {
      LwBox after = lw_world_box (lw_session_world (self->session));
      self->alignment = importing->proposal->alignment;
      if (after.x1 != before.x1 || after.y1 != before.y1)
        lw_map_view_fit (self->map);
      if (!self->import_dialog)
        lw_session_say (self->session, "%s", importing->proposal->summary);
    }
  finish (self);
}

static void
begin (LwEditor *self, const LwImporter *importer, const char *path)
{
  finish (self);
  self->importing =
      lw_importing_new (importer, self->session, path,
                        lw_box_centre (lw_map_view_get_box (self->map)), self->alignment);
  g_signal_connect_object (self->importing, "failed", G_CALLBACK (fail), self, G_CONNECT_SWAPPED);
  if (!importer->params->name)
    {
      lw_session_say (self->session, _ ("Reading the file…"));
      g_signal_connect_object (self->importing, "proposed", G_CALLBACK (accept), self,
                               G_CONNECT_SWAPPED);
      return;
    }
  self->import_dialog = lw_import_dialog_new (GTK_WINDOW (self), self->importing);
  g_signal_connect_object (self->import_dialog, "accepted", G_CALLBACK (accept), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->import_dialog, "close-request", G_CALLBACK (on_dialog_closed),
                           self, G_CONNECT_SWAPPED);
  gtk_window_present (self->import_dialog);
}

static const LwImporter *
importer_called (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (importers); i++)
    if (g_str_equal (importers[i]->name, name))
      return importers[i];
  return NULL;
}

static void
on_use_answered (LwEditor *self, const char *response, GObject *dialog)
{
  if (importer_called (response))
    begin (self, importer_called (response), g_object_get_data (dialog, "path"));
  else
    go_on (self);
}

static void
ask_for_use (LwEditor *self, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (self), _ ("Heightmap or Picture?"), NULL));
  adw_message_dialog_format_body (
      dialog,
      _ ("“%s” can become the ground, with white highest, or lie under the sketch to be traced."),
      name);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), lw_picture_importer.name,
                                    _ ("_Picture"), lw_heightmap_importer.name, _ ("_Heightmap"),
                                    NULL);
  g_object_set_data_full (G_OBJECT (dialog), "path", g_strdup (path), g_free);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_use_answered), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
take_next (gpointer data)
{
  LwEditor *self = data;
  self->drop_idle = 0;
  g_autofree char *path = self->importing ? NULL : g_queue_pop_head (&self->dropped);
  if (!path)
    return;
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *ending = g_ascii_strdown (strrchr (name, '.') ? strrchr (name, '.') : ".", -1);
  const LwImporter *importer = NULL;
  for (guint i = 0; i < G_N_ELEMENTS (importers) && !importer; i++)
    {
      g_auto (GStrv) extensions = importers[i]->extensions ();
      importer =
          g_strv_contains ((const char *const *) extensions, ending + 1) ? importers[i] : NULL;
    }
  g_autoptr (GError) error = NULL;
  if (g_str_equal (ending, LW_WORLD_EXTENSION))
    {
      g_queue_clear_full (&self->dropped, g_free);
      lw_editor_open_safely (self, path);
    }
  else if (g_str_equal (ending, ".png"))
    ask_for_use (self, path);
  else if (importer)
    begin (self, importer, path);
  else if (!lw_fail (&error,
                     _ ("“%s” is not named as a world, a heightmap, a GeoJSON or SVG file, or a "
                        "picture."),
                     name))
    fail (self, error);
}

static gboolean
on_drop (LwEditor *self, const GValue *value)
{
  for (const GSList *file = g_value_get_boxed (value); file; file = file->next)
    if (g_file_peek_path (file->data))
      g_queue_push_tail (&self->dropped, g_file_get_path (file->data));
    else
      lw_session_say (self->session, _ ("Only a file on this computer can be dropped here"));
  gtk_widget_grab_focus (GTK_WIDGET (self->map));
  go_on (self);
  return TRUE;
}

static void
on_chosen (GtkWindow *window, const char *path)
{
  begin (LW_EDITOR (window), LW_EDITOR (window)->importer, path);
}

static void
on_import (GSimpleAction *action, GVariant *name, gpointer data)
{
  LwEditor *self = data;
  if (!(self->importer = importer_called (g_variant_get_string (name, NULL))))
    return;
  g_auto (GStrv) extensions = self->importer->extensions ();
  gtk_widget_grab_focus (GTK_WIDGET (self->map));
  lw_choose_existing (data, _ ("Choose a File to Import"), self->session->path,
                      _ (self->importer->files), extensions, on_chosen);
}

void
lw_editor_stop_imports (LwEditor *self)
{
  g_queue_clear_full (&self->dropped, g_free);
  g_clear_handle_id (&self->drop_idle, g_source_remove);
  g_cancellable_cancel (self->linking);
  g_clear_object (&self->linking);
  g_clear_pointer (&self->relinked, g_free);
  self->alignment.bounds = LW_NO_BOX;
  finish (self);
}

void
lw_editor_add_import_actions (LwEditor *self)
{
  static const GActionEntry entry = { "import", on_import, "s" };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
  g_action_map_add_action_entries (G_ACTION_MAP (self), &entry, 1, self);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
  g_signal_connect_swapped (self->session, "opened", G_CALLBACK (lw_editor_stop_imports), self);
  lw_editor_add_link_actions (self);
}
