/* The form for the whole world's settings. */
#include "app/editor/explore/notes.h"
#include "app/editor/panels/form.h"
#include "app/editor/panels/panels.h"

static void
on_edited (const LwParam *param, double number, const char *text, gpointer session)
{
  LwWorld *world = lw_world_copy (lw_session_world (session));
  lw_form_apply (&world->settings, param, number, text);
  lw_commit_setting (session, "world", param, world);
}

static void
show_notes (LwSession *session, LwForm *form)
{
  lw_notes_show (session, lw_maker_for (LW_SERVES_WORLD, NULL), NULL, form);
}

static void
show (LwSession *session, LwForm *form)
{
  lw_form_show (form, &lw_session_world (session)->settings, NULL);
  show_notes (session, form);
}

GtkWidget *
lw_world_panel_new (LwSession *session)
{
  GtkWidget *form = lw_form_new (on_edited, session);
  GtkWidget *panel = gtk_box_new (GTK_ORIENTATION_VERTICAL, 4);
  gtk_box_append (GTK_BOX (panel),
                  g_object_new (GTK_TYPE_BUTTON, "label", _ ("Explore the World…"), "tooltip-text",
                                _ ("Shows what lands its settings can make, and tunes them"),
                                "action-name", "win.explore-world", "focus-on-click", FALSE, NULL));
  gtk_box_append (GTK_BOX (panel), form);
  gtk_widget_add_css_class (panel, "inspector");
  g_signal_connect_object (session, "noted", G_CALLBACK (show_notes), form, G_CONNECT_DEFAULT);
  g_signal_connect_object (session, "changed", G_CALLBACK (show), form, G_CONNECT_DEFAULT);
  return panel;
}
