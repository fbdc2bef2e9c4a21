/* The commands of the arena's window. Each that changes the document is one step. */
#include "app/editor/arena/arena-window-private.h"
#include "app/editor/dialogs.h"
#include "app/editor/panels/panels.h"
#include "formats/export/level.h"

/* Sets `world` to a copy, and returns the arena in it; or NULL, if that may not be changed. */
static LwFeature *
begin_edit (LwArenaWindow *self, LwWorld **world)
{
  guint layer = 0;
  if (!lw_arena_window_feature (self, &layer) || !lw_session_may_edit (self->session, layer))
    {
      lw_arena_window_refresh (self); /* which puts the controls back */
      return NULL;
    }
  *world = lw_world_copy (lw_session_world (self->session));
  return lw_world_edit_feature (*world, self->id);
}

/* Whether storing it would change nothing. */
gboolean
lw_arena_window_has_adopted (LwArenaWindow *self, const LwLayout *layout)
{
  if (!self->ground || !self->is_stored)
    return FALSE;
  g_autoptr (LwFeature) copy = lw_feature_copy (self->ground->feature);
  lw_arena_store (copy, layout);
  return lw_feature_hash (copy) == lw_feature_hash (self->ground->feature);
}

void
lw_arena_window_adopt (LwArenaWindow *self)
{
  const LwLayout *layout =
      lw_searcher_front (self->searcher)->layouts->pdata[lw_front_plot_pointed (self->plot)];
  LwWorld *world = NULL;
  LwFeature *feature =
      lw_arena_window_has_adopted (self, layout) ? NULL : begin_edit (self, &world);
  if (!feature)
    return;
  lw_arena_store (feature, layout);
  lw_session_commit (self->session, _ ("Adopt Arena Map"), NULL, world);
}

/* As begin_edit(), with the map that is shown stored in the arena. */
static LwFeature *
begin_map_edit (LwArenaWindow *self, LwWorld **world)
{
  const LwLayout *shown = lw_arena_window_shown (self);
  LwFeature *feature = shown ? begin_edit (self, world) : NULL;
  if (feature && (shown != self->adopted || !self->is_stored))
    lw_arena_store (feature, shown);
  return feature;
}

void
lw_arena_window_move (LwArenaWindow *self, const LwPiece *piece)
{
  if (!lw_arena_view_has_footing (self->view, piece))
    {
      lw_arena_window_say (self, _ ("It must stand on open ground within the outline"));
      return;
    }
  LwWorld *world = NULL;
  LwFeature *feature = begin_map_edit (self, &world);
  if (!feature)
    return;
  if (piece->is_base)
    lw_arena_move_base (feature, piece->index, piece->at);
  else
    lw_arena_move_resource (feature, (guint) piece->index, piece->at);
  lw_session_commit (self->session, piece->is_base ? _ ("Move Base") : _ ("Move Resource"), NULL,
                     world);
}

void
lw_arena_window_pin (LwArenaWindow *self, const LwPiece *piece)
{
  LwWorld *world = NULL;
  LwFeature *feature = begin_map_edit (self, &world);
  if (!feature)
    return;
  gboolean pinned = !lw_arena_window_shown (self)->bases[piece->index].pinned;
  lw_arena_pin_base (feature, piece->index, pinned);
  lw_session_commit (self->session, pinned ? _ ("Pin Base") : _ ("Free Base"), NULL, world);
}

void
lw_arena_window_set (const LwParam *param, double number, const char *text, gpointer data)
{
  LwArenaWindow *self = data;
  LwWorld *world = NULL;
  LwFeature *feature = begin_edit (self, &world);
  if (!feature)
    return;
  lw_form_apply (&feature->settings, param, number, text);
  lw_commit_setting (self->session, self->id, param, world);
}

/* A search repeats itself, so another needs another seed; unless the last never ended. */
static void
on_search (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwArenaWindow *self = data;
  LwWorld *world = NULL;
  gtk_widget_grab_focus (GTK_WIDGET (self->plot));
  if (lw_searcher_is_stopped (self->searcher))
    {
      lw_searcher_request (self->searcher, NULL, 0);
      lw_arena_window_search (self);
      return;
    }
  LwFeature *feature = begin_edit (self, &world);
  if (!feature)
    return;
  lw_set (&feature->settings, "seed",
          fmod (lw_get (&feature->settings, "seed") + 1, LW_HIGHEST_SEED));
  lw_session_commit (self->session, _ ("Search Arena Again"), NULL, world);
}

static void
on_stop (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_searcher_stop (LW_ARENA_WINDOW (data)->searcher);
}

static void
on_focus_plot (GSimpleAction *action, GVariant *none, gpointer data)
{
  gtk_widget_grab_focus (GTK_WIDGET (LW_ARENA_WINDOW (data)->plot));
}

static void
export_to (GtkWindow *window, const char *path)
{
  LwArenaWindow *self = LW_ARENA_WINDOW (window);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *done = g_strdup_printf (_ ("Exported “%s”"), name);
  if (!self->ground || !self->adopted)
    lw_arena_window_say (self, _ ("There is no map to export"));
  else if (!lw_export_arena (self->ground, self->adopted, path, notes, &error))
    lw_show_error (window, _ ("The Arena Was Not Exported"), error);
  else
    lw_arena_window_say (self, notes->len ? notes->pdata[0] : done);
}

static void
on_export (GSimpleAction *action, GVariant *extension, gpointer data)
{
  LwArenaWindow *self = data;
  const LwFeature *feature = lw_arena_window_feature (self, NULL);
  if (feature)
    lw_choose_file (data, _ ("Export Arena"), self->session->path, lw_feature_title (feature),
                    g_variant_get_string (extension, NULL), NULL, export_to);
}

void
lw_arena_window_add_actions (LwArenaWindow *self)
{
  static const GActionEntry entries[] = {
    { "search", on_search },
    { "stop", on_stop },
    { "focus-plot", on_focus_plot },
    { "export", on_export, "s" },
  };
  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "arena", G_ACTION_GROUP (self->actions));
}
