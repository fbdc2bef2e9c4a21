/* OpenEXR: one channel of the first part, in lines or tiles. */
#include "formats/heights/reading.h"

#include <openexr.h>

#define LARGEST_TILE 4096 /* samples a side */
#define MOST_CHANNELS 64

typedef struct
{
  LwReading *reading;
  char *complaint; /* the library's first */
  exr_context_t file;
  exr_decode_pipeline_t pipeline;
  gboolean begun; /* the pipeline is */
  int channel;
} Exr;

static int64_t
take_bytes (exr_const_context_t file, void *data, void *to, uint64_t wanted, uint64_t offset,
            exr_stream_error_func_ptr_t complain)
{
  const LwReading *reading = ((const Exr *) data)->reading;
  gsize start = MIN (offset, reading->length), count = MIN (wanted, reading->length - start);
  memcpy (to, reading->bytes + start, count);
  return (int64_t) count;
}

static int64_t
size_of (exr_const_context_t file, void *data)
{
  return (int64_t) ((const Exr *) data)->reading->length;
}

static void
keep_complaint (exr_const_context_t file, exr_result_t code, const char *message)
{
  void *data = NULL;
  Exr *exr = file && exr_get_user_data (file, &data) == EXR_ERR_SUCCESS ? data : NULL;
  if (exr && !exr->complaint)
    exr->complaint = g_utf8_make_valid (message, -1);
}

static gboolean
check (const Exr *exr, exr_result_t result, GError **error)
{
  return result == EXR_ERR_SUCCESS
         || lw_fail (error, _ ("this EXR is damaged or cut short: %s"),
                     exr->complaint ? exr->complaint : exr_get_default_error_message (result));
}

/* Returns the bytes that all the channels take for a sample, or 0. */
static gsize
choose_channel (Exr *exr, GError **error)
{
  static const char *const liked[] = { "height", "Y", "R", "Z", "G", "B" };
  const exr_attr_chlist_t *channels = NULL;
  if (!check (exr, exr_get_channels (exr->file, 0, &channels), error))
    return 0;
  if (channels->num_channels < 1 || channels->num_channels > MOST_CHANNELS)
    return (gsize) lw_fail (error, _ ("it has %d channels, and must have from 1 to %d"),
                            channels->num_channels, MOST_CHANNELS);
  gsize bytes = 0;
  guint best = G_N_ELEMENTS (liked);
  for (int n = 0; n < channels->num_channels; n++)
    {
      const exr_attr_chlist_entry_t *channel = &channels->entries[n];
      if (channel->x_sampling != 1 || channel->y_sampling != 1)
        return (gsize) lw_fail (error, _ ("it has subsampled colour; save it as RGB or as grey"));
      bytes += channel->pixel_type == EXR_PIXEL_HALF ? 2 : 4;
      for (guint rank = 0; rank < best; rank++)
        if (g_ascii_strcasecmp (channel->name.str, liked[rank]) == 0)
          {
            best = rank;
            exr->channel = n;
          }
    }
  g_autofree char *name = g_utf8_make_valid (channels->entries[exr->channel].name.str, -1);
  if (channels->num_channels > 1)
    lw_note (exr->reading->heights->notes, _ ("It has %d channels, of which “%s” is taken."),
             channels->num_channels, name);
  return bytes;
}

static float
sample_at (const guint8 *bytes, exr_pixel_type_t type)
{
  union
  {
    guint32 bits;
    float number;
  } sample = { bytes[0] | bytes[1] << 8 };
  if (type == EXR_PIXEL_HALF)
    return (float) lw_small_float (sample.bits, 5, 10);
  sample.bits |= (guint32) bytes[2] << 16 | (guint32) bytes[3] << 24;
  return type == EXR_PIXEL_UINT ? (float) sample.bits : sample.number;
}

