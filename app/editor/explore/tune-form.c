#include "app/editor/explore/tune-form.h"

#include "app/editor/panels/panels.h"
#include "layers/number.h"

#define SLIDER_WIDTH 170 /* pixels */

struct _LwTuneForm
{
  GtkBox parent;
  GtkWidget *rows; /* NULL while it is clear */
  guint metric_count, knob_count;
  GtkCheckButton *aimed[LW_MOST_METRICS], *varied[LW_MOST_KNOBS], *rules;
  GtkRange *targets[LW_MOST_METRICS];
  gboolean showing;
};

G_DEFINE_FINAL_TYPE (LwTuneForm, lw_tune_form, GTK_TYPE_BOX)

static void
on_edited (LwTuneForm *self)
{
  for (guint i = 0; i < self->metric_count; i++)
    gtk_widget_set_opacity (GTK_WIDGET (self->targets[i]),
                            gtk_check_button_get_active (self->aimed[i]) ? 1 : 0.45);
  g_signal_emit_by_name (self, "edited");
}

static void
on_slide (GtkRange *slider, LwTuneForm *self)
{
  if (self->showing)
    return;
  for (guint i = 0; i < self->metric_count; i++)
    if (self->targets[i] == slider)
      gtk_check_button_set_active (self->aimed[i], TRUE);
  on_edited (self);
}

static void
name (gpointer widget, char *label)
{
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  g_free (label);
}

static GtkCheckButton *
make_tick (LwTuneForm *self, const char *label, const char *help, gboolean active)
{
  GtkCheckButton *tick = g_object_new (GTK_TYPE_CHECK_BUTTON, "tooltip-text", help, "active",
                                       active, "hexpand", TRUE, NULL);
  gtk_check_button_set_child (tick, GTK_WIDGET (lw_line_label_new (label, NULL)));
  return g_object_connect (tick, "swapped-signal::toggled", on_edited, self, NULL);
}

static void
add_heading (LwTuneForm *self, const char *title, const char *help)
{
  gtk_box_append (GTK_BOX (self->rows), GTK_WIDGET (lw_line_label_new (title, "heading")));
  gtk_box_append (GTK_BOX (self->rows), GTK_WIDGET (lw_line_label_new (help, "aside")));
}

static void
add_target (LwTuneForm *self, const LwMetric *metric)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4));
  GtkWidget *slider = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.01);
  GtkCheckButton *tick = make_tick (self, _ (metric->label), _ (metric->help), FALSE);
  g_object_set (slider, "draw-value", TRUE, "value-pos", GTK_POS_LEFT, "width-request",
                SLIDER_WIDTH, "opacity", 0.45, NULL);
  g_signal_connect (slider, "value-changed", G_CALLBACK (on_slide), self);
  lw_ignore_scrolling (slider);
  name (tick, g_strdup_printf (_ ("Aim for %s"), _ (metric->label)));
  name (slider, g_strdup_printf (_ ("Target for %s"), _ (metric->label)));
  gtk_box_append (row, GTK_WIDGET (tick));
  gtk_box_append (row, slider);
  gtk_box_append (GTK_BOX (self->rows), GTK_WIDGET (row));
  self->aimed[self->metric_count] = tick;
  self->targets[self->metric_count++] = GTK_RANGE (slider);
}

static GtkCheckButton *
add_knob (LwTuneForm *self, GtkFlowBox *box, const char *label, const char *help, gboolean active)
{
  GtkCheckButton *tick = make_tick (self, label, help, active);
  name (tick, g_strdup_printf (_ ("Vary %s"), label));
  gtk_flow_box_append (
      box, g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", tick, "focusable", FALSE, NULL));
  return tick;
}

static void
make_rows (LwTuneForm *self, const LwSubject *subject)
{
  GtkFlowBox *knobs =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                    "min-children-per-line", 2, "max-children-per-line", 2, NULL);
  self->rows = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  add_heading (self, _ ("Targets"), _ ("Move a slider, or click a spot in the histogram"));
  for (guint i = 0; i < subject->metric_count; i++)
    add_target (self, &subject->maker->metrics[i]);
  add_heading (self, _ ("What May Change"), _ ("The rest stays as it is"));
  for (const LwKnob *knob = subject->knobs; knob < subject->knobs + subject->knob_count; knob++)
    self->varied[self->knob_count++] =
        add_knob (self, knobs, _ (knob->param->label), _ (knob->param->help), !knob->on_request);
  if (subject->maker->mutate)
    self->rules =
        add_knob (self, knobs, _ ("Rules"), _ ("Lets the rules themselves evolve"), FALSE);
  gtk_box_append (GTK_BOX (self->rows), GTK_WIDGET (knobs));
  gtk_box_append (GTK_BOX (self), self->rows);
}

void
lw_tune_form_clear (LwTuneForm *self)
{
  self->metric_count = self->knob_count = 0;
  self->rules = NULL;
  g_clear_pointer (&self->rows, lw_row_remove);
}

void
lw_tune_form_show (LwTuneForm *self, const LwSeries *series)
{
  const LwSubject *subject = series->subject;
  gboolean fits = self->rows && self->knob_count == subject->knob_count;
  for (guint i = 0; fits && i < subject->knob_count; i++)
    fits = g_object_get_data (G_OBJECT (self->varied[i]), "param") == subject->knobs[i].param;
  if (!fits)
    {
      lw_tune_form_clear (self);
      make_rows (self, subject);
    }
  self->showing = TRUE;
  for (guint i = 0; i < self->metric_count; i++)
    if (!gtk_check_button_get_active (self->aimed[i]) && series->spreads[i].count > 0)
      gtk_range_set_value (self->targets[i], lw_number_round (series->spreads[i].mean, 100));
  for (guint i = 0; i < self->knob_count; i++)
    {
      const LwParam *param = subject->knobs[i].param;
      g_object_set_data (G_OBJECT (self->varied[i]), "param", (gpointer) param);
      gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->varied[i])),
                              lw_settings_applies (&subject->recipe.settings, param));
    }
  self->showing = FALSE;
}

void
lw_tune_form_aim (LwTuneForm *self, guint metric, double value)
{
  gtk_check_button_set_active (self->aimed[metric], TRUE);
  gtk_range_set_value (self->targets[metric], value);
}

void
lw_tune_form_read (LwTuneForm *self, LwTuning *aims)
{
  aims->target_count = 0;
  aims->varied = self->rules && gtk_check_button_get_active (self->rules) ? LW_VARY_TEXT : 0;
  for (guint i = 0; i < self->metric_count; i++)
    if (gtk_check_button_get_active (self->aimed[i]))
      aims->targets[aims->target_count++] =
          (LwTarget){ i, lw_number_round (gtk_range_get_value (self->targets[i]), 100) };
  for (guint i = 0; i < self->knob_count; i++)
    if (gtk_check_button_get_active (self->varied[i])
        && gtk_widget_get_visible (gtk_widget_get_parent (GTK_WIDGET (self->varied[i]))))
      aims->varied |= lw_knob_bit (i);
}

static void
lw_tune_form_class_init (LwTuneFormClass *class)
{
  g_signal_new ("edited", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_tune_form_init (LwTuneForm *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "tune-form");
}
