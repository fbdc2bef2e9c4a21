#include "layers/part.h"

LwPart *
lw_part_new (const LwPartKind *kind)
{
  LwPart *part = g_atomic_rc_box_new0 (LwPart);
  part->kind = kind;
  lw_settings_init (&part->settings, kind->params);
  return part;
}

LwPart *
lw_part_copy (const LwPart *part)
{
  LwPart *copy = g_atomic_rc_box_new0 (LwPart);
  copy->kind = part->kind;
  lw_settings_copy (&copy->settings, &part->settings);
  lw_kept_copy (&copy->kept, &part->kept);
  return copy;
}

static void
clear (gpointer data)
{
  LwPart *part = data;
  lw_settings_clear (&part->settings);
  lw_kept_clear (&part->kept);
}

LwPart *
lw_part_ref (const LwPart *part)
{
  return g_atomic_rc_box_acquire ((LwPart *) part);
}
void
lw_part_unref (LwPart *part)
{
  g_atomic_rc_box_release_full (part, clear);
}

LwHash
lw_part_hash (const LwPart *part, LwHash hash)
{
  return lw_settings_hash (&part->settings, lw_hash_text (hash, part->kind->name));
}
