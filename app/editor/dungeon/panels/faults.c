/* Lists a plan's faults, with the ways out that they offer. A row has the number of its pin. */
#include "app/editor/dungeon/panels/panels.h"
#include "app/editor/map/pins.h"

G_DECLARE_FINAL_TYPE (LwDungeonFaults, lw_dungeon_faults, LW, DUNGEON_FAULTS, GtkBox)

struct _LwDungeonFaults
{
  GtkBox parent;
  LwDungeonSession *session;
  LwDungeonView *view;
  GtkListBox *list;
  LwHash shown;
};

G_DEFINE_FINAL_TYPE (LwDungeonFaults, lw_dungeon_faults, GTK_TYPE_BOX)

static void
on_fix (GtkWidget *widget, const char *action, GVariant *index)
{
  LwDungeonSession *session = LW_DUNGEON_FAULTS (widget)->session;
  const LwDungeon *plan = lw_dungeon_session_finished_plan (session);
  if (!plan)
    return;
  LwFix fix = g_array_index (plan->faults, LwFault, g_variant_get_uint32 (index)).fix;
  fix.feature = session->id;
  g_autoptr (LwWorld) fixed = lw_fix_apply (&fix, lw_session_world (session->document));
  const LwFeature *feature = fixed ? lw_world_find (fixed, session->id, NULL) : NULL;
  if (!feature)
    return;
  const LwPart *part =
      fix.kind == LW_FIX_REMOVE_PART ? session->feature->parts->pdata[fix.point] : NULL;
  if (lw_dungeon_session_may_edit (session, lw_dungeon_layer_of (part ? part->kind : NULL)))
    lw_dungeon_session_commit (session, _ (fix.label), NULL, lw_feature_copy (feature), NULL);
}

static void
add_fault (LwDungeonFaults *self, const LwFault *fault, guint index)
{
  g_autofree char *number = g_strdup_printf ("%u", index + 1);
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10)),
         *words = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 6));
  gtk_box_append (
      row,
      g_object_new (GTK_TYPE_LABEL, "label", number, "valign", GTK_ALIGN_START, "tooltip-text",
                    fault->is_conflict ? _ ("Conflict") : _ ("Note"), "css-classes",
                    (const char *[]){ "pin", fault->is_conflict ? "conflict" : NULL, NULL }, NULL));
  gtk_box_append (row, GTK_WIDGET (words));
  gtk_box_append (words, g_object_new (GTK_TYPE_LABEL, "label", fault->message, "xalign", 0.F,
                                       "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                       "css-classes", (const char *[]){ "caption", NULL }, NULL));
  if (fault->fix.label)
    gtk_box_append (words,
                    g_object_new (GTK_TYPE_BUTTON, "label", _ (fault->fix.label), "halign",
                                  GTK_ALIGN_START, "focus-on-click", FALSE, "action-target",
                                  g_variant_new_uint32 (index), "action-name", "fault.fix", NULL));
  GtkWidget *item = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", row, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (item), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  fault->message, -1);
  gtk_list_box_append (self->list, item);
}

static void
refresh (LwDungeonFaults *self)
{
  const LwDungeon *plan = lw_planner_plan (self->session->planner);
  guint count = plan ? MIN (plan->faults->len, LW_MOST_PINS) : 0;
  LwHash now = count;
  for (guint i = 0; i < count; i++)
    {
      const LwFault *fault = &g_array_index (plan->faults, LwFault, i);
      now = lw_hash_text (lw_hash_text (now + (LwHash) fault->is_conflict, fault->message),
                          fault->fix.label);
    }
  if (now != self->shown)
    {
      lw_list_box_clear (self->list);
      for (guint i = 0; i < count; i++)
        add_fault (self, &g_array_index (plan->faults, LwFault, i), i);
    }
  self->shown = now;
  int marked = self->session->marked_fault;
  gtk_list_box_select_row (self->list,
                           marked < 0 ? NULL : gtk_list_box_get_row_at_index (self->list, marked));
}

static void
on_activated (LwDungeonFaults *self, GtkListBoxRow *row)
{
  int index = gtk_list_box_row_get_index (row);
  const LwDungeon *plan = lw_planner_plan (self->session->planner);
  lw_dungeon_session_walk (self->session, FALSE);
  lw_dungeon_view_visit (self->view, g_array_index (plan->faults, LwFault, index).at);
  lw_dungeon_session_mark_fault (self->session, index);
}

static void
lw_dungeon_faults_class_init (LwDungeonFaultsClass *class)
{
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "fault.fix", "u", on_fix);
}

static void
lw_dungeon_faults_init (LwDungeonFaults *self)
{
  self->list = lw_problem_list_new ();
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_activated), self);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
}

GtkWidget *
lw_dungeon_faults_new (LwDungeonSession *session, LwDungeonView *view)
{
  LwDungeonFaults *self = g_object_new (lw_dungeon_faults_get_type (), NULL);
  self->session = session;
  self->view = view;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
