#include "app/editor/export-dialog.h"

#include "app/editor/dialogs.h"
#include "formats/export/export.h"

#define PROGRESS_MS 100

/* After these comes an entry for each mask. */
static const struct
{
  const char *label, *what, *extension, *suffix;
} products[] = {
  { N_ ("Heightmap, 16-bit PNG"), "height", ".png", "-height" },
  { N_ ("Heightmap, 16-bit RAW"), "height", ".r16", "-height" },
  { N_ ("Heightmap, GeoTIFF in metres"), "height", ".tif", "-height" },
  { N_ ("Map, PNG"), "map", ".png", "-map" },
  { N_ ("Features, GeoJSON"), "features", ".geojson", "" },
};

struct _LwExportDialog
{
  AdwWindow parent;
  AdwComboRow *product;
  AdwActionRow *size_row;
  GtkSpinButton *size;
  GtkProgressBar *progress;
  GtkSwitch *names;
  GtkWidget *choices, *names_row, *go;
  LwSession *session;
  LwMapStyle style;
  char *last_path;
  GCancellable *running;
  int thousandths; /* done, set by the worker */
  guint timer;
};

G_DEFINE_FINAL_TYPE (LwExportDialog, lw_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  LwExport export;
  char *path, *what;
  LwWorld *world;
  LwPlan *plan;
  GPtrArray *notes;
} Order;

static void
free_order (gpointer data)
{
  Order *order = data;
  g_free (order->path);
  g_free (order->what);
  lw_world_unref (order->world);
  g_clear_pointer (&order->plan, lw_plan_unref);
  g_ptr_array_unref (order->notes);
  g_free (order);
}

/* A new string, as for LwExport. */
static char *
chosen_what (LwExportDialog *self)
{
  guint index = adw_combo_row_get_selected (self->product);
  g_auto (GStrv) masks = lw_mask_names ();
  return index < G_N_ELEMENTS (products)
             ? g_strdup (products[index].what)
             : g_strconcat ("mask:", masks[index - G_N_ELEMENTS (products)], NULL);
}

static void
refresh (LwExportDialog *self)
{
  LwBox box = lw_world_box (lw_session_world (self->session));
  g_autofree char *what = chosen_what (self);
  g_autofree char *spacing =
      g_strdup_printf (_ ("Along the longer side, %.3g m apart"),
                       lw_max (box.x1, box.y1) / (gtk_spin_button_get_value (self->size) - 1));
  adw_action_row_set_subtitle (self->size_row, spacing);
  gtk_widget_set_sensitive (GTK_WIDGET (self->size_row), !g_str_equal (what, "features"));
  gtk_widget_set_sensitive (self->names_row, g_str_equal (what, "map"));
  gtk_widget_set_sensitive (self->choices, !self->running);
  gtk_widget_set_sensitive (self->go, !self->running);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), self->running != NULL);
}

static void
note_progress (double done, gpointer data)
{
  g_atomic_int_set (&((LwExportDialog *) data)->thousandths, (int) (1000 * done));
}

static gboolean
show_progress (gpointer data)
{
  LwExportDialog *self = data;
  gtk_progress_bar_set_fraction (self->progress, g_atomic_int_get (&self->thousandths) / 1000.0);
  return G_SOURCE_CONTINUE;
}

