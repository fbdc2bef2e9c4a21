/* What an SVG element is called, and what is said of it. */
#include "formats/sketches/svg.h"
#include "layers/kept.h"
#include "layers/number.h"

#define LONGEST_TEXT 10000 /* bytes, of a name or a property */

gboolean
lw_svg_is (const xmlNode *node, const char *name)
{
  return node->type == XML_ELEMENT_NODE && g_ascii_strcasecmp ((const char *) node->name, name) == 0
         && (lw_xml_is (node, name)
             || g_strcmp0 ((const char *) node->ns->href, "http://www.w3.org/2000/svg") == 0);
}

/* Takes the text. NULL if it is blank. */
static char *
trimmed (char *text)
{
  g_autofree char *whole = text;
  return whole && *lw_text_trim (whole)
             ? g_utf8_make_valid (whole, (gssize) MIN (strlen (whole), LONGEST_TEXT))
             : NULL;
}

/* A prefix that nobody declared stays in the name. */
char *
lw_svg_attribute (const xmlNode *node, const char *name)
{
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    {
      const char *own = (const char *) attribute->name, *colon = strchr (own, ':');
      if (g_ascii_strcasecmp (colon ? colon + 1 : own, name) == 0)
        return trimmed (lw_xml_attribute_value (attribute));
    }
  return NULL;
}

static char *
text_of_child (const xmlNode *node, const char *name)
{
  for (const xmlNode *child = node->children; child; child = child->next)
    if (lw_svg_is (child, name))
      {
        xmlChar *content = xmlNodeGetContent (child);
        char *text = trimmed (g_strdup ((const char *) content));
        xmlFree (content);
        return text;
      }
  return NULL;
}

/* Illustrator writes a space as “_”, other signs as “_x26_”, and sets a repeat apart with “_1_”. */
static char *
decode_id (const char *id)
{
  GString *name = g_string_new (NULL);
  while (*id)
    {
      gsize code = g_str_has_prefix (id, "_x") ? strspn (id + 2, "0123456789ABCDEF") : 0;
      gsize serial = *id == '_' ? strspn (id + 1, "0123456789") : 0;
      gunichar c = code >= 2 && code <= 4 && id[code + 2] == '_'
                       ? (gunichar) g_ascii_strtoull (id + 2, NULL, 16)
                       : 0;
      if (serial > 0 && g_str_equal (id + serial + 1, "_"))
        break;
      if (c && g_unichar_validate (c))
        {
          g_string_append_unichar (name, c);
          id += code + 3;
          continue;
        }
      g_string_append_c (name, *id == '_' ? ' ' : *id);
      id++;
    }
  return trimmed (g_string_free (name, FALSE));
}

static gboolean
is_made_up (const char *name)
{
  static const char *const stems[] = { "",        "path",   "rect",  "rectangle", "circle",
                                       "ellipse", "oval",   "line",  "polygon",   "polyline",
                                       "g",       "group",  "layer", "use",       "svg",
                                       "shape",   "vector", "xmlid", NULL };
  gsize length = strlen (name);
  while (length > 0 && strchr ("0123456789-_ ", name[length - 1]))
    length--;
  g_autofree char *stem = g_ascii_strdown (name, (gssize) length);
  return g_strv_contains (stems, stem);
}

char *
lw_svg_name (const xmlNode *node)
{
  g_autofree char *id = lw_svg_attribute (node, "id");
  char *names[] = { lw_svg_attribute (node, "label"), lw_svg_attribute (node, "data-name"),
                    text_of_child (node, "title"), id ? decode_id (id) : NULL };
  char *best = NULL;
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (!best && names[i] && !is_made_up (names[i]))
      best = names[i];
    else
      g_free (names[i]);
  return best;
}

LwMeaning
lw_svg_meaning (const xmlNode *node)
{
  char *texts[] = { lw_svg_attribute (node, "data-kind"), lw_svg_attribute (node, "class"),
                    lw_svg_name (node), lw_svg_attribute (node, "id") };
  LwMeaning meaning = { 0 };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      if (!meaning.kind)
        meaning = lw_meaning_of_words (texts[i], NULL);
      g_free (texts[i]);
    }
  return meaning;
}

GPtrArray *
lw_svg_properties (const xmlNode *node)
{
  GPtrArray *properties = NULL;
  g_autofree char *description = text_of_child (node, "desc");
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    {
      g_autofree char *name = g_ascii_strdown ((const char *) attribute->name, -1);
      g_autofree char *value =
          g_str_has_prefix (name, "data-") ? trimmed (lw_xml_attribute_value (attribute)) : NULL;
      if (!value)
        continue;
      lw_kept_add (&properties, name + strlen ("data-"));
      lw_kept_add (&properties, value);
    }
  if (description)
    {
      lw_kept_add (&properties, "description");
      lw_kept_add (&properties, description);
    }
  return properties;
}

gboolean
lw_svg_is_hidden (const xmlNode *node)
{
  g_autofree char *display = lw_svg_attribute (node, "display");
  g_autofree char *visibility = lw_svg_attribute (node, "visibility");
  g_autofree char *style = lw_svg_attribute (node, "style");
  g_autoptr (GString) rules = g_string_new (NULL);
  g_string_printf (rules, ";display:%s;visibility:%s;%s", display ? display : "",
                   visibility ? visibility : "", style ? style : "");
  g_string_replace (g_string_ascii_down (rules), " ", "", 0);
  return strstr (rules->str, ";display:none") || strstr (rules->str, ";visibility:hidden");
}
