#include "formats/dungeons/legend.h"

static void
clear_sign (gpointer sign)
{
  g_free (((LwDungeonSign *) sign)->label);
}

/* One of each level or type that the dungeon has. */
static void
add_kind (GArray *signs, const LwDungeon *dungeon, LwPropKind kind, const char *label)
{
  LwDungeonSign sign = { .stage = -1 };
  const LwProp *found[LW_DECORS] = { 0 };
  for (guint n = 0; n < dungeon->props->len; n++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, n);
      if (prop->kind == kind && kind != LW_PROP_DECORATION)
        found[kind > LW_PROP_GOAL ? CLAMP (prop->level, 0, LW_HARDEST_LEVEL) : 0] = prop;
    }
  for (int n = 0; n < LW_DECORS; n++)
    if (found[n])
      sign.props[sign.count++] = *found[n];
  if (sign.count == 0)
    return;
  sign.label = g_strdup (sign.count > 1 ? label : _ (lw_prop_kinds[kind].label));
  g_array_append_val (signs, sign);
}

static void
add_tiles (GArray *signs, const LwDungeon *dungeon)
{
  for (LwTileType tile = LW_TILE_DOOR; tile < LW_TILE_TYPES; tile++)
    if (memchr (dungeon->tiles, tile, (gsize) dungeon->columns * dungeon->rows))
      {
        LwDungeonSign sign = { g_strdup (_ (lw_tile_types[tile].label)), .stage = -1,
                               .tile = tile };
        g_array_append_val (signs, sign);
      }
}

static const LwProp *
find_with_lock (const LwDungeon *dungeon, LwPropKind kind, int lock)
{
  for (guint n = 0; n < dungeon->props->len; n++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, n);
      if (prop->kind == kind && prop->lock == lock)
        return prop;
    }
  return NULL;
}

static void
add_locks (GArray *signs, const LwDungeon *dungeon)
{
  static const char *const labels[LW_BARRIERS] = { N_ ("Key, locked door"),
                                                   N_ ("Swimming, deep water"),
                                                   N_ ("Breaking, cracked wall"),
                                                   N_ ("Jumping, chasm") };
  guint first = signs->len;
  for (int lock = 1; lock <= LW_MOST_GATES; lock++)
    {
      const LwProp *key = find_with_lock (dungeon, LW_PROP_KEY, lock);
      const LwProp *gate = find_with_lock (dungeon, LW_PROP_GATE, lock);
      LwDungeonSign sign = { .stage = -1, .starts_row = signs->len == first };
      if (key)
        sign.props[sign.count++] = *key;
      if (gate)
        sign.props[sign.count++] = *gate;
      if (sign.count == 0)
        continue;
      sign.label = g_strdup (!gate ? _ ("Key")
                             : key ? _ (labels[gate->barrier])
                                   : _ (lw_barriers[gate->barrier].label));
      g_array_append_val (signs, sign);
    }
}

static void
add_stages (GArray *signs, const LwDungeon *dungeon)
{
  int counts[LW_NO_STAGE + 1] = { 0 }, floor = 0;
  for (int n = 0; n < dungeon->columns * dungeon->rows; n++)
    if (dungeon->tiles[n] != LW_TILE_SOLID)
      {
        counts[dungeon->stages[n]]++;
        floor++;
      }
  for (int stage = 0; stage <= LW_MOST_GATES; stage++)
    if (counts[stage] > 0)
      {
        LwDungeonSign sign = { .stage = stage, .starts_row = stage == 0 };
        double share = 100.0 * counts[stage] / floor;
        sign.label = stage == 0 ? g_strdup_printf (_ ("Open from the start: %.0f%%"), share)
                                : g_strdup_printf (_ ("After gate %d: %.0f%%"), stage, share);
        g_array_append_val (signs, sign);
      }
}

GArray *
lw_dungeon_signs (const LwDungeon *dungeon)
{
  GArray *signs = g_array_new (FALSE, FALSE, sizeof (LwDungeonSign));
  g_array_set_clear_func (signs, clear_sign);
  add_kind (signs, dungeon, LW_PROP_START, NULL);
  add_kind (signs, dungeon, LW_PROP_GOAL, NULL);
  add_kind (signs, dungeon, LW_PROP_CHEST, _ ("Chests, poor to rich"));
  add_kind (signs, dungeon, LW_PROP_ENEMY, _ ("Enemies, easy to hard"));
  add_tiles (signs, dungeon);
  add_locks (signs, dungeon);
  if (lw_dungeon_find_prop (dungeon, LW_PROP_GATE))
    add_stages (signs, dungeon);
  return signs;
}

char *
lw_dungeon_summary (const LwDungeon *dungeon)
{
  const LwSettings *settings = &dungeon->feature->settings;
  const LwChoice *methods = lw_settings_find (settings, "method")->choices;
  const char *method = _ (methods[lw_get_int (settings, "method")].label);
  return dungeon->winnable
             ? g_strdup_printf (_ ("%s  ·  %d × %d tiles  ·  steps to win: %d"), method,
                                dungeon->columns, dungeon->rows, dungeon->steps)
             : g_strdup_printf (_ ("%s  ·  %d × %d tiles  ·  cannot be won"), method,
                                dungeon->columns, dungeon->rows);
}
