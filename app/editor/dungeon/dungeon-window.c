#include "app/editor/dungeon/window-private.h"
#include "app/editor/panels/side-window.h"
#include "app/editor/panels/toast.h"

G_DEFINE_FINAL_TYPE (LwDungeonWindow, lw_dungeon_window, ADW_TYPE_WINDOW)

static void
show_title (LwDungeonWindow *self)
{
  const LwFeature *feature = self->session->feature;
  const LwSettings *settings = &feature->settings;
  gboolean modified = lw_history_is_modified (self->session->document->history);
  g_autofree char *title = g_strconcat (modified ? "• " : "", lw_feature_title (feature), NULL);
  g_autofree char *window_title = g_strdup_printf (_ ("%s – Dungeon"), title);
  g_autofree char *about = g_strdup_printf (
      _ ("%s · %d × %d tiles · seed %.0f"),
      _ (lw_settings_find (settings, "method")->choices[lw_get_int (settings, "method")].label),
      lw_get_int (settings, "columns"), lw_get_int (settings, "rows"), lw_get (settings, "seed"));
  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, about);
  if (g_strcmp0 (window_title, gtk_window_get_title (GTK_WINDOW (self))) != 0)
    gtk_window_set_title (GTK_WINDOW (self), window_title);
}

static void
show_step (GtkWidget *button, const char *verb, const char *step)
{
  g_autofree char *tip = step ? g_strdup_printf ("%s: %s", verb, step) : g_strdup (verb);
  gtk_widget_set_tooltip_text (button, tip);
}

static void
show_problem_count (LwDungeonWindow *self)
{
  const LwDungeon *plan = lw_planner_plan (self->session->planner);
  guint count = plan ? plan->faults->len : 0;
  gboolean conflict = FALSE;
  for (guint i = 0; i < count; i++)
    conflict |= g_array_index (plan->faults, LwFault, i).is_conflict;
  g_autofree char *title =
      count ? g_strdup_printf (_ ("Problems (%u)"), count) : g_strdup (_ ("Problems"));
  if (!g_str_equal (title, gtk_stack_page_get_title (self->problems_page)))
    gtk_stack_page_set_title (self->problems_page, title);
  gtk_stack_page_set_needs_attention (self->problems_page, conflict);
}

/* A new selection or tool brings its settings to the front, unless problems are being mended. */
static void
bring_up_subject (LwDungeonWindow *self)
{
  const LwDungeonSession *session = self->session;
  gboolean kit = session->tool->kind == &lw_part_piece;
  LwHash subject =
      lw_hash_text (session->selected && !kit ? lw_part_hash (session->selected, 0) : 0,
                    session->tool->face.name);
  if (subject != self->subject && (session->selected || session->tool != lw_dungeon_tools)
      && gtk_stack_get_visible_child (self->pages) != GTK_WIDGET (self->problems))
    gtk_stack_set_visible_child_name (self->pages, kit ? "kit" : "inspector");
  self->subject = subject;
}

static void
on_changed (LwDungeonWindow *self)
{
  const LwDungeonSession *session = self->session;
  show_step (self->undo, _ ("Undo"), lw_history_undo_label (session->document->history));
  show_step (self->redo, _ ("Redo"), lw_history_redo_label (session->document->history));
  lw_dungeon_window_update_actions (self);
  gboolean was_there = gtk_stack_get_visible_child (self->presence) == self->body;
  if (was_there && !session->feature)
    gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_stack_set_visible_child_name (self->presence, session->feature ? "there" : "gone");
  if (!session->feature)
    return;
  if (!was_there)
    gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->view));
  show_title (self);
  show_problem_count (self);
  bring_up_subject (self);
  gtk_label_set_text (self->hint,
                      session->tour
                          ? _ ("Walk with the arrow keys or W, A, S and D. R restarts, and Escape "
                               "goes back to editing.")
                          : _ (session->tool->face.hint));
  gtk_label_set_text (self->state,
                      lw_planner_is_busy (session->planner) ? _ ("Working…") : _ ("Ready"));
}

static void
on_pointed (LwDungeonWindow *self)
{
  const LwDungeon *plan = self->session->tour ? self->session->tour->shown : self->session->shown;
  g_autoptr (GString) place = g_string_new (NULL);
  LwSquare at;
  if (lw_dungeon_view_get_pointer (self->view, &at) && lw_dungeon_holds (plan, at))
    {
      const LwProp *prop = lw_dungeon_prop_at (plan, at);
      g_autofree char *what = prop ? lw_prop_caption (prop)
                                   : g_strdup (_ (lw_tile_types[lw_dungeon_tile (plan, at)].label));
      int stage = plan->stages[lw_dungeon_index (plan, at)];
      g_string_printf (place, "%d, %d · %s", at.x, at.y, what);
      if (stage != LW_NO_STAGE && lw_dungeon_find_prop (self->session->shown, LW_PROP_GATE))
        g_string_append_printf (place, _ (" · stage %d"), stage + 1);
    }
  gtk_label_set_text (self->place, place->str);
}

static void
show_problems (LwDungeonWindow *self)
{
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->problems));
}

