#include "app/editor/panels/panels.h"
#include "app/editor/tools/tools.h"

#define COLUMNS 3

static GtkWidget *
make_button (const LwTool *tool)
{
  g_autofree char *icon = g_strdup_printf ("lw-%s-symbolic", tool->name);
  guint key = 0;
  GdkModifierType modifiers = 0;
  gtk_accelerator_parse (tool->key, &key, &modifiers);
  g_autofree char *keys = gtk_accelerator_get_label (key, modifiers);
  g_autofree char *tip = g_strdup_printf ("%s (%s)", _ (tool->label), keys);
  /* The button has the name, so a screen reader need not go through its face. */
  GtkWidget *face = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                  1, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", face, "has-frame", FALSE,
                                    "focus-on-click", FALSE, "tooltip-text", tip, NULL);
  gtk_box_append (GTK_BOX (face),
                  g_object_new (GTK_TYPE_IMAGE, "icon-name", icon, "pixel-size", 20, NULL));
  gtk_box_append (GTK_BOX (face), gtk_label_new (_ (tool->label)));
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (tool->label), -1);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", tool->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.tool");
  return button;
}

GtkWidget *
lw_toolbox_new (const LwTool *const *tools)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "row-spacing", 1,
                                "column-spacing", 1, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (grid), "toolbox");
  int cell = 0;
  for (const LwTool *const *tool = tools; *tool; tool++)
    {
      if ((*tool)->starts_group)
        {
          gtk_grid_attach (grid, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL), 0, cell / COLUMNS,
                           COLUMNS, 1);
          cell += COLUMNS;
        }
      gboolean is_last = !tool[1] || tool[1]->starts_group;
      /* One that is alone in its row takes all of it. */
      int span = is_last && cell % COLUMNS == 0 ? COLUMNS : 1;
      gtk_grid_attach (grid, make_button (*tool), cell % COLUMNS, cell / COLUMNS, span, 1);
      cell += is_last ? COLUMNS - cell % COLUMNS : 1;
    }
  return GTK_WIDGET (grid);
}
