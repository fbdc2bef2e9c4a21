/* The buttons for what can be done with the selection. Each shows while its action is enabled. */
#include "app/editor/panels/panels.h"

static const struct
{
  const char *label, *tip, *action;
} commands[] = {
  { N_ ("Open Level…"), N_ ("Shows its plan in a window of its own (Enter)"), "win.open-level" },
  { N_ ("Pin"), N_ ("Keeps it as it is, whatever is generated round it (Enter)"), "win.pin" },
  { N_ ("Reroll…"), N_ ("Offers other versions of it (Q)"), "win.reroll" },
  { N_ ("Explore…"), N_ ("Shows what its settings can make, and tunes them (Shift+X)"),
    "win.explore-selection" },
  { N_ ("Lock"), N_ ("Bakes all that is inside its outline into the file"), "win.lock" },
  { N_ ("Unlock"), N_ ("Lets the region be generated again"), "win.unlock" },
};

GtkWidget *
lw_command_bar_new (void)
{
  GtkWidget *bar = g_object_new (GTK_TYPE_BOX, "spacing", 6, "homogeneous", TRUE, "css-classes",
                                 (const char *[]){ "commands", NULL }, NULL);
  for (guint n = 0; n < G_N_ELEMENTS (commands); n++)
    {
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", _ (commands[n].label),
                                        "tooltip-text", _ (commands[n].tip), "action-name",
                                        commands[n].action, "focus-on-click", FALSE, NULL);
      g_object_bind_property (button, "sensitive", button, "visible", G_BINDING_SYNC_CREATE);
      gtk_box_append (GTK_BOX (bar), button);
    }
  return bar;
}
