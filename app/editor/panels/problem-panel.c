/* Lists what generation adapted or could not honour, and the warnings from opening the file. */
#include "app/editor/panels/panels.h"

#define MOST_LISTED 200

G_DECLARE_FINAL_TYPE (LwProblemPanel, lw_problem_panel, LW, PROBLEM_PANEL, GtkBox)

struct _LwProblemPanel
{
  GtkBox parent;
  LwSession *session;
  LwMapView *map;
  GtkListBox *list;
  LwPlan *plan;
};

G_DEFINE_FINAL_TYPE (LwProblemPanel, lw_problem_panel, GTK_TYPE_BOX)

static void
add_row (LwProblemPanel *self, gboolean conflict, const char *title, const char *text,
         gboolean has_place)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10)),
         *words = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 2));
  gtk_box_append (
      row, g_object_new (GTK_TYPE_IMAGE, "icon-name",
                         conflict ? "dialog-warning-symbolic" : "dialog-information-symbolic",
                         "valign", GTK_ALIGN_START, "css-classes",
                         (const char *[]){ conflict ? "error" : "dim-label", NULL }, NULL));
  gtk_box_append (row, GTK_WIDGET (words));
  gtk_box_append (words, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.F, "ellipsize",
                                       PANGO_ELLIPSIZE_END, "css-classes",
                                       (const char *[]){ "caption-heading", NULL }, NULL));
  gtk_box_append (words, g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.F, "wrap", TRUE,
                                       "wrap-mode", PANGO_WRAP_WORD_CHAR, "css-classes",
                                       (const char *[]){ "caption", NULL }, NULL));
  gtk_list_box_append (self->list, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", row, "activatable",
                                                 has_place, NULL));
}

static void
add_problem (LwProblemPanel *self, const LwProblem *problem)
{
  g_autoptr (GString) title = g_string_new (NULL);
  for (guint i = 0; problem->features[i]; i++)
    {
      const LwFeature *feature = lw_world_find (self->plan->world, problem->features[i], NULL);
      g_string_append_printf (title, "%s%s", i ? ", " : "",
                              feature ? lw_feature_title (feature) : problem->features[i]);
    }
  add_row (self, problem->level == LW_CONFLICT, title->str, problem->message, TRUE);
}

static void
refresh (LwProblemPanel *self)
{
  const LwPlan *plan = lw_generator_plan (self->session->generator);
  if (plan && (plan->draft || plan == self->plan))
    return;
  g_clear_pointer (&self->plan, lw_plan_unref);
  lw_list_box_clear (self->list);
  if (!plan)
    return;
  self->plan = lw_plan_ref (plan);
  LW_FOR_EACH (const LwProblem, problem, plan->problems)
    if (problem_index < MOST_LISTED)
      add_problem (self, problem);
  LW_FOR_EACH (const char, warning, self->session->warnings)
    if (warning_index < MOST_LISTED)
      add_row (self, FALSE, _("In the file"), warning, FALSE);
}

static void
on_activated (LwProblemPanel *self, GtkListBoxRow *row)
{
  const LwProblem *problem = self->plan->problems->pdata[gtk_list_box_row_get_index (row)];
  lw_map_view_go_to (self->map, problem->at);
  lw_session_select (self->session, problem->features[0], -1);
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&LW_PROBLEM_PANEL (object)->plan, lw_plan_unref);
  G_OBJECT_CLASS (lw_problem_panel_parent_class)->finalize (object);
}

static void
lw_problem_panel_class_init (LwProblemPanelClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
lw_problem_panel_init (LwProblemPanel *self)
{
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, "hexpand",
                             TRUE, "css-classes", (const char *[]){ "problems", NULL }, NULL);
  gtk_list_box_set_placeholder (
      self->list, g_object_new (GTK_TYPE_LABEL, "label",
                                _("All is as you drew it"), "margin-top", 24, "css-classes",
                                   (const char *[]){ "dim-label", NULL }, NULL));
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_activated), self);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
}

GtkWidget *
lw_problem_panel_new (LwSession *session, LwMapView *map)
{
  LwProblemPanel *self = g_object_new (lw_problem_panel_get_type (), NULL);
  self->session = session;
  self->map = map;
  g_signal_connect_object (session->generator, "changed", G_CALLBACK (refresh), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
