#include "app/editor/dungeon/edits.h"

const LwParam *
lw_dungeon_layer_switch (LwDungeonLayer layer)
{
  static const char *const names[] = { "use-sketch", "use-tiles", "use-objects", "use-regions" };
  const LwParam *param = lw_kind_dungeon.params;
  g_assert (layer < LW_DUNGEON_LAYERS);
  while (!g_str_equal (param->name, names[layer]))
    param++;
  return param;
}

gboolean
lw_dungeon_layer_is_used (const LwFeature *feature, LwDungeonLayer layer)
{
  return layer == LW_ON_NO_LAYER
         || lw_get_int (&feature->settings, lw_dungeon_layer_switch (layer)->name);
}

gboolean
lw_dungeon_layer_is_locked (const LwFeature *feature, LwDungeonLayer layer)
{
  return lw_get_int (&feature->settings, "locked-layers") >> layer & 1;
}

LwDungeonLayer
lw_dungeon_layer_of (const LwPartKind *kind)
{
  if (kind == &lw_part_room || kind == &lw_part_wall)
    return LW_SKETCH_LAYER;
  if (kind == &lw_part_reroll || kind == &lw_part_lock)
    return LW_REGIONS_LAYER;
  return kind == &lw_part_tile    ? LW_TILES_LAYER
         : kind == &lw_part_place ? LW_OBJECTS_LAYER
                                  : LW_ON_NO_LAYER;
}

static gboolean
has_size (const LwPart *part)
{
  return part->kind != &lw_part_tile && part->kind != &lw_part_place;
}

static LwSquare
corner_of (const LwPart *part)
{
  return (LwSquare){ lw_get_int (&part->settings, "x"), lw_get_int (&part->settings, "y") };
}

LwRect
lw_edit_rect (const LwPart *part)
{
  LwSquare at = corner_of (part);
  return has_size (part) ? (LwRect){ at.x, at.y, lw_get_int (&part->settings, "width"),
                                     lw_get_int (&part->settings, "height") }
                         : (LwRect){ at.x, at.y, 1, 1 };
}

void
lw_edit_set_rect (LwPart *part, LwRect rect)
{
  lw_set (&part->settings, "x", rect.x);
  lw_set (&part->settings, "y", rect.y);
  if (!has_size (part))
    return;
  lw_set (&part->settings, "width", rect.width);
  lw_set (&part->settings, "height", rect.height);
}

LwPart *
lw_edit_new (const LwPartKind *kind, LwRect rect)
{
  LwPart *part = lw_part_new (kind);
  lw_edit_set_rect (part, rect);
  return part;
}

gboolean
lw_edit_covers (const LwPart *part, LwSquare at)
{
  return lw_rect_has (lw_edit_rect (part), at);
}

const LwPart *
lw_edit_at (const LwFeature *feature, const LwPartKind *kind, LwSquare at)
{
  const LwPart *found = NULL;
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (part->kind == kind && lw_edit_covers (part, at))
      found = part;
  return found;
}

LwPart *
lw_edit_from_prop (const LwProp *prop)
{
  const struct
  {
    const char *name;
    int value;
  } values[] = { { "level", prop->level },
                 { "lock", prop->lock },
                 { "barrier", (int) prop->barrier },
                 { "decor", (int) prop->decor } };
  LwPart *part = lw_edit_new (&lw_part_place, (LwRect){ prop->at.x, prop->at.y, 1, 1 });
  lw_set (&part->settings, "kind", prop->kind);
  for (guint i = 0; i < G_N_ELEMENTS (values); i++)
    if (lw_settings_applies (&part->settings, lw_settings_find (&part->settings, values[i].name)))
      lw_set (&part->settings, values[i].name, values[i].value);
  return part;
}

LwProp
lw_edit_to_prop (const LwPart *place)
{
  const LwSettings *settings = &place->settings;
  return (LwProp){ .kind = lw_get_int (settings, "kind"),
                   .at = corner_of (place),
                   .level = lw_get_int (settings, "level"),
                   .lock = lw_get_int (settings, "lock"),
                   .barrier = lw_get_int (settings, "barrier"),
                   .decor = lw_get_int (settings, "decor"),
                   .part = -1 };
}

char *
lw_prop_caption (const LwProp *prop)
{
  static const char *const keys[] = { N_ ("Key"), N_ ("Swimming"), N_ ("Breaking walls"),
                                      N_ ("Jumping") };
  G_STATIC_ASSERT (G_N_ELEMENTS (keys) == LW_BARRIERS);
  const char *kind = _ (lw_prop_kinds[prop->kind].label);
  switch (prop->kind)
    {
    case LW_PROP_CHEST:
    case LW_PROP_ENEMY:
      return g_strdup_printf (_ ("%s, level %d"), kind, prop->level);
    case LW_PROP_GATE:
      return g_strdup_printf ("%s %d", _ (lw_barriers[prop->barrier].label), prop->lock);
    case LW_PROP_KEY:
      return g_strdup_printf ("%s %d", _ (keys[prop->barrier]), prop->lock);
    case LW_PROP_DECORATION:
      return g_strdup (_ (lw_decors[prop->decor].label));
    default:
      return g_strdup (kind);
    }
}

