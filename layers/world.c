#include "layers/world.h"

#include "layers/exporting.h"
#include "layers/snapshot.h"
#include "layers/species.h"

static LwWorld *
allocate (void)
{
  LwWorld *world = g_atomic_rc_box_new0 (LwWorld);
  world->layers = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_layer_unref);
  world->species = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_species_unref);
  world->snapshots = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_snapshot_unref);
  return world;
}

LwWorld *
lw_world_new (void)
{
  LwWorld *world = allocate ();
  lw_settings_init (&world->settings, lw_world_params);
  return world;
}

LwWorld *
lw_world_copy (const LwWorld *world)
{
  LwWorld *copy = allocate ();
  lw_settings_copy (&copy->settings, &world->settings);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    g_ptr_array_add (copy->layers, lw_layer_ref (layer));
  LW_FOR_EACH (const LwSpecies, species, world->species)
    g_ptr_array_add (copy->species, lw_species_ref (species));
  LW_FOR_EACH (const LwSnapshot, snapshot, world->snapshots)
    g_ptr_array_add (copy->snapshots, lw_snapshot_ref (snapshot));
  copy->exporting = lw_exporting_ref (world->exporting);
  lw_kept_copy (&copy->kept, &world->kept);
  copy->after = world->after ? g_ptr_array_ref (world->after) : NULL;
  return copy;
}

static void
clear (gpointer data)
{
  LwWorld *world = data;
  lw_settings_clear (&world->settings);
  g_ptr_array_unref (world->layers);
  g_ptr_array_unref (world->species);
  g_ptr_array_unref (world->snapshots);
  g_clear_pointer (&world->exporting, lw_exporting_unref);
  lw_kept_clear (&world->kept);
  g_clear_pointer (&world->after, g_ptr_array_unref);
}

LwWorld *
lw_world_ref (const LwWorld *world)
{
  return g_atomic_rc_box_acquire ((LwWorld *) world);
}
void
lw_world_unref (LwWorld *world)
{
  g_atomic_rc_box_release_full (world, clear);
}

LwBox
lw_world_box (const LwWorld *world)
{
  return (LwBox){ 0, 0, lw_get (&world->settings, "width"), lw_get (&world->settings, "height") };
}

static const LwFeature *
locate (const LwWorld *world, const char *id, guint *in_layer, guint *index)
{
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      if (g_strcmp0 (feature->id, id) == 0)
        {
          *in_layer = layer_index;
          *index = feature_index;
          return feature;
        }
  return NULL;
}

const LwFeature *
lw_world_find (const LwWorld *world, const char *id, guint *layer)
{
  guint in_layer = 0, index = 0;
  return locate (world, id, layer ? layer : &in_layer, &index);
}

static int
by_id (gconstpointer a, gconstpointer b)
{
  return strcmp ((*(const LwFeature *const *) a)->id, (*(const LwFeature *const *) b)->id);
}

GPtrArray *
lw_world_collect (const LwWorld *world, const LwKind *kind)
{
  GPtrArray *all = g_ptr_array_new ();
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    {
      if (!lw_get_int (&layer->settings, "enabled"))
        continue;
      GPtrArray *found = g_ptr_array_new ();
      LW_FOR_EACH (LwFeature, feature, layer->features)
        if (feature->kind == kind)
          g_ptr_array_add (found, feature);
      if (!kind->in_order)
        g_ptr_array_sort (found, by_id);
      g_ptr_array_extend_and_steal (all, found);
    }
  return all;
}

LwLayer *
lw_world_edit_layer (LwWorld *world, guint index)
{
  g_autoptr (LwLayer) shared = world->layers->pdata[index];
  return world->layers->pdata[index] = lw_layer_copy (shared);
}

static LwFeature *
edit_feature_at (LwLayer *layer, guint index)
{
  g_autoptr (LwFeature) shared = layer->features->pdata[index];
  return layer->features->pdata[index] = lw_feature_copy (shared);
}

LwFeature *
lw_world_edit_feature (LwWorld *world, const char *id)
{
  guint layer = 0, index = 0;
  const LwFeature *found = locate (world, id, &layer, &index);
  g_assert (found);
  return edit_feature_at (lw_world_edit_layer (world, layer), index);
}

guint
lw_world_add_layer (LwWorld *world, const char *kind)
{
  guint index = 0;
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    {
      const LwChoice *other = lw_layer_kind_find (layer->kind);
      if (other && other <= lw_layer_kind_find (kind))
        index = layer_index + 1;
    }
  g_ptr_array_insert (world->layers, (int) index, lw_layer_new (kind));
  return index;
}

void
lw_world_move_layer (LwWorld *world, guint from, guint to)
{
  g_ptr_array_insert (world->layers, (int) to, g_ptr_array_steal_index (world->layers, from));
}

/* What stood before a deleted element was no part of it, so it goes to whatever comes next. */
void
lw_world_remove_layer (LwWorld *world, guint index)
{
  gboolean last = index + 1 == world->layers->len;
  lw_kept_hand_on (&lw_world_edit_layer (world, index)->kept.before,
                   last ? &world->kept.inside
                        : &lw_world_edit_layer (world, index + 1)->kept.before);
  g_ptr_array_remove_index (world->layers, index);
}

void
lw_world_remove_feature (LwWorld *world, const char *id)
{
  guint in_layer = 0, index = 0;
  const LwFeature *found = locate (world, id, &in_layer, &index);
  g_assert (found);
  LwLayer *layer = lw_world_edit_layer (world, in_layer);
  gboolean last = index + 1 == layer->features->len;
  lw_kept_hand_on (&edit_feature_at (layer, index)->kept.before,
                   last ? &layer->kept.inside : &edit_feature_at (layer, index + 1)->kept.before);
  g_ptr_array_remove_index (layer->features, index);
}

void
lw_world_add_feature (LwWorld *world, guint layer, LwFeature *feature)
{
  for (guint attempt = 0; !feature->id || lw_world_find (world, feature->id, NULL); attempt++)
    {
      g_free (feature->id);
      feature->id = lw_feature_make_id (feature, attempt);
    }
  g_ptr_array_add (lw_world_edit_layer (world, layer)->features, feature);
}
