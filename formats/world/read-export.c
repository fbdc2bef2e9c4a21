/* Reads <export>, and the assets in it. */
#include "formats/world/limits.h"
#include "formats/world/reading.h"
#include "layers/error.h"
#include "layers/exporting.h"

static gboolean
check_building (const char *type, GError **error)
{
  int index = 0;
  g_autoptr (GError) cause = NULL;
  return !*type || lw_choice_parse (lw_building_types, type, &index, &cause)
         || lw_fail (error, "building: %s", cause->message);
}

static gboolean
read_asset (LwReader *reader, const xmlNode *node, LwExporting *exporting, GError **error)
{
  static const char *const own[] = { "species", "building", "marker", "name", NULL };
  static const LwParam none[] = { { 0 } };
  g_autofree char *name = lw_xml_attribute (node, "name"), *of = NULL;
  LwObjectKind kind = 0;
  int given = 0;
  for (int k = 0; lw_asset_attributes[k]; k++)
    {
      char *value = lw_xml_attribute (node, lw_asset_attributes[k]);
      if (!value)
        continue;
      g_free (of);
      of = g_strstrip (value);
      kind = k;
      given++;
    }
  if (given != 1)
    return lw_fail (error, _ ("<asset> needs just one of “species”, “building” and “marker”"));
  if (!name || !*g_strstrip (name))
    return lw_fail_for_want_of (node, "name", error);
  if (exporting->assets->len == LW_MOST_ASSETS)
    return lw_fail (error, _ ("there are more than %d assets"), LW_MOST_ASSETS);
  if (kind == LW_OBJECT_BUILDING && !check_building (of, error))
    return FALSE;
  if (lw_exporting_find (exporting, kind, of))
    return lw_fail (error, _ ("the asset for “%s” is given twice"), of);
  LwAsset *asset = lw_exporting_map (exporting, kind, of, name);
  asset->kept.before = g_steal_pointer (&exporting->kept.inside);
  for (xmlNode *child = node->children; child; child = child->next)
    lw_read_unknown (reader, child, &asset->kept.inside);
  return lw_read_settings (reader, node, own, &(LwSettings){ none }, &asset->kept, error);
}

gboolean
lw_read_export (LwReader *reader, const xmlNode *node, LwWorld *world, GError **error)
{
  static const char *const own[] = { NULL };
  if (world->exporting)
    return lw_fail (error, _ ("<export> is given twice"));
  LwExporting *exporting = lw_world_edit_exporting (world);
  exporting->kept.before = g_steal_pointer (&world->kept.inside);
  if (!lw_read_settings (reader, node, own, &exporting->settings, &exporting->kept, error))
    return FALSE;
  for (xmlNode *child = node->children; child; child = child->next)
    {
      reader->line = lw_xml_line (child);
      if (!lw_xml_is (child, "asset"))
        lw_read_unknown (reader, child, &exporting->kept.inside);
      else if (!read_asset (reader, child, exporting, error))
        return FALSE;
    }
  return TRUE;
}
