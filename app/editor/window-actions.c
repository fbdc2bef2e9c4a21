/* The window's commands for editing and viewing, and all its keys. */
#include "app/editor/panels/panels.h"
#include "app/editor/species/species-window.h"
#include "app/editor/tools/tools.h"
#include "app/editor/window-private.h"

#define ZOOM_STEP 1.6
#define LONGEST_NEW_SEED 1000000

static void
on_undo (GSimpleAction *action, GVariant *none, gpointer data)
{
  if (!lw_map_view_take_back_point (LW_EDITOR (data)->map))
    lw_session_travel (LW_EDITOR (data)->session, lw_history_undo);
}
static void
on_redo (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_session_travel (LW_EDITOR (data)->session, lw_history_redo);
}
static void
on_delete (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_session_delete_selection (LW_EDITOR (data)->session);
}

static void
on_reseed (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwSession *session = LW_EDITOR (data)->session;
  LwWorld *world = lw_world_copy (lw_session_world (session));
  lw_set (&world->settings, "seed",
          fmod (lw_get (&world->settings, "seed") + g_random_int_range (1, LONGEST_NEW_SEED),
                LONGEST_NEW_SEED));
  lw_session_commit (session, _ ("New Seed"), NULL, world);
}

static void
on_tool (GSimpleAction *action, GVariant *name, gpointer data)
{
  LwEditor *self = data;
  gtk_widget_grab_focus (GTK_WIDGET (self->map));
  for (const LwTool *const *tool = lw_tools; *tool; tool++)
    if (g_str_equal ((*tool)->name, g_variant_get_string (name, NULL))
        && (*tool == self->session->tool || lw_map_view_put_down_tool (self->map)))
      lw_session_set_tool (self->session, *tool);
}

static void
on_inspect (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwEditor *self = data;
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->inspector));
  gtk_widget_child_focus (gtk_scrolled_window_get_child (self->inspector), GTK_DIR_TAB_FORWARD);
}

static void
on_focus_map (GSimpleAction *action, GVariant *none, gpointer data)
{
  gtk_widget_grab_focus (GTK_WIDGET (LW_EDITOR (data)->map));
}

static void
on_zoom_in (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_map_view_zoom (LW_EDITOR (data)->map, ZOOM_STEP);
}
static void
on_zoom_out (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_map_view_zoom (LW_EDITOR (data)->map, 1 / ZOOM_STEP);
}
static void
on_fit (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_map_view_fit (LW_EDITOR (data)->map);
}

static void
on_style (GSimpleAction *action, GVariant *name, gpointer data)
{
  int style = 0;
  if (!lw_choice_parse (lw_map_styles, g_variant_get_string (name, NULL), &style, NULL))
    return;
  g_simple_action_set_state (action, name);
  lw_map_view_set_style (LW_EDITOR (data)->map, style);
}

static void
on_sketch (GSimpleAction *action, GVariant *show, gpointer data)
{
  g_simple_action_set_state (action, show);
  lw_map_view_show_sketch (LW_EDITOR (data)->map, g_variant_get_boolean (show));
}

static void
on_names (GSimpleAction *action, GVariant *show, gpointer data)
{
  g_simple_action_set_state (action, show);
  lw_map_view_show_names (LW_EDITOR (data)->map, g_variant_get_boolean (show));
}

static void
on_trails (GSimpleAction *action, GVariant *show, gpointer data)
{
  g_simple_action_set_state (action, show);
  lw_map_view_show_trails (LW_EDITOR (data)->map, g_variant_get_boolean (show), FALSE);
}

static void
on_replay (GSimpleAction *action, GVariant *none, gpointer data)
{
  g_action_group_change_action_state (data, "trails", g_variant_new_boolean (TRUE));
  lw_map_view_show_trails (LW_EDITOR (data)->map, TRUE, TRUE);
}

static void
on_species (GSimpleAction *action, GVariant *id, gpointer data)
{
  const char *wanted = g_variant_get_string (id, NULL);
  lw_species_window_present (data, LW_EDITOR (data)->session, *wanted ? wanted : NULL);
}

static void
on_about (GSimpleAction *action, GVariant *none, gpointer data)
{
  adw_show_about_window (
      data, "application-name", "Landwright", "application-icon", "org.landwright.Landwright",
      "version", LW_VERSION, "license-type", GTK_LICENSE_MIT_X11, "comments",
      _ ("Draw what you mean, get a believable world, and never lose what you did by hand."), NULL);
}

/* These come after the widget with the focus, so that typing a name does not change the tool. Keys
 * with Ctrl are the application's, and come first. */
static void
add_plain_keys (LwEditor *self)
{
  static const char *const plain[][2] = {
    { "Delete|BackSpace", "win.delete" },
    { "plus|equal|KP_Add", "win.zoom-in" },
    { "minus|KP_Subtract", "win.zoom-out" },
    { "0|Home", "win.fit" },
    { "s", "win.sketch" },
    { "n", "win.names" },
    { "a", "win.trails" },
    { "g", "win.edits" },
    { "q", "win.reroll" },
    { "<Shift>x", "win.explore" },
  };
  GtkEventController *keys = gtk_shortcut_controller_new ();
  for (guint i = 0; i < G_N_ELEMENTS (plain); i++)
    lw_add_key (keys, plain[i][0], plain[i][1], NULL);
  for (const LwTool *const *tool = lw_tools; *tool; tool++)
    lw_add_key (keys, (*tool)->key, "win.tool", g_variant_new_string ((*tool)->name));
  for (int style = 0; lw_map_styles[style].name; style++)
    lw_add_key (keys, (char[]){ (char) ('1' + style), '\0' }, "win.style",
                g_variant_new_string (lw_map_styles[style].name));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}

void
lw_editor_add_actions (LwEditor *self)
{
  static const GActionEntry entries[] = {
    { "undo", on_undo },
    { "redo", on_redo },
    { "delete", on_delete },
    { "reseed", on_reseed },
    { "inspect", on_inspect },
    { "focus-map", on_focus_map },
    { "tool", NULL, "s", "'select'", on_tool },
    { "style", NULL, "s", "'natural'", on_style },
    { "sketch", NULL, NULL, "true", on_sketch },
    { "names", NULL, NULL, "true", on_names },
    { "trails", NULL, NULL, "false", on_trails },
    { "replay", on_replay },
    { "zoom-in", on_zoom_in },
    { "zoom-out", on_zoom_out },
    { "fit", on_fit },
    { "species", on_species, "s" },
    { "about", on_about },
  };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  lw_editor_fill_menu (self->styles, "win.style", lw_map_styles);
  add_plain_keys (self);
}

void
lw_editor_fill_menu (GMenu *menu, const char *action, const LwChoice *choices)
{
  for (const LwChoice *choice = choices; choice->name; choice++)
    {
      g_autofree char *detailed = g_strconcat (action, "::", choice->name, NULL);
      g_menu_append (menu, _ (choice->label), detailed);
    }
}
