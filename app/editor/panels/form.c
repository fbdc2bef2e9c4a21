#include "app/editor/panels/form.h"

#include "app/editor/panels/option-list.h"
#include "app/editor/panels/panels.h"
#include "layers/number.h"

#include <locale.h>

typedef struct
{
  LwForm *form;
  const LwParam *param;
  GtkWidget *box, *control, *reset;
  GtkWidget *note; /* NULL until it has had one */
  gboolean automatic;
  gboolean choosing; /* its list is reporting a choice, and must not be given other entries */
} Row;

struct _LwForm
{
  GtkBox parent;
  LwFormFunc edited;
  LwFormOptionsFunc options;
  gpointer data;
  const LwParam *params;
  GPtrArray *rows;
  gboolean showing, unfolded;
};

G_DEFINE_FINAL_TYPE (LwForm, lw_form, GTK_TYPE_BOX)

static void
report (const Row *row, double number, const char *text)
{
  if (!row->form->showing)
    row->form->edited (row->param, number, text, row->form->data);
}

static void
on_text (GtkEditable *entry, Row *row)
{
  report (row, 0, gtk_editable_get_text (entry));
}
static void
on_choice (GtkDropDown *list, GParamSpec *spec, Row *row)
{
  report (row, gtk_drop_down_get_selected (list), NULL);
}
static void
on_option (GtkDropDown *list, GParamSpec *spec, Row *row)
{
  row->choosing = TRUE;
  if (lw_option_list_chosen (list))
    report (row, 0, lw_option_list_chosen (list));
  row->choosing = FALSE;
}
static void
on_switch (GtkSwitch *toggle, GParamSpec *spec, Row *row)
{
  report (row, gtk_switch_get_active (toggle), NULL);
}
static void
on_slide (GtkRange *scale, Row *row)
{
  report (row, lw_number_round (gtk_range_get_value (scale), 100), NULL);
}
static void
on_spin (GtkSpinButton *spin, Row *row)
{
  report (row, lw_number_round (gtk_spin_button_get_value (spin), 1000), NULL);
}
static void
on_reset (GtkButton *button, Row *row)
{
  report (row, LW_AUTOMATIC, NULL);
}

static gboolean
on_spin_output (GtkSpinButton *spin, Row *row)
{
  int digits = row->param->type == LW_NUMBER ? 9 : 16;
  g_autofree char *text = row->automatic
                              ? g_strdup (_ ("auto"))
                              : g_strdup_printf ("%.*g", digits, gtk_spin_button_get_value (spin));
  if (!g_str_equal (text, gtk_editable_get_text (GTK_EDITABLE (spin))))
    gtk_editable_set_text (GTK_EDITABLE (spin), text);
  return TRUE;
}

/* What is no number leaves the value as it was, where GTK would take it for the lowest. */
static int
on_spin_input (GtkSpinButton *spin, double *value, Row *row)
{
  g_autofree char *text = g_strdelimit (g_strdup (gtk_editable_get_text (GTK_EDITABLE (spin))),
                                        localeconv ()->decimal_point, '.');
  if (!lw_number_parse (text, value, NULL))
    *value = gtk_spin_button_get_value (spin);
  else if (row->automatic)
    report (row, *value, NULL); /* it may equal the value that "auto" hides */
  return TRUE;
}

static GtkWidget *
make_spin (Row *row)
{
  const LwParam *param = row->param;
  double step = param->max <= 1            ? 0.01
                : param->type != LW_NUMBER ? 1
                : param->max <= 4          ? 0.1
                : param->max > 5000        ? 10
                                           : 1;
  GtkWidget *spin = gtk_spin_button_new_with_range (param->min, param->max, step);
  gtk_spin_button_set_numeric (GTK_SPIN_BUTTON (spin), FALSE);
  gtk_spin_button_set_digits (GTK_SPIN_BUTTON (spin), param->type == LW_NUMBER ? 3 : 0);
  gtk_editable_set_width_chars (GTK_EDITABLE (spin), 6);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (spin), 6);
  g_object_connect (spin, "signal::value-changed", on_spin, row, "signal::output", on_spin_output,
                    row, "signal::input", on_spin_input, row, NULL);
  return spin;
}

static GPtrArray *
options_of (const Row *row)
{
  const LwForm *form = row->form;
  return form->options && row->param->type == LW_TEXT ? form->options (row->param, form->data)
                                                      : NULL;
}

