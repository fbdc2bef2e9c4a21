/* The form for the whole world's settings. */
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
show (LwSession *session, LwForm *form)
{
  lw_form_show (form, &lw_session_world (session)->settings, NULL);
}

GtkWidget *
lw_world_panel_new (LwSession *session)
{
  GtkWidget *form = lw_form_new (on_edited, session);
  gtk_widget_add_css_class (form, "inspector");
  g_signal_connect_object (session, "changed", G_CALLBACK (show), form, G_CONNECT_DEFAULT);
  return form;
}
