#include "app/editor/explore/sample-picture.h"

#include "app/editor/explore/errand.h"
#include "app/editor/explore/topic.h"
#include "formats/samples/painters.h"

#define FEWEST_PIXELS 280
#define MOST_PIXELS 800

typedef struct
{
  LwSubject *subject;
  LwRecipe recipe;
  int size;
  cairo_surface_t *image; /* NULL until it is painted, or if the recipe makes nothing */
} Painting;

struct _LwSamplePicture
{
  GtkDrawingArea parent;
  Painting wanted, shown;
  GCancellable *painting;
};

G_DEFINE_FINAL_TYPE (LwSamplePicture, lw_sample_picture, GTK_TYPE_DRAWING_AREA)

static void
set_painting (Painting *painting, const LwSubject *subject, const LwRecipe *recipe)
{
  g_clear_pointer (&painting->subject, lw_subject_unref);
  g_clear_pointer (&painting->image, cairo_surface_destroy);
  lw_recipe_clear (&painting->recipe);
  if (!subject)
    return;
  painting->subject = lw_subject_ref (subject);
  lw_recipe_copy (&painting->recipe, recipe);
}

static void
free_painting (gpointer painting)
{
  set_painting (painting, NULL, NULL);
  g_free (painting);
}

static void
paint (gpointer data, const LwJob *job)
{
  Painting *painting = data;
  painting->image = lw_paint_sample (painting->subject, &painting->recipe, painting->size, job);
}

static void catch_up (LwSamplePicture *self);

static void
on_painted (gpointer owner, gpointer data, gboolean cancelled)
{
  LwSamplePicture *self = owner;
  Painting *painting = data;
  if (!cancelled)
    {
      set_painting (&self->shown, painting->subject, &painting->recipe);
      self->shown.image = g_steal_pointer (&painting->image);
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
  catch_up (self);
}

/* One under way is left to finish, or a moving pointer would never see any. */
static void
catch_up (LwSamplePicture *self)
{
  static const LwErrand errand = { paint, on_painted, free_painting };
  GtkWidget *widget = GTK_WIDGET (self);
  const Painting *wanted = &self->wanted;
  gboolean stale = !wanted->subject || wanted->subject != self->shown.subject
                   || lw_recipe_hash (&wanted->recipe) != lw_recipe_hash (&self->shown.recipe);
  (stale ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (widget, "stale");
  gtk_accessible_update_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_BUSY, stale, -1);
  if (!stale || !wanted->subject || self->painting)
    return;
  Painting *painting = g_new0 (Painting, 1);
  set_painting (painting, wanted->subject, &wanted->recipe);
  painting->size =
      (int) lw_clamp (gtk_widget_get_width (widget) * gtk_widget_get_scale_factor (widget),
                      FEWEST_PIXELS, MOST_PIXELS);
  lw_errand_start (&errand, self, &self->painting, painting);
}

void
lw_sample_picture_show (LwSamplePicture *self, const LwSubject *subject, const LwRecipe *recipe)
{
  set_painting (&self->wanted, subject, recipe);
  catch_up (self);
}

void
lw_sample_picture_clear (LwSamplePicture *self)
{
  g_cancellable_cancel (self->painting);
  set_painting (&self->wanted, NULL, NULL);
  set_painting (&self->shown, NULL, NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  cairo_surface_t *image = LW_SAMPLE_PICTURE (area)->shown.image;
  if (!image)
    return;
  LwVec size = { cairo_image_surface_get_width (image), cairo_image_surface_get_height (image) };
  double scale = lw_min (width / size.x, height / size.y);
  cairo_translate (cr, round ((width - scale * size.x) / 2), round ((height - scale * size.y) / 2));
  cairo_scale (cr, scale, scale);
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_paint (cr);
}

static void
dispose (GObject *object)
{
  lw_sample_picture_clear (LW_SAMPLE_PICTURE (object));
  G_OBJECT_CLASS (lw_sample_picture_parent_class)->dispose (object);
}

static void
lw_sample_picture_class_init (LwSamplePictureClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "sample");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
lw_sample_picture_init (LwSamplePicture *self)
{
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Picture of the Sample"), -1);
}
