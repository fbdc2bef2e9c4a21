/* Follows the explorer, and shows it. */
#include "app/editor/explore/notes.h"
#include "app/editor/explore/window-private.h"
#include "app/editor/panels/option-list.h"
#include "app/editor/panels/panels.h"
#include "app/editor/panels/side-window.h"
#include "app/editor/panels/toast.h"

G_DEFINE_FINAL_TYPE (LwExploreWindow, lw_explore_window, ADW_TYPE_WINDOW)

static gboolean
is_complete (LwExplorer *explorer)
{
  guint made = 0, wanted = 0;
  lw_explorer_count (explorer, &made, &wanted);
  return made >= wanted && lw_explorer_untested (explorer) < 0;
}

static void
show_state (LwExploreWindow *self)
{
  LwExplorer *explorer = self->explorer;
  guint made = 0, wanted = 0;
  lw_explorer_count (explorer, &made, &wanted);
  gboolean complete = is_complete (explorer);
  g_autofree char *count = complete ? g_strdup_printf (_ ("%u samples"), made)
                           : explorer->paused || explorer->held
                               ? g_strdup_printf (_ ("Paused at %u of %u"), made, wanted)
                           : made < wanted ? g_strdup_printf (_ ("%u of %u samples"), made, wanted)
                                           : g_strdup (_ ("Testing parameters…"));
  const char *verb = complete ? _ ("More") : explorer->paused ? _ ("Go On") : _ ("Pause");
  gtk_label_set_text (self->state,
                      explorer->now->series[LW_OVER_SEEDS]->prepared ? count : _ ("Preparing…"));
  gtk_progress_bar_set_fraction (self->progress, (double) made / wanted);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), !complete);
  if (g_strcmp0 (verb, gtk_button_get_label (self->pause)) != 0)
    gtk_button_set_label (self->pause, verb);
}

static void
show_form (LwExploreWindow *self)
{
  LwSubject *subject = self->explorer->now->subject;
  g_autoptr (GStrvBuilder) others = g_strv_builder_new ();
  for (const LwParam *param = subject->recipe.settings.params; param->name; param++)
    if (!lw_subject_knob (subject, param->name))
      g_strv_builder_add (others, param->name);
  g_auto (GStrv) hidden = g_strv_builder_end (others);
  const LwSettings *settings = lw_explorer_settings (self->explorer);
  LwHash wanted =
      lw_settings_hash (settings, lw_hash_text (self->explorer->now->key, subject->maker->name));
  /* Showing them again for each batch of samples would wipe out what is being typed. */
  if (wanted != self->in_form)
    lw_form_show (self->form, settings, (const char *const *) hidden);
  self->in_form = wanted;
  gtk_widget_set_sensitive (GTK_WIDGET (self->form), !lw_explorer_is_locked (self->explorer));
  lw_notes_show_all (self->explorer->session, subject->maker, self->explorer->topic.id, self->form);
}

static void
show_maker (LwExploreWindow *self, const LwMaker *maker)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);
  for (const LwMetric *metric = maker->metrics; metric->name; metric++)
    gtk_string_list_append (labels, _ (metric->label));
  self->maker = maker;
  self->showing = TRUE;
  g_object_set (self->across, "model", labels, "selected", 0, NULL);
  g_object_set (self->up, "model", labels, "selected", lw_maker_count_metrics (maker) > 1, NULL);
  self->showing = FALSE;
  adw_window_title_set_subtitle (self->title, _ (maker->help));
}

