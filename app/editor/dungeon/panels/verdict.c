/* The bar over the plan. */
#include "app/editor/dungeon/panels/panels.h"
#include "formats/dungeons/paint.h"

#define KEY_PIXELS 26

G_DECLARE_FINAL_TYPE (LwDungeonVerdict, lw_dungeon_verdict, LW, DUNGEON_VERDICT, GtkBox)

struct _LwDungeonVerdict
{
  GtkBox parent;
  LwDungeonSession *session;
  GtkImage *icon;
  GtkLabel *words, *tally;
  GtkProgressBar *progress;
  GtkWidget *keys, *why, *restart;
};

G_DEFINE_FINAL_TYPE (LwDungeonVerdict, lw_dungeon_verdict, GTK_TYPE_BOX)

/* The first key of each lock that the walker holds. Returns how many there are. */
static int
list_keys (const LwTour *tour, LwProp keys[LW_MOST_GATES])
{
  const GArray *props = tour->walker->dungeon->props;
  int count = 0;
  for (int lock = 1; lock <= LW_MOST_GATES; lock++)
    for (guint i = 0; i < props->len; i++)
      {
        const LwProp *prop = &g_array_index (props, LwProp, i);
        if (prop->kind != LW_PROP_KEY || prop->lock != lock || !tour->walker->spent[i])
          continue;
        keys[count++] = *prop;
        break;
      }
  return count;
}

static void
draw_keys (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const LwTour *tour = LW_DUNGEON_VERDICT (data)->session->tour;
  LwProp keys[LW_MOST_GATES];
  cairo_scale (cr, KEY_PIXELS, KEY_PIXELS);
  for (int i = 0, count = tour ? list_keys (tour, keys) : 0; i < count; i++)
    {
      keys[i].at = (LwSquare){ i, 0 };
      lw_paint_prop (cr, &keys[i]);
    }
}

static void
say (LwDungeonVerdict *self, const char *icon, const char *style, const char *words)
{
  gtk_image_set_from_icon_name (self->icon, icon);
  gtk_widget_set_css_classes (GTK_WIDGET (self), (const char *[]){ "verdict", style, NULL });
  gtk_label_set_text (self->words, words);
}

static void
show_tour (LwDungeonVerdict *self, const LwTour *tour)
{
  const LwWalker *walker = tour->walker;
  LwProp keys[LW_MOST_GATES];
  int count = list_keys (tour, keys);
  g_autoptr (GString) held = g_string_new (_ ("Held:"));
  for (int i = 0; i < count; i++)
    {
      g_autofree char *caption = lw_prop_caption (&keys[i]);
      g_string_append_printf (held, "%s %s", i ? "," : "", caption);
    }
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->keys), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  held->str, -1);
  gtk_widget_set_tooltip_text (self->keys, held->str);
  gtk_drawing_area_set_content_width (GTK_DRAWING_AREA (self->keys), count * KEY_PIXELS);
  gtk_widget_queue_draw (self->keys);

  g_autofree char *tally =
      g_strdup_printf (ngettext ("%d step", "%d steps", (gulong) walker->steps), walker->steps);
  gtk_label_set_text (self->tally, tally);
  if (walker->won)
    say (self, "lw-goal-symbolic", "won", _ ("You reached the goal: the level is won"));
  else if (tour->news && tour->news_event == LW_STEP_HIT_GATE)
    say (self, "lw-lock-symbolic", "barred", tour->news);
  else
    say (self, "lw-walk-symbolic", "walking", tour->news ? tour->news : _ ("Find the goal"));
}

static void
show_plan (LwDungeonVerdict *self, const LwDungeon *plan)
{
  const char *reason = NULL;
  for (guint i = plan->faults->len; i-- > 0;)
    if (g_array_index (plan->faults, LwFault, i).is_conflict)
      reason = g_array_index (plan->faults, LwFault, i).message;
  g_autofree char *words =
      plan->winnable ? g_strdup_printf (
          ngettext ("Winnable in %d step", "Winnable in %d steps", (gulong) plan->steps),
          plan->steps)
                     : g_strdup_printf (_ ("Not winnable. %s"), reason ? reason : "");
  say (self, plan->winnable ? "emblem-ok-symbolic" : "dialog-warning-symbolic",
       plan->winnable ? "winnable" : "unwinnable", words);
}

static void
refresh (LwDungeonVerdict *self)
{
  const LwDungeonSession *session = self->session;
  const LwDungeon *plan = lw_planner_plan (session->planner);
  double done = 0, score = 0;
  gboolean walking = session->tour != NULL,
           searching = !walking && lw_planner_get_progress (session->planner, &done, &score);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), searching);
  gtk_widget_set_visible (GTK_WIDGET (self->tally), searching || walking);
  gtk_widget_set_visible (self->keys, walking);
  gtk_widget_set_visible (self->restart, walking);
  gtk_widget_set_visible (self->why, !walking && !searching && plan && !plan->winnable);
  if (walking)
    show_tour (self, session->tour);
  else if (searching)
    {
      g_autofree char *best = g_strdup_printf (_ ("Best score %.2f"), score);
      gtk_label_set_text (self->tally, best);
      gtk_progress_bar_set_fraction (self->progress, done);
      say (self, "lw-key-symbolic", NULL, _ ("Searching for gates and keys…"));
    }
  else if (plan)
    show_plan (self, plan);
  else
    say (self, NULL, NULL, "");
}

static void
lw_dungeon_verdict_class_init (LwDungeonVerdictClass *class)
{
}

static gpointer
add (LwDungeonVerdict *self, gpointer child)
{
  gtk_widget_set_valign (child, GTK_ALIGN_CENTER);
  gtk_box_append (GTK_BOX (self), child);
  return child;
}

static void
lw_dungeon_verdict_init (LwDungeonVerdict *self)
{
  self->icon = add (self, gtk_image_new ());
  self->words = add (self, lw_line_label_new ("", NULL));
  self->keys = add (self, g_object_new (GTK_TYPE_DRAWING_AREA, "content-height", KEY_PIXELS,
                                        "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL));
  self->tally = add (self, gtk_label_new (NULL));
  self->progress = add (self, gtk_progress_bar_new ());
  self->why = add (self, g_object_new (GTK_TYPE_BUTTON, "label", _ ("Show"), "focus-on-click",
                                       FALSE, "action-name", "win.why", NULL));
  self->restart =
      add (self, g_object_new (GTK_TYPE_BUTTON, "label", _ ("Restart"), "focus-on-click", FALSE,
                               "tooltip-text", _ ("Walk from the Start Again (R)"), "action-name",
                               "win.restart", NULL));
  gtk_widget_add_css_class (GTK_WIDGET (self->tally), "numeric");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->progress), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Search"), -1);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->keys), draw_keys, self, NULL);
}

GtkWidget *
lw_dungeon_verdict_new (LwDungeonSession *session)
{
  LwDungeonVerdict *self = g_object_new (lw_dungeon_verdict_get_type (), "spacing", 8, NULL);
  self->session = session;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session->planner, "progress", G_CALLBACK (refresh), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
