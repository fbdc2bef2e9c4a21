#include "formats/map/labels/page.h"

#define MARGIN 3     /* pixels kept clear along the sheet's edge */
#define ELBOW_ROOM 4 /* pixels between two names, so that they do not read as one */
#define SMALLEST_BUCKET 128
#define MOST_BUCKETS 128 /* along a side */

LwPage *
lw_page_new (const LwWorld *world, const LwSheet *sheet)
{
  LwVec size = lw_sheet_pixel (sheet, (LwVec){ sheet->box.x1, sheet->box.y0 });
  LwBox whole = { 0, 0, size.x, size.y };
  LwPage page = {
    .bounds = lw_box_grow (whole, -MARGIN),
    .context = lw_lettering_context_new (),
    .labels = g_ptr_array_new_with_free_func (lw_label_free),
    .taken = g_array_new (FALSE, FALSE, sizeof (LwBox)),
    .index =
        lw_buckets_new (whole, lw_max (lw_max (size.x, size.y) / MOST_BUCKETS, SMALLEST_BUCKET)),
    .towns = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
  };
  g_autoptr (GPtrArray) cities = lw_world_collect (world, &lw_kind_city);
  LW_FOR_EACH (const LwFeature, city, cities)
    {
      LwLine *outline = lw_line_copy (city->points);
      lw_sheet_project (sheet, outline);
      g_ptr_array_add (page.towns, outline);
    }
  return g_memdup2 (&page, sizeof page);
}

void
lw_page_free (LwPage *page)
{
  g_object_unref (page->context);
  g_ptr_array_unref (page->labels);
  g_array_unref (page->taken);
  lw_buckets_free (page->index);
  g_ptr_array_unref (page->towns);
  g_free (page);
}

double
lw_page_clutter (const LwPage *page, const LwName *name, LwVec from, LwVec to)
{
  const int samples = 4;
  int covered = 0;
  LW_FOR_EACH (const LwLine, town, page->towns)
    for (int i = 0; i < samples && !name->style->urban; i++)
      covered += lw_line_holds (town, lw_between (from, to, i / (samples - 1.0)));
  return lw_min ((double) covered / samples, 1);
}

static LwBox
letter_box (const LwLettering *lettering, const GArray *places, guint index)
{
  LwBox own = lw_lettering_letter (lettering, index)->box, box = LW_NO_BOX;
  LwLetterPlace to = g_array_index (places, LwLetterPlace, index);
  for (int corner = 0; corner < 4; corner++)
    box = lw_box_include (box, lw_step (lw_step (to.at, to.along, corner & 1 ? own.x1 : own.x0),
                                        lw_left (to.along), corner & 2 ? own.y1 : own.y0));
  return lw_box_grow (box, LW_HALO);
}

static gboolean
is_free (const LwPage *page, LwBox box)
{
  if (!lw_box_holds (page->bounds, (LwVec){ box.x0, box.y0 })
      || !lw_box_holds (page->bounds, (LwVec){ box.x1, box.y1 }))
    return FALSE;
  box = lw_box_grow (box, ELBOW_ROOM);
  g_autoptr (GArray) near = lw_buckets_find (page->index, box);
  for (guint i = 0; i < near->len; i++)
    if (lw_boxes_touch (box, g_array_index (page->taken, LwBox, g_array_index (near, guint, i))))
      return FALSE;
  return TRUE;
}

void
lw_page_take (LwPage *page, LwBox box)
{
  lw_buckets_add (page->index, box, page->taken->len);
  g_array_append_val (page->taken, box);
}

gboolean
lw_page_write (LwPage *page, const LwName *name, const LwLettering *lettering, GArray *places)
{
  if (places->len == 0)
    return FALSE;
  for (guint i = 0; i < places->len; i++)
    if (!is_free (page, letter_box (lettering, places, i)))
      return FALSE;
  LwLabel label = { g_strdup (name->feature->id), lw_lettering_ref (lettering),
                    g_array_ref (places), LW_NO_BOX, name->style->colour };
  for (guint i = 0; i < places->len; i++)
    {
      LwBox box = letter_box (lettering, places, i);
      lw_page_take (page, box);
      label.box = lw_box_join (label.box, box);
    }
  g_ptr_array_add (page->labels, g_memdup2 (&label, sizeof label));
  return TRUE;
}
