#include "app/editor/map/picture.h"

#include "layers/error.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

#define MOST_MEGAPIXELS 250
#define LONGEST_KEPT 8192 /* pixels; a larger picture is shrunk as it is read */
#define SHORTEST_KEPT 64

static cairo_surface_t *
surface_of (GdkPixbuf *pixels)
{
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, gdk_pixbuf_get_width (pixels), gdk_pixbuf_get_height (pixels));
  cairo_t *cr = cairo_create (surface);
  gdk_cairo_set_source_pixbuf (cr, pixels, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  return surface;
}

static LwVec
size_of (cairo_surface_t *surface)
{
  return (LwVec){ cairo_image_surface_get_width (surface),
                  cairo_image_surface_get_height (surface) };
}

static cairo_surface_t *
halve (cairo_surface_t *surface)
{
  LwVec size = size_of (surface), half = { ceil (size.x / 2), ceil (size.y / 2) };
  cairo_surface_t *small =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) half.x, (int) half.y);
  cairo_t *cr = cairo_create (small);
  cairo_scale (cr, half.x / size.x, half.y / size.y);
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_paint (cr);
  cairo_destroy (cr);
  return small;
}

static GdkPixbuf *
read_pixels (const char *path, GError **error)
{
  int width = 0, height = 0;
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR))
    lw_fail (error, _ ("there is no such file"));
  else if (!gdk_pixbuf_get_file_info (path, &width, &height))
    lw_fail (error, _ ("this is no picture that can be read; save it as PNG or JPEG"));
  else if ((double) width * height > MOST_MEGAPIXELS * 1e6)
    lw_fail (error, _ ("it has %d × %d pixels, and a picture may have %d million"), width, height,
             MOST_MEGAPIXELS);
  else if (MAX (width, height) > LONGEST_KEPT)
    return gdk_pixbuf_new_from_file_at_size (path, LONGEST_KEPT, LONGEST_KEPT, error);
  else
    return gdk_pixbuf_new_from_file (path, error);
  return NULL;
}

LwPicture *
lw_picture_load (const char *path, GError **error)
{
  g_autoptr (GdkPixbuf) stored = read_pixels (path, error);
  g_autoptr (GdkPixbuf) upright = stored ? gdk_pixbuf_apply_embedded_orientation (stored) : NULL;
  if (!upright)
    {
      g_autofree char *name = g_filename_display_name (path);
      if (stored)
        lw_fail (error, _ ("there is too little memory for it"));
      g_prefix_error (error, "%s: ", name);
      return NULL;
    }
  LwPicture *picture = g_atomic_rc_box_new (LwPicture);
  cairo_surface_t *level = surface_of (upright);
  *picture = (LwPicture){ size_of (level),
                          g_ptr_array_new_with_free_func ((GDestroyNotify) cairo_surface_destroy) };
  g_ptr_array_add (picture->levels, level);
  while (lw_max (size_of (level).x, size_of (level).y) > SHORTEST_KEPT)
    g_ptr_array_add (picture->levels, level = halve (level));
  return picture;
}

static void
clear (gpointer data)
{
  g_ptr_array_unref (((LwPicture *) data)->levels);
}

LwPicture *
lw_picture_ref (const LwPicture *picture)
{
  return g_atomic_rc_box_acquire ((LwPicture *) picture);
}

void
lw_picture_unref (LwPicture *picture)
{
  g_atomic_rc_box_release_full (picture, clear);
}

GStrv
lw_picture_extensions (void)
{
  g_autoptr (GStrvBuilder) all = g_strv_builder_new ();
  g_autoptr (GSList) formats = gdk_pixbuf_get_formats ();
  for (const GSList *format = formats; format; format = format->next)
    {
      g_auto (GStrv) extensions = gdk_pixbuf_format_get_extensions (format->data);
      g_strv_builder_addv (all, (const char **) extensions);
    }
  return g_strv_builder_end (all);
}

void
lw_picture_draw (const LwPicture *picture, cairo_t *cr, const LwViewport *view, LwBox box,
                 double opacity)
{
  LwBox screen = lw_box_around (lw_viewport_to_screen (view, (LwVec){ box.x0, box.y0 }),
                                lw_viewport_to_screen (view, (LwVec){ box.x1, box.y1 }), 0);
  LwBox seen = lw_box_clip (screen, (LwBox){ 0, 0, view->size.x, view->size.y });
  LwVec size = { screen.x1 - screen.x0, screen.y1 - screen.y0 };
  if (lw_box_is_empty (seen) || size.x < 1 || size.y < 1)
    return;
  guint index = 0;
  while (index + 1 < picture->levels->len && size_of (picture->levels->pdata[index + 1]).x >= size.x
         && size_of (picture->levels->pdata[index + 1]).y >= size.y)
    index++;
  /* The scaling is the pattern's, so that no coordinate on the screen is ever huge. */
  cairo_pattern_t *pattern = cairo_pattern_create_for_surface (picture->levels->pdata[index]);
  LwVec pixels = size_of (picture->levels->pdata[index]);
  cairo_matrix_t matrix;
  cairo_matrix_init_scale (&matrix, pixels.x / size.x, pixels.y / size.y);
  cairo_matrix_translate (&matrix, -screen.x0, -screen.y0);
  cairo_pattern_set_matrix (pattern, &matrix);
  cairo_pattern_set_filter (pattern, CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (pattern, CAIRO_EXTEND_PAD);
  cairo_save (cr);
  cairo_rectangle (cr, seen.x0, seen.y0, seen.x1 - seen.x0, seen.y1 - seen.y0);
  cairo_clip (cr);
  cairo_set_source (cr, pattern);
  cairo_paint_with_alpha (cr, opacity);
  cairo_restore (cr);
  cairo_pattern_destroy (pattern);
}
