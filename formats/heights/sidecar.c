/* The JSON beside a heightmap that has no header of its own, or none that gives metres. */
#include "formats/heights/reading.h"
#include "formats/world/text.h"
#include "layers/number.h"

#include <json-glib/json-glib.h>

#define DEEPEST 64 /* the parser recurses, with no limit of its own */
#define SPACE " \t\r\n"
#define LARGEST_COUNT 1e9
#define HIGHEST 1e5 /* metres */

enum
{
  WIDTH,
  HEIGHT,
  BITS,
  LOWEST,
  TOP,
  CELL,
  CELL_Y,
  KEYS
};

static const char *const keys[KEYS] = { "width",      "height",    "bbp",        "min_height",
                                        "max_height", "cell_size", "cell_size_y" };

/* Also names what JavaScript and Python write for a number that JSON cannot hold. */
static gboolean
survey (const char *text, GError **error)
{
  int depth = 0;
  gboolean quoted = FALSE;
  if (text[strspn (text, SPACE)] != '{')
    return lw_fail (error, _ ("this is not a JSON object, which begins with “{”"));
  for (const char *c = text; *c; c++)
    {
      if (quoted && *c == '\\' && c[1])
        c++;
      else if (*c == '"')
        quoted = !quoted;
      if (quoted)
        continue;
      if (*c == '\'' || *c == '/' || *c == '#')
        return lw_fail (error, _ ("JSON has no comments or single quotes, and this has a “%c”"),
                        *c);
      if (g_str_has_prefix (c, "NaN") || g_str_has_prefix (c, "Infinity"))
        return lw_fail (error, _ ("%s is not a finite number"), *c == 'N' ? "NaN" : "Infinity");
      depth += (*c == '[' || *c == '{') - (*c == ']' || *c == '}');
      /* The parser would take a second value, and lose the memory of the first. */
      if (depth == 0 && (*c == '}' || *c == ']') && c[1 + strspn (c + 1, SPACE)])
        return lw_fail (error, _ ("there is more text after the end of the JSON"));
      if (depth > DEEPEST)
        return lw_fail (error, _ ("it is nested more than %d deep"), DEEPEST);
    }
  return TRUE;
}

static gboolean
read_number (JsonNode *node, double *number, GError **error)
{
  GType type = JSON_NODE_HOLDS_VALUE (node) ? json_node_get_value_type (node) : G_TYPE_NONE;
  if (type == G_TYPE_STRING)
    return lw_number_parse (json_node_get_string (node), number, error);
  if (type != G_TYPE_INT64 && type != G_TYPE_DOUBLE)
    return JSON_NODE_HOLDS_NULL (node) || lw_fail (error, _ ("this is not a number"));
  *number = json_node_get_double (node);
  return isfinite (*number) || lw_fail (error, _ ("this is infinite"));
}

/* In any letter case, and with any separators or none: minHeight is min_height. */
static gboolean
is_key (const char *name, const char *key)
{
  for (;; name++, key++)
    {
      name += strspn (name, "_- \t");
      key += *key == '_';
      if (g_ascii_tolower (*name) != *key || !*key)
        return !*name && !*key;
    }
}

static gboolean
read_members (JsonObject *object, double values[KEYS], GError **error)
{
  JsonObjectIter members;
  const char *name = NULL;
  JsonNode *node = NULL;
  json_object_iter_init_ordered (&members, object);
  while (json_object_iter_next_ordered (&members, &name, &node))
    for (int key = 0; key < KEYS; key++)
      if (is_key (name, keys[key]) && !read_number (node, &values[key], error))
        {
          g_prefix_error (error, "%s: ", keys[key]);
          return FALSE;
        }
  return TRUE;
}

static gboolean
check_values (const double values[KEYS], GError **error)
{
  for (int key = 0; key < KEYS; key++)
    {
      if (isnan (values[key]))
        continue;
      if (key == LOWEST || key == TOP)
        {
          if (fabs (values[key]) > HIGHEST)
            return lw_fail (error, _ ("%s is beyond %.0f m"), keys[key], HIGHEST);
        }
      else if (!lw_check_size (keys[key], values[key], error))
        return FALSE;
      if (key <= BITS && (values[key] != floor (values[key]) || values[key] > LARGEST_COUNT))
        return lw_fail (error, _ ("%s cannot be %g"), keys[key], values[key]);
    }
  if (!isnan (values[LOWEST]) != !isnan (values[TOP]))
    return lw_fail (error, _ ("it needs both min_height and max_height, or neither"));
  return !(values[LOWEST] > values[TOP]) || lw_fail (error, _ ("min_height is above max_height"));
}

gboolean
lw_sidecar_parse (const char *bytes, gsize length, LwSidecar *sidecar, GError **error)
{
  g_autofree char *guessed = NULL;
  g_autofree char *text = lw_text_decode (bytes, length, &guessed, error);
  if (!text || !survey (text, error))
    return FALSE;
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GError) cause = NULL;
  if (!json_parser_load_from_data (parser, text, -1, &cause))
    return lw_fail (error, _ ("this is not valid JSON: %s"),
                    cause->message + (g_str_has_prefix (cause->message, "<data>:") ? 7 : 0));
  JsonNode *root = json_parser_get_root (parser);

  double values[KEYS] = { NAN, NAN, NAN, NAN, NAN, NAN, NAN };
  if (!read_members (json_node_get_object (root), values, error) || !check_values (values, error))
    return FALSE;
  for (int key = 0; key < KEYS; key++)
    if (isnan (values[key]) && key != LOWEST && key != TOP)
      values[key] = key == CELL_Y ? values[CELL] : 0;
  *sidecar = (LwSidecar){ (gint64) values[WIDTH],
                          (gint64) values[HEIGHT],
                          (gint64) values[BITS],
                          values[LOWEST],
                          values[TOP],
                          { values[CELL], values[CELL_Y] } };
  return TRUE;
}
