#include "app/editor/panels/panels.h"
#include "app/editor/tools/tools.h"

GtkWidget *
lw_toolbox_new (void)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 1);
  gtk_widget_add_css_class (box, "toolbox");
  for (const LwTool *const *each = lw_tools; *each; each++)
    {
      const LwTool *tool = *each;
      g_autofree char *icon = g_strdup_printf ("lw-%s-symbolic", tool->name);
      g_autofree char *tip =
          g_strdup_printf ("%s (%c)", _(tool->label), g_ascii_toupper (*tool->key));
      GtkWidget *face = gtk_box_new (GTK_ORIENTATION_VERTICAL, 1);
      GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", face, "has-frame", FALSE,
                                        "focus-on-click", FALSE, "tooltip-text", tip, NULL);
      gtk_box_append (GTK_BOX (face),
                      g_object_new (GTK_TYPE_IMAGE, "icon-name", icon, "pixel-size", 20, NULL));
      gtk_box_append (GTK_BOX (face), gtk_label_new (_(tool->label)));
      gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      _(tool->label), -1);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", tool->name);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.tool");
      if (tool->starts_group)
        gtk_box_append (GTK_BOX (box), gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
      gtk_box_append (GTK_BOX (box), button);
    }
  return box;
}
