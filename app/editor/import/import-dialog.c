#include "app/editor/import/import-dialog.h"

#include "app/editor/panels/form.h"
#include "app/editor/panels/panels.h"

struct _LwImportDialog
{
  AdwWindow parent;
  LwImporting *importing;
  gboolean accepting; /* as soon as the proposal is current */
  LwForm *form;

  AdwWindowTitle *heading;
  GtkStack *pages;
  GtkPicture *preview;
  GtkLabel *summary;
  AdwBin *settings;
  GtkBox *notes;
  GtkWidget *go;
};

G_DEFINE_FINAL_TYPE (LwImportDialog, lw_import_dialog, ADW_TYPE_WINDOW)

/* Always a square, or the picture would ask for the width that suits its proportions. */
static GdkTexture *
texture_of (cairo_surface_t *preview)
{
  const int side = LW_PREVIEW_PIXELS, stride = 4 * side;
  guchar *pixels = g_malloc0_n (side, stride);
  cairo_surface_t *square =
      cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32, side, side, stride);
  cairo_t *cr = cairo_create (square);
  cairo_set_source_surface (cr, preview,
                            floor ((side - cairo_image_surface_get_width (preview)) / 2.0), 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  cairo_surface_destroy (square);
  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, (gsize) side * stride);
  return gdk_memory_texture_new (side, side, GDK_MEMORY_DEFAULT, bytes, stride);
}

static void
add_note (LwImportDialog *self, const char *text, gboolean is_error)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "spacing", 8, "css-classes",
                                 (const char *[]){ is_error ? "error" : NULL, NULL }, NULL);
  gtk_box_append (GTK_BOX (row),
                  g_object_new (GTK_TYPE_IMAGE, "icon-name",
                                is_error ? "dialog-error-symbolic" : "dialog-information-symbolic",
                                "valign", GTK_ALIGN_START, "opacity", is_error ? 1.0 : 0.55, NULL));
  gtk_box_append (GTK_BOX (row),
                  g_object_new (GTK_TYPE_LABEL, "label", text, "hexpand", TRUE, "xalign", 0.F,
                                "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "css-classes",
                                (const char *[]){ "caption", NULL }, NULL));
  gtk_box_append (self->notes, row);
}

static void
on_go (LwImportDialog *self)
{
  gtk_widget_grab_focus (self->go); /* which enters a number that is still being typed */
  self->accepting = !lw_importing_is_current (self->importing);
  if (!self->accepting && lw_importing_has_result (self->importing))
    g_signal_emit_by_name (self, "accepted");
}

static void
on_proposed (LwImportDialog *self)
{
  const LwProposal *proposal = self->importing->proposal;
  const GError *error = self->importing->error;
  gboolean is_first = !g_str_equal (gtk_stack_get_visible_child_name (self->pages), "proposal");
  g_autoptr (GdkTexture) texture = proposal->preview ? texture_of (proposal->preview) : NULL;
  if (texture)
    gtk_picture_set_paintable (self->preview, GDK_PAINTABLE (texture));
  if (proposal->summary)
    gtk_label_set_text (self->summary, proposal->summary);
  lw_form_show (self->form, &proposal->settings, proposal->hidden);
  for (GtkWidget *row; (row = gtk_widget_get_first_child (GTK_WIDGET (self->notes)));)
    lw_row_remove (row);
  g_autofree char *refusal =
      error ? g_strdup_printf (_ ("It cannot be imported like this: %s."), error->message) : NULL;
  if (refusal)
    add_note (self, refusal, TRUE);
  else
    LW_FOR_EACH (const char, note, proposal->notes)
      add_note (self, note, FALSE);
  gtk_widget_set_sensitive (self->go, lw_importing_has_result (self->importing));
  gtk_stack_set_visible_child_name (self->pages, "proposal");
  if (is_first)
    gtk_widget_grab_focus (self->go);
  if (self->accepting)
    on_go (self);
}

/* A field that only loses the focus reports its value too, and a guess must stay a guess. */
static void
on_edited (const LwParam *param, double number, const char *text, gpointer data)
{
  LwImporting *importing = LW_IMPORT_DIALOG (data)->importing;
  if (importing->running || lw_get (&importing->proposal->settings, param->name) != number)
    lw_importing_set (importing, param, number);
}

static void
finalize (GObject *object)
{
  g_clear_object (&LW_IMPORT_DIALOG (object)->importing);
  G_OBJECT_CLASS (lw_import_dialog_parent_class)->finalize (object);
}

static void
lw_import_dialog_class_init (LwImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/landwright/Landwright/import-dialog.ui");
#define BIND(name) gtk_widget_class_bind_template_child (widget_class, LwImportDialog, name)
  BIND (heading);
  BIND (pages);
  BIND (preview);
  BIND (summary);
  BIND (settings);
  BIND (notes);
  BIND (go);
#undef BIND
  gtk_widget_class_bind_template_callback (widget_class, on_go);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  g_signal_new ("accepted", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_import_dialog_init (LwImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->form = LW_FORM (lw_form_new (on_edited, self));
  adw_bin_set_child (self->settings, GTK_WIDGET (self->form));
}

GtkWindow *
lw_import_dialog_new (GtkWindow *parent, LwImporting *importing)
{
  const char *title = _ (importing->importer->title);
  LwImportDialog *self =
      g_object_new (lw_import_dialog_get_type (), "transient-for", parent, "title", title, NULL);
  g_autofree char *name = g_filename_display_basename (importing->request.path);
  self->importing = g_object_ref (importing);
  adw_window_title_set_title (self->heading, title);
  adw_window_title_set_subtitle (self->heading, name);
  g_signal_connect_object (importing, "proposed", G_CALLBACK (on_proposed), self,
                           G_CONNECT_SWAPPED);
  return GTK_WINDOW (self);
}
