/* The legend of the stages: a bar for each one's share of the floor, and a tick where that was
 * asked to end. */
#include "agents/dungeons/gates/design.h"
#include "app/editor/dungeon/panels/panels.h"
#include "app/editor/map/overlay.h"
#include "formats/dungeons/paint.h"

#define MOST_STAGES (LW_MOST_GATES + 1)

G_DECLARE_FINAL_TYPE (LwDungeonStages, lw_dungeon_stages, LW, DUNGEON_STAGES, GtkBox)

typedef struct
{
  int index;
  GtkWidget *row, *bar;
  GtkLabel *figures;
  double got, asked, widest; /* shares of the floor; `asked` is NaN for the designer's own gates */
} Stage;

struct _LwDungeonStages
{
  GtkBox parent;
  LwDungeonSession *session;
  GtkWidget *key, *again;
  Stage stages[MOST_STAGES];
};

G_DEFINE_FINAL_TYPE (LwDungeonStages, lw_dungeon_stages, GTK_TYPE_BOX)

static void
draw_bar (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const Stage *stage = data;
  double scale = (width - 2) / stage->widest;
  GdkRGBA ink;
  gtk_style_context_get_color (gtk_widget_get_style_context (GTK_WIDGET (area)), &ink);
  lw_overlay_colour (cr, lw_stage_colour (stage->index), 0.2);
  cairo_rectangle (cr, 0, 3, width, height - 6);
  cairo_fill (cr);
  lw_overlay_colour (cr, lw_stage_colour (stage->index), 1);
  cairo_rectangle (cr, 0, 3, round (stage->got * scale), height - 6);
  cairo_fill (cr);
  if (isnan (stage->asked))
    return;
  gdk_cairo_set_source_rgba (cr, &ink);
  cairo_rectangle (cr, round (stage->asked * scale) - 1, 1, 2, height - 2);
  cairo_fill (cr);
}

static void
show_stage (Stage *stage)
{
  g_autofree char *figures =
      isnan (stage->asked)
          ? g_strdup_printf ("%.0f%%", 100 * stage->got)
          : g_strdup_printf ("%.0f%% / %.0f%%", 100 * stage->got, 100 * stage->asked);
  g_autofree char *name = g_strdup_printf (_ ("Stage %d: %s"), stage->index + 1, figures);
  if (!g_str_equal (figures, gtk_label_get_text (stage->figures)))
    gtk_accessible_update_property (GTK_ACCESSIBLE (stage->bar), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                    name, -1);
  gtk_label_set_text (stage->figures, figures);
  gtk_widget_queue_draw (stage->bar);
}

static void
refresh (LwDungeonStages *self)
{
  const LwDungeon *plan = lw_planner_plan (self->session->planner);
  int gates = plan ? lw_get_int (&plan->feature->settings, "gates") : 0, last = gates, floor = 0;
  int tiles[MOST_STAGES] = { 0 };
  double asked[MOST_STAGES] = { 0 }, widest = 0;
  for (int i = 0; plan && i < plan->columns * plan->rows; i++)
    if (plan->stages[i] < MOST_STAGES)
      {
        tiles[plan->stages[i]]++;
        floor++;
        last = MAX (last, plan->stages[i]);
      }
  gtk_widget_set_visible (GTK_WIDGET (self), last > 0);
  if (last == 0)
    return;
  if (gates > 0)
    lw_dungeon_wanted_stages (plan->feature, asked);
  for (int n = 0; n <= last; n++)
    widest = lw_max (widest, lw_max (asked[n], (double) tiles[n] / MAX (floor, 1)));
  for (int n = 0; n < MOST_STAGES; n++)
    {
      Stage *stage = &self->stages[n];
      stage->got = (double) tiles[n] / MAX (floor, 1);
      stage->asked = gates > 0 && n <= gates ? asked[n] : NAN;
      stage->widest = lw_min (1.15 * widest, 1);
      gtk_widget_set_visible (stage->row, n <= last);
      show_stage (stage);
    }
  gtk_widget_set_visible (self->key, gates > 0);
  gtk_widget_set_visible (self->again, gates > 0);
}

static void
on_toggled (LwDungeonStages *self, GtkCheckButton *check)
{
  lw_dungeon_session_show_stages (self->session, gtk_check_button_get_active (check));
}

static void
on_again (LwDungeonStages *self)
{
  lw_dungeon_commit_number (self->session, _ ("Search Again"), "gate-seed",
                            lw_get (&self->session->feature->settings, "gate-seed") + 1);
}

static void
add_stage (LwDungeonStages *self, int index)
{
  Stage *stage = &self->stages[index];
  g_autofree char *number = g_strdup_printf ("%d", index + 1);
  *stage = (Stage){ index, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6),
                    g_object_new (GTK_TYPE_DRAWING_AREA, "hexpand", TRUE, "accessible-role",
                                  GTK_ACCESSIBLE_ROLE_IMG, NULL),
                    g_object_new (GTK_TYPE_LABEL, "width-chars", 10, "xalign", 1.F, NULL) };
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (stage->bar), draw_bar, stage, NULL);
  gtk_widget_add_css_class (stage->row, "stage");
  gtk_widget_set_tooltip_text (stage->row, _ ("Its share of the floor"));
  gtk_box_append (GTK_BOX (stage->row), gtk_label_new (number));
  gtk_box_append (GTK_BOX (stage->row), stage->bar);
  gtk_box_append (GTK_BOX (stage->row), GTK_WIDGET (stage->figures));
  gtk_box_append (GTK_BOX (self), stage->row);
}

static void
lw_dungeon_stages_class_init (LwDungeonStagesClass *class)
{
}

static void
lw_dungeon_stages_init (LwDungeonStages *self)
{
  GtkBox *heading = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0));
  GtkWidget *check =
      g_object_new (GTK_TYPE_CHECK_BUTTON, "label", _ ("Stages"), "active", TRUE, "hexpand", TRUE,
                    "focus-on-click", FALSE, "tooltip-text", _ ("Show the stages in colour"), NULL);
  self->again = lw_icon_button_new (GTK_TYPE_BUTTON, "lw-reroll-symbolic", _ ("Search Again"));
  self->key = g_object_new (GTK_TYPE_LABEL, "label", _ ("found / asked for"), "xalign", 1.F,
                            "css-classes", (const char *[]){ "aside", NULL }, NULL);
  g_signal_connect_swapped (check, "toggled", G_CALLBACK (on_toggled), self);
  g_signal_connect_swapped (self->again, "clicked", G_CALLBACK (on_again), self);
  gtk_box_append (heading, check);
  gtk_box_append (heading, self->again);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (heading));
  for (int n = 0; n < MOST_STAGES; n++)
    add_stage (self, n);
  gtk_box_append (GTK_BOX (self), self->key);
  gtk_widget_add_css_class (GTK_WIDGET (self), "stages");
}

GtkWidget *
lw_dungeon_stages_new (LwDungeonSession *session)
{
  LwDungeonStages *self = g_object_new (lw_dungeon_stages_get_type (), "orientation",
                                        GTK_ORIENTATION_VERTICAL, "visible", FALSE, NULL);
  self->session = session;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
