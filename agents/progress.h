/* How a search tells of its progress. */
#pragma once

#include <glib.h>

typedef struct
{
  /* Called on the searching thread. Both numbers are in 0..1; `score` is of the best so far. */
  void (*report) (double done, double score, gpointer data);
  gpointer data;
} LwProgress;

/* `progress` may be NULL. */
static inline void
lw_progress_report (const LwProgress *progress, double done, double score)
{
  if (progress)
    progress->report (done, score, progress->data);
}
