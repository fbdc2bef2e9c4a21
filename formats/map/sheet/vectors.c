#include "formats/map/sheet/vectors.h"

#include "formats/map/built.h"
#include "formats/map/labels/editable.h"
#include "formats/map/sheet/overprint.h"
#include "formats/map/sheet/waters.h"
#include "formats/map/trees.h"
#include "layers/error.h"

#include <cairo-pdf.h>

#define STRIP_PIXELS (1 << 20) /* in one picture: libxml2 refuses an attribute of 10 MB */
#define OVERLAP 2              /* rows of ground under the next strip, so that no seam shows */
#define POINTS 0.75            /* to a pixel, as in SVG */

typedef struct
{
  guint32 *pixels;
  int cols;
  gboolean inked;
} Strip;

static void
sample_ground (const LwTask *task, LwWindow window, void *values)
{
  g_autofree guint32 *pixels = lw_paint_dry_ground (task->plan, window, task->export->style);
  memcpy (values, pixels, lw_window_count (&window) * sizeof *pixels);
}

static void
sample_crowns (const LwTask *task, LwWindow window, void *values)
{
  g_autofree guint32 *pixels = lw_paint_crowns_alone (task->plan, window);
  memcpy (values, pixels, lw_window_count (&window) * sizeof *pixels);
}

static gboolean
take_row (const void *row, gpointer data)
{
  Strip *strip = data;
  for (int col = 0; col < strip->cols; col++)
    strip->inked |= (*strip->pixels++ = ((const guint32 *) row)[col]) != 0;
  return TRUE;
}

static gboolean
draw_picture (const LwTask *task, const LwCanvas *page, LwSampler sample, GError **error)
{
  const LwWindow *window = &task->window;
  gboolean opaque = sample == sample_ground;
  int rows = STRIP_PIXELS / window->cols;
  for (int top = 0; top < window->rows; top += rows)
    {
      LwTask part = *task;
      int bottom = MIN (top + rows + (opaque ? OVERLAP : 0), window->rows);
      part.window = lw_window_rows (*window, window->rows - bottom, bottom - top);
      part.sample = sample;
      lw_task_step (&part, lw_mix (task->step_from, task->step_to, (double) top / window->rows),
                    lw_mix (task->step_from, task->step_to,
                            lw_min ((double) (top + rows) / window->rows, 1)));
      cairo_surface_t *picture = cairo_image_surface_create (
          opaque ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32, window->cols, bottom - top);
      Strip strip = { (guint32 *) (void *) cairo_image_surface_get_data (picture), window->cols };
      gboolean painted = lw_for_each_row (&part, take_row, &strip, error);
      cairo_surface_mark_dirty (picture);
      if (painted && strip.inked)
        lw_canvas_picture (page, picture, top);
      cairo_surface_destroy (picture);
      if (!painted)
        return FALSE;
    }
  return TRUE;
}

static gboolean
draw_shapes (LwTask *task, cairo_t *cr, LwSvg *svg, GError **error)
{
  cairo_save (cr);
  LwCanvas canvas = lw_canvas_over (cr, svg, task->plan, &task->window, task->export->style);
  lw_canvas_layer (&canvas, "water", _ ("Water"));
  gboolean drawn = lw_draw_waters (task, &canvas, error);
  if (drawn)
    {
      lw_canvas_layer (&canvas, "fields", _ ("Fields and gardens"));
      if (lw_style_has_parcels (task->export->style))
        lw_paint_parcels (&canvas);
      lw_canvas_layer (&canvas, "roads", _ ("Roads"));
      lw_paint_ways (&canvas);
      lw_canvas_layer (&canvas, "buildings", _ ("Buildings"));
      lw_paint_buildings (&canvas);
    }
  cairo_restore (cr);
  return drawn;
}

static void
draw_landmarks (const LwTask *task, cairo_t *cr, LwSvg *svg)
{
  if (task->plan->landmarks->len == 0)
    return;
  cairo_save (cr);
  LwCanvas canvas = lw_canvas_over (cr, svg, task->plan, &task->window, task->export->style);
  lw_canvas_layer (&canvas, "play", _ ("Dungeons and arenas"));
  lw_paint_landmarks (&canvas);
  cairo_restore (cr);
}

