/* The generated features as GeoJSON, in world metres. */
#include "formats/export/collection.h"
#include "layers/number.h"

#define MILLIMETRES 1000

gboolean
lw_collection_begin (LwCollection *collection, LwBox box, const char *kind, const char *id,
                     const char *source)
{
  if (!lw_boxes_touch (collection->task->region, box))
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

void
lw_collection_number (LwCollection *collection, const char *name, double number)
{
  lw_json_number (collection->json, name, lw_number_round (number, MILLIMETRES));
}

void
lw_collection_pose (LwCollection *collection, const LwPlacement *placement)
{
  if (placement->object)
    lw_collection_drawn (collection, placement->object->id);
  lw_collection_number (collection, "angle", placement->angle);
  lw_collection_number (collection, "scale", placement->scale);
  lw_json_text (collection->json, "asset", placement->asset);
}

void
lw_collection_drawn (LwCollection *collection, const char *source)
{
  static const char *const ours[] = { "kind",   "id",      "source",  "name",  "width",
                                      "level",  "widths",  "class",   "type",  "max-grade",
                                      "height", "species", "variant", "angle", "scale",
                                      "asset",  NULL };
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

static void
add_point (GString *json, LwVec at, double height)
{
  lw_number_append (g_string_append_c (json, '['), lw_number_round (at.x, MILLIMETRES));
  lw_number_append (g_string_append_c (json, ','), lw_number_round (at.y, MILLIMETRES));
  lw_number_append (g_string_append_c (json, ','), lw_number_round (height, MILLIMETRES));
  g_string_append_c (json, ']');
}

void
lw_collection_put_point (LwCollection *collection, LwVec at, double height)
{
  add_point (g_string_append (collection->json,
                              "}, \"geometry\": {\"type\": \"Point\", \"coordinates\": "),
             at, height);
  g_string_append (collection->json, "}}");
}

void
lw_collection_end_point (LwCollection *collection, LwVec at, double height)
{
  lw_collection_put_point (collection, at, height);
  fputs (collection->json->str, collection->task->output->stream);
}

/* A ring is closed, and all at `level`; a line has `heights`. */
static void
add_points (GString *json, const LwLine *line, const double *heights, double level)
{
  g_string_append_c (json, '[');
  for (guint i = 0; i < line->len + !heights; i++)
    add_point (g_string_append (json, i ? "," : ""), lw_points (line)[i % line->len],
               heights ? heights[i] : level);
  g_string_append_c (json, ']');
}

void
lw_collection_end_line (LwCollection *collection, const LwLine *line, const double *heights)
{
  add_points (g_string_append (collection->json,
                               "}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": "),
              line, heights, 0);
  fprintf (collection->task->output->stream, "%s}}", collection->json->str);
}

void
lw_collection_end_polygon (LwCollection *collection, const LwLine *outline, const GPtrArray *others,
                           double level)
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

/* A failed write stays on the stream, and is reported when the file is committed. */
gboolean
lw_write_geojson (LwTask *task, GError **error)
{
  g_autoptr (GString) json = g_string_new (NULL);
  LwCollection collection = { task, json, 0 };
  fputs ("{\"type\": \"FeatureCollection\", \"features\": [", task->output->stream);
  lw_collect_waters (&collection);
  lw_collect_built (&collection);
  gboolean finished = lw_collect_trees (&collection, error);
  fputs ("\n]}\n", task->output->stream);
  return finished;
}
