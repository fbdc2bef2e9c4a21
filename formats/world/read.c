/* Reads a world file, keeping whatever it does not understand. */
#include "formats/world/baked.h"
#include "formats/world/points.h"
#include "formats/world/reading.h"
#include "formats/world/text.h"
#include "formats/world/world-file.h"
#include "formats/world/xml.h"
#include "layers/error.h"
#include "layers/following.h"
#include "layers/number.h"
#include "layers/species.h"

static void warn (const LwReader *reader, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
warn (const LwReader *reader, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_autofree char *cause = g_strdup_vprintf (format, args);
  va_end (args);
  if (reader->warnings)
    g_ptr_array_add (reader->warnings,
                     g_strdup_printf ("%s:%ld: %s", reader->name, reader->line, cause));
}

void
lw_read_unknown (LwReader *reader, xmlNode *node, GPtrArray **kept)
{
  g_autofree char *xml = lw_xml_dump (node);
  if (!xml)
    return;
  reader->line = xmlGetLineNo (node);
  if (node->type == XML_ELEMENT_NODE)
    warn (reader, _ ("this version does not generate this <%s> here; it is kept in the file"),
          (const char *) node->name);
  else if (node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE)
    warn (reader, _ ("stray text has no effect; it is kept in the file"));
  lw_kept_add (kept, xml);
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
      if (!param && !g_strv_contains (own, folded))
        {
          warn (reader,
                _ ("<%s> has no attribute “%s” in this version; it has no effect, and is kept in "
                   "the file"),
                (const char *) node->name, name);
          lw_kept_add (&kept->attributes, name);
          lw_kept_add (&kept->attributes, value);
        }
      else if (!g_hash_table_add (seen, g_steal_pointer (&folded)))
        return lw_fail (error, _ ("“%s” is given twice"), name);
      else if (param && !lw_settings_parse (settings, param, value, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
claim_id (LwReader *reader, xmlNode *node, char **id, GError **error)
{
  *id = lw_xml_attribute (node, "id");
  if (*id && !*g_strstrip (*id))
    g_clear_pointer (id, g_free);
  const xmlNode *first = *id ? g_hash_table_lookup (reader->ids, *id) : NULL;
  if (first)
    return lw_fail (error, _ ("the id “%s” is already used on line %ld"), *id,
                    xmlGetLineNo (first));
  if (*id)
    g_hash_table_insert (reader->ids, g_strdup (*id), node);
  return TRUE;
}

/* NULL unless this version can generate the element. */
static const LwKind *
kind_of (const xmlNode *node)
{
  const LwKind *kind =
      node->type == XML_ELEMENT_NODE ? lw_kind_find ((const char *) node->name) : NULL;
  return kind && lw_xml_is (node, kind->name) ? kind : NULL;
}

static void
read_feature_children (LwReader *reader, const xmlNode *node, LwFeature *feature)
{
  for (xmlNode *child = node->children; child; child = child->next)
    {
      g_autofree char *name =
          lw_xml_is (child, "property") ? lw_xml_attribute (child, "name") : NULL;
      if (feature->kind->is_baked && lw_xml_is (child, "baked"))
        continue;
      if (!name)
        {
          lw_read_unknown (reader, child, &feature->kept.inside);
          continue;
        }
      g_autofree char *value = lw_xml_attribute (child, "value");
      g_autofree char *xml = lw_xml_dump (child);
      lw_kept_add (&feature->properties, name);
      lw_kept_add (&feature->properties, value ? value : "");
      lw_kept_add (&feature->kept.inside, xml);
    }
}

static gboolean
read_feature (LwReader *reader, xmlNode *node, LwFeature *feature, GError **error)
{
  static const char *const own[] = { "id", "points", NULL };
  g_autofree char *points = lw_xml_attribute (node, "points");
  if (!claim_id (reader, node, &feature->id, error)
      || !lw_read_settings (reader, node, own, &feature->settings, &feature->kept, error))
    return FALSE;
  if (!points)
    return lw_fail (error, _ ("<%s> has no “points”"), feature->kind->name);
  if (!lw_points_parse (feature, points, error))
    {
      g_prefix_error (error, "points: ");
      return FALSE;
    }
  read_feature_children (reader, node, feature);
  if (feature->kind->is_baked)
    lw_baked_read (feature, node);
  return TRUE;
}

static gboolean
read_layer (LwReader *reader, const xmlNode *node, LwWorld *world, GError **error)
{
  static const char *const own[] = { "kind", NULL };
  g_autofree char *word = lw_xml_attribute (node, "kind");
  const LwChoice *kind = lw_layer_kind_find (word ? g_strstrip (word) : "landscape");
  if (!kind)
    warn (reader, _ ("this version knows no layer of the kind “%s”; it is kept in the file"), word);
  LwLayer *layer = lw_layer_new (kind ? kind->name : word);
  g_ptr_array_add (world->layers, layer);
  layer->kept.before = g_steal_pointer (&world->kept.inside);
  if (!lw_read_settings (reader, node, own, &layer->settings, &layer->kept, error))
    return FALSE;

  for (xmlNode *child = node->children; child; child = child->next)
    {
      const LwKind *feature_kind = kind_of (child);
      reader->line = xmlGetLineNo (child);
      const LwFeature *stored = reader->uses ? g_hash_table_lookup (reader->uses, child) : NULL;
      if (stored)
        {
          if (!lw_read_use (child, stored, layer, reader->ids, error))
            return FALSE;
          continue;
        }
      if (!feature_kind)
        {
          g_autofree char *id = NULL;
          if (child->type == XML_ELEMENT_NODE && !claim_id (reader, child, &id, error))
            return FALSE;
          lw_read_unknown (reader, child, &layer->kept.inside);
          continue;
        }
      LwFeature *feature = lw_feature_new (feature_kind);
      g_ptr_array_add (layer->features, feature);
      feature->kept.before = g_steal_pointer (&layer->kept.inside);
      if (!read_feature (reader, child, feature, error))
        return FALSE;
    }
  return TRUE;
}

/* The rules are not looked into here: a fault in them is the plan's to report. */
static gboolean
read_species (LwReader *reader, xmlNode *node, LwWorld *world, GError **error)
{
  static const char *const own[] = { "id", NULL };
  g_autofree char *id = lw_xml_attribute (node, "id");
  if (!id || !*g_strstrip (id))
    return lw_fail (error, _ ("<species> has no “id”"));
  if (lw_species_find (world->species, id))
    return lw_fail (error, _ ("the species “%s” is given twice"), id);
  LwSpecies *species = lw_species_new (id);
  g_ptr_array_add (world->species, species);
  species->kept.before = g_steal_pointer (&world->kept.inside);
  if (!lw_read_settings (reader, node, own, &species->settings, &species->kept, error))
    return FALSE;
  g_autoptr (GString) rules = g_string_new (NULL);
  for (xmlNode *child = node->children; child; child = child->next)
    if (child->type == XML_TEXT_NODE || child->type == XML_CDATA_SECTION_NODE)
      g_string_append (rules, (const char *) child->content);
    else
      lw_read_unknown (reader, child, &species->kept.inside);
  lw_species_set_rules (species, rules->str);
  return TRUE;
}

static gboolean
read_version (const xmlNode *root, const char *name, double *version, GError **error)
{
  g_autofree char *text = lw_xml_attribute (root, name);
  if (text
      && (!lw_number_parse (text, version, NULL) || *version < 1 || *version != floor (*version)))
    return lw_fail (error, _ ("%s: “%s” is not a version number"), name, text);
  return TRUE;
}

static gboolean
read_versions (const LwReader *reader, const xmlNode *root, GError **error)
{
  double format = LW_FORMAT_VERSION, generator = LW_GENERATOR_VERSION;
  if (!read_version (root, "format", &format, error))
    return FALSE;
  if (format > LW_FORMAT_VERSION)
    return lw_fail (error,
                    _ ("this world has format %.0f, and this version of Landwright reads up to "
                       "format %d; open it with a newer Landwright"),
                    format, LW_FORMAT_VERSION);
  if (!read_version (root, "generator", &generator, error))
    return FALSE;
  if (generator != LW_GENERATOR_VERSION)
    warn (reader,
          _ ("this world was made with generator %.0f, and this is generator %d; the sketch and "
             "hand edits are unchanged, but the ground may differ"),
          generator, LW_GENERATOR_VERSION);
  return TRUE;
}

/* Only when all the given ids are known can a new one be sure to differ from them. */
static void
name_the_rest (const LwReader *reader, LwWorld *world)
{
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (LwFeature, feature, layer->features)
      for (guint attempt = 0; !feature->id; attempt++)
        {
          char *id = lw_feature_make_id (feature, attempt);
          if (g_hash_table_insert (reader->ids, id, feature))
            feature->id = g_strdup (id);
        }
}

static gboolean
read_world_child (LwReader *reader, xmlNode *child, LwWorld *world, GError **error)
{
  reader->line = xmlGetLineNo (child);
  if (kind_of (child))
    return lw_fail (error, _ ("<%s> must stand inside a <layer>"), (const char *) child->name);
  if (lw_xml_is (child, "layer"))
    return read_layer (reader, child, world, error);
  if (lw_xml_is (child, "species"))
    return read_species (reader, child, world, error);
  if (lw_xml_is (child, "export") && !reader->uses)
    return lw_read_export (reader, child, world, error);
  if (lw_xml_is (child, "snapshots") && reader->uses)
    return lw_fail (error, _ ("a snapshot cannot hold snapshots"));
  if (lw_xml_is (child, "snapshots"))
    return lw_read_snapshots (child, world, reader->name, reader->warnings, &reader->line, error);
  lw_read_unknown (reader, child, &world->kept.inside);
  return TRUE;
}

static gboolean
read_world (LwReader *reader, xmlNode *root, LwWorld *world, GError **error)
{
  static const char *const own[] = { "format", "generator", NULL };
  reader->line = xmlGetLineNo (root);
  if (!lw_xml_is (root, "world"))
    return lw_fail (error, _ ("this is not a Landwright world: it begins with <%s>, not <world>"),
                    (const char *) root->name);
  if (!read_versions (reader, root, error)
      || !lw_read_settings (reader, root, own, &world->settings, &world->kept, error))
    return FALSE;

  for (xmlNode *node = root->parent->children; node != root; node = node->next)
    lw_read_unknown (reader, node, &world->kept.before);
  for (xmlNode *child = root->children; child; child = child->next)
    if (!read_world_child (reader, child, world, error))
      return FALSE;
  for (xmlNode *node = root->next; node; node = node->next)
    lw_read_unknown (reader, node, &world->after);
  name_the_rest (reader, world);
  lw_world_catch_up (world);
  return TRUE;
}

LwWorld *
lw_world_parse (const char *bytes, gsize length, const char *name, GPtrArray *warnings,
                GError **error)
{
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  LwReader reader = { name, warnings, ids, 1 };
  g_autofree char *note = NULL;
  g_autofree char *text = lw_text_decode (bytes, length, &note, error);
  if (note)
    warn (&reader, "%s", note);
  g_autoptr (xmlDoc) document = text ? lw_xml_parse (text, &reader.line, error) : NULL;
  g_autoptr (LwWorld) world = lw_world_new ();
  if (document && read_world (&reader, xmlDocGetRootElement (document), world, error))
    return g_steal_pointer (&world);
  g_prefix_error (error, "%s:%ld: ", name, reader.line);
  return NULL;
}

/* What is in a snapshot has no effect, so these two warn of nothing. */
gboolean
lw_read_stored_feature (xmlNode *node, LwFeature **feature, long *line, GError **error)
{
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  LwReader reader = { NULL, NULL, ids, *line = xmlGetLineNo (node) };
  const LwKind *kind = kind_of (node);
  g_autoptr (LwFeature) stored = kind ? lw_feature_new (kind) : NULL;
  if (stored && !read_feature (&reader, node, stored, error))
    return FALSE;
  if (stored && !stored->id)
    stored->id = lw_feature_make_id (stored, 0);
  *feature = g_steal_pointer (&stored);
  return TRUE;
}

LwWorld *
lw_read_snapshot_world (xmlNode *node, GHashTable *uses, long *line, GError **error)
{
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  LwReader reader = { NULL, NULL, ids, *line, uses };
  g_autoptr (LwWorld) world = lw_world_new ();
  gboolean understood = read_world (&reader, node, world, error);
  *line = reader.line;
  return understood ? g_steal_pointer (&world) : NULL;
}