static void
run_export (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Order *order = data;
  LwJob job = { 0, cancellable };
  GError *error = NULL;
  if (!order->plan)
    order->plan = lw_generate (order->world, FALSE, &job, NULL);
  if (g_cancellable_set_error_if_cancelled (cancellable, &error)
      || !lw_export (&order->export, order->plan, &job, order->notes, &error))
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

static void
on_exported (GObject *source, GAsyncResult *result, gpointer data)
{
  LwExportDialog *self = LW_EXPORT_DIALOG (source);
  const Order *order = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autofree char *name = g_filename_display_basename (order->path);
  g_clear_object (&self->running);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_application_release (g_application_get_default ());
  if (!self->session)
    return;
  refresh (self);
  if (g_task_propagate_boolean (G_TASK (result), &error))
    {
      gtk_widget_hide (GTK_WIDGET (self));
      if (order->notes->len == 0)
        lw_session_say (self->session, _ ("Exported “%s”"), name);
      else
        lw_session_say (self->session, _ ("Exported “%s”: %s"), name,
                        (const char *) order->notes->pdata[0]);
    }
  else if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    lw_show_error (GTK_WINDOW (self), _ ("The Export Failed"), error);
}

static void
export_to (GtkWindow *window, const char *path)
{
  LwExportDialog *self = LW_EXPORT_DIALOG (window);
  LwGenerator *generator = self->session->generator;
  Order *order = g_new (Order, 1);
  *order = (Order){
    .path = g_strdup (path),
    .what = chosen_what (self),
    .world = lw_world_ref (lw_session_world (self->session)),
    .plan = lw_generator_is_busy (generator) ? NULL : lw_plan_ref (lw_generator_plan (generator)),
    .notes = g_ptr_array_new_with_free_func (g_free),
  };
  order->export = (LwExport){
    .path = order->path,
    .what = order->what,
    .size = gtk_spin_button_get_value_as_int (self->size),
    .style = self->style,
    .no_names = !gtk_switch_get_active (self->names),
    .progress = note_progress,
    .progress_data = self,
  };
  g_free (self->last_path);
  self->last_path = g_strdup (path);
  self->thousandths = 0;
  self->running = g_cancellable_new ();
  self->timer = g_timeout_add (PROGRESS_MS, show_progress, self);
  refresh (self);

  /* The program stays until the worker has tidied up after itself. */
  g_application_hold (g_application_get_default ());
  g_autoptr (GTask) task = g_task_new (self, self->running, on_exported, NULL);
  g_task_set_check_cancellable (task, FALSE);
  g_task_set_task_data (task, order, free_order);
  g_task_run_in_thread (task, run_export);
}

static void
on_go (LwExportDialog *self)
{
  guint index = adw_combo_row_get_selected (self->product);
  gboolean is_mask = index >= G_N_ELEMENTS (products);
  g_autofree char *title = lw_session_title (self->session);
  g_autofree char *what = g_strdelimit (chosen_what (self), ":", '-');
  g_autofree char *name = is_mask ? g_strconcat (title, "-", what, NULL)
                                  : g_strconcat (title, products[index].suffix, NULL);
  gtk_spin_button_update (self->size);
  lw_choose_file (GTK_WINDOW (self), _ ("Export To"),
                  self->last_path ? self->last_path : self->session->path, name,
                  is_mask ? ".png" : products[index].extension, lw_export_has_extension, export_to);
}

static gboolean
close_request (GtkWindow *window)
{
  g_cancellable_cancel (LW_EXPORT_DIALOG (window)->running);
  return GTK_WINDOW_CLASS (lw_export_dialog_parent_class)->close_request (window);
}

static void
dispose (GObject *object)
{
  LwExportDialog *self = LW_EXPORT_DIALOG (object);
  g_cancellable_cancel (self->running);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->session);
  g_clear_pointer (&self->last_path, g_free);
  G_OBJECT_CLASS (lw_export_dialog_parent_class)->dispose (object);
}

static void
lw_export_dialog_class_init (LwExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  GTK_WINDOW_CLASS (class)->close_request = close_request;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/landwright/Landwright/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, product);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, size_row);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, size);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, names_row);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, names);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, choices);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, go);
  gtk_widget_class_bind_template_callback (widget_class, on_go);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
lw_export_dialog_init (LwExportDialog *self)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);
  g_auto (GStrv) masks = lw_mask_names ();
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (products); i++)
    gtk_string_list_append (labels, _ (products[i].label));
  for (guint i = 0; masks[i]; i++)
    gtk_string_list_take (labels, g_strdup_printf (_ ("Mask “%s”, PNG"), masks[i]));
  adw_combo_row_set_model (self->product, G_LIST_MODEL (labels));
  gtk_spin_button_set_range (self->size, 2, LW_LARGEST_SIZE);
  gtk_spin_button_set_value (self->size, LW_DEFAULT_SIZE);
}

LwExportDialog *
lw_export_dialog_new (GtkWindow *parent, LwSession *session)
{
  LwExportDialog *self = g_object_new (lw_export_dialog_get_type (), "transient-for", parent, NULL);
  self->session = g_object_ref (session);
  g_signal_connect_swapped (self->product, "notify::selected", G_CALLBACK (refresh), self);
  g_signal_connect_swapped (self->size, "value-changed", G_CALLBACK (refresh), self);
  return self;
}

void
lw_export_dialog_present (LwExportDialog *self, LwMapStyle style)
{
  self->style = style;
  refresh (self);
  gtk_window_present (GTK_WINDOW (self));
}
