#include "app/editor/arena/scores.h"

#include "app/editor/panels/panels.h"
#include "formats/arenas/symbols.h"

#define SIGN 22         /* pixels */
#define FAIR_SPREAD 0.1 /* between the players' walks */

struct _LwScores
{
  GtkBox parent;
  gboolean showing;
  struct
  {
    GtkLevelBar *bar;
    GtkLabel *value, *change;
  } aims[LW_AIMS];
  struct
  {
    GtkWidget *sign, *pin;
    GtkLabel *walks[LW_RESOURCE_TYPES];
  } players[LW_MOST_PLAYERS];
  GtkLabel *spreads[LW_RESOURCE_TYPES];
};

G_DEFINE_FINAL_TYPE (LwScores, lw_scores, GTK_TYPE_BOX)

/* A dash stands for what is no number. */
static void
show_number (GtkLabel *label, gboolean known, char *text, const char *style)
{
  gtk_label_set_text (label, known ? text : "–");
  gtk_widget_set_css_classes (GTK_WIDGET (label), (const char *[]){ "numeric", style, NULL });
  g_free (text);
}

static void
show_aims (LwScores *self, const LwLayout *layout, const LwLayout *adopted)
{
  for (int aim = 0; aim < LW_AIMS; aim++)
    {
      double value = layout ? layout->aims[aim] : 0;
      double change = layout && adopted ? value - adopted->aims[aim] : 0;
      gtk_level_bar_set_value (self->aims[aim].bar, lw_clamp (value, 0, 1));
      show_number (self->aims[aim].value, layout != NULL, g_strdup_printf ("%.2f", value), NULL);
      show_number (self->aims[aim].change, TRUE,
                   fabs (change) < 0.005
                       ? g_strdup ("")
                       : g_strdup_printf ("%s%.2f", change > 0 ? "+" : "−", fabs (change)),
                   change > 0 ? "success" : "error");
    }
}

static void
show_walks (LwScores *self, const LwLayout *layout, LwResourceType type)
{
  double least = INFINITY, most = 0;
  for (int player = 0; player < LW_MOST_PLAYERS; player++)
    {
      GtkLabel *label = self->players[player].walks[type];
      gtk_widget_set_visible (GTK_WIDGET (label), layout && player < layout->players);
      if (!layout || player >= layout->players)
        continue;
      double walk = layout->nearest[player][type];
      show_number (label, isfinite (walk), g_strdup_printf (_ ("%.0f m"), walk), NULL);
      least = lw_min (least, walk);
      most = lw_max (most, walk);
    }
  double spread = most / least - 1;
  gboolean known = layout && isfinite (spread);
  show_number (self->spreads[type], known, g_strdup_printf (_ ("%.0f%%"), 100 * spread),
               known && spread >= FAIR_SPREAD ? "warning" : "dim-label");
}

void
lw_scores_show (LwScores *self, const LwLayout *layout, const LwLayout *adopted)
{
  self->showing = TRUE;
  show_aims (self, layout, adopted);
  for (int type = 0; type < LW_RESOURCE_TYPES; type++)
    show_walks (self, layout, type);
  for (int player = 0; player < LW_MOST_PLAYERS; player++)
    {
      gboolean plays = layout && player < layout->players;
      GtkWidget *pin = self->players[player].pin;
      if (!plays && gtk_widget_is_focus (pin))
        gtk_widget_activate_action (pin, "arena.focus-plot", NULL);
      gtk_widget_set_visible (self->players[player].sign, plays);
      gtk_widget_set_visible (pin, plays);
      gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (pin), plays && layout->bases[player].pinned);
    }
  self->showing = FALSE;
}

static void
on_toggled (LwScores *self, GtkWidget *pin)
{
  for (int player = 0; player < LW_MOST_PLAYERS && !self->showing; player++)
    if (pin == self->players[player].pin)
      g_signal_emit_by_name (self, "pinned", &(LwPiece){ TRUE, player });
}

/* Players come first, and then the resources. */
static void
draw_sign (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  int sign = GPOINTER_TO_INT (data);
  LwVec middle = { width / 2.0, height / 2.0 };
  if (sign < LW_MOST_PLAYERS)
    lw_paint_base (cr, middle, SIGN / 2.0, sign);
  else
    lw_paint_resource (cr, middle, 0.4 * SIGN, sign - LW_MOST_PLAYERS);
}

static GtkWidget *
make_sign (int sign, const char *name)
{
  GtkWidget *area =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", SIGN, "content-height", SIGN, "halign",
                    GTK_ALIGN_START, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw_sign, GINT_TO_POINTER (sign), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (area), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  return area;
}

