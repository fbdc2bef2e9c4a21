#include "agents/dungeons/stages.h"

#include "agents/dungeons/intent/intent.h"

static void
clear_fault (gpointer data)
{
  g_free (((LwFault *) data)->message);
}

LwDungeon *
lw_dungeon_new_sized (const LwFeature *feature, int columns, int rows)
{
  LwDungeon *dungeon = g_atomic_rc_box_new0 (LwDungeon);
  gsize count = (gsize) columns * rows;
  dungeon->feature = lw_feature_ref (feature);
  dungeon->columns = columns;
  dungeon->rows = rows;
  dungeon->tiles = g_malloc0 (count);
  dungeon->origins = g_malloc0 (count);
  dungeon->stages = memset (g_malloc (count), LW_NO_STAGE, count);
  dungeon->rooms = g_array_new (FALSE, TRUE, sizeof (LwRoom));
  dungeon->props = g_array_new (FALSE, TRUE, sizeof (LwProp));
  dungeon->faults = g_array_new (FALSE, TRUE, sizeof (LwFault));
  g_array_set_clear_func (dungeon->faults, clear_fault);
  return dungeon;
}

LwDungeon *
lw_dungeon_new (const LwFeature *feature)
{
  return lw_dungeon_new_sized (feature, lw_get_int (&feature->settings, "columns"),
                               lw_get_int (&feature->settings, "rows"));
}

LwDungeon *
lw_dungeon_copy (const LwDungeon *dungeon)
{
  LwDungeon *copy = lw_dungeon_new_sized (dungeon->feature, dungeon->columns, dungeon->rows);
  gsize count = (gsize) dungeon->columns * dungeon->rows;
  memcpy (copy->tiles, dungeon->tiles, count);
  memcpy (copy->origins, dungeon->origins, count);
  memcpy (copy->stages, dungeon->stages, count);
  copy->designed = g_memdup2 (dungeon->designed, count);
  g_array_append_vals (copy->rooms, dungeon->rooms->data, dungeon->rooms->len);
  g_array_append_vals (copy->props, dungeon->props->data, dungeon->props->len);
  for (guint i = 0; i < dungeon->faults->len; i++)
    {
      LwFault fault = g_array_index (dungeon->faults, LwFault, i);
      fault.message = g_strdup (fault.message);
      g_array_append_val (copy->faults, fault);
    }
  copy->winnable = dungeon->winnable;
  copy->steps = dungeon->steps;
  copy->design = dungeon->design ? lw_part_ref (dungeon->design) : NULL;
  return copy;
}

static void
clear (gpointer data)
{
  LwDungeon *dungeon = data;
  lw_feature_unref (dungeon->feature);
  g_free (dungeon->tiles);
  g_free (dungeon->origins);
  g_free (dungeon->stages);
  g_free (dungeon->designed);
  g_array_unref (dungeon->rooms);
  g_array_unref (dungeon->props);
  g_array_unref (dungeon->faults);
  g_clear_pointer (&dungeon->design, lw_part_unref);
}

LwDungeon *
lw_dungeon_ref (const LwDungeon *dungeon)
{
  return g_atomic_rc_box_acquire ((LwDungeon *) dungeon);
}

void
lw_dungeon_unref (LwDungeon *dungeon)
{
  g_atomic_rc_box_release_full (dungeon, clear);
}

const LwProp *
lw_dungeon_prop_at (const LwDungeon *dungeon, LwSquare at)
{
  for (guint i = 0; i < dungeon->props->len; i++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, i);
      if (prop->at.x == at.x && prop->at.y == at.y)
        return prop;
    }
  return NULL;
}

const LwProp *
lw_dungeon_find_prop (const LwDungeon *dungeon, LwPropKind kind)
{
  for (guint i = 0; i < dungeon->props->len; i++)
    if (g_array_index (dungeon->props, LwProp, i).kind == kind)
      return &g_array_index (dungeon->props, LwProp, i);
  return NULL;
}

LwFault *
lw_dungeon_add_fault (LwDungeon *dungeon, gboolean is_conflict, LwSquare at, const char *format,
                      ...)
{
  va_list arguments;
  va_start (arguments, format);
  LwFault fault = { .is_conflict = is_conflict,
                    .at = at,
                    .message = g_strdup_vprintf (format, arguments) };
  va_end (arguments);
  g_array_append_val (dungeon->faults, fault);
  return &g_array_index (dungeon->faults, LwFault, dungeon->faults->len - 1);
}

LwHash
lw_dungeon_key (const LwFeature *feature, LwHash world_seed)
{
  LwHash hash = lw_settings_hash (&feature->settings, lw_feature_seed (feature, world_seed));
  LW_FOR_EACH (const LwPart, part, feature->parts)
    hash = lw_part_hash (part, hash);
  return hash;
}

LwDungeon *
lw_dungeon_make (const LwFeature *feature, LwHash world_seed, const LwJob *job,
                 const LwProgress *progress)
{
  LwHash seed = lw_feature_seed (feature, world_seed);
  gboolean is_gated = lw_get_int (&feature->settings, "gates") > 0;
  LwDungeon *dungeon = is_gated ? lw_dungeon_dig_gated (feature, seed, job, progress)
                                : lw_dungeon_dig (feature, seed);
  if (!dungeon)
    return NULL;
  if (is_gated)
    lw_join_islands (dungeon, seed);
  lw_dungeon_furnish (dungeon, seed);
  lw_dungeon_review (dungeon);
  return dungeon;
}
