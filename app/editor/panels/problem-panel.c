/* Lists what generation adapted or could not honour, with the ways out that it offers, the
 * pictures that cannot be read, and the warnings from opening the file. A row has the number of its
 * pin on the map. */
#include "app/editor/map/pins.h"
#include "app/editor/panels/panels.h"

G_DECLARE_FINAL_TYPE (LwProblemPanel, lw_problem_panel, LW, PROBLEM_PANEL, GtkBox)

struct _LwProblemPanel
{
  GtkBox parent;
  LwSession *session;
  LwMapView *map;
  GtkListBox *list;
  LwPlan *plan;
  guint reveal; /* a tick callback that waits for the list to be laid out */
};

G_DEFINE_FINAL_TYPE (LwProblemPanel, lw_problem_panel, GTK_TYPE_BOX)

static void
on_fix (LwProblemPanel *self, GObject *button)
{
  const LwFix *fix = g_object_get_data (button, "fix");
  const LwWorld *world = lw_session_world (self->session);
  guint layer = 0;
  const LwFeature *feature = lw_world_find (world, fix->feature, &layer);
  /* The list lags behind the world, and a second click must not shift a feature twice. */
  if (!feature || feature != lw_world_find (self->plan->world, fix->feature, NULL))
    {
      lw_session_say (self->session, _ ("That has changed since the problem was found"));
      return;
    }
  LwWorld *fixed = lw_session_may_edit (self->session, layer) ? lw_fix_apply (fix, world) : NULL;
  if (fixed)
    lw_session_commit (self->session, fix->label, NULL, fixed);
}

/* `lost` is a feature whose file cannot be used, or NULL. */
static GtkWidget *
make_fixes (LwProblemPanel *self, const LwFix *fixes, const LwFeature *lost)
{
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                 4, "margin-top", 4, NULL);
  if (lost)
    gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_BUTTON, "label", _ ("Locate the File…"),
                                                 "halign", GTK_ALIGN_START, "focus-on-click", FALSE,
                                                 "action-target", g_variant_new_string (lost->id),
                                                 "action-name", "win.relink", NULL));
  for (const LwFix *fix = fixes; fix->label; fix++)
    {
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", fix->label, "halign",
                                        GTK_ALIGN_START, "focus-on-click", FALSE, NULL);
      gtk_label_set_wrap (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))), TRUE);
      g_object_set_data (G_OBJECT (button), "fix", (gpointer) fix);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_fix), self);
      gtk_box_append (GTK_BOX (box), button);
    }
  return box;
}

/* Returns the box that holds its words. */
static GtkBox *
add_row (LwProblemPanel *self, GtkWidget *badge, const char *title, const char *text,
         gboolean has_place)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10)),
         *words = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 2));
  gtk_widget_set_valign (badge, GTK_ALIGN_START);
  gtk_box_append (row, badge);
  gtk_box_append (row, GTK_WIDGET (words));
  gtk_box_append (words, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.F, "ellipsize",
                                       PANGO_ELLIPSIZE_END, "css-classes",
                                       (const char *[]){ "caption-heading", NULL }, NULL));
  gtk_box_append (words, g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.F, "wrap", TRUE,
                                       "wrap-mode", PANGO_WRAP_WORD_CHAR, "css-classes",
                                       (const char *[]){ "caption", NULL }, NULL));
  gtk_list_box_append (self->list, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", row, "activatable",
                                                 has_place, "selectable", has_place, NULL));
  return words;
}

static void
add_problem (LwProblemPanel *self, const LwProblem *problem, guint index)
{
  gboolean conflict = problem->level == LW_CONFLICT;
  g_autoptr (GString) title = g_string_new (NULL);
  g_autofree char *number = g_strdup_printf ("%u", index + 1);
  for (guint i = 0; problem->features[i]; i++)
    {
      const LwFeature *feature = lw_world_find (self->plan->world, problem->features[i], NULL);
      g_string_append_printf (title, "%s%s", i ? ", " : "",
                              feature ? lw_feature_title (feature) : problem->features[i]);
    }
  GtkWidget *badge = g_object_new (
      GTK_TYPE_LABEL, "label", number, "tooltip-text", conflict ? _ ("Conflict") : _ ("Note"),
      "css-classes", (const char *[]){ "pin", conflict ? "conflict" : NULL, NULL }, NULL);
  GtkBox *words = add_row (self, badge, title->str, problem->message, TRUE);
  const LwFeature *first =
      problem->features[0] ? lw_world_find (self->plan->world, problem->features[0], NULL) : NULL;
  gboolean lost = first && first->kind == &lw_kind_heightmap
                  && lw_pictures_failure (self->session->pictures, first);
  if (problem->fixes[0].label || lost)
    gtk_box_append (words, make_fixes (self, problem->fixes, lost ? first : NULL));
}

