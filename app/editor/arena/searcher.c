#include "app/editor/arena/searcher.h"

#define REMEMBERED 8 /* fronts, so that undoing a pin or a setting needs no search */
#define TICK_MS 100
#define PARTS 1000 /* of the progress */

/* The task owns it. */
typedef struct
{
  LwArenaGround *ground;
  LwHash world_seed;
  int done; /* atomic */
} Search;

struct _LwSearcher
{
  GObject parent;
  gboolean wanted;
  LwHash key;
  GTask *running; /* for that key, or NULL */
  guint ticker;
  struct
  {
    LwHash key;
    LwFront *front;
  } found[REMEMBERED];
  guint finds;
};

G_DEFINE_FINAL_TYPE (LwSearcher, lw_searcher, G_TYPE_OBJECT)

const LwFront *
lw_searcher_front (LwSearcher *self)
{
  for (int i = 0; self->wanted && i < REMEMBERED; i++)
    if (self->found[i].front && self->found[i].key == self->key)
      return self->found[i].front;
  return NULL;
}

gboolean
lw_searcher_is_busy (LwSearcher *self)
{
  return self->running != NULL;
}

gboolean
lw_searcher_is_stopped (LwSearcher *self)
{
  return self->wanted && !self->running && !lw_searcher_front (self);
}

double
lw_searcher_progress (LwSearcher *self)
{
  Search *search = self->running ? g_task_get_task_data (self->running) : NULL;
  return search ? (double) g_atomic_int_get (&search->done) / PARTS : 0;
}

static void
free_search (gpointer data)
{
  lw_arena_ground_unref (((Search *) data)->ground);
  g_free (data);
}

static void
report (double done, double score, gpointer data)
{
  g_atomic_int_set (&((Search *) data)->done, (int) (done * PARTS));
}

static void
run (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Search *search = data;
  g_task_return_pointer (task,
                         lw_arena_search (search->ground, search->world_seed,
                                          &(LwJob){ 0, cancellable },
                                          &(LwProgress){ report, data }),
                         (GDestroyNotify) lw_front_unref);
}

static gboolean
on_tick (gpointer data)
{
  g_signal_emit_by_name (data, "changed");
  return G_SOURCE_CONTINUE;
}

static void
drop_task (LwSearcher *self)
{
  if (self->running)
    g_cancellable_cancel (g_task_get_cancellable (self->running));
  g_clear_object (&self->running);
  g_clear_handle_id (&self->ticker, g_source_remove);
}

static void
on_searched (GObject *source, GAsyncResult *result, gpointer data)
{
  LwSearcher *self = LW_SEARCHER (source);
  if (G_TASK (result) != self->running)
    return;
  guint slot = self->finds++ % REMEMBERED;
  g_clear_pointer (&self->found[slot].front, lw_front_unref);
  self->found[slot].key = self->key;
  self->found[slot].front = g_task_propagate_pointer (self->running, NULL);
  drop_task (self);
  g_signal_emit_by_name (self, "changed");
}

void
lw_searcher_request (LwSearcher *self, const LwArenaGround *ground, LwHash world_seed)
{
  LwHash key = ground ? lw_arena_search_key (ground, world_seed) : 0;
  if (self->wanted == (ground != NULL) && self->key == key)
    return;
  drop_task (self);
  self->wanted = ground != NULL;
  self->key = key;
  if (ground && !lw_searcher_front (self))
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      Search search = { lw_arena_ground_ref (ground), world_seed };
      self->running = g_task_new (self, cancellable, on_searched, NULL);
      self->ticker = g_timeout_add (TICK_MS, on_tick, self);
      g_task_set_task_data (self->running, g_memdup2 (&search, sizeof search), free_search);
      g_task_run_in_thread (self->running, run);
    }
  g_signal_emit_by_name (self, "changed");
}

void
lw_searcher_stop (LwSearcher *self)
{
  drop_task (self);
  g_signal_emit_by_name (self, "changed");
}

/* A running task holds it, so there is none by now. */
static void
finalize (GObject *object)
{
  for (int i = 0; i < REMEMBERED; i++)
    g_clear_pointer (&LW_SEARCHER (object)->found[i].front, lw_front_unref);
  G_OBJECT_CLASS (lw_searcher_parent_class)->finalize (object);
}

static void
lw_searcher_class_init (LwSearcherClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_searcher_init (LwSearcher *self)
{
}

LwSearcher *
lw_searcher_new (void)
{
  return g_object_new (lw_searcher_get_type (), NULL);
}
