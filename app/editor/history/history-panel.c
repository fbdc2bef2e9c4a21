#include "app/editor/history/history-panel.h"

#include "app/editor/dialogs.h"
#include "app/editor/history/difference-list.h"
#include "app/editor/history/step-list.h"
#include "app/editor/panels/panels.h"
#include "layers/snapshot.h"

G_DECLARE_FINAL_TYPE (LwHistoryPanel, lw_history_panel, LW, HISTORY_PANEL, AdwBin)

struct _LwHistoryPanel
{
  AdwBin parent;
  LwSession *session;
  LwWorld *listed;   /* whose snapshots the rows are, newest first */
  LwWorld *compared; /* a snapshot's world, which identifies it through renaming; or NULL */
  guint refreshing;

  GtkStack *views;
  GtkListBox *snapshots;
  GtkLabel *name;
  GtkWidget *no_snapshots, *snapshot_scroller, *altered;
  AdwBin *steps, *differences;
};

G_DEFINE_FINAL_TYPE (LwHistoryPanel, lw_history_panel, ADW_TYPE_BIN)

/* NULL if none is being compared, or it has gone. */
static const LwSnapshot *
find_compared (LwHistoryPanel *self, guint *index)
{
  LW_FOR_EACH (const LwSnapshot, snapshot, lw_session_world (self->session)->snapshots)
    if (snapshot->world == self->compared)
      {
        *index = snapshot_index;
        return snapshot;
      }
  return NULL;
}

static const char *
title_of (const LwSnapshot *snapshot)
{
  return *snapshot->name ? snapshot->name : _ ("Unnamed");
}

static void
add_row (LwHistoryPanel *self, const LwSnapshot *snapshot)
{
  g_autoptr (GDateTime) taken =
      snapshot->taken ? g_date_time_new_from_unix_local (snapshot->taken) : NULL;
  g_autofree char *when = taken ? g_date_time_format (taken, _ ("%-d %b %H:%M")) : NULL;
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  gtk_box_append (row, GTK_WIDGET (lw_line_label_new (title_of (snapshot), NULL)));
  gtk_box_append (row, g_object_new (GTK_TYPE_LABEL, "label", when ? when : "", "css-classes",
                                     (const char *[]){ "aside", NULL }, NULL));
  gtk_box_append (row, gtk_image_new_from_icon_name (snapshot->altered ? "dialog-warning-symbolic"
                                                                       : "go-next-symbolic"));
  gtk_widget_set_tooltip_text (GTK_WIDGET (row), _ ("Compare with Now"));
  gtk_list_box_prepend (self->snapshots, GTK_WIDGET (row));
}

static void
list_snapshots (LwHistoryPanel *self)
{
  const LwWorld *world = lw_session_world (self->session);
  gboolean same = self->listed && self->listed->snapshots->len == world->snapshots->len;
  for (guint i = 0; same && i < world->snapshots->len; i++)
    same = lw_world_snapshot (world, i) == lw_world_snapshot (self->listed, i);
  if (same)
    return;
  g_clear_pointer (&self->listed, lw_world_unref);
  self->listed = lw_world_ref (world);
  lw_list_box_clear (self->snapshots);
  LW_FOR_EACH (const LwSnapshot, snapshot, world->snapshots)
    add_row (self, snapshot);
  gtk_widget_set_visible (self->no_snapshots, world->snapshots->len == 0);
  gtk_widget_set_visible (self->snapshot_scroller, world->snapshots->len > 0);
}

static void
refresh (gpointer data)
{
  LwHistoryPanel *self = data;
  guint index = 0;
  const LwSnapshot *snapshot = find_compared (self, &index);
  self->refreshing = 0;
  list_snapshots (self);
  if (snapshot)
    {
      gtk_label_set_text (self->name, title_of (snapshot));
      gtk_widget_set_visible (self->altered, snapshot->altered);
    }
  else
    g_clear_pointer (&self->compared, lw_world_unref);
  gtk_stack_set_visible_child_name (self->views, snapshot ? "comparison" : "lists");
  lw_difference_list_compare (LW_DIFFERENCE_LIST (adw_bin_get_child (self->differences)),
                              self->compared);
}

/* Not at once, because rows must not be replaced inside a pointer event. */
static void
queue_refresh (LwHistoryPanel *self)
{
  if (!self->refreshing)
    self->refreshing = g_idle_add_once (refresh, self);
}

