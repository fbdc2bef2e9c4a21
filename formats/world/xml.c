#include "formats/world/xml.h"

#include "formats/world/tags.h"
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

/* The usual slips of a hand, which libxml2 tells of in its own terms. */
static const char *
plain_cause (const xmlError *error)
{
  if (error->code == XML_ERR_ENTITYREF_SEMICOL_MISSING
      || (error->code == XML_ERR_NAME_REQUIRED && error->message
          && strstr (error->message, "EntityRef")))
    return _ ("an “&” must be written as “&amp;”");
  if (error->code == XML_ERR_LT_IN_ATTRIBUTE)
    return _ ("a value lacks its closing quote, or has a “<” that must be written as “&lt;”");
  if (error->code == XML_ERR_ATTRIBUTE_NOT_STARTED)
    return _ ("a value must stand between straight quotes, as in width=\"12\"");
  return error->message ? error->message : "";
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
    note_fault (parser, error->line, plain_cause (error));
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

/* libxml2 gives up when it holds 10 MB that it has passed, and lets go of those only while it has
 * less than 500 bytes ahead. So it is never given more. */
static int
read_a_little (void *data, char *buffer, int room)
{
  const int most = 250;
  const char **unread = data;
  gsize length = strnlen (*unread, (gsize) MIN (room, most));
  memcpy (buffer, *unread, length);
  *unread += length;
  return (int) length;
}

/* Each element and attribute holds its line in the field that libxml2 leaves to its users. */
static void
note_lines (xmlNode *node, const GArray *lines)
{
  for (guint next = 0; node && next < lines->len;)
    {
      const guint *own = &g_array_index (lines, guint, next);
      xmlAttr *attribute = node->properties;
      node->_private = GUINT_TO_POINTER (own[0]);
      for (guint n = 0; attribute && n < own[1]; n++, attribute = attribute->next)
        attribute->_private = GUINT_TO_POINTER (own[2 + n]);
      next += 2 + own[1];
      node = lw_xml_next_element (node);
    }
}

xmlNode *
lw_xml_next_element (xmlNode *node)
{
  xmlNode *next = xmlFirstElementChild (node);
  for (; !next && node->type == XML_ELEMENT_NODE; node = node->parent)
    next = xmlNextElementSibling (node);
  return next;
}

long
lw_xml_line (const xmlNode *node)
{
  return node->_private ? GPOINTER_TO_UINT (node->_private) : xmlGetLineNo (node);
}

long
lw_xml_attribute_line (const xmlAttr *attribute)
{
  return attribute->_private ? GPOINTER_TO_UINT (attribute->_private)
                             : lw_xml_line (attribute->parent);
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
  g_autoptr (GArray) lines = lw_tags_survey (copy, line, error);
  if (!lines)
    return NULL;

  xmlParserCtxt *parser = xmlNewParserCtxt ();
  parser->_private = &fault;
  parser->sax->serror = on_error;
  parser->sax->internalSubset = on_doctype;
  const char *unread = copy;
  xmlDoc *document = xmlCtxtReadIO (parser, read_a_little, NULL, &unread, NULL, "UTF-8",
                                    XML_PARSE_NONET | XML_PARSE_BIG_LINES);
  xmlFreeParserCtxt (parser);
  if (document && !fault.cause)
    {
      note_lines (xmlDocGetRootElement (document), lines);
      return document;
    }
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

const xmlAttr *
lw_xml_find_attribute (const xmlNode *node, const char *name)
{
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    if (!attribute->ns && g_ascii_strcasecmp ((const char *) attribute->name, name) == 0)
      return attribute;
  return NULL;
}

char *
lw_xml_attribute (const xmlNode *node, const char *name)
{
  const xmlAttr *attribute = lw_xml_find_attribute (node, name);
  return attribute ? lw_xml_attribute_value (attribute) : NULL;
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
