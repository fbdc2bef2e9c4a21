/* Spreads work over threads, and carries the request to stop. */
#pragma once

#include <glib.h>

/* Nearly every file includes this one, and GIO's header takes longer to compile than most of them.
 */
typedef struct _GCancellable GCancellable;

typedef struct
{
  int threads;               /* 0 for one a processor */
  GCancellable *cancellable; /* may be NULL */
} LwJob;

typedef void (*LwJobFunc) (int index, gpointer data);

/* Calls `func` for 0 to count - 1, in no fixed order, and waits. The calls must not depend on each
 * other. All of them are made even when the job is cancelled, so that no result is half made: long
 * work asks lw_job_cancelled() between its steps. */
void lw_job_for (const LwJob *job, int count, LwJobFunc func, gpointer data);
gboolean lw_job_cancelled (const LwJob *job);
