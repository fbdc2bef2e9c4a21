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
  GdkTexture *texture;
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

GdkTexture *
lw_canvas_texture (const LwDungeon *plan, LwRect rect, double pixels, gboolean stages)
{
  int width = (int) ceil (rect.width * pixels), height = (int) ceil (rect.height * pixels);
  gsize stride = (gsize) width * 4;
  guint8 *data = g_malloc0_n (stride, (gsize) height);
  cairo_surface_t *surface =
      cairo_image_surface_create_for_data (data, CAIRO_FORMAT_ARGB32, width, height, (int) stride);
  cairo_t *cr = cairo_create (surface);
  cairo_scale (cr, pixels, pixels);
  cairo_translate (cr, -rect.x, -rect.y);
  lw_canvas_paint (cr, plan, rect, stages);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  g_autoptr (GBytes) bytes = g_bytes_new_take (data, stride * (gsize) height);
  return gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

static void
clear_picture (Picture *picture)
{
  g_clear_pointer (&picture->plan, lw_dungeon_unref);
  g_clear_object (&picture->texture);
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
                     picture->stages, g_object_ref (picture->texture) };
}

static gboolean
covers (const Picture *picture, LwRect rect)
{
  return picture->texture && lw_rect_covers (picture->rect, rect);
}

static void
paint (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Picture *picture = data;
  picture->texture =
      lw_canvas_texture (picture->plan, picture->rect, picture->pixels, picture->stages);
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
show (const Picture *picture, GtkSnapshot *snapshot, const LwCamera *camera)
{
  LwBox box = lw_camera_box (camera, picture->rect);
  if (picture->texture)
    gtk_snapshot_append_texture (snapshot, picture->texture,
                                 &GRAPHENE_RECT_INIT ((float) box.x0, (float) box.y0,
                                                      (float) (box.x1 - box.x0),
                                                      (float) (box.y1 - box.y0)));
}

void
lw_canvas_draw (LwCanvas *self, GtkSnapshot *snapshot, const LwCamera *camera,
                const LwDungeon *plan, gboolean stages)
{
  const Picture *latest = &self->latest;
  int pixels = camera->zoom * gtk_widget_get_scale_factor (self->widget);
  if (!covers (latest, in_view (camera, plan, 0)))
    show (&self->whole, snapshot, camera);
  show (latest, snapshot, camera);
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
