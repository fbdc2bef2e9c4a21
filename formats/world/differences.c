#include "formats/world/differences.h"

#include "formats/world/changes.h"
#include "layers/species.h"

static void
free_difference (gpointer data)
{
  LwDifference *difference = data;
  g_free (difference->title);
  g_free (difference->detail);
  g_free (difference);
}

/* `changes` is NULL unless the thing is in both worlds. If it is empty, there is nothing to add. */
static void
add (LwComparison *self, LwDifference difference, const char *title, const char *what,
     const GString *changes)
{
  if (changes && changes->len == 0)
    return;
  difference.title = g_strdup (title);
  difference.detail =
      changes && what ? g_strdup_printf (_ ("%s: %s"), what, changes->str)
      : changes       ? g_strdup (changes->str)
                      : g_strdup_printf (
                          difference.change == LW_ADDED ? _ ("%s, added") : _ ("%s, removed"), what);
  g_ptr_array_add (self->differences, g_memdup2 (&difference, sizeof difference));
}

static LwChange
change_of (gconstpointer then, gconstpointer now)
{
  return !then ? LW_ADDED : !now ? LW_REMOVED : LW_CHANGED;
}

typedef struct
{
  const LwFeature *feature;
  int layer;
  guint index;
} Place;

/* From each feature's id to its Place. */
static GHashTable *
index_features (const LwWorld *world)
{
  GHashTable *places = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        Place place = { feature, (int) layer_index, feature_index };
        g_hash_table_insert (places, feature->id, g_memdup2 (&place, sizeof place));
      }
  return places;
}

static int
layer_it_was (const LwComparison *self, int now)
{
  for (guint then = 0; then < self->then->layers->len; then++)
    if (self->counterparts[then] == now)
      return (int) then;
  return -1;
}

/* Above 0 if they may be one layer. Features in common say more than a name does. */
static guint
likeness (const LwLayer *then, const LwLayer *now, int now_index, GHashTable *places)
{
  if (!g_str_equal (then->kind, now->kind))
    return 0;
  guint score = (then == now ? 1 : 0)
                + (g_str_equal (lw_layer_title (then), lw_layer_title (now)) ? 2 : 0)
                + (then->features->len + now->features->len == 0 ? 1 : 0);
  LW_FOR_EACH (const LwFeature, feature, then->features)
    {
      const Place *place = g_hash_table_lookup (places, feature->id);
      score += place && place->layer == now_index ? 4 : 0;
    }
  return score;
}

/* The most alike first. */
static void
match_layers (LwComparison *self, GHashTable *places)
{
  guint rows = self->then->layers->len, columns = self->now->layers->len;
  g_autofree guint *scores = g_new0 (guint, rows * columns + 1);
  LW_FOR_EACH (const LwLayer, then, self->then->layers)
    {
      self->counterparts[then_index] = -1;
      LW_FOR_EACH (const LwLayer, now, self->now->layers)
        scores[then_index * columns + now_index] = likeness (then, now, (int) now_index, places);
    }
  for (guint round = 0; round < MIN (rows, columns); round++)
    {
      guint best = 0;
      for (guint i = 1; i < rows * columns; i++)
        best = scores[i] > scores[best] ? i : best;
      if (scores[best] == 0)
        break;
      self->counterparts[best / columns] = (int) (best % columns);
      for (guint i = 0; i < rows * columns; i++)
        if (i / columns == best / columns || i % columns == best % columns)
          scores[i] = 0;
    }
}

static void
compare_settings (LwComparison *self)
{
  for (const LwParam *param = lw_world_params; param->name; param++)
    {
      g_autoptr (GString) changes = g_string_new (NULL);
      lw_changes_of_setting (changes, &self->then->settings, &self->now->settings, param);
      add (self, (LwDifference){ LW_OF_SETTING, LW_CHANGED, .id = param->name, -1, -1 },
           _ ("World"), NULL, changes);
    }
}

static gboolean
is_reordered (const LwLayer *then, int now, GHashTable *places)
{
  guint last = 0;
  LW_FOR_EACH (const LwFeature, feature, then->features)
    {
      const Place *place = g_hash_table_lookup (places, feature->id);
      if (!place || place->layer != now || !feature->kind->in_order)
        continue;
      if (place->index < last)
        return TRUE;
      last = place->index;
    }
  return FALSE;
}

