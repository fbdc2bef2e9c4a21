/* Finds the items near a place. Items are numbers: indices into an array of the caller's. */
#pragma once

#include "layers/geometry/vec.h"

typedef struct LwBuckets LwBuckets;

/* What lies outside `area` is filed under the nearest bucket. */
LwBuckets *lw_buckets_new (LwBox area, double size);
void lw_buckets_free (LwBuckets *buckets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwBuckets, lw_buckets_free)

void lw_buckets_add (LwBuckets *buckets, LwBox box, guint item);
/* A new array of the items (guint) whose boxes touch `box`, each once, in rising order. */
GArray *lw_buckets_find (const LwBuckets *buckets, LwBox box);
/* Quicker, but in no order, and an item may come more than once. */
void lw_buckets_visit (const LwBuckets *buckets, LwBox box,
                       void (*visit) (guint item, gpointer data), gpointer data);
