#include "app/editor/dialogs.h"

#include "layers/error.h"

#include <glib/gi18n.h>

typedef struct
{
  GtkWindow *parent;
  char *extension, *path;
  gboolean (*is_whole) (const char *path);
  LwPathFunc chosen;
} Choice;

static void
free_choice (Choice *choice)
{
  g_free (choice->extension);
  g_free (choice->path);
  g_free (choice);
}

static void
on_replace_answered (AdwMessageDialog *dialog, const char *response, Choice *choice)
{
  if (g_str_equal (response, "replace"))
    choice->chosen (choice->parent, choice->path);
  free_choice (choice);
}

/* The chooser asked only about the name as it was typed. */
static void
ask_to_replace (Choice *choice)
{
  g_autofree char *name = g_filename_display_basename (choice->path);
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (choice->parent, _ ("Replace the File?"), NULL));
  adw_message_dialog_format_body (dialog, _ ("“%s” already exists."), name);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "replace", _ ("_Replace"),
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect (dialog, "response", G_CALLBACK (on_replace_answered), choice);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_chosen (GtkFileChooser *chooser, int response, Choice *choice)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  const char *path = file ? g_file_peek_path (file) : NULL;
  g_autofree char *folded = path ? g_ascii_strdown (path, -1) : NULL;
  gboolean extend = path && gtk_file_chooser_get_action (chooser) == GTK_FILE_CHOOSER_ACTION_SAVE
                    && !g_str_has_suffix (folded, choice->extension)
                    && !(choice->is_whole && choice->is_whole (path));
  g_object_unref (chooser);
  choice->path = path ? g_strconcat (path, extend ? choice->extension : "", NULL) : NULL;
  if (extend && g_file_test (choice->path, G_FILE_TEST_EXISTS))
    {
      ask_to_replace (choice);
      return;
    }
  if (file && !path)
    {
      g_autoptr (GError) error = NULL;
      lw_fail (&error, _ ("Choose a file on this computer, or in a mounted folder."));
      lw_show_error (choice->parent, _ ("That Place Cannot Be Used"), error);
    }
  if (path)
    choice->chosen (choice->parent, choice->path);
  free_choice (choice);
}

static void
show_chooser (GtkFileChooserNative *dialog, const char *beside, Choice choice)
{
  if (beside)
    {
      g_autofree char *path = g_path_get_dirname (beside);
      g_autoptr (GFile) folder = g_file_new_for_path (path);
      gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (dialog), folder, NULL);
    }
  g_signal_connect (dialog, "response", G_CALLBACK (on_chosen), g_memdup2 (&choice, sizeof choice));
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

void
lw_choose_existing (GtkWindow *parent, const char *title, const char *beside, const char *sort,
                    GStrv extensions, LwPathFunc chosen)
{
  GtkFileChooserNative *dialog =
      gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) some = g_object_new (GTK_TYPE_FILE_FILTER, "name", sort, NULL);
  g_autoptr (GtkFileFilter) all =
      g_object_new (GTK_TYPE_FILE_FILTER, "name", _ ("All Files"), NULL);
  for (char **extension = extensions; *extension; extension++)
    gtk_file_filter_add_suffix (some, *extension);
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (dialog), some);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (dialog), all);
  show_chooser (dialog, beside, (Choice){ parent, .chosen = chosen });
}

void
lw_choose_file (GtkWindow *parent, const char *title, const char *beside, const char *name,
                const char *extension, gboolean (*is_whole) (const char *path), LwPathFunc chosen)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, parent, name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL,
      NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_autofree char *pattern = g_strconcat ("*", extension, NULL);
  gtk_file_filter_set_name (filter, pattern);
  gtk_file_filter_add_suffix (filter, extension + 1);
  gtk_file_chooser_add_filter (chooser, filter);
  if (name)
    {
      g_autofree char *suggestion = g_strdelimit (g_strconcat (name, extension, NULL), "/\n", '-');
      gtk_file_chooser_set_current_name (chooser, suggestion);
    }
  show_chooser (dialog, beside, (Choice){ parent, g_strdup (extension), NULL, is_whole, chosen });
}

typedef struct
{
  GtkWidget *asker;
  void (*named) (GtkWidget *asker, const char *name);
} Naming;

static char *
typed_name (AdwMessageDialog *dialog)
{
  return g_strstrip (g_strdup (
      gtk_editable_get_text (GTK_EDITABLE (adw_message_dialog_get_extra_child (dialog)))));
}

static void
on_name_typed (AdwMessageDialog *dialog)
{
  g_autofree char *name = typed_name (dialog);
  adw_message_dialog_set_response_enabled (dialog, "accept", *name != '\0');
}

static void
on_named (AdwMessageDialog *dialog, const char *response, const Naming *naming)
{
  g_autofree char *name = typed_name (dialog);
  if (*name)
    naming->named (naming->asker, name);
}

void
lw_ask_for_name (GtkWidget *asker, const char *heading, const char *verb, const char *name,
                 void (*named) (GtkWidget *asker, const char *name))
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (asker)), heading, NULL));
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", name, "activates-default", TRUE, NULL);
  Naming *naming = g_memdup2 (&(Naming){ asker, named }, sizeof (Naming));
  g_object_set_data_full (G_OBJECT (dialog), "naming", naming, g_free);
  gtk_accessible_update_property (GTK_ACCESSIBLE (entry), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Name"),
                                  -1);
  adw_message_dialog_set_extra_child (dialog, entry);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "accept", verb, NULL);
  adw_message_dialog_set_response_appearance (dialog, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "accept");
  g_signal_connect_object (entry, "changed", G_CALLBACK (on_name_typed), dialog, G_CONNECT_SWAPPED);
  g_signal_connect (dialog, "response::accept", G_CALLBACK (on_named), naming);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (entry);
}

void
lw_show_error (GtkWindow *parent, const char *heading, const GError *error)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, error->message);
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
}