static void
show_inspector (LwDungeonWindow *self)
{
  gtk_stack_set_visible_child_name (self->pages, "inspector");
}

static void
on_message (LwDungeonWindow *self, const char *message)
{
  lw_toast_show (self->toasts, message);
}

/* It is kept for the next dungeon, and makes no plans meanwhile. */
static gboolean
on_close_request (LwDungeonWindow *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->view)); /* which enters a number still being typed */
  gtk_widget_hide (GTK_WIDGET (self));
  lw_dungeon_session_open (self->session, NULL);
  return GDK_EVENT_STOP;
}

static void
on_opened (LwDungeonWindow *self)
{
  lw_dungeon_session_open (self->session, NULL);
  gtk_widget_hide (GTK_WIDGET (self));
}

static void
dispose (GObject *object)
{
  LwDungeonWindow *self = LW_DUNGEON_WINDOW (object);
  g_signal_handlers_disconnect_by_data (self->session, self);
  if (self->view)
    g_signal_handlers_disconnect_by_data (g_steal_pointer (&self->view), self);
  lw_dungeon_session_open (self->session, NULL);
  G_OBJECT_CLASS (lw_dungeon_window_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  g_object_unref (LW_DUNGEON_WINDOW (object)->session);
  g_object_unref (LW_DUNGEON_WINDOW (object)->actions);
  G_OBJECT_CLASS (lw_dungeon_window_parent_class)->finalize (object);
}

static void
lw_dungeon_window_class_init (LwDungeonWindowClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (lw_dungeon_view_get_type ());
  gtk_widget_class_set_template_from_resource (widget,
                                               "/org/landwright/Landwright/dungeon-window.ui");
#define BIND(name) gtk_widget_class_bind_template_child (widget, LwDungeonWindow, name)
  BIND (title);
  BIND (undo);
  BIND (redo);
  BIND (body);
  BIND (presence);
  BIND (pages);
  BIND (left);
  BIND (inspector);
  BIND (verdict);
  BIND (layers);
  BIND (toasts);
  BIND (view);
  BIND (settings);
  BIND (problems);
  BIND (kit);
  BIND (problems_page);
  BIND (hint);
  BIND (place);
  BIND (state);
#undef BIND
}

static void
lw_dungeon_window_init (LwDungeonWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
add_panels (LwDungeonWindow *self)
{
  LwDungeonSession *session = self->session;
  g_autoptr (GPtrArray) tools = g_ptr_array_new ();
  for (const LwDungeonTool *tool = lw_dungeon_tools; tool->face.name; tool++)
    g_ptr_array_add (tools, (gpointer) &tool->face);
  g_ptr_array_add (tools, NULL);
  GtkWidget *inspector = lw_dungeon_inspector_new (session),
            *alternatives = lw_dungeon_alternatives_new (session);
  g_object_bind_property (alternatives, "visible", inspector, "visible", G_BINDING_INVERT_BOOLEAN);
  gtk_box_append (self->inspector, inspector);
  gtk_box_append (self->inspector, alternatives);
  gtk_box_append (self->left, lw_toolbox_new ((const LwTool *const *) tools->pdata));
  gtk_box_append (self->left, lw_dungeon_stages_new (session));
  adw_bin_set_child (self->verdict, lw_dungeon_verdict_new (session));
  adw_bin_set_child (self->layers, lw_dungeon_layers_new (session));
  gtk_scrolled_window_set_child (self->settings, lw_dungeon_settings_new (session));
  gtk_scrolled_window_set_child (self->problems, lw_dungeon_faults_new (session, self->view));
  gtk_scrolled_window_set_child (self->kit, lw_dungeon_kit_new (session));
}

static LwDungeonWindow *
make_window (GtkApplicationWindow *editor, LwSession *document)
{
  LwDungeonWindow *self = g_object_new (lw_dungeon_window_get_type (), NULL);
  lw_side_window_attach (GTK_WINDOW (self), editor);
  self->session = lw_dungeon_session_new (document);
  lw_dungeon_view_attach (self->view, self->session);
  lw_dungeon_window_add_actions (self, editor);
  add_panels (self);
  g_object_connect (self->session, "swapped-signal::changed", on_changed, self,
                    "swapped-signal::message", on_message, self, "swapped-signal::reroll",
                    show_inspector, self, NULL);
  g_object_connect (self->view, "swapped-signal::pointed", on_pointed, self, "swapped-signal::pin",
                    show_problems, self, NULL);
  g_signal_connect (self, "close-request", G_CALLBACK (on_close_request), NULL);
  g_signal_connect_object (document, "opened", G_CALLBACK (on_opened), self, G_CONNECT_SWAPPED);

  return self;
}

void
lw_dungeon_window_present (GtkApplicationWindow *editor, LwSession *session, const char *id)
{
  LwDungeonWindow *self = g_object_get_data (G_OBJECT (editor), "dungeon-window");
  if (!self)
    {
      self = make_window (editor, session);
      g_object_set_data (G_OBJECT (editor), "dungeon-window", self);
    }
  if (g_strcmp0 (id, self->session->id) != 0)
    gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->settings));
  lw_dungeon_session_open (self->session, id);
  gtk_window_present (GTK_WINDOW (self));
}
