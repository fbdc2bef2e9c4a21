#include "app/editor/pictures.h"

#include "formats/world/sources.h"

#include <gio/gio.h>

typedef struct
{
  LwPicture *picture;
  char *failure;
  GCancellable *reading; /* NULL once it has one of those */
  gboolean wanted;
} Entry;

struct _LwPictures
{
  GObject parent;
  GHashTable *entries; /* by path */
  LwHash wanted;       /* of the pictures' ids, names and paths */
};

G_DEFINE_FINAL_TYPE (LwPictures, lw_pictures, G_TYPE_OBJECT)

static void
free_entry (gpointer data)
{
  Entry *entry = data;
  g_cancellable_cancel (entry->reading);
  g_clear_object (&entry->reading);
  g_clear_pointer (&entry->picture, lw_picture_unref);
  g_free (entry->failure);
  g_free (entry);
}

static void
read_picture (GTask *task, gpointer source, gpointer path, GCancellable *cancellable)
{
  GError *error = NULL;
  LwPicture *picture = lw_picture_load (path, &error);
  if (picture)
    g_task_return_pointer (task, picture, (GDestroyNotify) lw_picture_unref);
  else
    g_task_return_error (task, error);
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;
  g_autoptr (GError) error = NULL;
  Entry *entry = data;
  entry->picture = g_task_propagate_pointer (G_TASK (result), &error);
  entry->failure = error ? g_strdup (error->message) : NULL;
  g_clear_object (&entry->reading);
  g_signal_emit_by_name (source, "changed");
}

static Entry *
add_entry (LwPictures *self, const char *path, const LwPicture *picture)
{
  Entry *entry = g_new0 (Entry, 1);
  g_hash_table_insert (self->entries, g_strdup (path), entry);
  if (picture)
    {
      entry->picture = lw_picture_ref (picture);
      return entry;
    }
  entry->reading = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (self, entry->reading, on_read, entry);
  g_task_set_task_data (task, g_strdup (path), g_free);
  g_task_run_in_thread (task, read_picture);
  return entry;
}

void
lw_pictures_put (LwPictures *self, const char *path, const LwPicture *picture)
{
  add_entry (self, path, picture);
  g_signal_emit_by_name (self, "changed");
}

static Entry *
entry_of (LwPictures *self, const LwFeature *feature)
{
  const char *path = feature->kind == &lw_kind_picture ? lw_feature_path (feature) : NULL;
  return path ? g_hash_table_lookup (self->entries, path) : NULL;
}

static gboolean
is_unwanted (gpointer path, gpointer data, gpointer none)
{
  Entry *entry = data;
  gboolean wanted = entry->wanted;
  entry->wanted = FALSE;
  return !wanted;
}

void
lw_pictures_follow (LwPictures *self, const LwWorld *world)
{
  LwHash before = self->wanted;
  self->wanted = 0;
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        if (feature->kind != &lw_kind_picture)
          continue;
        const char *path = lw_feature_path (feature);
        Entry *entry = entry_of (self, feature);
        self->wanted = lw_hash_text (lw_hash_text (lw_hash_text (self->wanted, path), feature->id),
                                     lw_feature_title (feature));
        if (path)
          (entry ? entry : add_entry (self, path, NULL))->wanted = TRUE;
      }
  g_hash_table_foreach_remove (self->entries, is_unwanted, NULL);
  if (self->wanted != before)
    g_signal_emit_by_name (self, "changed");
}

static gboolean
is_being_read (gpointer path, gpointer entry, gpointer none)
{
  return ((Entry *) entry)->reading != NULL;
}

gboolean
lw_pictures_are_busy (LwPictures *self)
{
  return g_hash_table_find (self->entries, is_being_read, NULL) != NULL;
}

const char *
lw_pictures_failure (LwPictures *self, const LwFeature *feature)
{
  if (!lw_feature_has_src (feature))
    return NULL;
  if (!lw_feature_path (feature))
    return _ ("It names no file.");
  const Entry *entry = entry_of (self, feature);
  return entry ? entry->failure : feature->source->failure;
}

GPtrArray *
lw_pictures_list_failed (LwPictures *self, const LwWorld *world)
{
  GPtrArray *failed = g_ptr_array_new ();
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (LwFeature, feature, layer->features)
      if (feature->kind == &lw_kind_picture && lw_pictures_failure (self, feature))
        g_ptr_array_add (failed, feature);
  return failed;
}

void
lw_pictures_draw (LwPictures *self, cairo_t *cr, const LwViewport *view, const LwWorld *world)
{
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        const Entry *entry = entry_of (self, feature);
        if (entry && entry->picture && lw_get_int (&layer->settings, "visible"))
          lw_picture_draw (entry->picture, cr, view, lw_line_box (feature->points),
                           lw_get (&feature->settings, "opacity"));
      }
}

static void
finalize (GObject *object)
{
  g_hash_table_unref (LW_PICTURES (object)->entries);
  G_OBJECT_CLASS (lw_pictures_parent_class)->finalize (object);
}

static void
lw_pictures_class_init (LwPicturesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_pictures_init (LwPictures *self)
{
  self->entries = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_entry);
}

LwPictures *
lw_pictures_new (void)
{
  return g_object_new (lw_pictures_get_type (), NULL);
}
