/* New, open, save and export. Nothing here lets unsaved work go without asking. */
#include "app/editor/dialogs.h"
#include "app/editor/window-private.h"
#include "app/templates.h"
#include "layers/error.h"

static void save (LwEditor *self, gboolean ask_where);

static void
mention_warnings (LwEditor *self)
{
  if (self->session->warnings->len > 0)
    lw_session_say (self->session, _ ("Parts of this file need a look: see Problems"));
}

void
lw_editor_open_file (LwEditor *self, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  LwStamp stamp;
  g_autoptr (LwWorld) world = lw_world_load_stamped (path, &stamp, warnings, &error);
  if (!world)
    {
      lw_show_error (GTK_WINDOW (self), _ ("The World Cannot Be Opened"), error);
      return;
    }
  lw_session_open (self->session, world, path, &stamp, warnings);
  mention_warnings (self);
}

void
lw_editor_open_template (LwEditor *self, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (LwWorld) world = lw_template_load (name, warnings, &error);
  if (!world)
    {
      lw_show_error (GTK_WINDOW (self), _ ("The World Cannot Be Opened"), error);
      return;
    }
  lw_session_open (self->session, world, NULL, NULL, warnings);
  g_action_group_activate_action (
      G_ACTION_GROUP (self), "tool",
      g_variant_new_string (g_str_equal (name, "blank") ? "coast" : "select"));
}

static void
go_ahead (LwEditor *self)
{
  void (*then) (LwEditor *, const char *) = self->then;
  g_autofree char *argument = g_steal_pointer (&self->then_argument);
  self->then = NULL;
  if (then)
    then (self, argument);
}

static void write_file (LwEditor *self, const char *path, gboolean overwrite);

static void
on_clash_answered (LwEditor *self, const char *response)
{
  g_autoptr (GError) error = NULL;
  if (g_str_equal (response, "save-as"))
    save (self, TRUE);
  else if (g_str_equal (response, "overwrite"))
    write_file (self, self->session->path, TRUE);
  else if (g_str_equal (response, "load"))
    {
      /* The work is then only in the history, so the window must not go on to close. */
      self->then = NULL;
      if (!lw_session_reload (self->session, &error))
        lw_show_error (GTK_WINDOW (self), _ ("The World Cannot Be Opened"), error);
      else if (self->session->warnings->len == 0)
        lw_session_say (self->session, _ ("Loaded from disk; Undo brings your version back"));
      else
        mention_warnings (self);
    }
}

static void
ask_about_clash (LwEditor *self)
{
  g_autofree char *name = g_filename_display_basename (self->session->path);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (self), _ ("The File Has Changed on Disk"), NULL));
  adw_message_dialog_format_body (
      dialog,
      _ ("Something else has changed “%s” since it was opened or saved here. Overwriting it loses "
         "those changes. Loading it can be undone."),
      name);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "overwrite", _ ("_Overwrite"),
                                    "load", _ ("_Load from Disk"), "save-as", _ ("Save _As…"),
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save-as", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save-as");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_clash_answered), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_failure_answered (LwEditor *self)
{
  save (self, TRUE);
}

