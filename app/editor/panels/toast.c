#include "app/editor/panels/toast.h"

#define READING_MS 3500

typedef struct
{
  AdwToast *toast; /* the latest, while it shows */
  guint timer;
} Showing;

static void
forget (Showing *showing)
{
  g_clear_handle_id (&showing->timer, g_source_remove);
  if (showing->toast)
    g_signal_handlers_disconnect_by_data (showing->toast, showing);
  g_clear_object (&showing->toast);
}

static void
free_showing (gpointer showing)
{
  forget (showing);
  g_free (showing);
}

static void
on_destroy (GObject *overlay)
{
  g_object_set_data (overlay, "showing", NULL);
}

static void
on_read (gpointer data)
{
  Showing *showing = data;
  showing->timer = 0;
  adw_toast_dismiss (showing->toast);
}

/* A message that waited its turn might no longer be true, so it takes over the toast that shows.
 * Replacing that would crash libadwaita 1.2, if it were still sliding in. */
void
lw_toast_show (AdwToastOverlay *overlay, const char *message)
{
  g_autofree char *markup = g_markup_escape_text (message, -1);
  Showing *showing = g_object_get_data (G_OBJECT (overlay), "showing");
  if (!showing)
    {
      showing = g_new0 (Showing, 1);
      g_object_set_data_full (G_OBJECT (overlay), "showing", showing, free_showing);
      g_signal_connect (overlay, "destroy", G_CALLBACK (on_destroy), NULL);
    }
  g_clear_handle_id (&showing->timer, g_source_remove);
  showing->timer = g_timeout_add_once (READING_MS, on_read, showing);
  if (showing->toast)
    {
      adw_toast_set_title (showing->toast, markup);
      return;
    }
  showing->toast = adw_toast_new (markup);
  adw_toast_set_timeout (showing->toast, 0);
  g_signal_connect_swapped (showing->toast, "dismissed", G_CALLBACK (forget), showing);
  adw_toast_overlay_add_toast (overlay, g_object_ref (showing->toast));
}
