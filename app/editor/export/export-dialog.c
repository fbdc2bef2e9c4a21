#include "app/editor/export/export-dialog.h"

#include "app/editor/export/choices.h"
#include "app/editor/export/destination.h"
#include "formats/export/recall.h"

#define PROGRESS_MS 100

struct _LwExportDialog
{
  AdwWindow parent;
  LwExportChoices *choices;
  GtkProgressBar *progress;
  GtkLabel *summary;
  GtkWidget *go;
  LwSession *session;
  LwWorld *shown;  /* that the choices were last filled from */
  char *last_path; /* that the designer chose or agreed to */
  GCancellable *running;
  int thousandths; /* done, set by the worker */
  guint timer;
};

G_DEFINE_FINAL_TYPE (LwExportDialog, lw_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  LwExport export;
  char *path;
  LwWorld *world;
  LwPlan *plan;
  GPtrArray *notes;
} Order;

static void
free_order (gpointer data)
{
  Order *order = data;
  g_free (order->path);
  lw_world_unref (order->world);
  g_clear_pointer (&order->plan, lw_plan_unref);
  g_ptr_array_unref (order->notes);
  g_free (order);
}

/* A new string: what the choices would give. NULL if they are at fault. */
static char *
summarise (LwExportDialog *self, GError **error)
{
  g_autoptr (LwWorld) world =
      lw_export_choices_apply (self->choices, lw_session_world (self->session));
  const LwFormat *format = lw_export_choices_format (self->choices);
  LwExport export;
  LwWindow whole;
  if (!lw_export_recall (world->exporting, &export, error))
    return NULL;
  export.path = format ? format->extension : ".";
  if (!lw_export_check (&export, world, &whole, error))
    return NULL;
  return g_strcmp0 (export.what, "features") == 0
             ? g_strdup (_ ("Lines, outlines and objects, in metres"))
             : g_strdup_printf (_ ("%d × %d samples in all, %.3g m apart"), whole.cols, whole.rows,
                                whole.step.x);
}

static void
refresh (LwExportDialog *self)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *summary = self->session ? summarise (self, &error) : NULL;
  if (error)
    error->message[0] = g_ascii_toupper (error->message[0]);
  gtk_label_set_text (self->summary, error ? error->message : summary);
  gtk_widget_set_css_classes (GTK_WIDGET (self->summary),
                              (const char *[]){ error ? "error" : "dim-label", NULL });
  gtk_widget_set_sensitive (GTK_WIDGET (self->choices), !self->running);
  gtk_widget_set_sensitive (self->go, summary && !self->running);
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
  int done = g_atomic_int_get (&self->thousandths);
  if (done == 0)
    gtk_progress_bar_pulse (self->progress);
  else
    gtk_progress_bar_set_fraction (self->progress, done / 1000.0);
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
      if (order->notes->len > 0)
        lw_session_say (self->session, _ ("Exported “%s”: %s"), name,
                        (const char *) order->notes->pdata[0]);
      else if (order->export.preset)
        lw_session_say (self->session, _ ("Exported “%s”; its README.txt says what to do next"),
                        name);
      else
        lw_session_say (self->session, _ ("Exported “%s”"), name);
    }
  else if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    lw_show_error (GTK_WINDOW (self), _ ("The Export Failed"), error);
}

static void
remember (LwExportDialog *self, const char *path)
{
  const LwWorld *before = lw_session_world (self->session);
  LwWorld *world = lw_export_choices_apply (self->choices, before);
  g_autofree char *to = lw_export_relative_path (path, self->session->path);
  lw_set_text (&world->exporting->settings, "to", g_utf8_validate (to, -1, NULL) ? to : "");
  if (lw_exportings_agree (world->exporting, before->exporting))
    lw_world_unref (world);
  else
    lw_session_commit (self->session, _ ("Export Settings"), NULL, world);
  g_clear_pointer (&self->shown, lw_world_unref);
  g_free (self->last_path);
  self->last_path = g_strdup (path);
}

