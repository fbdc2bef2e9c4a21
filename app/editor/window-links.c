/* Points a heightmap or a picture at another file, or reads its own again. A worker reads it. */
#include "app/editor/dialogs.h"
#include "app/editor/window-private.h"
#include "formats/world/sources.h"

typedef struct
{
  LwFeature *feature; /* a copy, for the worker to link */
  char *path, *home;
  LwPicture *picture;
} Link;

static void
free_link (gpointer data)
{
  Link *link = data;
  lw_feature_unref (link->feature);
  g_clear_pointer (&link->picture, lw_picture_unref);
  g_free (link->path);
  g_free (link->home);
  g_free (link);
}

static void
read_file (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Link *link = data;
  GError *error = NULL;
  if ((link->feature->kind != &lw_kind_picture
       || (link->picture = lw_picture_load (link->path, &error)))
      && lw_feature_relink (link->feature, link->path, NULL, link->home, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  LwEditor *self = LW_EDITOR (source);
  const Link *link = g_task_get_task_data (G_TASK (result));
  const LwSource *found = link->feature->source;
  g_autoptr (GError) error = NULL;
  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;
  if (!g_task_propagate_boolean (G_TASK (result), &error))
    {
      lw_show_error (GTK_WINDOW (self), _ ("The File Cannot Be Used"), error);
      return;
    }
  LwSession *session = self->session;
  const LwFeature *present = lw_world_find (lw_session_world (session), link->feature->id, NULL);
  if (!present || present->kind != link->feature->kind)
    return;
  gboolean moved = g_strcmp0 (lw_feature_path (present), found->path) != 0;
  if (link->picture)
    lw_pictures_put (session->pictures, found->path, link->picture);
  if (!moved && lw_source_hash (present->source) == lw_source_hash (found))
    {
      lw_session_say (session, "%s",
                      link->picture ? _ ("The picture has been read again")
                                    : _ ("The file has not changed"));
      return;
    }
  LwWorld *world = lw_world_copy (lw_session_world (session));
  LwFeature *feature = lw_world_edit_feature (world, link->feature->id);
  lw_set_text (&feature->settings, "src", found->src);
  g_clear_pointer (&feature->source, lw_source_unref);
  feature->source = lw_source_ref (found);
  lw_session_commit (session, moved ? _ ("Relink") : _ ("Read the File Again"), NULL, world);
}

/* NULL unless it has a file, and may be changed. */
static const LwFeature *
linkable (LwEditor *self, const char *id)
{
  guint layer = 0;
  const LwFeature *feature =
      id ? lw_world_find (lw_session_world (self->session), id, &layer) : NULL;
  return feature && lw_feature_has_src (feature) && lw_session_may_edit (self->session, layer)
             ? feature
             : NULL;
}

static void
link_to (LwEditor *self, const char *id, const char *path)
{
  const LwFeature *feature = linkable (self, id);
  if (!feature)
    return;
  if (!self->linking)
    self->linking = g_cancellable_new ();
  Link link = { lw_feature_copy (feature), g_strdup (path), g_strdup (self->session->path) };
  g_autoptr (GTask) task = g_task_new (self, self->linking, on_read, NULL);
  g_task_set_task_data (task, g_memdup2 (&link, sizeof link), free_link);
  g_task_run_in_thread (task, read_file);
}

static void
on_link (GSimpleAction *action, GVariant *id_and_path, gpointer data)
{
  const char *id = NULL, *path = NULL;
  g_variant_get (id_and_path, "(&s^&ay)", &id, &path);
  link_to (data, id, path);
}

static void
on_chosen (GtkWindow *window, const char *path)
{
  link_to (LW_EDITOR (window), LW_EDITOR (window)->relinked, path);
}

static void
on_relink (GSimpleAction *action, GVariant *id, gpointer data)
{
  LwEditor *self = data;
  const LwFeature *feature = linkable (self, g_variant_get_string (id, NULL));
  if (!feature)
    return;
  const LwImporter *importer =
      feature->kind == &lw_kind_picture ? &lw_picture_importer : &lw_heightmap_importer;
  g_auto (GStrv) extensions = importer->extensions ();
  const char *path = lw_feature_path (feature);
  g_free (self->relinked);
  self->relinked = g_strdup (feature->id);
  lw_choose_existing (data, _ ("Locate the File"),
                      path && g_file_test (path, G_FILE_TEST_EXISTS) ? path : self->session->path,
                      _ (importer->files), extensions, on_chosen);
}

void
lw_editor_add_link_actions (LwEditor *self)
{
  static const GActionEntry entries[] = { { "link", on_link, "(say)" },
                                          { "relink", on_relink, "s" } };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
