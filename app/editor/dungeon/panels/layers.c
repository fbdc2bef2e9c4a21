/* The dungeon's four layers, top first, with the switches that the world's have. */
#include "app/editor/dungeon/panels/panels.h"

enum
{
  SHOWN,
  USED,
  LOCKED,
  SWITCHES
};

static const struct
{
  const char *on, *off, *label;
} switches[SWITCHES] = {
  { "view-reveal-symbolic", "view-conceal-symbolic", N_ ("Mark %s") },
  { "checkbox-checked-symbolic", "checkbox-symbolic", N_ ("Generate %s") },
  { "changes-prevent-symbolic", "changes-allow-symbolic", N_ ("Lock %s") },
};

G_DECLARE_FINAL_TYPE (LwDungeonLayerList, lw_dungeon_layer_list, LW, DUNGEON_LAYER_LIST, GtkBox)

struct _LwDungeonLayerList
{
  GtkBox parent;
  LwDungeonSession *session;
  GtkLabel *counts[LW_DUNGEON_LAYERS];
  GtkWidget *buttons[LW_DUNGEON_LAYERS][SWITCHES];
};

G_DEFINE_FINAL_TYPE (LwDungeonLayerList, lw_dungeon_layer_list, GTK_TYPE_BOX)

static gboolean
is_on (const LwDungeonSession *session, LwDungeonLayer layer, guint which)
{
  return which == SHOWN  ? !(session->hidden_layers >> layer & 1)
         : which == USED ? lw_dungeon_layer_is_used (session->feature, layer)
                         : lw_dungeon_layer_is_locked (session->feature, layer);
}

static void
refresh (LwDungeonLayerList *self)
{
  guint counts[LW_DUNGEON_LAYERS + 1] = { 0 };
  if (!self->session->feature)
    return;
  LW_FOR_EACH (const LwPart, part, self->session->feature->parts)
    counts[lw_dungeon_layer_of (part->kind)]++;
  for (guint layer = 0; layer < LW_DUNGEON_LAYERS; layer++)
    {
      g_autofree char *count = g_strdup_printf ("%u", counts[layer]);
      gtk_label_set_text (self->counts[layer], counts[layer] ? count : "");
      for (guint which = 0; which < SWITCHES; which++)
        {
          GtkWidget *button = self->buttons[layer][which];
          gboolean on = is_on (self->session, layer, which);
          gtk_button_set_icon_name (GTK_BUTTON (button),
                                    on ? switches[which].on : switches[which].off);
          gtk_widget_set_opacity (button, on ? 1 : 0.4);
          gtk_accessible_update_state (
              GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_STATE_PRESSED,
              on ? GTK_ACCESSIBLE_TRISTATE_TRUE : GTK_ACCESSIBLE_TRISTATE_FALSE, -1);
        }
    }
}

static void
on_switch (GtkWidget *widget, const char *action, GVariant *target)
{
  LwDungeonSession *session = LW_DUNGEON_LAYER_LIST (widget)->session;
  guint layer = 0, which = 0;
  g_variant_get (target, "(uu)", &layer, &which);
  if (!session->feature)
    return;
  if (which == SHOWN)
    lw_dungeon_session_show_layer (session, layer, !is_on (session, layer, which));
  else if (which == USED)
    lw_dungeon_commit_number (session, _ ("Change Layer"), lw_dungeon_layer_switch (layer)->name,
                              !is_on (session, layer, which));
  else
    lw_dungeon_commit_number (session, _ ("Change Layer"), "locked-layers",
                              lw_get_int (&session->feature->settings, "locked-layers")
                                  ^ 1 << layer);
}

static void
add_row (LwDungeonLayerList *self, LwDungeonLayer layer)
{
  const char *title = _ (lw_dungeon_layer_switch (layer)->label);
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0));
  self->counts[layer] = g_object_new (GTK_TYPE_LABEL, "margin-end", 8, "css-classes",
                                      (const char *[]){ "aside", "numeric", NULL }, NULL);
  gtk_box_append (row, GTK_WIDGET (lw_line_label_new (title, NULL)));
  gtk_box_append (row, GTK_WIDGET (self->counts[layer]));
  for (guint which = 0; which < SWITCHES; which++)
    {
      g_autoptr (GString) label = g_string_new (_ (switches[which].label));
      g_string_replace (label, "%s", title, 1);
      GtkWidget *button = lw_icon_button_new (GTK_TYPE_BUTTON, switches[which].on, label->str);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "(uu)", layer, which);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "layer.switch");
      gtk_box_append (row, button);
      self->buttons[layer][which] = button;
    }
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (row));
}

static void
lw_dungeon_layer_list_class_init (LwDungeonLayerListClass *class)
{
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "layer.switch", "(uu)", on_switch);
}

static void
lw_dungeon_layer_list_init (LwDungeonLayerList *self)
{
  static const LwDungeonLayer order[] = { LW_OBJECTS_LAYER, LW_TILES_LAYER, LW_REGIONS_LAYER,
                                          LW_SKETCH_LAYER };
  GtkWidget *heading = GTK_WIDGET (lw_line_label_new (_ ("Layers"), "heading"));
  gtk_widget_set_margin_bottom (heading, 4);
  gtk_box_append (GTK_BOX (self), heading);
  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    add_row (self, order[i]);
  gtk_widget_add_css_class (GTK_WIDGET (self), "layers");
  gtk_widget_add_css_class (GTK_WIDGET (self), "dungeon-layers");
}

GtkWidget *
lw_dungeon_layers_new (LwDungeonSession *session)
{
  LwDungeonLayerList *self = g_object_new (lw_dungeon_layer_list_get_type (), "orientation",
                                           GTK_ORIENTATION_VERTICAL, NULL);
  self->session = session;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