static GtkWidget *
make_control (Row *row)
{
  const LwParam *param = row->param;
  g_autoptr (GPtrArray) options = options_of (row);
  if (options)
    return g_object_connect (lw_option_list_new (), "signal::notify::selected", on_option, row,
                             NULL);
  if (param->type == LW_TEXT)
    return g_object_connect (g_object_new (GTK_TYPE_ENTRY, "width-chars", 8, "max-width-chars", 8,
                                           "enable-undo", FALSE, NULL),
                             "signal::changed", on_text, row, NULL);
  if (param->type == LW_SWITCH)
    return g_object_connect (gtk_switch_new (), "signal::notify::active", on_switch, row, NULL);
  if (param->type == LW_CHOICE)
    {
      GtkStringList *labels = gtk_string_list_new (NULL);
      for (const LwChoice *choice = param->choices; choice->name; choice++)
        gtk_string_list_append (labels, _ (choice->label));
      return g_object_connect (gtk_drop_down_new (G_LIST_MODEL (labels), NULL),
                               "signal::notify::selected", on_choice, row, NULL);
    }
  if (param->type != LW_NUMBER || param->max != 1 || isnan (param->fallback) || param->min < 0)
    return make_spin (row);
  GtkWidget *scale = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, param->min, 1, 0.01);
  g_object_set (scale, "draw-value", TRUE, "value-pos", GTK_POS_LEFT, NULL);
  return g_object_connect (scale, "signal::value-changed", on_slide, row, NULL);
}

/* Enter takes what was typed and Escape drops it. Both hand the keys back to the map. */
static gboolean
on_key (GtkEventControllerKey *keys, guint key, guint code, GdkModifierType modifiers, Row *row)
{
  if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && key != GDK_KEY_Escape)
    return FALSE;
  if (GTK_IS_SPIN_BUTTON (row->control) && key == GDK_KEY_Escape)
    on_spin_output (GTK_SPIN_BUTTON (row->control), row);
  if (GTK_IS_SPIN_BUTTON (row->control))
    gtk_spin_button_update (GTK_SPIN_BUTTON (row->control));
  return gtk_widget_activate_action (row->control, "win.focus-map", NULL);
}

static void
add_row (LwForm *self, GtkBox *parent, const LwParam *param)
{
  const int control_width = 152;
  Row *row = g_new0 (Row, 1);
  g_autofree char *title = param->unit ? g_strdup_printf ("%s (%s)", _ (param->label), param->unit)
                                       : g_strdup (_ (param->label));
  *row = (Row){ self, param, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4) };
  g_ptr_array_add (self->rows, row);
  row->control = make_control (row);
  row->reset = lw_icon_button_new (GTK_TYPE_BUTTON, "edit-clear-symbolic", _ ("Make Automatic"));
  g_signal_connect (row->reset, "clicked", G_CALLBACK (on_reset), row);
  lw_ignore_scrolling (row->control);
  if (GTK_IS_EDITABLE (row->control))
    {
      GtkEventController *keys = g_object_connect (gtk_event_controller_key_new (),
                                                   "signal::key-pressed", on_key, row, NULL);
      gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
      gtk_widget_add_controller (row->control, keys);
    }
  gtk_widget_set_size_request (row->control, param->type == LW_SWITCH ? -1 : control_width, -1);
  gtk_widget_set_valign (row->control, GTK_ALIGN_CENTER);
  gtk_accessible_update_property (GTK_ACCESSIBLE (row->control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (param->label), -1);
  gtk_widget_set_tooltip_text (row->box, _ (param->help));
  gtk_box_append (GTK_BOX (row->box), g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.F,
                                                    "hexpand", TRUE, "wrap", TRUE, NULL));
  gtk_box_append (GTK_BOX (row->box), row->reset);
  gtk_box_append (GTK_BOX (row->box), row->control);
  gtk_box_append (parent, row->box);
}

static void
make_rows (LwForm *self, const LwParam *params)
{
  GtkBox *agents = NULL;
  for (GtkWidget *child; (child = gtk_widget_get_first_child (GTK_WIDGET (self)));)
    lw_row_remove (child);
  g_ptr_array_set_size (self->rows, 0);
  self->params = params;
  for (const LwParam *param = params; param->name; param++)
    {
      if (param->flags & LW_PARAM_HIDDEN)
        continue;
      gboolean folded = (param->flags & LW_PARAM_AGENT) && !self->unfolded;
      if (folded && !agents)
        {
          agents = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                 4, "margin-top", 6, NULL);
          gtk_box_append (GTK_BOX (self), g_object_new (GTK_TYPE_EXPANDER, "label", _ ("Agents"),
                                                        "child", agents, "margin-top", 6, NULL));
        }
      add_row (self, folded ? agents : GTK_BOX (self), param);
    }
}

