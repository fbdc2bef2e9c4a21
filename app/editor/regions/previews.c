#include "app/editor/regions/previews.h"

#define CACHE_BYTES ((gsize) 250 << 20)

typedef struct
{
  LwWorld *world;
  LwWindow window;
  LwMapStyle style;
} Order;

struct _LwPreviews
{
  GObject parent;
  LwCache *cache;    /* the one running task's */
  GPtrArray *worlds; /* NULL when none are wanted */
  guint next;
  LwWindow window;
  LwMapStyle style;
  GCancellable *running; /* NULL when no task is */
};

G_DEFINE_FINAL_TYPE (LwPreviews, lw_previews, G_TYPE_OBJECT)

static void
paint (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Order *order = data;
  int side = order->window.cols;
  g_autoptr (LwPlan) plan =
      lw_generate (order->world, FALSE, &(LwJob){ 0, cancellable }, LW_PREVIEWS (source)->cache);
  if (g_task_return_error_if_cancelled (task))
    return;
  g_autoptr (GBytes) pixels = g_bytes_new_take (lw_paint_map (plan, order->window, order->style),
                                                lw_window_count (&order->window) * 4);
  g_task_return_pointer (
      task, gdk_memory_texture_new (side, side, GDK_MEMORY_DEFAULT, pixels, (gsize) side * 4),
      g_object_unref);
}

static void
free_order (gpointer data)
{
  lw_world_unref (((Order *) data)->world);
  g_free (data);
}

static void carry_on (LwPreviews *self);

static void
on_painted (GObject *source, GAsyncResult *result, gpointer data)
{
  LwPreviews *self = LW_PREVIEWS (source);
  g_autoptr (GdkTexture) texture = g_task_propagate_pointer (G_TASK (result), NULL);
  g_clear_object (&self->running);
  if (texture)
    g_signal_emit_by_name (self, "painted", self->next++, texture);
  carry_on (self);
}

static void
carry_on (LwPreviews *self)
{
  if (self->running || !self->worlds || self->next >= self->worlds->len)
    return;
  Order order = { lw_world_ref (self->worlds->pdata[self->next]), self->window, self->style };
  self->running = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (self, self->running, on_painted, NULL);
  g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
  g_task_run_in_thread (task, paint);
}

void
lw_previews_request (LwPreviews *self, GPtrArray *worlds, LwBox box, int side, LwMapStyle style)
{
  lw_previews_cancel (self);
  /* The square is slid to lie within the world, where there is something to paint. */
  LwBox world = lw_world_box (worlds->pdata[0]);
  double extent = lw_min (lw_max (box.x1 - box.x0, box.y1 - box.y0), lw_min (world.x1, world.y1)),
         step = extent / side;
  LwVec centre = lw_box_nearest (lw_box_grow (world, -extent / 2), lw_box_centre (box));
  self->window = (LwWindow){
    lw_step (centre, (LwVec){ 1, 1 }, (step - extent) / 2), { step, step }, 0, 0, side, side
  };
  self->worlds = g_ptr_array_ref (worlds);
  self->next = 0;
  self->style = style;
  carry_on (self);
}

void
lw_previews_cancel (LwPreviews *self)
{
  g_cancellable_cancel (self->running);
  g_clear_pointer (&self->worlds, g_ptr_array_unref);
}

static void
finalize (GObject *object)
{
  lw_previews_cancel (LW_PREVIEWS (object));
  lw_cache_free (LW_PREVIEWS (object)->cache);
  G_OBJECT_CLASS (lw_previews_parent_class)->finalize (object);
}

static void
lw_previews_class_init (LwPreviewsClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("painted", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 2, G_TYPE_UINT, GDK_TYPE_TEXTURE);
}

static void
lw_previews_init (LwPreviews *self)
{
  self->cache = lw_cache_new (CACHE_BYTES);
}

LwPreviews *
lw_previews_new (void)
{
  return g_object_new (lw_previews_get_type (), NULL);
}
