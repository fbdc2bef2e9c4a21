#include "app/editor/draft-dialog.h"

#include "app/editor/dialogs.h"
#include "app/editor/panels/panels.h"

#define LIST_WIDTH 440 /* pixels */
#define TALLEST_LIST 260

typedef struct
{
  GtkWindow *dialog;
  GtkListBox *list;
  GPtrArray *drafts; /* in the order of the rows */
  LwRestoreFunc restore;
} Offer;

static char *
age_in_words (gint64 written)
{
  guint minutes = (guint) (MAX (g_get_real_time () / G_USEC_PER_SEC - written, 0) / 60);
  guint hours = minutes / 60, days = hours / 24;
  if (days > 0)
    return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u day ago", "%u days ago", days), days);
  if (hours > 0)
    return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u hour ago", "%u hours ago", hours),
                            hours);
  if (minutes > 0)
    return g_strdup_printf (
        g_dngettext (GETTEXT_PACKAGE, "%u minute ago", "%u minutes ago", minutes), minutes);
  return g_strdup (_ ("Less than a minute ago"));
}

static guint
index_of (GtkWidget *button)
{
  return (guint) gtk_list_box_row_get_index (
      GTK_LIST_BOX_ROW (gtk_widget_get_ancestor (button, GTK_TYPE_LIST_BOX_ROW)));
}

static void
close_dialog (gpointer dialog)
{
  gtk_window_close (dialog);
  g_object_unref (dialog);
}

/* The draft is no longer the offer's to free. */
static LwDraft *
take_row (Offer *offer, guint index)
{
  lw_row_remove (GTK_WIDGET (gtk_list_box_get_row_at_index (offer->list, (int) index)));
  if (offer->drafts->len == 1)
    g_idle_add_once (close_dialog, g_object_ref (offer->dialog));
  return g_ptr_array_steal_index (offer->drafts, index);
}

static void
on_restore (GtkWidget *button, Offer *offer)
{
  g_autoptr (GError) error = NULL;
  guint index = index_of (button);
  if (offer->restore (gtk_window_get_transient_for (offer->dialog), offer->drafts->pdata[index],
                      &error))
    take_row (offer, index);
  else
    lw_show_error (offer->dialog, _ ("The Draft Cannot Be Restored"), error);
}

static void
on_discard (GtkWidget *button, Offer *offer)
{
  lw_draft_discard (take_row (offer, index_of (button)));
}

static void
add_button (GtkBox *row, const char *label, const char *style, GCallback clicked, Offer *offer)
{
  GtkWidget *button = gtk_button_new_with_label (label);
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_widget_add_css_class (button, style);
  g_signal_connect (button, "clicked", clicked, offer);
  gtk_box_append (row, button);
}

static void
add_row (Offer *offer, const LwDraft *draft)
{
  g_autofree char *age = age_in_words (draft->written);
  g_autofree char *file =
      draft->path ? g_filename_display_name (draft->path) : g_strdup (_ ("Never saved"));
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6)),
         *words = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 1));
  GtkLabel *where = lw_line_label_new (file, "aside");
  gtk_label_set_ellipsize (where, PANGO_ELLIPSIZE_START);
  gtk_widget_set_tooltip_text (GTK_WIDGET (where), file);
  gtk_box_append (words, GTK_WIDGET (lw_line_label_new (draft->title, "heading")));
  gtk_box_append (words, GTK_WIDGET (lw_line_label_new (age, "aside")));
  gtk_box_append (words, GTK_WIDGET (where));
  gtk_box_append (row, GTK_WIDGET (words));
  add_button (row, _ ("Discard"), "flat", G_CALLBACK (on_discard), offer);
  add_button (row, _ ("Restore"), "suggested-action", G_CALLBACK (on_restore), offer);
  gtk_list_box_append (offer->list, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", row,
                                                  "activatable", FALSE, "focusable", FALSE, NULL));
}

static void
on_dismissed (Offer *offer)
{
  g_ptr_array_set_size (offer->drafts, 0);
}

static void
free_offer (gpointer data)
{
  Offer *offer = data;
  g_ptr_array_unref (offer->drafts);
  g_free (offer);
}

void
lw_draft_dialog_present (GtkWindow *parent, GPtrArray *drafts, LwRestoreFunc restore)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (parent, _ ("Recover Unsaved Work?"),
                              _ ("Landwright ended before this was saved. A draft stays until you "
                                 "restore or discard it.")));
  Offer *offer = g_new (Offer, 1);
  *offer = (Offer){ GTK_WINDOW (dialog),
                    g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE,
                                  "show-separators", TRUE, "css-classes",
                                  (const char *[]){ "drafts", NULL }, NULL),
                    drafts, restore };
  g_object_set_data_full (G_OBJECT (dialog), "offer", offer, free_offer);
  LW_FOR_EACH (const LwDraft, draft, drafts)
    add_row (offer, draft);
  adw_message_dialog_set_extra_child (
      dialog, g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", offer->list, "hscrollbar-policy",
                            GTK_POLICY_NEVER, "propagate-natural-height", TRUE,
                            "max-content-height", TALLEST_LIST, "width-request", LIST_WIDTH, NULL));
  adw_message_dialog_add_response (dialog, "close", _ ("_Not Now"));
  /* So that a stray Enter or Space cannot discard anything. */
  adw_message_dialog_set_default_response (dialog, "close");
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_dismissed), offer);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_window_set_focus (GTK_WINDOW (dialog), gtk_window_get_default_widget (GTK_WINDOW (dialog)));
}
