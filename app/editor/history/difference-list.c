#include "app/editor/history/difference-list.h"

#include "app/editor/history/long-list.h"
#include "app/editor/panels/panels.h"

static const struct
{
  const char *sign, *style, *count, *undoing;
} changes[] = {
  [LW_ADDED] = { "+", "added", N_ ("added"), N_ ("Take Out") },
  [LW_REMOVED] = { "−", "removed", N_ ("removed"), N_ ("Bring Back") },
  [LW_CHANGED] = { "~", "changed", N_ ("changed"), N_ ("Change Back") },
};

struct _LwDifferenceList
{
  GtkBox parent;
  LwSession *session;
  LwMapView *map;
  LwWorld *then;
  LwComparison *shown; /* it lags behind the world while a worker makes the next */
  gboolean working;
  GtkLabel *summary;
  LwLongList *list;
};

G_DEFINE_FINAL_TYPE (LwDifferenceList, lw_difference_list, GTK_TYPE_BOX)

static void carry_on (LwDifferenceList *self);

static void
show (LwDifferenceList *self, LwComparison *comparison)
{
  guint counts[G_N_ELEMENTS (changes)] = { 0 },
                            length = comparison ? comparison->differences->len : 0;
  g_autoptr (GString) summary =
      g_string_new (comparison && length == 0 ? _ ("Nothing differs from now") : NULL);
  g_clear_pointer (&self->shown, lw_comparison_unref);
  self->shown = comparison;
  for (guint i = 0; i < length; i++)
    counts[((const LwDifference *) comparison->differences->pdata[i])->change]++;
  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    if (counts[i] > 0)
      g_string_append_printf (summary, "%s%u %s", summary->len ? ", " : _ ("Since then: "),
                              counts[i], _ (changes[i].count));
  gtk_label_set_text (self->summary, summary->str);
  lw_long_list_refill (self->list, length);
  lw_map_view_show_differences (self->map, comparison);
}

static void
compare (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const GPtrArray *worlds = data;
  g_task_return_pointer (task, lw_comparison_new (worlds->pdata[0], worlds->pdata[1]),
                         (GDestroyNotify) lw_comparison_unref);
}

static void
on_compared (GObject *source, GAsyncResult *result, gpointer data)
{
  LwDifferenceList *self = LW_DIFFERENCE_LIST (source);
  g_autoptr (LwComparison) comparison = g_task_propagate_pointer (G_TASK (result), NULL);
  self->working = FALSE;
  if (comparison->then == self->then)
    show (self, g_steal_pointer (&comparison));
  carry_on (self);
}

static void
carry_on (LwDifferenceList *self)
{
  const LwWorld *now = lw_session_world (self->session);
  if (self->working || !self->then || (self->shown && self->shown->now == now))
    return;
  GPtrArray *worlds = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_world_unref);
  g_ptr_array_add (worlds, lw_world_ref (self->then));
  g_ptr_array_add (worlds, lw_world_ref (now));
  g_autoptr (GTask) task = g_task_new (self, NULL, on_compared, NULL);
  g_task_set_task_data (task, worlds, (GDestroyNotify) g_ptr_array_unref);
  g_task_run_in_thread (task, compare);
  self->working = TRUE;
}

void
lw_difference_list_compare (LwDifferenceList *self, const LwWorld *then)
{
  if (then != self->then)
    {
      g_clear_pointer (&self->then, lw_world_unref);
      self->then = then ? lw_world_ref (then) : NULL;
      show (self, NULL);
    }
  carry_on (self);
}

/* A lock guards a layer's features. The layer's own settings, the lock among them, stay free. */
static gboolean
may_revert (LwDifferenceList *self, const LwDifference *difference)
{
  int home = difference->layer_then >= 0 ? self->shown->counterparts[difference->layer_then] : -1;
  if (difference->subject == LW_OF_LAYER && difference->change == LW_CHANGED)
    return TRUE;
  return (home < 0 || lw_session_may_edit (self->session, (guint) home))
         && (difference->layer_now < 0
             || lw_session_may_edit (self->session, (guint) difference->layer_now));
}

