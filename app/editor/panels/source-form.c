/* The file of the selected heightmap or picture. Unlike other text it is taken only when the
 * typing is done, since each change reads a file. */
#include "app/editor/panels/panels.h"
#include "formats/world/sources.h"
#include "formats/world/src-paths.h"

G_DECLARE_FINAL_TYPE (LwSourceForm, lw_source_form, LW, SOURCE_FORM, GtkBox)

struct _LwSourceForm
{
  GtkBox parent;
  LwSession *session;
  GtkEditable *entry;
  GtkLabel *failure;
  GtkWidget *again;
  char *id, *shown; /* of the feature, and what the entry was given for it */
};

G_DEFINE_FINAL_TYPE (LwSourceForm, lw_source_form, GTK_TYPE_BOX)

static void
link_to (LwSourceForm *self, const char *path)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.link", "(s^ay)", self->id, path);
}

/* The entry goes back to the old name until the new file has been read. */
static void
take_typing (LwSourceForm *self)
{
  const char *text = gtk_editable_get_text (self->entry);
  if (!self->id || g_str_equal (text, self->shown))
    return;
  g_autofree char *path = *text ? lw_src_resolve (text, self->session->path) : NULL;
  gtk_editable_set_text (self->entry, self->shown);
  if (path)
    link_to (self, path);
}

static gboolean
on_key (LwSourceForm *self, guint key)
{
  if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && key != GDK_KEY_Escape)
    return FALSE;
  if (key == GDK_KEY_Escape)
    gtk_editable_set_text (self->entry, self->shown);
  take_typing (self);
  return gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-map", NULL);
}

static void
on_locate (LwSourceForm *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.relink", "s", self->id);
}

static void
on_again (LwSourceForm *self)
{
  link_to (self, lw_feature_path (lw_session_selection (self->session)));
}

/* After Save As the feature still has its old `src`, so what is shown is what saving would write.
 */
static void
refresh (LwSourceForm *self)
{
  const LwFeature *feature = lw_session_selection (self->session);
  gboolean has_file = feature && lw_feature_has_src (feature);
  const char *path = has_file ? lw_feature_path (feature) : NULL;
  g_autofree char *src = path ? lw_src_describe (path, self->session->path) : g_strdup ("");
  g_autofree char *text = g_utf8_make_valid (src, -1);
  if (g_strcmp0 (self->id, has_file ? feature->id : NULL) != 0
      || g_strcmp0 (text, self->shown) != 0)
    {
      g_free (self->id);
      g_free (self->shown);
      self->id = has_file ? g_strdup (feature->id) : NULL;
      self->shown = g_strdup (text);
      gtk_editable_set_text (self->entry, text);
      gtk_widget_set_tooltip_text (GTK_WIDGET (self->entry), text);
    }
  const char *failure = has_file ? lw_pictures_failure (self->session->pictures, feature) : NULL;
  gtk_label_set_text (self->failure, failure ? failure : "");
  gtk_widget_set_visible (GTK_WIDGET (self->failure), failure != NULL);
  gtk_widget_set_sensitive (self->again, path != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), has_file);
}

/* The entry loses the focus as it goes, and must not take that for the end of typing. */
static void
dispose (GObject *object)
{
  g_clear_pointer (&LW_SOURCE_FORM (object)->id, g_free);
  g_clear_pointer (&LW_SOURCE_FORM (object)->shown, g_free);
  G_OBJECT_CLASS (lw_source_form_parent_class)->dispose (object);
}

static void
lw_source_form_class_init (LwSourceFormClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
}

static GtkWidget *
add_button (LwSourceForm *self, GtkBox *row, const char *icon, const char *label, GCallback clicked)
{
  GtkWidget *button = lw_icon_button_new (GTK_TYPE_BUTTON, icon, label);
  g_signal_connect_swapped (button, "clicked", clicked, self);
  gtk_box_append (row, button);
  return button;
}

static void
lw_source_form_init (LwSourceForm *self)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2));
  GtkEventController *keys = gtk_event_controller_key_new (),
                     *focus = gtk_event_controller_focus_new ();
  self->entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", 8, "hexpand", TRUE, "enable-undo",
                              FALSE, "margin-start", 10, NULL);
  self->failure =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.F, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                    "css-classes", (const char *[]){ "error", "caption", NULL }, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("File"), -1);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (take_typing), self);
  gtk_widget_add_controller (GTK_WIDGET (self->entry), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->entry), focus);
  gtk_box_append (row, gtk_label_new (_ ("File")));
  gtk_box_append (row, GTK_WIDGET (self->entry));
  add_button (self, row, "document-open-symbolic", _ ("Choose Another File"),
              G_CALLBACK (on_locate));
  self->again = add_button (self, row, "view-refresh-symbolic", _ ("Read the File Again"),
                            G_CALLBACK (on_again));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (row));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->failure));
}

GtkWidget *
lw_source_form_new (LwSession *session)
{
  LwSourceForm *self =
      g_object_new (lw_source_form_get_type (), "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                    4, "visible", FALSE, NULL);
  self->session = session;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session->pictures, "changed", G_CALLBACK (refresh), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