/* FALSE if there is nothing to explore, which the window then says. */
static gboolean
show_page (LwExploreWindow *self)
{
  const LwExplorer *explorer = self->explorer;
  const char *fault = explorer->now ? explorer->now->series[LW_OVER_SEEDS]->fault : NULL;
  gboolean present = explorer->now && !fault;
  GtkWidget *page =
      present ? gtk_widget_get_first_child (GTK_WIDGET (self->pages)) : GTK_WIDGET (self->absence);
  if (!present)
    {
      gboolean is_there =
          lw_topic_feature (&explorer->topic, lw_session_world (explorer->session), NULL) != NULL;
      g_autofree char *sentence = lw_sentence_of (fault      ? fault
                                                  : is_there ? _ ("Tick its layer to explore it.")
                                                             : _ ("Undo brings it back."));
      g_autofree char *markup = g_markup_escape_text (sentence, -1);
      g_object_set (self->absence, "description", markup, "title",
                    fault      ? _ ("This Cannot Be Explored")
                    : is_there ? _ ("This Is Not Generated")
                               : _ ("This Is No Longer in the World"),
                    NULL);
    }
  if (page != gtk_stack_get_visible_child (self->pages))
    {
      gtk_window_set_focus (GTK_WINDOW (self), NULL);
      gtk_stack_set_visible_child (self->pages, page);
      gtk_widget_grab_focus (present ? GTK_WIDGET (self->plot) : page);
    }
  return present;
}

static void
refresh (LwExploreWindow *self)
{
  const LwMaker *maker = self->explorer->topic.maker;
  if (!self->explorer->now)
    {
      lw_range_view_show (self->plot, &(LwRangeScene){ 0 });
      lw_sample_view_show (self->sample, NULL);
    }
  if (maker && maker != self->maker)
    show_maker (self, maker);
  if (!maker || !show_page (self))
    return;
  show_state (self);
  show_form (self);
  lw_explore_window_show_plot (self);
}

static void
show_topics (LwExploreWindow *self)
{
  const LwTopic *topic = &self->explorer->topic;
  if (!topic->maker || self->choosing)
    return;
  g_autoptr (GPtrArray) options =
      lw_topic_options (lw_session_world (self->explorer->session), topic);
  g_autofree char *code = lw_topic_code (topic->maker, topic->id);
  self->showing = TRUE;
  lw_option_list_show (self->topics, options, code);
  self->showing = FALSE;
}

static void
on_topic (LwExploreWindow *self)
{
  const char *id = NULL, *code = lw_option_list_chosen (self->topics);
  if (self->showing || !code)
    return;
  const LwMaker *maker = lw_topic_decode (code, &id);
  self->choosing = TRUE;
  lw_explorer_open (self->explorer, maker, id);
  self->choosing = FALSE;
}

static void
on_ranges (LwExploreWindow *self)
{
  lw_explorer_show_ranges (self->explorer, !gtk_toggle_button_get_active (self->parameters_only),
                           !gtk_toggle_button_get_active (self->seeds_only));
}

static void
on_pause (LwExploreWindow *self)
{
  if (is_complete (self->explorer))
    lw_explorer_want_more (self->explorer);
  else
    lw_explorer_pause (self->explorer, !self->explorer->paused);
}

static void
on_edited (const LwParam *param, double number, const char *text, gpointer data)
{
  lw_explorer_edit (LW_EXPLORE_WINDOW (data)->explorer, param, number);
}

static void
on_message (LwExploreWindow *self, const char *message)
{
  if (gtk_window_is_active (GTK_WINDOW (self)))
    lw_toast_show (self->toasts, message);
}

/* Nothing is kept or worked on while it is closed. */
static void
forget (LwExploreWindow *self)
{
  lw_explorer_open (self->explorer, NULL, NULL);
}

/* Widgets that go would report edits. */
static void
dispose (GObject *object)
{
  LwExploreWindow *self = LW_EXPLORE_WINDOW (object);
  if (self->explorer)
    {
      gpointer sources[] = { self,        self->explorer->session,
                             self->tuner, self->plot,
                             self->side,  self->topics,
                             self->up,    self->across };
      forget (self);
      for (guint i = 0; i < G_N_ELEMENTS (sources); i++)
        g_signal_handlers_disconnect_by_data (sources[i], self);
    }
  G_OBJECT_CLASS (lw_explore_window_parent_class)->dispose (object);
  g_clear_object (&self->tuner);
  g_clear_object (&self->explorer);
}

