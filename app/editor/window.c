#include "app/editor/history/history-panel.h"
#include "app/editor/panels/panels.h"
#include "app/editor/panels/toast.h"
#include "app/editor/tools/tools.h"
#include "app/editor/window-private.h"

G_DEFINE_FINAL_TYPE (LwEditor, lw_editor, ADW_TYPE_APPLICATION_WINDOW)

static void
show_step (LwEditor *self, const char *action, GtkWidget *button, const char *verb,
           const char *step)
{
  g_autofree char *tip = step ? g_strdup_printf ("%s: %s", verb, step) : g_strdup (verb);
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), action)), step != NULL);
  gtk_widget_set_tooltip_text (button, tip);
}

static void
on_changed (LwEditor *self)
{
  LwSession *session = self->session;
  LwBox box = lw_world_box (lw_session_world (session));
  g_autofree char *name = lw_session_title (session);
  g_autofree char *title =
      g_strconcat (lw_history_is_modified (session->history) ? "• " : "", name, NULL);
  g_autofree char *size =
      g_strdup_printf (_ ("%.4g × %.4g km · seed %.0f"), box.x1 / 1000, box.y1 / 1000,
                       lw_get (&lw_session_world (session)->settings, "seed"));
  g_autofree char *window_title = g_strconcat (title, " – Landwright", NULL);
  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, size);
  gtk_window_set_title (GTK_WINDOW (self), window_title);
  gtk_label_set_text (self->hint, _ (session->tool->hint));
  show_step (self, "undo", self->undo, _ ("Undo"), lw_history_undo_label (session->history));
  show_step (self, "redo", self->redo, _ ("Redo"), lw_history_redo_label (session->history));
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "tool")),
      g_variant_new_string (session->tool->name));

  /* A new selection or tool brings its settings to the front, unless it came from a problem. */
  LwHash focus = lw_hash_text (lw_hash_text (0, session->tool->name), session->selected)
                 ^ (guintptr) session->picked;
  if (focus != self->focus && (session->selected || session->picked || session->tool->kind)
      && gtk_stack_get_visible_child (self->pages) != GTK_WIDGET (self->problems))
    gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->inspector));
  if (focus != self->focus)
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->inspector), 0);
  self->focus = focus;
}

static void
on_status (LwEditor *self)
{
  const LwPlan *plan = lw_generator_plan (self->session->generator);
  gboolean busy =
      lw_generator_is_busy (self->session->generator) || lw_map_view_is_busy (self->map);
  LwVec at;
  g_autofree char *place =
      plan && lw_map_view_get_pointer (self->map, &at)
          ? g_strdup_printf (_ ("%.0f, %.0f · %.1f m"), at.x, at.y, lw_plan_height_at (plan, at))
          : NULL;
  gtk_label_set_text (self->place, place ? place : "");
  gtk_label_set_text (self->state, busy ? _ ("Working…") : _ ("Ready"));
}

/* Apart from on_status(), which runs inside pointer events: a new title replaces the tab's label,
 * and GTK crashes if the pointer is just crossing into that. */
static void
on_generated (LwEditor *self)
{
  const LwPlan *plan = lw_generator_plan (self->session->generator);
  on_status (self);
  if (!plan || plan->draft)
    return;
  g_autoptr (GPtrArray) lost =
      lw_pictures_list_failed (self->session->pictures, lw_session_world (self->session));
  guint count = plan->problems->len + lost->len + self->session->warnings->len;
  g_autofree char *problems =
      count ? g_strdup_printf (_ ("Problems (%u)"), count) : g_strdup (_ ("Problems"));
  if (!g_str_equal (problems, gtk_stack_page_get_title (self->problems_page)))
    gtk_stack_page_set_title (self->problems_page, problems);
  gtk_stack_page_set_needs_attention (
      self->problems_page, lw_problems_count (plan->problems, LW_CONFLICT) + lost->len > 0);
}

static void
on_pin (LwEditor *self)
{
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->problems));
}

static void
on_message (LwEditor *self, const char *message)
{
  lw_toast_show (self->toasts, message);
}

static void
dispose (GObject *object)
{
  LwEditor *self = LW_EDITOR (object);
  if (self->session)
    {
      g_signal_handlers_disconnect_by_data (self->session, self);
      g_signal_handlers_disconnect_by_data (self->session->generator, self);
      g_signal_handlers_disconnect_by_data (self->session->pictures, self);
      g_signal_handlers_disconnect_by_data (self->map, self);
      lw_generator_reset (self->session->generator);
    }
  if (self->locking)
    lw_locking_cancel (self->locking);
  g_clear_object (&self->locking);
  lw_editor_stop_drafts (self, FALSE);
  lw_editor_stop_imports (self);
  g_cancellable_cancel (self->connecting);
  g_clear_object (&self->connecting);
  if (self->export)
    gtk_window_destroy (GTK_WINDOW (g_steal_pointer (&self->export)));
  G_OBJECT_CLASS (lw_editor_parent_class)->dispose (object);
  g_clear_object (&self->session);
  g_clear_pointer (&self->then_argument, g_free);
}

static void
lw_editor_class_init (LwEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  g_type_ensure (lw_map_view_get_type ());
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/landwright/Landwright/window.ui");
#define BIND(name) gtk_widget_class_bind_template_child (widget_class, LwEditor, name)
  BIND (title);
  BIND (toasts);
  BIND (map);
  BIND (tools);
  BIND (inspector);
  BIND (world);
  BIND (problems);
  BIND (layers);
  BIND (history);
  BIND (trouble_bar);
  BIND (trouble);
  BIND (pages);
  BIND (problems_page);
  BIND (hint);
  BIND (place);
  BIND (state);
  BIND (undo);
  BIND (redo);
  BIND (templates);
  BIND (styles);
#undef BIND
}

static void
lw_editor_init (LwEditor *self)
{
  LwSession *session = self->session = lw_session_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  lw_editor_add_file_actions (self);
  lw_editor_add_import_actions (self);
  lw_editor_add_connect_action (self);
  lw_editor_add_edit_actions (self);
  lw_editor_add_level_action (self);
  lw_editor_add_explore_actions (self);
  lw_editor_add_actions (self);
  lw_editor_start_drafts (self);
  lw_map_view_attach (self->map, session);
  adw_bin_set_child (self->layers, lw_layer_panel_new (session));
  adw_bin_set_child (self->history, lw_history_panel_new (session, self->map));
  gtk_scrolled_window_set_child (self->tools, lw_toolbox_new (lw_tools));
  gtk_scrolled_window_set_child (self->inspector, lw_inspector_new (session));
  gtk_scrolled_window_set_child (self->world, lw_world_panel_new (session));
  gtk_scrolled_window_set_child (self->problems, lw_problem_panel_new (session, self->map));
  g_signal_connect_swapped (session, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (session, "message", G_CALLBACK (on_message), self);
  g_signal_connect_swapped (session->generator, "changed", G_CALLBACK (on_generated), self);
  g_signal_connect_swapped (session->pictures, "changed", G_CALLBACK (on_generated), self);
  g_signal_connect_swapped (self->map, "status", G_CALLBACK (on_status), self);
  g_signal_connect_swapped (self->map, "pin", G_CALLBACK (on_pin), self);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->map));
}

LwEditor *
lw_editor_new (GtkApplication *application)
{
  return g_object_new (lw_editor_get_type (), "application", application, NULL);
}
