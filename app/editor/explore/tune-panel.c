#include "app/editor/explore/tune-panel.h"

#include "app/editor/panels/panels.h"

struct _LwTunePanel
{
  GtkBox parent;
  LwTuner *tuner;
  LwTuneForm *form;
  GtkDropDown *method;
  GtkButton *start;
  GtkWidget *stop, *apply; /* Stop is apart, so that a late click on it starts nothing */
  GtkProgressBar *progress;
  GtkLabel *verdict, *detail;

  /* Whether a design has the tuned settings is too slow to ask for every batch of samples. */
  LwHash asked;
  gboolean applied;
};

G_DEFINE_FINAL_TYPE (LwTunePanel, lw_tune_panel, GTK_TYPE_BOX)

static LwTuning
aims_of (LwTunePanel *self)
{
  LwTuning aims = { .method = gtk_drop_down_get_selected (self->method) };
  lw_tune_form_read (self->form, &aims);
  return aims;
}

static gboolean
is_applied (LwTunePanel *self)
{
  const LwTuner *tuner = self->tuner;
  LwHash asked = lw_hash (tuner->explorer->now->key, 2 * tuner->tuning.seed + tuner->ended);
  if (asked != self->asked)
    self->applied = lw_tuner_is_applied (self->tuner);
  self->asked = asked;
  return self->applied;
}

static void
say (LwTunePanel *self, const char *verdict, const char *style, const char *detail)
{
  g_autofree char *sentence = lw_sentence_of (detail);
  gtk_label_set_text (self->verdict, verdict);
  gtk_widget_set_css_classes (GTK_WIDGET (self->verdict),
                              (const char *[]){ "heading", style, NULL });
  gtk_label_set_text (self->detail, sentence);
}

static void
say_result (LwTunePanel *self)
{
  const LwTuner *tuner = self->tuner;
  const LwTuned *best = &tuner->best;
  gboolean met = best->verdict == LW_TARGETS_MET, near = best->verdict == LW_TARGETS_NOT_YET;
  g_autofree char *why = lw_tuned_explain (tuner->subject, &tuner->tuning, best);
  g_autofree char *fitness = g_strdup_printf (_ ("Fitness %.3f, measured again on %u fresh seeds."),
                                              best->fitness, best->fresh_seeds);
  g_autofree char *detail = g_strjoin (" ", fitness, why, NULL);
  say (self,
       is_applied (self) && !lw_tuner_is_current (self->tuner) ? _ ("Applied")
       : met                                                   ? _ ("Targets Met")
       : !near                                                 ? _ ("Out of Reach")
       : tuner->halted                                         ? _ ("Stopped")
                                                               : _ ("Not There Yet"),
       met    ? "success"
       : near ? NULL
              : "warning",
       detail);
}

static void
say_state (LwTunePanel *self, const LwTuning *aims)
{
  LwTuner *tuner = self->tuner;
  const LwTuned *best = lw_tuner_best (tuner);
  g_autofree char *so_far =
      best ? g_strdup_printf (_ ("Fitness %.3f so far, after %u of at most %u tries."),
                              best->fitness, best->evaluations, tuner->tuning.evaluations)
           : g_strdup ("");
  if (tuner->run)
    say (self,
         tuner->halted || (best && best->evaluations >= tuner->tuning.evaluations)
             ? _ ("Measuring Again…")
             : _ ("Searching…"),
         NULL, so_far);
  else if (tuner->failure && lw_tuner_is_current (tuner))
    say (self, _ ("Nothing Found"), "warning", tuner->failure);
  else if (best || is_applied (self))
    say_result (self);
  else if (aims->target_count == 0)
    say (self, _ ("No Target Yet"), NULL,
         _ ("Set one or more, to search for settings that meet them."));
  else if (aims->varied == 0)
    say (self, _ ("Nothing May Change"), NULL, _ ("Tick at least one parameter."));
  else
    say (self, _ ("Ready to Tune"), NULL, _ ("Nothing changes until you apply what it finds."));
}

