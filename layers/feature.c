#include "layers/feature.h"

#include "layers/each.h"

static GPtrArray *
parts_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) lw_part_unref);
}

LwFeature *
lw_feature_new (const LwKind *kind)
{
  LwFeature *feature = g_atomic_rc_box_new0 (LwFeature);
  feature->kind = kind;
  lw_settings_init (&feature->settings, kind->params);
  feature->points = lw_line_new ();
  feature->heights = g_array_new (FALSE, FALSE, sizeof (double));
  feature->parts = parts_new ();
  return feature;
}

LwFeature *
lw_feature_copy (const LwFeature *feature)
{
  LwFeature *copy = g_atomic_rc_box_new0 (LwFeature);
  copy->kind = feature->kind;
  copy->id = g_strdup (feature->id);
  lw_settings_copy (&copy->settings, &feature->settings);
  copy->points = lw_line_copy (feature->points);
  copy->heights = g_array_copy (feature->heights);
  copy->parts = parts_new ();
  LW_FOR_EACH (const LwPart, part, feature->parts)
    g_ptr_array_add (copy->parts, lw_part_ref (part));
  copy->properties = feature->properties ? g_ptr_array_ref (feature->properties) : NULL;
  copy->baked = feature->baked ? g_ref_string_acquire (feature->baked) : NULL;
  copy->baked_hash = feature->baked_hash;
  copy->source = feature->source ? lw_source_ref (feature->source) : NULL;
  lw_kept_copy (&copy->kept, &feature->kept);
  return copy;
}

static void
clear (gpointer data)
{
  LwFeature *feature = data;
  g_free (feature->id);
  lw_settings_clear (&feature->settings);
  g_array_unref (feature->points);
  g_array_unref (feature->heights);
  g_ptr_array_unref (feature->parts);
  g_clear_pointer (&feature->properties, g_ptr_array_unref);
  g_clear_pointer (&feature->baked, g_ref_string_release);
  g_clear_pointer (&feature->source, lw_source_unref);
  lw_kept_clear (&feature->kept);
}

LwFeature *
lw_feature_ref (const LwFeature *feature)
{
  return g_atomic_rc_box_acquire ((LwFeature *) feature);
}
void
lw_feature_unref (LwFeature *feature)
{
  g_atomic_rc_box_release_full (feature, clear);
}

void
lw_feature_set_baked (LwFeature *feature, const char *base64)
{
  g_clear_pointer (&feature->baked, g_ref_string_release);
  feature->baked = g_ref_string_new (base64);
  feature->baked_hash = lw_hash_text (0, base64);
}

void
lw_feature_insert_point (LwFeature *feature, guint index, LwVec at, double height)
{
  g_array_insert_val (feature->points, index, at);
  g_array_insert_val (feature->heights, index, height);
}

void
lw_feature_remove_point (LwFeature *feature, guint index)
{
  g_array_remove_index (feature->points, index);
  g_array_remove_index (feature->heights, index);
}

LwPart *
lw_feature_add_part (LwFeature *feature, LwPart *part)
{
  g_ptr_array_add (feature->parts, part);
  return part;
}

LwPart *
lw_feature_edit_part (LwFeature *feature, guint index)
{
  g_autoptr (LwPart) old = feature->parts->pdata[index];
  return feature->parts->pdata[index] = lw_part_copy (old);
}

void
lw_feature_remove_part (LwFeature *feature, guint index)
{
  g_autoptr (LwPart) old = g_ptr_array_steal_index (feature->parts, index);
  if (!old->kept.before)
    return;
  g_autoptr (GPtrArray) comments = g_ptr_array_ref (old->kept.before);
  lw_kept_hand_on (&comments, index < feature->parts->len
                                  ? &lw_feature_edit_part (feature, index)->kept.before
                                  : &feature->kept.inside);
}

const LwPart *
lw_feature_find_part (const LwFeature *feature, const LwPartKind *kind)
{
  for (guint i = feature->parts->len; i-- > 0;)
    if (((const LwPart *) feature->parts->pdata[i])->kind == kind)
      return feature->parts->pdata[i];
  return NULL;
}

double
lw_feature_radius (const LwFeature *feature)
{
  return lw_settings_find (&feature->settings, "radius") ? lw_get (&feature->settings, "radius")
                                                         : 0;
}
gboolean
lw_feature_is_outline (const LwFeature *feature)
{
  const LwKind *kind = feature->kind;
  if (kind->outline_choices)
    return (kind->outline_choices >> lw_get_int (&feature->settings, kind->known_by) & 1) != 0;
  return kind->shape == LW_SHAPE_OUTLINE && lw_feature_radius (feature) == 0;
}
guint
lw_feature_fewest_points (const LwFeature *feature)
{
  if (lw_feature_is_outline (feature))
    return 3;
  return lw_feature_radius (feature) > 0 ? 1 : feature->kind->fewest_points;
}

gboolean
lw_feature_has_two_ends (const LwFeature *feature)
{
  return feature->kind->shape == LW_SHAPE_CORNERS
         || (feature->kind == &lw_kind_constraint && !lw_feature_is_outline (feature));
}

const char *
lw_feature_title (const LwFeature *feature)
{
  const char *name = lw_get_text (&feature->settings, "name");
  return *name ? name : feature->id;
}

LwVec
lw_feature_middle (const LwFeature *feature)
{
  if (lw_feature_is_outline (feature))
    return lw_box_centre (lw_line_box (feature->points));
  return lw_line_at (feature->points, lw_line_length (feature->points, FALSE) / 2);
}

static LwHash
hash_shape (const LwFeature *feature)
{
  LwHash hash = lw_hash_text (0, feature->kind->name);
  for (guint i = 0; i < feature->points->len; i++)
    hash = lw_hash_number (lw_hash_point (hash, lw_points (feature->points)[i]),
                           lw_feature_height (feature, i));
  return hash;
}

LwHash
lw_feature_hash (const LwFeature *feature)
{
  LwHash contents = feature->baked_hash ^ lw_source_hash (feature->source);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    contents = lw_part_hash (part, contents);
  return lw_settings_hash (&feature->settings,
                           lw_hash_text (hash_shape (feature) ^ contents, feature->id));
}

LwHash
lw_feature_seed (const LwFeature *feature, LwHash world_seed)
{
  return lw_hash_number (lw_hash_text (world_seed, feature->id),
                         lw_get (&feature->settings, "seed"));
}

char *
lw_feature_make_id (const LwFeature *feature, guint attempt)
{
  return g_strdup_printf ("%s-%06x", feature->kind->name,
                          (guint) (lw_hash (hash_shape (feature), attempt) & 0xffffff));
}
