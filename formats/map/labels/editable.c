#include "formats/map/labels/editable.h"

#include "formats/map/markup.h"

#define STRAIGHT 0.06 /* ems that the letters of a straight name may stray from their line */

static LwLetterPlace
place_of (const LwLabel *label, guint index)
{
  return g_array_index (label->places, LwLetterPlace, index);
}

static double
degrees (LwVec direction)
{
  return lw_atan2 (direction.y, direction.x) / LW_DEGREE;
}

static LwVec
seen_from (LwLetterPlace frame, LwVec offset)
{
  return (LwVec){ lw_dot (frame.along, offset), lw_cross (frame.along, offset) };
}

/* Where the middle of the lettering would lie if it were straight, and how far it is from that. */
static LwLetterPlace
straighten (const LwLabel *label, double *stray)
{
  guint count = label->places->len;
  LwLetterPlace frame = {
    { 0, 0 }, lw_unit (lw_add (place_of (label, 0).along, place_of (label, count - 1).along))
  };
  g_autoptr (LwLine) middles = lw_line_new ();
  for (guint i = 0; i < count; i++)
    {
      LwVec own = lw_lettering_letter (label->lettering, i)->at;
      lw_line_add (middles, lw_step (lw_step (place_of (label, i).at, frame.along, -own.x),
                                     lw_left (frame.along), -own.y));
      frame.at = lw_step (frame.at, lw_line_last (middles), 1.0 / count);
    }
  *stray = 0;
  for (guint i = 0; i < count; i++)
    *stray = lw_max (*stray, lw_distance (lw_points (middles)[i], frame.at));
  return frame;
}

static void
add_font (GString *xml, const LwLettering *lettering)
{
  const char *family = pango_font_description_get_family (lettering->font);
  g_autofree char *families =
      g_strconcat (family, strstr (family, "Serif") ? ",serif" : ",sans-serif", NULL);
  lw_markup_attribute (xml, "font-family", families);
  lw_markup_number (xml, "font-size", lettering->size);
  lw_markup_number (xml, "font-weight", pango_font_description_get_weight (lettering->font));
  if (pango_font_description_get_style (lettering->font) != PANGO_STYLE_NORMAL)
    lw_markup_attribute (xml, "font-style", "italic");
}

static void
add_lines (GString *xml, const LwLettering *lettering, gboolean from_left)
{
  g_auto (GStrv) lines = g_strsplit (lettering->text, "\n", 2);
  double x = from_left && !lettering->right_to_left ? -lettering->width / 2 : 0,
         y = lw_lettering_letter (lettering, 0)->at.y + LW_LETTER_MIDDLE * lettering->size;
  if (lettering->tracking > 0)
    lw_markup_number (xml, "letter-spacing", lettering->tracking);
  lw_markup_attribute (xml, "direction", lettering->right_to_left ? "rtl" : NULL);
  lw_markup_attribute (xml, "text-anchor", x == 0 ? "middle" : NULL);
  lw_markup_number (xml, "x", x);
  lw_markup_number (xml, "y", y);
  lw_markup_text (g_string_append_c (xml, '>'), lines[0]);
  if (!lines[1])
    return;
  lw_markup_number (g_string_append (xml, " <tspan"), "x", x);
  lw_markup_number (xml, "y", y + LW_LEADING * lettering->size);
  lw_markup_text (g_string_append_c (xml, '>'), lines[1]);
  g_string_append (xml, "</tspan>");
}

/* Each letter is nudged from where the last one ended. Not every reader knows <textPath>. */
static void
add_letters (GString *xml, const LwLabel *label, LwLetterPlace frame)
{
  const LwLettering *lettering = label->lettering;
  LwVec pen = { 0, 0 };
  g_string_append_c (xml, '>');
  for (guint i = 0; i < label->places->len; i++)
    {
      const LwLetter *letter = lw_lettering_letter (lettering, i);
      g_autofree char *text =
          i + 1 < label->places->len
              ? g_strndup (lettering->text + letter->start, letter[1].start - letter->start)
              : g_strdup (lettering->text + letter->start);
      LwVec along = seen_from (frame, place_of (label, i).along);
      LwVec origin = lw_step (lw_step (seen_from (frame, lw_sub (place_of (label, i).at, frame.at)),
                                       along, -letter->advance / 2),
                              lw_left (along), LW_LETTER_MIDDLE * lettering->size);
      lw_markup_number (g_string_append (xml, "<tspan"), "dx", origin.x - pen.x);
      lw_markup_number (xml, "dy", origin.y - pen.y);
      lw_markup_number (xml, "rotate", degrees (along));
      lw_markup_text (g_string_append_c (xml, '>'), text);
      g_string_append (xml, "</tspan>");
      pen = (LwVec){ origin.x + letter->advance, origin.y };
    }
}

void
lw_label_as_svg (const LwLabel *label, LwVec shift, double zoom, const char *id, GString *xml)
{
  const LwLettering *lettering = label->lettering;
  double stray = 0;
  LwLetterPlace frame = straighten (label, &stray);
  if (!label->plain)
    {
      g_string_append_printf (xml, "<g><use xlink:href=\"#%s\"", id);
      lw_markup_colour (xml, "stroke", LW_HALO_COLOUR);
      lw_markup_number (xml, "stroke-width", 2 * LW_HALO);
      lw_markup_number (xml, "opacity", LW_HALO_OPACITY);
      g_string_append (xml, "/>");
    }
  lw_markup_attribute (g_string_append (xml, "<text"), "id", id);
  lw_markup_attribute (xml, "inkscape:label", lettering->name);
  lw_markup_decimal (g_string_append (xml, " transform=\"translate("), zoom * frame.at.x + shift.x,
                     2);
  lw_markup_decimal (g_string_append_c (xml, ' '), zoom * frame.at.y + shift.y, 2);
  lw_markup_decimal (g_string_append (xml, ") rotate("), degrees (frame.along), 2);
  lw_markup_decimal (g_string_append (xml, ") scale("), zoom, 2);
  g_string_append (xml, ")\" xml:space=\"preserve\"");
  lw_markup_colour (xml, "fill", label->colour);
  add_font (xml, lettering);
  if (stray > STRAIGHT * lettering->size && lettering->in_order)
    add_letters (xml, label, frame);
  else
    add_lines (xml, lettering, label->plain);
  g_string_append (xml, label->plain ? "</text>" : "</text></g>");
}

void
lw_label_show_plainly (const LwLabel *label, PangoContext *context, cairo_t *cr)
{
  const LwLettering *lettering = label->lettering;
  double stray = 0;
  LwLetterPlace frame = straighten (label, &stray);
  LwVec along = fabs (frame.along.y) > frame.along.x ? (LwVec){ 0, copysign (1, frame.along.y) }
                                                     : (LwVec){ 1, 0 };
  g_autoptr (PangoLayout) layout = pango_layout_new (context);
  g_autoptr (PangoFontDescription) font = pango_font_description_copy (lettering->font);
  PangoRectangle extent;
  pango_font_description_set_absolute_size (font, lettering->size * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_text (layout, lettering->name, -1);
  pango_layout_get_pixel_extents (layout, NULL, &extent);
  cairo_save (cr);
  cairo_transform (
      cr, &(cairo_matrix_t){ along.x, along.y, -along.y, along.x, frame.at.x, frame.at.y });
  cairo_scale (cr, lw_max (lettering->width, 1) / MAX (extent.width, 1), 1);
  cairo_move_to (cr, -extent.width / 2.0, -extent.height / 2.0);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
  cairo_restore (cr);
}
