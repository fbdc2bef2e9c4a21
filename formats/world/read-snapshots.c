/* Reads <snapshots>: each <snapshot>, and the <stored> features that they share. */
#include "formats/world/limits.h"
#include "formats/world/reading.h"
#include "formats/world/sum.h"
#include "formats/world/world-file.h"
#include "layers/error.h"
#include "layers/snapshot.h"

typedef struct
{
  xmlNode *element;
  LwFeature *feature; /* NULL if its kind is unknown */
  gboolean altered;
} Stored;

static void
free_stored (gpointer data)
{
  Stored *stored = data;
  g_clear_pointer (&stored->feature, lw_feature_unref);
  g_free (stored);
}

/* Lower case and trimmed. NULL if there is none. */
static char *
word_of (const xmlNode *node, const char *attribute)
{
  g_autofree char *text = lw_xml_attribute (node, attribute);
  return text ? g_ascii_strdown (g_strstrip (text), -1) : NULL;
}

/* Holding the present world's own feature saves memory, and makes comparing the two quick. */
static void
share_with_present (LwFeature **feature, GHashTable *presents)
{
  const LwFeature *present = g_hash_table_lookup (presents, (*feature)->id);
  if (!present)
    return;
  g_autofree char *then = lw_feature_format (*feature);
  g_autofree char *now = lw_feature_format (present);
  if (!g_str_equal (then, now))
    return;
  lw_feature_unref (*feature);
  *feature = lw_feature_ref (present);
}

static gboolean
read_stored (LwReader *reader, xmlNode *node, GHashTable *store, GError **error)
{
  g_autofree char *sum = word_of (node, "sum");
  Stored stored = { xmlFirstElementChild (node) };
  if (!sum)
    return lw_fail (error, _ ("<stored> has no “sum”"));
  if (!stored.element)
    return TRUE; /* the snapshots that use it will find it missing */
  if (!lw_read_stored_feature (reader, stored.element, &stored.feature, error))
    return FALSE;
  g_autofree char *actual = lw_sum_element (stored.element);
  stored.altered = !g_str_equal (sum, actual);
  if (stored.feature)
    share_with_present (&stored.feature, reader->presents);
  g_hash_table_insert (store, g_steal_pointer (&sum), g_memdup2 (&stored, sizeof stored));
  return TRUE;
}

/* Finds the feature for each <use> of a layer. FALSE if one is missing, or is not as it was. */
static gboolean
resolve_uses (xmlNode *layer, GHashTable *store, GHashTable *uses)
{
  gboolean whole = TRUE;
  for (xmlNode *use = layer->children, *next = NULL; use; use = next)
    {
      next = use->next;
      if (!lw_xml_is (use, "use"))
        continue;
      g_autofree char *sum = word_of (use, "sum");
      if (!sum)
        continue;
      const Stored *stored = g_hash_table_lookup (store, sum);
      whole = whole && stored && !stored->altered;
      if (stored && stored->feature)
        {
          g_hash_table_insert (uses, use, stored->feature);
          continue;
        }
      /* One of an unknown kind is kept in its place, as it would be in the present world. */
      if (stored)
        xmlAddPrevSibling (use, xmlDocCopyNode (stored->element, use->doc, TRUE));
      xmlUnlinkNode (use);
      xmlFreeNode (use);
    }
  return whole;
}

/* Snapshots share a stored feature, unless they have different comments above it. */
gboolean
lw_read_use (xmlNode *use, const LwFeature *stored, LwLayer *layer, GHashTable *ids, GError **error)
{
  g_autoptr (GPtrArray) comments = g_steal_pointer (&layer->kept.inside);
  gboolean shared = lw_kept_agree (comments, stored->kept.before);
  LwFeature *feature = shared ? lw_feature_ref (stored) : lw_feature_copy (stored);
  g_ptr_array_add (layer->features, feature);
  if (!shared)
    {
      g_clear_pointer (&feature->kept.before, g_ptr_array_unref);
      feature->kept.before = g_steal_pointer (&comments);
    }
  return g_hash_table_insert (ids, g_strdup (feature->id), use)
         || lw_fail (error, _ ("the id “%s” is used twice in this snapshot"), feature->id);
}

static gboolean
read_time (const xmlNode *node, gint64 *taken, GError **error)
{
  g_autofree char *text = lw_xml_attribute (node, "taken");
  g_autoptr (GTimeZone) utc = g_time_zone_new_utc ();
  g_autoptr (GDateTime) time = text ? g_date_time_new_from_iso8601 (g_strstrip (text), utc) : NULL;
  *taken = time ? g_date_time_to_unix (time) : 0;
  return !text || time
         || lw_fail (error, _ ("taken: “%s” is not a time such as 2025-03-14T09:30:00Z"), text);
}

