/* Reads what stands inside a feature: its parts and the designer's properties. */
#include "formats/world/limits.h"
#include "formats/world/reading.h"
#include "layers/error.h"

static const LwPartKind *
kind_of (const xmlNode *node, const LwKind *owner)
{
  for (const LwPartKind *const *kind = owner->parts; kind && *kind; kind++)
    if (lw_xml_is (node, (*kind)->name))
      return *kind;
  return NULL;
}

static gboolean
read_part (LwReader *reader, const xmlNode *node, LwPart *part, GError **error)
{
  reader->line = lw_xml_line (node);
  if (!lw_read_settings (reader, node, (const char *const[]){ NULL }, &part->settings, &part->kept,
                         error))
    return FALSE;
  for (xmlNode *child = node->children; child; child = child->next)
    lw_read_unknown (reader, child, &part->kept.inside);
  return TRUE;
}

static gboolean
read_property (xmlNode *node, LwFeature *feature)
{
  g_autofree char *name = lw_xml_is (node, "property") ? lw_xml_attribute (node, "name") : NULL;
  if (!name)
    return FALSE;
  g_autofree char *value = lw_xml_attribute (node, "value");
  g_autofree char *xml = lw_xml_dump (node);
  lw_kept_add (&feature->properties, name);
  lw_kept_add (&feature->properties, value ? value : "");
  lw_kept_add (&feature->kept.inside, xml);
  return TRUE;
}

gboolean
lw_read_parts (LwReader *reader, const xmlNode *node, LwFeature *feature, GError **error)
{
  guint settled = 0; /* the kept pieces up to the last property, which stay the feature's own */
  for (xmlNode *child = node->children; child; child = child->next)
    {
      const LwPartKind *kind = kind_of (child, feature->kind);
      if (read_property (child, feature))
        settled = feature->kept.inside->len;
      else if (!kind && !(feature->kind->is_baked && lw_xml_is (child, "baked")))
        lw_read_unknown (reader, child, &feature->kept.inside);
      if (!kind)
        continue;
      if (feature->parts->len == LW_MOST_PARTS)
        return lw_fail (error, _ ("<%s> holds more than %d elements"), feature->kind->name,
                        LW_MOST_PARTS);
      LwPart *part = lw_feature_add_part (feature, lw_part_new (kind));
      GPtrArray *pieces = feature->kept.inside;
      for (guint i = settled; pieces && i < pieces->len; i++)
        lw_kept_add (&part->kept.before, pieces->pdata[i]);
      if (settled > 0)
        g_ptr_array_set_size (pieces, (int) settled);
      else
        g_clear_pointer (&feature->kept.inside, g_ptr_array_unref);
      if (!read_part (reader, child, part, error))
        return FALSE;
    }
  return TRUE;
}