gboolean
lw_edits_erase (LwFeature *feature, const guint8 *mask, const LwPartKind *kind)
{
  guint count = feature->parts->len;
  for (guint i = count; i-- > 0;)
    {
      const LwPart *part = feature->parts->pdata[i];
      if (part->kind != kind)
        continue;
      LwSquare at = corner_of (part);
      if (mask[at.y * LW_LARGEST_DUNGEON + at.x])
        lw_feature_remove_part (feature, i);
    }
  return feature->parts->len < count;
}

void
lw_edits_paint (LwFeature *feature, const guint8 *mask, LwTileType type)
{
  lw_edits_erase (feature, mask, &lw_part_tile);
  for (int y = 0; y < LW_LARGEST_DUNGEON; y++)
    for (int x = 0; x < LW_LARGEST_DUNGEON; x++)
      if (mask[y * LW_LARGEST_DUNGEON + x])
        {
          LwPart *tile = lw_edit_new (&lw_part_tile, (LwRect){ x, y, 1, 1 });
          lw_set (&lw_feature_add_part (feature, tile)->settings, "type", type);
        }
}

static gboolean
is_unique (LwPropKind kind)
{
  return kind == LW_PROP_START || kind == LW_PROP_GOAL;
}

static gboolean
displaces (const LwProp *prop, const LwProp *other)
{
  return (prop->at.x == other->at.x && prop->at.y == other->at.y)
         || (is_unique (prop->kind) && prop->kind == other->kind);
}

static void
make_way_for (LwFeature *feature, const LwPart *place, guint spared)
{
  LwProp prop = lw_edit_to_prop (place);
  for (guint i = feature->parts->len; i-- > 0;)
    {
      const LwPart *part = feature->parts->pdata[i];
      if (part->kind != &lw_part_place || i == spared)
        continue;
      LwProp other = lw_edit_to_prop (part);
      if (displaces (&prop, &other))
        lw_feature_remove_part (feature, i);
    }
}

void
lw_edits_place (LwFeature *feature, const LwPart *place)
{
  make_way_for (feature, place, G_MAXUINT);
  lw_feature_add_part (feature, lw_part_ref (place));
}

void
lw_edits_remove (LwFeature *feature, const LwPart *old)
{
  guint index = 0;
  if (g_ptr_array_find (feature->parts, old, &index))
    {
      lw_feature_remove_part (feature, index);
      return;
    }
  g_autoptr (LwPart) nothing =
      lw_edit_from_prop (&(LwProp){ .kind = LW_PROP_NOTHING, .at = corner_of (old) });
  lw_edits_place (feature, nothing);
}

gboolean
lw_edits_replace (LwFeature *feature, const LwPart *old, const LwPart *part)
{
  gboolean is_place = part->kind == &lw_part_place;
  const LwPart *there = is_place ? lw_edit_at (feature, &lw_part_place, corner_of (part)) : NULL;
  if (there && there != old && lw_edit_to_prop (there).kind != LW_PROP_NOTHING)
    return FALSE;
  guint index = 0;
  if (!g_ptr_array_find (feature->parts, old, &index))
    {
      /* A placed start or goal takes the place of the generated one by itself. */
      if (!is_unique (lw_edit_to_prop (old).kind))
        lw_edits_remove (feature, old);
      lw_edits_place (feature, part);
      return TRUE;
    }
  g_autoptr (LwPart) replaced = feature->parts->pdata[index];
  feature->parts->pdata[index] = lw_part_ref (part);
  if (is_place)
    make_way_for (feature, part, index);
  return TRUE;
}

static void
clear_for (LwDungeon *plan, const LwProp *prop)
{
  for (guint i = plan->props->len; i-- > 0;)
    if (displaces (prop, &g_array_index (plan->props, LwProp, i)))
      g_array_remove_index (plan->props, i);
}

LwDungeon *
lw_edits_preview (const LwDungeon *plan, const LwFeature *feature)
{
  LwDungeon *preview = lw_dungeon_copy (plan);
  if (lw_dungeon_layer_is_used (plan->feature, LW_OBJECTS_LAYER))
    LW_FOR_EACH (const LwPart, part, plan->feature->parts)
      if (part->kind == &lw_part_place)
        clear_for (preview, &(LwProp){ .kind = LW_PROP_NOTHING, .at = corner_of (part) });
  gboolean tiles = lw_dungeon_layer_is_used (feature, LW_TILES_LAYER),
           objects = lw_dungeon_layer_is_used (feature, LW_OBJECTS_LAYER);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    {
      if (has_size (part) || !lw_dungeon_holds (plan, corner_of (part)))
        continue;
      if (tiles && part->kind == &lw_part_tile)
        preview->tiles[lw_dungeon_index (plan, corner_of (part))] =
            (guint8) lw_get_int (&part->settings, "type");
      if (objects && part->kind == &lw_part_place)
        {
          LwProp prop = lw_edit_to_prop (part);
          clear_for (preview, &prop);
          if (prop.kind != LW_PROP_NOTHING)
            g_array_append_val (preview->props, prop);
        }
    }
  return preview;
}
