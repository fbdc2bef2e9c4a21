#include "app/editor/dungeon/view/canvas.h"

#include "agents/dungeons/squares.h"
#include "formats/dungeons/paint.h"

#define MARGIN_PIXELS 192 /* painted beyond the view; at half of it the next picture is begun */

typedef struct
{
  LwDungeon *plan;
  LwRect rect;
  int pixels;
  gboolean stages;
  cairo_surface_t *image; /* and no texture, which GTK converts anew for each frame without GL */
} Picture;

struct LwCanvas
{
  GtkWidget *widget;
  Picture latest;
  Picture whole;          /* the last of all the plan, which shows round the latest */
  GCancellable *painting; /* NULL while no picture is on its way */
};

void
lw_canvas_paint (cairo_t *cr, const LwDungeon *plan, LwRect rect, gboolean stages)
{
  cairo_save (cr);
  cairo_rectangle (cr, rect.x, rect.y, rect.width, rect.height);
  cairo_clip (cr);
  cairo_rectangle (cr, 0, 0, plan->columns, plan->rows);
  cairo_clip (cr);
  lw_paint_dungeon_tiles (cr, plan);
  if (stages)
    lw_paint_dungeon_stages (cr, plan);
  lw_paint_dungeon_props (cr, plan);
  cairo_restore (cr);
}

static cairo_surface_t *
paint_image (const LwDungeon *plan, LwRect rect, double pixels, gboolean stages)
{
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) ceil (rect.width * pixels), (int) ceil (rect.height * pixels));
  cairo_t *cr = cairo_create (image);
  cairo_scale (cr, pixels, pixels);
  cairo_translate (cr, -rect.x, -rect.y);
  lw_canvas_paint (cr, plan, rect, stages);
  cairo_destroy (cr);
  cairo_surface_flush (image);
  return image;
}

GdkTexture *
lw_canvas_texture (const LwDungeon *plan, LwRect rect, double pixels, gboolean stages)
{
  cairo_surface_t *image = paint_image (plan, rect, pixels, stages);
  int height = cairo_image_surface_get_height (image);
  gsize stride = (gsize) cairo_image_surface_get_stride (image);
  g_autoptr (GBytes) bytes =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (image), stride * (gsize) height,
                                  (GDestroyNotify) cairo_surface_destroy, image);
  return gdk_memory_texture_new (cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT,
                                 bytes, stride);
}

static void
clear_picture (Picture *picture)
{
  g_clear_pointer (&picture->plan, lw_dungeon_unref);
  g_clear_pointer (&picture->image, cairo_surface_destroy);
}

static void
free_picture (gpointer picture)
{
  clear_picture (picture);
  g_free (picture);
}

static void
keep (Picture *kept, const Picture *picture)
{
  clear_picture (kept);
  *kept = (Picture){ lw_dungeon_ref (picture->plan), picture->rect, picture->pixels,
                     picture->stages, cairo_surface_reference (picture->image) };
}

static gboolean
covers (const Picture *picture, LwRect rect)
{
  return picture->image && lw_rect_covers (picture->rect, rect);
}

static void
paint (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Picture *picture = data;
  picture->image = paint_image (picture->plan, picture->rect, picture->pixels, picture->stages);
  g_task_return_boolean (task, TRUE);
}

static void
on_painted (GObject *source, GAsyncResult *result, gpointer data)
{
  if (!g_task_propagate_boolean (G_TASK (result), NULL))
    return; /* the canvas was cleared, and may be gone */
  LwCanvas *self = data;
  const Picture *picture = g_task_get_task_data (G_TASK (result));
  g_clear_object (&self->painting);
  keep (&self->latest, picture);
  if (covers (picture, lw_rect_of_plan (picture->plan)))
    keep (&self->whole, picture);
  gtk_widget_queue_draw (self->widget);
}

static LwRect
in_view (const LwCamera *camera, const LwDungeon *plan, double margin)
{
  LwSquare first = lw_camera_square (camera, (LwVec){ -margin, -margin }),
           last = lw_camera_square (camera, lw_add (camera->size, (LwVec){ margin, margin }));
  int x = CLAMP (first.x, 0, plan->columns - 1), y = CLAMP (first.y, 0, plan->rows - 1);
  return (LwRect){ x, y, CLAMP (last.x, x, plan->columns - 1) - x + 1,
                   CLAMP (last.y, y, plan->rows - 1) - y + 1 };
}

static void
show (const Picture *picture, cairo_t *cr, const LwCamera *camera)
{
  if (!picture->image)
    return;
  LwBox box = lw_camera_box (camera, picture->rect);
  double scale = (double) camera->zoom / picture->pixels;
  cairo_save (cr);
  cairo_translate (cr, box.x0, box.y0);
  cairo_scale (cr, scale, scale);
  cairo_set_source_surface (cr, picture->image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_NEAREST);
  cairo_paint (cr);
  cairo_restore (cr);
}

void
lw_canvas_draw (LwCanvas *self, cairo_t *cr, const LwCamera *camera, const LwDungeon *plan,
                gboolean stages)
{
  const Picture *latest = &self->latest;
  int pixels = camera->zoom * gtk_widget_get_scale_factor (self->widget);
  if (!covers (latest, in_view (camera, plan, 0)))
    show (&self->whole, cr, camera);
  show (latest, cr, camera);
  if (self->painting
      || (latest->plan == plan && latest->pixels == pixels && latest->stages == stages
          && covers (latest, in_view (camera, plan, MARGIN_PIXELS / 2.0))))
    return;
  Picture next = { lw_dungeon_ref (plan), in_view (camera, plan, MARGIN_PIXELS), pixels, stages };
  self->painting = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (NULL, self->painting, on_painted, self);
  g_task_set_task_data (task, g_memdup2 (&next, sizeof next), free_picture);
  g_task_run_in_thread (task, paint);
}

LwCanvas *
lw_canvas_new (GtkWidget *widget)
{
  return g_memdup2 (&(LwCanvas){ widget }, sizeof (LwCanvas));
}

void
lw_canvas_clear (LwCanvas *self)
{
  g_cancellable_cancel (self->painting);
  g_clear_object (&self->painting);
  clear_picture (&self->latest);
  clear_picture (&self->whole);
}

void
lw_canvas_free (LwCanvas *self)
{
  lw_canvas_clear (self);
  g_free (self);
}