static void
compare_layers (LwComparison *self, GHashTable *places)
{
  int last = -1;
  gboolean reordered = FALSE;
  LW_FOR_EACH (const LwLayer, then, self->then->layers)
    {
      int index = self->counterparts[then_index];
      const LwLayer *now = index >= 0 ? lw_world_layer (self->now, (guint) index) : NULL;
      g_autoptr (GString) changes = now ? g_string_new (NULL) : NULL;
      if (now)
        {
          lw_changes_of_settings (changes, &then->settings, &now->settings);
          if (is_reordered (then, index, places))
            lw_changes_add (changes, _ ("order of features"));
          reordered = reordered || index < last;
          last = index;
        }
      add (self,
           (LwDifference){ LW_OF_LAYER, change_of (then, now), .layer_then = (int) then_index,
                           index },
           lw_layer_title (now ? now : then), _ ("Layer"), changes);
    }
  LW_FOR_EACH (const LwLayer, now, self->now->layers)
    if (layer_it_was (self, (int) now_index) < 0)
      add (self, (LwDifference){ LW_OF_LAYER, LW_ADDED, .layer_then = -1, (int) now_index },
           lw_layer_title (now), _ ("Layer"), NULL);
  g_autoptr (GString) order = g_string_new (reordered ? _ ("In another order") : NULL);
  add (self, (LwDifference){ LW_OF_LAYER_ORDER, LW_CHANGED, .layer_then = -1, -1 }, _ ("Layers"),
       NULL, order);
}

static void
compare_feature (LwComparison *self, const Place *was, const Place *is)
{
  g_assert (was || is);
  const Place nowhere = { NULL, -1 };
  const Place *then = was ? was : &nowhere, *now = is ? is : &nowhere;
  const LwFeature *feature = is ? is->feature : was->feature;
  const LwKind *kind = feature->kind;
  const LwParam *sort =
      kind->known_by ? lw_settings_find (&feature->settings, kind->known_by) : NULL;
  g_autofree char *what =
      sort ? g_strdup_printf (_ ("%s (%s)"), _ (kind->label),
                              _ (sort->choices[lw_get_int (&feature->settings, sort->name)].label))
           : g_strdup (_ (kind->label));
  g_autoptr (GString) changes = was && is ? g_string_new (NULL) : NULL;
  if (changes)
    lw_changes_of_feature (changes, then->feature, now->feature);
  if (changes && self->counterparts[then->layer] != now->layer)
    lw_changes_add (changes, _ ("in another layer"));
  add (self,
       (LwDifference){ LW_OF_FEATURE, change_of (was, is), .id = feature->id, then->layer,
                       now->layer, then->feature, now->feature },
       lw_feature_title (feature), what, changes);
}

static void
compare_features (LwComparison *self, GHashTable *places)
{
  g_autoptr (GHashTable) before = index_features (self->then);
  LW_FOR_EACH (const LwLayer, layer, self->then->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      compare_feature (self, &(Place){ feature, (int) layer_index },
                       g_hash_table_lookup (places, feature->id));
  LW_FOR_EACH (const LwLayer, layer, self->now->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      if (!g_hash_table_contains (before, feature->id))
        compare_feature (self, NULL, &(Place){ feature, (int) layer_index });
}

static void
compare_species (LwComparison *self)
{
  LW_FOR_EACH (const LwSpecies, then, self->then->species)
    {
      const LwSpecies *now = lw_species_find (self->now->species, then->id);
      g_autoptr (GString) changes = now ? g_string_new (NULL) : NULL;
      if (now)
        lw_changes_of_settings (changes, &then->settings, &now->settings);
      if (now && !g_str_equal (then->rules, now->rules))
        lw_changes_add (changes, _ ("rules"));
      add (self, (LwDifference){ LW_OF_SPECIES, change_of (then, now), .id = then->id, -1, -1 },
           lw_species_title (now ? now : then), _ ("Species"), changes);
    }
  LW_FOR_EACH (const LwSpecies, now, self->now->species)
    if (!lw_species_find (self->then->species, now->id))
      add (self, (LwDifference){ LW_OF_SPECIES, LW_ADDED, .id = now->id, -1, -1 },
           lw_species_title (now), _ ("Species"), NULL);
}

LwComparison *
lw_comparison_new (const LwWorld *then, const LwWorld *now)
{
  LwComparison *self = g_atomic_rc_box_new0 (LwComparison);
  g_autoptr (GHashTable) places = index_features (now);
  *self = (LwComparison){ lw_world_ref (then), lw_world_ref (now),
                          g_ptr_array_new_with_free_func (free_difference),
                          g_new0 (int, then->layers->len + 1) };
  match_layers (self, places);
  compare_settings (self);
  compare_layers (self, places);
  compare_features (self, places);
  compare_species (self);
  return self;
}

static void
clear (gpointer data)
{
  LwComparison *self = data;
  g_ptr_array_unref (self->differences);
  g_free (self->counterparts);
  lw_world_unref (self->then);
  lw_world_unref (self->now);
}

LwComparison *
lw_comparison_ref (const LwComparison *comparison)
{
  return g_atomic_rc_box_acquire ((LwComparison *) comparison);
}

void
lw_comparison_unref (LwComparison *comparison)
{
  g_atomic_rc_box_release_full (comparison, clear);
}
