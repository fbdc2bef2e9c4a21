#include "formats/world/sum.h"

#include "layers/each.h"

#include <string.h>

#define DIGITS 16

/* Each piece ends in its zero, so that no two lists of pieces run together alike. */
static void
add (GChecksum *sum, const char *piece)
{
  g_checksum_update (sum, (const guchar *) piece, (gssize) strlen (piece) + 1);
}

static int
by_text (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

static void
add_start_tag (GChecksum *sum, const xmlNode *element)
{
  /* A prefix is part of the name when the element is parsed away from its declaration. */
  const char *name = (const char *) element->name, *colon = strchr (name, ':');
  g_autofree char *folded = g_ascii_strdown (colon ? colon + 1 : name, -1);
  g_autoptr (GPtrArray) pairs = g_ptr_array_new_with_free_func (g_free);
  for (const xmlAttr *attribute = element->properties; attribute; attribute = attribute->next)
    {
      g_autofree char *written = lw_xml_attribute_name (attribute);
      g_autofree char *key = g_ascii_strdown (written, -1);
      g_autofree char *value = lw_xml_attribute_value (attribute);
      g_ptr_array_add (pairs, g_strconcat (key, "=", value, NULL));
    }
  g_ptr_array_sort (pairs, by_text);
  add (sum, "<");
  add (sum, folded);
  LW_FOR_EACH (const char, pair, pairs)
    add (sum, pair);
}

/* NOLINTBEGIN(misc-no-recursion): the parser limits the depth */
static void
add_element (GChecksum *sum, const xmlNode *element)
{
  add_start_tag (sum, element);
  for (const xmlNode *child = element->children; child; child = child->next)
    {
      if (child->type == XML_ELEMENT_NODE)
        {
          add_element (sum, child);
          continue;
        }
      g_autofree char *text = g_strdup ((const char *) child->content);
      if (text && *g_strstrip (text))
        add (sum, text);
    }
  add (sum, ">");
}
/* NOLINTEND(misc-no-recursion) */

char *
lw_sum_element (const xmlNode *element)
{
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  add_element (sum, element);
  return g_strndup (g_checksum_get_string (sum), DIGITS);
}

char *
lw_sum_text (const char *xml)
{
  long line = 0;
  g_autoptr (xmlDoc) document = lw_xml_parse (xml, &line, NULL);
  if (document)
    return lw_sum_element (xmlDocGetRootElement (document));
  g_autofree char *plain = g_compute_checksum_for_string (G_CHECKSUM_SHA256, xml, -1);
  return g_strndup (plain, DIGITS);
}
