/* Follows the document and the plan, and shows them. */
#include "agents/arenas/stored.h"
#include "app/editor/arena/arena-window-private.h"
#include "app/editor/panels/panels.h"
#include "app/editor/panels/side-window.h"
#include "app/editor/panels/toast.h"

#define FIRST_ACROSS LW_AIM_BASE_DISTANCE
#define FIRST_UP LW_AIM_PATH_OVERLAP

G_DEFINE_FINAL_TYPE (LwArenaWindow, lw_arena_window, ADW_TYPE_WINDOW)

const LwFeature *
lw_arena_window_feature (LwArenaWindow *self, guint *layer)
{
  const LwFeature *feature =
      self->id ? lw_world_find (lw_session_world (self->session), self->id, layer) : NULL;
  return feature && feature->kind == &lw_kind_arena ? feature : NULL;
}

static gboolean
is_locked (LwArenaWindow *self)
{
  guint layer = 0;
  return lw_arena_window_feature (self, &layer)
         && lw_get_int (&lw_world_layer (lw_session_world (self->session), layer)->settings,
                        "locked");
}

void
lw_arena_window_say (LwArenaWindow *self, const char *message)
{
  lw_toast_show (self->toasts, message);
}

static void
on_message (LwArenaWindow *self, const char *message)
{
  if (gtk_window_is_active (GTK_WINDOW (self)))
    lw_arena_window_say (self, message);
}

static void
show_caption (LwArenaWindow *self, const LwFront *front, int pointed, gboolean is_adopted)
{
  g_autofree char *numbered = pointed < 0 ? NULL
                                          : g_strdup_printf (pointed == (int) front->choice
                                                                 ? _ ("Map %d of %u, the Default")
                                                                 : _ ("Map %d of %u"),
                                                             pointed + 1, front->layouts->len);
  gboolean hopeless = front && front->layouts->len == 0;
  gtk_label_set_text (self->caption, numbered        ? numbered
                                     : self->adopted ? self->is_stored ? _ ("The Adopted Map")
                                                                       : _ ("The Default Map")
                                     : hopeless ? _ ("No Map Fits")
                                                     : _ ("The Ground"));
  gtk_label_set_text (
      self->hint, is_locked (self)          ? _ ("Its layer is locked")
                  : numbered && !is_adopted ? _ ("Click or press Enter to adopt it")
                  : numbered                ? _ ("This one is adopted")
                  : self->adopted ? _ ("Drag a base or a resource. Double-click a base to pin it.")
                  : hopeless      ? _ ("Try a larger outline, on ground that is dry and gentle")
                                  : "");
}

const LwLayout *
lw_arena_window_shown (LwArenaWindow *self)
{
  const LwFront *front = lw_searcher_front (self->searcher);
  int pointed = front ? lw_front_plot_pointed (self->plot) : -1;
  return pointed < 0 || lw_arena_window_has_adopted (self, front->layouts->pdata[pointed])
             ? self->adopted
             : front->layouts->pdata[pointed];
}

static void
show_map (LwArenaWindow *self)
{
  const LwFront *front = lw_searcher_front (self->searcher);
  int pointed = front ? lw_front_plot_pointed (self->plot) : -1;
  const LwLayout *layout = lw_arena_window_shown (self);
  lw_arena_view_show (self->view, self->ground, layout, !is_locked (self));
  lw_scores_show (self->scores, layout, self->adopted);
  show_caption (self, front, pointed, layout == self->adopted && self->is_stored);
}

static void
enable (LwArenaWindow *self, const char *action, gboolean enabled)
{
  g_object_set (g_action_map_lookup_action (G_ACTION_MAP (self->actions), action), "enabled",
                enabled, NULL);
}

static void
show_search (LwArenaWindow *self)
{
  const LwFront *front = lw_searcher_front (self->searcher);
  gboolean busy = lw_searcher_is_busy (self->searcher);
  guint count = front ? front->layouts->len : 0;
  g_autofree char *found =
      g_strdup_printf (ngettext ("%u map found", "%u maps found", count), count);
  gtk_label_set_text (self->state, busy    ? _ ("Searching…")
                                   : front ? found
                                   : lw_searcher_is_stopped (self->searcher)
                                       ? _ ("The search was stopped")
                                       : _ ("Waiting for the ground…"));
  if (!busy && gtk_widget_is_focus (self->stop))
    gtk_widget_grab_focus (GTK_WIDGET (self->plot));
  gtk_widget_set_visible (self->stop, busy);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), busy);
  gtk_progress_bar_set_fraction (self->progress, lw_searcher_progress (self->searcher));
  lw_front_plot_show (self->plot, front, self->adopted);
  show_map (self);
}

