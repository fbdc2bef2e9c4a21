#include "layers/geometry/heap.h"

typedef struct
{
  double key;
  guint item;
} Entry;

static inline gboolean
precedes (Entry a, Entry b)
{
  return a.key < b.key || (a.key == b.key && a.item < b.item);
}

LwHeap *
lw_heap_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (Entry));
}

void
lw_heap_push (LwHeap *heap, double key, guint item)
{
  Entry entry = { key, item };
  guint i = heap->len;
  g_array_append_val (heap, entry);
  Entry *entries = &g_array_index (heap, Entry, 0);
  for (; i > 0 && precedes (entry, entries[(i - 1) / 2]); i = (i - 1) / 2)
    entries[i] = entries[(i - 1) / 2];
  entries[i] = entry;
}

gboolean
lw_heap_pop (LwHeap *heap, double *key, guint *item)
{
  if (heap->len == 0)
    return FALSE;
  Entry *entries = &g_array_index (heap, Entry, 0);
  guint count = heap->len - 1, i = 0;
  Entry last = entries[count];
  *item = entries[0].item;
  if (key)
    *key = entries[0].key;
  for (guint child = 1; child < count; child = 2 * i + 1)
    {
      child += child + 1 < count && precedes (entries[child + 1], entries[child]);
      if (!precedes (entries[child], last))
        break;
      entries[i] = entries[child];
      i = child;
    }
  entries[i] = last;
  g_array_set_size (heap, count);
  return TRUE;
}
