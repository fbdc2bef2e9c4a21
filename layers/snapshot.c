#include "layers/snapshot.h"

#include "layers/exporting.h"

LwSnapshot *
lw_snapshot_new (const char *name, gint64 taken, LwWorld *world)
{
  LwSnapshot *snapshot = g_atomic_rc_box_new0 (LwSnapshot);
  *snapshot = (LwSnapshot){ .name = lw_text_for_xml (name), .taken = taken, .world = world };
  return snapshot;
}

static void
clear (gpointer data)
{
  LwSnapshot *snapshot = data;
  g_free (snapshot->name);
  lw_world_unref (snapshot->world);
  lw_kept_clear (&snapshot->kept);
}

LwSnapshot *
lw_snapshot_ref (const LwSnapshot *snapshot)
{
  return g_atomic_rc_box_acquire ((LwSnapshot *) snapshot);
}

void
lw_snapshot_unref (LwSnapshot *snapshot)
{
  g_atomic_rc_box_release_full (snapshot, clear);
}

/* The export's settings, and the comments outside <world>, such as a licence, belong to the file
 * and not to one state of it. */
static LwWorld *
copy_without_surroundings (const LwWorld *world)
{
  LwWorld *copy = lw_world_copy (world);
  g_ptr_array_set_size (copy->snapshots, 0);
  g_clear_pointer (&copy->exporting, lw_exporting_unref);
  g_clear_pointer (&copy->kept.before, g_ptr_array_unref);
  g_clear_pointer (&copy->after, g_ptr_array_unref);
  return copy;
}

LwWorld *
lw_snapshot_take (const LwWorld *world, const char *name, gint64 now)
{
  LwWorld *copy = lw_world_copy (world);
  g_ptr_array_add (copy->snapshots, lw_snapshot_new (name, now, copy_without_surroundings (world)));
  return copy;
}

LwWorld *
lw_snapshot_rename (const LwWorld *world, guint index, const char *name)
{
  LwWorld *copy = lw_world_copy (world);
  LwSnapshot *old = copy->snapshots->pdata[index];
  LwSnapshot *renamed = lw_snapshot_new (name, old->taken, lw_world_ref (old->world));
  renamed->altered = old->altered;
  lw_kept_copy (&renamed->kept, &old->kept);
  copy->snapshots->pdata[index] = renamed;
  lw_snapshot_unref (old);
  return copy;
}

LwWorld *
lw_snapshot_delete (const LwWorld *world, guint index)
{
  LwWorld *copy = lw_world_copy (world);
  LwKept kept;
  lw_kept_copy (&kept, &lw_world_snapshot (world, index)->kept);
  lw_kept_hand_on (&kept.before, &copy->kept.inside);
  lw_kept_clear (&kept);
  g_ptr_array_remove_index (copy->snapshots, index);
  return copy;
}

LwWorld *
lw_snapshot_restore (const LwWorld *world, guint index)
{
  LwWorld *restored = copy_without_surroundings (lw_world_snapshot (world, index)->world);
  LW_FOR_EACH (const LwSnapshot, snapshot, world->snapshots)
    g_ptr_array_add (restored->snapshots, lw_snapshot_ref (snapshot));
  restored->exporting = lw_exporting_ref (world->exporting);
  restored->kept.before = world->kept.before ? g_ptr_array_ref (world->kept.before) : NULL;
  restored->after = world->after ? g_ptr_array_ref (world->after) : NULL;
  return restored;
}

static gboolean
hold_the_same (const GPtrArray *a, const GPtrArray *b)
{
  gboolean same = a->len == b->len;
  for (guint i = 0; same && i < a->len; i++)
    same = a->pdata[i] == b->pdata[i];
  return same;
}

gboolean
lw_worlds_share_content (const LwWorld *a, const LwWorld *b)
{
  for (const LwParam *param = a->settings.params; param->name; param++)
    if (!lw_settings_agree (&a->settings, &b->settings, param))
      return FALSE;
  return hold_the_same (a->layers, b->layers) && hold_the_same (a->species, b->species);
}
