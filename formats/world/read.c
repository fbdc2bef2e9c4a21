/* Reads a world file, keeping whatever it does not understand. */
#include "formats/world/baked.h"
#include "formats/world/limits.h"
#include "formats/world/namer.h"
#include "formats/world/points.h"
#include "formats/world/reading.h"
#include "formats/world/spelling.h"
#include "formats/world/text.h"
#include "formats/world/world-file.h"
#include "formats/world/xml.h"
#include "layers/error.h"
#include "layers/following.h"
#include "layers/number.h"
#include "layers/species.h"

static gboolean
claim_id (LwReader *reader, xmlNode *node, char **id, GError **error)
{
  *id = lw_xml_attribute (node, "id");
  if (*id && !*lw_text_trim (*id))
    g_clear_pointer (id, g_free);
  const xmlNode *first = *id ? g_hash_table_lookup (reader->ids, *id) : NULL;
  if (first)
    return lw_fail (error, _ ("the id “%s” is already used on line %ld"), *id, lw_xml_line (first));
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

static gboolean
read_feature (LwReader *reader, xmlNode *node, LwFeature *feature, GError **error)
{
  static const char *const own[] = { "id", "points", NULL };
  g_autofree char *points = lw_xml_attribute (node, "points");
  if (!claim_id (reader, node, &feature->id, error)
      || !lw_read_settings (reader, node, own, &feature->settings, &feature->kept, error))
    return FALSE;
  if (!points)
    return lw_fail_for_want_of (node, "points", error);
  reader->line = lw_xml_attribute_line (lw_xml_find_attribute (node, "points"));
  if (!lw_points_parse (feature, points, error))
    {
      g_prefix_error (error, "points: ");
      return FALSE;
    }
  if ((*reader->points += feature->points->len) > LW_MOST_POINTS_IN_ALL)
    return lw_fail (error, _ ("there are more than %d points in all"), LW_MOST_POINTS_IN_ALL);
  if (feature->kind->is_baked)
    lw_baked_read (feature, node);
  return lw_read_parts (reader, node, feature, error);
}

static void
warn_of_layer_kind (const LwReader *reader, const char *word)
{
  LwSpelling spelling = { word };
  for (const LwChoice *kind = lw_layer_kinds; kind->name; kind++)
    lw_spelling_consider (&spelling, kind->name);
  if (spelling.nearest)
    lw_reader_warn (reader, _ ("there is no kind of layer “%s”; did you mean “%s”?"), word,
                    spelling.nearest);
  else
    lw_reader_warn (
        reader, _ ("this version knows no layer of the kind “%s”; it is kept in the file"), word);
}

static gboolean
read_layer (LwReader *reader, const xmlNode *node, LwWorld *world, GError **error)
{
  static const char *const own[] = { "kind", NULL };
  g_autofree char *word = lw_xml_attribute (node, "kind");
  const LwChoice *kind = lw_layer_kind_find (word ? lw_text_trim (word) : "landscape");
  if (!kind)
    warn_of_layer_kind (reader, word);
  if (world->layers->len == LW_MOST_LAYERS)
    return lw_fail (error, _ ("there are more than %d layers"), LW_MOST_LAYERS);
  LwLayer *layer = lw_layer_new (kind ? kind->name : word);
  g_ptr_array_add (world->layers, layer);
  layer->kept.before = g_steal_pointer (&world->kept.inside);
  if (!lw_read_settings (reader, node, own, &layer->settings, &layer->kept, error))
    return FALSE;

  for (xmlNode *child = node->children; child; child = child->next)
    {
      const LwKind *feature_kind = kind_of (child);
      reader->line = lw_xml_line (child);
      const LwFeature *stored = reader->uses ? g_hash_table_lookup (reader->uses, child) : NULL;
      if ((stored || feature_kind) && ++reader->features > LW_MOST_FEATURES)
        return lw_fail (error, _ ("there are more than %d features"), LW_MOST_FEATURES);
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
  if (!id || !*lw_text_trim (id))
    return lw_fail_for_want_of (node, "id", error);
  if (world->species->len == LW_MOST_SPECIES)
    return lw_fail (error, _ ("there are more than %d species"), LW_MOST_SPECIES);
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
    lw_reader_warn (
        reader,
        _ ("this world was made with generator %.0f, and this is generator %d; the sketch and "
           "hand edits are unchanged, but the ground may differ"),
        generator, LW_GENERATOR_VERSION);
  return TRUE;
}

/* Only when all the given ids are known can a new one be sure to differ from them. */
static void
name_the_rest (const LwReader *reader, LwWorld *world)
{
  g_autoptr (LwNamer) namer = lw_namer_new ();
  GHashTableIter ids;
  g_hash_table_iter_init (&ids, reader->ids);
  for (gpointer id; g_hash_table_iter_next (&ids, &id, NULL);)
    lw_namer_claim (namer, id);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (LwFeature, feature, layer->features)
      if (!feature->id)
        feature->id = lw_namer_make_id (namer, feature);
}

static gboolean
read_world_child (LwReader *reader, xmlNode *child, LwWorld *world, GError **error)
{
  reader->line = lw_xml_line (child);
  if (kind_of (child))
    return lw_fail (error, _ ("<%s> must stand inside a <layer>"), (const char *) child->name);
  if (lw_xml_is (child, "snapshot") || lw_xml_is (child, "stored"))
    return lw_fail (error, _ ("<%s> must stand inside <snapshots>"), (const char *) child->name);
  if (lw_xml_is (child, "layer"))
    return read_layer (reader, child, world, error);
  if (lw_xml_is (child, "species"))
    return read_species (reader, child, world, error);
  if (lw_xml_is (child, "export") && !reader->uses)
    return lw_read_export (reader, child, world, error);
  if (lw_xml_is (child, "snapshots") && reader->uses)
    return lw_fail (error, _ ("a snapshot cannot hold snapshots"));
  if (lw_xml_is (child, "snapshots"))
    return lw_read_snapshots (reader, child, world, error);
  lw_read_unknown (reader, child, &world->kept.inside);
  return TRUE;
}

static gboolean
read_world (LwReader *reader, xmlNode *root, LwWorld *world, GError **error)
{
  static const char *const own[] = { "format", "generator", NULL };
  reader->line = lw_xml_line (root);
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
  gsize points = 0;
  g_autoptr (GHashTable) presents = g_hash_table_new (g_str_hash, g_str_equal);
  LwReader reader = { name, warnings, ids, 1, &points, .presents = presents };
  g_autofree char *note = NULL;
  g_autofree char *text = lw_text_decode (bytes, length, &note, error);
  if (note)
    lw_reader_warn (&reader, "%s", note);
  g_autoptr (xmlDoc) document = text ? lw_xml_parse (text, &reader.line, error) : NULL;
  g_autoptr (LwWorld) world = lw_world_new ();
  if (document && read_world (&reader, xmlDocGetRootElement (document), world, error))
    return g_steal_pointer (&world);
  lw_text_blame (error, name, reader.line);
  return NULL;
}

/* What is in a snapshot has no effect, so these two warn of nothing. */
gboolean
lw_read_stored_feature (LwReader *outer, xmlNode *node, LwFeature **feature, GError **error)
{
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  LwReader reader = { NULL, NULL, ids, outer->line = lw_xml_line (node), outer->points };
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
lw_read_snapshot_world (LwReader *outer, xmlNode *node, GHashTable *uses, GError **error)
{
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  LwReader reader = { NULL, NULL, ids, outer->line, outer->points, uses };
  g_autoptr (LwWorld) world = lw_world_new ();
  gboolean understood = read_world (&reader, node, world, error);
  outer->line = reader.line;
  return understood ? g_steal_pointer (&world) : NULL;
}
