#include "formats/tiled/tmx.h"

#include "formats/map/markup.h"
#include "layers/number.h"

#include <gio/gio.h>

#define PARTS 100 /* of a pixel, that places are rounded to */

/* The head of the file holds the next free ids, so it is written last, and the rest waits. */
struct LwTmx
{
  FILE *stream;
  int cols, rows, side;
  GString *xml;
  guint gids, layers, objects;
  gboolean in_layer, in_object;
  GString *properties, *shape; /* of the open object */
  GHashTable *names;           /* of those properties */
};

LwTmx *
lw_tmx_begin (FILE *stream, int cols, int rows, int side)
{
  LwTmx tmx = { stream,
                cols,
                rows,
                side,
                g_string_new (NULL),
                .properties = g_string_new (NULL),
                .shape = g_string_new (NULL),
                .names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };
  return g_memdup2 (&tmx, sizeof tmx);
}

/* Or the map's own properties. */
static void
end_object (LwTmx *tmx)
{
  gboolean bare = tmx->properties->len == 0 && tmx->shape->len == 0;
  if (tmx->in_object)
    g_string_append (tmx->xml, bare ? "/>\n" : ">");
  if (tmx->properties->len > 0)
    g_string_append_printf (tmx->xml, "<properties>%s</properties>%s", tmx->properties->str,
                            tmx->in_object ? "" : "\n");
  if (tmx->in_object && !bare)
    g_string_append (g_string_append (tmx->xml, tmx->shape->str), "</object>\n");
  g_string_truncate (tmx->properties, 0);
  g_string_truncate (tmx->shape, 0);
  g_hash_table_remove_all (tmx->names);
  tmx->in_object = FALSE;
}

static GString *
end_layer (LwTmx *tmx)
{
  end_object (tmx);
  g_string_append (tmx->xml, tmx->in_layer ? " </objectgroup>\n" : "");
  tmx->in_layer = FALSE;
  return tmx->xml;
}

void
lw_tmx_end (LwTmx *tmx)
{
  fprintf (tmx->stream,
           "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<map version=\"" LW_TMX_VERSION
           "\" orientation=\"orthogonal\" renderorder=\"right-down\""
           " width=\"%d\" height=\"%d\" tilewidth=\"%d\" tileheight=\"%d\" infinite=\"0\""
           " nextlayerid=\"%u\" nextobjectid=\"%u\">\n",
           tmx->cols, tmx->rows, tmx->side, tmx->side, tmx->layers + 1, tmx->objects + 1);
  fputs (g_string_append (end_layer (tmx), "</map>\n")->str, tmx->stream);
  g_string_free (tmx->xml, TRUE);
  g_string_free (tmx->properties, TRUE);
  g_string_free (tmx->shape, TRUE);
  g_hash_table_unref (tmx->names);
  g_free (tmx);
}

guint
lw_tmx_tileset (LwTmx *tmx, const LwTileset *tileset, const char *folder)
{
  g_autofree char *source = g_strdup_printf ("%s/%s.tsx", folder, tileset->name);
  guint first = tmx->gids + 1;
  lw_markup_number (g_string_append (end_layer (tmx), " <tileset"), "firstgid", first);
  lw_markup_attribute (tmx->xml, "source", source);
  g_string_append (tmx->xml, "/>\n");
  tmx->gids += lw_tileset_rows (tileset) * tileset->columns;
  return first;
}

void
lw_tmx_tile_layer (LwTmx *tmx, const char *name, LwGidFunc gid_at, gconstpointer data)
{
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  g_autoptr (GZlibCompressor) zlib = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_ZLIB, 4);
  g_autoptr (GOutputStream) packer = g_converter_output_stream_new (memory, G_CONVERTER (zlib));
  g_autofree guint32 *gids = g_new (guint32, tmx->cols);
  for (int row = 0; row < tmx->rows; row++)
    {
      for (int col = 0; col < tmx->cols; col++)
        gids[col] = GUINT32_TO_LE (gid_at (col, row, data));
      g_output_stream_write_all (packer, gids, tmx->cols * sizeof *gids, NULL, NULL, NULL);
    }
  g_output_stream_close (packer, NULL, NULL);
  g_autofree char *base64 =
      g_base64_encode (g_memory_output_stream_get_data (G_MEMORY_OUTPUT_STREAM (memory)),
                       g_memory_output_stream_get_data_size (G_MEMORY_OUTPUT_STREAM (memory)));
  lw_markup_number (g_string_append (end_layer (tmx), " <layer"), "id", ++tmx->layers);
  lw_markup_attribute (tmx->xml, "name", name);
  g_string_append_printf (tmx->xml,
                          " width=\"%d\" height=\"%d\">\n"
                          "  <data encoding=\"base64\" compression=\"zlib\">%s</data>\n </layer>\n",
                          tmx->cols, tmx->rows, base64);
}