static void
lw_explore_window_class_init (LwExploreWindowClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  g_type_ensure (lw_range_view_get_type ());
  g_type_ensure (lw_sample_view_get_type ());
  gtk_widget_class_set_template_from_resource (widget,
                                               "/org/landwright/Landwright/explore-window.ui");
#define BIND(name) gtk_widget_class_bind_template_child (widget, LwExploreWindow, name)
  BIND (title);
  BIND (toasts);
  BIND (topic_place);
  BIND (form_place);
  BIND (tune_place);
  BIND (across);
  BIND (up);
  BIND (pages);
  BIND (side);
  BIND (absence);
  BIND (seeds_only);
  BIND (parameters_only);
  BIND (close_up);
  BIND (adopting);
  BIND (aiming);
  BIND (state);
  BIND (caption);
  BIND (hint);
  BIND (progress);
  BIND (pause);
  BIND (plot);
  BIND (sample);
#undef BIND
  gtk_widget_class_bind_template_callback (widget, lw_explore_window_show_plot);
  gtk_widget_class_bind_template_callback (widget, lw_explore_window_show_sample);
  gtk_widget_class_bind_template_callback (widget, lw_explore_window_choose);
  gtk_widget_class_bind_template_callback (widget, on_ranges);
  gtk_widget_class_bind_template_callback (widget, on_pause);
  gtk_widget_class_bind_template_callback (widget, lw_explore_window_follow_aiming);
}

static void
lw_explore_window_init (LwExploreWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->topics = GTK_DROP_DOWN (lw_option_list_new ());
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->topics), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("What to Explore"), -1);
  /* The header has room for whole titles. */
  gtk_drop_down_set_factory (self->topics, gtk_drop_down_get_list_factory (self->topics));
  adw_bin_set_child (self->topic_place, GTK_WIDGET (self->topics));
  self->form = LW_FORM (lw_form_new (on_edited, self));
  lw_form_unfold (self->form);
  adw_bin_set_child (self->form_place, GTK_WIDGET (self->form));
}

static LwExploreWindow *
make_window (GtkApplicationWindow *editor, LwSession *session)
{
  LwExploreWindow *self = g_object_new (lw_explore_window_get_type (), NULL);
  self->explorer = lw_explorer_new (session);
  self->tuner = lw_tuner_new (self->explorer);
  GtkWidget *panel = lw_tune_panel_new (self->tuner);
  self->aims = lw_tune_panel_form (LW_TUNE_PANEL (panel));
  adw_bin_set_child (self->tune_place, panel);
  lw_side_window_attach (GTK_WINDOW (self), editor);
  g_object_connect (session, "swapped-signal::changed", show_topics, self, "swapped-signal::opened",
                    gtk_window_close, self, "swapped-signal::message", on_message, self, NULL);
  /* The tuner passes the explorer's changes on, once it has followed them. */
  g_signal_connect_swapped (self->tuner, "changed", G_CALLBACK (refresh), self);
  g_signal_connect_swapped (self->aims, "edited", G_CALLBACK (lw_explore_window_show_plot), self);
  g_signal_connect_swapped (self->topics, "notify::selected", G_CALLBACK (on_topic), self);
  g_signal_connect_swapped (self->side, "notify::visible-child",
                            G_CALLBACK (lw_explore_window_follow_side), self);
  g_signal_connect (self, "hide", G_CALLBACK (forget), self);
  return self;
}

void
lw_explore_window_present (GtkApplicationWindow *editor, LwSession *session, const LwMaker *maker,
                           const char *id)
{
  LwExploreWindow *self = g_object_get_data (G_OBJECT (editor), "explore-window");
  if (!self)
    {
      self = make_window (editor, session);
      g_object_set_data (G_OBJECT (editor), "explore-window", self);
    }
  lw_explorer_open (self->explorer, maker, id);
  show_topics (self);
  gtk_window_present (GTK_WINDOW (self));
}