static void
tell_of_failure (LwEditor *self, const GError *error)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (self), _ ("The World Was Not Saved"), NULL));
  adw_message_dialog_format_body (
      dialog, _ ("%s\n\nYour work is still here, and nothing on the disk has changed."),
      error->message);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Close"), "save-as", _ ("Save _As…"),
                                    NULL);
  adw_message_dialog_set_default_response (dialog, "close");
  g_signal_connect_object (dialog, "response::save-as", G_CALLBACK (on_failure_answered), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
write_file (LwEditor *self, const char *path, gboolean overwrite)
{
  g_autoptr (GError) error = NULL;
  if (lw_session_save (self->session, path, overwrite, &error))
    go_ahead (self);
  else if (g_error_matches (error, LW_ERROR, LW_ERROR_CHANGED))
    ask_about_clash (self);
  else
    tell_of_failure (self, error);
}

static void
save_to (GtkWindow *window, const char *path)
{
  write_file (LW_EDITOR (window), path, FALSE);
}

static void
save (LwEditor *self, gboolean ask_where)
{
  const char *path = self->session->path;
  g_autofree char *title = lw_session_title (self->session);
  if (path && !ask_where)
    save_to (GTK_WINDOW (self), path);
  else
    lw_choose_file (GTK_WINDOW (self), _ ("Save World"), path, title, LW_WORLD_EXTENSION, NULL,
                    save_to);
}

static void
on_answered (LwEditor *self, const char *response)
{
  if (g_str_equal (response, "save"))
    save (self, FALSE);
  else if (g_str_equal (response, "discard"))
    go_ahead (self);
}

static void
once_work_is_safe (LwEditor *self, void (*then) (LwEditor *, const char *), const char *argument)
{
  g_free (self->then_argument);
  self->then = then;
  self->then_argument = g_strdup (argument);
  if (!lw_history_is_modified (self->session->history))
    {
      go_ahead (self);
      return;
    }

  g_autofree char *title = lw_session_title (self->session);
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (self), _ ("Save Changes?"), NULL));
  adw_message_dialog_format_body (
      dialog, _ ("“%s” has changes that will be lost unless they are saved."), title);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "discard", _ ("_Discard"),
                                    "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answered), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* A number still being typed is part of the work; leaving its field enters it. */
static LwEditor *
finish_typing (gpointer data)
{
  LwEditor *self = data;
  gtk_widget_grab_focus (GTK_WIDGET (self->map));
  return self;
}

static void
on_new (GSimpleAction *action, GVariant *name, gpointer data)
{
  once_work_is_safe (finish_typing (data), lw_editor_open_template,
                     g_variant_get_string (name, NULL));
}

static void
open_and_offer (LwEditor *self, const char *path)
{
  lw_editor_open_file (self, path);
  lw_editor_offer_drafts (self, path);
}

void
lw_editor_open_safely (LwEditor *self, const char *path)
{
  once_work_is_safe (self, open_and_offer, path);
}

static void
open_chosen (GtkWindow *window, const char *path)
{
  lw_editor_open_safely (LW_EDITOR (window), path);
}

static void
on_open (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_choose_file (data, _ ("Open World"), finish_typing (data)->session->path, NULL,
                  LW_WORLD_EXTENSION, NULL, open_chosen);
}

static void
on_save (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwEditor *self = finish_typing (data);
  self->then = NULL; /* of an earlier question that was cancelled */
  save (self, g_str_equal (g_action_get_name (G_ACTION (action)), "save-as"));
}

static void
on_export (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwEditor *self = finish_typing (data);
  gboolean again = g_str_equal (g_action_get_name (G_ACTION (action)), "export-again");
  if (!self->export)
    self->export = lw_export_dialog_new (GTK_WINDOW (self), self->session);
  lw_export_dialog_present (self->export, lw_map_view_get_box (self->map),
                            lw_map_view_get_style (self->map), again);
}

/* Not at once, because the dialog that asked is still using its parent. */
static void
destroy (LwEditor *self, const char *none)
{
  lw_editor_stop_drafts (self, TRUE);
  g_idle_add_once ((GSourceOnceFunc) gtk_window_destroy, self);
}

static gboolean
on_close_request (LwEditor *self)
{
  if (!lw_history_is_modified (finish_typing (self)->session->history))
    {
      lw_editor_stop_drafts (self, TRUE);
      return GDK_EVENT_PROPAGATE;
    }
  once_work_is_safe (self, destroy, NULL);
  return GDK_EVENT_STOP;
}

void
lw_editor_add_file_actions (LwEditor *self)
{
  static const GActionEntry entries[] = { { "new", on_new, "s" },  { "open", on_open },
                                          { "save", on_save },     { "save-as", on_save },
                                          { "export", on_export }, { "export-again", on_export } };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  lw_editor_fill_menu (self->templates, "win.new", lw_templates);
  g_signal_connect (self, "close-request", G_CALLBACK (on_close_request), NULL);
}
