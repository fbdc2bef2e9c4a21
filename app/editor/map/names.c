#include "app/editor/map/names.h"

#include "formats/map/labels/labels.h"

#define MOST_CROWDING 1.5 /* how far the view may zoom out before an old layout is hidden */

typedef struct
{
  LwPlan *plan;
  LwSheet sheet;
  GPtrArray *labels;
} Layout;

struct _LwNames
{
  GObject parent;
  Layout *shown;
  GHashTable *pictures; /* a cairo surface for each of its labels that has been seen */
  int density;          /* of those */
  GCancellable *running;
};

G_DEFINE_FINAL_TYPE (LwNames, lw_names, G_TYPE_OBJECT)

static void
clear_layout (gpointer data)
{
  Layout *layout = data;
  lw_plan_unref (layout->plan);
  g_clear_pointer (&layout->labels, g_ptr_array_unref);
}
static void
release_layout (gpointer layout)
{
  g_atomic_rc_box_release_full (layout, clear_layout);
}

static void
forget (LwNames *self)
{
  g_hash_table_remove_all (self->pictures);
  g_clear_pointer (&self->shown, release_layout);
}

void
lw_names_clear (LwNames *self)
{
  g_cancellable_cancel (self->running);
  forget (self);
}

static void
lay_out (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Layout *layout = data;
  layout->labels = lw_labels_place (layout->plan, layout->sheet);
  g_task_return_boolean (task, TRUE);
}

static void
on_laid_out (GObject *source, GAsyncResult *result, gpointer data)
{
  LwNames *self = LW_NAMES (source);
  g_clear_object (&self->running);
  if (g_task_propagate_boolean (G_TASK (result), NULL))
    {
      forget (self);
      self->shown = g_atomic_rc_box_acquire (g_task_get_task_data (G_TASK (result)));
    }
  g_signal_emit_by_name (self, "placed");
}

void
lw_names_request (LwNames *self, const LwPlan *plan, double scale)
{
  if (self->running
      || (self->shown && self->shown->plan == plan && self->shown->sheet.step.x == scale))
    return;
  Layout *layout = g_atomic_rc_box_new (Layout);
  *layout = (Layout){ lw_plan_ref (plan), { lw_world_box (plan->world), { scale, scale } } };
  self->running = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (self, self->running, on_laid_out, NULL);
  g_task_set_task_data (task, layout, release_layout);
  g_task_run_in_thread (task, lay_out);
}

static cairo_surface_t *
picture_of (LwNames *self, const LwLabel *label)
{
  cairo_surface_t *picture = g_hash_table_lookup (self->pictures, label);
  if (picture)
    return picture;
  LwBox box = label->box;
  picture =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, lw_ceil (box.x1 - box.x0) * self->density,
                                  lw_ceil (box.y1 - box.y0) * self->density);
  cairo_surface_set_device_scale (picture, self->density, self->density);
  cairo_t *cr = cairo_create (picture);
  cairo_translate (cr, -box.x0, -box.y0);
  lw_label_paint (label, cr);
  cairo_destroy (cr);
  g_hash_table_insert (self->pictures, (gpointer) label, picture);
  return picture;
}

void
lw_names_draw (LwNames *self, cairo_t *cr, const LwViewport *view, int density)
{
  const Layout *layout = self->shown;
  if (!layout || view->scale > MOST_CROWDING * layout->sheet.step.x)
    return;
  if (density != self->density)
    g_hash_table_remove_all (self->pictures);
  self->density = density;
  LW_FOR_EACH (const LwLabel, label, layout->labels)
    {
      LwVec middle = lw_box_centre (label->box),
            half = { middle.x - label->box.x0, middle.y - label->box.y0 },
            at = lw_viewport_to_screen (view, lw_sheet_place (&layout->sheet, middle));
      LwBox box = lw_box_around (lw_sub (at, half), lw_add (at, half), 0);
      if (!lw_boxes_touch (box, (LwBox){ 0, 0, view->size.x, view->size.y }))
        continue;
      /* On whole pixels, so that it stays sharp. */
      cairo_set_source_surface (cr, picture_of (self, label), round (box.x0), round (box.y0));
      cairo_paint (cr);
    }
}

gboolean
lw_names_are_busy (LwNames *self)
{
  return self->running != NULL;
}

static void
finalize (GObject *object)
{
  forget (LW_NAMES (object));
  g_hash_table_unref (LW_NAMES (object)->pictures);
  G_OBJECT_CLASS (lw_names_parent_class)->finalize (object);
}

static void
lw_names_class_init (LwNamesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("placed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_names_init (LwNames *self)
{
  self->pictures = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) cairo_surface_destroy);
}

LwNames *
lw_names_new (void)
{
  return g_object_new (lw_names_get_type (), NULL);
}
