/* Reads attributes, and keeps and warns of whatever this version has no use for. */
#include "formats/world/reading.h"
#include "formats/world/spelling.h"
#include "layers/error.h"

void
lw_reader_warn (const LwReader *reader, const char *format, ...)
{
  if (!reader->warnings)
    return;
  va_list args;
  va_start (args, format);
  g_autofree char *cause = g_strdup_vprintf (format, args);
  va_end (args);
  g_ptr_array_add (reader->warnings,
                   g_strdup_printf ("%s:%ld: %s", reader->name, reader->line, cause));
}

/* A <chest> in a dungeon is meant for <place kind="chest">. */
static const char *
part_meant (const xmlNode *node, const LwKind *owner)
{
  LwSpelling spelling = { (const char *) node->name };
  lw_spelling_consider (&spelling, "property");
  for (const LwPartKind *const *part = owner->parts; part && *part; part++)
    {
      if (g_ascii_strcasecmp ((*part)->label, spelling.typed) == 0)
        return (*part)->name;
      lw_spelling_consider (&spelling, (*part)->name);
      for (const LwParam *param = (*part)->params; param->name; param++)
        {
          int choice = 0;
          if (!param->choices || !lw_choice_parse (param->choices, spelling.typed, &choice, NULL))
            continue;
          g_autofree char *meant = g_strdup_printf ("%s %s=\"%s\"", (*part)->name, param->name,
                                                    param->choices[choice].name);
          return g_intern_string (meant);
        }
    }
  return spelling.nearest;
}

static const char *
element_meant (const xmlNode *node)
{
  static const char *const of_a_world[] = { "layer", "species", "export", "snapshots", NULL };
  LwSpelling spelling = { (const char *) node->name };
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    if (lw_xml_is (node->parent, (*kind)->name) && lw_xml_is (node->parent->parent, "layer"))
      return part_meant (node, *kind);
  if (lw_xml_is (node->parent, "world"))
    lw_spelling_consider_all (&spelling, of_a_world);
  else if (lw_xml_is (node->parent, "export"))
    lw_spelling_consider (&spelling, "asset");
  else if (!lw_xml_is (node->parent, "layer"))
    lw_spelling_consider (&spelling, "property");
  else
    for (const LwKind *const *kind = lw_kinds; *kind; kind++)
      {
        /* The editor calls a <city> a town. */
        if (g_ascii_strcasecmp ((*kind)->label, spelling.typed) == 0)
          return (*kind)->name;
        lw_spelling_consider (&spelling, (*kind)->name);
      }
  return spelling.nearest;
}

static void
warn_of_element (const LwReader *reader, const xmlNode *node)
{
  const char *name = (const char *) node->name, *meant = element_meant (node);
  if (meant && !lw_xml_is (node, meant) && !(node->ns && node->ns->prefix))
    lw_reader_warn (reader,
                    _ ("there is no element <%s>; did you mean <%s>? It has no effect, and is kept "
                       "in the file"),
                    name, meant);
  else
    lw_reader_warn (
        reader, _ ("this version does not generate this <%s> here; it is kept in the file"), name);
}

void
lw_read_unknown (LwReader *reader, xmlNode *node, GPtrArray **kept)
{
  g_autofree char *xml =
      xmlIsBlankNode (node) && node->type == XML_TEXT_NODE ? NULL : lw_xml_dump (node);
  if (!xml)
    return;
  reader->line = lw_xml_line (node);
  if (node->type == XML_ELEMENT_NODE)
    warn_of_element (reader, node);
  else if (node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE)
    lw_reader_warn (reader, _ ("stray text has no effect; it is kept in the file"));
  lw_kept_add (kept, xml);
}

static void
warn_of_attribute (const LwReader *reader, const xmlNode *node, const char *name,
                   const char *const *own, const LwParam *params)
{
  LwSpelling spelling = { name };
  lw_spelling_consider_all (&spelling, own);
  for (const LwParam *param = params; param->name; param++)
    lw_spelling_consider (&spelling, param->name);
  if (spelling.nearest)
    lw_reader_warn (reader,
                    _ ("<%s> has no attribute “%s”; did you mean “%s”? It has no effect, and is "
                       "kept in the file"),
                    (const char *) node->name, name, spelling.nearest);
  else
    lw_reader_warn (reader,
                    _ ("<%s> has no attribute “%s” in this version; it has no effect, and is kept "
                       "in the file"),
                    (const char *) node->name, name);
}

gboolean
lw_read_settings (LwReader *reader, const xmlNode *node, const char *const *own,
                  LwSettings *settings, LwKept *kept, GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (const xmlNs *space = node->nsDef; space; space = space->next)
    {
      g_autofree char *name =
          g_strconcat ("xmlns", space->prefix ? ":" : NULL, (const char *) space->prefix, NULL);
      lw_kept_add (&kept->attributes, name);
      lw_kept_add (&kept->attributes, space->href ? (const char *) space->href : "");
    }
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    {
      g_autofree char *name = lw_xml_attribute_name (attribute);
      g_autofree char *value = lw_xml_attribute_value (attribute);
      g_autofree char *folded = g_ascii_strdown (name, -1);
      const LwParam *param = lw_settings_find (settings, name);
      reader->line = lw_xml_attribute_line (attribute);
      if (!param && !g_strv_contains (own, folded))
        {
          warn_of_attribute (reader, node, name, own, settings->params);
          lw_kept_add (&kept->attributes, name);
          lw_kept_add (&kept->attributes, value);
        }
      else if (!g_hash_table_add (seen, g_steal_pointer (&folded)))
        return lw_fail (error, _ ("“%s” is given twice"), name);
      else if (param && !lw_settings_parse (settings, param, value, error))
        return FALSE;
    }
  reader->line = lw_xml_line (node);
  return TRUE;
}

gboolean
lw_fail_for_want_of (const xmlNode *node, const char *wanted, GError **error)
{
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    {
      LwSpelling spelling = { (const char *) attribute->name };
      lw_spelling_consider (&spelling, wanted);
      if (spelling.nearest)
        return lw_fail (error, _ ("<%s> has no attribute “%s”; did you mean “%s”?"),
                        (const char *) node->name, spelling.typed, wanted);
    }
  return lw_fail (error, _ ("<%s> has no “%s”"), (const char *) node->name, wanted);
}
