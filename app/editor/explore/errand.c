#include "app/editor/explore/errand.h"

#include <gio/gio.h>

/* A task's own data and source may be let go on its thread, so these are kept apart from it. */
typedef struct
{
  const LwErrand *errand;
  GObject *owner;
  GCancellable **running;
  gpointer data;
} Trip;

static void
run (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Trip *trip = data;
  trip->errand->work (trip->data, &(LwJob){ 0, cancellable });
  g_task_return_boolean (task, TRUE);
}

static void
on_back (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autofree Trip *trip = data;
  gboolean cancelled = g_cancellable_is_cancelled (*trip->running);
  g_clear_object (trip->running);
  trip->errand->done (trip->owner, trip->data, cancelled);
  trip->errand->free (trip->data);
  g_object_unref (trip->owner);
}

void
lw_errand_start (const LwErrand *errand, gpointer owner, GCancellable **running, gpointer data)
{
  g_assert (!*running);
  Trip *trip = g_new (Trip, 1);
  *trip = (Trip){ errand, g_object_ref (owner), running, data };
  *running = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (NULL, *running, on_back, trip);
  /* After drawing, which a stream of quick errands would otherwise starve. */
  g_task_set_priority (task, G_PRIORITY_DEFAULT_IDLE);
  g_task_set_task_data (task, trip, NULL);
  g_task_run_in_thread (task, run);
}
