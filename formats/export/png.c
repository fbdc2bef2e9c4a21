/* PNG: 16-bit heights, 8-bit masks, normals and colours. */
#include "formats/export/writers.h"

#include <png.h>

#define COMPRESSION 3 /* higher levels take far longer, and gain little on terrain */

typedef struct Png Png;
struct Png
{
  const LwTask *task;
  png_struct *writer;
  png_info *info;
  guint8 *line;
  const LwScale *scale;
  void (*encode) (Png *png, const void *row, int col);
};

/* libpng reports by jumping back. The cause is in errno, which is where the caller looks. */
static void
on_error (png_struct *writer, const char *message)
{
  png_longjmp (writer, 1);
}

static gboolean
begin (Png *png, int bits, int colour)
{
  if (setjmp (png_jmpbuf (png->writer)))
    return FALSE;
  png_init_io (png->writer, png->task->output->stream);
  png_set_IHDR (png->writer, png->info, (guint) png->task->window.cols,
                (guint) png->task->window.rows, bits, colour, PNG_INTERLACE_NONE,
                PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_compression_level (png->writer, COMPRESSION);
  png_set_filter (png->writer, 0, PNG_FILTER_PAETH);
  png_write_info (png->writer, png->info);
  return TRUE;
}

/* With no line, ends the file. */
static gboolean
put (Png *png, const guint8 *line)
{
  if (setjmp (png_jmpbuf (png->writer)))
    return FALSE;
  if (line)
    png_write_row (png->writer, line);
  else
    png_write_end (png->writer, NULL);
  return TRUE;
}

static gboolean
write_row (const void *row, gpointer data)
{
  Png *png = data;
  for (int col = 0; col < png->task->window.cols; col++)
    png->encode (png, row, col);
  return put (png, png->line);
}

static gboolean
write_png (Png *png, int bits, int colour, GError **error)
{
  const LwTask *task = png->task;
  g_autofree guint8 *line = png->line = g_new0 (guint8, (gsize) task->window.cols * 4);
  png->writer = png_create_write_struct (PNG_LIBPNG_VER_STRING, NULL, on_error, NULL);
  png->info = png_create_info_struct (png->writer);
  gboolean written = (begin (png, bits, colour) || lw_output_fail (task->output, error))
                     && lw_for_each_row (task, write_row, png, error)
                     && (put (png, NULL) || lw_output_fail (task->output, error));
  png_destroy_write_struct (&png->writer, &png->info);
  return written;
}

static void
encode_height (Png *png, const void *row, int col)
{
  png_save_uint_16 (png->line + 2 * (gsize) col,
                    lw_scale_apply (png->scale, ((const float *) row)[col]));
}
static void
encode_mask (Png *png, const void *row, int col)
{
  png->line[col] =
      (guint8) (255 * lw_mask_shade (png->task->mask, ((const float *) row)[col]) + 0.5);
}
static void
encode_colour (Png *png, const void *row, int col)
{
  for (int channel = 0; channel < 3; channel++)
    png->line[3 * col + channel] = (guint8) (((const guint32 *) row)[col] >> (16 - 8 * channel));
}

static void
encode_normal (Png *png, const void *row, int col)
{
  for (int i = 3 * col; i < 3 * col + 3; i++)
    png->line[i] = (guint8) (127.5 * ((const float *) row)[i] + 128);
}
static void
encode_channels (Png *png, const void *row, int col)
{
  guint32 pixel = ((const guint32 *) row)[col];
  png_save_uint_32 (png->line + 4 * (gsize) col, pixel << 8 | pixel >> 24);
}

gboolean
lw_write_scaled_png (LwTask *task, const LwScale *scale, GError **error)
{
  Png png = { .task = task, .scale = scale, .encode = encode_height };
  return write_png (&png, 16, PNG_COLOR_TYPE_GRAY, error);
}

gboolean
lw_write_height_png (LwTask *task, GError **error)
{
  LwScale scale = lw_task_scale (task);
  return lw_write_scaled_png (task, &scale, error) && lw_scale_describe (&scale, task, error);
}

gboolean
lw_write_mask_png (LwTask *task, GError **error)
{
  return write_png (&(Png){ .task = task, .encode = encode_mask }, 8, PNG_COLOR_TYPE_GRAY, error);
}
gboolean
lw_write_normal_png (LwTask *task, GError **error)
{
  return write_png (&(Png){ .task = task, .encode = encode_normal }, 8, PNG_COLOR_TYPE_RGB, error);
}

gboolean
lw_write_rgba_png (LwTask *task, GError **error)
{
  return write_png (&(Png){ .task = task, .encode = encode_channels }, 8, PNG_COLOR_TYPE_RGBA,
                    error);
}

gboolean
lw_write_rgb_png (LwTask *task, GError **error)
{
  return write_png (&(Png){ .task = task, .encode = encode_colour }, 8, PNG_COLOR_TYPE_RGB, error);
}
