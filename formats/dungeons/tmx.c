/* A dungeon as a map for Tiled. */
#include "formats/tiled/tmx.h"
#include "formats/dungeons/facts.h"
#include "formats/dungeons/tilesets.h"
#include "formats/dungeons/writers.h"

#define SIDE LW_DUNGEON_TILE_SIDE
#define ROOM_COLOUR 0x62a0ea
#define OBJECT_COLOUR 0xf6d32d

typedef struct
{
  const LwDungeon *dungeon;
  const LwDungeonTilesets *tilesets;
  guint first_tile, first_object; /* gids */
} Map;

static guint32
tile_at (int col, int row, gconstpointer data)
{
  const Map *map = data;
  return map->first_tile + map->tilesets->numbers[row * map->dungeon->columns + col];
}

static void
add_facts (LwTmx *tmx, LwFacts facts)
{
  for (const LwFact *fact = facts.all; fact->name; fact++)
    {
      if (fact->text)
        lw_tmx_text (tmx, fact->name, fact->text);
      else
        lw_tmx_integer (tmx, fact->name, fact->number);
    }
}

static void
add_rooms (LwTmx *tmx, const LwDungeon *dungeon)
{
  lw_tmx_object_layer (tmx, "Rooms", ROOM_COLOUR, FALSE);
  for (guint n = 0; n < dungeon->rooms->len; n++)
    {
      const LwRoom *room = &g_array_index (dungeon->rooms, LwRoom, n);
      lw_tmx_rectangle (tmx, lw_dungeon_part_name (dungeon, room->part), "room",
                        lw_scale ((LwVec){ room->rect.x, room->rect.y }, SIDE),
                        lw_scale ((LwVec){ room->rect.width, room->rect.height }, SIDE));
    }
}

static void
add_objects (LwTmx *tmx, const Map *map, gboolean decoration)
{
  const LwDungeon *dungeon = map->dungeon;
  lw_tmx_object_layer (tmx, decoration ? "Decoration" : "Objects", OBJECT_COLOUR, TRUE);
  for (guint n = 0; n < dungeon->props->len; n++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, n);
      if (prop->kind == LW_PROP_NOTHING || (prop->kind == LW_PROP_DECORATION) != decoration)
        continue;
      int stage = dungeon->stages[lw_dungeon_index (dungeon, prop->at)];
      lw_tmx_sprite (
          tmx, lw_dungeon_part_name (dungeon, prop->part), lw_prop_kinds[prop->kind].name,
          map->first_object + lw_dungeon_tilesets_find (prop),
          lw_scale ((LwVec){ prop->at.x + 0.5, prop->at.y + 0.5 }, SIDE), (LwVec){ SIDE, SIDE }, 0);
      add_facts (tmx, lw_prop_facts (prop));
      if (stage != LW_NO_STAGE && !decoration)
        lw_tmx_integer (tmx, "stage", stage);
    }
}

gboolean
lw_write_dungeon_tmx (LwTask *task, GError **error)
{
  const LwDungeon *dungeon = task->data;
  const GPtrArray *properties = dungeon->feature->properties;
  g_autoptr (LwDungeonTilesets) tilesets = lw_dungeon_tilesets_new (dungeon);
  g_autofree char *name = lw_tilesets_folder_name (task->export->path);
  g_autofree char *beside = g_path_get_dirname (task->export->path);
  g_autofree char *folder = g_build_filename (beside, name, NULL);

  LwTmx *tmx = lw_tmx_begin (task->output->stream, dungeon->columns, dungeon->rows, SIDE);
  add_facts (tmx, lw_dungeon_facts (dungeon));
  lw_tmx_switch (tmx, "winnable", dungeon->winnable);
  for (guint i = 0; properties && i < properties->len; i += 2)
    lw_tmx_text (tmx, properties->pdata[i], properties->pdata[i + 1]);
  Map map = { dungeon, tilesets, lw_tmx_tileset (tmx, tilesets->tiles, name) };
  map.first_object = lw_tmx_tileset (tmx, tilesets->objects, name);
  lw_tmx_tile_layer (tmx, "Tiles", tile_at, &map);
  add_rooms (tmx, dungeon);
  add_objects (tmx, &map, TRUE);
  add_objects (tmx, &map, FALSE);
  lw_tmx_end (tmx);
  return (!ferror (task->output->stream) || lw_output_fail (task->output, error))
         && lw_tileset_write (tilesets->tiles, task, folder, error)
         && lw_tileset_write (tilesets->objects, task, folder, error);
}
