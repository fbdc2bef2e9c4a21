#include "app/editor/panels/side-window.h"

#include "app/editor/panels/panels.h"

/* It holds the editor's actions, and so the editor, which would never take it along by itself. */
static void
on_window_removed (GtkWindow *window, GtkWindow *removed)
{
  if (removed == gtk_window_get_transient_for (window))
    gtk_window_destroy (window);
}

void
lw_side_window_attach (GtkWindow *window, GtkApplicationWindow *editor)
{
  static const char *const keys[][2] = {
    { "<Control>z", "win.undo" },
    { "<Control><Shift>z|<Control>y", "win.redo" },
    { "<Control>s", "win.save" },
    { "<Control>w", "window.close" },
  };
  GtkEventController *controller = gtk_shortcut_controller_new ();
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    lw_add_key (controller, keys[i][0], keys[i][1], NULL);
  gtk_widget_add_controller (GTK_WIDGET (window), controller);
  gtk_window_set_transient_for (window, GTK_WINDOW (editor));
  gtk_widget_insert_action_group (GTK_WIDGET (window), "win", G_ACTION_GROUP (editor));
  g_signal_connect_object (gtk_window_get_application (GTK_WINDOW (editor)), "window-removed",
                           G_CALLBACK (on_window_removed), window, G_CONNECT_SWAPPED);
}
