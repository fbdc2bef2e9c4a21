/* Coasts, lakes and rivers as GeoJSON. */
#include "formats/export/collection.h"
#include "layers/geometry/field.h"
#include "layers/number.h"

static int
largest_first (gconstpointer a, gconstpointer b)
{
  double first = lw_line_area (*(const LwLine *const *) a),
         second = lw_line_area (*(const LwLine *const *) b);
  return (first < second) - (first > second);
}

static gboolean
lies_on (const LwLine *outline, const LwFeature *heightmap)
{
  LwBox box = lw_line_box (outline), corners = lw_box_grow (lw_line_box (heightmap->points), 50);
  return lw_box_holds (corners, (LwVec){ box.x0, box.y0 })
         && lw_box_holds (corners, (LwVec){ box.x1, box.y1 });
}

/* The id of the top heightmap that it lies on, or else of the nearest coast; NULL if there are
 * none. A world with no coast has all its land from its heightmaps. */
static const char *
nearest_coast (const GPtrArray *coasts, const GPtrArray *heightmaps, const LwLine *outline)
{
  const char *nearest = NULL;
  double least = INFINITY;
  LW_FOR_EACH (const LwFeature, coast, coasts)
    {
      double sum = 0;
      for (guint i = 0; i < outline->len; i += 1 + outline->len / 32)
        sum += lw_line_nearest (coast->points, TRUE, lw_points (outline)[i]).distance;
      if (sum < least)
        {
          least = sum;
          nearest = coast->id;
        }
    }
  LW_FOR_EACH (const LwFeature, heightmap, heightmaps)
    if (!nearest || lies_on (outline, heightmap))
      nearest = heightmap->id;
  return nearest;
}

/* The land is where the finished ground is above the sea, with the rivers and lakes in it. */
static void
add_coasts (LwCollection *collection)
{
  const LwPlan *plan = collection->task->plan;
  g_autoptr (GPtrArray) coasts = lw_world_collect (plan->world, &lw_kind_coast);
  g_autoptr (GPtrArray) heightmaps = lw_world_collect (plan->world, &lw_kind_heightmap);
  g_autoptr (LwGrid) land = lw_plan_ground (plan, collection->task->job);
  g_autoptr (LwGrid) fresh = lw_waters_levels (plan->streams->waters, land, 0.7);
  gboolean has_sea = FALSE;
  LW_FOR_CELLS (land, i)
    {
      float inland = plan->land->shore->v[i];
      has_sea |= inland < 0;
      if (!isnan (fresh->v[i]) || (land->v[i] > 0) == (inland > 0))
        land->v[i] = inland;
    }
  g_autoptr (GPtrArray) outlines = lw_field_outlines (land);
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  g_ptr_array_sort (outlines, largest_first);
  LW_FOR_EACH (const LwLine, outline, outlines)
    {
      const char *source = nearest_coast (coasts, heightmaps, outline);
      if (lw_line_area (outline) <= 0 || !source || (coasts->len == 0 && !has_sea))
        break;
      if (!g_hash_table_contains (counts, source))
        g_hash_table_insert (counts, (char *) source, g_new0 (guint, 1));
      g_autofree char *id = g_strdup_printf ("%s/coast-%u", source,
                                             ++*(guint *) g_hash_table_lookup (counts, source));
      if (!lw_collection_begin (collection, lw_line_box (outline), "coast", id, source))
        continue;
      lw_collection_drawn (collection, source);
      lw_collection_end_polygon (collection, outline, outlines, 0);
    }
}

static void
add_lake (LwCollection *collection, const LwLake *lake)
{
  g_autoptr (GPtrArray) outlines = lw_field_outlines (lake->field);
  g_ptr_array_sort (outlines, largest_first);
  LW_FOR_EACH (const LwLine, outline, outlines)
    {
      g_autofree char *id = g_strdup_printf ("%s/lake-%u", lake->source, outline_index + 1);
      if (lw_line_area (outline) <= 0
          || !lw_collection_begin (collection, lw_line_box (outline), "lake", id, lake->source))
        continue;
      lw_collection_drawn (collection, lake->source);
      lw_collection_number (collection, "level", lake->level);
      lw_collection_end_polygon (collection, outline, outlines, lake->level);
    }
}

static void
add_river (LwCollection *collection, const LwReach *reach)
{
  g_autoptr (LwLine) line = lw_reach_line (reach);
  g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (double));
  double width = 0;
  if (!lw_collection_begin (collection, lw_line_box (line), "river", reach->id, reach->source))
    return;
  lw_collection_drawn (collection, reach->source);
  lw_json_key (collection->json, "widths");
  for (guint i = 0; i < line->len; i++)
    {
      g_array_append_val (levels, lw_nodes (reach)[i].level);
      lw_number_append (g_string_append_c (collection->json, i ? ',' : '['),
                        lw_number_round (lw_nodes (reach)[i].width, 10));
      width += lw_nodes (reach)[i].width / line->len;
    }
  g_string_append_c (collection->json, ']');
  lw_collection_number (collection, "width", width);
  lw_collection_end_line (collection, line, &g_array_index (levels, double, 0));
}

void
lw_collect_waters (LwCollection *collection)
{
  const LwWaters *waters = collection->task->plan->streams->waters;
  add_coasts (collection);
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    add_lake (collection, lake);
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    add_river (collection, reach);
}
