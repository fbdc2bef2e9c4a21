/* OpenEXR: 32-bit floats in R, G and B, since that is where engines look. */
#include "formats/export/writers.h"

#include <openexr.h>

#define CHUNK_ROWS 16 /* that is how ZIP compression cuts it */

typedef struct
{
  const LwTask *task;
  exr_context_t file;
  float *chunk;
  gsize stride; /* floats to a row */
  int row;
} Exr;

/* The cause of a failure is in errno, which is where the caller looks. */
static void
keep_quiet (exr_const_context_t file, exr_result_t code, const char *message)
{
}

static int64_t
write_bytes (exr_const_context_t file, void *data, const void *bytes, uint64_t count,
             uint64_t offset, exr_stream_error_func_ptr_t report)
{
  FILE *stream = data;
  return fseeko (stream, (off_t) offset, SEEK_SET) == 0 && fwrite (bytes, 1, count, stream) == count
             ? (int64_t) count
             : -1;
}

static gboolean
begin (Exr *exr)
{
  exr_context_initializer_t setup = EXR_DEFAULT_CONTEXT_INITIALIZER;
  setup.error_handler_fn = keep_quiet;
  setup.write_fn = write_bytes;
  setup.user_data = exr->task->output->stream;
  int part = 0;
  if (exr_start_write (&exr->file, exr->task->output->path, EXR_WRITE_FILE_DIRECTLY, &setup)
      || exr_add_part (exr->file, NULL, EXR_STORAGE_SCANLINE, &part)
      || exr_initialize_required_attr_simple (exr->file, part, exr->task->window.cols,
                                              exr->task->window.rows, EXR_COMPRESSION_ZIP))
    return FALSE;
  for (const char *name = "BGR"; *name; name++)
    if (exr_add_channel (exr->file, part, (char[]){ *name, '\0' }, EXR_PIXEL_FLOAT,
                         EXR_PERCEPTUALLY_LINEAR, 1, 1))
      return FALSE;
  return exr_write_header (exr->file) == EXR_ERR_SUCCESS;
}

static gboolean
write_chunk (const Exr *exr, int first_row)
{
  int channels = exr->task->channels;
  exr_chunk_info_t chunk;
  exr_encode_pipeline_t encoder = { 0 };
  if (exr_write_scanline_chunk_info (exr->file, 0, first_row, &chunk)
      || exr_encoding_initialize (exr->file, 0, &chunk, &encoder))
    return FALSE;
  for (int n = 0; n < encoder.channel_count; n++)
    {
      exr_coding_channel_info_t *channel = &encoder.channels[n]; /* B, G, R */
      channel->encode_from_ptr = (const uint8_t *) (exr->chunk + (channels == 1 ? 0 : 2 - n));
      channel->user_pixel_stride = channels * (int) sizeof (float);
      channel->user_line_stride = (int) (exr->stride * sizeof (float));
    }
  gboolean written = !exr_encoding_choose_default_routines (exr->file, 0, &encoder)
                     && !exr_encoding_run (exr->file, 0, &encoder);
  exr_encoding_destroy (exr->file, &encoder);
  return written;
}

static gboolean
write_row (const void *row, gpointer data)
{
  Exr *exr = data;
  int within = exr->row++ % CHUNK_ROWS;
  memcpy (exr->chunk + within * exr->stride, row, exr->stride * sizeof (float));
  return (within + 1 < CHUNK_ROWS && exr->row < exr->task->window.rows)
         || write_chunk (exr, exr->row - 1 - within);
}

gboolean
lw_write_exr (LwTask *task, GError **error)
{
  gsize stride = (gsize) task->window.cols * task->channels;
  g_autofree float *chunk = g_new0 (float, stride *CHUNK_ROWS);
  Exr exr = { .task = task, .chunk = chunk, .stride = stride };
  gboolean written = (begin (&exr) || lw_output_fail (task->output, error))
                     && lw_for_each_row (task, write_row, &exr, error);
  gboolean finished = exr_finish (&exr.file) == EXR_ERR_SUCCESS;
  return written && (finished || lw_output_fail (task->output, error));
}