void
lw_tmx_object_layer (LwTmx *tmx, const char *name, guint32 colour, gboolean visible)
{
  lw_markup_number (g_string_append (end_layer (tmx), " <objectgroup"), "id", ++tmx->layers);
  lw_markup_attribute (tmx->xml, "name", name);
  lw_markup_colour (tmx->xml, "color", colour);
  lw_markup_attribute (tmx->xml, "visible", visible ? NULL : "0");
  g_string_append (tmx->xml, " draworder=\"index\">\n");
  tmx->in_layer = TRUE;
}

static void
begin_object (LwTmx *tmx, const char *name, const char *type, LwVec at)
{
  g_assert (tmx->in_layer);
  end_object (tmx);
  lw_markup_number (g_string_append (tmx->xml, "  <object"), "id", ++tmx->objects);
  lw_markup_attribute (tmx->xml, "name", *name ? name : NULL);
  lw_markup_attribute (tmx->xml, "type", type);
  lw_markup_number (tmx->xml, "x", at.x);
  lw_markup_number (tmx->xml, "y", at.y);
  tmx->in_object = TRUE;
}

void
lw_tmx_point (LwTmx *tmx, const char *name, const char *type, LwVec at)
{
  begin_object (tmx, name, type, at);
  g_string_assign (tmx->shape, "<point/>");
}

void
lw_tmx_line (LwTmx *tmx, const char *name, const char *type, const LwLine *line, gboolean closed)
{
  const LwVec *p = lw_points (line);
  LwVec origin = { lw_number_round (p->x, PARTS), lw_number_round (p->y, PARTS) };
  begin_object (tmx, name, type, origin);
  g_string_assign (tmx->shape, closed ? "<polygon points=\"" : "<polyline points=\"");
  for (guint i = 0; i < line->len; i++)
    {
      lw_markup_decimal (g_string_append (tmx->shape, i ? " " : ""), p[i].x - origin.x, 2);
      lw_markup_decimal (g_string_append_c (tmx->shape, ','), p[i].y - origin.y, 2);
    }
  g_string_append (tmx->shape, "\"/>");
}

void
lw_tmx_rectangle (LwTmx *tmx, const char *name, const char *type, LwVec corner, LwVec size)
{
  begin_object (tmx, name, type, corner);
  lw_markup_number (tmx->xml, "width", size.x);
  lw_markup_number (tmx->xml, "height", size.y);
}

void
lw_tmx_sprite (LwTmx *tmx, const char *name, const char *type, guint gid, LwVec at, LwVec size,
               double turn)
{
  begin_object (tmx, name, type, at);
  lw_markup_number (tmx->xml, "gid", gid);
  /* A size of 0 would stand for the tile's own. */
  lw_markup_number (tmx->xml, "width", lw_max (size.x, 1.0 / PARTS));
  lw_markup_number (tmx->xml, "height", lw_max (size.y, 1.0 / PARTS));
  if (turn != 0)
    lw_markup_number (tmx->xml, "rotation", turn);
}

void
lw_tmx_add_property (GString *xml, const char *name, const char *type, const char *value)
{
  lw_markup_attribute (g_string_append (xml, "<property"), "name", name);
  lw_markup_attribute (xml, "type", type);
  lw_markup_attribute (xml, "value", value);
  g_string_append (xml, "/>");
}

static void
give (LwTmx *tmx, const char *name, const char *type, const char *value)
{
  GString *key = g_string_new (name);
  while (g_hash_table_contains (tmx->names, key->str))
    g_string_prepend (key, "property:");
  lw_tmx_add_property (tmx->properties, key->str, type, value);
  g_hash_table_add (tmx->names, g_string_free (key, FALSE));
}

void
lw_tmx_text (LwTmx *tmx, const char *name, const char *text)
{
  give (tmx, name, NULL, text);
}

void
lw_tmx_number (LwTmx *tmx, const char *name, double number)
{
  g_autoptr (GString) digits = g_string_new (NULL);
  lw_number_append (digits, number);
  give (tmx, name, "float", digits->str);
}

void
lw_tmx_integer (LwTmx *tmx, const char *name, int number)
{
  g_autofree char *digits = g_strdup_printf ("%d", number);
  give (tmx, name, "int", digits);
}

void
lw_tmx_switch (LwTmx *tmx, const char *name, gboolean is_on)
{
  give (tmx, name, "bool", is_on ? "true" : "false");
}
