#include "formats/dungeons/surfaces.h"

#define REMEMBERED 6
#define FEWEST_SAMPLES 24 /* along a tile; smaller patches are averaged from more */

struct LwTextures
{
  int side, period; /* in pixels, and in tiles */
  guint32 *patches[LW_TEXTURES][LW_PATCHES];
  LwVec boulders[LW_PATCHES][LW_BOULDERS];
  float bumps[LW_NOISE_SIDE][LW_NOISE_SIDE]; /* in -0.5..0.5 */
};

static guint32 *
make_patch (const LwTextures *textures, LwTexture texture, int patch)
{
  int side = textures->side, period = textures->period;
  /* The numbers of boulders cannot be averaged. */
  int samples = texture == LW_TEXTURE_BOULDERS ? 1 : (FEWEST_SAMPLES + side - 1) / side;
  LwSpot spot = { .period = period,
                  .boulders = textures->boulders[patch],
                  .bumps = textures->bumps,
                  .hash = lw_hash (texture, patch),
                  .pixel = 1.0 / side / samples };
  LwVec corner = { patch % period, patch / LW_PATCHES_ALONG % period };
  guint32 *pixels = g_new0 (guint32, (gsize) side * side);
  for (int y = 0; y < side; y++)
    for (int x = 0; x < side; x++)
      {
        guint32 even = 0, odd = 0; /* the sums of two channels each */
        for (int j = 0; j < samples; j++)
          for (int i = 0; i < samples; i++)
            {
              spot.at =
                  lw_scale ((LwVec){ x * samples + i + 0.5, y * samples + j + 0.5 }, spot.pixel);
              spot.wide = lw_add (corner, spot.at);
              guint32 colour = lw_surface_colour (texture, &spot);
              even += colour & 0xff00ff;
              odd += colour >> 8 & 0xff00ff;
            }
        guint32 count = MAX (samples * samples, 1);
        pixels[y * side + x] = count == 1
                                   ? even | odd << 8
                                   : (even & 0xffff) / count | (odd & 0xffff) / count << 8
                                         | (even >> 16) / count << 16 | (odd >> 16) / count << 24;
      }
  return pixels;
}

const guint32 *
lw_textures_patch (LwTextures *textures, LwTexture texture, int patch)
{
  guint32 **place = &textures->patches[texture][patch];
  if (!g_atomic_pointer_get (place))
    {
      guint32 *pixels = make_patch (textures, texture, patch);
      if (!g_atomic_pointer_compare_and_exchange (place, NULL, pixels))
        g_free (pixels); /* another thread was quicker */
    }
  return g_atomic_pointer_get (place);
}

LwVec
lw_textures_boulder (const LwTextures *textures, int patch, int boulder)
{
  return textures->boulders[patch][boulder];
}

int
lw_textures_side (const LwTextures *textures)
{
  return textures->side;
}

static void
clear (gpointer data)
{
  LwTextures *textures = data;
  for (int texture = 0; texture < LW_TEXTURES; texture++)
    for (int patch = 0; patch < LW_PATCHES; patch++)
      g_free (textures->patches[texture][patch]);
}

void
lw_textures_unref (LwTextures *textures)
{
  g_atomic_rc_box_release_full (textures, clear);
}

static LwTextures *
textures_new (int side, int period)
{
  const int along = LW_BOULDERS_ALONG, repeat = along * period;
  LwTextures *textures = g_atomic_rc_box_new0 (LwTextures);
  textures->side = side;
  textures->period = period;
  for (int n = 0; n < LW_NOISE_SIDE * LW_NOISE_SIDE; n++)
    textures->bumps[n / LW_NOISE_SIDE][n % LW_NOISE_SIDE] = (float) (lw_random (1, n) - 0.5);
  for (int patch = 0; patch < LW_PATCHES; patch++)
    for (int n = 0; n < LW_BOULDERS; n++)
      {
        int col = n % (along + 2) - 1, row = n / (along + 2) - 1;
        LwHash hash = lw_hash_cell (2, (patch % period * along + col + repeat) % repeat,
                                    (patch / LW_PATCHES_ALONG * along + row + repeat) % repeat);
        textures->boulders[patch][n] = lw_scale (
            lw_step ((LwVec){ col + 0.5, row + 0.5 }, lw_scatter (hash), 0.85), 1.0 / along);
      }
  return textures;
}

LwTextures *
lw_textures_get (int side, gboolean interchangeable)
{
  static GMutex mutex;
  static GQueue recent; /* the last used comes first */
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&mutex);
  int period = interchangeable ? 1 : LW_PATCHES_ALONG;
  LwTextures *found = NULL;
  for (GList *link = recent.head; link && !found; link = link->next)
    {
      LwTextures *known = link->data;
      found = known->side == side && known->period == period ? known : NULL;
    }
  g_queue_remove (&recent, found);
  g_queue_push_head (&recent, found ? found : textures_new (side, period));
  if (recent.length > REMEMBERED)
    lw_textures_unref (g_queue_pop_tail (&recent));
  return g_atomic_rc_box_acquire (recent.head->data);
}
