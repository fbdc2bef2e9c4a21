#include "formats/map/labels/lettering.h"

#define MOST_CHARACTERS 120 /* no map has room for more */
#define HALF_HEIGHT 0.42    /* ems */
/* Outlines are taken at this size, since cairo rounds them to a 256th of a pixel and FreeType
 * rounds sizes. */
#define SHAPED_SIZE 64.0

PangoContext *
lw_lettering_context_new (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);
  pango_context_set_language (context, pango_language_from_string ("en"));
  return context;
}

static gboolean
stands_apart (gunichar character)
{
  static const GUnicodeScript scripts[] = {
    G_UNICODE_SCRIPT_COMMON,   G_UNICODE_SCRIPT_INHERITED, G_UNICODE_SCRIPT_LATIN,
    G_UNICODE_SCRIPT_GREEK,    G_UNICODE_SCRIPT_CYRILLIC,  G_UNICODE_SCRIPT_ARMENIAN,
    G_UNICODE_SCRIPT_GEORGIAN, G_UNICODE_SCRIPT_HEBREW,    G_UNICODE_SCRIPT_HAN,
    G_UNICODE_SCRIPT_HIRAGANA, G_UNICODE_SCRIPT_KATAKANA,  G_UNICODE_SCRIPT_HANGUL,
  };
  for (guint i = 0; i < G_N_ELEMENTS (scripts); i++)
    if (g_unichar_get_script (character) == scripts[i])
      return TRUE;
  return FALSE;
}

/* Other scripts have no italics, and a slanted imitation is hard to read. */
static gboolean
has_italics (const char *text)
{
  for (; *text; text = g_utf8_next_char (text))
    if (g_unichar_type (g_utf8_get_char (text)) == G_UNICODE_OTHER_LETTER)
      return FALSE;
  return TRUE;
}

/* A new string on one line. Sets `joins` if some of it is in a script that cannot be spaced out. */
static char *
prepare (const char *text, gboolean capitals, gboolean *joins)
{
  GString *line = g_string_new (NULL);
  for (int count = 0; *text && count < MOST_CHARACTERS; count++, text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);
      if (g_unichar_isspace (character) || g_unichar_iscntrl (character))
        character = ' ';
      *joins |= !stands_apart (character);
      g_string_append_unichar (line, capitals ? g_unichar_toupper (character) : character);
    }
  if (*text)
    g_string_append (line, "…");
  return g_strstrip (g_string_free (line, FALSE));
}

static gboolean
break_near_middle (char *text)
{
  char *middle = text + strlen (text) / 2, *best = NULL;
  for (char *space = strchr (text, ' '); space; space = strchr (space + 1, ' '))
    if (!best || ABS (space - middle) < ABS (best - middle))
      best = space;
  if (best)
    *best = '\n';
  return best != NULL;
}

typedef struct
{
  LwLettering *lettering;
  cairo_t *cr;
  gboolean joins;
  LwVec pen;
} Setter;

static void
add_letter (Setter *setter, const PangoGlyphItem *run, int first, int end)
{
  cairo_t *cr = setter->cr;
  double size = setter->lettering->size, scale = size / SHAPED_SIZE;
  PangoGlyphString glyphs = { .num_glyphs = end - first,
                              .glyphs = run->glyphs->glyphs + first,
                              .log_clusters = run->glyphs->log_clusters + first };
  double advance = pango_units_to_double (pango_glyph_string_get_width (&glyphs));
  cairo_identity_matrix (cr);
  cairo_new_path (cr);
  cairo_move_to (cr, -advance / 2, LW_LETTER_MIDDLE * SHAPED_SIZE);
  pango_cairo_glyph_string_path (cr, run->item->analysis.font, &glyphs);

  /* A path is read back in the units that are current then. */
  cairo_scale (cr, 1 / scale, 1 / scale);
  double half = (advance * scale + setter->lettering->tracking) / 2;
  LwLetter letter = { { setter->pen.x + half, setter->pen.y },
                      cairo_copy_path (cr),
                      .advance = advance * scale,
                      .start = run->item->offset + run->glyphs->log_clusters[first] };
  cairo_path_extents (cr, &letter.box.x0, &letter.box.y0, &letter.box.x1, &letter.box.y1);
  letter.box =
      lw_box_join (letter.box, (LwBox){ -half, -HALF_HEIGHT * size, half, HALF_HEIGHT * size });
  g_array_append_val (setter->lettering->letters, letter);
  setter->pen.x += 2 * half;
}