static void
keep_other_attributes (const xmlNode *node, LwKept *kept)
{
  static const char *const own[] = { "name", "taken", "altered", "sum", NULL };
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    {
      g_autofree char *name = lw_xml_attribute_name (attribute);
      g_autofree char *folded = g_ascii_strdown (name, -1);
      g_autofree char *value = lw_xml_attribute_value (attribute);
      if (g_strv_contains (own, folded))
        continue;
      lw_kept_add (&kept->attributes, name);
      lw_kept_add (&kept->attributes, value);
    }
}

/* It comes back `altered` only if that is news. */
static LwSnapshot *
read_snapshot (LwReader *reader, xmlNode *node, GHashTable *store, GError **error)
{
  gint64 taken = 0;
  xmlNode *root = node->children;
  while (root && !lw_xml_is (root, "world"))
    root = root->next;
  if (!root)
    lw_fail (error, _ ("<snapshot> has no <world>"));
  if (!root || !read_time (node, &taken, error))
    return NULL;

  g_autofree char *name = lw_xml_attribute (node, "name");
  g_autofree char *sum = word_of (node, "sum");
  g_autofree char *actual = lw_sum_element (root);
  g_autoptr (GHashTable) uses = g_hash_table_new (NULL, NULL);
  gboolean whole = !sum || g_str_equal (sum, actual);
  for (xmlNode *child = root->children; child; child = child->next)
    if (lw_xml_is (child, "layer") && !resolve_uses (child, store, uses))
      whole = FALSE;
  LwWorld *world = lw_read_snapshot_world (reader, root, uses, error);
  if (!world)
    return NULL;
  LwSnapshot *snapshot = lw_snapshot_new (name ? name : "", taken, world);
  snapshot->altered = !whole;
  keep_other_attributes (node, &snapshot->kept);
  return snapshot;
}

/* Whatever else stands among the snapshots may be saved beside them, and must do nothing there. */
static gboolean
belongs_in_a_world (const xmlNode *node)
{
  return node->type == XML_ELEMENT_NODE
         && (lw_kind_find ((const char *) node->name) || lw_xml_is (node, "layer")
             || lw_xml_is (node, "species") || lw_xml_is (node, "export")
             || lw_xml_is (node, "snapshots"));
}

static gboolean
read_store (LwReader *reader, const xmlNode *node, const LwWorld *world, GHashTable *store,
            GError **error)
{
  for (; reader->indexed < world->layers->len; reader->indexed++)
    LW_FOR_EACH (LwFeature, feature, lw_world_layer (world, reader->indexed)->features)
      if (feature->id)
        g_hash_table_insert (reader->presents, feature->id, feature);
  for (xmlNode *child = node->children; child; child = child->next)
    {
      reader->line = lw_xml_line (child);
      if (lw_xml_is (child, "stored") && !read_stored (reader, child, store, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
lw_read_snapshots (LwReader *reader, xmlNode *node, LwWorld *world, GError **error)
{
  g_autoptr (GHashTable) store =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_stored);
  if (!read_store (reader, node, world, store, error))
    return FALSE;
  for (xmlNode *child = node->children; child; child = child->next)
    {
      reader->line = lw_xml_line (child);
      if (belongs_in_a_world (child))
        return lw_fail (error, _ ("<%s> cannot stand directly inside <snapshots>"),
                        (const char *) child->name);
      if (!lw_xml_is (child, "snapshot"))
        {
          g_autofree char *xml = lw_xml_is (child, "stored") ? NULL : lw_xml_dump (child);
          if (xml)
            lw_kept_add (&world->kept.inside, xml);
          continue;
        }
      if (world->snapshots->len == LW_MOST_SNAPSHOTS)
        return lw_fail (error, _ ("there are more than %d snapshots"), LW_MOST_SNAPSHOTS);
      LwSnapshot *snapshot = read_snapshot (reader, child, store, error);
      if (!snapshot)
        return FALSE;
      reader->line = lw_xml_line (child);
      if (snapshot->altered)
        lw_reader_warn (
            reader,
            _ ("the snapshot “%s” is not as it was taken: it, or a <stored> feature that "
               "it uses, has been edited or deleted"),
            snapshot->name);
      g_autofree char *marked = word_of (child, "altered");
      snapshot->altered = snapshot->altered || g_strcmp0 (marked, "true") == 0;
      snapshot->kept.before = g_steal_pointer (&world->kept.inside);
      g_ptr_array_add (world->snapshots, snapshot);
    }
  return TRUE;
}
