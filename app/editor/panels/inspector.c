/* The form for the selection, which turns edits into commands. */
#include "agents/edits/adopting.h"
#include "app/editor/explore/notes.h"
#include "app/editor/panels/form.h"
#include "app/editor/panels/options.h"
#include "app/editor/panels/panels.h"
#include "app/editor/tools/tools.h"

G_DECLARE_FINAL_TYPE (LwInspector, lw_inspector, LW, INSPECTOR, GtkBox)

struct _LwInspector
{
  GtkBox parent;
  LwSession *session;
  GtkLabel *title, *help;
  LwForm *form;
  GtkWidget *delete, *connect, *commands;
};

G_DEFINE_FINAL_TYPE (LwInspector, lw_inspector, GTK_TYPE_BOX)

/* NULL for a control whose every change is a step of its own. */
static char *
gesture_of (const char *subject, const LwParam *param)
{
  gboolean listed = param->type == LW_CHOICE || g_str_equal (param->name, "follows")
                    || g_str_equal (param->name, "species");
  return listed || param->type == LW_SWITCH ? NULL : g_strconcat (subject, "\n", param->name, NULL);
}

void
lw_commit_setting (LwSession *session, const char *subject, const LwParam *param, LwWorld *world)
{
  g_autofree char *label = g_strdup_printf (_ ("Change %s"), _ (param->label));
  g_autofree char *gesture = gesture_of (subject, param);
  lw_session_commit (session, label, gesture, world);
}

/* Whose settings the form shows, if those are a feature's. */
static const LwFeature *
shown_feature (LwSession *session)
{
  if (session->picked)
    return session->picked->feature;
  return session->selected ? lw_session_selection (session) : lw_session_pattern (session);
}

static GPtrArray *
on_options (const LwParam *param, gpointer data)
{
  LwSession *session = LW_INSPECTOR (data)->session;
  const LwFeature *feature = shown_feature (session);
  return feature ? lw_options_for (lw_session_world (session), feature, param) : NULL;
}

static void refresh (LwInspector *self);

/* Whether a feature's points still suit it once a choice has changed its shape. */
static gboolean
suits_its_points (LwSession *session, const LwFeature *feature)
{
  if (lw_feature_has_two_ends (feature) && feature->points->len > 2)
    lw_session_say (session, _ ("That type has just two points. Draw it with its own tool"));
  else if (feature->points->len < lw_feature_fewest_points (feature))
    lw_session_say (session, _ ("That type needs an outline. Draw it with its own tool"));
  else
    return TRUE;
  return FALSE;
}

/* The gesture is that of the feature which it becomes, so that typing on is the same step. */
static void
edit_pick (LwInspector *self, const LwParam *param, double number, const char *text)
{
  LwSession *session = self->session;
  g_autoptr (LwPick) pick = lw_pick_ref (session->picked);
  g_autoptr (LwFeature) changed = lw_feature_copy (pick->feature);
  if (!text && lw_get (&changed->settings, param->name) == number)
    return;
  lw_form_apply (&changed->settings, param, number, text);
  g_autofree char *id = lw_adopted_id (pick);
  g_autofree char *subject = g_strconcat ("feature ", id, NULL);
  g_autofree char *gesture = gesture_of (subject, param);
  g_autofree char *label = g_strdup_printf (_ ("Change %s"), _ (param->label));
  if (!lw_session_adopt (session, lw_session_world (session), pick, changed, label, gesture))
    refresh (self);
}

static void
on_edited (const LwParam *param, double number, const char *text, gpointer data)
{
  LwSession *session = LW_INSPECTOR (data)->session;
  if (session->picked)
    {
      edit_pick (data, param, number, text);
      return;
    }
  LwFeature *pattern = lw_session_pattern (session);
  if (!session->selected && pattern)
    {
      lw_form_apply (&pattern->settings, param, number, text);
      lw_session_set_tool (session, session->tool);
      return;
    }

  /* A list that is put back while it reports a choice goes on to report the old one. */
  const LwFeature *selection = lw_session_selection (session);
  if (selection && param->type == LW_CHOICE && lw_get (&selection->settings, param->name) == number)
    return;

  LwWorld *world = lw_world_copy (lw_session_world (session));
  g_autofree char *subject = session->selected ? g_strconcat ("feature ", session->selected, NULL)
                                               : g_strdup_printf ("layer %u", session->layer);
  LwFeature *feature = session->selected ? lw_world_edit_feature (world, session->selected) : NULL;
  lw_form_apply (feature ? &feature->settings
                         : &lw_world_edit_layer (world, session->layer)->settings,
                 param, number, text);
  if (feature && param->type == LW_CHOICE && !suits_its_points (session, feature))
    {
      lw_world_unref (world);
      refresh (data);
      return;
    }
  /* A brush's path may have too few points to be an outline. */
  if (feature && feature->points->len < lw_feature_fewest_points (feature))
    lw_set (&feature->settings, "radius", 1);
  lw_commit_setting (session, subject, param, world);
}

static void
show (LwInspector *self, const char *title, const char *help, const LwSettings *settings,
      const char *const *hidden)
{
  gtk_label_set_text (self->title, title);
  gtk_label_set_text (self->help, help);
  gtk_widget_set_visible (GTK_WIDGET (self->form), settings != NULL);
  if (settings)
    lw_form_show (self->form, settings, hidden);
}

