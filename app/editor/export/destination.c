#include "app/editor/export/destination.h"

#include <glib/gi18n.h>

typedef struct
{
  GtkWindow *parent;
  char *text;
  LwPathFunc chosen;
} Question;

static Question *
question_new (GtkWindow *parent, const char *text, LwPathFunc chosen)
{
  return g_memdup2 (&(Question){ parent, g_strdup (text), chosen }, sizeof (Question));
}

static void
question_free (Question *question)
{
  g_free (question->text);
  g_free (question);
}

static gboolean
is_ours_to_fill (const char *folder)
{
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  g_autofree char *readme = g_build_filename (folder, "README.txt", NULL), *text = NULL;
  return !entries || !g_dir_read_name (entries)
         || (g_file_get_contents (readme, &text, NULL, NULL)
             && g_str_has_prefix (text, "Landwright"));
}

static void
on_folder (GtkFileChooser *chooser, int response, Question *question)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  const char *folder = file ? g_file_peek_path (file) : NULL;
  g_autofree char *path =
      folder ? g_build_filename (folder, is_ours_to_fill (folder) ? NULL : question->text, NULL)
             : NULL;
  g_object_unref (chooser);
  if (path)
    question->chosen (question->parent, path);
  question_free (question);
}

void
lw_choose_export_folder (GtkWindow *parent, const char *start, const char *name, LwPathFunc chosen)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      _ ("Export To"), parent, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, _ ("_Export"), NULL);
  g_autoptr (GFile) folder = start ? g_file_new_for_path (start) : NULL;
  if (folder)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (dialog), folder, NULL);
  g_signal_connect (dialog, "response", G_CALLBACK (on_folder),
                    question_new (parent, name, chosen));
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

static void
on_confirmed (AdwMessageDialog *dialog, const char *response, Question *question)
{
  if (g_str_equal (response, "export"))
    question->chosen (question->parent, question->text);
  question_free (question);
}

void
lw_confirm_export_path (GtkWindow *parent, const char *path, LwPathFunc chosen)
{
  g_autofree char *name = g_filename_display_name (path);
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, _ ("Export to the Same Place?"), NULL));
  adw_message_dialog_format_body (
      dialog, _ ("This world was last exported to “%s”. What is there will be replaced."), name);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "export", _ ("_Export"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "export", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "export");
  g_signal_connect (dialog, "response", G_CALLBACK (on_confirmed),
                    question_new (parent, path, chosen));
  gtk_window_present (GTK_WINDOW (dialog));
}
