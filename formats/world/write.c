/* Writes a world with one line for each feature, so that an edit shows as one line of a diff. */
#include "formats/world/baked.h"
#include "formats/world/points.h"
#include "formats/world/sum.h"
#include "formats/world/world-file.h"
#include "layers/exporting.h"
#include "layers/snapshot.h"
#include "layers/species.h"

#include <libxml/xmlwriter.h>

/* The features of the snapshots, each written once. */
typedef struct
{
  GHashTable *sums;   /* of each feature met so far */
  GHashTable *stored; /* the sums that `lines` has */
  GPtrArray *lines;   /* the <stored> elements */
} Store;

typedef struct
{
  xmlBuffer *buffer;
  xmlTextWriter *writer;
} Text;

static Text
begin_text (void)
{
  xmlBuffer *buffer = xmlBufferCreate ();
  xmlBufferSetAllocationScheme (buffer, XML_BUFFER_ALLOC_DOUBLEIT);
  Text text = { buffer, xmlNewTextWriterMemory (buffer, FALSE) };
  /* Without a declared encoding, letters outside ASCII would be written as numbers. */
  xmlTextWriterStartDocument (text.writer, NULL, "UTF-8", NULL);
  return text;
}

/* Returns a new string: a whole file, or else only its element. */
static char *
end_text (Text text, gboolean whole)
{
  xmlTextWriterEndDocument (text.writer);
  xmlFreeTextWriter (text.writer);
  const char *content = (const char *) xmlBufferContent (text.buffer);
  char *result = whole ? g_strdup (content) : g_strstrip (g_strdup (strchr (content, '\n')));
  xmlBufferFree (text.buffer);
  return result;
}

static void
write_raw (xmlTextWriter *writer, const char *text)
{
  xmlTextWriterWriteRaw (writer, (const xmlChar *) text);
}
static void
write_attribute (xmlTextWriter *writer, const char *name, const char *value)
{
  if (value)
    xmlTextWriterWriteAttribute (writer, (const xmlChar *) name, (const xmlChar *) value);
}

static void
new_line (xmlTextWriter *writer, int depth)
{
  xmlTextWriterWriteFormatRaw (writer, "\n%*s", 2 * depth, "");
}

static void
write_pieces (xmlTextWriter *writer, const GPtrArray *pieces, int depth)
{
  for (guint i = 0; pieces && i < pieces->len; i++)
    {
      new_line (writer, depth);
      write_raw (writer, pieces->pdata[i]);
    }
}

static void
begin_element (xmlTextWriter *writer, const char *name, const LwKept *kept, int depth)
{
  write_pieces (writer, kept->before, depth);
  new_line (writer, depth);
  xmlTextWriterStartElement (writer, (const xmlChar *) name);
}

static void
write_kept_attributes (xmlTextWriter *writer, const LwKept *kept)
{
  for (guint i = 0; kept->attributes && i < kept->attributes->len; i += 2)
    write_attribute (writer, kept->attributes->pdata[i], kept->attributes->pdata[i + 1]);
}

static void
write_settings (xmlTextWriter *writer, const LwSettings *settings, const LwKept *kept)
{
  for (const LwParam *param = settings->params; param->name; param++)
    {
      g_autofree char *value = lw_settings_format (settings, param);
      write_attribute (writer, param->name, value);
    }
  write_kept_attributes (writer, kept);
}

static void
end_element (xmlTextWriter *writer, const LwKept *kept, gboolean has_children, int depth)
{
  write_pieces (writer, kept->inside, depth + 1);
  if (has_children || kept->inside)
    new_line (writer, depth);
  xmlTextWriterEndElement (writer);
}

static void
write_feature (xmlTextWriter *writer, const LwFeature *feature)
{
  g_autofree char *points = lw_points_format (feature);
  xmlTextWriterStartElement (writer, (const xmlChar *) feature->kind->name);
  write_attribute (writer, "id", feature->id);
  write_settings (writer, &feature->settings, &feature->kept);
  write_attribute (writer, "points", points);
  lw_baked_write (feature, writer, 2);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    {
      begin_element (writer, part->kind->name, &part->kept, 3);
      write_settings (writer, &part->settings, &part->kept);
      end_element (writer, &part->kept, FALSE, 3);
    }
  end_element (writer, &feature->kept, feature->baked || feature->parts->len > 0, 2);
}

char *
lw_feature_format (const LwFeature *feature)
{
  Text text = begin_text ();
  write_feature (text.writer, feature);
  return end_text (text, FALSE);
}

static void
write_use (xmlTextWriter *writer, const LwFeature *feature, Store *store)
{
  char *sum = g_hash_table_lookup (store->sums, feature);
  if (!sum)
    {
      g_autofree char *xml = lw_feature_format (feature);
      sum = lw_sum_text (xml);
      g_hash_table_insert (store->sums, (gpointer) feature, sum);
      if (g_hash_table_add (store->stored, sum))
        g_ptr_array_add (store->lines,
                         g_strconcat ("<stored sum=\"", sum, "\">", xml, "</stored>", NULL));
    }
  xmlTextWriterStartElement (writer, (const xmlChar *) "use");
  write_attribute (writer, "id", feature->id);
  write_attribute (writer, "sum", sum);
  xmlTextWriterEndElement (writer);
}

