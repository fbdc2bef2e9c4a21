/* A priority queue of numbers: the lowest key comes first, and of equal keys the lowest item. */
#pragma once

#include <glib.h>

typedef GArray LwHeap;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwHeap, g_array_unref)

LwHeap *lw_heap_new (void);
void lw_heap_push (LwHeap *heap, double key, guint item);
/* FALSE when it is empty. `key` may be NULL. */
gboolean lw_heap_pop (LwHeap *heap, double *key, guint *item);