static GtkWidget *
make_icon (const char *name)
{
  return g_object_new (GTK_TYPE_IMAGE, "icon-name", name, "width-request", 20, "opacity", 0.55,
                       NULL);
}

static void
fill (LwProblemPanel *self)
{
  LwSession *session = self->session;
  lw_list_box_clear (self->list);
  lw_map_view_mark_pin (self->map, -1);
  if (!self->plan)
    return;
  LW_FOR_EACH (const LwProblem, problem, self->plan->problems)
    if (problem_index < LW_MOST_PINS)
      add_problem (self, problem, problem_index);
  g_autoptr (GPtrArray) lost =
      lw_pictures_list_failed (session->pictures, lw_session_world (session));
  LW_FOR_EACH (const LwFeature, picture, lost)
    {
      g_autofree char *text = g_strdup_printf (_ ("This picture cannot be shown. %s"),
                                               lw_pictures_failure (session->pictures, picture));
      if (picture_index < LW_MOST_PINS)
        gtk_box_append (add_row (self, make_icon ("image-missing-symbolic"),
                                 lw_feature_title (picture), text, FALSE),
                        make_fixes (self, &(LwFix){ 0 }, picture));
    }
  LW_FOR_EACH (const char, warning, session->warnings)
    if (warning_index < LW_MOST_PINS)
      add_row (self, make_icon ("dialog-information-symbolic"), _ ("In the file"), warning, FALSE);
}

static void
refresh (LwProblemPanel *self)
{
  const LwPlan *plan = lw_generator_plan (self->session->generator);
  if (plan && (plan->draft || plan == self->plan))
    return;
  lw_list_box_clear (self->list); /* whose buttons point into the plan */
  g_clear_pointer (&self->plan, lw_plan_unref);
  self->plan = plan ? lw_plan_ref (plan) : NULL;
  fill (self);
}

/* A problem may be about something that is not on the map, such as a species. */
static void
select_subject (LwProblemPanel *self, const LwProblem *problem)
{
  char *const *id = problem->features;
  while (*id && !lw_world_find (lw_session_world (self->session), *id, NULL))
    id++;
  lw_session_select (self->session, *id, -1);
}

static void
on_activated (LwProblemPanel *self, GtkListBoxRow *row)
{
  int index = gtk_list_box_row_get_index (row);
  const LwProblem *problem = self->plan->problems->pdata[index];
  lw_map_view_mark_pin (self->map, index);
  select_subject (self, problem);
  if (self->session->selected)
    lw_map_view_visit (self->map, problem->at);
}

/* A page that has only just come to the front has no sizes until the frame after. */
static gboolean
reveal_selected (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LwProblemPanel *self = LW_PROBLEM_PANEL (widget);
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->list);
  graphene_rect_t bounds;
  if (row && gtk_widget_get_mapped (widget) && gtk_widget_get_height (GTK_WIDGET (row)) == 0)
    return G_SOURCE_CONTINUE;
  if (row && gtk_widget_compute_bounds (GTK_WIDGET (row), widget, &bounds))
    gtk_adjustment_clamp_page (
        gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (gtk_widget_get_parent (widget))),
        bounds.origin.y, bounds.origin.y + bounds.size.height);
  self->reveal = 0;
  return G_SOURCE_REMOVE;
}

static void
on_pin (LwProblemPanel *self, int index)
{
  gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, index));
  lw_map_view_mark_pin (self->map, index);
  select_subject (self, self->plan->problems->pdata[index]);
  if (!self->reveal)
    self->reveal = gtk_widget_add_tick_callback (GTK_WIDGET (self), reveal_selected, NULL, NULL);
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
  self->list = lw_problem_list_new ();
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
  g_signal_connect_object (session->pictures, "changed", G_CALLBACK (fill), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (map, "pin", G_CALLBACK (on_pin), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return GTK_WIDGET (self);
}
