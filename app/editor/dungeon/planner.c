#include "app/editor/dungeon/planner.h"

#define WATCH_MS 50 /* between two looks at a search */
#define WHOLE 10000 /* what stands for 1 in a report */

typedef struct
{
  LwFeature *feature;
  LwHash seed, key;
  int done, score; /* atomic; `done` is negative until a search reports */
} Order;

struct _LwPlanner
{
  GObject parent;
  LwFeature *wanted;
  LwHash seed, wanted_key;
  LwDungeon *plan;
  LwHash plan_key;
  GTask *running; /* or NULL */
  guint watch;
};

G_DEFINE_FINAL_TYPE (LwPlanner, lw_planner, G_TYPE_OBJECT)

static void carry_on (LwPlanner *self);

static void
free_order (gpointer data)
{
  lw_feature_unref (((Order *) data)->feature);
  g_free (data);
}

static void
report (double done, double score, gpointer data)
{
  Order *order = data;
  g_atomic_int_set (&order->score, (int) (score * WHOLE));
  g_atomic_int_set (&order->done, (int) (done * WHOLE));
}

static void
make (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Order *order = data;
  g_task_return_pointer (task,
                         lw_dungeon_make (order->feature, order->seed, &(LwJob){ 0, cancellable },
                                          &(LwProgress){ report, order }),
                         (GDestroyNotify) lw_dungeon_unref);
}

static gboolean
on_watch (gpointer data)
{
  g_signal_emit_by_name (data, "progress");
  return G_SOURCE_CONTINUE;
}

static void
on_made (GObject *source, GAsyncResult *result, gpointer data)
{
  LwPlanner *self = LW_PLANNER (source);
  const Order *order = g_task_get_task_data (G_TASK (result));
  LwDungeon *plan = g_task_propagate_pointer (G_TASK (result), NULL);
  self->running = NULL;
  g_clear_handle_id (&self->watch, g_source_remove);
  if (plan)
    {
      g_clear_pointer (&self->plan, lw_dungeon_unref);
      self->plan = plan;
      self->plan_key = order->key;
    }
  carry_on (self);
  if (plan)
    g_signal_emit_by_name (self, "planned");
}

static void
start (LwPlanner *self)
{
  Order order = { lw_feature_ref (self->wanted), self->seed, self->wanted_key, .done = -1 };
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (self, cancellable, on_made, NULL);
  g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
  g_task_run_in_thread (task, make);
  self->running = task;
  self->watch = g_timeout_add (WATCH_MS, on_watch, self);
}

static void
carry_on (LwPlanner *self)
{
  if (lw_planner_is_busy (self) && !self->running)
    start (self);
  /* A new name needs no new plan, but an export must have it. */
  if (!lw_planner_is_busy (self) && self->plan && self->plan->feature != self->wanted)
    {
      g_autoptr (LwDungeon) old = self->plan;
      self->plan = lw_dungeon_copy (old);
      lw_feature_unref (self->plan->feature);
      self->plan->feature = lw_feature_ref (self->wanted);
    }
}

void
lw_planner_request (LwPlanner *self, const LwFeature *feature, const LwWorld *world)
{
  LwHash seed = lw_hash_number (0, lw_get (&world->settings, "seed"));
  if (feature == self->wanted && seed == self->seed)
    return;
  LwHash key = lw_dungeon_key (feature, seed);
  if (self->running && key != self->wanted_key)
    g_cancellable_cancel (g_task_get_cancellable (self->running));
  g_clear_pointer (&self->wanted, lw_feature_unref);
  self->wanted = lw_feature_ref (feature);
  self->wanted_key = key;
  self->seed = seed;
  carry_on (self);
}

void
lw_planner_reset (LwPlanner *self)
{
  if (self->running)
    g_cancellable_cancel (g_task_get_cancellable (self->running));
  g_clear_pointer (&self->wanted, lw_feature_unref);
  g_clear_pointer (&self->plan, lw_dungeon_unref);
}

const LwDungeon *
lw_planner_plan (LwPlanner *self)
{
  return self->plan;
}

gboolean
lw_planner_is_busy (LwPlanner *self)
{
  return self->wanted && (!self->plan || self->plan_key != self->wanted_key);
}

gboolean
lw_planner_get_progress (LwPlanner *self, double *done, double *score)
{
  if (!self->running || !lw_planner_is_busy (self))
    return FALSE;
  Order *order = g_task_get_task_data (self->running);
  *done = (double) g_atomic_int_get (&order->done) / WHOLE;
  *score = (double) g_atomic_int_get (&order->score) / WHOLE;
  return *done >= 0;
}

static void
finalize (GObject *object)
{
  lw_planner_reset (LW_PLANNER (object));
  G_OBJECT_CLASS (lw_planner_parent_class)->finalize (object);
}

static void
lw_planner_class_init (LwPlannerClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("planned", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("progress", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
lw_planner_init (LwPlanner *self)
{
}

LwPlanner *
lw_planner_new (void)
{
  return g_object_new (lw_planner_get_type (), NULL);
}
