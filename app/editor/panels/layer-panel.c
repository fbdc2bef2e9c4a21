/* The stack of layers, top first. The active one lists its features. */
#include "app/editor/panels/options.h"
#include "app/editor/panels/panels.h"

#define FEATURES_AT_ONCE 100 /* a layer may hold thousands of strokes */

static const struct
{
  const char *param, *on, *off, *label;
} switches[] = {
  { "visible", "view-reveal-symbolic", "view-conceal-symbolic", N_ ("Show the Sketch of %s") },
  { "enabled", "checkbox-checked-symbolic", "checkbox-symbolic", N_ ("Generate %s") },
  { "locked", "changes-prevent-symbolic", "changes-allow-symbolic", N_ ("Lock %s") },
};

G_DECLARE_FINAL_TYPE (LwLayerPanel, lw_layer_panel, LW, LAYER_PANEL, GtkBox)

struct _LwLayerPanel
{
  GtkBox parent;
  LwSession *session;
  GtkListBox *list;
  LwHash shown;
  guint pages, paged_layer; /* how many times that many are listed of a layer's latest features */
};

G_DEFINE_FINAL_TYPE (LwLayerPanel, lw_layer_panel, GTK_TYPE_BOX)

static GtkWidget *
add_row (LwLayerPanel *self, const char *title, gboolean current, const char *action,
         GVariant *target)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "action-target", target,
                                 "action-name", action, NULL);
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.F, "hexpand", TRUE,
                                "ellipsize", PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, NULL));
  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
  if (current)
    gtk_widget_add_css_class (row, "current");
  gtk_list_box_append (self->list, row);
  return box;
}

static void
add_layer_row (LwLayerPanel *self, const LwLayer *layer, guint index)
{
  GtkWidget *box = add_row (self, lw_layer_title (layer), index == self->session->layer,
                            "layer.activate", g_variant_new_uint32 (index));
  for (guint s = 0; s < G_N_ELEMENTS (switches); s++)
    {
      gboolean on = lw_get_int (&layer->settings, switches[s].param);
      g_autoptr (GString) label = g_string_new (_ (switches[s].label));
      g_string_replace (label, "%s", lw_layer_title (layer), 1);
      GtkWidget *button =
          lw_icon_button_new (GTK_TYPE_BUTTON, on ? switches[s].on : switches[s].off, label->str);
      gtk_widget_set_opacity (button, on ? 1 : 0.4);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "(us)", index, switches[s].param);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "layer.switch");
      gtk_box_append (GTK_BOX (box), button);
    }
}

static void
add_feature_row (LwLayerPanel *self, const LwFeature *feature)
{
  g_autofree char *title = lw_feature_caption (feature);
  gtk_widget_add_css_class (add_row (self, title,
                                     g_strcmp0 (feature->id, self->session->selected) == 0,
                                     "layer.select", g_variant_new_string (feature->id)),
                            "feature");
}

/* The latest, and the selected one however old it is. */
static gboolean
is_listed (const LwLayerPanel *self, const LwLayer *layer, guint index)
{
  const LwFeature *feature = layer->features->pdata[index];
  return layer->features->len - index <= self->pages * FEATURES_AT_ONCE
         || g_strcmp0 (feature->id, self->session->selected) == 0;
}

static void
add_feature_rows (LwLayerPanel *self, const LwLayer *layer)
{
  for (guint n = layer->features->len; n-- > 0;)
    if (is_listed (self, layer, n))
      add_feature_row (self, layer->features->pdata[n]);
  if (layer->features->len > self->pages * FEATURES_AT_ONCE)
    gtk_widget_add_css_class (add_row (self, _ ("Show Earlier Ones…"), FALSE, "layer.more", NULL),
                              "feature");
}

