#include "agents/explore/makers/worlds.h"

#include "layers/error.h"

LwWorld *
lw_stock_world (double side, LwBase base)
{
  LwWorld *world = lw_world_new ();
  lw_set (&world->settings, "width", side);
  lw_set (&world->settings, "height", side);
  lw_set (&world->settings, "base", base);
  return world;
}

LwSettings *
lw_stock_add (LwWorld *world, const LwKind *kind, const char *id, const double *points)
{
  LwFeature *feature = lw_feature_new (kind);
  feature->id = g_strdup (id);
  for (; !isnan (*points); points += 2)
    lw_feature_insert_point (feature, feature->points->len, (LwVec){ points[0], points[1] },
                             LW_AUTOMATIC);
  guint layer = 0;
  while (layer < world->layers->len
         && !g_str_equal (lw_world_layer (world, layer)->kind, kind->layer))
    layer++;
  lw_world_add_feature (
      world, layer < world->layers->len ? layer : lw_world_add_layer (world, kind->layer), feature);
  return &feature->settings;
}

LwWorld *
lw_stock_island (void)
{
  static const double coast[] = { 450,  1400, 1000, 600,  1800, 750,  2400, 450,  3300,
                                  850,  3700, 1800, 3300, 2350, 3550, 3100, 2750, 3700,
                                  1650, 3550, 1100, 2950, 500,  2450, NAN };
  static const double hills[] = { 2450, 850, 3200, 1050, 3400, 1800, 2650, 2000, NAN };
  static const double ridge[] = { 1300, 2400, 1950, 2850, 2800, 3000, NAN };
  LwWorld *world = lw_stock_world (4096, LW_BASE_SEA);
  lw_stock_add (world, &lw_kind_coast, "island", coast);
  lw_stock_add (world, &lw_kind_ecotope, "hills", hills);
  LwSettings *range = lw_stock_add (world, &lw_kind_mountains, "ridge", ridge);
  lw_set (range, "width", 1800);
  lw_set (range, "peak", 340);
  return world;
}

LwWorld *
lw_stock_country (void)
{
  static const double hills[] = { 1150, 750, 1800, 600, 1900, 1800, 950, 1800, NAN };
  LwWorld *world = lw_stock_world (2048, LW_BASE_LAND);
  lw_stock_add (world, &lw_kind_ecotope, "hills", hills);
  return world;
}

LwWorld *
lw_world_narrowed (const LwWorld *world,
                   gboolean (*keep) (const LwFeature *feature, gconstpointer data),
                   gconstpointer data)
{
  LwWorld *narrow = lw_world_copy (world);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    {
      GPtrArray *kept = lw_world_edit_layer (narrow, layer_index)->features;
      g_ptr_array_set_size (kept, 0);
      LW_FOR_EACH (const LwFeature, feature, layer->features)
        if (keep (feature, data))
          g_ptr_array_add (kept, lw_feature_ref (feature));
    }
  return narrow;
}

LwFeature *
lw_recipe_feature (const LwSubject *subject, const LwRecipe *recipe)
{
  LwFeature *feature = lw_feature_copy (lw_subject_feature (subject));
  lw_settings_clear (&feature->settings);
  lw_settings_copy (&feature->settings, &recipe->settings);
  return feature;
}

gboolean
lw_subject_check_inside (const LwSubject *subject, LwBox box, GError **error)
{
  return lw_boxes_touch (box, lw_box_grow (lw_world_box (subject->world), -1))
         || lw_fail (error, _ ("“%s” lies outside the world; move it in"),
                     lw_feature_title (lw_subject_feature (subject)));
}