/* `cr` is in the tile's pixels. */
static gboolean
draw (LwTask *task, const LwOverprint *overprint, cairo_t *cr, LwSvg *svg, GError **error)
{
  LwCanvas page = { cr, .svg = svg };
  gboolean crowns = task->export->style == LW_STYLE_NATURAL
                    && lw_crowns_shown (lw_window_spacing (&task->window)) > 0;
  lw_canvas_layer (&page, "ground", _ ("Ground"));
  lw_task_step (task, 0, crowns ? 0.45 : 0.7);
  if (!draw_picture (task, &page, sample_ground, error))
    return FALSE;
  lw_task_step (task, task->step_to, crowns ? 0.6 : 0.95);
  if (!draw_shapes (task, cr, svg, error))
    return FALSE;
  lw_canvas_layer (&page, "trees", _ ("Trees"));
  lw_task_step (task, task->step_to, 0.95);
  if (crowns && !draw_picture (task, &page, sample_crowns, error))
    return FALSE;
  draw_landmarks (task, cr, svg);
  lw_overprint_paint (overprint, lw_sheet_part (task, &task->window), cr, svg);
  return TRUE;
}

gboolean
lw_write_map_svg (LwTask *task, GError **error)
{
  g_autoptr (LwOverprint) overprint = lw_overprint_new (task);
  cairo_surface_t *nothing = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
  cairo_t *cr = cairo_create (nothing);
  LwSvg *svg = lw_svg_begin (task->output->stream, task->window.cols, task->window.rows,
                             lw_get_text (&task->plan->world->settings, "name"));
  gboolean drawn = draw (task, overprint, cr, svg, error);
  lw_svg_end (svg);
  cairo_destroy (cr);
  cairo_surface_destroy (nothing);
  return drawn && (!ferror (task->output->stream) || lw_output_fail (task->output, error));
}

/* Most of a PDF is compressed at its end, so this is where that can be cancelled. */
static cairo_status_t
write_bytes (void *data, const guchar *bytes, guint length)
{
  const LwTask *task = data;
  return !lw_job_cancelled (task->job) && fwrite (bytes, 1, length, task->output->stream) == length
             ? CAIRO_STATUS_SUCCESS
             : CAIRO_STATUS_WRITE_ERROR;
}

/* The ground is then drawn over it. */
static void
show_words (const LwTask *task, const GPtrArray *labels, double zoom, cairo_t *cr)
{
  PangoContext *context = lw_lettering_context_new ();
  LwBox part = lw_sheet_part (task, &task->window);
  cairo_save (cr);
  cairo_translate (cr, -part.x0, -part.y0);
  cairo_scale (cr, zoom, zoom);
  LW_FOR_EACH (const LwLabel, label, labels)
    if (lw_boxes_touch (lw_box_zoom (label->box, zoom), part))
      lw_label_show_plainly (label, context, cr);
  cairo_restore (cr);
  g_object_unref (context);
}

gboolean
lw_write_map_pdf (LwTask *task, GError **error)
{
  g_autoptr (LwOverprint) overprint = lw_overprint_new (task);
  cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream (
      write_bytes, task, POINTS * task->window.cols, POINTS * task->window.rows);
  cairo_pdf_surface_set_metadata (pdf, CAIRO_PDF_METADATA_TITLE,
                                  lw_get_text (&task->plan->world->settings, "name"));
  cairo_pdf_surface_set_metadata (pdf, CAIRO_PDF_METADATA_CREATOR, "Landwright");
  cairo_pdf_surface_set_metadata (pdf, CAIRO_PDF_METADATA_CREATE_DATE, ""); /* or it is today */
  cairo_t *cr = cairo_create (pdf);
  cairo_scale (cr, POINTS, POINTS);
  show_words (task, overprint->names, overprint->zoom, cr);
  if (overprint->legend)
    show_words (task, lw_legend_labels (overprint->legend), 1, cr);
  gboolean drawn = draw (task, overprint, cr, NULL, error);
  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  cairo_surface_finish (pdf);
  status = status ? status : cairo_surface_status (pdf);
  cairo_surface_destroy (pdf);
  if (!drawn || !lw_task_progress (task, 1, error))
    return FALSE;
  if (status == CAIRO_STATUS_WRITE_ERROR)
    return lw_output_fail (task->output, error);
  return !status
         || lw_fail (error, _ ("the PDF cannot be made: %s"), cairo_status_to_string (status));
}
