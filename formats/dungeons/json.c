/* A dungeon as JSON, with a line for each row, room and object. */
#include "formats/json.h"
#include "formats/dungeons/facts.h"
#include "formats/dungeons/writers.h"

static void
add_facts (GString *json, LwFacts facts)
{
  for (const LwFact *fact = facts.all; fact->name; fact++)
    {
      if (fact->text)
        lw_json_text (json, fact->name, fact->text);
      else
        lw_json_number (json, fact->name, fact->number);
    }
}

/* Of two with one name, the first counts. */

static char
tile_letter (const LwDungeon *dungeon, int index)
{
  return LW_TILE_LETTERS[dungeon->tiles[index]];
}

static char
stage_letter (const LwDungeon *dungeon, int index)
{
  int stage = dungeon->stages[index];
  return (char) (dungeon->tiles[index] == LW_TILE_SOLID ? '#' : stage > 9 ? '?' : '0' + stage);
}

static void
add_grid (GString *json, const char *name, const LwDungeon *dungeon,
          char (*letter) (const LwDungeon *, int))
{
  g_string_append_printf (json, ",\n\"%s\": [", name);
  for (int y = 0; y < dungeon->rows; y++)
    {
      g_string_append (json, y ? ",\n  \"" : "\n  \"");
      for (int x = 0; x < dungeon->columns; x++)
        g_string_append_c (json, letter (dungeon, y * dungeon->columns + x));
      g_string_append_c (json, '"');
    }
  g_string_append (json, "\n]");
}

static void
end_item (GString *json, const LwDungeon *dungeon, int part)
{
  const char *name = lw_dungeon_part_name (dungeon, part);
  lw_json_text (json, "name", *name ? name : NULL);
  g_string_append_c (json, '}');
}

static void
add_objects (GString *json, const LwDungeon *dungeon)
{
  g_string_append (json, ",\n\"objects\": [");
  for (guint n = 0; n < dungeon->props->len; n++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, n);
      if (prop->kind == LW_PROP_NOTHING)
        continue;
      g_string_append (json, json->str[json->len - 1] == '[' ? "\n  {" : ",\n  {");
      lw_json_text (json, "kind", lw_prop_kinds[prop->kind].name);
      lw_json_number (json, "x", prop->at.x);
      lw_json_number (json, "y", prop->at.y);
      add_facts (json, lw_prop_facts (prop));
      end_item (json, dungeon, prop->part);
    }
  g_string_append (json, "\n]");
}

static void
add_rooms (GString *json, const LwDungeon *dungeon)
{
  g_string_append (json, ",\n\"rooms\": [");
  for (guint n = 0; n < dungeon->rooms->len; n++)
    {
      const LwRoom *room = &g_array_index (dungeon->rooms, LwRoom, n);
      lw_json_number (g_string_append (json, n ? ",\n  {" : "\n  {"), "x", room->rect.x);
      lw_json_number (json, "y", room->rect.y);
      lw_json_number (json, "width", room->rect.width);
      lw_json_number (json, "height", room->rect.height);
      end_item (json, dungeon, room->part);
    }
  g_string_append (json, "\n]");
}

gboolean
lw_write_dungeon_json (LwTask *task, GError **error)
{
  const LwDungeon *dungeon = task->data;
  g_autoptr (GString) json = g_string_new ("{");
  add_facts (json, lw_dungeon_facts (dungeon));
  lw_json_key (json, "winnable");
  g_string_append (json, dungeon->winnable ? "true" : "false");
  lw_json_number (json, "width", dungeon->columns);
  lw_json_number (json, "height", dungeon->rows);
  lw_json_properties (g_string_append (json, ",\n\"properties\": "), dungeon->feature->properties);
  add_grid (json, "rows", dungeon, tile_letter);
  add_objects (json, dungeon);
  add_rooms (json, dungeon);
  add_grid (json, "stages", dungeon, stage_letter);
  return fputs (g_string_append (json, "}\n")->str, task->output->stream) >= 0
         || lw_output_fail (task->output, error);
}