static void
show_value (Row *row, const LwSettings *settings)
{
  const LwParam *param = row->param;
  double number = lw_get (settings, param->name);
  gboolean was_automatic = row->automatic;
  row->automatic = isnan (number);
  gtk_widget_set_visible (row->reset, isnan (param->fallback) && !row->automatic);
  g_autoptr (GPtrArray) options = options_of (row);
  if (options)
    {
      if (!row->choosing)
        lw_option_list_show (GTK_DROP_DOWN (row->control), options,
                             lw_get_text (settings, param->name));
    }
  else if (param->type == LW_TEXT)
    {
      if (!g_str_equal (gtk_editable_get_text (GTK_EDITABLE (row->control)),
                        lw_get_text (settings, param->name)))
        gtk_editable_set_text (GTK_EDITABLE (row->control), lw_get_text (settings, param->name));
    }
  else if (param->type == LW_CHOICE)
    gtk_drop_down_set_selected (GTK_DROP_DOWN (row->control), (guint) number);
  else if (param->type == LW_SWITCH)
    gtk_switch_set_active (GTK_SWITCH (row->control), number != 0);
  else if (GTK_IS_RANGE (row->control))
    gtk_range_set_value (GTK_RANGE (row->control), number);
  /* Setting the value that it has already would wipe out what is being typed. */
  else if (was_automatic || gtk_spin_button_get_value (GTK_SPIN_BUTTON (row->control)) != number)
    gtk_spin_button_set_value (GTK_SPIN_BUTTON (row->control),
                               row->automatic ? param->usual : number);
}

void
lw_form_show (LwForm *self, const LwSettings *settings, const char *const *hidden)
{
  self->showing = TRUE;
  if (self->params != settings->params)
    make_rows (self, settings->params);
  LW_FOR_EACH (Row, row, self->rows)
    {
      gtk_widget_set_visible (row->box,
                              lw_settings_applies (settings, row->param)
                                  && !(hidden && g_strv_contains (hidden, row->param->name)));
      show_value (row, settings);
    }
  self->showing = FALSE;
}

void
lw_form_show_notes (LwForm *self, LwFormNoteFunc note, gpointer data)
{
  LW_FOR_EACH (Row, row, self->rows)
    {
      const char *const *texts = gtk_widget_get_visible (row->box) ? note (row->param, data) : NULL;
      if (texts && !row->note)
        {
          row->note = g_object_new (GTK_TYPE_LABEL, "xalign", 0.F, "wrap", TRUE, "max-width-chars",
                                    1, "css-classes", (const char *[]){ "note", NULL }, NULL);
          gtk_widget_insert_after (row->note, gtk_widget_get_parent (row->box), row->box);
        }
      if (texts && g_strcmp0 (texts[1], gtk_widget_get_tooltip_text (row->note)) != 0)
        g_object_set (row->note, "label", texts[0], "tooltip-text", texts[1], NULL);
      if (row->note)
        gtk_widget_set_visible (row->note, texts != NULL);
    }
}

void
lw_form_unfold (LwForm *self)
{
  self->unfolded = TRUE;
}

void
lw_form_set_options (LwForm *self, LwFormOptionsFunc options)
{
  self->options = options;
}

void
lw_form_apply (LwSettings *settings, const LwParam *param, double number, const char *text)
{
  if (text)
    lw_set_text (settings, param->name, text);
  else
    lw_set (settings, param->name, number);
}

/* Controls that lose the focus as they go would report an edit. */
static void
dispose (GObject *object)
{
  LW_FORM (object)->showing = TRUE;
  G_OBJECT_CLASS (lw_form_parent_class)->dispose (object);
}
static void
finalize (GObject *object)
{
  g_ptr_array_unref (LW_FORM (object)->rows);
  G_OBJECT_CLASS (lw_form_parent_class)->finalize (object);
}

static void
lw_form_class_init (LwFormClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
}
static void
lw_form_init (LwForm *self)
{
  self->rows = g_ptr_array_new_with_free_func (g_free);
}

GtkWidget *
lw_form_new (LwFormFunc edited, gpointer data)
{
  LwForm *self = g_object_new (lw_form_get_type (), "orientation", GTK_ORIENTATION_VERTICAL,
                               "spacing", 4, NULL);
  self->edited = edited;
  self->data = data;
  return GTK_WIDGET (self);
}
