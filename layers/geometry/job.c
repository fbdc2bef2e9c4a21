#include "layers/geometry/job.h"

#include <gio/gio.h>

#define MOST_THREADS 64

typedef struct
{
  int next, count;
  LwJobFunc func;
  gpointer data;
} Share;

static gpointer
work (gpointer data)
{
  Share *share = data;
  for (int i = g_atomic_int_add (&share->next, 1); i < share->count;
       i = g_atomic_int_add (&share->next, 1))
    share->func (i, share->data);
  return NULL;
}

void
lw_job_for (const LwJob *job, int count, LwJobFunc func, gpointer data)
{
  int threads = job->threads > 0 ? job->threads : (int) g_get_num_processors ();
  int extra = MIN (MIN (threads, MOST_THREADS), count) - 1;
  Share share = { 0, count, func, data };
  GThread *workers[MOST_THREADS];
  for (int i = 0; i < extra; i++)
    workers[i] = g_thread_new ("lw-job", work, &share);
  work (&share);
  for (int i = 0; i < extra; i++)
    g_thread_join (workers[i]);
}

gboolean
lw_job_cancelled (const LwJob *job)
{
  return job && g_cancellable_is_cancelled (job->cancellable);
}