/* The library only unpacks. Each line is then a run of little-endian samples for each channel. */
static gboolean
read_chunk (Exr *exr, const exr_chunk_info_t *chunk, int col0, int row0, GError **error)
{
  exr_decode_pipeline_t *pipeline = &exr->pipeline;
  const LwHeights *heights = exr->reading->heights;
  exr_result_t result = exr->begun ? exr_decoding_update (exr->file, 0, chunk, pipeline)
                                   : exr_decoding_initialize (exr->file, 0, chunk, pipeline);
  exr->begun = TRUE;
  if (!check (exr, result, error)
      || !check (exr, exr_decoding_choose_default_routines (exr->file, 0, pipeline), error))
    return FALSE;
  gsize before = 0, line = 0;
  for (int n = 0; n < pipeline->channel_count; n++)
    {
      before = n == exr->channel ? line : before;
      line += (gsize) chunk->width * pipeline->channels[n].bytes_per_element;
    }
  if (chunk->unpacked_size != line * chunk->height || chunk->packed_size == 0
      || (chunk->compression == EXR_COMPRESSION_NONE && chunk->packed_size != chunk->unpacked_size))
    return check (exr, EXR_ERR_CORRUPT_CHUNK, error);
  pipeline->unpack_and_convert_fn = NULL;
  if (!check (exr, exr_decoding_run (exr->file, 0, pipeline), error))
    return FALSE;
  const exr_coding_channel_info_t *channel = &pipeline->channels[exr->channel];
  const guint8 *bytes = pipeline->unpacked_buffer;
  for (int row = 0; row < MIN (chunk->height, heights->rows - row0); row++)
    for (int col = 0; col < MIN (chunk->width, heights->cols - col0); col++)
      lw_reading_row (exr->reading, (gsize) row0 + row)[col0 + col] =
          sample_at (bytes + row * line + before + (gsize) col * channel->bytes_per_element,
                     channel->data_type);
  return TRUE;
}

static gboolean
read_chunks (Exr *exr, gboolean tiled, int top, GError **error)
{
  const LwHeights *heights = exr->reading->heights;
  int32_t cols = heights->cols, rows = 0;
  if (!check (exr,
              tiled ? exr_get_tile_sizes (exr->file, 0, 0, 0, &cols, &rows)
                    : exr_get_scanlines_per_chunk (exr->file, 0, &rows),
              error))
    return FALSE;
  if (cols < 1 || rows < 1)
    return check (exr, EXR_ERR_INVALID_ATTR, error);
  for (int row = 0; row < heights->rows; row += rows)
    for (int col = 0; col < heights->cols; col += cols)
      {
        exr_chunk_info_t chunk = { 0 };
        if (!check (exr,
                    tiled ? exr_read_tile_chunk_info (exr->file, 0, col / cols, row / rows, 0, 0,
                                                      &chunk)
                          : exr_read_scanline_chunk_info (exr->file, 0, top + row, &chunk),
                    error)
            || !read_chunk (exr, &chunk, col, row, error))
          return FALSE;
      }
  return TRUE;
}

static gboolean
decode (Exr *exr, GError **error)
{
  exr_storage_t storage = EXR_STORAGE_SCANLINE;
  exr_attr_box2i_t window = { 0 };
  exr_compression_t compression = EXR_COMPRESSION_NONE;
  if (!check (exr, exr_get_storage (exr->file, 0, &storage), error)
      || !check (exr, exr_get_data_window (exr->file, 0, &window), error)
      || !check (exr, exr_get_compression (exr->file, 0, &compression), error))
    return FALSE;
  if (storage != EXR_STORAGE_SCANLINE && storage != EXR_STORAGE_TILED)
    return lw_fail (error, _ ("it is a deep image, with no one height for a sample"));
  if (compression > EXR_COMPRESSION_B44A)
    return lw_fail (error, _ ("its DWA compression cannot be read; save it with ZIP or PIZ"));
  gsize each = choose_channel (exr, error);
  return each > 0
         && lw_reading_allocate (exr->reading, (gint64) window.max.x - window.min.x + 1,
                                 (gint64) window.max.y - window.min.y + 1, each, error)
         && read_chunks (exr, storage == EXR_STORAGE_TILED, window.min.y, error);
}

static gboolean
read_exr (LwReading *reading, GError **error)
{
  Exr exr = { .reading = reading, .pipeline = EXR_DECODE_PIPELINE_INITIALIZER };
  exr_context_initializer_t options = EXR_DEFAULT_CONTEXT_INITIALIZER;
  options.user_data = &exr;
  options.read_fn = take_bytes;
  options.size_fn = size_of;
  options.error_handler_fn = keep_complaint;
  options.max_tile_width = options.max_tile_height = LARGEST_TILE;
  gboolean read =
      check (&exr, exr_start_read (&exr.file, "EXR", &options), error) && decode (&exr, error);
  if (exr.begun)
    exr_decoding_destroy (exr.file, &exr.pipeline);
  if (exr.file)
    exr_finish (&exr.file);
  g_free (exr.complaint);
  return read;
}

static gboolean
is_exr (const guint8 *bytes, gsize length)
{
  return length >= 4 && memcmp (bytes, "v/1\x01", 4) == 0;
}

const LwHeightsFormat lw_heights_exr = { { "exr" }, is_exr, read_exr, TRUE };
