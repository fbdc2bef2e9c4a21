/* Takes back one difference between two worlds, and leaves the others. */
#include "formats/world/differences.h"
#include "layers/species.h"

static int
index_in (const LwLayer *layer, const char *id)
{
  LW_FOR_EACH (const LwFeature, feature, layer->features)
    if (g_str_equal (feature->id, id))
      return (int) feature_index;
  return -1;
}

/* The comments above a feature stay where they are in the file, so none come back with it. */
static LwFeature *
copy_under (const LwFeature *feature, GPtrArray *comments)
{
  if (lw_kept_agree (feature->kept.before, comments))
    return lw_feature_ref (feature);
  LwFeature *copy = lw_feature_copy (feature);
  g_clear_pointer (&copy->kept.before, g_ptr_array_unref);
  copy->kept.before = comments ? g_ptr_array_ref (comments) : NULL;
  return copy;
}

/* The index of what a layer has become. One that has gone comes back, empty, over the layer that
 * it lay on. `layers` is kept true. */
static guint
revive_layer (LwWorld *world, const LwWorld *then, int *layers, guint index)
{
  if (layers[index] >= 0)
    return (guint) layers[index];
  int place = 0;
  for (guint below = 0; below < index; below++)
    place = layers[below] >= 0 ? layers[below] + 1 : place;
  for (guint i = 0; i < then->layers->len; i++)
    layers[i] += layers[i] >= place;
  LwLayer *layer = lw_layer_copy (lw_world_layer (then, index));
  g_ptr_array_set_size (layer->features, 0);
  g_clear_pointer (&layer->kept.before, g_ptr_array_unref);
  g_ptr_array_insert (world->layers, place, layer);
  return (guint) (layers[index] = place);
}

static void
revert_feature (LwWorld *world, const LwWorld *then, int *layers, const char *id)
{
  guint was_in = 0, is_in = 0;
  const LwFeature *was = lw_world_find (then, id, &was_in), *is = lw_world_find (world, id, &is_in);
  if (was && is && layers[was_in] == (int) is_in)
    {
      LwLayer *layer = lw_world_edit_layer (world, is_in);
      gpointer *slot = &layer->features->pdata[index_in (layer, id)];
      g_autoptr (LwFeature) replaced = *slot;
      *slot = copy_under (was, replaced->kept.before);
      return;
    }
  if (is)
    lw_world_remove_feature (world, id);
  if (!was)
    return;
  /* Strokes apply in order, so it goes back after the nearest one that it followed. */
  const LwLayer *old = lw_world_layer (then, was_in);
  LwLayer *layer = lw_world_edit_layer (world, revive_layer (world, then, layers, was_in));
  int after = -1;
  for (int earlier = index_in (old, id) - 1; earlier >= 0 && after < 0; earlier--)
    after = index_in (layer, ((const LwFeature *) old->features->pdata[earlier])->id);
  g_ptr_array_insert (layer->features, after + 1, copy_under (was, NULL));
}

/* Puts the items at `places`, in that order, into the same places taken from the lowest up. What is
 * not listed stays where it is, and -1 is passed over. */
static void
reorder (GPtrArray *items, const int *places, guint count)
{
  g_autoptr (GPtrArray) taken = g_ptr_array_new ();
  for (guint i = 0; i < count; i++)
    if (places[i] >= 0)
      g_ptr_array_add (taken, g_steal_pointer (&items->pdata[places[i]]));
  for (guint i = 0, next = 0; i < items->len && next < taken->len; i++)
    if (!items->pdata[i])
      items->pdata[i] = taken->pdata[next++];
}

static void
revert_changed_layer (LwLayer *layer, const LwLayer *old)
{
  g_autofree int *places = g_new0 (int, old->features->len + 1);
  lw_settings_clear (&layer->settings);
  lw_settings_copy (&layer->settings, &old->settings);
  LW_FOR_EACH (const LwFeature, feature, old->features)
    places[feature_index] = index_in (layer, feature->id);
  reorder (layer->features, places, old->features->len);
}

static void
revert_layer (LwWorld *world, const LwWorld *then, int *layers, const LwDifference *difference)
{
  if (difference->change == LW_CHANGED)
    revert_changed_layer (lw_world_edit_layer (world, (guint) difference->layer_now),
                          lw_world_layer (then, (guint) difference->layer_then));
  else if (difference->change == LW_REMOVED)
    {
      const LwLayer *old = lw_world_layer (then, (guint) difference->layer_then);
      revive_layer (world, then, layers, (guint) difference->layer_then);
      LW_FOR_EACH (const LwFeature, feature, old->features)
        if (!lw_world_find (world, feature->id, NULL))
          revert_feature (world, then, layers, feature->id);
    }
  else
    {
      /* Older features that were moved into the new layer must not go with it. */
      guint index = (guint) difference->layer_now;
      g_autoptr (LwLayer) added = lw_layer_ref (lw_world_layer (world, index));
      LW_FOR_EACH (const LwFeature, feature, added->features)
        if (lw_world_find (then, feature->id, NULL))
          {
            guint count = world->layers->len, home = 0;
            revert_feature (world, then, layers, feature->id);
            lw_world_find (world, feature->id, &home);
            index += world->layers->len > count && home <= index;
          }
      lw_world_remove_layer (world, index);
    }
}

static void
revert_setting (LwSettings *settings, const LwSettings *old, const char *name)
{
  gsize index = (gsize) (lw_settings_find (old, name) - old->params);
  g_free (settings->values[index].text);
  settings->values[index] = old->values[index];
  settings->values[index].text = g_strdup (old->values[index].text);
}

static void
revert_species (LwWorld *world, const LwWorld *then, const char *id)
{
  const LwSpecies *old = lw_species_find (then->species, id);
  if (!old)
    {
      lw_world_forget_species (world, id);
      return;
    }
  LwSpecies *species = lw_world_edit_species (world, id);
  lw_settings_clear (&species->settings);
  lw_settings_copy (&species->settings, &old->settings);
  lw_species_set_rules (species, old->rules);
}

LwWorld *
lw_comparison_revert (const LwComparison *comparison, const LwDifference *difference)
{
  const LwWorld *then = comparison->then;
  LwWorld *world = lw_world_copy (comparison->now);
  g_autofree int *layers =
      g_memdup2 (comparison->counterparts, (then->layers->len + 1) * sizeof (int));
  switch (difference->subject)
    {
    case LW_OF_SETTING:
      revert_setting (&world->settings, &then->settings, difference->id);
      break;
    case LW_OF_LAYER_ORDER:
      reorder (world->layers, layers, then->layers->len);
      break;
    case LW_OF_LAYER:
      revert_layer (world, then, layers, difference);
      break;
    case LW_OF_FEATURE:
      revert_feature (world, then, layers, difference->id);
      break;
    case LW_OF_SPECIES:
      revert_species (world, then, difference->id);
      break;
    }
  return world;
}