/* GTK loses the keys when the widget with the focus is disabled. */
static void
enable (LwTunePanel *self, GtkWidget *button, gboolean enabled)
{
  if (!enabled && gtk_widget_is_focus (button))
    gtk_widget_child_focus (GTK_WIDGET (self->method), GTK_DIR_TAB_FORWARD);
  gtk_widget_set_sensitive (button, enabled);
}

static void
refresh (LwTunePanel *self)
{
  LwTuner *tuner = self->tuner;
  if (!tuner->explorer->now)
    {
      lw_tune_form_clear (self->form);
      self->asked = 0;
      return;
    }
  lw_tune_form_show (self->form, tuner->explorer->now->series[LW_OVER_SEEDS]);
  LwTuning aims = aims_of (self);
  const char *label =
      lw_tuner_would_persist (tuner, &aims) ? _ ("Tune Longer") : _ ("Start Tuning");
  if (g_strcmp0 (label, gtk_button_get_label (self->start)) != 0)
    gtk_button_set_label (self->start, label);
  enable (self, GTK_WIDGET (self->start),
          lw_tuner_can_start (tuner) && aims.target_count > 0 && aims.varied != 0);
  enable (self, self->apply,
          tuner->ended && lw_tuner_best (tuner) && !is_applied (self)
              && !lw_explorer_is_locked (tuner->explorer));
  enable (self, self->stop, tuner->run != NULL);
  gtk_widget_set_visible (self->stop, tuner->run != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), tuner->run != NULL);
  gtk_progress_bar_set_fraction (
      self->progress,
      lw_tuner_best (tuner) ? (double) tuner->best.evaluations / tuner->tuning.evaluations : 0);
  say_state (self, &aims);
}

static void
on_start (LwTunePanel *self)
{
  LwTuning aims = aims_of (self);
  lw_tuner_start (self->tuner, &aims);
  gtk_widget_grab_focus (self->stop);
}

static void
on_stop (LwTunePanel *self)
{
  lw_tuner_stop (self->tuner);
}

static void
on_apply (LwTunePanel *self)
{
  g_auto (LwRecipe) recipe = { 0 };
  lw_tuner_recipe (self->tuner, &recipe);
  lw_explorer_adopt_tuned (self->tuner->explorer, &recipe, self->tuner->tuning.varied);
}

static void
lw_tune_panel_class_init (LwTunePanelClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  g_type_ensure (lw_tune_form_get_type ());
  gtk_widget_class_set_template_from_resource (widget, "/org/landwright/Landwright/tune-panel.ui");
  gtk_widget_class_bind_template_child (widget, LwTunePanel, form);
  gtk_widget_class_bind_template_child (widget, LwTunePanel, method);
  gtk_widget_class_bind_template_child (widget, LwTunePanel, start);
  gtk_widget_class_bind_template_child (widget, LwTunePanel, apply);
  gtk_widget_class_bind_template_child (widget, LwTunePanel, progress);
  gtk_widget_class_bind_template_child (widget, LwTunePanel, verdict);
  gtk_widget_class_bind_template_child (widget, LwTunePanel, detail);
  gtk_widget_class_bind_template_child (widget, LwTunePanel, stop);
  gtk_widget_class_bind_template_callback (widget, on_start);
  gtk_widget_class_bind_template_callback (widget, on_stop);
  gtk_widget_class_bind_template_callback (widget, on_apply);
}

static void
lw_tune_panel_init (LwTunePanel *self)
{
  g_autoptr (GtkStringList) methods = gtk_string_list_new (NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  for (const LwChoice *method = lw_tune_methods; method->name; method++)
    gtk_string_list_append (methods, _ (method->label));
  gtk_drop_down_set_model (self->method, G_LIST_MODEL (methods));
}

GtkWidget *
lw_tune_panel_new (LwTuner *tuner)
{
  LwTunePanel *self = g_object_new (lw_tune_panel_get_type (), NULL);
  self->tuner = tuner;
  g_signal_connect_object (tuner, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->form, "edited", G_CALLBACK (refresh), self);
  g_signal_connect_swapped (self->method, "notify::selected-item", G_CALLBACK (refresh), self);
  return GTK_WIDGET (self);
}

LwTuneForm *
lw_tune_panel_form (LwTunePanel *self)
{
  return self->form;
}
