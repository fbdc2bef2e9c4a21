/* The generated features as GeoJSON, in world metres, one to a line. */
#include "formats/export/writers.h"
#include "formats/json.h"
#include "layers/geometry/field.h"
#include "layers/number.h"

#define MILLIMETRES 1000

typedef struct
{
  const LwTask *task;
  GString *json;
  guint written;
} Collection;

/* FALSE if the feature lies outside the region asked for. */
static gboolean
begin_feature (Collection *collection, const LwLine *shape, const char *kind, const char *id,
               const char *source)
{
  const LwExport *export = collection->task->export;
  if (export->has_region && !lw_boxes_touch (export->region, lw_line_box (shape)))
    return FALSE;
  GString *json = g_string_assign (collection->json, collection->written++ ? ",\n{" : "\n{");
  lw_json_text (json, "type", "Feature");
  lw_json_text (json, "id", id);
  lw_json_key (json, "properties");
  lw_json_text (g_string_append_c (json, '{'), "kind", kind);
  lw_json_text (json, "id", id);
  lw_json_text (json, "source", source);
  return TRUE;
}

static void
add_number (Collection *collection, const char *name, double number)
{
  lw_json_number (collection->json, name, lw_number_round (number, MILLIMETRES));
}

/* The name and the designer's own properties of what it was drawn as. */
static void
add_drawn (Collection *collection, const char *source)
{
  static const char *const ours[] = { "kind",  "id",    "source", "name",
                                      "width", "level", "widths", NULL };
  const LwFeature *feature =
      source ? lw_world_find (collection->task->plan->world, source, NULL) : NULL;
  if (!feature)
    return;
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  if (*lw_get_text (&feature->settings, "name"))
    lw_json_text (collection->json, "name", lw_get_text (&feature->settings, "name"));
  for (guint i = 0; feature->properties && i < feature->properties->len; i += 2)
    {
      char *name = feature->properties->pdata[i];
      g_autofree char *key =
          g_strconcat (g_strv_contains (ours, name) ? "property:" : "", name, NULL);
      if (g_hash_table_add (seen, name))
        lw_json_text (collection->json, key, feature->properties->pdata[i + 1]);
    }
}

/* A ring is closed, and all at `level`; a line has `heights`. */
static void
add_points (GString *json, const LwLine *line, const double *heights, double level)
{
  g_string_append_c (json, '[');
  for (guint i = 0; i < line->len + !heights; i++)
    {
      LwVec point = lw_points (line)[i % line->len];
      lw_number_append (g_string_append (json, i ? ",[" : "["),
                        lw_number_round (point.x, MILLIMETRES));
      lw_number_append (g_string_append_c (json, ','), lw_number_round (point.y, MILLIMETRES));
      lw_number_append (g_string_append_c (json, ','),
                        lw_number_round (heights ? heights[i] : level, MILLIMETRES));
      g_string_append_c (json, ']');
    }
  g_string_append_c (json, ']');
}

