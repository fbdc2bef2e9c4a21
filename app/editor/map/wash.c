#include "app/editor/map/wash.h"

#include "app/editor/map/overlay.h"

#define OPACITY 0.5
#define FRINGE_OPACITY 0.45 /* of the falloff, beside the core's */
#define THINNEST_PIXELS 3.0

typedef struct
{
  LwWorld *world;
  LwViewport view;
} Order;

struct _LwWash
{
  GObject parent;
  Order shown;
  GdkTexture *texture;
  GCancellable *painting; /* NULL when no task is */
};

G_DEFINE_FINAL_TYPE (LwWash, lw_wash, G_TYPE_OBJECT)

guint32
lw_wash_colour (const LwFeature *stroke)
{
  static const guint32 colours[] = {
    [LW_RAISE] = 0xff5a36,   [LW_LOWER] = 0x2f6bff, [LW_FLATTEN] = 0xffd21f, [LW_SMOOTH] = 0x3fe0e8,
    [LW_ROUGHEN] = 0xa347e8, [LW_RAMP] = 0xff9a1f,  [LW_PAINT] = 0xff6fc8,   [LW_PLANT] = 0x12e060,
    [LW_FELL] = 0x8a4b20,    [LW_ERASE] = 0xffffff,
  };
  return colours[lw_get_int (&stroke->settings, "tool")];
}

static void
paint_stroke (cairo_t *cr, const LwViewport *view, const LwFeature *stroke)
{
  double radius = lw_feature_radius (stroke),
         width = lw_max (2 * radius / view->scale, THINNEST_PIXELS);
  if (!lw_boxes_touch (lw_box_grow (lw_line_box (stroke->points), radius), lw_viewport_box (view)))
    return;
  g_autoptr (LwLine) path = lw_line_simplify (stroke->points, lw_max (view->scale, radius / 20));
  lw_overlay_trace (cr, view, path, FALSE);
  cairo_set_line_width (cr, width);
  lw_overlay_colour (cr, lw_wash_colour (stroke), FRINGE_OPACITY);
  cairo_stroke_preserve (cr);
  cairo_set_line_width (
      cr, lw_max (width * (1 - lw_get (&stroke->settings, "falloff")), THINNEST_PIXELS));
  lw_overlay_colour (cr, lw_wash_colour (stroke), 1);
  cairo_stroke (cr);
}

static void
paint (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Order *order = data;
  int width = (int) order->view.size.x, height = (int) order->view.size.y;
  gsize stride = 4 * (gsize) width;
  guchar *pixels = g_malloc0 (stride * height);
  cairo_surface_t *surface = cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32,
                                                                  width, height, (int) stride);
  cairo_t *cr = cairo_create (surface);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_antialias (cr, CAIRO_ANTIALIAS_FAST);
  LW_FOR_EACH (const LwLayer, layer, order->world->layers)
    {
      if (!lw_get_int (&layer->settings, "visible") || !lw_get_int (&layer->settings, "enabled"))
        continue;
      LW_FOR_EACH (const LwFeature, feature, layer->features)
        if (feature->kind == &lw_kind_stroke && !g_cancellable_is_cancelled (cancellable))
          paint_stroke (cr, &order->view, feature);
    }
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, stride * height);
  g_task_return_pointer (task,
                         gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, stride),
                         g_object_unref);
}

static void
free_order (gpointer data)
{
  lw_world_unref (((Order *) data)->world);
  g_free (data);
}

static void
on_painted (GObject *source, GAsyncResult *result, gpointer data)
{
  LwWash *self = LW_WASH (source);
  const Order *order = g_task_get_task_data (G_TASK (result));
  GdkTexture *texture = g_task_propagate_pointer (G_TASK (result), NULL);
  g_clear_object (&self->painting);
  if (texture)
    {
      lw_wash_clear (self);
      self->texture = texture;
      self->shown = (Order){ lw_world_ref (order->world), order->view };
    }
  g_signal_emit_by_name (self, "painted");
}

static gboolean
is_up_to_date (const LwWash *self, const LwWorld *world, const LwViewport *view)
{
  const LwViewport *shown = &self->shown.view;
  return self->shown.world == world && shown->scale == view->scale
         && lw_distance (shown->centre, view->centre) == 0
         && lw_distance (shown->size, view->size) == 0;
}

void
lw_wash_draw (LwWash *self, GtkSnapshot *snapshot, const LwWorld *world, const LwViewport *view)
{
  if (!self->painting && !is_up_to_date (self, world, view) && view->size.x * view->size.y > 0)
    {
      Order order = { lw_world_ref (world), *view };
      self->painting = g_cancellable_new ();
      g_autoptr (GTask) task = g_task_new (self, self->painting, on_painted, NULL);
      g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
      g_task_run_in_thread (task, paint);
    }
  if (!self->texture)
    return;
  const LwViewport *shown = &self->shown.view;
  LwVec corner = lw_viewport_to_screen (view, lw_viewport_to_world (shown, (LwVec){ 0, 0 })),
        size = lw_scale (shown->size, shown->scale / view->scale);
  gtk_snapshot_push_opacity (snapshot, OPACITY);
  gtk_snapshot_append_texture (
      snapshot, self->texture,
      &GRAPHENE_RECT_INIT ((float) corner.x, (float) corner.y, (float) size.x, (float) size.y));
  gtk_snapshot_pop (snapshot);
}

gboolean
lw_wash_is_busy (LwWash *self)
{
  return self->painting != NULL;
}

void
lw_wash_clear (LwWash *self)
{
  g_cancellable_cancel (self->painting);
  g_clear_object (&self->texture);
  g_clear_pointer (&self->shown.world, lw_world_unref);
}

static void
finalize (GObject *object)
{
  lw_wash_clear (LW_WASH (object));
  G_OBJECT_CLASS (lw_wash_parent_class)->finalize (object);
}

static void
lw_wash_class_init (LwWashClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("painted", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_wash_init (LwWash *self)
{
}

LwWash *
lw_wash_new (void)
{
  return g_object_new (lw_wash_get_type (), NULL);
}
