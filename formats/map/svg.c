#include "formats/map/svg.h"

#include "formats/map/labels/editable.h"
#include "formats/map/markup.h"
#include "formats/map/styles.h"

#define TOLERANCE 0.02 /* pixels that a line may move, to be rid of points */
#define DECIMALS 2
#define PARTS 100 /* of a pixel, to suit those */
/* libxml2 lets go of what it has read only between elements, and refuses to hold 10 MB. Enough
 * blank space after a picture makes sure that it does. */
#define BREATH 8192

struct LwSvg
{
  FILE *stream;
  GString *xml;
  const char *id, *label; /* of the layer */
  gboolean in_layer;
  guint clips, labels;
};

static void
put (LwSvg *svg, const char *end)
{
  g_string_append (svg->xml, end);
  fwrite (svg->xml->str, 1, svg->xml->len, svg->stream);
  g_string_truncate (svg->xml, 0);
}

LwSvg *
lw_svg_begin (FILE *stream, int width, int height, const char *title)
{
  LwSvg *svg = g_memdup2 (&(LwSvg){ stream, g_string_new (NULL) }, sizeof *svg);
  g_string_printf (svg->xml,
                   "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                   "<svg xmlns=\"http://www.w3.org/2000/svg\""
                   " xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                   " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\""
                   " version=\"1.1\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
                   " stroke-linejoin=\"round\">\n",
                   width, height, width, height);
  if (*title)
    lw_markup_text (g_string_append (svg->xml, "<title>"), title);
  put (svg, *title ? "</title>\n" : "");
  return svg;
}

void
lw_svg_end (LwSvg *svg)
{
  lw_svg_layer (svg, NULL, NULL);
  put (svg, "</svg>\n");
  g_string_free (svg->xml, TRUE);
  g_free (svg);
}

void
lw_svg_layer (LwSvg *svg, const char *id, const char *label)
{
  put (svg, svg->in_layer ? "</g>\n" : "");
  svg->in_layer = FALSE;
  svg->id = id;
  svg->label = label;
}

static GString *
begin (LwSvg *svg, const char *start)
{
  if (!svg->in_layer)
    {
      lw_markup_attribute (g_string_append (svg->xml, "<g"), "id", svg->id);
      lw_markup_attribute (svg->xml, "inkscape:label", svg->label);
      put (svg, " inkscape:groupmode=\"layer\">\n");
    }
  svg->in_layer = TRUE;
  return g_string_append (svg->xml, start);
}

/* Each step is taken between rounded points, so that no error gathers. */
static void
add_line (GString *xml, const LwLine *whole, gboolean closed)
{
  g_autoptr (LwLine) line = lw_line_simplify (whole, TOLERANCE);
  LwVec pen = { 0, 0 };
  for (guint i = 0; i < line->len && line->len > 1; i++)
    {
      LwVec to = { round (lw_points (line)[i].x * PARTS), round (lw_points (line)[i].y * PARTS) };
      lw_markup_decimal (g_string_append_c (xml, "Ml "[MIN (i, 2)]), (to.x - pen.x) / PARTS,
                         DECIMALS);
      lw_markup_decimal (g_string_append_c (xml, ','), (to.y - pen.y) / PARTS, DECIMALS);
      pen = to;
    }
  if (closed && line->len > 1)
    g_string_append_c (xml, 'z');
}

/* `squash` is the vertical scale that the element is given, for a pen that is not round. */
static void
add_path (GString *xml, cairo_t *cr, double squash)
{
  g_autoptr (LwLine) line = lw_line_new ();
  cairo_save (cr);
  cairo_set_matrix (cr, &(cairo_matrix_t){ .xx = 1, .yy = squash });
  cairo_path_t *path = cairo_copy_path (cr);
  cairo_restore (cr);
  g_string_append (xml, " d=\"");
  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    {
      cairo_path_data_type_t type = path->data[i].header.type;
      if (type != CAIRO_PATH_LINE_TO)
        {
          add_line (xml, line, type == CAIRO_PATH_CLOSE_PATH);
          g_array_set_size (line, 0);
        }
      if (type != CAIRO_PATH_CLOSE_PATH)
        lw_line_add (line, (LwVec){ path->data[i + 1].point.x, path->data[i + 1].point.y });
    }
  add_line (xml, line, FALSE);
  g_string_append_c (xml, '"');
  cairo_path_destroy (path);
}

