#include "formats/sketches/drawing.h"

#include "formats/world/text.h"
#include "layers/error.h"

#include <gio/gio.h>

static void
free_figure (gpointer data)
{
  LwFigure *figure = data;
  g_array_unref (figure->line);
  g_free (figure->name);
  g_free (figure->id);
  g_clear_pointer (&figure->properties, g_ptr_array_unref);
  g_free (figure);
}

LwDrawing *
lw_drawing_new (const char *name)
{
  LwDrawing *drawing = g_atomic_rc_box_new (LwDrawing);
  *drawing = (LwDrawing){ .name = g_strdup (name),
                          .metres = 1,
                          .page = LW_NO_BOX,
                          .figures = g_ptr_array_new_with_free_func (free_figure),
                          .notes = g_ptr_array_new_with_free_func (g_free),
                          .left_out = g_hash_table_new (g_str_hash, g_str_equal) };
  return drawing;
}

static void
clear (gpointer data)
{
  LwDrawing *drawing = data;
  g_free (drawing->name);
  g_ptr_array_unref (drawing->figures);
  g_ptr_array_unref (drawing->notes);
  g_hash_table_unref (drawing->left_out);
}

void
lw_drawing_unref (LwDrawing *drawing)
{
  g_atomic_rc_box_release_full (drawing, clear);
}

LwBox
lw_drawing_box (const LwDrawing *drawing)
{
  LwBox box = LW_NO_BOX;
  LW_FOR_EACH (const LwFigure, figure, drawing->figures)
    box = lw_box_join (box, lw_line_box (figure->line));
  return box;
}

char *
lw_drawing_decode (LwDrawing *drawing, const char *bytes, gsize length, GError **error)
{
  g_autofree char *note = NULL;
  char *text = lw_text_decode (bytes, length, &note, error);
  if (note)
    g_ptr_array_add (drawing->notes, g_strdup_printf (_ ("Take care: %s."), note));
  return text;
}

void
lw_tally (GHashTable *tallies, const char *reason, guint count)
{
  if (count > 0)
    g_hash_table_insert (
        tallies, (gpointer) reason,
        GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (tallies, reason)) + count));
}

gboolean
lw_drawing_add (LwDrawing *drawing, const LwFigure *figure, GError **error)
{
  const double farthest = 1e12;
  if (figure->line->len == 0)
    return TRUE;
  if (drawing->figures->len == LW_MOST_FIGURES)
    return lw_fail (error, _ ("there are more than %d shapes"), LW_MOST_FIGURES);
  if ((drawing->points += figure->line->len) > LW_MOST_DRAWN_POINTS)
    return lw_fail (error, _ ("there are more than %d points in all"), LW_MOST_DRAWN_POINTS);
  g_autoptr (LwLine) line = lw_line_new ();
  for (guint i = 0; i < figure->line->len; i++)
    {
      LwVec at = lw_points (figure->line)[i];
      if (!(fabs (at.x) <= farthest && fabs (at.y) <= farthest))
        return lw_fail (error, _ ("a point is more than %g from the origin"), farthest);
      if (i == 0 || lw_distance (at, lw_line_last (line)) > 0)
        lw_line_add (line, at);
    }
  gboolean returns = line->len > 3
                     && lw_distance (lw_points (line)[0], lw_line_last (line))
                            <= 1e-6 * lw_line_length (line, FALSE);
  g_array_set_size (line, line->len - returns);
  LwFigure copy = {
    g_array_ref (line),    (figure->closed || returns) && line->len > 2,
    figure->meaning,       g_strdup (figure->name),
    g_strdup (figure->id), figure->properties ? g_ptr_array_ref (figure->properties) : NULL
  };
  g_ptr_array_add (drawing->figures, g_memdup2 (&copy, sizeof copy));
  return TRUE;
}

/* In pieces, since a pipe does not say how long it is. */
static gboolean
read_all (GInputStream *stream, GByteArray *bytes, GError **error)
{
  guint8 piece[16384];
  gssize count = 0;
  while ((count = g_input_stream_read (stream, piece, sizeof piece, NULL, error)) > 0)
    if (g_byte_array_append (bytes, piece, (guint) count)->len > LW_LARGEST_DRAWING_MB << 20)
      return lw_fail (error, _ ("it is larger than the %d MB that a drawing may be"),
                      LW_LARGEST_DRAWING_MB);
  return count == 0;
}

/* Marks and zeros of any encoding are passed over. */
static int
first_sign (const GByteArray *bytes)
{
  for (guint i = 0; i < bytes->len; i++)
    if (g_ascii_isgraph (bytes->data[i]))
      return bytes->data[i];
  return 0;
}

LwDrawing *
lw_drawing_load (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GInputStream) stream = (GInputStream *) g_file_read (file, NULL, error);
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  gboolean whole = stream && read_all (stream, bytes, error);
  if (whole && bytes->len > 2 && bytes->data[0] == 0x1f && bytes->data[1] == 0x8b) /* .svgz */
    {
      g_autoptr (GBytes) packed = g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
      g_autoptr (GInputStream) memory = g_memory_input_stream_new_from_bytes (packed);
      g_autoptr (GZlibDecompressor) gzip = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
      g_autoptr (GInputStream) unpacked = g_converter_input_stream_new (memory, G_CONVERTER (gzip));
      bytes = g_byte_array_new ();
      whole = read_all (unpacked, bytes, error);
    }
  int sign = whole ? first_sign (bytes) : 0;
  if (sign == '<')
    return lw_drawing_parse_svg ((const char *) bytes->data, bytes->len, name, error);
  if (sign == '{' || sign == '[')
    return lw_drawing_parse_geojson ((const char *) bytes->data, bytes->len, name, error);
  if (whole)
    lw_fail (error, "%s", sign ? _ ("this is neither GeoJSON nor SVG") : _ ("the file is empty"));
  g_prefix_error (error, "%s: ", name);
  return NULL;
}
