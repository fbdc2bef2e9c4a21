/* An arena as JSON, with a line for each row and object. */
#include "formats/json.h"
#include "formats/arenas/writers.h"
static void
add_switch (GString *json, const char *name, gboolean is_on)
{
  lw_json_key (json, name);
  g_string_append (json, is_on ? "true" : "false");
}

/* `letters` has one for each LwArenaCell. */
static void
add_grid (GString *json, const char *name, const LwLayout *layout, const char *letters)
{
  g_string_append_printf (json, ",\n\"%s\": [", name);
  for (int row = 0; row < LW_ARENA_SIDE; row++)
    {
      g_string_append (json, row ? ",\n  \"" : "\n  \"");
      for (int col = 0; col < LW_ARENA_SIDE; col++)
        g_string_append_c (json, letters[layout->cells[row * LW_ARENA_SIDE + col]]);
      g_string_append_c (json, '"');
    }
  g_string_append (json, "\n]");
}

static void
begin_object (GString *json, const LwArenaGround *ground, const char *kind, LwVec at)
{
  LwVec tile = lw_to_picture (ground, at);
  g_string_append (json, json->str[json->len - 1] == '[' ? "\n  {" : ",\n  {");
  lw_json_text (json, "kind", kind);
  lw_json_number (json, "x", floor (tile.x));
  lw_json_number (json, "y", floor (tile.y));
  lw_json_number (json, "east", lw_number_round (at.x, 100));
  lw_json_number (json, "north", lw_number_round (at.y, 100));
}

static void
add_objects (GString *json, const LwArenaGround *ground, const LwLayout *layout)
{
  g_string_append (json, ",\n\"objects\": [");
  for (int player = 0; player < layout->players; player++)
    {
      begin_object (json, ground, "base", layout->bases[player].at);
      lw_json_number (json, "player", player + 1);
      lw_json_number (json, "radius", lw_number_round (layout->base_radius, 100));
      add_switch (json, "pinned", layout->bases[player].pinned);
      lw_json_key (json, "nearest");
      g_string_append_c (json, '{');
      for (int type = 0; type < LW_RESOURCE_TYPES; type++)
        if (isfinite (layout->nearest[player][type]))
          lw_json_number (json, lw_resource_types[type].name,
                          lw_number_round (layout->nearest[player][type], 100));
      g_string_append (json, "}}");
    }
  for (guint i = 0; i < layout->resources->len; i++)
    {
      const LwResource *resource = &g_array_index (layout->resources, LwResource, i);
      begin_object (json, ground, "resource", resource->at);
      lw_json_text (json, "type", lw_resource_types[resource->type].name);
      g_string_append_c (json, '}');
    }
  g_string_append (json, "\n]");
}

gboolean
lw_write_arena_json (LwTask *task, GError **error)
{
  const LwArenaMap *map = task->data;
  const LwFeature *feature = map->ground->feature;
  g_autoptr (GString) json = g_string_new ("{");
  lw_json_text (json, "id", feature->id);
  lw_json_text (json, "name", lw_get_text (&feature->settings, "name"));
  lw_json_number (json, "players", map->layout->players);
  add_switch (json, "connected", map->layout->connected);
  lw_json_number (json, "width", LW_ARENA_SIDE);
  lw_json_number (json, "height", LW_ARENA_SIDE);
  lw_json_number (json, "cell_size", lw_number_round (lw_cell_size (map->ground), LW_ARENA_PARTS));
  lw_json_number (json, "west", lw_number_round (map->ground->box.x0, LW_ARENA_PARTS));
  lw_json_number (json, "north", lw_number_round (map->ground->box.y1, LW_ARENA_PARTS));
  g_string_append (json, ",\n\"aims\": {");
  for (int aim = 0; aim < LW_AIMS; aim++)
    lw_json_number (json, lw_aims[aim].name, lw_number_round (map->layout->aims[aim], 10000));
  lw_json_properties (g_string_append (json, "},\n\"properties\": "), feature->properties);
  add_grid (json, "rows", map->layout, ".#####");
  add_objects (json, map->ground, map->layout);
  add_grid (json, "terrain", map->layout, ". ~^BR");
  return fputs (g_string_append (json, "}\n")->str, task->output->stream) >= 0
         || lw_output_fail (task->output, error);
}