static void
show_problems (LwArenaWindow *self)
{
  lw_list_box_clear (self->problems);
  for (guint i = 0; self->plan && i < self->plan->problems->len; i++)
    {
      const LwProblem *problem = self->plan->problems->pdata[i];
      gboolean conflict = problem->level == LW_CONFLICT;
      if (!g_strv_contains ((const char *const *) problem->features, self->id))
        continue;
      GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
      gtk_box_append (
          row,
          g_object_new (GTK_TYPE_IMAGE, "icon-name",
                        conflict ? "dialog-warning-symbolic" : "dialog-information-symbolic",
                        "css-classes", (const char *[]){ conflict ? "error" : "dim-label", NULL },
                        "tooltip-text", conflict ? _ ("Conflict") : _ ("Note"), NULL));
      gtk_box_append (row, g_object_new (GTK_TYPE_LABEL, "label", problem->message, "xalign", 0.F,
                                         "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                         "css-classes", (const char *[]){ "caption", NULL }, NULL));
      gtk_list_box_append (self->problems,
                           g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", row, "activatable", FALSE,
                                         "focusable", FALSE, NULL));
    }
  gtk_widget_set_visible (self->problem_scroller,
                          gtk_list_box_get_row_at_index (self->problems, 0) != NULL);
}

static LwHash
world_seed (const LwWorld *world)
{
  return lw_run_start (world, FALSE, &(LwJob){ 0 }, NULL).seed;
}

static gboolean
share_outline (const LwFeature *a, const LwFeature *b)
{
  return a->points->len == b->points->len
         && memcmp (a->points->data, b->points->data, a->points->len * sizeof (LwVec)) == 0;
}

/* The ground is the plan's, but the map is the document's, so an edit shows before the plan has
 * caught up with it. */
static void
take_arena (LwArenaWindow *self, const LwArena *arena, const LwFeature *feature)
{
  g_clear_pointer (&self->ground, lw_arena_ground_unref);
  g_clear_pointer (&self->adopted, lw_layout_unref);
  if (!arena || !feature || !share_outline (feature, arena->ground->feature))
    return;
  self->ground = lw_arena_ground_with (arena->ground, feature);
  /* A plan leaves out the stored map of an arena whose size cannot be played. */
  if (arena->layout || !lw_arena_has_layout (arena->ground->feature))
    self->adopted = lw_arena_stored_layout (self->ground);
  self->is_stored = self->adopted != NULL;
  if (!self->adopted && arena->layout && !arena->is_stored
      && lw_arena_search_key (arena->ground, world_seed (self->plan->world))
             == lw_arena_search_key (self->ground, world_seed (lw_session_world (self->session))))
    self->adopted = lw_layout_ref (arena->layout);
}

void
lw_arena_window_search (LwArenaWindow *self)
{
  lw_searcher_request (self->searcher, self->ground, world_seed (lw_session_world (self->session)));
}

static void
show_page (LwArenaWindow *self, const LwFeature *feature, guint layer)
{
  const LwWorld *world = lw_session_world (self->session);
  gboolean present = feature && lw_get_int (&lw_world_layer (world, layer)->settings, "enabled");
  GtkWidget *page =
      present ? gtk_widget_get_first_child (GTK_WIDGET (self->pages)) : GTK_WIDGET (self->absence);
  if (!present)
    g_object_set (self->absence, "title",
                  feature ? _ ("This Arena Is Not Generated") : _ ("This Arena Has Been Deleted"),
                  "description",
                  feature ? _ ("Tick its layer to see it here.") : _ ("Undo brings it back."),
                  NULL);
  if (page != gtk_stack_get_visible_child (self->pages))
    {
      gtk_window_set_focus (GTK_WINDOW (self), NULL);
      gtk_stack_set_visible_child (self->pages, page);
      gtk_widget_grab_focus (present ? GTK_WIDGET (self->plot) : page);
    }
  enable (self, "search", present);
  enable (self, "export", present && self->adopted);
  if (!feature)
    return;
  g_autofree char *title = g_strdup_printf (_ ("%s – Arena"), lw_feature_title (feature));
  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, lw_feature_title (feature));
  lw_form_show (self->form, &feature->settings, NULL);
}

void
lw_arena_window_refresh (LwArenaWindow *self)
{
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;
  guint layer = 0;
  const LwFeature *feature = lw_arena_window_feature (self, &layer);
  const LwPlan *plan = lw_generator_plan (self->session->generator);
  gboolean is_new = plan && !plan->draft && plan != self->plan;
  if (is_new)
    {
      g_clear_pointer (&self->plan, lw_plan_unref);
      self->plan = lw_plan_ref (plan);
      show_problems (self);
    }
  if (is_new || !self->ground || self->ground->feature != feature)
    take_arena (self, self->plan && feature ? lw_plan_arena (self->plan, self->id) : NULL, feature);
  lw_arena_window_search (self);
  show_page (self, feature, layer);
  show_search (self);
}

