/* One piece of work on a worker thread, for an object of the main one. */
#pragma once

#include "layers/geometry/job.h"

typedef struct
{
  void (*work) (gpointer data, const LwJob *job);
  /* These are called on the main thread, even if it was cancelled. */
  void (*done) (gpointer owner, gpointer data, gboolean cancelled);
  GDestroyNotify free;
} LwErrand;

/* `running` is a field of the owner's, and is NULL. It holds what cancels the errand until that has
 * come back, so that cancelled work never piles up. The owner is kept alive till then. */
void lw_errand_start (const LwErrand *errand, gpointer owner, GCancellable **running,
                      gpointer data);