/* `store` is NULL outside a snapshot. */
static void
write_layer (xmlTextWriter *writer, const LwLayer *layer, Store *store, int depth)
{
  begin_element (writer, "layer", &layer->kept, depth);
  write_attribute (writer, "kind", layer->kind);
  write_settings (writer, &layer->settings, &layer->kept);
  LW_FOR_EACH (const LwFeature, feature, layer->features)
    {
      write_pieces (writer, feature->kept.before, depth + 1);
      new_line (writer, depth + 1);
      if (store)
        write_use (writer, feature, store);
      else
        write_feature (writer, feature);
    }
  end_element (writer, &layer->kept, layer->features->len > 0, depth);
}

/* Rules are full of < and &, which stay readable in a CDATA section. */
static void
write_species (xmlTextWriter *writer, const LwSpecies *species, int depth)
{
  begin_element (writer, "species", &species->kept, depth);
  write_attribute (writer, "id", species->id);
  write_settings (writer, &species->settings, &species->kept);
  if (*species->rules)
    {
      g_autoptr (GString) rules = g_string_new (species->rules);
      g_string_replace (rules, "]]>", "]]]]><![CDATA[>", 0);
      g_auto (GStrv) lines = g_strsplit (rules->str, "\n", -1);
      write_raw (writer, "<![CDATA[");
      for (char **line = lines; *line; line++)
        {
          new_line (writer, **line ? depth + 1 : 0);
          write_raw (writer, *line);
        }
      new_line (writer, depth);
      write_raw (writer, "]]>");
    }
  end_element (writer, &species->kept, FALSE, depth);
}

static void
write_exporting (xmlTextWriter *writer, const LwExporting *exporting)
{
  begin_element (writer, "export", &exporting->kept, 1);
  write_settings (writer, &exporting->settings, &exporting->kept);
  LW_FOR_EACH (const LwAsset, asset, exporting->assets)
    {
      begin_element (writer, "asset", &asset->kept, 2);
      write_attribute (writer, lw_asset_attributes[asset->kind], asset->of);
      write_attribute (writer, "name", asset->name);
      write_kept_attributes (writer, &asset->kept);
      end_element (writer, &asset->kept, FALSE, 2);
    }
  end_element (writer, &exporting->kept, exporting->assets->len > 0, 1);
}

/* Returns whether it wrote any child. */
static gboolean
write_content (xmlTextWriter *writer, const LwWorld *world, Store *store, int depth)
{
  write_settings (writer, &world->settings, &world->kept);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    write_layer (writer, layer, store, depth + 1);
  LW_FOR_EACH (const LwSpecies, species, world->species)
    write_species (writer, species, depth + 1);
  if (world->exporting)
    write_exporting (writer, world->exporting);
  return world->layers->len + world->species->len > 0 || world->exporting;
}

static void
write_snapshot (xmlTextWriter *writer, const LwSnapshot *snapshot, Store *store)
{
  const LwWorld *world = snapshot->world;
  Text inner = begin_text ();
  xmlTextWriterStartElement (inner.writer, (const xmlChar *) "world");
  end_element (inner.writer, &world->kept, write_content (inner.writer, world, store, 3), 3);
  g_autofree char *xml = end_text (inner, FALSE);
  g_autofree char *sum = lw_sum_text (xml);
  g_autoptr (GDateTime) time =
      snapshot->taken ? g_date_time_new_from_unix_utc (snapshot->taken) : NULL;
  g_autofree char *taken = time ? g_date_time_format_iso8601 (time) : NULL;

  begin_element (writer, "snapshot", &snapshot->kept, 2);
  write_attribute (writer, "name", snapshot->name);
  write_attribute (writer, "taken", taken);
  write_attribute (writer, "altered", snapshot->altered ? "true" : NULL);
  write_attribute (writer, "sum", sum);
  write_kept_attributes (writer, &snapshot->kept);
  write_pieces (writer, world->kept.before, 3);
  new_line (writer, 3);
  write_raw (writer, xml);
  write_pieces (writer, world->after, 3);
  end_element (writer, &snapshot->kept, TRUE, 2);
}

/* They refer to nothing outside this element, so no edit to the present world can touch them. */
static void
write_snapshots (xmlTextWriter *writer, const GPtrArray *snapshots)
{
  g_autoptr (GHashTable) sums = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GHashTable) stored = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);
  Store store = { sums, stored, lines };
  LwKept kept = { .inside = lines };
  begin_element (writer, "snapshots", &kept, 1);
  LW_FOR_EACH (const LwSnapshot, snapshot, snapshots)
    write_snapshot (writer, snapshot, &store);
  end_element (writer, &kept, TRUE, 1);
}

char *
lw_world_format (const LwWorld *world)
{
  Text text = begin_text ();
  xmlTextWriter *writer = text.writer;
  /* The declaration ends its own line, so here each piece comes before its line's end. */
  for (guint i = 0; world->kept.before && i < world->kept.before->len; i++)
    {
      write_raw (writer, world->kept.before->pdata[i]);
      new_line (writer, 0);
    }
  xmlTextWriterStartElement (writer, (const xmlChar *) "world");
  write_attribute (writer, "format", G_STRINGIFY (LW_FORMAT_VERSION));
  write_attribute (writer, "generator", G_STRINGIFY (LW_GENERATOR_VERSION));
  gboolean has_content = write_content (writer, world, NULL, 0);
  if (world->snapshots->len > 0)
    write_snapshots (writer, world->snapshots);
  end_element (writer, &world->kept, has_content || world->snapshots->len > 0, 0);
  write_pieces (writer, world->after, 0);
  return end_text (text, TRUE);
}
