#include "formats/world/xml.h"

#include "layers/error.h"

#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <string.h>

typedef struct
{
  char *cause;
  long line;
} Fault;

/* The first fault is the real one; the rest follow from it. */
static void
note_fault (xmlParserCtxt *parser, long line, const char *cause)
{
  Fault *fault = parser->_private;
  if (!fault->cause)
    *fault = (Fault){ g_strstrip (g_strdelimit (g_utf8_make_valid (cause, -1), "\n", ' ')), line };
}

#if LIBXML_VERSION >= 21200
static void
on_error (void *parser, const xmlError *error)
#else
static void
on_error (void *parser, xmlError *error)
#endif
{
  if (error->level == XML_ERR_FATAL)
    note_fault (parser, error->line, error->message ? error->message : "");
}

static void
on_doctype (void *data, const xmlChar *name, const xmlChar *external, const xmlChar *system)
{
  xmlParserCtxt *parser = data;
  note_fault (parser, parser->input->line, _ ("a world file may not have a DOCTYPE; delete it"));
  xmlStopParser (parser);
}

/* The declaration is out of date once the text is decoded, and libxml2 allows nothing before it. */
static void
blank_declaration (char *text)
{
  char *start = text + strspn (text, " \t\r\n"), *end = strstr (start, "?>");
  if (g_ascii_strncasecmp (start, "<?xml", 5) != 0 || !g_ascii_isspace (start[5]) || !end)
    return;
  for (char *p = start; p < end + 2; p++)
    if (*p != '\n')
      *p = ' ';
}

xmlDoc *
lw_xml_parse (const char *text, long *line, GError **error)
{
  g_autofree char *copy = g_strdup (text);
  Fault fault = { NULL, 1 };
  blank_declaration (copy);
  if (copy[strspn (copy, " \t\r\n")] == '\0')
    {
      *line = 1;
      lw_fail (error, _ ("the file is empty"));
      return NULL;
    }

  xmlParserCtxt *parser = xmlNewParserCtxt ();
  parser->_private = &fault;
  parser->sax->serror = on_error;
  parser->sax->internalSubset = on_doctype;
  xmlDoc *document = xmlCtxtReadMemory (parser, copy, (int) strlen (copy), NULL, "UTF-8",
                                        XML_PARSE_NONET | XML_PARSE_BIG_LINES);
  xmlFreeParserCtxt (parser);
  if (document && !fault.cause)
    return document;
  *line = fault.line;
  lw_fail (error, "%s", fault.cause ? fault.cause : _ ("this is not XML"));
  g_free (fault.cause);
  xmlFreeDoc (document);
  return NULL;
}

gboolean
lw_xml_is (const xmlNode *node, const char *name)
{
  return node->type == XML_ELEMENT_NODE && !(node->ns && node->ns->prefix)
         && g_ascii_strcasecmp ((const char *) node->name, name) == 0;
}

char *
lw_xml_attribute_name (const xmlAttr *attribute)
{
  const char *name = (const char *) attribute->name;
  return attribute->ns && attribute->ns->prefix
             ? g_strconcat ((const char *) attribute->ns->prefix, ":", name, NULL)
             : g_strdup (name);
}

char *
lw_xml_attribute_value (const xmlAttr *attribute)
{
  xmlChar *content = xmlNodeListGetString (attribute->doc, attribute->children, TRUE);
  char *value = g_strdup (content ? (const char *) content : "");
  xmlFree (content);
  return value;
}

char *
lw_xml_attribute (const xmlNode *node, const char *name)
{
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    if (!attribute->ns && g_ascii_strcasecmp ((const char *) attribute->name, name) == 0)
      return lw_xml_attribute_value (attribute);
  return NULL;
}

char *
lw_xml_dump (xmlNode *node)
{
  xmlOutputBuffer *buffer = xmlAllocOutputBuffer (NULL);
  xmlNodeDumpOutput (buffer, node->doc, node, 0, FALSE, "UTF-8");
  char *text = g_strstrip (g_strndup ((const char *) xmlOutputBufferGetContent (buffer),
                                      xmlOutputBufferGetSize (buffer)));
  xmlOutputBufferClose (buffer);
  if (!*text)
    g_clear_pointer (&text, g_free);
  return text;
}