static void
show_pick (LwInspector *self, const LwPick *pick, const char *const *hidden)
{
  const char *advice = pick->kind == LW_PICK_DISTRICT
                           ? _ ("Change its type or pin it, and it is yours to keep")
                           : _ ("Move, change or pin it, and it is yours to keep");
  g_autofree char *source = pick->source ? lw_feature_mention (pick->source) : NULL;
  g_autofree char *help = source ? g_strdup_printf (_ ("Generated for %s. %s"), source, advice)
                                 : g_strdup_printf (_ ("Generated. %s"), advice);
  show (self, lw_pick_title (pick), help, &pick->feature->settings, hidden);
}

/* What the tool itself decides is no setting of it, and an outline has no use for a radius. */
static GStrv
hidden_of (const LwFeature *shown, gboolean is_pattern)
{
  g_autoptr (GStrvBuilder) hidden = g_strv_builder_new ();
  g_strv_builder_add (hidden, "seed");
  g_strv_builder_add (hidden, "tool");
  g_strv_builder_add (hidden, "kind");
  g_strv_builder_add (hidden, "src"); /* which has a form of its own */
  if (is_pattern)
    {
      g_strv_builder_add (hidden, "name");
      g_strv_builder_add (hidden, "follows");
    }
  if (is_pattern && shown && shown->kind == &lw_kind_constraint)
    g_strv_builder_add (hidden, "type");
  if (shown && lw_feature_is_outline (shown))
    g_strv_builder_add (hidden, "radius");
  return g_strv_builder_end (hidden);
}

static const char *
title_of (const LwFeature *feature)
{
  const char *by = feature->kind->known_by;
  if (feature->kind != &lw_kind_object && feature->kind != &lw_kind_stroke)
    return _ (feature->kind->label);
  return _ (lw_settings_find (&feature->settings, by)
                ->choices[lw_get_int (&feature->settings, by)]
                .label);
}

static void
show_notes (LwInspector *self)
{
  const LwFeature *feature = lw_session_selection (self->session);
  lw_notes_show (self->session, feature ? lw_maker_for (LW_SERVES_FEATURE, feature->kind) : NULL,
                 self->session->selected, self->form);
}

static void
refresh (LwInspector *self)
{
  LwSession *session = self->session;
  const LwWorld *world = lw_session_world (session);
  guint layer = 0;
  const LwFeature *feature =
                      session->selected ? lw_world_find (world, session->selected, &layer) : NULL,
                  *pattern = lw_session_pattern (session);
  g_auto (GStrv) names = hidden_of (shown_feature (session), !feature && pattern);
  const char *const *hidden = (const char *const *) names;

  if (session->picked)
    show_pick (self, session->picked, hidden);
  else if (feature)
    show (self, title_of (feature), _ (feature->kind->help), &feature->settings, hidden);
  else if (pattern)
    show (self, _ (session->tool->label),
          pattern->kind->is_baked ? _ ("Bakes the ground and the objects of a region into the file")
                                  : _ ("The settings for what you draw next"),
          &pattern->settings, hidden);
  else if (world->layers->len > 0)
    show (self, _ ("Layer"), _ ("Select something on the map to change it"),
          &lw_world_layer (world, session->layer)->settings, NULL);
  else
    show (self, _ ("Nothing Drawn"), _ ("Pick a tool on the left, and draw on the map"), NULL,
          NULL);
  show_notes (self);
  gtk_widget_set_visible (self->delete, session->picked || (feature && !feature->kind->is_baked));
  gtk_widget_set_visible (self->commands, session->picked || feature);
  gtk_widget_set_visible (self->connect, pattern && pattern->kind == &lw_kind_road);
  gtk_widget_set_sensitive (
      GTK_WIDGET (self),
      !feature || !lw_get_int (&lw_world_layer (world, layer)->settings, "locked"));
}

static void
lw_inspector_class_init (LwInspectorClass *class)
{
}

static void
lw_inspector_init (LwInspector *self)
{
  GtkBox *heading = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  self->title = g_object_new (GTK_TYPE_LABEL, "xalign", 0.F, "hexpand", TRUE, "height-request", 34,
                              "css-classes", (const char *[]){ "heading", NULL }, NULL);
  self->help = g_object_new (GTK_TYPE_LABEL, "xalign", 0.F, "wrap", TRUE, "margin-bottom", 4,
                             "css-classes", (const char *[]){ "dim-label", "caption", NULL }, NULL);
  self->delete = lw_icon_button_new (GTK_TYPE_BUTTON, "user-trash-symbolic", _ ("Delete"));
  self->form = LW_FORM (lw_form_new (on_edited, self));
  lw_form_set_options (self->form, on_options);
  self->commands = lw_command_bar_new ();
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->delete), "win.delete");
  gtk_box_append (heading, GTK_WIDGET (self->title));
  gtk_box_append (heading, self->delete);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (heading));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->help));
  gtk_box_append (GTK_BOX (self), self->commands);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->form));
  self->connect =
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("Connect the Towns"), "tooltip-text",
                    _ ("Adds the roads that are needed to reach every town"), "action-name",
                    "win.connect", "focus-on-click", FALSE, "margin-top", 8, NULL);
  gtk_box_append (GTK_BOX (self), self->connect);
  gtk_widget_add_css_class (GTK_WIDGET (self), "inspector");
}

GtkWidget *
lw_inspector_new (LwSession *session)
{
  LwInspector *self = g_object_new (lw_inspector_get_type (), "orientation",
                                    GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);
  self->session = session;
  gtk_box_insert_child_after (GTK_BOX (self), lw_point_form_new (session), self->commands);
  gtk_box_insert_child_after (GTK_BOX (self), lw_source_form_new (session), self->commands);
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "noted", G_CALLBACK (show_notes), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
