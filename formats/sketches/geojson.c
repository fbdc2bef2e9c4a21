/* Reads GeoJSON: a collection, a feature or a geometry, or a sequence of those. */
#include "formats/sketches/drawing.h"
#include "formats/sketches/json-text.h"
#include "formats/world/text.h"
#include "layers/error.h"
#include "layers/kept.h"
#include "layers/number.h"

#include <json-glib/json-glib.h>

#define EARTH_RADIUS 6378137.0 /* of the web's Mercator */
#define MOST_PROPERTIES 1000
#define LONGEST_PROPERTY 100000 /* bytes */

typedef struct
{
  LwDrawing *drawing;
  GHashTable *lines; /* of each object */
  GArray *open;      /* the lines of the objects that the parser is in */
  long line;
  const char *crs;
  gboolean ours, has_heights;
} Reader;

/* In any letter case. NULL if there is none, or if it is null. */
static JsonNode *
member (JsonNode *node, const char *name)
{
  JsonObject *object = node && JSON_NODE_HOLDS_OBJECT (node) ? json_node_get_object (node) : NULL;
  JsonObjectIter members;
  const char *key = NULL;
  JsonNode *value = NULL;
  if (!object)
    return NULL;
  json_object_iter_init_ordered (&members, object);
  while (json_object_iter_next_ordered (&members, &key, &value))
    if (g_ascii_strcasecmp (key, name) == 0)
      return JSON_NODE_HOLDS_NULL (value) ? NULL : value;
  return NULL;
}

static const char *
text_in (JsonNode *node)
{
  return node && JSON_NODE_HOLDS_VALUE (node) && json_node_get_value_type (node) == G_TYPE_STRING
             ? json_node_get_string (node)
             : NULL;
}

static guint
length_of (JsonNode *node)
{
  return node && JSON_NODE_HOLDS_ARRAY (node) ? json_array_get_length (json_node_get_array (node))
                                              : 0;
}

static JsonNode *
item (JsonNode *array, guint index)
{
  return json_array_get_element (json_node_get_array (array), index);
}

/* A new string. */
static char *
as_text (JsonNode *node)
{
  if (text_in (node))
    return lw_text_trim (g_strdup (text_in (node)));
  if (!JSON_NODE_HOLDS_VALUE (node) || json_node_get_value_type (node) != G_TYPE_DOUBLE)
    return json_to_string (node, FALSE);
  GString *text = g_string_new (NULL);
  lw_number_append (text, json_node_get_double (node));
  return g_string_free (text, FALSE);
}

static gboolean
read_number (JsonNode *node, double *number, GError **error)
{
  GType type = JSON_NODE_HOLDS_VALUE (node) ? json_node_get_value_type (node) : G_TYPE_INVALID;
  if (type == G_TYPE_DOUBLE || type == G_TYPE_INT64)
    {
      *number = json_node_get_double (node);
      return TRUE;
    }
  if (text_in (node))
    return lw_number_parse (text_in (node), number, error);
  return lw_fail (error, _ ("a coordinate is not a number, or its brackets do not suit its type"));
}

static gboolean
read_position (Reader *reader, JsonNode *node, LwLine *line, GError **error)
{
  LwVec at = { 0, 0 };
  double height = 0;
  if (length_of (node) < 2)
    return lw_fail (error, _ ("a position is not [x, y], or its brackets do not suit its type"));
  if (length_of (node) > 3 && json_node_get_value_type (item (node, 0)) == G_TYPE_INT64
      && json_node_get_value_type (item (node, 1)) == G_TYPE_INT64)
    return lw_fail (error, _ ("a position has %u numbers: write decimals with a point"),
                    length_of (node));
  if (!read_number (item (node, 0), &at.x, error) || !read_number (item (node, 1), &at.y, error))
    return FALSE;
  reader->has_heights |=
      length_of (node) > 2 && read_number (item (node, 2), &height, NULL) && height != 0;
  lw_line_add (line, at);
  return TRUE;
}

typedef enum
{
  POINT,
  LINE,
  POLYGON
} Shape;

static gboolean
read_shape (Reader *reader, JsonNode *node, Shape shape, LwFigure figure, GError **error)
{
  g_autoptr (LwLine) line = figure.line = lw_line_new ();
  if (shape == POLYGON && length_of (node) > 0)
    {
      lw_tally (reader->drawing->left_out, _ ("holes in outlines"),
                figure.meaning.unwanted ? 0 : length_of (node) - 1);
      node = item (node, 0);
    }
  if (!JSON_NODE_HOLDS_ARRAY (node))
    return lw_fail (error, _ ("a position is not [x, y], or its brackets do not suit its type"));
  for (guint i = 0; i < (shape == POINT ? MIN (length_of (node), 1) : length_of (node)); i++)
    if (!read_position (reader, shape == POINT ? node : item (node, i), line, error))
      return FALSE;
  figure.closed = shape == POLYGON;
  lw_tally (reader->drawing->left_out, _ ("features that have no geometry"), line->len == 0);
  return lw_drawing_add (reader->drawing, &figure, error);
}

