/* The forms: of the selection or the tool, and of the dungeon itself. */
#include "app/editor/dungeon/panels/panels.h"
#include "app/editor/dungeon/tools/tools.h"
#include "app/editor/panels/form.h"

G_DECLARE_FINAL_TYPE (LwDungeonInspector, lw_dungeon_inspector, LW, DUNGEON_INSPECTOR, GtkBox)

struct _LwDungeonInspector
{
  GtkBox parent;
  LwDungeonSession *session;
  GtkLabel *title, *about;
  GtkWidget *pin, *delete;
  LwForm *form;
};

G_DEFINE_FINAL_TYPE (LwDungeonInspector, lw_dungeon_inspector, GTK_TYPE_BOX)

GtkLabel *
lw_dungeon_aside_new (const char *text)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.F, "wrap", TRUE, "wrap-mode",
                       PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "css-classes",
                       (const char *[]){ "aside", NULL }, NULL);
}

/* NULL for a control whose every change is a step of its own. */
static char *
gesture_of (const LwDungeonSession *session, const char *subject, const LwParam *param)
{
  return param->type == LW_CHOICE || param->type == LW_SWITCH
             ? NULL
             : g_strjoin ("\n", session->id, subject, param->name, NULL);
}

/* NULL if the tool has none. */
static LwSettings *
tool_settings (LwDungeonSession *session)
{
  const LwDungeonToolActions *actions = session->tool->actions;
  if (actions == &lw_dungeon_painting || actions == &lw_dungeon_erasing)
    return &session->brush;
  return actions == &lw_dungeon_placing ? &session->pattern->settings : NULL;
}

static void
show_selection (LwDungeonInspector *self, const LwPart *part)
{
  static const char *const fixed[] = { "x", "y", "width", "height", NULL };
  gboolean generated = lw_dungeon_session_selection_is_generated (self->session);
  LwProp prop = part->kind == &lw_part_place ? lw_edit_to_prop (part) : (LwProp){ 0 };
  g_autofree char *title =
      part->kind == &lw_part_place ? lw_prop_caption (&prop) : g_strdup (_ (part->kind->label));
  gtk_label_set_text (self->title, title);
  gtk_label_set_text (self->about, generated ? _ ("Generated: pin or change it to keep it")
                                   : prop.kind == LW_PROP_NOTHING
                                       ? _ ("Keeps generated objects off this tile")
                                       : _ (part->kind->help));
  lw_form_show (self->form, &part->settings, part->kind == &lw_part_lock ? fixed : NULL);
}

static void
refresh (LwDungeonInspector *self)
{
  static const char *const from_tool[] = { "kind", "x", "y", NULL };
  LwDungeonSession *session = self->session;
  const LwSettings *settings = tool_settings (session);
  if (!session->selected && !settings && gtk_widget_get_focus_child (GTK_WIDGET (self)))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-map", NULL);
  gtk_widget_set_visible (self->delete, session->selected != NULL);
  gtk_widget_set_visible (self->pin, lw_dungeon_session_selection_is_generated (session));
  gtk_widget_set_visible (GTK_WIDGET (self->form), session->selected || settings);
  if (session->selected)
    {
      show_selection (self, session->selected);
      return;
    }
  gtk_label_set_text (self->title, _ (session->tool->face.label));
  gtk_label_set_text (self->about, _ (session->tool->face.hint));
  if (settings)
    lw_form_show (self->form, settings, from_tool);
}

static void
on_edited (const LwParam *param, double number, const char *text, gpointer data)
{
  LwDungeonInspector *self = data;
  LwDungeonSession *session = self->session;
  LwSettings *own = tool_settings (session);
  /* A field reports as it loses the focus, when the form may be about something else by now. */
  if (session->selected && lw_settings_find (&session->selected->settings, param->name) == param)
    {
      g_autofree char *label = g_strdup_printf (_ ("Change %s"), _ (param->label));
      g_autofree char *gesture = gesture_of (session, session->selected->kind->name, param);
      g_autoptr (LwPart) part = lw_part_copy (session->selected);
      lw_form_apply (&part->settings, param, number, text);
      lw_dungeon_session_replace_selection (session, label, gesture, part);
    }
  else if (own && lw_settings_find (own, param->name) == param)
    lw_form_apply (own, param, number, text);
  refresh (self);
}

static void
on_pin (LwDungeonSession *session)
{
  g_autoptr (LwPart) part = lw_part_copy (session->selected);
  lw_dungeon_session_replace_selection (session, _ ("Pin Object"), NULL, part);
}

static void
lw_dungeon_inspector_class_init (LwDungeonInspectorClass *class)
{
}

static void
lw_dungeon_inspector_init (LwDungeonInspector *self)
{
  GtkBox *heading = g_object_new (GTK_TYPE_BOX, "height-request", 34, NULL);
  self->title = lw_line_label_new ("", "heading");
  self->about = lw_dungeon_aside_new ("");
  self->pin = lw_icon_button_new (GTK_TYPE_BUTTON, "view-pin-symbolic", _ ("Pin"));
  self->delete = lw_icon_button_new (GTK_TYPE_BUTTON, "user-trash-symbolic", _ ("Delete"));
  self->form = LW_FORM (lw_form_new (on_edited, self));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->delete), "win.delete");
  gtk_widget_set_margin_top (GTK_WIDGET (self->form), 10);
  gtk_box_append (heading, GTK_WIDGET (self->title));
  gtk_box_append (heading, self->pin);
  gtk_box_append (heading, self->delete);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (heading));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->about));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->form));
  gtk_widget_add_css_class (GTK_WIDGET (self), "inspector");
}

GtkWidget *
lw_dungeon_inspector_new (LwDungeonSession *session)
{
  LwDungeonInspector *self = g_object_new (lw_dungeon_inspector_get_type (), "orientation",
                                           GTK_ORIENTATION_VERTICAL, NULL);
  self->session = session;
  g_signal_connect_swapped (self->pin, "clicked", G_CALLBACK (on_pin), session);
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

void
lw_dungeon_commit_number (LwDungeonSession *session, const char *label, const char *name,
                          double number)
{
  if (!lw_dungeon_session_may_edit (session, LW_ON_NO_LAYER))
    return;
  LwFeature *feature = lw_feature_copy (session->feature);
  gboolean usual = number == lw_settings_find (&feature->settings, name)->fallback;
  lw_set (&feature->settings, name, usual ? LW_AUTOMATIC : number);
  lw_dungeon_session_commit (session, label, NULL, feature, session->selected);
}

static void
show_settings (LwDungeonSession *session, LwForm *form)
{
  if (session->feature)
    lw_form_show (form, &session->feature->settings, NULL);
}

static void
on_setting (const LwParam *param, double number, const char *text, gpointer data)
{
  LwDungeonSession *session = data;
  if (!lw_dungeon_session_may_edit (session, LW_ON_NO_LAYER))
    {
      g_signal_emit_by_name (session, "changed"); /* so that the form shows the old value again */
      return;
    }
  g_autofree char *label = g_strdup_printf (_ ("Change %s"), _ (param->label));
  g_autofree char *gesture = gesture_of (session, "", param);
  LwFeature *feature = lw_feature_copy (session->feature);
  lw_form_apply (&feature->settings, param, number, text);
  lw_dungeon_session_commit (session, label, gesture, feature, session->selected);
}

GtkWidget *
lw_dungeon_settings_new (LwDungeonSession *session)
{
  GtkWidget *form = lw_form_new (on_setting, session);
  gtk_widget_add_css_class (form, "inspector");
  g_signal_connect_object (session, "changed", G_CALLBACK (show_settings), form, 0);
  return form;
}