static void
on_back (LwHistoryPanel *self)
{
  g_clear_pointer (&self->compared, lw_world_unref);
  queue_refresh (self);
}

static void
on_compare (LwHistoryPanel *self, GtkListBoxRow *row)
{
  guint index = self->listed->snapshots->len - 1 - (guint) gtk_list_box_row_get_index (row);
  on_back (self);
  self->compared = lw_world_ref (lw_world_snapshot (self->listed, index)->world);
}

static void
take (GtkWidget *widget, const char *name)
{
  LwSession *session = LW_HISTORY_PANEL (widget)->session;
  g_autofree char *label = g_strdup_printf (_ ("Take Snapshot “%s”"), name);
  lw_session_commit (
      session, label, NULL,
      lw_snapshot_take (lw_session_world (session), name, g_get_real_time () / G_USEC_PER_SEC));
}

static void
on_take (LwHistoryPanel *self)
{
  g_autofree char *name =
      g_strdup_printf (_ ("Snapshot %u"), lw_session_world (self->session)->snapshots->len + 1);
  lw_ask_for_name (GTK_WIDGET (self), _ ("Take a Snapshot"), _ ("_Take"), name, take);
}

static void
rename_to (GtkWidget *widget, const char *name)
{
  LwHistoryPanel *self = LW_HISTORY_PANEL (widget);
  guint index = 0;
  const LwSnapshot *snapshot = find_compared (self, &index);
  if (snapshot && !g_str_equal (name, snapshot->name))
    lw_session_commit (self->session, _ ("Rename Snapshot"), NULL,
                       lw_snapshot_rename (lw_session_world (self->session), index, name));
}

static void
on_rename (LwHistoryPanel *self)
{
  lw_ask_for_name (GTK_WIDGET (self), _ ("Rename the Snapshot"), _ ("_Rename"),
                   gtk_label_get_text (self->name), rename_to);
}

static void
on_delete (LwHistoryPanel *self)
{
  guint index = 0;
  const LwSnapshot *snapshot = find_compared (self, &index);
  if (!snapshot)
    return;
  g_autofree char *label = g_strdup_printf (_ ("Delete Snapshot “%s”"), title_of (snapshot));
  lw_session_commit (self->session, label, NULL,
                     lw_snapshot_delete (lw_session_world (self->session), index));
}

static void
on_restore (LwHistoryPanel *self)
{
  guint index = 0;
  const LwSnapshot *snapshot = find_compared (self, &index);
  if (!snapshot)
    return;
  g_autofree char *label = g_strdup_printf (_ ("Restore “%s”"), title_of (snapshot));
  lw_session_commit (self->session, label, NULL,
                     lw_snapshot_restore (lw_session_world (self->session), index));
  on_back (self);
}

static void
dispose (GObject *object)
{
  LwHistoryPanel *self = LW_HISTORY_PANEL (object);
  g_clear_handle_id (&self->refreshing, g_source_remove);
  g_clear_pointer (&self->listed, lw_world_unref);
  g_clear_pointer (&self->compared, lw_world_unref);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (lw_history_panel_parent_class)->dispose (object);
}

static void
lw_history_panel_class_init (LwHistoryPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/landwright/Landwright/history-panel.ui");
#define BIND(name) gtk_widget_class_bind_template_child (widget_class, LwHistoryPanel, name)
  BIND (views);
  BIND (snapshots);
  BIND (name);
  BIND (no_snapshots);
  BIND (snapshot_scroller);
  BIND (altered);
  BIND (steps);
  BIND (differences);
#undef BIND
  gtk_widget_class_bind_template_callback (widget_class, on_back);
  gtk_widget_class_bind_template_callback (widget_class, on_compare);
  gtk_widget_class_bind_template_callback (widget_class, on_take);
  gtk_widget_class_bind_template_callback (widget_class, on_rename);
  gtk_widget_class_bind_template_callback (widget_class, on_delete);
  gtk_widget_class_bind_template_callback (widget_class, on_restore);
}

static void
lw_history_panel_init (LwHistoryPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
lw_history_panel_new (LwSession *session, LwMapView *map)
{
  LwHistoryPanel *self = g_object_new (lw_history_panel_get_type (), NULL);
  self->session = g_object_ref (session);
  adw_bin_set_child (self->steps, lw_step_list_new (session));
  adw_bin_set_child (self->differences, lw_difference_list_new (session, map));
  g_signal_connect_object (session, "changed", G_CALLBACK (queue_refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