static void
export_to (GtkWindow *window, const char *path)
{
  LwExportDialog *self = LW_EXPORT_DIALOG (window);
  LwGenerator *generator = self->session->generator;
  remember (self, path);
  Order *order = g_new (Order, 1);
  *order = (Order){
    .path = g_strdup (path),
    .world = lw_world_ref (lw_session_world (self->session)),
    .plan = lw_generator_is_busy (generator) ? NULL : lw_plan_ref (lw_generator_plan (generator)),
    .notes = g_ptr_array_new_with_free_func (g_free),
  };
  lw_export_recall (order->world->exporting, &order->export, NULL); /* refresh() has checked it */
  order->export.path = order->path;
  order->export.progress = note_progress;
  order->export.progress_data = self;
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
  /* A number that is being typed counts once it loses the focus. */
  gtk_widget_grab_focus (self->go);
  if (!gtk_widget_get_sensitive (self->go))
    return;
  const LwProduct *product = lw_export_choices_product (self->choices);
  g_autofree char *title = lw_session_title (self->session);
  g_autofree char *name =
      g_strconcat (title, "-", product->preset ? product->preset->name : product->what, NULL);
  g_autofree char *last =
      lw_export_recall_path (lw_session_world (self->session)->exporting, self->session->path);
  const char *beside = last ? last : self->session->path;
  g_autofree char *folder = beside ? g_path_get_dirname (beside) : NULL;
  g_strdelimit (name, ":/\\\n", '-');
  if (product->preset)
    lw_choose_export_folder (GTK_WINDOW (self), folder, name, export_to);
  else
    lw_choose_file (GTK_WINDOW (self), _ ("Export To"), beside, name,
                    lw_export_choices_format (self->choices)->extension, lw_export_has_extension,
                    export_to);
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
  g_clear_pointer (&self->shown, lw_world_unref);
  g_clear_pointer (&self->last_path, g_free);
  G_OBJECT_CLASS (lw_export_dialog_parent_class)->dispose (object);
}

static void
lw_export_dialog_class_init (LwExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  GTK_WINDOW_CLASS (class)->close_request = close_request;
  g_type_ensure (lw_export_choices_get_type ());
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/landwright/Landwright/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, choices);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, LwExportDialog, go);
  gtk_widget_class_bind_template_callback (widget_class, on_go);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
lw_export_dialog_init (LwExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_swapped (self->choices, "changed", G_CALLBACK (refresh), self);
}

LwExportDialog *
lw_export_dialog_new (GtkWindow *parent, LwSession *session)
{
  LwExportDialog *self = g_object_new (lw_export_dialog_get_type (), "transient-for", parent, NULL);
  self->session = g_object_ref (session);
  return self;
}

/* Choices that were made but not yet used stay, unless the document's own have changed since. */
static void
show_choices (LwExportDialog *self, gboolean afresh)
{
  const LwWorld *world = lw_session_world (self->session);
  gboolean keep = !afresh && self->shown && self->shown->exporting == world->exporting;
  g_autoptr (LwWorld) kept = keep ? lw_export_choices_apply (self->choices, world) : NULL;
  if (kept && lw_export_choices_format (self->choices))
    lw_set_text (&kept->exporting->settings, "to",
                 lw_export_choices_format (self->choices)->extension);
  lw_export_choices_show (self->choices, kept ? kept : world);
  g_clear_pointer (&self->shown, lw_world_unref);
  self->shown = lw_world_ref (world);
}

void
lw_export_dialog_present (LwExportDialog *self, LwBox view, LwMapStyle style, gboolean again)
{
  const LwWorld *world = lw_session_world (self->session);
  g_autofree char *path =
      again ? lw_export_recall_path (world->exporting, self->session->path) : NULL;
  lw_export_choices_set_view (self->choices, lw_box_clip (view, lw_world_box (world)), style);
  if (!self->running)
    show_choices (self, path != NULL);
  gtk_window_present (GTK_WINDOW (self));
  if (!path || !gtk_widget_get_sensitive (self->go))
    return;
  if (g_strcmp0 (path, self->last_path) == 0)
    export_to (GTK_WINDOW (self), path);
  else
    lw_confirm_export_path (GTK_WINDOW (self), path, export_to);
}
