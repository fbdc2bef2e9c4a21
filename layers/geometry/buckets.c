#include "layers/geometry/buckets.h"

#include "layers/geometry/grid.h"

#define MOST_ACROSS 512

typedef struct
{
  LwBox box;
  guint item;
} Entry;

struct LwBuckets
{
  LwBox area;
  double size;
  int cols, rows;
  GArray **entries;
};

LwBuckets *
lw_buckets_new (LwBox area, double size)
{
  LwBuckets *buckets = g_new (LwBuckets, 1);
  buckets->area = area;
  buckets->size = lw_max (size, lw_max (area.x1 - area.x0, area.y1 - area.y0) / MOST_ACROSS);
  buckets->cols = lw_floor ((area.x1 - area.x0) / buckets->size) + 1;
  buckets->rows = lw_floor ((area.y1 - area.y0) / buckets->size) + 1;
  buckets->entries = g_new0 (GArray *, (gsize) buckets->cols * buckets->rows);
  return buckets;
}

void
lw_buckets_free (LwBuckets *buckets)
{
  if (!buckets)
    return;
  for (int i = 0; i < buckets->cols * buckets->rows; i++)
    if (buckets->entries[i])
      g_array_unref (buckets->entries[i]);
  g_free (buckets->entries);
  g_free (buckets);
}

static LwSpan
span_of (const LwBuckets *buckets, LwBox box)
{
  LwVec origin = { buckets->area.x0, buckets->area.y0 };
  LwVec low = lw_sub (lw_box_nearest (buckets->area, (LwVec){ box.x0, box.y0 }), origin);
  LwVec high = lw_sub (lw_box_nearest (buckets->area, (LwVec){ box.x1, box.y1 }), origin);
  return (LwSpan){ (int) (low.x / buckets->size), (int) (low.y / buckets->size),
                   (int) (high.x / buckets->size), (int) (high.y / buckets->size) };
}

void
lw_buckets_add (LwBuckets *buckets, LwBox box, guint item)
{
  LwSpan span = span_of (buckets, box);
  Entry entry = { box, item };
  LW_FOR_SPAN (span, col, row)
    {
      GArray **entries = &buckets->entries[row * buckets->cols + col];
      if (!*entries)
        *entries = g_array_new (FALSE, FALSE, sizeof (Entry));
      g_array_append_val (*entries, entry);
    }
}

static int
rising (gconstpointer a, gconstpointer b)
{
  guint first = *(const guint *) a, second = *(const guint *) b;
  return (first > second) - (first < second);
}

void
lw_buckets_visit (const LwBuckets *buckets, LwBox box, void (*visit) (guint item, gpointer data),
                  gpointer data)
{
  LwSpan span = span_of (buckets, box);
  LW_FOR_SPAN (span, col, row)
    {
      const GArray *entries = buckets->entries[row * buckets->cols + col];
      for (guint i = 0; entries && i < entries->len; i++)
        {
          const Entry *entry = &g_array_index (entries, Entry, i);
          if (lw_boxes_touch (entry->box, box))
            visit (entry->item, data);
        }
    }
}

static void
append (guint item, gpointer found)
{
  g_array_append_val (found, item);
}

GArray *
lw_buckets_find (const LwBuckets *buckets, LwBox box)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (guint));
  lw_buckets_visit (buckets, box, append, found);
  g_array_sort (found, rising);
  guint kept = 0;
  for (guint i = 0; i < found->len; i++)
    if (kept == 0 || g_array_index (found, guint, i) != g_array_index (found, guint, kept - 1))
      g_array_index (found, guint, kept++) = g_array_index (found, guint, i);
  return g_array_set_size (found, kept);
}
