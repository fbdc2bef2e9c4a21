#include "app/editor/explore/sample-view.h"

#include "app/editor/explore/sample-picture.h"
#include "app/editor/panels/panels.h"

#define BAR_WIDTH 48 /* pixels */
#define RECIPE_LINES 5

typedef struct
{
  GtkLabel *name, *value, *beside;
  GtkLevelBar *bar;
} Row;

struct _LwSampleView
{
  GtkBox parent;
  LwSamplePicture *picture;
  Row heading, rows[LW_MOST_METRICS];
  GtkLabel *recipe;
};

G_DEFINE_FINAL_TYPE (LwSampleView, lw_sample_view, GTK_TYPE_BOX)

/* Setting the same text again would lay the window out again. */
static void
set_text (GtkLabel *label, char *text)
{
  if (!g_str_equal (gtk_label_get_text (label), text))
    gtk_label_set_text (label, text);
  g_free (text);
}

static char *
describe_beside (const LwShownSample *sample, guint metric)
{
  const LwTuning *tuning = sample->tuning;
  for (guint i = 0; tuning && sample->metrics && i < tuning->target_count; i++)
    if (tuning->targets[i].metric == metric)
      {
        double target = tuning->targets[i].value;
        gboolean met = fabs (sample->metrics[metric] - target) <= LW_TARGET_TOLERANCE;
        return g_strdup_printf ("%s %.2f", met ? "✓" : "✗", target);
      }
  const LwSpread *spread = tuning ? NULL : &sample->spreads[metric];
  return spread && spread->count > 0
             ? g_strdup_printf ("%.2f ± %.2f", spread->mean, lw_spread_deviation (spread))
             : g_strdup ("");
}

static void
show_metric (const Row *row, const LwShownSample *sample, guint index)
{
  const LwMetric *metric = &sample->series->subject->maker->metrics[index];
  set_text (row->name, g_strdup (_ (metric->label)));
  set_text (row->value,
            sample->metrics ? g_strdup_printf ("%.2f", sample->metrics[index]) : g_strdup ("–"));
  set_text (row->beside, describe_beside (sample, index));
  gtk_level_bar_set_value (row->bar, sample->metrics ? sample->metrics[index] : 0);
  if (g_strcmp0 (gtk_widget_get_tooltip_text (GTK_WIDGET (row->name)), _ (metric->help)) == 0)
    return;
  gtk_widget_set_tooltip_text (GTK_WIDGET (row->name), _ (metric->help));
  gtk_accessible_update_property (GTK_ACCESSIBLE (row->bar), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (metric->label), -1);
}

static char *
describe_value (const LwParam *param, double value)
{
  if (isnan (value))
    return g_strdup (_ ("auto"));
  if (param->type == LW_CHOICE)
    return g_strdup (_ (param->choices[(int) value].label));
  if (param->type == LW_SWITCH)
    return g_strdup (value != 0 ? _ ("on") : _ ("off"));
  return g_strdup_printf (fabs (value) < 100 ? "%.3g%s%s" : "%.0f%s%s", value,
                          param->unit ? "\u00a0" : "", param->unit ? param->unit : "");
}

static char *
describe_recipe (const LwShownSample *sample)
{
  const LwSubject *subject = sample->series->subject;
  const LwRecipe *recipe = sample->recipe;
  GString *text = g_string_new (NULL);
  g_string_printf (text, _ ("Seed %.0f"), (double) recipe->seed);
  if (g_strcmp0 (recipe->text, subject->recipe.text) != 0)
    g_string_append_printf (text, " · %s", _ ("Evolved rules"));
  for (const LwKnob *knob = subject->knobs; knob < subject->knobs + subject->knob_count; knob++)
    {
      if (!lw_settings_applies (&recipe->settings, knob->param)
          || (knob->on_request
              && lw_settings_agree (&recipe->settings, &subject->recipe.settings, knob->param)))
        continue;
      g_autofree char *value = describe_value (knob->param, lw_get (&recipe->settings, knob->name));
      g_string_append_printf (text, " · %s\u00a0%s", _ (knob->param->label), value);
    }
  return g_string_free (text, FALSE);
}

void
lw_sample_view_show (LwSampleView *self, const LwShownSample *sample)
{
  if (!sample)
    {
      lw_sample_picture_clear (self->picture);
      return;
    }
  lw_sample_picture_show (self->picture, sample->series->prepared, sample->recipe);
  set_text (self->heading.value, g_strdup (sample->tuning ? _ ("Mean") : _ ("This")));
  set_text (self->heading.beside, g_strdup (sample->tuning ? _ ("Target") : _ ("Over seeds")));
  for (guint i = 0; i < LW_MOST_METRICS; i++)
    {
      const Row *row = &self->rows[i];
      gpointer cells[] = { row->name, row->bar, row->value, row->beside };
      for (guint k = 0; k < G_N_ELEMENTS (cells); k++)
        gtk_widget_set_visible (cells[k], i < sample->series->subject->metric_count);
      if (i < sample->series->subject->metric_count)
        show_metric (row, sample, i);
    }
  set_text (self->recipe, describe_recipe (sample));
}

static GtkLabel *
add_figure (GtkGrid *grid, int column, int line, int width, const char *style)
{
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "xalign", 1.F, "width-chars", width,
                                  "css-classes", (const char *[]){ "numeric", style, NULL }, NULL);
  gtk_grid_attach (grid, GTK_WIDGET (label), column, line, 1, 1);
  return label;
}

static Row
add_row (GtkGrid *grid, int line)
{
  Row row = { lw_line_label_new (line ? "" : _ ("Metric"), line ? NULL : "dim-label"),
              add_figure (grid, 2, line, 5, line ? NULL : "dim-label"),
              add_figure (grid, 3, line, 10, "dim-label") };
  gtk_grid_attach (grid, GTK_WIDGET (row.name), 0, line, 1, 1);
  if (line == 0)
    return row;
  row.bar = g_object_new (GTK_TYPE_LEVEL_BAR, "width-request", BAR_WIDTH, "valign",
                          GTK_ALIGN_CENTER, NULL);
  gtk_level_bar_remove_offset_value (row.bar, GTK_LEVEL_BAR_OFFSET_LOW);
  gtk_level_bar_remove_offset_value (row.bar, GTK_LEVEL_BAR_OFFSET_HIGH);
  gtk_level_bar_remove_offset_value (row.bar, GTK_LEVEL_BAR_OFFSET_FULL);
  gtk_grid_attach (grid, GTK_WIDGET (row.bar), 1, line, 1, 1);
  return row;
}

static void
lw_sample_view_class_init (LwSampleViewClass *class)
{
}

static void
lw_sample_view_init (LwSampleView *self)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 4, "row-spacing", 1, NULL);
  self->picture =
      g_object_new (lw_sample_picture_get_type (), "vexpand", TRUE, "height-request", 100, NULL);
  self->heading = add_row (grid, 0);
  for (int i = 0; i < LW_MOST_METRICS; i++)
    self->rows[i] = add_row (grid, i + 1);
  self->recipe =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.F, "yalign", 0.F, "wrap", TRUE, "ellipsize",
                    PANGO_ELLIPSIZE_END, "lines", RECIPE_LINES, "max-width-chars", 1, "css-classes",
                    (const char *[]){ "aside", "recipe", NULL }, NULL);
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "scores");
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->picture));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (grid));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->recipe));
}