/* Nothing is kept or searched for while it is closed. */
static void
forget (LwArenaWindow *self)
{
  g_clear_pointer (&self->plan, lw_plan_unref);
  take_arena (self, NULL, NULL);
  show_problems (self);
  lw_searcher_request (self->searcher, NULL, 0);
}

static void
on_opened (LwArenaWindow *self)
{
  g_clear_pointer (&self->id, g_free);
  gtk_window_close (GTK_WINDOW (self));
}

static void
on_aim (LwArenaWindow *self)
{
  guint across = gtk_drop_down_get_selected (self->across),
        up = gtk_drop_down_get_selected (self->up);
  if (across >= LW_AIMS || up >= LW_AIMS)
    return;
  gtk_label_set_text (self->across_help, _ (lw_aims[across].help));
  gtk_label_set_text (self->up_help, _ (lw_aims[up].help));
  lw_front_plot_set_aims (self->plot, across, up);
}

/* Widgets that go would report edits. */
static void
dispose (GObject *object)
{
  LwArenaWindow *self = LW_ARENA_WINDOW (object);
  if (self->searcher)
    {
      gpointer sources[] = { self, self->searcher, self->plot, self->session,
                             self->session->generator };
      for (guint i = 0; i < G_N_ELEMENTS (sources); i++)
        g_signal_handlers_disconnect_by_data (sources[i], self);
      forget (self);
    }
  g_clear_pointer (&self->id, g_free);
  g_clear_object (&self->searcher);
  g_clear_object (&self->actions);

  G_OBJECT_CLASS (lw_arena_window_parent_class)->dispose (object);
}

static void
lw_arena_window_class_init (LwArenaWindowClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  g_type_ensure (lw_arena_view_get_type ());
  g_type_ensure (lw_front_plot_get_type ());
  g_type_ensure (lw_scores_get_type ());
  gtk_widget_class_set_template_from_resource (widget,
                                               "/org/landwright/Landwright/arena-window.ui");
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, title);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, toasts);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, pages);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, absence);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, across);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, up);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, across_help);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, up_help);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, state);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, caption);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, hint);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, progress);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, stop);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, problem_scroller);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, problems);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, plot);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, view);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, scores);
  gtk_widget_class_bind_template_child (widget, LwArenaWindow, form_place);
  gtk_widget_class_bind_template_callback (widget, on_aim);
  gtk_widget_class_bind_template_callback (widget, show_map);
  gtk_widget_class_bind_template_callback (widget, lw_arena_window_adopt);
  gtk_widget_class_bind_template_callback (widget, lw_arena_window_move);
  gtk_widget_class_bind_template_callback (widget, lw_arena_window_pin);
}

static void
lw_arena_window_init (LwArenaWindow *self)
{
  g_autoptr (GtkStringList) aims = gtk_string_list_new (NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int aim = 0; aim < LW_AIMS; aim++)
    gtk_string_list_append (aims, _ (lw_aims[aim].label));
  g_object_set (self->across, "model", aims, "selected", FIRST_ACROSS, NULL);
  g_object_set (self->up, "model", aims, "selected", FIRST_UP, NULL);
  /* The focus goes to a drop-down's inner button, which GTK leaves without a name. */
  gtk_accessible_update_property (
      GTK_ACCESSIBLE (gtk_widget_get_first_child (GTK_WIDGET (self->across))),
      GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Aim Across"), -1);
  gtk_accessible_update_property (
      GTK_ACCESSIBLE (gtk_widget_get_first_child (GTK_WIDGET (self->up))),
      GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Aim Up"), -1);
  self->form = LW_FORM (lw_form_new (lw_arena_window_set, self));
  adw_bin_set_child (self->form_place, GTK_WIDGET (self->form));
  self->searcher = lw_searcher_new ();
  g_signal_connect_swapped (self->searcher, "changed", G_CALLBACK (show_search), self);
  g_signal_connect (self, "hide", G_CALLBACK (forget), self);
  lw_arena_window_add_actions (self);
}

void
lw_arena_window_present (GtkApplicationWindow *editor, LwSession *session, const char *id)
{
  LwArenaWindow *self = g_object_get_data (G_OBJECT (editor), "arena-window");
  if (!self)
    {
      self = g_object_new (lw_arena_window_get_type (), NULL);
      self->session = session;
      g_object_set_data (G_OBJECT (editor), "arena-window", self);
      lw_side_window_attach (GTK_WINDOW (self), editor);
      g_object_connect (session, "swapped-signal::changed", lw_arena_window_refresh, self,
                        "swapped-signal::opened", on_opened, self, "swapped-signal::message",
                        on_message, self, NULL);
      g_signal_connect_swapped (session->generator, "changed", G_CALLBACK (lw_arena_window_refresh),
                                self);
    }
  if (g_strcmp0 (id, self->id) != 0)
    {
      g_free (self->id);
      self->id = g_strdup (id);
      forget (self);
    }
  gtk_window_present (GTK_WINDOW (self));
  lw_arena_window_refresh (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->plot));
}
