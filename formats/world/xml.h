/* Safe parsing with libxml2: no network, no DOCTYPE and so no entities, and true line numbers. */
#pragma once

#include <glib.h>
#include <libxml/tree.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

/* `text` is UTF-8, whatever it declares. On failure `line` is set, and the error has only the
 * cause. */
xmlDoc *lw_xml_parse (const char *text, long *line, GError **error);

/* In any letter case, and with no namespace prefix. */
gboolean lw_xml_is (const xmlNode *node, const char *name);
/* Likewise. NULL if there is none. */
const xmlAttr *lw_xml_find_attribute (const xmlNode *node, const char *name);
/* In the order of the file. NULL after the last. */
xmlNode *lw_xml_next_element (xmlNode *node);
/* Where it begins. */
long lw_xml_line (const xmlNode *node);
long lw_xml_attribute_line (const xmlAttr *attribute);
/* These return new strings. */
char *lw_xml_attribute (const xmlNode *node, const char *name);
char *lw_xml_attribute_name (const xmlAttr *attribute);
char *lw_xml_attribute_value (const xmlAttr *attribute);
/* The node as XML. Text is trimmed, and gives NULL if that leaves nothing. */
char *lw_xml_dump (xmlNode *node);
