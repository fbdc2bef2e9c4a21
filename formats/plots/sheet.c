/* A range's plot as a picture of its own. */
#include "formats/map/labels/lettering.h"
#include "formats/plots/histogram.h"

#define SIDE 700 /* pixels inside the axes: a whole number to a bin */
#define MARGIN 24
#define TITLE_ROOM 36
#define FONT_PIXELS 19

static cairo_status_t
write_bytes (void *stream, const unsigned char *bytes, unsigned int length)
{
  return fwrite (bytes, 1, length, stream) == length ? CAIRO_STATUS_SUCCESS
                                                     : CAIRO_STATUS_WRITE_ERROR;
}

static void
draw_title (const LwPen *pen, const char *title, LwBox area, cairo_t *cr)
{
  g_autoptr (PangoLayout) layout = pango_layout_new (pen->context);
  pango_layout_set_text (layout, title, -1);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_width (layout, (int) (area.x1 - area.x0) * PANGO_SCALE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  cairo_move_to (cr, area.x0, MARGIN);
  lw_plot_ink (pen, cr, 1);
  pango_cairo_show_layout (cr, layout);
}

static cairo_surface_t *
paint (const LwRangePlot *plot, const char *title, gboolean dark)
{
  PangoContext *context = lw_lettering_context_new ();
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string (LW_SANS);
  pango_font_description_set_absolute_size (font, FONT_PIXELS * PANGO_SCALE);
  pango_context_set_font_description (context, font);
  double ink = dark ? 0.95 : 0.1, paper = dark ? 0.12 : 1;
  LwPen pen = { context, ink, ink, ink, 1 };

  LwBox room = { MARGIN, MARGIN + TITLE_ROOM, MARGIN + SIDE, MARGIN + TITLE_ROOM + SIDE };
  LwBox area = lw_range_plot_lay_out (plot, &pen, room).area;
  room.x1 += SIDE - (area.x1 - area.x0);
  room.y1 += SIDE - (area.y1 - area.y0);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) room.x1 + MARGIN,
                                                       (int) room.y1 + MARGIN / 2);
  cairo_t *cr = cairo_create (image);
  cairo_set_source_rgb (cr, paper, paper, paper);
  cairo_paint (cr);
  lw_range_plot_draw (plot, &pen, room, cr);
  draw_title (&pen, title, lw_range_plot_lay_out (plot, &pen, room).area, cr);
  cairo_destroy (cr);
  g_object_unref (context);
  return image;
}

gboolean
lw_range_plot_write (const LwRangePlot *plot, const char *title, gboolean dark, LwOutput *output,
                     GError **error)
{
  cairo_surface_t *image = paint (plot, title, dark);
  gboolean written =
      cairo_surface_write_to_png_stream (image, write_bytes, output->stream) == CAIRO_STATUS_SUCCESS
      || lw_output_fail (output, error);
  cairo_surface_destroy (image);
  return written;
}
