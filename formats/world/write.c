/* Writes a world with one line for each feature, so that an edit shows as one line of a diff. */
#include "formats/output.h"
#include "formats/world/baked.h"
#include "formats/world/points.h"
#include "formats/world/world-file.h"
#include "layers/species.h"

#include <libxml/xmlwriter.h>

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
write_settings (xmlTextWriter *writer, const LwSettings *settings, const LwKept *kept)
{
  for (const LwParam *param = settings->params; param->name; param++)
    {
      g_autofree char *value = lw_settings_format (settings, param);
      write_attribute (writer, param->name, value);
    }
  for (guint i = 0; kept->attributes && i < kept->attributes->len; i += 2)
    write_attribute (writer, kept->attributes->pdata[i], kept->attributes->pdata[i + 1]);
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
write_layer (xmlTextWriter *writer, const LwLayer *layer)
{
  begin_element (writer, "layer", &layer->kept, 1);
  write_attribute (writer, "kind", layer->kind);
  write_settings (writer, &layer->settings, &layer->kept);
  LW_FOR_EACH (const LwFeature, feature, layer->features)
    {
      g_autofree char *points = lw_points_format (feature);
      begin_element (writer, feature->kind->name, &feature->kept, 2);
      write_attribute (writer, "id", feature->id);
      write_settings (writer, &feature->settings, &feature->kept);
      write_attribute (writer, "points", points);
      lw_baked_write (feature, writer, 2);
      end_element (writer, &feature->kept, feature->baked != NULL, 2);
    }
  end_element (writer, &layer->kept, layer->features->len > 0, 1);
}

/* Rules are full of < and &, which stay readable in a CDATA section. */
static void
write_species (xmlTextWriter *writer, const LwSpecies *species)
{
  begin_element (writer, "species", &species->kept, 1);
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
          new_line (writer, **line ? 2 : 0);
          write_raw (writer, *line);
        }
      new_line (writer, 1);
      write_raw (writer, "]]>");
    }
  end_element (writer, &species->kept, FALSE, 1);
}

char *
lw_world_format (const LwWorld *world)
{
  xmlBuffer *buffer = xmlBufferCreate ();
  xmlBufferSetAllocationScheme (buffer, XML_BUFFER_ALLOC_DOUBLEIT);
  xmlTextWriter *writer = xmlNewTextWriterMemory (buffer, FALSE);
  xmlTextWriterStartDocument (writer, NULL, "UTF-8", NULL);
  /* The declaration ends its own line, so here each piece comes before its line's end. */
  for (guint i = 0; world->kept.before && i < world->kept.before->len; i++)
    {
      write_raw (writer, world->kept.before->pdata[i]);
      new_line (writer, 0);
    }
  xmlTextWriterStartElement (writer, (const xmlChar *) "world");
  write_attribute (writer, "format", G_STRINGIFY (LW_FORMAT_VERSION));
  write_attribute (writer, "generator", G_STRINGIFY (LW_GENERATOR_VERSION));
  write_settings (writer, &world->settings, &world->kept);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    write_layer (writer, layer);
  LW_FOR_EACH (const LwSpecies, species, world->species)
    write_species (writer, species);
  end_element (writer, &world->kept, world->layers->len + world->species->len > 0, 0);
  write_pieces (writer, world->after, 0);
  xmlTextWriterEndDocument (writer);
  xmlFreeTextWriter (writer);
  char *text = g_strdup ((const char *) xmlBufferContent (buffer));
  xmlBufferFree (buffer);
  return text;
}

gboolean
lw_world_save (const LwWorld *world, const char *path, GError **error)
{
  g_autofree char *text = lw_world_format (world);
  g_autoptr (LwOutput) output = lw_output_open (path, error);
  return output && (fputs (text, output->stream) >= 0 || lw_output_fail (output, error))
         && lw_output_commit (output, error);
}
