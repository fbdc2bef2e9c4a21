/* Small things that GTK 4.8 has no call for. */
#include "app/editor/panels/panels.h"

GtkWidget *
lw_icon_button_new (GType type, const char *icon, const char *label)
{
  GtkWidget *button =
      g_object_new (type, "icon-name", icon, "has-frame", FALSE, "tooltip-text", label, "valign",
                    GTK_ALIGN_CENTER, "focus-on-click", FALSE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                  -1);
  return button;
}

GtkLabel *
lw_line_label_new (const char *text, const char *style)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.F, "hexpand", TRUE, "ellipsize",
                       PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, "max-width-chars", 1,
                       "css-classes", (const char *[]){ style, NULL }, NULL);
}

GtkListBox *
lw_problem_list_new (void)
{
  GtkListBox *list = g_object_new (GTK_TYPE_LIST_BOX, "hexpand", TRUE, "css-classes",
                                   (const char *[]){ "problems", NULL }, NULL);
  gtk_list_box_set_placeholder (
      list, g_object_new (GTK_TYPE_LABEL, "label", _ ("All is as you drew it"), "margin-top", 24,
                          "css-classes", (const char *[]){ "dim-label", NULL }, NULL));
  return list;
}

void
lw_add_key (GtkEventController *keys, const char *key, const char *action, GVariant *target)
{
  GtkShortcut *shortcut =
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (key), gtk_named_action_new (action));
  if (target)
    gtk_shortcut_set_arguments (shortcut, target);
  gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (keys), shortcut);
}

/* Left to itself, GTK moves the focus only after the next frame, and loses the keys until then. */
void
lw_row_remove (GtkWidget *row)
{
  GtkWidget *parent = gtk_widget_get_parent (row);
  GtkRoot *root = gtk_widget_get_root (row);
  GtkWidget *focus = root ? gtk_root_get_focus (root) : NULL;
  if (focus && (focus == row || gtk_widget_is_ancestor (focus, row)))
    gtk_root_set_focus (root, NULL);
  if (GTK_IS_LIST_BOX (parent))
    gtk_list_box_remove (GTK_LIST_BOX (parent), row);
  else
    gtk_box_remove (GTK_BOX (parent), row);
}

void
lw_list_box_clear (GtkListBox *list)
{
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (list, 0));)
    lw_row_remove (GTK_WIDGET (row));
}

void
lw_ignore_scrolling (GtkWidget *control)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (control);
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);
      if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller))
        gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_NONE);
    }
}

char *
lw_sentence_of (const char *message)
{
  char *sentence = g_strdup (message);
  sentence[0] = g_ascii_toupper (sentence[0]);
  return sentence;
}