static void
on_revert (LwDifferenceList *self, GtkWidget *button)
{
  guint position = lw_long_list_position (gtk_widget_get_parent (button));
  /* A list that lags would take back later edits too. */
  if (!self->shown || self->shown->now != lw_session_world (self->session))
    return;
  const LwDifference *difference = self->shown->differences->pdata[position];
  g_autofree char *label =
      g_strdup_printf (_ ("%s “%s”"), _ (changes[difference->change].undoing), difference->title);
  if (may_revert (self, difference))
    lw_session_commit (self->session, label, NULL, lw_comparison_revert (self->shown, difference));
}

static GtkWidget *
make_row (gpointer self)
{
  GtkBox *row = g_object_new (GTK_TYPE_BOX, "spacing", 8, "css-classes",
                              (const char *[]){ "difference", NULL }, NULL),
         *words = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
  GtkLabel *detail = lw_line_label_new ("", "aside");
  GtkWidget *revert = lw_icon_button_new (GTK_TYPE_BUTTON, "edit-undo-symbolic", "");
  g_object_set (detail, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "ellipsize",
                PANGO_ELLIPSIZE_NONE, "single-line-mode", FALSE, NULL);
  g_signal_connect_swapped (revert, "clicked", G_CALLBACK (on_revert), self);
  gtk_box_append (words, GTK_WIDGET (lw_line_label_new ("", "caption-heading")));
  gtk_box_append (words, GTK_WIDGET (detail));
  gtk_box_append (row, g_object_new (GTK_TYPE_LABEL, "valign", GTK_ALIGN_CENTER, NULL));
  gtk_box_append (row, GTK_WIDGET (words));
  gtk_box_append (row, revert);
  return GTK_WIDGET (row);
}

static void
fill_row (gpointer data, GtkWidget *row, guint position)
{
  const LwDifference *difference = LW_DIFFERENCE_LIST (data)->shown->differences->pdata[position];
  GtkWidget *sign = gtk_widget_get_first_child (row), *words = gtk_widget_get_next_sibling (sign),
            *revert = gtk_widget_get_last_child (row);
  g_autofree char *undoing =
      g_strdup_printf (_ ("%s “%s”"), _ (changes[difference->change].undoing), difference->title);
  gtk_label_set_text (GTK_LABEL (sign), changes[difference->change].sign);
  gtk_widget_set_css_classes (sign,
                              (const char *[]){ "sign", changes[difference->change].style, NULL });
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (words)), difference->title);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (words)), difference->detail);
  gtk_widget_set_tooltip_text (revert, undoing);
  gtk_accessible_update_property (GTK_ACCESSIBLE (revert), GTK_ACCESSIBLE_PROPERTY_LABEL, undoing,
                                  -1);
}

static void
visit (gpointer data, guint position)
{
  LwDifferenceList *self = data;
  const LwDifference *difference = self->shown->differences->pdata[position];
  const LwFeature *then = difference->feature_then, *now = difference->feature_now;
  if (!then && !now)
    return;
  LwBox was = lw_line_box ((then ? then : now)->points),
        is = lw_line_box ((now ? now : then)->points);
  LwBox both = { lw_min (was.x0, is.x0), lw_min (was.y0, is.y0), lw_max (was.x1, is.x1),
                 lw_max (was.y1, is.y1) };
  lw_map_view_frame (self->map, lw_box_grow (both, lw_feature_radius (now ? now : then)));
}

static void
finalize (GObject *object)
{
  LwDifferenceList *self = LW_DIFFERENCE_LIST (object);
  g_clear_pointer (&self->then, lw_world_unref);
  g_clear_pointer (&self->shown, lw_comparison_unref);
  g_object_unref (self->session);
  g_object_unref (self->map);
  G_OBJECT_CLASS (lw_difference_list_parent_class)->finalize (object);
}

static void
lw_difference_list_class_init (LwDifferenceListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
lw_difference_list_init (LwDifferenceList *self)
{
  static const LwRowFuncs funcs = { make_row, fill_row, visit };
  self->summary = lw_line_label_new ("", "history-note");
  self->list = lw_long_list_new (&funcs, self);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->summary));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
}

GtkWidget *
lw_difference_list_new (LwSession *session, LwMapView *map)
{
  LwDifferenceList *self = g_object_new (lw_difference_list_get_type (), NULL);
  self->session = g_object_ref (session);
  self->map = g_object_ref (map);
  return GTK_WIDGET (self);
}
