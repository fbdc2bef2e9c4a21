#include "formats/world/baked.h"

#include "formats/world/xml.h"

#define PIECE (1 << 20) /* characters */

void
lw_baked_read (LwFeature *feature, const xmlNode *node)
{
  g_autoptr (GString) text = g_string_new (NULL);
  for (const xmlNode *child = node->children; child; child = child->next)
    {
      xmlChar *content = lw_xml_is (child, "baked") ? xmlNodeGetContent (child) : NULL;
      /* An editor may have wrapped the lines. Nothing but base64 can be of any use. */
      for (const xmlChar *c = content; c && *c; c++)
        if (g_ascii_isalnum (*c) || strchr ("+/=", *c))
          g_string_append_c (text, (char) *c);
      xmlFree (content);
    }
  if (text->len > 0)
    lw_feature_set_baked (feature, text->str);
}

void
lw_baked_write (const LwFeature *feature, xmlTextWriter *writer, int depth)
{
  gsize length = feature->baked ? g_ref_string_length (feature->baked) : 0;
  for (gsize first = 0; first < length; first += PIECE)
    {
      xmlTextWriterWriteFormatRaw (writer, "\n%*s<baked>", 2 * depth + 2, "");
      xmlTextWriterWriteRawLen (writer, (const xmlChar *) feature->baked + first,
                                (int) MIN (PIECE, length - first));
      xmlTextWriterWriteRaw (writer, (const xmlChar *) "</baked>");
    }
}