/* Of all that the rows show, so that dragging a point does not make them anew. */
static LwHash
appearance (const LwLayerPanel *self)
{
  LwSession *session = self->session;
  LwHash hash = lw_hash_text (session->layer, session->selected);
  LW_FOR_EACH (const LwLayer, layer, lw_session_world (session)->layers)
    {
      hash = lw_hash_text (hash, lw_layer_title (layer));
      for (guint s = 0; s < G_N_ELEMENTS (switches); s++)
        hash = lw_hash_number (hash, lw_get (&layer->settings, switches[s].param));
      if (layer_index != session->layer)
        continue;
      LW_FOR_EACH (const LwFeature, feature, layer->features)
        {
          if (!is_listed (self, layer, feature_index))
            continue;
          g_autofree char *title = lw_feature_caption (feature);
          hash = lw_hash_text (lw_hash_text (hash, feature->id), title);
        }
    }
  return hash;
}

static void
refresh (LwLayerPanel *self)
{
  const GPtrArray *layers = lw_session_world (self->session)->layers;
  guint active = self->session->layer;
  if (self->pages == 0 || self->paged_layer != active)
    self->pages = 1;
  self->paged_layer = active;
  LwHash now = appearance (self);
  if (now == self->shown)
    return;
  self->shown = now;
  lw_list_box_clear (self->list);
  for (guint index = layers->len; index-- > 0;)
    {
      const LwLayer *layer = layers->pdata[index];
      add_layer_row (self, layer, index);
      if (index == active)
        add_feature_rows (self, layer);
    }
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "layer.raise", active + 1 < layers->len);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "layer.lower", active > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "layer.delete", layers->len > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "layer.rename", layers->len > 0);
}

static void
on_activate (GtkWidget *widget, const char *action, GVariant *index)
{
  lw_session_activate_layer (LW_LAYER_PANEL (widget)->session, g_variant_get_uint32 (index));
}

static void
on_more (GtkWidget *widget, const char *action, GVariant *none)
{
  LW_LAYER_PANEL (widget)->pages++;
  refresh (LW_LAYER_PANEL (widget));
}

static void
on_select (GtkWidget *widget, const char *action, GVariant *target)
{
  g_autofree char *id = g_variant_dup_string (target, NULL);
  gtk_widget_activate_action (widget, "win.tool", "s", "select");
  lw_session_select (LW_LAYER_PANEL (widget)->session, id, -1);
}

static void
on_switch (GtkWidget *widget, const char *action, GVariant *target)
{
  LwSession *session = LW_LAYER_PANEL (widget)->session;
  LwWorld *world = lw_world_copy (lw_session_world (session));
  const char *param = NULL;
  guint index = 0;
  g_variant_get (target, "(u&s)", &index, &param);
  LwSettings *settings = &lw_world_edit_layer (world, index)->settings;
  gboolean on = !lw_get_int (settings, param);
  lw_set (settings, param,
          on == lw_settings_find (settings, param)->fallback ? LW_AUTOMATIC : (double) on);
  lw_session_commit (session, _ ("Change Layer"), NULL, world);
}

static void
on_add (GtkWidget *widget, const char *action, GVariant *kind)
{
  LwSession *session = LW_LAYER_PANEL (widget)->session;
  LwWorld *world = lw_world_copy (lw_session_world (session));
  guint index = lw_world_add_layer (world, g_variant_get_string (kind, NULL));
  lw_session_commit (session, _ ("Add Layer"), NULL, world);
  lw_session_activate_layer (session, index);
}

static void
on_move (GtkWidget *widget, const char *action, GVariant *none)
{
  LwSession *session = LW_LAYER_PANEL (widget)->session;
  LwWorld *world = lw_world_copy (lw_session_world (session));
  guint to = g_str_equal (action, "layer.raise") ? session->layer + 1 : session->layer - 1;
  lw_world_move_layer (world, session->layer, to);
  lw_session_commit (session, _ ("Move Layer"), NULL, world);
  lw_session_activate_layer (session, to);
}