static gboolean
read_geometry (Reader *reader, JsonNode *node, const char *type, LwFigure figure, GError **error)
{
  static const char *const shapes[] = { "Point", "LineString", "Polygon" };
  gboolean many = g_ascii_strncasecmp (type, "Multi", 5) == 0;
  JsonNode *coordinates = member (node, "coordinates");
  Shape shape = POINT;
  while (shape <= POLYGON && g_ascii_strcasecmp (type + (many ? 5 : 0), shapes[shape]) != 0)
    shape++;
  if (shape > POLYGON)
    return lw_fail (error, _ ("“%s” is no type of GeoJSON"), type);
  if (!coordinates || !JSON_NODE_HOLDS_ARRAY (coordinates))
    return lw_fail (error, _ ("this %s has no list of “coordinates”"), type);
  for (guint i = 0; i < (many ? length_of (coordinates) : 1); i++)
    if (!read_shape (reader, many ? item (coordinates, i) : coordinates, shape, figure, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_properties (JsonNode *node, GPtrArray **properties, GError **error)
{
  JsonObjectIter members;
  const char *key = NULL;
  JsonNode *value = NULL;
  if (!node || !JSON_NODE_HOLDS_OBJECT (node))
    return TRUE;
  if (json_object_get_size (json_node_get_object (node)) > MOST_PROPERTIES)
    return lw_fail (error, _ ("a feature has more than %d properties"), MOST_PROPERTIES);
  json_object_iter_init_ordered (&members, json_node_get_object (node));
  while (json_object_iter_next_ordered (&members, &key, &value))
    {
      g_autofree char *name = lw_text_trim (g_strdup (key));
      g_autofree char *text = JSON_NODE_HOLDS_NULL (value) ? NULL : as_text (value);
      if (!text || (g_str_equal (name, "tags") && JSON_NODE_HOLDS_OBJECT (value)))
        continue;
      if (strlen (name) + strlen (text) > LONGEST_PROPERTY)
        return lw_fail (error, _ ("a property is longer than %d bytes"), LONGEST_PROPERTY);
      lw_kept_add (properties, name);
      lw_kept_add (properties, text);
    }
  return TRUE;
}

/* What Landwright exports is mostly generated, and only what was drawn is worth drawing again. */
static void
take_as_ours (LwFigure *figure)
{
  static const char *const drawn[] = { "coast", "lake", "river", "road", NULL };
  static const char *const dropped[] = { "kind", "id", "source", "widths", NULL };
  GPtrArray *properties = figure->properties;
  const char *source = lw_property_find (properties, "source");
  if (!source
      || !(g_strv_contains (drawn, lw_property_find (properties, "kind"))
           || g_str_equal (source, lw_property_find (properties, "id"))))
    figure->meaning = (LwMeaning){
      .unwanted = _ ("things that Landwright generated, such as streams, houses and trees")
    };
  figure->id = g_strdup (source);
  for (guint i = properties->len; i > 0; i -= 2)
    if (g_strv_contains (dropped, properties->pdata[i - 2]))
      g_ptr_array_remove_range (properties, i - 2, 2);
}

static gboolean
is_ours (JsonNode *feature, const GPtrArray *properties)
{
  const char *id = text_in (member (feature, "id"));
  JsonNode *position = member (member (feature, "geometry"), "coordinates");
  while (length_of (position) > 0 && JSON_NODE_HOLDS_ARRAY (item (position, 0)))
    position = item (position, 0);
  return id && lw_property_find (properties, "kind") && length_of (position) == 3
         && g_strcmp0 (id, lw_property_find (properties, "id")) == 0;
}

/* NOLINTBEGIN(misc-no-recursion): lw_json_text_prepare() limits the depth */
static gboolean read_object (Reader *reader, JsonNode *node, LwFigure figure, GError **error);

static gboolean
read_feature (Reader *reader, JsonNode *node, LwMeaning of_collection, GError **error)
{
  g_autoptr (GPtrArray) properties = NULL;
  JsonNode *given = member (node, "properties"), *geometry = member (node, "geometry");
  /* Overpass has a way of putting OpenStreetMap's tags a level down. */
  JsonNode *tags = member (given, "tags");
  if (!read_properties (tags, &properties, error) || !read_properties (given, &properties, error))
    return FALSE;
  LwFigure figure = { .meaning = lw_meaning_of_properties (properties),
                      .name = (char *) lw_property_find (properties, "name"),
                      .properties = properties };
  if (!lw_meaning_is_known (figure.meaning))
    figure.meaning = lw_meaning_of_words (text_in (member (node, "id")), NULL);
  if (!lw_meaning_is_known (figure.meaning))
    figure.meaning = of_collection.kind ? of_collection : lw_meaning_of_words (figure.name, NULL);
  if (is_ours (node, properties))
    {
      reader->ours = TRUE;
      take_as_ours (&figure);
    }
  g_autofree char *id = figure.id;
  if (figure.meaning.unwanted || !geometry)
    {
      lw_tally (reader->drawing->left_out,
                geometry ? figure.meaning.unwanted : _ ("features that have no geometry"), 1);
      return TRUE;
    }
  return read_object (reader, geometry, figure, error);
}

static gboolean
read_object (Reader *reader, JsonNode *node, LwFigure figure, GError **error)
{
  JsonNode *list = node, *named = member (node, "type");
  g_autofree char *type = text_in (named) ? as_text (named) : NULL;
  if (JSON_NODE_HOLDS_OBJECT (node))
    reader->line =
        GPOINTER_TO_UINT (g_hash_table_lookup (reader->lines, json_node_get_object (node)));
  if (!type && !JSON_NODE_HOLDS_ARRAY (node))
    return lw_fail (error, _ ("this is not GeoJSON: something here has no “type”"));
  if (!reader->crs)
    reader->crs = text_in (member (member (member (node, "crs"), "properties"), "name"));
  if (type && g_ascii_strcasecmp (type, "Feature") == 0)
    return read_feature (reader, node, figure.meaning, error);
  if (type && g_ascii_strcasecmp (type, "FeatureCollection") == 0)
    {
      list = member (node, "features");
      figure.meaning = lw_meaning_of_words (text_in (member (node, "name")), NULL);
    }
  else if (type && g_ascii_strcasecmp (type, "GeometryCollection") == 0)
    list = member (node, "geometries");
  else if (type)
    return read_geometry (reader, node, type, figure, error);
  if (!list || !JSON_NODE_HOLDS_ARRAY (list))
    return lw_fail (error, _ ("this %s has no list of “features” or “geometries”"), type);
  for (guint i = 0; i < length_of (list); i++)
    if (!read_object (reader, item (list, i), figure, error))
      return FALSE;
  return TRUE;
}
/* NOLINTEND(misc-no-recursion) */

static void
find_units (const Reader *reader)
{
  LwDrawing *drawing = reader->drawing;
  LwBox box = lw_drawing_box (drawing);
  const char *crs = reader->crs ? reader->crs : "";
  if (reader->ours || lw_box_is_empty (box))
    return;
  if (box.x0 >= -180 && box.x1 <= 360 && box.y0 >= -90 && box.y1 <= 90)
    drawing->units = LW_IN_DEGREES;
  else if (g_str_has_suffix (crs, ":3857") || g_str_has_suffix (crs, ":900913"))
    {
      double stretch = lw_exp2 (lw_clamp (lw_box_centre (box).y / EARTH_RADIUS, -4, 4) / G_LN2);
      drawing->metres = 2 / (stretch + 1 / stretch);
      g_ptr_array_add (drawing->notes, g_strdup (_ ("The stretch of Web Mercator is taken out.")));
    }
  if (reader->has_heights)
    g_ptr_array_add (drawing->notes, g_strdup (_ ("The heights of the points are not used.")));
}

static void
on_object_start (JsonParser *parser, Reader *reader)
{
  guint line = json_parser_get_current_line (parser);
  g_array_append_val (reader->open, line);
}

static void
on_object_end (JsonParser *parser, JsonObject *object, Reader *reader)
{
  guint last = reader->open->len - 1;
  g_hash_table_insert (reader->lines, object,
                       GUINT_TO_POINTER (g_array_index (reader->open, guint, last)));
  g_array_set_size (reader->open, last);
}

/* json-glib's message begins with a name and a place of its own. */
static gboolean
parse (Reader *reader, JsonParser *parser, const char *text, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_object_connect (parser, "signal::object-start", on_object_start, reader, "signal::object-end",
                    on_object_end, reader, NULL);
  if (json_parser_load_from_data (parser, text, -1, &cause))
    return TRUE;
  const char *place = strstr (cause->message, "<data>:"), *words = strrchr (cause->message, ':');
  reader->line = place ? strtol (place + strlen ("<data>:"), NULL, 10) : 1;
  g_autofree char *valid = g_utf8_make_valid (words ? words + 1 : cause->message, -1);
  return lw_fail (error, _ ("this is not valid JSON: %s"), g_strstrip (valid));
}

LwDrawing *
lw_drawing_parse_geojson (const char *bytes, gsize length, const char *name, GError **error)
{
  g_autoptr (LwDrawing) drawing = lw_drawing_new (name);
  g_autoptr (GHashTable) lines = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (JsonParser) parser = json_parser_new ();
  Reader reader = { drawing, lines, open, 1 };
  g_autofree char *text = lw_drawing_decode (drawing, bytes, length, error);
  g_autofree char *safe = text ? lw_json_text_prepare (text, &reader.line, error) : NULL;
  if (!safe || !parse (&reader, parser, safe, error)
      || !read_object (&reader, json_parser_get_root (parser), (LwFigure){ 0 }, error))
    {
      lw_text_blame (error, name, reader.line);
      return NULL;
    }
  find_units (&reader);
  if (!reader.ours)
    lw_drawing_join (drawing);
  return g_steal_pointer (&drawing);
}