static void
add_run (Setter *setter, const PangoGlyphItem *run, const char *text)
{
  const int *clusters = run->glyphs->log_clusters;
  text += run->item->offset;
  setter->lettering->in_order &= run->item->analysis.level == 0;
  for (int first = 0, end = 1; end <= run->glyphs->num_glyphs; end++)
    if (end == run->glyphs->num_glyphs
        || (clusters[end] != clusters[end - 1]
            && (!setter->joins || text[clusters[end]] == ' ' || text[clusters[end - 1]] == ' ')))
      {
        add_letter (setter, run, first, end);
        first = end;
      }
}

static void
add_line (Setter *setter, const PangoLayoutLine *line, const char *text)
{
  GArray *letters = setter->lettering->letters;
  guint first = letters->len;
  setter->pen.x = 0;
  for (const GSList *run = line->runs; run; run = run->next)
    add_run (setter, run->data, text);
  for (guint i = first; i < letters->len; i++)
    g_array_index (letters, LwLetter, i).at.x -= setter->pen.x / 2;
  setter->lettering->width = lw_max (setter->lettering->width, setter->pen.x);
  setter->pen.y += LW_LEADING * setter->lettering->size;
}

LwLettering *
lw_lettering_new (PangoContext *context, const char *text, const LwTypeface *face,
                  gboolean two_lines)
{
  gboolean joins = FALSE;
  g_autofree char *words = prepare (text, face->capitals, &joins);
  if (two_lines && !break_near_middle (words))
    return NULL;
  g_autoptr (PangoLayout) layout = pango_layout_new (context);
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string (face->font);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  pango_font_description_set_absolute_size (font, SHAPED_SIZE * PANGO_SCALE);
  if (!has_italics (words))
    pango_font_description_set_style (font, PANGO_STYLE_NORMAL);
  if (!joins) /* a ligature would stay tight among spaced letters */
    pango_attr_list_insert (attributes, pango_attr_font_features_new ("liga 0, clig 0"));
  pango_layout_set_font_description (layout, font);
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_text (layout, words, -1);

  double between = two_lines ? LW_LEADING * face->size : 0;
  LwLettering *lettering = g_atomic_rc_box_new (LwLettering);
  *lettering = (LwLettering){ g_array_new (FALSE, FALSE, sizeof (LwLetter)),
                              face->size,
                              0,
                              between + 2 * HALF_HEIGHT * face->size,
                              .name = prepare (text, FALSE, &joins),
                              .text = g_strdup (words),
                              .font = pango_font_description_copy (font),
                              .tracking = joins ? 0 : face->tracking * face->size,
                              .in_order = !joins && !two_lines,
                              .right_to_left =
                                  pango_layout_get_direction (layout, 0) == PANGO_DIRECTION_RTL };
  cairo_surface_t *nothing = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
  Setter setter = { lettering, cairo_create (nothing), joins, { 0, -between / 2 } };
  for (const GSList *line = pango_layout_get_lines_readonly (layout); line; line = line->next)
    add_line (&setter, line->data, words);
  cairo_destroy (setter.cr);
  cairo_surface_destroy (nothing);
  return lettering;
}

static void
clear (gpointer data)
{
  LwLettering *lettering = data;
  for (guint i = 0; i < lettering->letters->len; i++)
    cairo_path_destroy (lw_lettering_letter (lettering, i)->shape);
  g_array_unref (lettering->letters);
  g_free (lettering->name);
  g_free (lettering->text);
  pango_font_description_free (lettering->font);
}

LwLettering *
lw_lettering_ref (const LwLettering *lettering)
{
  return g_atomic_rc_box_acquire ((LwLettering *) lettering);
}
void
lw_lettering_unref (LwLettering *lettering)
{
  g_atomic_rc_box_release_full (lettering, clear);
}
