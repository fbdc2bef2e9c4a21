/* Gives each name its turn on the page, the weightiest first, and paints the result. */
#include "agents/play/landmarks.h"
#include "formats/map/labels/page.h"

#define HEART_OF_A_SIGN 3 /* pixels round an entrance or a base that no name covers */
#define SMALLER 0.85      /* of its size, for a name that found no room at that */
#define SPREAD 0.6        /* of its line's length, that a spaced-out name tries to cover */
#define MOST_SPREAD 1     /* ems between letters */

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
lw_labels_place_round (const LwPlan *plan, LwSheet sheet, LwBox taken)
{
  g_autoptr (GPtrArray) names = lw_names_gather (plan, &sheet);
  g_autoptr (LwPage) page = lw_page_new (plan->world, &sheet);
  if (!lw_box_is_empty (taken))
    lw_page_take (page, taken);
  LW_FOR_EACH (const LwLandmark, mark, plan->landmarks)
    {
      LwVec pixel = lw_sheet_pixel (&sheet, mark->at);
      if (mark->kind != LW_LANDMARK_RESOURCE && lw_box_holds (sheet.box, mark->at))
        lw_page_take (page, lw_box_around (pixel, pixel, HEART_OF_A_SIGN));
    }
  LW_FOR_EACH (const LwName, name, names)
    place (page, name);
  /* Only now, so that no name loses its one place to another's second. */
  LW_FOR_EACH (const LwName, name, names)
    try_lines (page, name, 1, TRUE);
  return g_ptr_array_ref (page->labels);
}

GPtrArray *
lw_labels_place (const LwPlan *plan, LwSheet sheet)
{
  return lw_labels_place_round (plan, sheet, LW_NO_BOX);
}

LwLabel *
lw_label_new_plain (const LwLettering *lettering, LwVec left, guint32 colour)
{
  LwVec middle = { left.x + lettering->width / 2, left.y };
  LwLabel label = { NULL,
                    lw_lettering_ref (lettering),
                    g_array_new (FALSE, FALSE, sizeof (LwLetterPlace)),
                    lw_box_around (left, (LwVec){ left.x + lettering->width, left.y },
                                   lettering->height),
                    colour,
                    TRUE };
  for (guint i = 0; i < lettering->letters->len; i++)
    {
      LwLetterPlace to = { lw_add (middle, lw_lettering_letter (lettering, i)->at), { 1, 0 } };
      g_array_append_val (label.places, to);
    }
  return g_memdup2 (&label, sizeof label);
}

void
lw_label_free (gpointer label)
{
  LwLabel *self = label;
  g_free (self->source);
  lw_lettering_unref (self->lettering);
  g_array_unref (self->places);
  g_free (self);
}

static void
set_ink (cairo_t *cr, guint32 colour, double alpha)
{
  cairo_set_source_rgba (cr, (colour >> 16) / 255.0, (colour >> 8 & 255) / 255.0,
                         (colour & 255) / 255.0, alpha);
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
  set_ink (cr, LW_HALO_COLOUR, LW_HALO_OPACITY);
  if (!label->plain)
    cairo_stroke_preserve (cr);
  set_ink (cr, label->colour, 1);
  cairo_fill (cr);
  cairo_restore (cr);
}