static void
end_line (Collection *collection, const LwLine *line, const GArray *heights)
{
  add_points (g_string_append (collection->json,
                               "}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": "),
              line, &g_array_index (heights, double, 0), 0);
  fprintf (collection->task->output->stream, "%s}}", collection->json->str);
}

/* Its holes are those among `others` that no smaller shape holds. */
static void
end_polygon (Collection *collection, const LwLine *outline, const GPtrArray *others, double level)
{
  add_points (g_string_append (collection->json,
                               "}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": ["),
              outline, NULL, level);
  for (guint n = 0; others && n < others->len; n++)
    {
      const LwLine *hole = others->pdata[n], *holder = NULL;
      if (lw_line_area (hole) >= 0)
        continue;
      LW_FOR_EACH (const LwLine, shape, others)
        if (lw_line_area (shape) > 0 && lw_line_holds (shape, lw_points (hole)[0])
            && (!holder || lw_line_area (shape) < lw_line_area (holder)))
          holder = shape;
      if (holder == outline)
        add_points (g_string_append_c (collection->json, ','), hole, NULL, level);
    }
  fprintf (collection->task->output->stream, "%s]}}", collection->json->str);
}

static int
largest_first (gconstpointer a, gconstpointer b)
{
  double first = lw_line_area (*(const LwLine *const *) a),
         second = lw_line_area (*(const LwLine *const *) b);
  return (first < second) - (first > second);
}

static const char *
nearest_coast (const GPtrArray *coasts, const LwLine *outline)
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
  return nearest;
}

/* The land is where the finished ground is above the sea, with the rivers and lakes in it. */
static void
add_coasts (Collection *collection)
{
  const LwPlan *plan = collection->task->plan;
  g_autoptr (GPtrArray) coasts = lw_world_collect (plan->world, &lw_kind_coast);
  g_autoptr (LwGrid) land = lw_plan_ground (plan, collection->task->job);
  g_autoptr (LwGrid) fresh = lw_waters_levels (plan->streams->waters, land, 0.7);
  LW_FOR_CELLS (land, i)
    {
      float inland = plan->land->shore->v[i];
      if (!isnan (fresh->v[i]) || (land->v[i] > 0) == (inland > 0))
        land->v[i] = inland;
    }
  g_autoptr (GPtrArray) outlines = lw_field_outlines (land);
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  g_ptr_array_sort (outlines, largest_first);
  LW_FOR_EACH (const LwLine, outline, outlines)
    {
      if (lw_line_area (outline) <= 0 || coasts->len == 0)
        break;
      const char *source = nearest_coast (coasts, outline);
      if (!g_hash_table_contains (counts, source))
        g_hash_table_insert (counts, (char *) source, g_new0 (guint, 1));
      g_autofree char *id = g_strdup_printf ("%s/coast-%u", source,
                                             ++*(guint *) g_hash_table_lookup (counts, source));
      if (!begin_feature (collection, outline, "coast", id, source))
        continue;
      add_drawn (collection, source);
      end_polygon (collection, outline, outlines, 0);
    }
}

static void
add_lake (Collection *collection, const LwLake *lake)
{
  g_autoptr (GPtrArray) outlines = lw_field_outlines (lake->field);
  g_ptr_array_sort (outlines, largest_first);
  LW_FOR_EACH (const LwLine, outline, outlines)
    {
      g_autofree char *id = g_strdup_printf ("%s/lake-%u", lake->source, outline_index + 1);
      if (lw_line_area (outline) <= 0
          || !begin_feature (collection, outline, "lake", id, lake->source))
        continue;
      add_drawn (collection, lake->source);
      add_number (collection, "level", lake->level);
      end_polygon (collection, outline, outlines, lake->level);
    }
}

static void
add_river (Collection *collection, const LwReach *reach)
{
  g_autoptr (LwLine) line = lw_reach_line (reach);
  g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (double));
  double width = 0;
  if (!begin_feature (collection, line, "river", reach->id, reach->source))
    return;
  add_drawn (collection, reach->source);
  lw_json_key (collection->json, "widths");
  for (guint i = 0; i < line->len; i++)
    {
      g_array_append_val (levels, lw_nodes (reach)[i].level);
      lw_number_append (g_string_append_c (collection->json, i ? ',' : '['),
                        lw_number_round (lw_nodes (reach)[i].width, 10));
      width += lw_nodes (reach)[i].width / line->len;
    }
  g_string_append_c (collection->json, ']');
  add_number (collection, "width", width);
  end_line (collection, line, levels);
}

static void
add_streets (Collection *collection, const LwTown *town, const GPtrArray *streets, const char *kind)
{
  LW_FOR_EACH (const LwStreet, street, streets)
    {
      g_autofree char *id = g_strdup_printf ("%s/%s-%u", town->source, kind, street_index + 1);
      if (!begin_feature (collection, street->line, kind, id, town->source))
        continue;
      add_number (collection, "width", street->width);
      lw_json_text (collection->json, "class", street->main ? "main" : "lane");
      end_line (collection, street->line, street->heights);
    }
}

static void
add_buildings (Collection *collection, const LwTown *town)
{
  static const char *const types[] = {
    [LW_HOUSE] = "house", [LW_SHOP] = "shop", [LW_HALL] = "hall"
  };
  for (guint n = 0; n < town->buildings->len; n++)
    {
      const LwBuilding *building = &g_array_index (town->buildings, LwBuilding, n);
      g_autoptr (LwLine) outline = lw_building_outline (building);
      g_autofree char *id = g_strdup_printf ("%s/building-%012" G_GINT64_MODIFIER "x", town->source,
                                             building->hash >> 16);
      if (!begin_feature (collection, outline, "building", id, town->source))
        continue;
      add_number (collection, "height", building->height);
      lw_json_text (collection->json, "type", types[building->type]);
      add_number (collection, "angle",
                  lw_atan2 (-building->body.along.x, building->body.along.y) / LW_DEGREE);
      end_polygon (collection, outline, NULL, building->floor);
    }
}

/* A failed write stays on the stream, and is reported when the file is committed. */
gboolean
lw_write_geojson (LwTask *task, GError **error)
{
  g_autoptr (GString) json = g_string_new (NULL);
  Collection collection = { task, json, 0 };
  const LwWaters *waters = task->plan->streams->waters;
  fputs ("{\"type\": \"FeatureCollection\", \"features\": [", task->output->stream);
  add_coasts (&collection);
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    add_lake (&collection, lake);
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    add_river (&collection, reach);
  LW_FOR_EACH (const LwTown, town, task->plan->towns)
    {
      add_streets (&collection, town, town->streets, "street");
      add_streets (&collection, town, town->bridges, "bridge");
      add_buildings (&collection, town);
    }
  fputs ("\n]}\n", task->output->stream);
  return TRUE;
}