static void
add_ink (GString *xml, cairo_t *cr, const char *paint, const char *opacity)
{
  LwColour colour = { 0, 0, 0 };
  double alpha = 1;
  cairo_pattern_get_rgba (cairo_get_source (cr), &colour.r, &colour.g, &colour.b, &alpha);
  lw_markup_colour (xml, paint, lw_pack (colour));
  if (alpha < 1)
    lw_markup_number (xml, opacity, alpha);
  if (cairo_get_operator (cr) == CAIRO_OPERATOR_MULTIPLY)
    lw_markup_attribute (xml, "style", "mix-blend-mode:multiply");
}

void
lw_svg_fill (LwSvg *svg, cairo_t *cr)
{
  if (!cairo_has_current_point (cr))
    return;
  add_ink (begin (svg, "<path"), cr, "fill", "fill-opacity");
  add_path (svg->xml, cr, 1);
  put (svg, "/>\n");
}

void
lw_svg_stroke (LwSvg *svg, cairo_t *cr)
{
  if (!cairo_has_current_point (cr))
    return;
  cairo_matrix_t matrix;
  cairo_get_matrix (cr, &matrix);
  double squash = fabs (matrix.yy / matrix.xx);
  add_ink (begin (svg, "<path fill=\"none\""), cr, "stroke", "stroke-opacity");
  lw_markup_number (svg->xml, "stroke-width", cairo_get_line_width (cr) * matrix.xx);
  if (cairo_get_line_cap (cr) == CAIRO_LINE_CAP_ROUND)
    lw_markup_attribute (svg->xml, "stroke-linecap", "round");
  if (squash != 1)
    {
      lw_markup_decimal (g_string_append (svg->xml, " transform=\"scale(1 "), squash, 8);
      g_string_append (svg->xml, ")\"");
    }
  add_path (svg->xml, cr, squash);
  put (svg, "/>\n");
}

void
lw_svg_clip (LwSvg *svg, cairo_t *cr)
{
  g_string_append_printf (begin (svg, "<clipPath"), " id=\"clip-%u\"><path", ++svg->clips);
  add_path (svg->xml, cr, 1);
  g_string_append_printf (svg->xml, "/></clipPath>\n<g clip-path=\"url(#clip-%u)\"", svg->clips);
  put (svg, ">\n");
}

void
lw_svg_unclip (LwSvg *svg)
{
  put (svg, "</g>\n");
}

static cairo_status_t
gather (void *bytes, const guchar *data, guint length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

void
lw_svg_picture (LwSvg *svg, cairo_surface_t *picture, int top)
{
  g_autoptr (GByteArray) png = g_byte_array_new ();
  cairo_surface_write_to_png_stream (picture, gather, png);
  g_autofree char *base64 = g_base64_encode (png->data, png->len);
  g_string_append_printf (begin (svg, "<image"),
                          " x=\"0\" y=\"%d\" width=\"%d\" height=\"%d\""
                          " xlink:href=\"data:image/png;base64,%s\"/>%*s",
                          top, cairo_image_surface_get_width (picture),
                          cairo_image_surface_get_height (picture), base64, BREATH, "");
  put (svg, "\n");
}

void
lw_svg_label (LwSvg *svg, const LwLabel *label, cairo_t *cr)
{
  g_autofree char *id = g_strdup_printf ("text-%u", ++svg->labels);
  cairo_matrix_t matrix;
  cairo_get_matrix (cr, &matrix);
  lw_label_as_svg (label, (LwVec){ matrix.x0, matrix.y0 }, matrix.xx, id, begin (svg, ""));
  put (svg, "\n");
}
