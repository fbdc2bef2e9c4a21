#include "app/editor/window.h"
#include "app/language.h"

#include <signal.h>

static gboolean wants_sample, wants_version;

static void
on_startup (GtkApplication *application)
{
  static const char *const keys[][4] = {
    { "win.new::blank", "<Control>n" },
    { "win.open", "<Control>o" },
    { "win.save", "<Control>s" },
    { "win.save-as", "<Control><Shift>s" },
    { "win.export", "<Control>e" },
    { "win.export-again", "<Control><Shift>e" },
    { "win.import::heightmap", "<Control>i" },
    { "win.undo", "<Control>z" },
    { "win.redo", "<Control><Shift>z", "<Control>y" },
    { "win.reseed", "<Control>r" },
    { "window.close", "<Control>w", "<Control>q" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    gtk_application_set_accels_for_action (application, keys[i][0], keys[i] + 1);
  gtk_window_set_default_icon_name ("org.landwright.Landwright");
}

static LwEditor *
add_window (GtkApplication *application, const char *template)
{
  LwEditor *editor = lw_editor_new (application);
  lw_editor_open_template (editor, template);
  gtk_window_present (GTK_WINDOW (editor));
  return editor;
}

static void
on_activate (GtkApplication *application)
{
  lw_editor_offer_drafts (add_window (application, wants_sample ? "harrow-isle" : "blank"), NULL);
}

static void
on_open (GtkApplication *application, GFile **files, int count)
{
  for (int i = 0; i < count; i++)
    {
      g_autofree char *path =
          g_file_is_native (files[i]) ? g_file_get_path (files[i]) : g_file_get_uri (files[i]);
      LwEditor *editor = add_window (application, "blank");
      g_action_group_activate_action (G_ACTION_GROUP (editor), "tool",
                                      g_variant_new_string ("select"));
      lw_editor_open_file (editor, path);
      /* The last window gets the drafts that are for none of these files. */
      lw_editor_offer_drafts (editor, i + 1 < count ? path : NULL);
    }
}

static int
on_options (void)
{
  if (wants_version)
    g_print ("landwright %s\n", LW_VERSION);
  return wants_version ? 0 : -1;
}

int
main (int argc, char **argv)
{
  const GOptionEntry entries[] = {
    { "sample", 0, 0, G_OPTION_ARG_NONE, &wants_sample, N_ ("Start with the sample world"), NULL },
    { "version", 0, 0, G_OPTION_ARG_NONE, &wants_version, N_ ("Print the version"), NULL },
    { 0 },
  };
  lw_speak_locally ();
  signal (SIGXFSZ, SIG_IGN); /* a file too large is then an error like any other */
  g_set_application_name ("Landwright");
  /* Each launch is a process of its own, so that a crash can cost only one world. */
  g_autoptr (AdwApplication) application = adw_application_new (
      "org.landwright.Landwright", G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
  g_application_add_main_option_entries (G_APPLICATION (application), entries);
  g_application_set_option_context_parameter_string (G_APPLICATION (application), _ ("[WORLD]"));
  g_object_connect (application, "signal::startup", on_startup, NULL, "signal::activate",
                    on_activate, NULL, "signal::open", on_open, NULL,
                    "signal::handle-local-options", on_options, NULL, NULL);
  return g_application_run (G_APPLICATION (application), argc, argv);
}
