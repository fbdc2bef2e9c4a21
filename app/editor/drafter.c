#include "app/editor/drafter.h"

/* Between drafts. A kill loses at most this and the time that two drafts take to write. */
#define REST_MICROSECONDS G_USEC_PER_SEC

typedef struct
{
  LwWorld *world; /* NULL if there is to be no draft */
  char *title, *path;
  LwStamp stamp;
} Order;

struct LwDrafter
{
  GThread *thread;
  LwDraftTroubleFunc on_trouble;
  gpointer data;

  GMutex mutex; /* guards these */
  GCond news;
  Order *order;
  GSList *restored;
  gboolean stopping;
  char *trouble;
  guint telling;

  /* The thread's own. */
  LwDraft *draft;
  GSList *outdated;
};

static void
free_order (Order *order)
{
  g_clear_pointer (&order->world, lw_world_unref);
  g_free (order->title);
  g_free (order->path);
  g_free (order);
}

static gboolean
is_draft_for (const LwDraft *draft, const Order *order)
{
  g_autofree char *path = order->path ? g_canonicalize_filename (order->path, NULL) : NULL;
  return order->world && g_strcmp0 (draft->path, path) == 0
         && g_str_equal (draft->stamp.sum, order->stamp.sum);
}

static gboolean
carry_out (LwDrafter *self, const Order *order, GError **error)
{
  if (self->draft && !is_draft_for (self->draft, order))
    self->outdated = g_slist_prepend (self->outdated, g_steal_pointer (&self->draft));
  if (order->world)
    {
      g_autofree char *drafts = lw_drafts_folder ();
      if (!self->draft)
        self->draft = lw_draft_new (drafts, order->path, order->stamp, error);
      if (!self->draft || !lw_draft_write (self->draft, order->world, order->title, error))
        return FALSE;
    }
  g_slist_free_full (g_steal_pointer (&self->outdated), (GDestroyNotify) lw_draft_discard);
  return TRUE;
}

static void
tell (gpointer data)
{
  LwDrafter *self = data;
  g_mutex_lock (&self->mutex);
  g_autofree char *cause = g_strdup (self->trouble);
  self->telling = 0;
  g_mutex_unlock (&self->mutex);
  self->on_trouble (cause, self->data);
}

static void
note_outcome (LwDrafter *self, const GError *error)
{
  if ((error != NULL) == (self->trouble != NULL))
    return;
  g_free (self->trouble);
  self->trouble = error ? g_strdup (error->message) : NULL;
  if (!self->telling)
    self->telling = g_idle_add_once (tell, self);
}

static gpointer
work (gpointer data)
{
  LwDrafter *self = data;
  gint64 rested = 0;
  g_mutex_lock (&self->mutex);
  while (self->order || !self->stopping)
    {
      if (!self->order)
        {
          g_cond_wait (&self->news, &self->mutex);
          continue;
        }
      if (self->order->world && !self->stopping
          && g_cond_wait_until (&self->news, &self->mutex, rested))
        continue;
      Order *order = g_steal_pointer (&self->order);
      g_autoptr (GError) error = NULL;
      self->outdated = g_slist_concat (self->outdated, g_steal_pointer (&self->restored));
      g_mutex_unlock (&self->mutex);
      gboolean done = carry_out (self, order, &error);
      rested = g_get_monotonic_time () + REST_MICROSECONDS;
      g_mutex_lock (&self->mutex);
      /* Having no draft to write says nothing of whether one could be written. */
      if (order->world)
        note_outcome (self, error);
      if (!done && !self->order && !self->stopping)
        self->order = order;
      else
        free_order (order);
    }
  g_mutex_unlock (&self->mutex);
  return NULL;
}

static void
place_order (LwDrafter *self, Order order)
{
  g_mutex_lock (&self->mutex);
  /* A steady stream of edits must not keep waking the thread, or its rest might never run out. */
  if (!self->order || !order.world)
    g_cond_signal (&self->news);
  g_clear_pointer (&self->order, free_order);
  self->order = g_memdup2 (&order, sizeof order);
  g_mutex_unlock (&self->mutex);
}

void
lw_drafter_keep (LwDrafter *self, const LwWorld *world, const char *title, const char *path,
                 LwStamp stamp)
{
  place_order (self, (Order){ lw_world_ref (world), g_strdup (title), g_strdup (path), stamp });
}

void
lw_drafter_forget (LwDrafter *self)
{
  place_order (self, (Order){ 0 });
}

void
lw_drafter_succeed (LwDrafter *self, LwDraft *restored)
{
  g_mutex_lock (&self->mutex);
  self->restored = g_slist_prepend (self->restored, restored);
  g_mutex_unlock (&self->mutex);
}

LwDrafter *
lw_drafter_new (LwDraftTroubleFunc on_trouble, gpointer data)
{
  LwDrafter *self = g_new0 (LwDrafter, 1);
  self->on_trouble = on_trouble;
  self->data = data;
  g_mutex_init (&self->mutex);
  g_cond_init (&self->news);
  self->thread = g_thread_new ("drafts", work, self);
  return self;
}

void
lw_drafter_free (LwDrafter *self)
{
  g_mutex_lock (&self->mutex);
  self->stopping = TRUE;
  g_cond_signal (&self->news);
  g_mutex_unlock (&self->mutex);
  g_thread_join (self->thread);
  g_clear_handle_id (&self->telling, g_source_remove);
  g_clear_pointer (&self->draft, lw_draft_release);
  g_slist_free_full (g_slist_concat (self->outdated, self->restored),
                     (GDestroyNotify) lw_draft_release);
  g_mutex_clear (&self->mutex);
  g_cond_clear (&self->news);
  g_free (self->trouble);
  g_free (self);
}
