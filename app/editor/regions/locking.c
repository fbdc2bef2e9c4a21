#include "app/editor/regions/locking.h"

#include "agents/locks/baking.h"

struct _LwLocking
{
  GObject parent;
  LwSession *session;
  GPtrArray *waiting;    /* locks with only their outlines; the first may be under way */
  GCancellable *running; /* NULL when no task is */
  /* The running task's. */
  LwPlan *plan;
  double cell;
};

G_DEFINE_FINAL_TYPE (LwLocking, lw_locking, G_TYPE_OBJECT)

static void
bake (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  LwLocking *self = source;
  const LwFeature *region = data;
  GError *error = NULL;
  LwFeature *lock =
      lw_lock_bake (self->plan, region->points, &(LwJob){ 0, cancellable }, &self->cell, &error);
  if (error)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, lock, lock ? (GDestroyNotify) lw_feature_unref : NULL);
}

static void
add_lock (LwLocking *self, const LwFeature *lock)
{
  LwSession *session = self->session;
  LwWorld *world = lw_session_with_feature (session, lw_feature_copy (lock));
  if (!world)
    return;
  gboolean holds = lw_get_int (&lw_world_layer (world, session->layer)->settings, "enabled");
  lw_session_commit (session, _ ("Lock"), NULL, world);
  if (holds && self->cell > 1)
    lw_session_say (
        session,
        _ ("Locked. The region is large, so its ground is kept every %g m instead of every metre"),
        self->cell);
  else if (holds)
    lw_session_say (session, _ ("Locked"));
}

static void
drop_first (LwLocking *self)
{
  g_ptr_array_remove (self->session->pending, self->waiting->pdata[0]);
  g_ptr_array_remove_index (self->waiting, 0);
}

static void carry_on (LwLocking *self);

static void
on_baked (GObject *source, GAsyncResult *result, gpointer data)
{
  LwLocking *self = LW_LOCKING (source);
  g_autoptr (GError) error = NULL;
  g_autoptr (LwFeature) lock = g_task_propagate_pointer (G_TASK (result), &error);
  g_autoptr (GCancellable) ran = g_steal_pointer (&self->running);
  g_autoptr (LwPlan) plan = g_steal_pointer (&self->plan);
  if (!g_cancellable_is_cancelled (ran))
    {
      drop_first (self);
      if (lock)
        add_lock (self, lock);
      else
        lw_session_say (self->session, "%s", error->message);
      g_signal_emit_by_name (self->session, "changed");
    }
  carry_on (self);
}

/* A lock of an earlier world would silently take back the edits made since. */
static void
carry_on (LwLocking *self)
{
  LwGenerator *generator = self->session->generator;
  if (self->running && self->plan->world != lw_session_world (self->session))
    g_cancellable_cancel (self->running);
  if (self->running || self->waiting->len == 0 || lw_generator_is_busy (generator))
    return;
  self->running = g_cancellable_new ();
  self->plan = lw_plan_ref (lw_generator_plan (generator));
  g_autoptr (GTask) task = g_task_new (self, self->running, on_baked, NULL);
  g_task_set_task_data (task, lw_feature_ref (self->waiting->pdata[0]),
                        (GDestroyNotify) lw_feature_unref);
  g_task_run_in_thread (task, bake);
}

void
lw_locking_add (LwLocking *self, const LwLine *outline)
{
  LwFeature *region = lw_feature_new (&lw_kind_lock);
  for (guint i = 0; i < outline->len; i++)
    lw_feature_insert_point (region, i, lw_points (outline)[i], LW_AUTOMATIC);
  g_ptr_array_add (self->waiting, region);
  g_ptr_array_add (self->session->pending, lw_feature_ref (region));
  lw_session_say (self->session, _ ("Locking the region…"));
  g_signal_emit_by_name (self->session, "changed");
  carry_on (self);
}

void
lw_locking_cancel (LwLocking *self)
{
  g_cancellable_cancel (self->running);
  while (self->waiting->len > 0)
    drop_first (self);
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (LW_LOCKING (object)->waiting);
  g_object_unref (LW_LOCKING (object)->session);
  G_OBJECT_CLASS (lw_locking_parent_class)->finalize (object);
}

static void
lw_locking_class_init (LwLockingClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
lw_locking_init (LwLocking *self)
{
  self->waiting = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_feature_unref);
}

LwLocking *
lw_locking_new (LwSession *session)
{
  LwLocking *self = g_object_new (lw_locking_get_type (), NULL);
  self->session = g_object_ref (session);
  g_signal_connect_object (session, "opened", G_CALLBACK (lw_locking_cancel), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session->generator, "changed", G_CALLBACK (carry_on), self,
                           G_CONNECT_SWAPPED);
  return self;
}
