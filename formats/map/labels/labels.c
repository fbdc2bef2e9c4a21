/* Gives each name its turn on the page, the weightiest first, and paints the result. */
#include "formats/map/labels/page.h"

#define HALO_OPACITY 0.78
#define SMALLER 0.85  /* of its size, for a name that found no room at that */
#define SPREAD 0.6    /* of its line's length, that a spaced-out name tries to cover */
#define MOST_SPREAD 1 /* ems between letters */

static LwLettering *
letter (LwPage *page, const LwName *name, double share, double tracking, gboolean two_lines)
{
  LwTypeface face = name->style->face;
  face.size = share * name->size;
  face.tracking = tracking;
  return lw_lettering_new (page->context, lw_get_text (&name->feature->settings, "name"), &face,
                           two_lines);
}

static gboolean
try_lines (LwPage *page, const LwName *name, double share, gboolean repeats)
{
  double tracking = name->style->face.tracking;
  if (name->lines->len == 0)
    return FALSE;
  g_autoptr (LwLettering) plain = letter (page, name, share, tracking, FALSE);
  if (name->style->spreads)
    {
      double spare = SPREAD * lw_line_length (name->lines->pdata[0], FALSE) - plain->width;
      double more = lw_clamp (spare / (MAX (plain->letters->len, 1) * plain->size), 0,
                              MOST_SPREAD - tracking);
      g_autoptr (LwLettering) spread = letter (page, name, share, tracking + more, FALSE);
      if (lw_page_write_along (page, name, spread, repeats))
        return TRUE;
    }
  return lw_page_write_along (page, name, plain, repeats);
}

static gboolean
try_area (LwPage *page, const LwName *name, double share, LwSeat seat)
{
  for (int lines = 1; name->outline && lines <= 2; lines++)
    {
      g_autoptr (LwLettering) lettering =
          letter (page, name, share, name->style->face.tracking, lines == 2);
      if (lettering && lw_page_write_at (page, name, lettering, seat))
        return TRUE;
    }
  return FALSE;
}

static void
place (LwPage *page, const LwName *name)
{
  if (try_lines (page, name, 1, FALSE) || try_lines (page, name, SMALLER, FALSE))
    return;
  for (const LwSeat *seat = name->style->seats; *seat != LW_SEAT_NONE; seat++)
    if (try_area (page, name, 1, *seat) || try_area (page, name, SMALLER, *seat))
      return;
}

GPtrArray *
lw_labels_place (const LwPlan *plan, LwSheet sheet)
{
  g_autoptr (GPtrArray) names = lw_names_gather (plan, &sheet);
  g_autoptr (LwPage) page = lw_page_new (plan->world, &sheet);
  LW_FOR_EACH (const LwName, name, names)
    place (page, name);
  /* Only now, so that no name loses its one place to another's second. */
  LW_FOR_EACH (const LwName, name, names)
    try_lines (page, name, 1, TRUE);
  return g_ptr_array_ref (page->labels);
}

void
lw_label_paint (const LwLabel *label, cairo_t *cr)
{
  cairo_save (cr);
  cairo_new_path (cr);
  for (guint i = 0; i < label->places->len; i++)
    {
      LwLetterPlace to = g_array_index (label->places, LwLetterPlace, i);
      cairo_save (cr);
      cairo_transform (cr, &(cairo_matrix_t){ to.along.x, to.along.y, -to.along.y, to.along.x,
                                              to.at.x, to.at.y });
      cairo_append_path (cr, lw_lettering_letter (label->lettering, i)->shape);
      cairo_restore (cr);
    }
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width (cr, 2 * LW_HALO);
  cairo_set_source_rgba (cr, 1, 0.99, 0.96, HALO_OPACITY);
  cairo_stroke_preserve (cr);
  cairo_set_source_rgb (cr, (label->colour >> 16) / 255.0, (label->colour >> 8 & 255) / 255.0,
                        (label->colour & 255) / 255.0);
  cairo_fill (cr);
  cairo_restore (cr);
}
