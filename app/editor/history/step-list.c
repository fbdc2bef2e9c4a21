#include "app/editor/history/step-list.h"

#include "app/editor/history/long-list.h"
#include "app/editor/panels/panels.h"

static GtkWidget *
make_row (gpointer data)
{
  GtkBox *row = g_object_new (GTK_TYPE_BOX, "spacing", 6, NULL);
  gtk_box_append (row, gtk_image_new ());
  gtk_box_append (row, GTK_WIDGET (lw_line_label_new ("", NULL)));
  gtk_box_append (
      row, g_object_new (GTK_TYPE_LABEL, "css-classes", (const char *[]){ "aside", NULL }, NULL));
  return GTK_WIDGET (row);
}

static void
fill_row (gpointer data, GtkWidget *row, guint step)
{
  const LwSession *session = data;
  const LwHistory *history = session->history;
  if (step >= lw_history_length (history))
    return;
  guint now = lw_history_position (history);
  GtkWidget *mark = gtk_widget_get_first_child (row);
  const char *first = session->path ? _ ("Open") : _ ("New World");
  gtk_image_set_from_icon_name (GTK_IMAGE (mark), step == now ? "pan-end-symbolic" : NULL);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_next_sibling (mark)),
                      step > 0 ? lw_history_label (history, step) : first);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (row)),
                      session->path && lw_history_is_saved_at (history, step) ? _ ("saved") : "");
  gtk_widget_set_css_classes (row, (const char *[]){ "step",
                                                     step == now  ? "current"
                                                     : step > now ? "dim-label"
                                                                  : NULL,
                                                     NULL });
}

static void
go_to (gpointer session, guint step)
{
  lw_session_go_to_step (session, step);
}

/* A drag changes the world many times within one step, and a hidden list need not keep up. */
static void
refresh (LwLongList *list)
{
  const LwSession *session = g_object_get_data (G_OBJECT (list), "session");
  const LwHistory *history = session->history;
  LwHash *shown = g_object_get_data (G_OBJECT (list), "shown");
  guint now = lw_history_position (history), length = lw_history_length (history);
  LwHash state = lw_hash_text (lw_hash (lw_hash (now, length), lw_history_is_modified (history)),
                               lw_history_label (history, now));
  state = lw_hash_text (state, session->path);
  if (!gtk_widget_get_mapped (GTK_WIDGET (list)))
    *shown = 0;
  else if (state != *shown)
    {
      *shown = state;
      lw_long_list_refill (list, length);
      lw_long_list_reveal (list, now);
    }
}

GtkWidget *
lw_step_list_new (LwSession *session)
{
  static const LwRowFuncs funcs = { make_row, fill_row, go_to };
  GObject *list = G_OBJECT (lw_long_list_new (&funcs, session));
  g_object_set_data_full (list, "session", g_object_ref (session), g_object_unref);
  g_object_set_data_full (list, "shown", g_new0 (LwHash, 1), g_free);
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), list, G_CONNECT_SWAPPED);
  g_signal_connect_after (list, "map", G_CALLBACK (refresh), NULL);
  return GTK_WIDGET (list);
}