static void
on_delete (GtkWidget *widget, const char *action, GVariant *none)
{
  LwSession *session = LW_LAYER_PANEL (widget)->session;
  if (!lw_session_may_edit (session, session->layer))
    return;
  LwWorld *world = lw_world_copy (lw_session_world (session));
  g_autofree char *title = g_strdup (lw_layer_title (lw_world_layer (world, session->layer)));
  lw_world_remove_layer (world, session->layer);
  lw_session_commit (session, _ ("Delete Layer"), NULL, world);
  lw_session_say (session, _ ("Deleted the layer “%s”. Undo brings it back."), title);
}

/* The name is the first thing in the inspector, once that shows the layer. */
static void
on_rename (GtkWidget *widget, const char *action, GVariant *none)
{
  LwSession *session = LW_LAYER_PANEL (widget)->session;
  gtk_widget_activate_action (widget, "win.tool", "s", "select");
  lw_session_activate_layer (session, session->layer);
  gtk_widget_activate_action (widget, "win.inspect", NULL);
}

static void
lw_layer_panel_class_init (LwLayerPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_install_action (widget_class, "layer.activate", "u", on_activate);
  gtk_widget_class_install_action (widget_class, "layer.select", "s", on_select);
  gtk_widget_class_install_action (widget_class, "layer.more", NULL, on_more);
  gtk_widget_class_install_action (widget_class, "layer.switch", "(us)", on_switch);
  gtk_widget_class_install_action (widget_class, "layer.add", "s", on_add);
  gtk_widget_class_install_action (widget_class, "layer.raise", NULL, on_move);
  gtk_widget_class_install_action (widget_class, "layer.lower", NULL, on_move);
  gtk_widget_class_install_action (widget_class, "layer.delete", NULL, on_delete);
  gtk_widget_class_install_action (widget_class, "layer.rename", NULL, on_rename);
}

/* Only the kinds of layer that something can be drawn into. */
static GtkWidget *
make_add_button (void)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  for (const LwChoice *kind = lw_layer_kinds; kind->name; kind++)
    {
      g_autofree char *action = g_strconcat ("layer.add::", kind->name, NULL);
      const LwKind *const *drawn = lw_kinds;
      while (*drawn && !g_str_equal ((*drawn)->layer, kind->name))
        drawn++;
      if (*drawn)
        g_menu_append (menu, _ (kind->label), action);
    }
  GtkWidget *button =
      lw_icon_button_new (GTK_TYPE_MENU_BUTTON, "list-add-symbolic", _ ("Add Layer"));
  gtk_menu_button_set_menu_model (GTK_MENU_BUTTON (button), G_MENU_MODEL (menu));
  return button;
}

static void
lw_layer_panel_init (LwLayerPanel *self)
{
  static const char *const buttons[][3] = {
    { "document-edit-symbolic", N_ ("Rename Layer"), "layer.rename" },
    { "go-up-symbolic", N_ ("Move Layer Up"), "layer.raise" },
    { "go-down-symbolic", N_ ("Move Layer Down"), "layer.lower" },
    { "user-trash-symbolic", N_ ("Delete Layer"), "layer.delete" },
  };
  GtkBox *bar =
      g_object_new (GTK_TYPE_BOX, "css-classes", (const char *[]){ "layer-bar", NULL }, NULL);
  gtk_box_append (bar,
                  g_object_new (GTK_TYPE_LABEL, "label", _ ("Layers"), "xalign", 0.F, "hexpand",
                                TRUE, "css-classes", (const char *[]){ "heading", NULL }, NULL));
  gtk_box_append (bar, make_add_button ());
  for (guint b = 0; b < G_N_ELEMENTS (buttons); b++)
    {
      GtkWidget *button = lw_icon_button_new (GTK_TYPE_BUTTON, buttons[b][0], _ (buttons[b][1]));
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), buttons[b][2]);
      gtk_box_append (bar, button);
    }
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, "css-classes",
                             (const char *[]){ "layers", NULL }, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (bar));
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->list, "vexpand", TRUE,
                                "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
}

GtkWidget *
lw_layer_panel_new (LwSession *session)
{
  LwLayerPanel *self =
      g_object_new (lw_layer_panel_get_type (), "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->session = session;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