static GtkLabel *
add_label (GtkGrid *grid, int col, int row, const char *text, int width)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", text ? 0.F : 1.F,
                                   "width-chars", width, NULL);
  gtk_grid_attach (grid, label, col, row, 1, 1);
  return GTK_LABEL (label);
}

static GtkGrid *
add_table (LwScores *self, const char *heading, int spacing)
{
  GtkWidget *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", spacing,
                                  "margin-bottom", 10, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (lw_line_label_new (heading, "heading")));
  gtk_box_append (GTK_BOX (self), grid);
  return GTK_GRID (grid);
}

static void
add_aims (LwScores *self)
{
  GtkGrid *grid = add_table (self, _ ("Scores"), 7);
  for (int aim = 0; aim < LW_AIMS; aim++)
    {
      GtkLevelBar *bar =
          g_object_new (GTK_TYPE_LEVEL_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
      gtk_level_bar_remove_offset_value (bar, GTK_LEVEL_BAR_OFFSET_LOW);
      gtk_level_bar_remove_offset_value (bar, GTK_LEVEL_BAR_OFFSET_HIGH);
      gtk_level_bar_remove_offset_value (bar, GTK_LEVEL_BAR_OFFSET_FULL);
      gtk_accessible_update_property (GTK_ACCESSIBLE (bar), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      _ (lw_aims[aim].label), -1);
      gtk_widget_set_tooltip_text (
          GTK_WIDGET (add_label (grid, 0, aim, _ (lw_aims[aim].label), -1)), _ (lw_aims[aim].help));
      gtk_grid_attach (grid, GTK_WIDGET (bar), 1, aim, 1, 1);
      self->aims[aim].bar = bar;
      self->aims[aim].value = add_label (grid, 2, aim, NULL, 4);
      self->aims[aim].change = add_label (grid, 3, aim, NULL, 5);
    }
}

static void
add_players (LwScores *self)
{
  GtkGrid *grid = add_table (self, _ ("Walk to the Nearest"), 2);
  /* It keeps room for all players, so that the settings below do not move under the pointer. */
  gtk_widget_add_css_class (GTK_WIDGET (grid), "walks");
  for (int type = 0; type < LW_RESOURCE_TYPES; type++)
    {
      const char *name = _ (lw_resource_types[type].label);
      GtkBox *head =
          g_object_new (GTK_TYPE_BOX, "spacing", 2, "halign", GTK_ALIGN_END, "hexpand", TRUE, NULL);
      gtk_box_append (head, make_sign (LW_MOST_PLAYERS + type, name));
      gtk_box_append (head, gtk_label_new (name));
      gtk_grid_attach (grid, GTK_WIDGET (head), 1 + type, 0, 1, 1);
      for (int player = 0; player < LW_MOST_PLAYERS; player++)
        self->players[player].walks[type] = add_label (grid, 1 + type, 1 + player, NULL, 7);
      self->spreads[type] = add_label (grid, 1 + type, 1 + LW_MOST_PLAYERS, NULL, 7);
    }
  GtkWidget *spread = GTK_WIDGET (add_label (grid, 0, 1 + LW_MOST_PLAYERS, _ ("Spread"), -1));
  gtk_widget_add_css_class (spread, "dim-label");
  gtk_widget_set_tooltip_text (spread, _ ("How much longer the longest walk is than the shortest"));
  for (int player = 0; player < LW_MOST_PLAYERS; player++)
    {
      g_autofree char *name = g_strdup_printf (_ ("Player %d"), player + 1);
      g_autofree char *label = g_strdup_printf (_ ("Pin Base %d"), player + 1);
      GtkWidget *pin = lw_icon_button_new (GTK_TYPE_TOGGLE_BUTTON, "view-pin-symbolic", label);
      gtk_widget_set_margin_start (pin, 8);
      g_signal_connect_swapped (pin, "toggled", G_CALLBACK (on_toggled), self);
      self->players[player].pin = pin;
      self->players[player].sign = make_sign (player, name);
      gtk_grid_attach (grid, self->players[player].sign, 0, 1 + player, 1, 1);
      gtk_grid_attach (grid, pin, 1 + LW_RESOURCE_TYPES, 1 + player, 1, 1);
    }
}

static void
lw_scores_class_init (LwScoresClass *class)
{
  g_signal_new ("pinned", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
lw_scores_init (LwScores *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "scores");
  add_aims (self);
  add_players (self);
}
