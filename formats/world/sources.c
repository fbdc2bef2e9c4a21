#include "formats/world/sources.h"

#include "formats/heights/import.h"
#include "formats/world/src-paths.h"
#include "formats/world/world-file.h"
#include "layers/error.h"
#include "layers/snapshot.h"

typedef struct Pass Pass;

/* One change to every feature that names a file. */
struct Pass
{
  LwSource *(*revise) (Pass *pass, const LwFeature *feature); /* NULL to leave it as it is */
  const char *home;
  GHashTable *revised; /* what each feature became, so that snapshots go on sharing them */
  GHashTable *read;    /* a source for each path of heights, so that no file is read twice */
};

gboolean
lw_feature_has_src (const LwFeature *feature)
{
  return lw_settings_find (&feature->settings, "src") != NULL;
}

static gboolean
is_linked (const LwFeature *feature)
{
  return feature->source
         && g_str_equal (feature->source->src, lw_get_text (&feature->settings, "src"));
}

const char *
lw_feature_path (const LwFeature *feature)
{
  return is_linked (feature) ? feature->source->path : NULL;
}

/* Takes the source. */
static void
set_source (LwFeature *feature, LwSource *source)
{
  lw_set_text (&feature->settings, "src", source->src);
  g_clear_pointer (&feature->source, lw_source_unref);
  feature->source = source;
}

static LwSource *
read_source (Pass *pass, const LwFeature *feature, LwSource fields)
{
  if (feature->kind != &lw_kind_heightmap || !fields.path)
    return lw_source_new (fields);
  const LwSource *known = g_hash_table_lookup (pass->read, fields.path);
  if (known)
    {
      fields.heights = known->heights;
      fields.failure = known->failure;
      return lw_source_new (fields);
    }
  g_autoptr (GError) error = NULL;
  g_autoptr (LwHeights) heights = lw_heights_load (fields.path, &error);
  fields.heights = heights;
  fields.failure = error ? error->message : NULL;
  LwSource *source = lw_source_new (fields);
  g_hash_table_insert (pass->read, source->path, lw_source_ref (source));
  return source;
}

static LwSource *
link_source (Pass *pass, const LwFeature *feature)
{
  const char *src = lw_get_text (&feature->settings, "src");
  if (is_linked (feature) || (!*src && !feature->source))
    return NULL;
  g_autofree char *path = *src ? lw_src_resolve (src, pass->home) : NULL;
  return read_source (pass, feature, (LwSource){ (char *) src, path, !pass->home });
}

static LwSource *
reload_source (Pass *pass, const LwFeature *feature)
{
  if (!lw_feature_path (feature))
    return NULL;
  g_autoptr (LwSource) source = read_source (pass, feature, *feature->source);
  return lw_source_hash (source) != lw_source_hash (feature->source) ? g_steal_pointer (&source)
                                                                     : NULL;
}

/* Text that still leads to the file stays as the designer wrote it. */
static LwSource *
rebase_source (Pass *pass, const LwFeature *feature)
{
  if (!lw_feature_path (feature))
    return NULL;
  LwSource fields = *feature->source;
  g_autofree char *found = pass->home ? lw_src_resolve (fields.src, pass->home) : NULL;
  if (pass->home ? !fields.unplaced && lw_is_same_file (found, fields.path) : fields.unplaced)
    return NULL;
  g_autofree char *src = lw_src_describe (fields.path, pass->home);
  fields.src = src;
  fields.unplaced = !pass->home;
  return lw_source_new (fields);
}

/* NULL if it is unchanged. The pass owns the result. */
static const LwFeature *
revise_feature (Pass *pass, const LwFeature *feature)
{
  LwFeature *revised = g_hash_table_lookup (pass->revised, feature);
  LwSource *source = !revised && lw_feature_has_src (feature) ? pass->revise (pass, feature) : NULL;
  if (!source)
    return revised;
  revised = lw_feature_copy (feature);
  set_source (revised, source);
  g_hash_table_insert (pass->revised, (gpointer) feature, revised);
  return revised;
}

/* A changed copy, or NULL if its layers are unchanged. */
static LwWorld *
revise_layers (Pass *pass, const LwWorld *world)
{
  LwWorld *copy = NULL;
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    {
      LwLayer *edited = NULL;
      LW_FOR_EACH (const LwFeature, feature, layer->features)
        {
          const LwFeature *revised = revise_feature (pass, feature);
          if (!revised)
            continue;
          copy = copy ? copy : lw_world_copy (world);
          edited = edited ? edited : lw_world_edit_layer (copy, layer_index);
          lw_feature_unref (edited->features->pdata[feature_index]);
          edited->features->pdata[feature_index] = lw_feature_ref (revised);
        }
    }
  return copy;
}

static LwWorld *
revise_world (const LwWorld *world, Pass pass)
{
  g_autoptr (GHashTable) revised = pass.revised =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) lw_feature_unref);
  g_autoptr (GHashTable) read = pass.read =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) lw_source_unref);
  LwWorld *copy = revise_layers (&pass, world);
  LW_FOR_EACH (const LwSnapshot, snapshot, world->snapshots)
    {
      LwWorld *then = revise_layers (&pass, snapshot->world);
      if (!then)
        continue;
      LwSnapshot *again = lw_snapshot_new (snapshot->name, snapshot->taken, then);
      again->altered = snapshot->altered;
      lw_kept_copy (&again->kept, &snapshot->kept);
      copy = copy ? copy : lw_world_copy (world);
      lw_snapshot_unref (copy->snapshots->pdata[snapshot_index]);
      copy->snapshots->pdata[snapshot_index] = again;
    }
  return copy ? copy : lw_world_ref (world);
}

LwWorld *
lw_sources_link (const LwWorld *world, const char *home)
{
  return revise_world (world, (Pass){ link_source, home });
}

LwWorld *
lw_sources_reload (const LwWorld *world)
{
  return revise_world (world, (Pass){ reload_source });
}

LwWorld *
lw_sources_rebase (const LwWorld *world, const char *home)
{
  return revise_world (world, (Pass){ rebase_source, home });
}

gboolean
lw_feature_relink (LwFeature *feature, const char *file, const LwHeights *heights, const char *home,
                   GError **error)
{
  g_autofree char *path = g_canonicalize_filename (file, NULL);
  g_autofree char *src = lw_src_describe (path, home);
  g_autofree char *storable = lw_text_for_xml (src);
  g_autofree char *name = g_filename_display_name (file);
  if (!g_str_equal (src, storable))
    return lw_fail (error,
                    _ ("%s: a world file cannot hold this name, which is not UTF-8 or has a "
                       "control character; rename it"),
                    name);
  gboolean unread = feature->kind == &lw_kind_heightmap && !heights;
  g_autoptr (LwHeights) read = unread ? lw_heights_load (file, error) : NULL;
  if (unread && !read)
    return FALSE;
  set_source (feature,
              lw_source_new ((LwSource){ src, path, !home, read ? read : (LwHeights *) heights }));
  return TRUE;
}
