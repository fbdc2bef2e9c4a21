#include "layers/source.h"

LwSource *
lw_source_new (LwSource fields)
{
  LwSource *source = g_atomic_rc_box_new (LwSource);
  *source = (LwSource){ g_strdup (fields.src), g_strdup (fields.path), fields.unplaced,
                        fields.heights ? lw_heights_ref (fields.heights) : NULL,
                        g_strdup (fields.failure) };
  return source;
}

static void
clear (gpointer data)
{
  LwSource *source = data;
  g_free (source->src);
  g_free (source->path);
  g_clear_pointer (&source->heights, lw_heights_unref);
  g_free (source->failure);
}

LwSource *
lw_source_ref (const LwSource *source)
{
  return g_atomic_rc_box_acquire ((LwSource *) source);
}
void
lw_source_unref (LwSource *source)
{
  g_atomic_rc_box_release_full (source, clear);
}

LwHash
lw_source_hash (const LwSource *source)
{
  if (source && source->heights)
    return source->heights->hash;
  return source && source->failure ? lw_hash_text (0, source->failure) : 0;
}
