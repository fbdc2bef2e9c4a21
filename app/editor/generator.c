#include "app/editor/generator.h"

#include "layers/snapshot.h"

#define CACHE_BYTES ((gsize) 400 << 20)
#define REST_MS 150 /* without a request, before a draft is sharpened */

struct _LwGenerator
{
  GObject parent;
  LwCache *cache; /* the one running task's */
  LwWorld *wanted;
  gboolean hurry;
  LwPlan *plan;
  GCancellable *running; /* NULL when no task is */
  gboolean running_hurried;
  guint rest;
};

G_DEFINE_FINAL_TYPE (LwGenerator, lw_generator, G_TYPE_OBJECT)

static void carry_on (LwGenerator *self);

/* It holds the world, and reads `running_hurried`, which is not written while a task runs. */
static void
generate (GTask *task, gpointer source, gpointer world, GCancellable *cancellable)
{
  LwGenerator *self = source;
  LwJob job = { 0, cancellable };
  gboolean draft = self->running_hurried && !lw_generate_is_quick (world, self->cache);
  g_task_return_pointer (task, lw_generate (world, draft, &job, self->cache),
                         (GDestroyNotify) lw_plan_unref);
}

static void
on_rested (gpointer data)
{
  LwGenerator *self = data;
  self->rest = 0;
  self->hurry = FALSE;
  carry_on (self);
}

static void
on_generated (GObject *source, GAsyncResult *result, gpointer data)
{
  LwGenerator *self = LW_GENERATOR (source);
  LwPlan *plan = g_task_propagate_pointer (G_TASK (result), NULL);
  g_clear_object (&self->running);
  if (plan)
    {
      g_clear_pointer (&self->plan, lw_plan_unref);
      self->plan = plan;
    }
  if (plan && plan->draft && plan->world == self->wanted)
    self->rest = g_timeout_add_once (REST_MS, on_rested, self);
  else
    carry_on (self);
  g_signal_emit_by_name (self, "changed");
}

static void
carry_on (LwGenerator *self)
{
  if (self->running || !lw_generator_is_busy (self))
    return;
  self->running = g_cancellable_new ();
  self->running_hurried = self->hurry;
  g_autoptr (GTask) task = g_task_new (self, self->running, on_generated, NULL);
  g_task_set_task_data (task, lw_world_ref (self->wanted), (GDestroyNotify) lw_world_unref);
  g_task_run_in_thread (task, generate);
}

void
lw_generator_request (LwGenerator *self, const LwWorld *world, gboolean hurry)
{
  if (self->wanted && lw_worlds_share_content (self->wanted, world))
    return;
  g_clear_pointer (&self->wanted, lw_world_unref);
  g_clear_handle_id (&self->rest, g_source_remove);
  self->wanted = lw_world_ref (world);
  self->hurry = hurry;
  /* Hurried work is let finish, or a steady drag would never show anything. */
  if (self->running && !self->running_hurried)
    g_cancellable_cancel (self->running);
  carry_on (self);
  g_signal_emit_by_name (self, "changed");
}

void
lw_generator_reset (LwGenerator *self)
{
  g_cancellable_cancel (self->running);
  g_clear_handle_id (&self->rest, g_source_remove);
  g_clear_pointer (&self->wanted, lw_world_unref);
  g_clear_pointer (&self->plan, lw_plan_unref);
}

const LwPlan *
lw_generator_plan (LwGenerator *self)
{
  return self->plan;
}
gboolean
lw_generator_is_busy (LwGenerator *self)
{
  return self->wanted && (!self->plan || self->plan->draft || self->plan->world != self->wanted);
}

static void
finalize (GObject *object)
{
  lw_generator_reset (LW_GENERATOR (object));
  lw_cache_free (LW_GENERATOR (object)->cache);
  G_OBJECT_CLASS (lw_generator_parent_class)->finalize (object);
}

static void
lw_generator_class_init (LwGeneratorClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_generator_init (LwGenerator *self)
{
  self->cache = lw_cache_new (CACHE_BYTES);
}
LwGenerator *
lw_generator_new (void)
{
  return g_object_new (lw_generator_get_type (), NULL);
}
