#include "layers/heights.h"

LwHeights *
lw_heights_new (void)
{
  LwHeights *heights = g_atomic_rc_box_new0 (LwHeights);
  heights->notes = g_ptr_array_new_with_free_func (g_free);
  return heights;
}

static void
clear (gpointer data)
{
  LwHeights *heights = data;
  g_free (heights->v);
  g_ptr_array_unref (heights->notes);
}

LwHeights *
lw_heights_ref (const LwHeights *heights)
{
  return g_atomic_rc_box_acquire ((LwHeights *) heights);
}
void
lw_heights_unref (LwHeights *heights)
{
  g_atomic_rc_box_release_full (heights, clear);
}

void
lw_heights_seal (LwHeights *heights)
{
  LwHash hash = lw_hash_cell (0, heights->cols, heights->rows);
  hash = lw_hash_point (hash, (LwVec){ heights->black, heights->white });
  hash = lw_hash_point (hash, (LwVec){ heights->lowest, heights->highest });
  for (gsize i = 0; i < lw_heights_count (heights); i++)
    hash = lw_hash_number (hash, heights->v[i]);
  heights->hash = hash;
}
