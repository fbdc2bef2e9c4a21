#include "layers/following.h"

#include "layers/kinds/arena.h"
#include "layers/number.h"

#define MILLIMETRES 1000
#define LONGEST_CHAIN 8 /* of edits that follow edits; it also ends a circle of them */

/* Where a feature is in the world, so that no follower has to search for it. */
typedef struct
{
  guint layer, index;
  gboolean measured;
  LwVec middle;
} Place;

typedef struct
{
  LwWorld *world;
  const LwWorld *before;
  GHashTable *places; /* by id; made when the first follower is met */
  gboolean *copied;   /* for each layer, whether it may be changed */
} Following;

static LwVec
rounded (LwVec at)
{
  return (LwVec){ lw_number_round (at.x, MILLIMETRES), lw_number_round (at.y, MILLIMETRES) };
}

static LwVec
middle_of (const LwFeature *feature)
{
  LwVec sum = { 0, 0 };
  for (guint i = 0; i < feature->points->len; i++)
    sum = lw_add (sum, lw_points (feature->points)[i]);
  return rounded (lw_scale (sum, 1.0 / feature->points->len));
}

static gboolean
read_anchor (const LwFeature *edit, LwVec *anchor)
{
  g_auto (GStrv) parts = g_strsplit (lw_get_text (&edit->settings, "anchor"), ",", 3);
  return g_strv_length (parts) == 2 && lw_number_parse (g_strstrip (parts[0]), &anchor->x, NULL)
         && lw_number_parse (g_strstrip (parts[1]), &anchor->y, NULL);
}

static gboolean
moved_whole (const LwFeature *old, const LwFeature *now, LwVec *shift)
{
  if (!old || old->points->len != now->points->len)
    return FALSE;
  *shift = lw_sub (lw_points (now->points)[0], lw_points (old->points)[0]);
  for (guint i = 0; i < now->points->len; i++)
    if (lw_distance (lw_add (lw_points (old->points)[i], *shift), lw_points (now->points)[i]) > 1)
      return FALSE;
  return TRUE;
}

static Place *
place_of (Following *following, const char *id)
{
  if (following->places)
    return g_hash_table_lookup (following->places, id);
  following->places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  LW_FOR_EACH (const LwLayer, layer, following->world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      g_hash_table_insert (following->places, g_strdup (feature->id),
                           g_memdup2 (&(Place){ layer_index, feature_index }, sizeof (Place)));
  return g_hash_table_lookup (following->places, id);
}

static LwFeature *
edit_at (const Following *following, Place *place)
{
  if (!following->copied[place->layer])
    lw_world_edit_layer (following->world, place->layer);
  following->copied[place->layer] = TRUE;
  place->measured = FALSE;
  gpointer *slot = &lw_world_layer (following->world, place->layer)->features->pdata[place->index];
  g_autoptr (LwFeature) shared = *slot;
  return *slot = lw_feature_copy (shared);
}

/* Returns whether it changed the edit. */
static gboolean
follow (Following *following, const LwFeature *edit)
{
  const LwWorld *before = following->before;
  const char *id =
      lw_settings_find (&edit->settings, "follows") ? lw_get_text (&edit->settings, "follows") : "";
  Place *place = *id ? place_of (following, id) : NULL;
  const LwFeature *leader =
      place ? lw_world_layer (following->world, place->layer)->features->pdata[place->index] : NULL;
  LwVec anchor = { 0, 0 }, shift = { 0, 0 }, own = { 0, 0 };
  if (!leader || leader == edit)
    return FALSE;
  LwVec middle = place->middle = place->measured ? place->middle : middle_of (leader);
  place->measured = TRUE;
  gboolean anchored = read_anchor (edit, &anchor);
  if (anchored && lw_distance (anchor, middle) < 1e-6)
    return FALSE;
  const LwFeature *old = before ? lw_world_find (before, edit->id, NULL) : NULL;
  if (!before && anchored)
    shift = lw_sub (middle, anchor);
  else if (!old || !lw_settings_find (&old->settings, "follows")
           || !g_str_equal (id, lw_get_text (&old->settings, "follows"))
           || !moved_whole (old, edit, &own) || lw_length (own) > 0
           || !moved_whole (lw_world_find (before, id, NULL), leader, &shift))
    shift = (LwVec){ 0, 0 };

  g_autoptr (GString) text = g_string_new (NULL);
  LwFeature *moved = edit_at (following, place_of (following, edit->id));
  const LwBox allowed = lw_box_grow ((LwBox){ 0 }, LW_FARTHEST_POINT);
  for (guint i = 0; i < moved->points->len && lw_length (shift) > 0; i++)
    lw_points (moved->points)[i] =
        lw_box_nearest (allowed, rounded (lw_add (lw_points (moved->points)[i], shift)));
  lw_number_append (text, middle.x);
  lw_number_append (g_string_append_c (text, ','), middle.y);
  lw_set_text (&moved->settings, "anchor", text->str);
  return TRUE;
}

static void
carry_layouts (LwWorld *world)
{
  for (guint layer = 0; layer < world->layers->len; layer++)
    for (guint n = 0; n < lw_world_layer (world, layer)->features->len; n++)
      {
        const LwFeature *feature = lw_world_layer (world, layer)->features->pdata[n];
        LwFeature *moved =
            feature->kind == &lw_kind_arena ? lw_arena_follow_outline (feature) : NULL;
        if (!moved)
          continue;
        gpointer *slot = &lw_world_edit_layer (world, layer)->features->pdata[n];
        lw_feature_unref (*slot);
        *slot = moved;
      }
}

void
lw_world_follow (LwWorld *world, const LwWorld *before)
{
  carry_layouts (world);
  g_autofree gboolean *copied = g_new0 (gboolean, world->layers->len);
  Following following = { world, before, NULL, copied };
  gboolean changed = TRUE;
  for (int round = 0; round < LONGEST_CHAIN && changed; round++)
    {
      changed = FALSE;
      for (guint layer = 0; layer < world->layers->len; layer++)
        for (guint n = 0; n < lw_world_layer (world, layer)->features->len; n++)
          changed |= follow (&following, lw_world_layer (world, layer)->features->pdata[n]);
    }
  g_clear_pointer (&following.places, g_hash_table_unref);
}

void
lw_world_catch_up (LwWorld *world)
{
  lw_world_follow (world, NULL);
}
